import type { Mistake } from "../mistakes/mistake";
import { digitsOf } from "../worksheet/digits";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { agrees, type Entered, gapTo, isRounding, toleranceOf } from "./compare";

/** A wrong number lies about as far from the right one as it is large, or else within a few times its own error. */
const ERRORS_WIDE = 5;
/** A fit is credited with at most one digit more than is required, as the student's operands were rounded. */
const FINEST_SHARE = 0.1;

/** A count that is one off, or another count of the task, is taken for what it looks like. */
const COUNT_CHANCE = 0.005;

/** The width of the range in which a wrong entry like this one might as well have fallen. */
export function spreadOf(worksheet: Worksheet, entered: Entered, expected: Evaluation): number {
  const size = Math.max(Math.abs(entered.value), Math.abs(expected.value(entered)) || 0);
  return Math.min(size, ERRORS_WIDE * Math.abs(gapTo(worksheet, entered, expected)) || size);
}

/**
 * How likely a wrong entry is to come this close to one given value by accident: the width of the fit, over the spread.
 * Undefined where it does not fit the digits that were typed.
 */
export function accidentChance(
  worksheet: Worksheet,
  entered: Entered,
  made: Evaluation,
  expected: Evaluation,
): number | undefined {
  const gap = Math.abs(gapTo(worksheet, entered, made));
  if (worksheet.quantity(entered.id).role === "count") return gap === 0 ? COUNT_CHANCE : undefined;
  const spread = spreadOf(worksheet, entered, expected);
  // A mistake may blow a tolerance up, or shrink it to nothing with the value; the blank's own then still holds.
  const isZero = digitsOf(worksheet, entered, made).value === 0;
  const tolerance = toleranceOf(worksheet, entered, isZero ? expected : made);
  if (isZero ? gap === 0 : agrees(worksheet, entered, made)) {
    const digit = Math.max(Math.min(entered.lastDigit(), tolerance), FINEST_SHARE * tolerance);
    return Math.min(1, Math.max(digit, 2 * gap) / spread);
  }
  if (isZero || entered.value === 0 || !isRounding(worksheet, entered, made)) return undefined;
  return Math.min(1, Math.max(entered.lastDigit(), 2 * gap) / spread);
}

/** Below this chance of a coincidence, a cause is stated. */
export const CERTAIN = 0.015;

/**
 * Up to this chance a cause is still put as a question, by its rank. A familiar mistake is worth asking about on two
 * digits; a slip several steps back is not.
 */
export const WORTH_ASKING = [0.15, 0.06, 0.006, 0.003];

/** Each rank is about this many times rarer than the one before. */
const RANK_ODDS = 8;
/** A bare wrong sign yields to a familiar mistake that says how it came about, and to nothing else. */
const PLAIN_RANK = 0.5;
/** Of two that fit alike, the nearer is preferred, and one that agrees with all the entries. */
const STEP_ODDS = 1.25;
const CONFINED_ODDS = 1.5;
/** What each later entry counts for that the mistake gives as well. */
const BORNE_OUT_ODDS = 4;

interface Weights {
  /** The chance of fitting all the explained entries by accident. */
  fit: number;
  distance: number;
  isThroughout: boolean;
  borneOut: number;
}

export function doubtOf(mistake: Mistake, { fit, distance, isThroughout, borneOut }: Weights): number {
  const rank = distance > 0 ? mistake.rarity + 1 : mistake.isPlain ? PLAIN_RANK : mistake.rarity;
  const rarity = RANK_ODDS ** rank * STEP_ODDS ** distance * (isThroughout ? 1 : CONFINED_ODDS);
  return (fit * rarity) / BORNE_OUT_ODDS ** borneOut;
}

/** A cause with up to this many times the doubt of the best is named beside it. */
export const AS_GOOD = 4;
