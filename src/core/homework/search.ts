import type { TypedAnswer } from "../marking/answer";
import { QUANTITIES_BY_EQUATION } from "../marking/equation-forms";
import { finalEntries } from "../marking/finals";
import { readEntries } from "../marking/mark";
import type { AllowedChoices } from "../marking/trail";
import type { Verdict } from "../marking/verdict";
import type { Solution } from "../methods/solve";
import { traitsOf } from "../worksheet/catalogue";
import { type Entry, entryKey } from "../worksheet/quantity";
import { type BlankInStep, type LinkedBlank, linkedBlanks } from "./dependencies";
import { nextQuestion } from "./questions";
import { possibleSources, type StateOf, uncheckedInputs } from "./step-inputs";
import { spoiltByCertainCause, suspectsFor } from "./suspects";

/** Where the search for a homework's mistake stands. */
export type SearchState =
  /** `likely` is where the mistake first shows if the marking has the right cause. */
  | { kind: "ask"; places: BlankInStep[]; likely?: BlankInStep }
  /** This entry is wrong, though all that goes into it from other steps is sound. */
  | { kind: "found"; place: BlankInStep }
  /** Nothing is left to ask, and the mistake may be in any step from that of `first` to that of `last`. */
  | { kind: "between"; first: BlankInStep; last: BlankInStep };

export interface HomeworkAnswers {
  /** What may be asked, in the order of the sheet. */
  blanks: BlankInStep[];
  answers: readonly [Entry, TypedAnswer][];
  allowed?: AllowedChoices;
  verdicts: ReadonlyMap<string, Verdict>;
  /** The keys of the entries that the student does not have, or asked to have revealed. */
  skipped: readonly string[];
}

/** It takes this many entries to tell a free choice, such as another σ₀², from a mistake. */
const ENTRIES_OF_A_CHOICE = 3;

export function isOff(verdict: Verdict | undefined): boolean {
  return verdict?.kind === "wrong" || (verdict?.kind === "follows" && verdict.reason.code === "mistake");
}

function statesOf({ verdicts, skipped }: HomeworkAnswers): StateOf {
  const isSkipped = new Set(skipped);
  return ({ key }) => {
    const verdict = verdicts.get(key);
    if (isOff(verdict)) return "off";
    if (isSkipped.has(key)) return "skipped";
    return verdict && verdict.kind !== "unreadable" ? "sound" : "unseen";
  };
}

/** The entries that a free choice changes together with this one: the other weights, or the rest of its equation. */
function changedWith({ worksheet }: Solution, wrong: LinkedBlank, linked: LinkedBlank[]): LinkedBlank[] {
  const isAlike = ({ id, row }: Entry): boolean =>
    QUANTITIES_BY_EQUATION.includes(wrong.id)
      ? QUANTITIES_BY_EQUATION.includes(id) && row === wrong.row
      : id === wrong.id && traitsOf(id).settlesScale === true;
  return linked.filter((blank) => blank !== wrong && isAlike(blank) && worksheet.value(blank) !== 0);
}

/** The entries that have to be seen before this one, if it is wrong, shows a mistake in its own step. */
function stillNeeded(solution: Solution, blank: LinkedBlank, linked: LinkedBlank[], stateOf: StateOf): LinkedBlank[] {
  const isUnseen = (other: LinkedBlank): boolean => stateOf(other) === "unseen";
  const others = changedWith(solution, blank, linked);
  const missing = Math.max(0, ENTRIES_OF_A_CHOICE - 1 - others.filter((other) => !isUnseen(other)).length);
  return [...uncheckedInputs(blank, stateOf).filter(isUnseen), ...others.filter(isUnseen).slice(0, missing)];
}

function plain({ id, row, column, step }: BlankInStep): BlankInStep {
  return { id, row, column, step };
}

/**
 * What to ask next, or where the mistake is. There is a search only while a result differs from ours and an entry is wrong.
 * 1. Take the wrong entries of the earliest step, and of those the one that needs the fewest further answers.
 * 2. If everything that goes into it from other steps was seen to be sound, the mistake is in its step.
 * 3. Otherwise ask on. A cause only shortens the question, however certain it is, since mistakes in two steps can give
 *    the same numbers: a term left out of N, say, and a weight that is far too small.
 * 4. If the student has none of the numbers that are needed, say between which steps the mistake lies.
 */
export function searchFrom(solution: Solution, given: HomeworkAnswers): SearchState | undefined {
  const { worksheet } = solution;
  const { blanks, verdicts } = given;
  const verdictOf = (place: Entry): Verdict | undefined => verdicts.get(entryKey(place));
  const allWrong = blanks.filter((blank) => verdictOf(blank)?.kind === "wrong");
  // A final answer that follows from the student's own numbers differs from ours too.
  const differs = (place: Entry): boolean => ["wrong", "follows"].includes(verdictOf(place)?.kind ?? "");
  // An exercise may end on a quantity that comes after the results, such as a test. The residuals are results too.
  const finals = finalEntries(solution).flat();
  const lastFinal = blanks.findLastIndex(({ id }) => finals.some((final) => final.id === id));
  const results = [...finals, ...blanks.filter(({ id }, index) => id === "v" || index > lastFinal)];
  if (allWrong.length === 0 || !results.some(differs)) return undefined;

  const earliest = allWrong.filter(({ step }) => step === allWrong[0].step);
  const ids = earliest.flatMap(({ id }) =>
    QUANTITIES_BY_EQUATION.includes(id) ? QUANTITIES_BY_EQUATION.filter(worksheet.has) : [id],
  );
  const linked = linkedBlanks(worksheet, blanks, ids);
  const stateOf = statesOf(given);
  const neededFor = (blank: LinkedBlank): LinkedBlank[] => stillNeeded(solution, blank, linked, stateOf);
  const [{ wrong, needed, sources }] = linked
    .filter((blank) => blank.step === earliest[0].step && verdictOf(blank)?.kind === "wrong")
    .map((blank) => ({
      wrong: blank,
      needed: neededFor(blank),
      sources: possibleSources(blank, stateOf),
    }))
    .toSorted((a, b) => a.needed.length - b.needed.length || a.sources.length - b.sources.length);

  if (needed.length === 0) {
    if (uncheckedInputs(wrong, stateOf).length === 0) return { kind: "found", place: plain(wrong) };
    const [first] = sources.toSorted((a, b) => a.step - b.step);
    return { kind: "between", first: plain(first), last: plain(wrong) };
  }
  const [entries] = readEntries(solution, given.answers);
  const byCause = spoiltByCertainCause(solution, linked, [wrong, verdictOf(wrong)], entries);
  const asked = nextQuestion(wrong, neededFor, suspectsFor(worksheet, wrong, stateOf, byCause), stateOf);
  const [likely] = byCause ?? [];
  const places = linked.filter((blank) => asked.includes(blank)).map(plain);
  return { kind: "ask", places, likely: likely && plain(likely) };
}
