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

/** Forgives the last bit of a difference that is exactly one unit. */
export const SLACK = 1 + 1e-6;
/** Two and a half turns. An angle further off than this is not wrapped, or 60 could pass for an angle in radians. */
const MOST_WRAPPED = 5 * Math.PI;
/** A zero written with fewer than two decimals is no rounding of anything. */
const COARSEST_ZERO = 0.1;

export function gapTo(worksheet: Worksheet, entered: Entered, from: Evaluation): number {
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

function isZeroIn(from: Evaluation, place: Entry): boolean {
  return Math.abs(from.value(place)) <= LEFT_OF_ZERO * largestMagnitude(from.get(place.id).data);
}

export function agrees(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  if (entered.value === 0 && from !== worksheet && isZeroIn(from, entered)) return true;
  return Math.abs(gapTo(worksheet, entered, from)) <= toleranceOf(worksheet, entered, from) * SLACK;
}

/** A number rounded digit by digit, 362.445 to 362.45 to 362.5, is off by up to this share of its last one. */
const ROUNDED_TWICE = 0.56;

/** The value rounded to fewer digits than are required. A final result may be off by one in its last digit, too. */
export function isRounding(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  if (worksheet.quantity(entered.id).role === "count") return false;
  if (entered.value === 0 && entered.lastDigit() >= COARSEST_ZERO) return false;
  const usual = Math.min(entered.lastDigit(), digitsOf(worksheet, entered, from).tolerance);
  return Math.abs(gapTo(worksheet, entered, from)) <= Math.max(entered.lastDigit() * ROUNDED_TWICE, usual) * SLACK;
}

/** Rounded to fewer than about two digits, a number could be anybody's. */
const LEAST_UNITS = 10;

/** Whether the entry is this evaluation's value, to the required digits or to those that were written. */
export function matches(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  if (agrees(worksheet, entered, from)) return true;
  return Math.abs(entered.value) > LEAST_UNITS * entered.lastDigit() && isRounding(worksheet, entered, from);
}
