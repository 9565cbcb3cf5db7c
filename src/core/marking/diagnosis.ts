import { range } from "../lists";
import type { Solution } from "../methods/solve";
import { isSlip, type MistakeCode } from "../mistakes/codes";
import { mistakesAt } from "../mistakes/generate";
import { type Mistake, RARITY } from "../mistakes/mistake";
import { earlyRounding } from "../mistakes/rounding";
import { penSlips } from "../mistakes/slips";
import { workingMistakes } from "../mistakes/workings";
import { lazy } from "../remember";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import { entryKey } from "../worksheet/quantity";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { type Entered, matches } from "./compare";
import { accidentChance, CERTAIN, doubtOf, piecesOfEvidence, SETTLED, spreadOf, WORTH_ASKING } from "./evidence";
import { type Continuations, outcomeOf, type Trail } from "./trail";

/** A mistake that gives an entry. */
export interface Finding {
  mistake: Mistake;
  /** How many steps back it was made. */
  distance: number;
  /** The keys of the quantity's entries that it gives. */
  explained: string[];
  /** Whether it agrees with all of the quantity's entries, so that it can be carried on as a rule. */
  isThroughout: boolean;
  /** That it would fit those entries by accident. */
  fit: number;
  /** That some mistake as likely as this one would fit as well by accident. */
  chance: number;
  /** The less, the better it explains: how loosely it fits, times how unlikely it is. */
  doubt: number;
}

/** The findings for one wrong entry, the best first. Of two that fit alike, later entries may bear one out. */
export type Diagnosis = (entered: Entered, later: readonly Entered[]) => Finding[];

type Weighed = Omit<Finding, "chance" | "doubt"> & { outcome: Evaluation };

interface Trial {
  mistake: Mistake;
  distance: number;
  unrounded: Evaluation;
  written: () => Evaluation;
}

/** At most this many mistakes are tried for one quantity of a small problem, which takes a fraction of a second. */
const MOST_TRIALS = 4000;
/** Beyond this many observations each trial costs more, as the cube of their number, and fewer are made. */
const SMALL_PROBLEM = 12;
const FEWEST_TRIALS = 150;
/** Values this close are the same value, reached by two routes. */
const SAME_VALUE = 1e-9;

/** These only move entries about. */
const MOVING: MistakeCode[] = ["transposed", "rowsSwapped", "columnsSwapped"];

/** How many written quantities lie between each ancestor and this one. What is never written down shows in the next. */
function distancesTo(worksheet: Worksheet, id: QuantityId): Map<QuantityId, number> {
  const distances = new Map([[id, 0]]);
  for (const { id: user, rule } of worksheet.quantities.toReversed()) {
    const distance = distances.get(user);
    for (const input of distance === undefined ? [] : rule.inputs) {
      const isWritten = !worksheet.quantity(input).isStated && traitsOf(id).anglesOf !== input;
      distances.set(input, Math.min(distances.get(input) ?? Infinity, (distance as number) + Number(isWritten)));
    }
  }
  return distances;
}

/** Mistakes that depend on what was typed: how each number is written, and its own sum in a product. */
function mistakesInWriting({ worksheet }: Solution, wrong: Entered[], expected: Evaluation): Mistake[] {
  const quantity = worksheet.quantity(wrong[0].id);
  const slips = wrong.flatMap((entered) => {
    const { isSexagesimal } = digitsOf(worksheet, entered);
    const lastDigit = entered.lastDigit();
    return lastDigit > 0 ? penSlips(entered, expected.value(entered), { lastDigit, isSexagesimal }) : [];
  });
  return [
    ...(quantity.rule.terms ? workingMistakes(worksheet, quantity, wrong) : []),
    ...earlyRounding(worksheet, quantity.id),
    ...(quantity.role === "count" ? [] : slips),
  ];
}

/** In which round a mistake is tried: by its rarity, or one later if it was made earlier. A familiar one may be a step back. */
function rankOf(rarity: number, distance: number): number {
  return rarity + Number(distance > (rarity === RARITY.familiar ? 1 : 0));
}

