/**
 * Searches for the mistakes that give the wrong entries of one quantity.
 *
 * 1. Take the next round of trials from `trials.ts`. A trial is the student's work redone with one mistake.
 * 2. Keep a trial if it gives the digits that were typed in some of the wrong entries.
 * 3. Drop it if the student's other entries contradict it.
 * 4. Estimate the chance that it fits by accident (`evidence.ts`), and drop it if that is too large.
 * 5. Stop once a mistake fits beyond doubt and the mistakes that could compete with it have been tried.
 * 6. Sort what was found, the best explanation first. `causes.ts` decides what the student is told.
 */
import { isSlip, movesEntries } from "../mistakes/codes";
import { RARITY } from "../mistakes/mistake";
import { lazy } from "../remember";
import { digitsOf } from "../worksheet/digits";
import { entryKey } from "../worksheet/quantity";
import type { Evaluation, Worksheet } from "../worksheet/worksheet";
import { type Entered, matches } from "./compare";
import { accidentChance, CHANCE_LIMITS, doubtOf, independentGroups, rarityAt, spreadOf } from "./evidence";
import type { Continuations, Trail } from "./trail";
import { type MistakeTrial, trialRounds } from "./trials";

/** A trial that gives some of the wrong entries, and that no other entry contradicts. */
interface FittingTrial extends MistakeTrial {
  /** The keys of the wrong entries that it gives, and the number of those that it does not. */
  explained: string[];
  unexplained: number;
  /** Whether it agrees with every entry that it changes. If not, it was made in some entries only. */
  isThroughout: boolean;
  /** The chance that this one mistake would give those entries by accident. */
  fit: number;
}

/** A mistake that gives one particular wrong entry. */
export interface Finding extends Omit<FittingTrial, "unrounded" | "written"> {
  /** The chance that any of the mistakes tried would fit this well by accident. */
  chance: number;
  /** For comparing findings: the smaller, the better the explanation. */
  doubt: number;
}

/** The findings for one wrong entry, the best first. `later` are the student's entries in the later quantities. */
export type Diagnosis = (entered: Entered, later: readonly Entered[]) => Finding[];

/** What is known of the student's work, for testing trials against. */
interface KnownWork {
  worksheet: Worksheet;
  /** What the student's earlier work gives without any further mistake. */
  expected: Evaluation;
  wrong: Entered[];
  /** The wrong entries' indices, grouped so that each group is one piece of evidence. */
  groups: number[][];
  /** The entries, here and earlier, that are as expected. A mistake that would have changed them was not made. */
  asExpected: Entered[];
  /** Earlier entries that are wrong for no known reason. */
  wrongEarlier: Entered[];
  /** Whether anything that this quantity is computed from was typed. */
  hasTypedSources: boolean;
}

function knownWork(trail: Trail, wrong: Entered[], accepted: Entered[], expected: Evaluation): KnownWork {
  const { worksheet } = trail.solution;
  return {
    worksheet,
    expected,
    wrong,
    groups: independentGroups(worksheet, wrong, expected),
    asExpected: [...trail.earlier, ...accepted].filter((entered) => matches(worksheet, entered, expected)),
    wrongEarlier: trail.departures
      .filter(({ reason, rules }) => reason.code === "mistake" && !rules)
      .map(({ entered }) => entered),
    hasTypedSources: trail.earlier.some(({ id }) => worksheet.ancestors(wrong[0].id).has(id)),
  };
}

/** Two values that differ by less than this share differ by floating-point error only. */
const SAME_VALUE = 1e-9;

/** Whether the mistake changes this entry at all. A result that is not a number counts as changed. */
function changes(trial: MistakeTrial, entered: Entered, { expected }: KnownWork): boolean {
  const usual = expected.value(entered);
  return !(Math.abs(trial.unrounded.value(entered) - usual) <= SAME_VALUE * Math.abs(usual));
}

/** Whether the trial's value lies in the range where a wrong entry like this one could have fallen. */
function isNear(trial: MistakeTrial, entered: Entered, { worksheet, expected }: KnownWork): boolean {
  return Math.abs(trial.unrounded.value(entered) - entered.value) <= spreadOf(worksheet, entered, expected) / 2;
}

/** Step 2: the chance that the trial gives this entry by accident, or undefined if it does not give it. */
function fitTo(entered: Entered, trial: MistakeTrial, known: KnownWork): number | undefined {
  const { worksheet, expected } = known;
  if (!changes(trial, entered, known)) return undefined;
  // A likely mistake may also have been computed from rounded operands. A slip, or an unlikely mistake, must fit exactly.
  // A round's number is the mistake's rarity, plus one for a mistake made further back.
  const allowsRounding = trial.round <= RARITY.generated && !isSlip(trial.mistake.code);
  const fit = accidentChance(worksheet, entered, trial.unrounded, expected, allowsRounding);
  if (fit !== undefined) return fit;
  // Working from the entries as typed changes a result only slightly, so it is tried only where the value is near.
  if (!known.hasTypedSources || !isNear(trial, entered, known)) return undefined;
  return accidentChance(worksheet, entered, trial.written(), expected, false);
}

