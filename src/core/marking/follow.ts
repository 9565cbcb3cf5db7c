import { groupBy, sum } from "../lists";
import type { Solution } from "../methods/solve";
import { type Digits, digitsOf } from "../worksheet/digits";
import type { Entry } from "../worksheet/quantity";
import type { Evaluation, Overrides, Worksheet } from "../worksheet/worksheet";
import { roundedRuns, roundedSolutions } from "./allowed-rounding";
import { agrees, type Entered, gapTo, isRounding, matches, SLACK, toleranceOf } from "./compare";
import { asWritten, type Continuations, type Departure, outcomeOf, type Trail } from "./trail";

/** A difference of more than this share of a value is not put down to rounding, however the roundings add up. */
const LARGEST_ROUNDING_SHARE = 0.5;
/** Up to this many units of the last required digit, a difference that comes from allowed rounding needs no remark. */
export const FEW_UNITS = 5;
/** Operands that were rounded to four digits move a result by up to this share, unless large terms cancel in it. */
export const HARMLESS_SHARE = 0.002;
/** Beyond this many observations, redoing the work from the student's numbers would hold up typing. */
export const MOST_FOLLOWED = 60;

/** Whether a difference is small enough for the marking to allow for every way of rounding that could give it. */
function isModerate(gap: number, { value, tolerance }: Digits): boolean {
  return Math.abs(gap) <= Math.max(FEW_UNITS * tolerance, LARGEST_ROUNDING_SHARE * Math.abs(value));
}

function isRuinedIn(worksheet: Worksheet, place: Entry, runs: Evaluation[], unrounded: Evaluation): boolean {
  const digits = digitsOf(worksheet, place, unrounded);
  if (!Number.isFinite(digits.value)) return false;
  return runs.some((run) => !isModerate(gapTo(worksheet, { ...place, value: digits.value }, run), digits));
}

/**
 * Whether the page must tell the student to compute on with unrounded numbers. It must wherever the marking cannot allow
 * for rounded ones: they would ruin one of these blanks, or the problem is too large to be followed.
 */
export function needsAllDigits({ model, worksheet }: Solution, blanks: readonly Entry[]): boolean {
  if (model.observations.length > MOST_FOLLOWED) return true;
  const runs = roundedSolutions(worksheet);
  return blanks.some((place) => isRuinedIn(worksheet, place, runs, worksheet));
}

/**
 * Whether the entry lies in the range that results when some of the earlier quantities are used as typed and the others
 * unrounded. Each quantity's own effect is computed, and those that point towards the entry are added up.
 */
function isMixOfRoundings(trail: Trail, entered: Entered, { unrounded }: Continuations): boolean {
  const { worksheet } = trail.solution;
  const centre = unrounded.outcome();
  const rounded = trail.earlier
    .filter(({ id }) => id === entered.id || worksheet.ancestors(entered.id).has(id))
    .filter((source) => agrees(worksheet, source, centre) || isRounding(worksheet, source, centre));
  const shifts = [...groupBy(rounded, ({ id }) => id).values()].map((typed) => {
    return (
      outcomeOf(worksheet, unrounded.overrides, asWritten(worksheet, typed)).value(entered) - centre.value(entered)
    );
  });
  const gap = gapTo(worksheet, entered, centre);
  const reach = sum(shifts.filter((shift) => shift * gap > 0).map(Math.abs));
  const allowance = Math.max(toleranceOf(worksheet, entered, centre), entered.lastDigit() / 2);
  if (reach === 0 || Math.abs(gap) >= LARGEST_ROUNDING_SHARE * Math.abs(entered.value)) return false;
  return Math.abs(gap) <= (reach + allowance) * SLACK;
}

/** Whether the student's own earlier entries, with the alternatives and mistakes found in them, give this one. */
export function followsFromEarlier(trail: Trail, entered: Entered, continuations: Continuations): boolean {
  const { worksheet } = trail.solution;
  // The true value with too few digits is imprecise, unless the earlier entries give it to all the required digits.
  const isCoarse = isRounding(worksheet, entered, worksheet);
  const gives = isCoarse ? agrees : matches;
  if (continuations.all.some(({ outcome }) => gives(worksheet, entered, outcome()))) return true;
  return !isCoarse && isMixOfRoundings(trail, entered, continuations);
}

/** The runs are a sample of all the ways to round, so their range is widened on each side by this share of its width. */
const RANGE_MARGIN = 0.5;

