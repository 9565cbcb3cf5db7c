import { largestMagnitude } from "../lists";
import { toHalfTurn } from "../measure/angle";
import { isAngle } from "../measure/dimension";
import { traitsOf } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import type { Entry } from "../worksheet/quantity";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import type { ReadAnswer } from "./answer";

export interface Entered extends Entry, ReadAnswer {
  /** Set for a final result, which is marked at least this finely. */
  resolution?: number;
}

/** Widens a limit slightly, so that floating-point error cannot push a difference of exactly one unit over it. */
export const SLACK = 1 + 1e-6;
/** Two and a half turns. An angle further off than this is not wrapped, or 60 could pass for an angle in radians. */
const MOST_WRAPPED = 5 * Math.PI;
/** A zero typed with fewer decimals than this is meant as zero, and not as a small number that was rounded. */
const ROUNDED_ZERO_DECIMALS = 2;

/** The entry minus its value in `from`. Whole turns of an angle do not count, nor do half turns of an axis. */
export function gapTo(worksheet: Worksheet, entered: Entry & { value: number }, from: Evaluation): number {
  const quantity = worksheet.quantity(entered.id);
  const gap = entered.value - digitsOf(worksheet, entered, from).value;
  if (quantity.role !== "value" || !isAngle(quantity.dimension?.(entered.row, entered.column))) return gap;
  if (traitsOf(entered.id).isAxis) return toHalfTurn(2 * gap) / 2;
  return Math.abs(gap) < MOST_WRAPPED ? toHalfTurn(gap) : gap;
}

/** One unit of the last required digit. */
export function toleranceOf(worksheet: Worksheet, entered: Entered, from: Evaluation): number {
  return Math.min(digitsOf(worksheet, entered, from).tolerance, entered.resolution ?? Infinity);
}

/** Worked by the handout's rules, an entry that is zero comes out as up to this share of the quantity's largest. */
const LEFT_OF_ZERO = 1e-10;

/** A tiny entry beside a large one may be a true value, so it must also be below its own last required digit. */
function isZeroIn(worksheet: Worksheet, from: Evaluation, place: Entry): boolean {
  const besideLargest = LEFT_OF_ZERO * largestMagnitude(from.get(place.id).data);
  return Math.abs(from.value(place)) <= Math.min(besideLargest, digitsOf(worksheet, place).tolerance);
}

/** Whether the entry is within one unit of the last required digit of its value in `from`. */
export function agrees(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  if (entered.value === 0 && from !== worksheet && isZeroIn(worksheet, from, entered)) return true;
  return Math.abs(gapTo(worksheet, entered, from)) <= toleranceOf(worksheet, entered, from) * SLACK;
}

/** A number rounded digit by digit, 362.445 to 362.45 to 362.5, is off by up to this share of its last one. */
const ROUNDED_TWICE = 0.56;

/** The value rounded to fewer digits than are required. A final result may be off by one in its last digit, too. */
export function isRounding(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  if (worksheet.quantity(entered.id).role === "count") return false;
  if (entered.value === 0 && (entered.decimals ?? 0) < ROUNDED_ZERO_DECIMALS) return false;
  const usual = Math.min(entered.lastDigit(), digitsOf(worksheet, entered, from).tolerance);
  return Math.abs(gapTo(worksheet, entered, from)) <= Math.max(entered.lastDigit() * ROUNDED_TWICE, usual) * SLACK;
}

/** A number with fewer than two significant digits is a rounding of too many values to be matched with one of them. */
const LEAST_UNITS = 10;

export function hasTwoDigits(entered: Entered): boolean {
  return Math.abs(entered.value) > LEAST_UNITS * entered.lastDigit();
}

/** Whether the entry is this evaluation's value, to the required digits or to those that were written. */
export function matches(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  if (agrees(worksheet, entered, from)) return true;
  return hasTwoDigits(entered) && isRounding(worksheet, entered, from);
}