/** Step 3, for a mistake in an earlier step. `explained` are the wrong entries that it gives. */
function isImplausibleEarlier(trial: MistakeTrial, explained: Entered[], known: KnownWork): boolean {
  const { worksheet, wrong, wrongEarlier } = known;
  // It would spoil most of what is computed from it, so if it gives less than half, it met those by accident.
  if (2 * explained.length < wrong.length) return true;
  // It must also give every wrong entry that lies between its step and this one.
  return wrongEarlier.some(
    (earlier) =>
      worksheet.ancestors(earlier.id).has(trial.mistake.site) && !matches(worksheet, earlier, trial.unrounded),
  );
}

/** Steps 2 and 3 for one trial. */
function testTrial(trial: MistakeTrial, known: KnownWork): FittingTrial | undefined {
  const { worksheet, wrong } = known;
  const { mistake, quantitiesBack } = trial;
  const fits = wrong.map((entered) => fitTo(entered, trial, known));
  const explained = wrong.filter((_, index) => fits[index] !== undefined);
  if (explained.length === 0) return undefined;
  // A zero could have come from any of a matrix's zeros, so it is no evidence that entries were moved.
  if (movesEntries(mistake.code) && explained.every(({ value }) => value === 0)) return undefined;
  if (quantitiesBack > 0 && isImplausibleEarlier(trial, explained, known)) return undefined;

  // The mistake would change these two kinds of entries, and the student has something else there.
  const wrongOtherwise = wrong.filter((entered) => !explained.includes(entered) && changes(trial, entered, known));
  const rightDespiteMistake = known.asExpected.filter((entered) => !matches(worksheet, entered, trial.unrounded));
  const isContradicted = rightDespiteMistake.length > 0 || wrongOtherwise.length >= explained.length;
  // That is no contradiction if the mistake can be made in only some entries of the quantity being marked.
  const canBePartial =
    mistake.canBePartial && quantitiesBack === 0 && rightDespiteMistake.every(({ id }) => id === wrong[0].id);
  if (isContradicted && !canBePartial) return undefined;

  return {
    ...trial,
    explained: explained.map(entryKey),
    unexplained: wrong.length - explained.length,
    isThroughout: rightDespiteMistake.length + wrongOtherwise.length === 0,
    // Each group of entries counts once, with its closest fit, and the groups' chances multiply.
    fit: known.groups.reduce((product, group) => product * Math.min(...group.map((index) => fits[index] ?? 1)), 1),
  };
}

/** How many different values these trials put near the entry. The more there are, the likelier one fits by accident. */
function countNearValues(trials: MistakeTrial[], entered: Entered, known: KnownWork): number {
  const { tolerance } = digitsOf(known.worksheet, entered, known.expected);
  const values = trials
    .filter((trial) => changes(trial, entered, known) && isNear(trial, entered, known))
    .map((trial) => Math.round(trial.unrounded.value(entered) / tolerance));
  return Math.max(1, new Set(values).size);
}

/** Step 4. `nearValues` is from `countNearValues`. */
function findingOf(
  { unrounded, written, ...trial }: FittingTrial,
  nearValues: number,
  later: readonly Entered[],
  worksheet: Worksheet,
): Finding | undefined {
  const isEvident = trial.mistake.isEvident && trial.quantitiesBack === 0;
  const chance = Math.min(trial.fit * nearValues, isEvident ? CHANCE_LIMITS.toState : Infinity);
  if (chance > CHANCE_LIMITS.toAsk[trial.round]) return undefined;
  // Later entries would follow from the typed ones anyway, so they support only a mistake that was made throughout.
  const laterSupport = trial.isThroughout ? later.filter((other) => matches(worksheet, other, unrounded)).length : 0;
  return { ...trial, chance, doubt: doubtOf({ ...trial, laterSupport }) };
}

/** Step 5. Only mistakes up to one grade rarer can compete with a finding, and those are tried by the next round. */
function endsSearch({ mistake, quantitiesBack, chance, unexplained, isThroughout }: Finding, round: number): boolean {
  const isBeyondDoubt = chance <= CHANCE_LIMITS.toStop && (unexplained === 0 || isThroughout);
  return isBeyondDoubt && round > rarityAt(mistake, quantitiesBack);
}

/** `accepted` are the quantity's other entries: those that are right, or follow from earlier ones. */
export function diagnosis(
  trail: Trail,
  wrong: Entered[],
  accepted: Entered[],
  continuations: Continuations,
): Diagnosis {
  const known = knownWork(trail, wrong, accepted, continuations.unrounded.outcome());
  // All the wrong entries share the rounds, so each trial is tested once.
  const rounds = trialRounds(trail, wrong, continuations).map((trials) => ({
    trials,
    fitting: lazy(() => trials().flatMap((trial) => testTrial(trial, known) ?? [])),
  }));

  return (entered, later) => {
    const tried: MistakeTrial[] = [];
    const found: Finding[] = [];
    for (const [round, { trials, fitting }] of rounds.entries()) {
      tried.push(...trials());
      const giving = fitting().filter(({ explained }) => explained.includes(entryKey(entered)));
      const nearValues = giving.length > 0 ? countNearValues(tried, entered, known) : 1;
      found.push(...giving.flatMap((trial) => findingOf(trial, nearValues, later, known.worksheet) ?? []));
      if (found.some((finding) => endsSearch(finding, round))) break;
    }
    return found.sort((a, b) => a.doubt - b.doubt);
  };
}
