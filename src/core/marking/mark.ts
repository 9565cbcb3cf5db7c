/**
 * Marks a student's entries, one quantity at a time in the order of the computation. For each quantity:
 *
 * 1. First look: accept each entry that is right, follows from the student's earlier entries, or is only rounded.
 * 2. If entries are left, look for a valid alternative that gives them, such as another σ₀² or an equation written the
 *    other way round. If there is one, add it to the trail and take the first look again.
 * 3. Second look: judge the entries that are still left. Most are wrong, with a cause where one is found.
 * 4. Add the entries, and what was found in them, to the trail from which the next quantity is marked.
 *
 * A departure is an entry where the student's work starts to differ from ours, validly or not. `allowed` holds what the
 * task leaves to the student's choice.
 */
import { attempt } from "../fault";
import { groupBy } from "../lists";
import type { Solution } from "../methods/solve";
import { lazy } from "../remember";
import { traitsOf } from "../worksheet/catalogue";
import { type Entry, entryKey } from "../worksheet/quantity";
import { readAnswer, type TypedAnswer } from "./answer";
import { chooseAlternative } from "./choose-alternative";
import type { Entered } from "./compare";
import type { diagnosis } from "./diagnosis";
import { typedResolution } from "./finals";
import { MOST_FOLLOWED } from "./follow";
import {
  COMPARISON_ONLY,
  type EarlierWork,
  FIRST_LOOK,
  firstJudgement,
  type Judge,
  type JudgeContext,
  type Judgement,
  SECOND_LOOK,
  wrongWithoutCause,
} from "./judges";
import { type AllowedChoices, continuationsOf, type Trail } from "./trail";
import { isUnadjusted } from "./unadjusted";
import type { Verdict } from "./verdict";
import { writtenDepartures } from "./written-formulas";

export interface MarkingOptions {
  allowed?: AllowedChoices;
  /** Finds causes. It takes far longer than the rest, so the page first marks without it. */
  search?: typeof diagnosis;
}

interface FirstLook {
  /** For each entry; undefined where no judge accepted it. */
  judgements: (Judgement | undefined)[];
  context: JudgeContext;
}

function firstLook(
  judges: Judge<EarlierWork>[],
  work: EarlierWork,
  entries: Entered[],
  search?: MarkingOptions["search"],
): FirstLook {
  const { trail, continuations } = work;
  const judgements = entries.map((entered) => firstJudgement(judges, entered, work));
  const wrong = entries.filter((_, index) => !judgements[index]);
  const accepted = entries.filter((_, index) => judgements[index]);
  const searched = lazy(() => search?.(trail, wrong, accepted, continuations));
  const diagnose: JudgeContext["diagnose"] = (entered) => searched()?.(entered, trail.later) ?? [];
  return { judgements, context: { ...work, wrong, accepted, diagnose } };
}

/** The judgements of one quantity's entries, and the trail with any valid alternative that they show. */
type Judged = [Judgement[], Trail];

/** Steps 1 to 3. */
function judgeQuantity(before: Trail, entries: Entered[], search: MarkingOptions["search"]): Judged {
  const lookFrom = (trail: Trail): FirstLook =>
    firstLook(FIRST_LOOK, { trail, continuations: continuationsOf(trail, entries[0].id) }, entries, search);
  const usual = lookFrom(before);
  const alternative = usual.context.wrong.length > 0 ? chooseAlternative(entries, usual.context) : undefined;
  const { judgements, context } = alternative
    ? lookFrom({ ...before, departures: [...before.departures, alternative] })
    : usual;
  const all = entries.map(
    (entered, index) =>
      judgements[index] ?? firstJudgement(SECOND_LOOK, entered, context) ?? wrongWithoutCause(entered, context),
  );
  return [all, context.trail];
}

/** In a large problem, entries are only compared with the solution. */
function compareQuantity(trail: Trail, entries: Entered[]): Judged {
  const continuations = continuationsOf({ ...trail, earlier: [], departures: [] }, entries[0].id);
  const { judgements, context } = firstLook(COMPARISON_ONLY, { trail, continuations }, entries);
  return [entries.map((entered, index) => judgements[index] ?? wrongWithoutCause(entered, context)), trail];
}

/** Step 4. */
function extended(trail: Trail, entries: Entered[], judgements: Judgement[]): Trail {
  return {
    ...trail,
    earlier: [...trail.earlier, ...entries],
    notRight: [...trail.notRight, ...entries.filter((_, index) => judgements[index].verdict.kind !== "right")],
    departures: [...trail.departures, ...judgements.flatMap(({ departure }) => departure ?? [])],
  };
}

/** The entries by quantity, in the order of the computation. Rows that build on one another are taken one at a time. */
function inOrder({ worksheet }: Solution, entries: Entered[]): Entered[][] {
  const byQuantity = groupBy(entries, ({ id }) => id);
  return worksheet.quantities.flatMap(({ id }) => {
    const group = byQuantity.get(id)?.sort((a, b) => a.row - b.row || a.column - b.column);
    if (!group) return [];
    return traitsOf(id).buildsOnItself ? group.map((entered) => [entered]) : [group];
  });
}

/** The answers that can be read, as numbers, and the verdicts of those that cannot. */
export function readEntries(
  solution: Solution,
  answers: readonly [Entry, TypedAnswer][],
  { required }: AllowedChoices = {},
): [Entered[], Map<string, Verdict>] {
  const unreadable = new Map<string, Verdict>();
  const readable = answers.flatMap(([place, answer]): Entered[] => {
    const read = attempt(() => readAnswer(solution.worksheet, place, answer));
    if (!read.ok) unreadable.set(entryKey(place), { kind: "unreadable", fault: read.faults[0] });
    if (!read.ok) return [];
    const typed = { ...place, ...read.value };
    return [
      {
        ...typed,
        resolution: typedResolution(solution, typed, required),
        isUnadjusted: isUnadjusted(solution.worksheet, typed),
      },
    ];
  });
  return [readable, unreadable];
}

/** Marks each answer against the solution and against the student's own earlier entries. */
export function mark(
  solution: Solution,
  answers: readonly [Entry, TypedAnswer][],
  { allowed = {}, search }: MarkingOptions = {},
): Map<string, Verdict> {
  const [readable, verdicts] = readEntries(solution, answers, allowed);
  const groups = inOrder(solution, readable);
  const departures = writtenDepartures(solution, allowed.written ?? [], groups.flat());
  const isFollowed = solution.model.observations.length <= MOST_FOLLOWED;
  let trail: Trail = { solution, allowed, earlier: [], notRight: [], departures, later: [] };
  for (const [index, entries] of groups.entries()) {
    const before = { ...trail, later: groups.slice(index + 1).flat() };
    const [judgements, after] = isFollowed ? judgeQuantity(before, entries, search) : compareQuantity(before, entries);
    entries.forEach((entered, k) => verdicts.set(entryKey(entered), judgements[k].verdict));
    trail = extended(after, entries, judgements);
  }
  return verdicts;
}
