import { magnitudeOf } from "../measure/print";
import { RARITY } from "../mistakes/mistake";
import { digitsOf } from "../worksheet/digits";
import { entry } from "../worksheet/quantity";
import { isSoundApproximation } from "./alternatives";
import { causesOf } from "./causes";
import { cluesFor } from "./clues";
import { agrees, type Entered, gapTo, isRounding, matches, toleranceOf } from "./compare";
import type { Finding } from "./diagnosis";
import { isCarried, originOf } from "./follow";
import type { Continuations, Departure, Trail } from "./trail";
import type { ValidAlternative, Verdict } from "./verdict";

/** What a judge knows of the quantity that an entry belongs to. */
export interface JudgeContext {
  trail: Trail;
  continuations: Continuations;
  /** Its entries that neither are right nor follow, and the others. */
  wrong: Entered[];
  sound: Entered[];
  diagnose(entered: Entered): Finding[];
}

/** A verdict, and where it is the start of a difference, how to carry that on. */
export interface Judgement {
  verdict: Verdict;
  departure?: Departure;
}

/** Rules on an entry, or passes it to the next judge. */
export type Judge<Known = JudgeContext> = (entered: Entered, context: Known) => Judgement | undefined;

type FirstLook = Pick<JudgeContext, "trail" | "continuations">;

function followsFrom({ entered: { id, row, column }, reason }: Departure): Verdict {
  return { kind: "follows", origin: entry(id, row, column), reason };
}

function chosen(entered: Entered, way: ValidAlternative): Judgement {
  const departure = { entered, reason: way };
  return { verdict: followsFrom(departure), departure };
}

/** Our weight among weights for another σ₀² is not right: it is their proportions that count. */
const mixedScales: Judge<FirstLook> = (entered, { trail: { solution, departures }, continuations }) => {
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

export const right: Judge<FirstLook> = (entered, { trail: { solution } }) =>
  agrees(solution.worksheet, entered, solution.worksheet) ? { verdict: { kind: "right" } } : undefined;

const carried: Judge<FirstLook> = (entered, { trail, continuations }) => {
  const origin = isCarried(trail, entered, continuations) ? originOf(trail, entered) : undefined;
  return origin && { verdict: followsFrom(origin) };
};

export const tooCoarse: Judge<FirstLook> = (entered, { trail: { solution }, continuations }) => {
  const { worksheet } = solution;
  const from = [worksheet, continuations.unrounded.outcome()].find((outcome) =>
    isRounding(worksheet, entered, outcome),
  );
  if (!from) return undefined;
  const { value, isSexagesimal, unit } = digitsOf(worksheet, entered, from);
  const last = magnitudeOf(toleranceOf(worksheet, entered, from) / unit.factor);
  const digits = Math.max(1, magnitudeOf(value / unit.factor) - last + 1);
  return {
    verdict: { kind: "imprecise", digits, isAngle: isSexagesimal },
    departure: { entered, reason: { code: "rounding" } },
  };
};

const anyReference: Judge = (entered, { diagnose }) => {
  if (entered.id !== "sigma0Sq" || entered.value <= 0) return undefined;
  // Any σ₀² will do, but one that a familiar mistake makes of the task's own was not chosen.
  const isSlip = diagnose(entered).some(
    ({ mistake, distance }) => mistake.rarity === RARITY.familiar && distance === 0,
  );
  return isSlip ? undefined : chosen(entered, { code: "referenceVariance" });
};

const anyApproximation: Judge = (entered, { trail, diagnose }) => {
  if (entered.id !== "x0" || !isSoundApproximation(trail, entered)) return undefined;
  // In a linear problem any start will do, even an angle in degrees; but that one was not meant.
  const isSlip = diagnose(entered).some(({ mistake }) => mistake.code === "notRadians");
  return isSlip ? undefined : chosen(entered, { code: "approximateValues" });
};

/** Rounding on the way that moves a result by more than this share has spoilt it. */
const MOST_FROM_ROUNDING = 0.02;

const roundedOnTheWay: Judge = (entered, { trail, continuations, diagnose }) => {
  const { worksheet } = trail.solution;
  const [best] = diagnose(entered);
  const gap = gapTo(worksheet, entered, continuations.unrounded.outcome());
  if (best?.mistake.code !== "roundedEarly" || Math.abs(gap) > MOST_FROM_ROUNDING * Math.abs(entered.value))
    return undefined;
  return { verdict: { kind: "imprecise", isAngle: false }, departure: { entered, reason: { code: "rounding" } } };
};

const mistaken: Judge = (entered, { trail, diagnose }) => {
  const findings = diagnose(entered);
  const [best] = findings;
  if (!best) return undefined;
  const rules = best.isThroughout ? best.mistake.overrides : undefined;
  return {
    verdict: { kind: "wrong", ...causesOf(trail, findings, entered), clues: [] },
    departure: { entered, reason: { code: "mistake" }, rules },
  };
};

/** The last word: it never passes. */
export function unexplained(entered: Entered, { trail, continuations, wrong, sound }: JudgeContext): Judgement {
  const clues = cluesFor({ trail, wrong, sound, expected: continuations.unrounded.outcome() }, entered);
  return {
    verdict: { kind: "wrong", causes: [], isCertain: false, clues },
    departure: { entered, reason: { code: "mistake" } },
  };
}

/** In order. The first look settles which entries are sound, and those are then evidence for judging the others. */
export const FIRST_LOOK: Judge<FirstLook>[] = [mixedScales, right, carried, tooCoarse];
export const SECOND_LOOK: Judge[] = [anyReference, anyApproximation, roundedOnTheWay, mistaken];

export function firstJudgement<Known>(judges: Judge<Known>[], entered: Entered, context: Known): Judgement | undefined {
  for (const judge of judges) {
    const judgement = judge(entered, context);
    if (judgement) return judgement;
  }
  return undefined;
}
