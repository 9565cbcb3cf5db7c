// What a slide shows of one mistake: the formula that was used beside the right one, and the two values.
import { range } from "../../core/lists";
import { readAnswer, type TypedAnswer } from "../../core/marking/answer";
import type { Cause } from "../../core/marking/verdict";
import { PLAIN_NOTATION, withUnit } from "../../core/measure/print";
import { traitsOf } from "../../core/worksheet/catalogue";
import { digitsOf } from "../../core/worksheet/digits";
import { printDigits, shownUnit, suffixOf } from "../../core/worksheet/print-digits";
import type { Entry } from "../../core/worksheet/quantity";
import { symbolOf, workingInSymbols } from "../../core/worksheet/working";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { LONGEST_CONTRAST } from "../../text/practice/describe";

/** Enough to show a value that is a million times too small. */
const MOST_EXTRA_DECIMALS = 6;

/** As TeX, in one unit and notation. */
export interface ComparedValues {
  given: string;
  right: string;
}

/** As TeX. `used` is known only for some causes. */
export interface ComparedFormulas {
  used?: string;
  right: string;
}

/** Both have the solution's decimals, and more if the two would look alike or the answer would look like 0. */
export function comparedValues(worksheet: Worksheet, place: Entry, answer: TypedAnswer): ComparedValues {
  const notation = { ...PLAIN_NOTATION, angles: answer.angles ?? PLAIN_NOTATION.angles };
  const quantity = worksheet.quantity(place.id);
  const digits = digitsOf(worksheet, place);
  const given = readAnswer(worksheet, place, answer).value;
  const print = (value: number, extra: number): string => {
    const printed = printDigits(quantity, { ...digits, value, decimals: digits.decimals + extra }, notation, place.row);
    return (digits.isSexagesimal ? printed : withUnit(printed, suffixOf(quantity, shownUnit(digits, notation)))).tex;
  };
  const isClear = (extra: number): boolean =>
    print(given, extra) !== print(digits.value, extra) && (given === 0 || print(given, extra) !== print(0, extra));
  const extra = range(MOST_EXTRA_DECIMALS + 1).find(isClear) ?? 0;
  return { given: print(given, extra), right: print(digits.value, extra) };
}

/** The formula of the quantity where the mistake was made, or else of the entry. An angle has that of its radians. */
export function rightFormula(worksheet: Worksheet, place: Entry, madeIn = place.id): string | undefined {
  const id = traitsOf(madeIn).anglesOf ?? madeIn;
  const formula = worksheet.formula(id);
  if (formula) return `${worksheet.quantity(id).symbol} = ${formula}`;
  const working = id === place.id ? worksheet.working(place) : undefined;
  if (!working?.sources.length) return undefined;
  return `${symbolOf(worksheet, place)} = ${workingInSymbols(worksheet, working)}`;
}

/** A formula that is too long for a slide is left out. */
export function comparedFormulas(cause: Cause | undefined, right: string | undefined): ComparedFormulas | undefined {
  const contrast = cause?.contrast;
  if (contrast && contrast.used.length + contrast.right.length <= LONGEST_CONTRAST) return contrast;
  return right && right.length <= LONGEST_CONTRAST ? { right } : undefined;
}
