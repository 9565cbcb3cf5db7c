import { groupBy } from "../lists";
import type { Mistake } from "../mistakes/mistake";
import { digitsOf } from "../worksheet/digits";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { agrees, type Entered, gapTo, isRounding, toleranceOf } from "./compare";

/** A wrong number lies about as far from the right one as it is large, or else within a few times its own error. */
const ERRORS_WIDE = 5;
/** A fraction or a root has no last digit; it is credited with this share of the last required one. */
const FINEST_SHARE = 0.001;
/** Operands carried to four digits move a result by up to this share of itself, or of its error. */
const ROUNDING_DRIFT = 0.002;

/** A count that is one off, or another count of the task, is taken for what it looks like. */
const COUNT_CHANCE = 0.005;

/** The width of the range in which a wrong entry like this one might as well have fallen. */
export function spreadOf(worksheet: Worksheet, entered: Entered, expected: Evaluation): number {
  const size = Math.max(Math.abs(entered.value), Math.abs(expected.value(entered)) || 0);
  return Math.min(size, ERRORS_WIDE * Math.abs(gapTo(worksheet, entered, expected)) || size);
}

/**
 * How likely a wrong entry is to come this close to one given value by accident: the width of the fit, over the spread.
 * Undefined where it does not fit the digits that were typed. `canDrift` allows for operands that were rounded unseen.
 */
export function accidentChance(
  worksheet: Worksheet,
  entered: Entered,
  made: Evaluation,
  expected: Evaluation,
  canDrift: boolean,
): number | undefined {
  const gap = Math.abs(gapTo(worksheet, entered, made));
  if (worksheet.quantity(entered.id).role === "count") return gap === 0 ? COUNT_CHANCE : undefined;
  const spread = spreadOf(worksheet, entered, expected);
  // A mistake may blow a tolerance up, or shrink it to nothing with the value; the blank's own then still holds.
  const isZero = digitsOf(worksheet, entered, made).value === 0;
  const tolerance = toleranceOf(worksheet, entered, isZero ? expected : made);
  const lastDigit = entered.lastDigit();
  const isExact = isZero ? gap === 0 : agrees(worksheet, entered, made) && gap <= lastDigit + FINEST_SHARE * tolerance;
  const drift = canDrift ? ROUNDING_DRIFT * Math.min(Math.abs(entered.value), spread) : 0;
  const isRounded = (isRounding(worksheet, entered, made) && gap <= lastDigit) || gap <= drift;
  if (!isExact && (isZero || entered.value === 0 || !isRounded)) return undefined;
  // A number that ends early because it is exact has been checked to the required digits.
  const digit = isExact ? Math.max(Math.min(lastDigit, tolerance), FINEST_SHARE * tolerance) : lastDigit;
  return Math.min(1, Math.max(digit, 2 * gap) / spread);
}

/** Factors are told apart by the digits that every entry has. */
const FACTOR_DIGITS = 4;

/** The entries' indices in groups. Those that are equal, or off by one factor, say no more than one of them does. */
export function piecesOfEvidence(worksheet: Worksheet, wrong: Entered[], expected: Evaluation): number[][] {
  const groupedBy = (key: (entered: Entered) => unknown): number[][] => [
    ...groupBy(wrong.keys(), (index) => key(wrong[index])).values(),
  ];
  const equal = groupedBy(({ value }) => Math.abs(value));
  // Coordinates are all off by the factor 1.000.
  if (worksheet.quantity(wrong[0].id).role === "value") return equal;
  const scaled = groupedBy((entered) => Math.abs(entered.value / expected.value(entered)).toPrecision(FACTOR_DIGITS));
  return scaled.length < equal.length ? scaled : equal;
}

/** Below this chance of a coincidence, a cause is stated. */
export const CERTAIN = 0.015;
/** Below this one, rarer mistakes are not even tried: none could fit so much better. */
export const SETTLED = 0.001;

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
/** A wrong entry that it leaves over would take another mistake. */
const SECOND_MISTAKE_ODDS = 20;

interface Weights {
  /** The chance of fitting all the explained entries by accident. */
  fit: number;
  distance: number;
  isThroughout: boolean;
  borneOut: number;
  /** How many of the quantity's wrong entries it does not give. */
  unexplained: number;
}

export function doubtOf(mistake: Mistake, { fit, distance, isThroughout, borneOut, unexplained }: Weights): number {
  const rank = distance > 0 ? mistake.rarity + 1 : Math.min(mistake.rarity, mistake.isPlain ? PLAIN_RANK : Infinity);
  const rarity = RANK_ODDS ** rank * STEP_ODDS ** distance * (isThroughout ? 1 : CONFINED_ODDS);
  return (fit * rarity * SECOND_MISTAKE_ODDS ** unexplained) / BORNE_OUT_ODDS ** borneOut;
}

/** A cause with up to this many times the doubt of the best is named beside it. */
export const AS_GOOD = 4;
