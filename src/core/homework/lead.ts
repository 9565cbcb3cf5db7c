import { finalEntries } from "../marking/finals";
import { review } from "../marking/review";
import type { Verdict } from "../marking/verdict";
import type { Solution } from "../methods/solve";
import { type Entry, entryKey } from "../worksheet/quantity";
import type { BlankInStep } from "./dependencies";
import { answersInOtherUnits, type InOtherUnit } from "./other-units";
import { type HomeworkAnswers, isOff, searchFrom, type SearchState } from "./search";

/** What the homework check tells the student. The answers `inOtherUnits` were taken as they were meant. */
export type Lead = SearchState & { inOtherUnits?: InOtherUnit[] };

/** Nobody would copy more residuals than this to check a homework whose results are right. */
const MOST_RESIDUALS = 12;

/** Right results say nothing about residuals that they are not computed from, so those are asked for next. */
function residualQuestion(solution: Solution, { blanks, verdicts, skipped }: HomeworkAnswers): Lead | undefined {
  const { worksheet } = solution;
  const finals = finalEntries(solution)
    .flat()
    .filter((final) => blanks.some((blank) => entryKey(blank) === entryKey(final)));
  const areRight =
    finals.every((final) => (verdicts.get(entryKey(final))?.kind ?? "right") === "right") &&
    finals.slice(-1).some((last) => verdicts.has(entryKey(last)));
  const useResiduals = finals.some(
    ({ id }) => worksheet.quantity(id).role === "value" && worksheet.ancestors(id).has("v"),
  );
  const residuals = blanks.filter(({ id }) => id === "v");
  if (!areRight || useResiduals || residuals.length > MOST_RESIDUALS) return undefined;
  const places = residuals.filter((place) => !verdicts.has(entryKey(place)) && !skipped.includes(entryKey(place)));
  return places.length > 0 ? { kind: "ask", places } : undefined;
}

/** The homework as it is marked when these answers are read with the unit that was meant. */
function readAsMeant(solution: Solution, given: HomeworkAnswers, chosen: InOtherUnit[]): HomeworkAnswers {
  if (chosen.length === 0) return given;
  const texts = new Map(chosen.map(({ place, meant }) => [entryKey(place), meant]));
  const answers = given.answers.map(([place, answer]): HomeworkAnswers["answers"][number] => [
    place,
    { ...answer, text: texts.get(entryKey(place)) ?? answer.text },
  ]);
  return { ...given, answers, verdicts: review(solution, answers, given.allowed) };
}

/** The verdicts as meant, except that an entry which was computed correctly from a number as typed counts as sound. */
function withoutUnitEffects(meant: HomeworkAnswers, typed: HomeworkAnswers): Map<string, Verdict> {
  const isEffect = (key: string): boolean =>
    meant.verdicts.get(key)?.kind === "wrong" && typed.verdicts.get(key)?.kind === "follows";
  return new Map(
    [...meant.verdicts].map(([key, verdict]) => {
      const source = isEffect(key) ? typed.verdicts.get(key) : verdict;
      const isSound = source?.kind === "follows" && (isEffect(key) || isEffect(entryKey(source.origin)));
      return [key, isSound ? { ...source, reason: { code: "otherForm" } } : verdict];
    }),
  );
}

/** A range of steps must also hold the numbers in other units that may have been used as typed. */
function widened(state: SearchState, doubtful: Entry[], blanks: BlankInStep[]): SearchState {
  if (state.kind !== "between") return state;
  const keys = doubtful.map(entryKey);
  const earlier = blanks.find((blank) => blank.step < state.first.step && keys.includes(entryKey(blank)));
  return { ...state, first: earlier ?? state.first };
}

/**
 * What to ask next, or where the mistake is.
 * 1. Take each answer that is right in another unit as it was meant, and search for any other mistake.
 * 2. If there is none and an answer is still off, the work went on with such a number as typed. That is the mistake.
 * 3. If the results are right, ask for the residuals.
 */
export function homeworkLead(solution: Solution, given: HomeworkAnswers): Lead | undefined {
  const inOtherUnits = answersInOtherUnits(solution, given.answers, given.verdicts);
  if (inOtherUnits.length === 0) return searchFrom(solution, given) ?? residualQuestion(solution, given);

  const unused = inOtherUnits.filter(({ isUnused }) => isUnused);
  const doubtful = inOtherUnits.filter(({ isUnused }) => !isUnused).map(({ place }) => place);
  const meant = readAsMeant(solution, given, inOtherUnits);
  const typed = doubtful.length > 0 ? readAsMeant(solution, given, unused) : meant;
  const other = searchFrom(solution, { ...meant, verdicts: withoutUnitEffects(meant, typed) });
  if (other) return { ...widened(other, doubtful, given.blanks), inOtherUnits };

  const isStillOff = finalEntries(solution)
    .flat()
    .some((final) => isOff(meant.verdicts.get(entryKey(final))));
  const ofUnit = isStillOff ? searchFrom(solution, typed) : undefined;
  return ofUnit && { ...ofUnit, inOtherUnits: unused };
}
