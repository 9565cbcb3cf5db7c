/**
 * Marks one exercise of a hand-in, from nothing but the assignment, the student number and the answers as typed.
 *
 * 1. Draw the student's numbers, and lay out the sheet that they filled in.
 * 2. Give each entry a verdict and look for its cause, as Practice does.
 * 3. Turn the verdicts of each part's entries into credits.
 *
 * The result is plain data, so that a worker can send it to the page.
 */
import type { Assignment } from "../../core/assignments/assignment";
import type { HandedExercise } from "../../core/assignments/hand-in";
import { studentProblem } from "../../core/assignments/student-problem";
import { byMethod } from "../../core/exercise/other-method";
import { groupBy, range } from "../../core/lists";
import type { Entered } from "../../core/marking/compare";
import { readEntries } from "../../core/marking/mark";
import { review } from "../../core/marking/review";
import type { Verdict } from "../../core/marking/verdict";
import { type Credit, creditsOf, type PartCredits } from "../../core/marks/credit";
import { fitOriginalPrecisions } from "../../core/marks/original-precisions";
import type { BlankValues, ExerciseValues } from "../../core/marks/other-numbers";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { equationRows, formulaKey, type TypedFormulas } from "../../core/modelling/keys";
import type { FormulaVerdict } from "../../core/modelling/verdict";
import { digitsOf } from "../../core/worksheet/digits";
import { type Entry, entryKey } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { type AnswerPart, answerSheet } from "../assignments/answer-sheet";
import type { MarkedFormulas } from "../assignments/asked-formulas";
import { exerciseTask } from "../exercise/task";
import { exerciseSteps, markingInput } from "../practice/exercise-input";
import { type SolvedTask, solveTask } from "../task";
import { formulaErrors, numberErrors, type StudentError } from "./student-errors";

export interface MarkedExercise {
  parts: PartCredits[];
  /** Of the numbers, by the entry's key. */
  verdicts: Map<string, Verdict>;
  errors: StudentError[];
  values: ExerciseValues;
}

function formulaCredit(verdict: FormulaVerdict | undefined, text: string | undefined): Credit {
  if (!verdict) return text?.trim() ? "wrong" : "empty";
  return verdict.kind === "follows" && !verdict.isOfWrongModel ? "right" : verdict.kind;
}

/** A sound set earns all its points. In any other set each right equation earns its share, but at least one is lost. */
function equationCredits({ isSound, verdicts }: MarkedFormulas, typed: TypedFormulas, needed: number): Credit[] {
  if (isSound) return ["right"];
  const written = equationRows(typed).map((row) => formulaKey("equation", row));
  const credits = range(Math.max(needed, written.length)).map((index) =>
    index < written.length ? formulaCredit(verdicts.get(written[index]), typed[written[index]]) : "empty",
  );
  return credits.some((credit) => credit !== "right") ? credits : ["wrong", ...credits.slice(1)];
}

function partCredits(
  { blanks, formulas, equationsNeeded }: AnswerPart,
  credits: Map<string, Credit>,
  typed: TypedFormulas,
  marked: MarkedFormulas | undefined,
): PartCredits {
  const isDerivative = (key: string): boolean => marked?.derivatives.some((asked) => asked.key === key) ?? false;
  return [
    ...(marked && equationsNeeded > 0 ? [equationCredits(marked, typed, equationsNeeded)] : []),
    ...[...groupBy(formulas, ({ key }) => isDerivative(key)).values()].map((group) =>
      group.map(({ key }) => formulaCredit(marked?.verdicts.get(key), typed[key])),
    ),
    ...[...groupBy(blanks, ({ id }) => id).values()].map((group) =>
      group.map((place) => credits.get(entryKey(place)) ?? "empty"),
    ),
  ];
}

function valuesOf(
  worksheet: Worksheet,
  blanks: Entry[],
  entries: Entered[],
  verdicts: Map<string, Verdict>,
): ExerciseValues {
  const typed = new Map(entries.map((entered) => [entryKey(entered), entered.value]));
  const valuesAt = (place: Entry): [string, BlankValues] => {
    const key = entryKey(place);
    const { value: truth, tolerance } = digitsOf(worksheet, place);
    const isMeasure = worksheet.quantity(place.id).role === "value";
    return [key, { truth, tolerance, typed: typed.get(key), verdict: verdicts.get(key)?.kind, isMeasure }];
  };
  return {
    blanks: new Map(blanks.filter(({ id }) => worksheet.quantity(id).role !== "count").map(valuesAt)),
    hasCertainCause: [...verdicts.values()].some((verdict) => verdict.kind === "wrong" && verdict.isCertain),
  };
}

/** The marking shows no statement and no figure, and laying those out would take a tenth of its time. */
function solveWithoutTexts(assignment: Assignment, index: number, studentNumber: string): SolvedTask {
  const { method } = assignment.exercises[index].problem;
  const problem = byMethod(studentProblem(assignment, index, studentNumber), method);
  const parts = problem.exercise?.parts?.map(({ asks, formulas }) => ({ text: "", asks, formulas }));
  return solveTask(exerciseTask({ ...problem, exercise: { parts } }));
}

export function markExercise(
  assignment: Assignment,
  index: number,
  studentNumber: string,
  handed: HandedExercise,
): MarkedExercise {
  const answered = answerSheet(solveWithoutTexts(assignment, index, studentNumber), handed.formulas, PLAIN_NOTATION);
  const { sheet, parts, formulas } = answered;
  const { solution } = sheet;
  const { worksheet } = solution;
  const answerAt = (place: Entry): HandedExercise["answers"][string] | undefined => handed.answers[entryKey(place)];
  const written = formulas?.derivatives.length || formulas?.written.length ? formulas.written : undefined;
  const { answers, allowed, blanks } = markingInput(sheet, exerciseSteps(sheet), answerAt, written);
  const verdicts = review(solution, answers, allowed);
  const [entries] = readEntries(solution, answers);
  const credits = creditsOf(
    { worksheet, entries, verdicts },
    parts.flatMap((part) => part.blanks),
    formulas?.derivatives.map(({ place }) => place),
  );
  const withoutCause = entries.filter((entered) => {
    const verdict = verdicts.get(entryKey(entered));
    return verdict?.kind === "wrong" && !verdict.isCertain;
  });
  const original = fitOriginalPrecisions(assignment.exercises[index].problem, worksheet, withoutCause).map(entryKey);
  return {
    parts: parts.map((part) => partCredits(part, credits, handed.formulas, formulas)),
    verdicts,
    errors: [
      ...formulaErrors(answered, handed.formulas),
      ...numberErrors(answered, blanks, handed.answers, verdicts, original),
    ],
    values: valuesOf(worksheet, blanks, entries, verdicts),
  };
}
