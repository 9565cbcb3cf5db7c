import type { Solution } from "../methods/solve";
import { type Entry, entryKey } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import type { TypedAnswer } from "./answer";
import type { Entered } from "./compare";
import { type Diagnosis, diagnosis } from "./diagnosis";
import { finalEntries } from "./finals";
import { type Lead, leadFrom } from "./homework";
import { mark, readEntries } from "./mark";
import type { BlankInStep } from "./suspects";
import type { AllowedChoices } from "./trail";
import type { Verdict } from "./verdict";

/** Each holds thousands of trials, and few quantities are wrong at once. */
const MOST_REMEMBERED = 8;

const remembered = new WeakMap<Worksheet, Map<string, Diagnosis>>();

/** Typing further down the sheet leaves an earlier quantity's search as it was. */
const rememberedDiagnosis: typeof diagnosis = (trail, wrong, sound, continuations) => {
  const { worksheet } = trail.solution;
  const written = (entries: readonly Entered[]): unknown[] =>
    entries.map((entered) => [entryKey(entered), entered.value, entered.lastDigit()]);
  const reasons = trail.departures.map(({ reason, rules }) => [reason, [...(rules?.keys() ?? [])]]);
  const key = JSON.stringify([written(trail.earlier), written(wrong), written(sound), reasons, trail.allowed]);
  const known = remembered.get(worksheet) ?? new Map<string, Diagnosis>();
  const found = known.get(key) ?? diagnosis(trail, wrong, sound, continuations);
  known.delete(key);
  remembered.set(worksheet, new Map([...known, [key, found] as const].slice(-MOST_REMEMBERED)));
  return found;
};

/** The full marking, with causes. */
export function review(
  solution: Solution,
  answers: readonly [Entry, TypedAnswer][],
  allowed?: AllowedChoices,
): Map<string, Verdict> {
  return mark(solution, answers, { allowed, search: rememberedDiagnosis });
}

/** Where to look next, once a final answer is off and no single cause is certain. */
export function homeworkLead(
  solution: Solution,
  answers: readonly [Entry, TypedAnswer][],
  verdicts: ReadonlyMap<string, Verdict>,
  blanks: BlankInStep[],
): Lead | undefined {
  const finals = finalEntries(solution)
    .flat()
    .map((place) => verdicts.get(entryKey(place)));
  // One that follows from the student's own entries is off if any of those is.
  const isOpen = (verdict: Verdict | undefined): boolean =>
    verdict?.kind === "wrong" ? !verdict.isCertain : verdict?.kind === "follows";
  return finals.some(isOpen) ? leadFrom(solution, blanks, readEntries(solution, answers)[0], verdicts) : undefined;
}
