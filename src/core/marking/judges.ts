/** The judges of a single entry. Each gives a verdict, or passes the entry on to the next judge of its list. */
import { ARC_SECOND } from "../measure/angle";
import { magnitudeOf, PLAIN_NOTATION } from "../measure/print";
import { RARITY } from "../mistakes/mistake";
import { digitsOf } from "../worksheet/digits";
import { entry } from "../worksheet/quantity";
import { printEntry } from "../worksheet/shown";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { isValidApproximation } from "./alternatives";
import { causesOf } from "./causes";
import { cluesFor } from "./clues";
import { agrees, type Entered, gapTo, hasTwoDigits, isRounding, matches, toleranceOf } from "./compare";
import type { Finding } from "./diagnosis";
import {
  FEW_UNITS,
  followsFromEarlier,
  HARMLESS_SHARE,
  isRuinedByRounding,
  isWithinAllowedRounding,
  originOf,
} from "./follow";
import type { Continuations, Departure, Trail } from "./trail";
import { differsVisibly } from "./unadjusted";
import type { ValidAlternative, Verdict } from "./verdict";

/** What the judges of the first look know: the student's work before this quantity. */
export interface EarlierWork {
  trail: Trail;
  continuations: Continuations;
}

/** What the judges of the second look know besides. */
export interface JudgeContext extends EarlierWork {
  /** The quantity's entries that the first look did not accept, and those that it did. */
  wrong: Entered[];
  accepted: Entered[];
  /** The mistakes that would give one of the wrong entries, the likeliest first. */
  diagnose(entered: Entered): Finding[];
}

/** A verdict. `departure` is set where later entries may follow from this one's difference. */
export interface Judgement {
  verdict: Verdict;
  departure?: Departure;
}

export type Judge<Known = JudgeContext> = (entered: Entered, context: Known) => Judgement | undefined;

function followsFrom({ entered: { id, row, column }, reason }: Departure): Verdict {
  return { kind: "follows", origin: entry(id, row, column), reason };
}

function asOwnChoice(entered: Entered, alternative: ValidAlternative): Judgement {
  const departure = { entered, reason: alternative };
  return { verdict: followsFrom(departure), departure };
}

function asRounded(entered: Entered, verdict: Verdict): Judgement {
  return { verdict, departure: { entered, reason: { code: "rounding" } } };
}

/** MATLAB prints this many decimals unless it is told otherwise. */
const SHORT_FORMAT_DECIMALS = 4;

function asTooFewDigits(worksheet: Worksheet, entered: Entered, from: Evaluation): Judgement {
  const { value, isSexagesimal, unit, tolerance } = digitsOf(worksheet, entered, from);
  const last = magnitudeOf(Math.min(tolerance, entered.resolution ?? Infinity) / unit.factor);
  return asRounded(entered, {
    kind: "imprecise",
    digits: Math.max(1, magnitudeOf(value / unit.factor) - last + 1),
    // "To the nearest second" would be false advice for a residual that is marked more finely.
    isAngle: isSexagesimal && (worksheet.quantity(entered.id).role !== "small" || tolerance >= ARC_SECOND),
    isShortFormat: entered.decimals === SHORT_FORMAT_DECIMALS,
  });
}

/** A weight that equals ours is wrong where the student's other weights go with another σ₀². */
const mixedScales: Judge<EarlierWork> = (entered, { trail: { solution, departures }, continuations }) => {
  const { worksheet } = solution;
  const isRescaled = departures.some(({ reason }) => reason.code === "referenceVariance");
  if (!isRescaled || (entered.id !== "P" && entered.id !== "Q") || !agrees(worksheet, entered, worksheet))
    return undefined;
  if (continuations.all.some(({ outcome }) => matches(worksheet, entered, outcome()))) return undefined;
  return {
    verdict: { kind: "wrong", causes: [], isCertain: false, clues: [{ code: "otherScale" }] },
    departure: { entered, reason: { code: "mistake" } },
  };
};

/** Whether the entry is 0, and its value in `from` is printed with a digit that is not. */
function losesValue(worksheet: Worksheet, entered: Entered, from: Evaluation = worksheet): boolean {
  if (entered.value !== 0) return false;
  // An axis at 180° is the same as one at 0°.
  if (Math.abs(gapTo(worksheet, entered, from)) < Math.abs(from.value(entered)) / 2) return false;
  return /[1-9]/.test(printEntry(worksheet, entered, PLAIN_NOTATION, from).text);
}

/** A value of one unit of its last digit is within the tolerance of 0. Still, 0 has none of its digits. */
const zeroForSmallValue: Judge<EarlierWork> = (entered, { trail, continuations }) => {
  const { worksheet } = trail.solution;
  if (!losesValue(worksheet, entered) || !agrees(worksheet, entered, worksheet)) return undefined;
  const isOwnZero = continuations.all.some(({ outcome }) => !losesValue(worksheet, entered, outcome()));
  const origin = isOwnZero ? originOf(trail, entered) : undefined;
  return origin ? { verdict: followsFrom(origin) } : asTooFewDigits(worksheet, entered, worksheet);
};

/** A small residual leaves the unadjusted value within the tolerance. Still, that value has none of the correction. */
const correctionLeftOut: Judge<EarlierWork> = (entered, { trail }) => {
  const { worksheet } = trail.solution;
  if (!entered.isUnadjusted || !agrees(worksheet, entered, worksheet) || !differsVisibly(worksheet, entered))
    return undefined;
  return asRounded(entered, { kind: "imprecise", isAngle: false });
};

const right: Judge<EarlierWork> = (entered, { trail: { solution } }) =>
  agrees(solution.worksheet, entered, solution.worksheet) ? { verdict: { kind: "right" } } : undefined;

