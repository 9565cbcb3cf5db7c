import { withAngleUnit } from "../formula/typeset";
import { isAngle } from "../measure/dimension";
import { type Notation, printShort } from "../measure/print";
import { digitsOf, RADIAN_DECIMALS } from "./digits";
import { printDigits } from "./print-digits";
import type { Entry, Working } from "./quantity";
import type { Worksheet } from "./worksheet";

function fill({ template, sources }: Working, tex: (source: Entry, isRaised: boolean) => string): string {
  return template.replace(/⟦(\d+)⟧(?=(\^)?)/g, (_, index: string, caret?: string) =>
    tex(sources[Number(index)], caret !== undefined),
  );
}

export function symbolOf(worksheet: Worksheet, { id, row, column }: Entry): string {
  return worksheet.quantity(id).entrySymbol(row, column);
}

export function workingInSymbols(worksheet: Worksheet, working: Working, notation?: Notation): string {
  const compact = working.isProblemFormula ? working.template.replace(/ \\cdot (?=⟦)/g, "\\,") : working.template;
  return fill({ ...working, template: withAngleUnit(compact, notation?.angles ?? "degrees") }, (source, isRaised) => {
    const symbol = symbolOf(worksheet, source);
    return isRaised && symbol.includes("^") ? `(${symbol})` : symbol;
  });
}

/** The same with the numbers put in. Angles are in radians, or in degrees or gon where the formula has such an angle or is the problem's own. */
export function workingInNumbers(worksheet: Worksheet, working: Working, notation: Notation): string {
  const hasDegrees = working.template.includes("^\\circ");
  const template = withAngleUnit(working.template, notation.angles);
  return fill({ ...working, template }, (source, isRaised) => {
    const quantity = worksheet.quantity(source.id);
    const digits = digitsOf(worksheet, source);
    const inDegrees =
      (hasDegrees || (working.isProblemFormula && quantity.role === "value")) &&
      isAngle(quantity.dimension?.(source.row, source.column));
    const isConverted = digits.unit.factor !== 1 || digits.isSexagesimal;
    const secondDecimals = digits.decimals - (digits.isSexagesimal ? 0 : RADIAN_DECIMALS);
    const { tex } = inDegrees
      ? printDigits(quantity, { ...digits, decimals: secondDecimals, isSexagesimal: true }, notation, source.row)
      : isConverted || quantity.role === "small"
        ? printShort(digits.value, 5 + notation.extraDigits, notation)
        : printDigits(quantity, digits, notation, source.row);
    const isCompound = tex.startsWith("-") || (isRaised && /\^|gon/.test(tex));
    return isCompound && working.template !== "⟦0⟧" ? `(${tex})` : tex;
  });
}
