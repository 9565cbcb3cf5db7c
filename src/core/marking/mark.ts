import { attempt } from "../fault";
import { groupBy } from "../lists";
import type { Solution } from "../methods/solve";
import { RARITY } from "../mistakes/mistake";
import { lazy } from "../remember";
import { traitsOf } from "../worksheet/catalogue";
import { type Entry, entryKey } from "../worksheet/quantity";
import { type Alternative, supportFor, unusualReference, usualWay } from "./alternatives";
import { readAnswer, type TypedAnswer } from "./answer";
import type { Entered } from "./compare";
import type { diagnosis } from "./diagnosis";
import { otherEquations } from "./equation-forms";
import { answerResolution } from "./finals";
import {
  FIRST_LOOK,
  firstJudgement,
  type JudgeContext,
  type Judgement,
  right,
  SECOND_LOOK,
  tooCoarse,
  unexplained,
} from "./judges";
import { type AllowedChoices, continuationsOf, type Trail } from "./trail";
import type { Verdict } from "./verdict";
import { departureAt } from "./written-derivatives";

/** Beyond this many observations, redoing the work from the student's numbers would hold up typing. */
const MOST_FOLLOWED = 60;

export interface MarkingOptions {
  allowed?: AllowedChoices;
  /** Finds causes. It takes far longer than the rest, so the page first marks without it. */
  search?: typeof diagnosis;
}

interface Marked {
  trail: Trail;
  judgements: Judgement[];
  context: JudgeContext;
}

function judged(trail: Trail, entries: Entered[], search: MarkingOptions["search"]): Marked {
  const isFollowed = trail.solution.model.observations.length <= MOST_FOLLOWED;
  const continuations = continuationsOf(isFollowed ? trail : { ...trail, earlier: [], departures: [] }, entries[0].id);
  const first = entries.map((entered) =>
    firstJudgement(isFollowed ? FIRST_LOOK : [right, tooCoarse], entered, { trail, continuations }),
  );
  const wrong = entries.filter((_, index) => !first[index]);
  const sound = entries.filter((_, index) => first[index]);
  const diagnose = lazy(() => (isFollowed && search ? search(trail, wrong, sound, continuations) : () => []));
  const context: JudgeContext = {
    trail,
    continuations,
    wrong,
    sound,
    diagnose: (entered) => diagnose()(entered, trail.later),
  };
  const judgements = entries.map(
    (entered, index) =>
      first[index] ?? firstJudgement(isFollowed ? SECOND_LOOK : [], entered, context) ?? unexplained(entered, context),
  );
  return { trail, judgements, context };
}

/** Whether a mistake gives the same entries as a way that is still open, and more of the later ones. */
function isOutweighed(
  trail: Trail,
  entries: Entered[],
  first: Entered,
  { way, rules }: Alternative,
  search: MarkingOptions["search"],
): boolean {
  if (way.code !== "scaledEquation" || !way.isOpen) return false;
  const support = supportFor(trail, trail.later, rules);
  if (support === trail.later.length) return false;
  return judged(trail, entries, search)
    .context.diagnose(first)
    .some(({ isThroughout, mistake }) => isThroughout && supportFor(trail, trail.later, mistake.overrides) > support);
}

/** A sound way of working that would account for entries which are otherwise wrong. */
function soundWay(
  trail: Trail,
  entries: Entered[],
  search: MarkingOptions["search"],
): [Entered, Alternative] | undefined {
  if (trail.solution.model.observations.length > MOST_FOLLOWED) return undefined;
  const continuations = continuationsOf(trail, entries[0].id);
  const first = entries.find((entered) => !firstJudgement(FIRST_LOOK, entered, { trail, continuations }));
  if (!first) return undefined;
  const usual = usualWay(trail, entries) ?? otherEquations(trail, entries);
  if (usual) return isOutweighed(trail, entries, first, usual, search) ? undefined : [first, usual];
  const unusual = unusualReference(trail, entries);
  if (!unusual) return undefined;
  // Weights in the right proportions are sound, unless a familiar mistake in computing them gives every one.
  const { wrong, diagnose } = judged(trail, entries, search).context;
  const isMistake = diagnose(first).some(
    ({ isThroughout, explained, mistake }) =>
      isThroughout &&
      explained.length === wrong.length &&
      mistake.rarity === RARITY.familiar &&
      mistake.site !== "sigma0Sq",
  );
  return isMistake ? undefined : [first, unusual];
}

/** Marks one quantity's entries, and gives the trail that the next quantity is marked from. */
function markQuantity(before: Trail, entries: Entered[], search: MarkingOptions["search"]): [Trail, Verdict[]] {
  const found = soundWay(before, entries, search);
  const taken = found ? [{ entered: found[0], reason: found[1].way, rules: found[1].rules }] : [];
  const { trail, judgements } = judged({ ...before, departures: [...before.departures, ...taken] }, entries, search);
  const after: Trail = {
    ...trail,
    earlier: [...trail.earlier, ...entries],
    notRight: [...trail.notRight, ...entries.filter((_, index) => judgements[index].verdict.kind !== "right")],
    departures: [...trail.departures, ...judgements.flatMap(({ departure }) => departure ?? [])],
  };
  return [after, judgements.map(({ verdict }) => verdict)];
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

export function readEntries(
  solution: Solution,
  answers: readonly [Entry, TypedAnswer][],
): [Entered[], Map<string, Verdict>] {
  const unreadable = new Map<string, Verdict>();
  const readable = answers.flatMap(([place, answer]): Entered[] => {
    const read = attempt(() => readAnswer(solution.worksheet, place, answer));
    if (!read.ok) unreadable.set(entryKey(place), { kind: "unreadable", fault: read.faults[0] });
    return read.ok ? [{ ...place, ...read.value, resolution: answerResolution(solution, place) }] : [];
  });
  return [readable, unreadable];
}

/** Marks each answer against the solution and against the student's own earlier entries. */
export function mark(
  solution: Solution,
  answers: readonly [Entry, TypedAnswer][],
  { allowed = {}, search }: MarkingOptions = {},
): Map<string, Verdict> {
  const [readable, verdicts] = readEntries(solution, answers);
  const groups = inOrder(solution, readable);
  const departures = (allowed.written ?? []).map((derivative) => departureAt(solution, derivative));
  let trail: Trail = { solution, allowed, earlier: [], notRight: [], departures, later: [] };
  for (const [index, entries] of groups.entries()) {
    const [after, found] = markQuantity({ ...trail, later: groups.slice(index + 1).flat() }, entries, search);
    entries.forEach((entered, k) => verdicts.set(entryKey(entered), found[k]));
    trail = after;
  }
  return verdicts;
}
