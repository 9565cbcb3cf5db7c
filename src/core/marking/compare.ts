import { largestMagnitude } from "../lists";
import { ARC_SECOND, toHalfTurn } from "../measure/angle";
import { isAngle } from "../measure/dimension";
import { traitsOf } from "../worksheet/catalogue";
import { decimalsFor, type Digits, digitsOf, SMALL_DIGITS } from "../worksheet/digits";
import type { Entry } from "../worksheet/quantity";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import type { ReadAnswer } from "./answer";

export interface Entered extends Entry, ReadAnswer {
  /** Set for a final result, which is marked at least this finely. */
  resolution?: number;
  /** Set where the blank asks for an adjusted value, and the entry is the value before the adjustment. */
  isUnadjusted?: boolean;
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

/** A number rounded digit by digit, 362.445 to 362.45 to 362.5, is off by up to this share of its last one. */
const ROUNDED_TWICE = 0.56;
/** A residual that is nearly zero is marked to this share of its vector's last required digit, and no finer. */
const FINEST_SHARE = 0.01;

/**
 * How far an entry may be off for any reason other than its own rounding. That is one unit of the last required digit,
 * with two exceptions:
 * - The residuals or deviations of one vector share their decimals, but each is marked to its own second digit. Otherwise
 *   a large one would widen the tolerance of a small one, and so differ from student to student.
 * - A value that was not adjusted at all must be what the adjusted one rounds to.
 */
function marginOf(worksheet: Worksheet, entered: Entered, { value, unit, tolerance }: Digits): number {
  if (entered.isUnadjusted) return tolerance / 2;
  if (worksheet.quantity(entered.id).role !== "small") return tolerance;
  const step = isAngle(unit.dimension) ? ARC_SECOND : 1;
  const secondDigit = value === 0 ? 0 : step * 10 ** -decimalsFor(value / step, SMALL_DIGITS);
  return Math.min(tolerance, Math.max(secondDigit, FINEST_SHARE * tolerance));
}

/** The step that an entry was rounded to. With zeros added, as in 7.00″, it is still the `required` one. */
function roundingStepOf(entered: Entered, required: number): number {
  const steps = entered.value / required;
  return Math.abs(steps - Math.round(steps)) < SLACK - 1 ? required : entered.lastDigit();
}

/** How far a right entry may be off: by its margin, or by its own rounding to the required digits or more. */
export function toleranceOf(worksheet: Worksheet, entered: Entered, from: Evaluation): number {
  const digits = digitsOf(worksheet, entered, from);
  const required = Math.min(digits.tolerance, entered.resolution ?? Infinity);
  const margin = marginOf(worksheet, entered, digits);
  if (margin >= required) return required;
  return Math.min(required, Math.max(margin, ROUNDED_TWICE * roundingStepOf(entered, required)));
}

/** Worked by the handout's rules, an entry that is zero comes out as up to this share of the quantity's largest. */
const LEFT_OF_ZERO = 1e-10;

/** A tiny entry beside a large one may be a true value, so it must also be below its own last required digit. */
function isZeroIn(worksheet: Worksheet, from: Evaluation, place: Entry): boolean {
  const besideLargest = LEFT_OF_ZERO * largestMagnitude(from.get(place.id).data);
  return Math.abs(from.value(place)) <= Math.min(besideLargest, digitsOf(worksheet, place).tolerance);
}

/** Whether the entry is within the tolerance of its value in `from`. */
export function agrees(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  if (entered.value === 0 && from !== worksheet && isZeroIn(worksheet, from, entered)) return true;
  return Math.abs(gapTo(worksheet, entered, from)) <= toleranceOf(worksheet, entered, from) * SLACK;
}

/** The value rounded to fewer digits than are required. A final result may be off by one in its last digit, too. */
export function isRounding(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  if (worksheet.quantity(entered.id).role === "count") return false;
  if (entered.value === 0 && (entered.decimals ?? 0) < ROUNDED_ZERO_DECIMALS) return false;
  const usual = Math.min(entered.lastDigit(), marginOf(worksheet, entered, digitsOf(worksheet, entered, from)));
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