/** Beyond this many wrong entries in one quantity, they are not slips of the pen. */
const MOST_SLIPS = 6;

/** The trials of each rank, nearest first. A rank is generated only when the ranks before it have not settled the matter. */
function trialsByRank(trail: Trail, wrong: Entered[], continuations: Continuations): (() => Trial[])[] {
  const { solution } = trail;
  const { worksheet, model } = solution;
  const { unrounded, written } = continuations;
  const distances = [...distancesTo(worksheet, wrong[0].id)].sort(([, a], [, b]) => a - b);
  const inWriting = lazy(() => mistakesInWriting(solution, wrong.slice(0, MOST_SLIPS), unrounded.outcome()));
  const most = Math.max(FEWEST_TRIALS, MOST_TRIALS * Math.min(1, SMALL_PROBLEM / model.observations.length) ** 3);
  return range(WORTH_ASKING.length).map((rank) =>
    lazy(() =>
      distances
        .filter(([, distance]) => rankOf(RARITY.familiar, distance) <= rank)
        .flatMap(([site, distance]) =>
          [...mistakesAt(solution, site), ...(site === wrong[0].id ? inWriting() : [])]
            .filter(({ rarity }) => rankOf(rarity, distance) === rank)
            .map((mistake) => ({ mistake, distance })),
        )
        .slice(0, most / 2)
        .map(({ mistake, distance }) => ({
          mistake,
          distance,
          unrounded: outcomeOf(worksheet, unrounded.overrides, mistake.overrides),
          written: lazy(() => outcomeOf(worksheet, written.overrides, mistake.overrides)),
        })),
    ),
  );
}

/**
 * Searches for the mistakes that give the wrong entries of one quantity. `sound` are the quantity's other entries:
 * those that are right, or follow from earlier ones.
 */