const follows: Judge<EarlierWork> = (entered, { trail, continuations }) => {
  const origin = followsFromEarlier(trail, entered, continuations) ? originOf(trail, entered) : undefined;
  return origin && { verdict: followsFrom(origin) };
};

/** The true value, or the one that follows from the earlier entries, with too few digits. */
const tooFewDigits: Judge<EarlierWork> = (entered, { trail: { solution }, continuations }) => {
  const { worksheet } = solution;
  const from = [worksheet, continuations.unrounded.outcome(), continuations.written.outcome()].find((outcome) =>
    isRounding(worksheet, entered, outcome),
  );
  return from && asTooFewDigits(worksheet, entered, from);
};

/**
 * A value that results when the steps that were not typed are rounded as the instructions allow. It is imprecise if that
 * has moved it by more than a few units and by more than a harmless share, or has made it zero.
 */
const allowedRounding: Judge<EarlierWork> = (entered, { trail, continuations }) => {
  const { worksheet } = trail.solution;
  const { role } = worksheet.quantity(entered.id);
  if (role === "count") return undefined;
  const expected = continuations.written.outcome();
  const tolerance = toleranceOf(worksheet, entered, expected);
  if (!isWithinAllowedRounding(trail, entered, continuations, tolerance)) {
    const isCoarse =
      hasTwoDigits(entered) && isWithinAllowedRounding(trail, entered, continuations, entered.lastDigit() / 2);
    return isCoarse ? asTooFewDigits(worksheet, entered, expected) : undefined;
  }
  // A coordinate's size says nothing about how well it is known.
  const harmless = Math.max(
    FEW_UNITS * digitsOf(worksheet, entered, expected).tolerance,
    role === "value" ? 0 : HARMLESS_SHARE * Math.abs(entered.value),
  );
  const origin = originOf(trail, entered);
  if (origin && trail.departures.includes(origin)) return { verdict: followsFrom(origin) };
  const isHarmless = Math.abs(gapTo(worksheet, entered, expected)) <= harmless && !losesValue(worksheet, entered);
  return asRounded(entered, isHarmless ? { kind: "right", isByRounding: true } : { kind: "imprecise", isAngle: false });
};

/** Any positive σ₀² may be chosen. One that a familiar mistake makes of the task's σ₀² is that mistake, however. */
const ownReferenceVariance: Judge = (entered, { diagnose }) => {
  if (entered.id !== "sigma0Sq" || entered.value <= 0) return undefined;
  const isMistake = diagnose(entered).some(
    ({ mistake, quantitiesBack }) => mistake.rarity === RARITY.familiar && quantitiesBack === 0,
  );
  return isMistake ? undefined : asOwnChoice(entered, { code: "referenceVariance" });
};

/** Any approximate value that leads to the solution may be chosen, except an angle that was left in degrees. */
const ownApproximation: Judge = (entered, { trail, diagnose }) => {
  if (entered.id !== "x0" || !isValidApproximation(trail, entered)) return undefined;
  const isMistake = diagnose(entered).some(({ mistake }) => mistake.code === "notRadians");
  return isMistake ? undefined : asOwnChoice(entered, { code: "approximateValues" });
};

/** Rounding more coarsely than allowed makes a result imprecise up to this share of it, and wrong beyond. */
const MOST_FROM_ROUNDING = 0.02;

const roundedTooEarly: Judge = (entered, { trail, continuations, diagnose }) => {
  const [best] = diagnose(entered);
  const gap = gapTo(trail.solution.worksheet, entered, continuations.unrounded.outcome());
  if (best?.mistake.code !== "roundedEarly" || Math.abs(gap) > MOST_FROM_ROUNDING * Math.abs(entered.value))
    return undefined;
  return asRounded(entered, { kind: "imprecise", isAngle: false });
};

const knownMistake: Judge = (entered, { trail, diagnose }) => {
  const findings = diagnose(entered);
  const [best] = findings;
  if (!best) return undefined;
  const rules = best.isThroughout ? best.mistake.overrides : undefined;
  return {
    verdict: { kind: "wrong", ...causesOf(trail, findings, entered), clues: [] },
    departure: { entered, reason: { code: "mistake" }, rules },
  };
};

/** The verdict for an entry that every judge has passed on. */
export function wrongWithoutCause(
  entered: Entered,
  { trail, continuations, wrong, accepted }: JudgeContext,
): Judgement {
  const clues = cluesFor({ trail, wrong, accepted, expected: continuations.unrounded.outcome() }, entered);
  if (isRuinedByRounding(trail, entered, continuations)) clues.unshift({ code: "needsAllDigits" });
  return {
    verdict: { kind: "wrong", causes: [], isCertain: false, clues },
    departure: { entered, reason: { code: "mistake" } },
  };
}

/** The first look judges each entry alone. The entries that it accepts are evidence for the second look. */
export const FIRST_LOOK: Judge<EarlierWork>[] = [
  mixedScales,
  zeroForSmallValue,
  correctionLeftOut,
  right,
  follows,
  tooFewDigits,
  allowedRounding,
];
export const SECOND_LOOK: Judge[] = [ownReferenceVariance, ownApproximation, roundedTooEarly, knownMistake];
/** The judges that do not redo any of the work. */
export const COMPARISON_ONLY: Judge<EarlierWork>[] = [zeroForSmallValue, correctionLeftOut, right, tooFewDigits];

export function firstJudgement<Known>(judges: Judge<Known>[], entered: Entered, context: Known): Judgement | undefined {
  for (const judge of judges) {
    const judgement = judge(entered, context);
    if (judgement) return judgement;
  }
  return undefined;
}
