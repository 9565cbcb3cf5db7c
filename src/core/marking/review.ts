import type { Solution } from "../methods/solve";
import { type Entry, entryKey } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import type { TypedAnswer } from "./answer";
import type { Entered } from "./compare";
import { type Diagnosis, diagnosis } from "./diagnosis";
import { mark } from "./mark";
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