export function diagnosis(trail: Trail, wrong: Entered[], sound: Entered[], continuations: Continuations): Diagnosis {
  const { worksheet } = trail.solution;
  const expected = continuations.unrounded.outcome();
  const ranks = trialsByRank(trail, wrong, continuations);
  const ancestors = worksheet.ancestors(wrong[0].id);
  const isWrittenBefore = trail.earlier.some(({ id }) => ancestors.has(id));
  const witnesses = lazy(() => [...trail.earlier, ...sound].filter((entered) => matches(worksheet, entered, expected)));

  const isChanged = (trial: Trial, entered: Entered): boolean =>
    !(
      Math.abs(trial.unrounded.value(entered) - expected.value(entered)) <=
      SAME_VALUE * Math.abs(expected.value(entered))
    );
  const chanceOf = (trial: Trial, entered: Entered): number | undefined => {
    if (!isChanged(trial, entered)) return undefined;
    // A slip of the pen is exact, and a rare mistake needs the evidence of every digit.
    const { code, rarity } = trial.mistake;
    const canDrift = rankOf(rarity, trial.distance) <= RARITY.generated && !isSlip(code);
    const chance = accidentChance(worksheet, entered, trial.unrounded, expected, canDrift);
    // The written numbers differ by rounding only, so they can bring in only what is near already.
    const isNear =
      Math.abs(trial.unrounded.value(entered) - entered.value) < spreadOf(worksheet, entered, expected) / 2;
    return (
      chance ??
      (isWrittenBefore && isNear ? accidentChance(worksheet, entered, trial.written(), expected, false) : undefined)
    );
  };

  /** How many different values the mistakes up to this rank put near the entry. */
  const rivalsOf = (entered: Entered, rank: number): number => {
    const reach = spreadOf(worksheet, entered, expected) / 2;
    const { tolerance } = digitsOf(worksheet, entered, expected);
    const near = ranks
      .slice(0, rank + 1)
      .flatMap((trials) => trials())
      .filter((trial) => isChanged(trial, entered))
      .map((trial) => trial.unrounded.value(entered))
      .filter((value) => Math.abs(value - entered.value) <= reach);
    return Math.max(1, new Set(near.map((value) => Math.round(value / tolerance))).size);
  };

  const alike = piecesOfEvidence(worksheet, wrong, expected);

  // A mistake made before an entry that is wrong has to give that one too.
  const withoutCause = trail.departures.flatMap(({ entered, reason, rules }) =>
    reason.code === "mistake" && !rules ? [entered] : [],
  );
  const isContradicted = ({ mistake, unrounded }: Trial, earlier: Entered): boolean =>
    worksheet.ancestors(earlier.id).has(mistake.site) && !matches(worksheet, earlier, unrounded);

  const weigh = (trial: Trial): Weighed | undefined => {
    const { mistake, distance } = trial;
    const chances = wrong.map((entered) => chanceOf(trial, entered));
    const explained = wrong.filter((_, index) => chances[index] !== undefined);
    if (explained.length === 0) return undefined;
    // A zero in the wrong place does not show where it was moved from.
    if (MOVING.includes(mistake.code) && explained.every(({ value }) => value === 0)) return undefined;
    const missed = wrong.filter((entered) => !explained.includes(entered) && isChanged(trial, entered));
    const against = witnesses().filter((witness) => !matches(worksheet, witness, trial.unrounded));
    const isThroughout = against.length + missed.length === 0;
    // A slip may be made in one entry alone, but it cannot spare what is computed from it.
    const canBeConfined = mistake.isDivisible && distance === 0 && against.every(({ id }) => id === wrong[0].id);
    if (!canBeConfined && (against.length > 0 || missed.length >= explained.length)) return undefined;
    // A mistake in an earlier step that leaves most of these entries unexplained has met the others by accident.
    if (distance > 0 && 2 * explained.length < wrong.length) return undefined;
    if (distance > 0 && withoutCause.some((earlier) => isContradicted(trial, earlier))) return undefined;
    const fit = alike.reduce((all, indices) => all * Math.min(...indices.map((index) => chances[index] ?? 1)), 1);
    return { mistake, distance, explained: explained.map(entryKey), isThroughout, fit, outcome: trial.unrounded };
  };
  const weighed = ranks.map((trials) => lazy(() => trials().flatMap((trial) => weigh(trial) ?? [])));

  // Where the operands are not written down, the same numbers may come of a mistake in them.
  const areOperandsSeen = worksheet
    .quantity(wrong[0].id)
    .rule.inputs.every((input) => worksheet.quantity(input).isStated || trail.earlier.some(({ id }) => id === input));
  const isSettling = ({ chance, explained, isThroughout, distance }: Finding, rank: number): boolean => {
    if (chance > SETTLED) return false;
    const isComplete = explained.length === wrong.length;
    return rank > 0 ? isComplete || isThroughout : isComplete && distance === 0 && areOperandsSeen;
  };

  return (entered, later) => {
    const found: Finding[] = [];
    for (const [rank, ofRank] of weighed.entries()) {
      const fitting = ofRank().filter(({ explained }) => explained.includes(entryKey(entered)));
      const rivals = fitting.length > 0 ? rivalsOf(entered, rank) : 0;
      for (const { outcome, ...finding } of fitting) {
        const { mistake, distance, fit } = finding;
        const chance = mistake.isPlain && distance === 0 ? Math.min(CERTAIN, fit * rivals) : fit * rivals;
        if (chance > WORTH_ASKING[rank]) continue;
        // Later entries follow from the written ones just as well, unless the mistake gives all of those.
        const borneOut = finding.isThroughout ? later.filter((other) => matches(worksheet, other, outcome)).length : 0;
        const unexplained = wrong.length - finding.explained.length;
        found.push({ ...finding, chance, doubt: doubtOf(mistake, { ...finding, borneOut, unexplained }) });
      }
      if (found.some((finding) => isSettling(finding, rank))) break;
    }
    return found.sort((a, b) => a.doubt - b.doubt);
  };
}
