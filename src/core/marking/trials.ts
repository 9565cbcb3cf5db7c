/**
 * Lists the mistakes that are tried on the wrong entries of one quantity. They come in rounds, the likeliest first, so
 * that the search can stop early:
 *
 * | Round | Made in this quantity | Made one step earlier | Made further back |
 * | ----- | --------------------- | --------------------- | ----------------- |
 * | 0     | familiar              | familiar              |                   |
 * | 1     | generated             |                       | familiar          |
 * | 2     | slips                 | generated             | generated         |
 * | 3     |                       | slips                 | slips             |
 */
import { range } from "../lists";
import { isUnitMistake } from "../mistakes/codes";
import { mistakesAt } from "../mistakes/generate";
import { type Mistake, mistakeAt, RARITY } from "../mistakes/mistake";
import { earlyRounding } from "../mistakes/rounding";
import { misplacedEntries, penSlips } from "../mistakes/slips";
import { workingMistakes } from "../mistakes/workings";
import { lazy } from "../remember";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { type Entered, matches } from "./compare";
import { type Continuation, type Continuations, outcomeOf, type Trail } from "./trail";

/** One mistake, and what the student's work would give with it. */
export interface MistakeTrial {
  mistake: Mistake;
  /** How many written quantities before the marked one it is made; 0 for that quantity itself. */
  quantitiesBack: number;
  round: number;
  /** The outcome from unrounded earlier values, and from the earlier entries as they were typed. */
  unrounded: Evaluation;
  written: () => Evaluation;
}

const ROUNDS = 4;

/** A round has at most this many trials, which take a fraction of a second in a small problem. */
const MOST_TRIALS = 2000;
/** Beyond this many observations, the cost of a trial grows as the cube of their number, and the limit shrinks to match. */
const SMALL_PROBLEM = 12;
/** The limit never goes below this, so that the familiar mistakes are always tried. */
const FEWEST_TRIALS = 75;
/** Mistakes in single entries are tried for this many wrong entries. More wrong entries than that have a common cause. */
const MOST_SLIPS = 6;
/** A student may go back to the task's data for a quantity this many steps later, as for P after Σ and Q. */
const FURTHEST_FROM_DATA = 2;

function trialLimit(observationCount: number): number {
  return Math.max(FEWEST_TRIALS, MOST_TRIALS * Math.min(1, SMALL_PROBLEM / observationCount) ** 3);
}

/** The table at the top of this file. */
function roundOf(rarity: number, quantitiesBack: number): number {
  const isDelayed = quantitiesBack > (rarity === RARITY.familiar ? 1 : 0);
  return isDelayed ? rarity + 1 : rarity;
}

type SiteDistance = [site: QuantityId, quantitiesBack: number];

/**
 * The quantity `id` and all that it is computed from, nearest first. A quantity that the student never writes down adds
 * nothing to the distance, since a mistake in it first shows in the next one.
 */
function sitesByDistance(worksheet: Worksheet, id: QuantityId): SiteDistance[] {
  const distances = new Map([[id, 0]]);
  for (const { id: user, rule } of worksheet.quantities.toReversed()) {
    const quantitiesBack = distances.get(user);
    if (quantitiesBack === undefined) continue;
    for (const input of rule.inputs) {
      const isWritten = !worksheet.quantity(input).isStated && traitsOf(id).anglesOf !== input;
      distances.set(input, Math.min(distances.get(input) ?? Infinity, isWritten ? quantitiesBack + 1 : quantitiesBack));
    }
  }
  return [...distances].sort(([, a], [, b]) => a - b);
}

/** Mistakes that depend on which entries are wrong and how they were typed: in one entry's sum, its digits or its place. */
function mistakesInEntries(worksheet: Worksheet, wrong: Entered[], expected: Evaluation): Mistake[] {
  const quantity = worksheet.quantity(wrong[0].id);
  const slips = wrong.flatMap((entered) => {
    const format = { lastDigit: entered.lastDigit(), isSexagesimal: digitsOf(worksheet, entered).isSexagesimal };
    return [
      ...misplacedEntries(quantity, entered),
      ...(format.lastDigit > 0 ? penSlips(entered, expected.value(entered), format) : []),
    ];
  });
  return [
    ...(quantity.rule.terms ? workingMistakes(worksheet, quantity, wrong) : []),
    ...earlyRounding(worksheet, quantity.id),
    ...(quantity.role === "count" ? [] : slips),
  ];
}

/**
 * Unit mistakes that the student avoided in an earlier quantity, but may have made here by starting again from the
 * task's data: Σ is right, and yet P is computed from a σ in degrees. Each is restated as a mistake at `id` alone.
 */
function unitMistakesMadeAnew(trail: Trail, id: QuantityId, sites: SiteDistance[], work: Continuation): Mistake[] {
  const { solution } = trail;
  const { worksheet } = solution;
  const rightBefore = trail.earlier.filter(
    (entered) => worksheet.ancestors(id).has(entered.id) && matches(worksheet, entered, work.outcome()),
  );
  return sites
    .filter(
      ([, quantitiesBack]) => rightBefore.length > 0 && quantitiesBack > 0 && quantitiesBack <= FURTHEST_FROM_DATA,
    )
    .flatMap(([site]) => mistakesAt(solution, site))
    .filter(({ code, rarity }) => rarity === RARITY.familiar && isUnitMistake(code))
    .flatMap(({ code, overrides, quotes }) => {
      const made = outcomeOf(worksheet, work.overrides, overrides);
      if (rightBefore.every((entered) => matches(worksheet, entered, made))) return [];
      return mistakeAt(id, code, () => made.get(id), { canBePartial: true, quotes: quotes && (() => quotes(0, 0)) });
    });
}

/** The trials of each round, nearest first. A round's trials are generated when they are first asked for. */
export function trialRounds(
  trail: Trail,
  wrong: Entered[],
  { unrounded, written }: Continuations,
): (() => MistakeTrial[])[] {
  const { solution } = trail;
  const { worksheet, model } = solution;
  const [{ id }] = wrong;
  const sites = sitesByDistance(worksheet, id);
  const onlyHere = lazy(() => [
    ...unitMistakesMadeAnew(trail, id, sites, unrounded),
    ...mistakesInEntries(worksheet, wrong.slice(0, MOST_SLIPS), unrounded.outcome()),
  ]);
  const trialsOf = (round: number): MistakeTrial[] =>
    sites
      .filter(([, quantitiesBack]) => roundOf(RARITY.familiar, quantitiesBack) <= round)
      .flatMap(([site, quantitiesBack]) =>
        [...mistakesAt(solution, site), ...(site === id ? onlyHere() : [])]
          .filter(({ rarity }) => roundOf(rarity, quantitiesBack) === round)
          .map((mistake) => ({ mistake, quantitiesBack, round })),
      )
      .slice(0, trialLimit(model.observations.length))
      .map((trial) => ({
        ...trial,
        unrounded: outcomeOf(worksheet, unrounded.overrides, trial.mistake.overrides),
        written: lazy(() => outcomeOf(worksheet, written.overrides, trial.mistake.overrides)),
      }));
  return range(ROUNDS).map((round) => lazy(() => trialsOf(round)));
}
