// Recognises an observation or an approximate value that was copied into the blank for the adjusted one.
import { digitsOf } from "../worksheet/digits";
import { type Entry, entry } from "../worksheet/quantity";
import { inRadians } from "../worksheet/shown";
import type { Worksheet } from "../worksheet/worksheet";
import type { ReadAnswer } from "./answer";
import { type Entered, gapTo, SLACK } from "./compare";

/** Typed digits count down to this share of the last required one: a tenth of a second, or of a millimetre. */
const FINEST_TYPED_SHARE = 0.1;

/** For a value that is another value plus a correction, such as l̂ = l + v, that other value. */
function beforeAdjustment(worksheet: Worksheet, place: Entry): number | undefined {
  const { id, row } = inRadians(worksheet, place) ?? place;
  const { role, rule } = worksheet.quantity(id);
  if (role !== "value" || rule.terms?.length !== 2 || rule.terms.some(({ factors }) => factors.length > 1))
    return undefined;
  const [start, correction] = rule.terms.map(({ factors }) => worksheet.quantity(factors[0].id));
  return start.role === "value" && correction.role === "small" ? worksheet.value(entry(start.id, row)) : undefined;
}

function finestTyped(worksheet: Worksheet, typed: Entry & ReadAnswer): number {
  return Math.max(typed.lastDigit(), FINEST_TYPED_SHARE * digitsOf(worksheet, typed).tolerance);
}

export function isUnadjusted(worksheet: Worksheet, typed: Entry & ReadAnswer): boolean {
  const before = beforeAdjustment(worksheet, typed);
  if (before === undefined) return false;
  const gap = Math.abs(typed.value - before);
  return gap < digitsOf(worksheet, typed).tolerance / 2 && gap <= finestTyped(worksheet, typed) / 2;
}

/** Whether the adjusted value differs from this entry in the digits that were typed. A correct rounding of it does not. */
export function differsVisibly(worksheet: Worksheet, entered: Entered): boolean {
  return Math.abs(gapTo(worksheet, entered, worksheet)) > (finestTyped(worksheet, entered) / 2) * SLACK;
}
