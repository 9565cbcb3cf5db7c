// The approximate values of an adjustment, and its equations linearised at them.
import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { type Message } from "../../text/message";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import { PROPAGATION } from "../../text/steps/propagation";
import type { Block, Display } from "../block";
import {
  bracketed,
  display,
  equation,
  formulas,
  inSymbols,
  list,
  type Outline,
  rowFormulas,
  say,
  SYMBOLIC_SIZE,
} from "./blocks";
import { constraintMatrixBlocks, isConstrained } from "./constraints";
import { asDerivatives, derivativeBlocks } from "./derivatives";
import { interim } from "./iteration";
import { originBlocks } from "./start";

/** In characters of TeX. A longer formula would make its vector wider than the page. */
const LONGEST_ROW_FORMULA = 110;

/** The display of how many rows and columns a matrix has. */
export function size({ worksheet }: Outline, id: "B" | "N" | "t" | "x"): Display {
  return { id: `${id}Size`, lead: [`\\dim ${worksheet.quantity(id).symbol}`] };
}

function withRowFormulas(outline: Outline, id: QuantityId, ...before: string[]): Display {
  const rows = outline.worksheet.quantity(id).rows.length <= SYMBOLIC_SIZE ? rowFormulas(outline, id) : undefined;
  const isReadable = rows?.every((tex) => tex !== "" && tex.length < LONGEST_ROW_FORMULA);
  return display(outline, id, ...before, ...(rows && isReadable ? [bracketed(rows.map((tex) => [tex]))] : []));
}

function constraintMisclosures(outline: Outline): Display {
  const isWritten = outline.model.constraints.every(({ isOnCorrections }) => !isOnCorrections);
  return isWritten ? withRowFormulas(outline, "g") : display(outline, "g");
}

export function approximationBlocks(outline: Outline): Block[] {
  const { worksheet, iterationIndex: iteration } = outline;
  const later: Block[] = [
    { ...say(ADJUSTMENT.laterIteration, { number: iteration + 1 }), only: "solution" },
    { ...say(ADJUSTMENT.laterPractice, { number: iteration + 1 }), only: "practice" },
  ];
  const x0 = worksheet.has("x0") ? equation(outline, withRowFormulas(outline, "x0", ...inSymbols(outline, "x0"))) : [];
  const definitions = list(outline, "definitions0", true);
  const placements = outline.networkView?.placementBlocks(outline) ?? [];
  return [
    ...(x0.length > 0 ? [say(ADJUSTMENT.approximations), ...placements, ...originBlocks(outline)] : []),
    ...(iteration > 0 ? later : []),
    ...interim(outline, [
      ...x0,
      ...equation(outline, "l0"),
      ...(definitions.length > 0 ? [say(PROPAGATION.definitions), ...definitions] : []),
    ]),
  ];
}

/** The linear system of the method whose matrices the worksheet has. */
export function systemOf(worksheet: Worksheet): string {
  return `${worksheet.has("A") ? "\\mathbf{A}" : ""}\\mathbf{v}${worksheet.has("B") ? " + \\mathbf{B}\\boldsymbol{\\Delta}" : ""} = \\mathbf{f}`;
}

function linearisationRecipe({ worksheet }: Outline): Message {
  if (!worksheet.has("A")) return ADJUSTMENT.linearised;
  return worksheet.has("B") ? ADJUSTMENT.linearisedGeneral : ADJUSTMENT.linearisedConditions;
}

function misclosureRecipe({ worksheet, iterationIndex }: Outline): Message {
  if (worksheet.has("A") && iterationIndex > 0) return ADJUSTMENT.laterMisclosures;
  return worksheet.has("B") ? ADJUSTMENT.misclosures : ADJUSTMENT.conditionMisclosures;
}

export function linearisationBlocks(outline: Outline, isSpeltOut: boolean): Block[] {
  const { model, worksheet, layout } = outline;
  const by = [...(worksheet.has("A") ? model.observations : []), ...model.unknowns];
  const system = { tex: systemOf(worksheet) };
  const derivatives = derivativeBlocks(outline, "F", model.equations, by, false);
  return [
    say(linearisationRecipe(outline), { system }),
    ...(worksheet.has("B") ? equation(outline, size(outline, "B")) : []),
    ...(isSpeltOut
      ? formulas(
          "BInSymbols",
          inSymbols(outline, "B").map((tex) => `\\mathbf{B} = ${tex}`),
        )
      : []),
    ...(derivatives.length > 0 ? asDerivatives([say(ADJUSTMENT.derivatives), ...derivatives]) : []),
    ...equation(outline, "A"),
    ...(worksheet.has("B") ? equation(outline, { ...display(outline, "B"), asksZeros: layout.asksZeros }) : []),
    ...interim(outline, [say(misclosureRecipe(outline)), ...equation(outline, withRowFormulas(outline, "f"))]),
    ...constraintMatrixBlocks(outline),
    ...(isConstrained(outline) ? interim(outline, equation(outline, constraintMisclosures(outline))) : []),
  ];
}
