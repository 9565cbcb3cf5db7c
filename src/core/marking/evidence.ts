/**
 * How strongly a typed number points to a mistake.
 *
 * A wrong entry could have been any number in some range, its spread. If a mistake gives it to within a narrow width,
 * the chance of that happening by accident is the width divided by the spread. Findings are then compared by their
 * doubt: that chance, multiplied by odds for how rare the mistake is.
 *
 * The limits and odds here are estimates. Two tests hold them: the mistakes of `marking-cases.json` are named, and
 * fewer than 2 % of random wrong numbers get a cause.
 */
import { groupBy } from "../lists";
import type { Mistake } from "../mistakes/mistake";
import { digitsOf } from "../worksheet/digits";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { agrees, type Entered, gapTo, isRounding, toleranceOf } from "./compare";

/** The largest chance of an accidental fit at which a mistake is … */
export const CHANCE_LIMITS = {
  /** … put as a question, for each round of trials. Two digits suffice for a familiar mistake, but not for a rare one. */
  toAsk: [0.15, 0.06, 0.006, 0.003],
  /** … stated as a fact, if it has no rival. */
  toState: 0.015,
  /** … taken as found, so that much rarer mistakes are not tried. */
  toStop: 0.001,
};

/** An entry that is only slightly wrong could have been about this many times as far off. */
const SPREAD_IN_ERRORS = 5;

/** The width of the range in which this wrong entry could have fallen: its size, or less if it is nearly right. */
export function spreadOf(worksheet: Worksheet, entered: Entered, expected: Evaluation): number {
  const size = Math.max(Math.abs(entered.value), Math.abs(expected.value(entered)) || 0);
  return Math.min(size, SPREAD_IN_ERRORS * Math.abs(gapTo(worksheet, entered, expected)) || size);
}

/** A fraction or a root has no last digit. It counts as precise to this share of the last required digit. */
const FINEST_SHARE = 0.001;
/** Operands rounded to four digits move a result by up to this share of itself. */
const ROUNDED_OPERANDS_SHARE = 0.002;
/** A count has no digits to compare. One that fits exactly is given this chance, which is small enough to be stated. */
const COUNT_CHANCE = 0.005;

/**
 * The chance that a wrong entry comes this close to its value in `made` by accident, or undefined if it is not close.
 * It is close if it is that value to the required digits, or that value rounded to the digits that were typed, or, where
 * `allowsRounding` is set, as close as rounded operands would leave it.
 */
export function accidentChance(
  worksheet: Worksheet,
  entered: Entered,
  made: Evaluation,
  expected: Evaluation,
  allowsRounding: boolean,
): number | undefined {
  const gap = Math.abs(gapTo(worksheet, entered, made));
  if (worksheet.quantity(entered.id).role === "count") return gap === 0 ? COUNT_CHANCE : undefined;
  // A zero has no size to take a tolerance from, so the expected value's tolerance is used.
  const isZero = digitsOf(worksheet, entered, made).value === 0;
  const tolerance = toleranceOf(worksheet, entered, isZero ? expected : made);
  const lastDigit = entered.lastDigit();
  // Nearly every trial is too far off for any of the tests below, which take most of a search's time.
  if (gap > Math.max(lastDigit + FINEST_SHARE * tolerance, ROUNDED_OPERANDS_SHARE * Math.abs(entered.value)))
    return undefined;
  const spread = spreadOf(worksheet, entered, expected);
  const isExact = isZero ? gap === 0 : agrees(worksheet, entered, made) && gap <= lastDigit + FINEST_SHARE * tolerance;
  const drift = allowsRounding ? ROUNDED_OPERANDS_SHARE * Math.min(Math.abs(entered.value), spread) : 0;
  const isRounded = (isRounding(worksheet, entered, made) && gap <= lastDigit) || gap <= drift;
  if (!isExact && (isZero || entered.value === 0 || !isRounded)) return undefined;
  // A short exact number, such as 0.25, counts as precise to the required digits.
  const width = isExact ? Math.max(Math.min(lastDigit, tolerance), FINEST_SHARE * tolerance) : lastDigit;
  return Math.min(1, Math.max(width, 2 * gap) / spread);
}

/** Entries are off by the same factor if their factors agree to the digits that every entry is required to have. */
const FACTOR_DIGITS = 4;

/** The wrong entries' indices in groups. Entries that are equal, or off by the same factor, are one piece of evidence. */
export function independentGroups(worksheet: Worksheet, wrong: Entered[], expected: Evaluation): number[][] {
  const groupedBy = (key: (entered: Entered) => unknown): number[][] => [
    ...groupBy(wrong.keys(), (index) => key(wrong[index])).values(),
  ];
  const equal = groupedBy(({ value }) => Math.abs(value));
  // Coordinates are so large that any wrong ones have the factor 1.000, so factors say nothing about them.
  if (worksheet.quantity(wrong[0].id).role === "value") return equal;
  const scaled = groupedBy((entered) => Math.abs(entered.value / expected.value(entered)).toPrecision(FACTOR_DIGITS));
  return scaled.length < equal.length ? scaled : equal;
}

/** By how much each of these multiplies a finding's doubt. */
const ODDS = {
  /** Each grade of rarity: familiar, generated, slip. */
  rarity: 8,
  /** Each step further back. */
  step: 1.25,
  /** Made in some entries only. */
  partial: 1.5,
  /** Each wrong entry that it does not give, and that so needs a second mistake. */
  unexplained: 20,
  /** Each later entry that it gives as well. */
  laterSupport: 1 / 4,
};

/** A bare wrong sign ranks after a familiar mistake that explains the sign, and before all the generated ones. */
const EVIDENT_RARITY = 0.5;

/** A mistake's rarity as a cause of the marked entry. One that was made in an earlier step counts as a grade rarer. */
export function rarityAt({ rarity, isEvident }: Mistake, quantitiesBack: number): number {
  if (quantitiesBack > 0) return rarity + 1;
  return isEvident ? Math.min(rarity, EVIDENT_RARITY) : rarity;
}

interface Evidence {
  mistake: Mistake;
  /** The chance of fitting all the explained entries by accident. */
  fit: number;
  quantitiesBack: number;
  isThroughout: boolean;
  unexplained: number;
  laterSupport: number;
}

export function doubtOf({ mistake, fit, quantitiesBack, isThroughout, unexplained, laterSupport }: Evidence): number {
  return (
    fit *
    ODDS.rarity ** rarityAt(mistake, quantitiesBack) *
    ODDS.step ** quantitiesBack *
    (isThroughout ? 1 : ODDS.partial) *
    ODDS.unexplained ** unexplained *
    ODDS.laterSupport ** laterSupport
  );
}