/** The entries of one quantity share their runs. */
const knownRuns = new WeakMap<Continuations, Evaluation[]>();

function runsFor(worksheet: Worksheet, { id }: Entry, continuations: Continuations): Evaluation[] {
  const runs = knownRuns.get(continuations) ?? roundedRuns(worksheet, id, continuations.written.overrides);
  knownRuns.set(continuations, runs);
  return runs;
}

/** Whether rounding the steps that were not typed can move this entry further than the marking allows for. */
export function isRuinedByRounding({ solution }: Trail, place: Entry, continuations: Continuations): boolean {
  const { model, worksheet } = solution;
  if (model.observations.length > MOST_FOLLOWED) return false;
  const runs = runsFor(worksheet, place, continuations);
  return isRuinedIn(worksheet, place, runs, continuations.written.outcome());
}

/**
 * Whether the entry is within `allowance` of what the student's typed entries can give, when the steps that they did
 * not type are rounded as the instructions allow.
 */
export function isWithinAllowedRounding(
  { solution: { worksheet } }: Trail,
  entered: Entered,
  continuations: Continuations,
  allowance: number,
): boolean {
  const { written } = continuations;
  const runs = runsFor(worksheet, entered, continuations);
  // A range with a margin would often hold the unadjusted value, although no rounding gives it.
  if (entered.isUnadjusted) return runs.some((run) => agrees(worksheet, entered, run));
  const gap = gapTo(worksheet, entered, written.outcome());
  // Where rounding can ruin a result, the range would hold any number, so the entry must be the result of a run.
  if (!isModerate(gap, digitsOf(worksheet, entered, written.outcome()))) {
    const isNear = (run: Evaluation): boolean =>
      Math.abs(gapTo(worksheet, entered, run)) <= HARMLESS_SHARE * Math.abs(entered.value);
    return runs.some((run) => isNear(run) || agrees(worksheet, entered, run));
  }
  const gaps = [gap, ...runs.map((run) => gapTo(worksheet, entered, run))].filter(Number.isFinite);
  const [least, most] = [Math.min(...gaps), Math.max(...gaps)];
  const margin = (allowance + RANGE_MARGIN * (most - least)) * SLACK;
  return least <= margin && most >= -margin;
}

const knownOutcomes = new WeakMap<Entered | Overrides, Evaluation>();

/** The work with this one departure and no other. It is remembered, since every later entry asks for it again. */
function outcomeAlone(worksheet: Worksheet, { entered, rules }: Departure): Evaluation {
  const key = rules ?? entered;
  const outcome = knownOutcomes.get(key) ?? outcomeOf(worksheet, rules ?? asWritten(worksheet, [entered]));
  knownOutcomes.set(key, outcome);
  return outcome;
}

/**
 * The earlier entry where the difference in this one began:
 * 1. the first mistake, or else the first valid alternative or coarse rounding, that alone moves this entry noticeably;
 * 2. failing that, whichever earlier entry moves it most, by its rounding.
 */
export function originOf(
  { solution: { worksheet }, departures, earlier }: Trail,
  entered: Entered,
): Departure | undefined {
  const ancestors = worksheet.ancestors(entered.id);
  const isUsed = (id: Entered["id"]): boolean => id === entered.id || ancestors.has(id);
  const truth = worksheet.value(entered);
  const influence = (source: Departure): number =>
    [...(source.rules?.keys() ?? [source.entered.id])].some(isUsed)
      ? Math.abs(outcomeAlone(worksheet, source).value(entered) - truth)
      : 0;
  const { tolerance } = digitsOf(worksheet, entered);
  const mistakesFirst = departures.toSorted(
    (a, b) => Number(b.reason.code === "mistake") - Number(a.reason.code === "mistake"),
  );
  // A weight that equals ours, among weights for another σ₀², is a mistake although it alone changes nothing.
  const isInconsistent = ({ entered: source, reason }: Departure): boolean =>
    reason.code === "mistake" && isUsed(source.id) && agrees(worksheet, source, worksheet);
  const departure = mistakesFirst.find((source) => isInconsistent(source) || !(influence(source) <= tolerance / 2));
  if (departure) return departure;
  const rounded = earlier.map((source): Departure => ({ entered: source, reason: { code: "rounding" } }));
  const [strongest] = [...departures, ...rounded]
    .map((source) => ({ source, size: influence(source) }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size);
  return strongest?.source;
}
