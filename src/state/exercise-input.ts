import { unique } from "../core/lists";
import type { TypedAnswer } from "../core/marking/answer";
import type { WrittenDerivative } from "../core/marking/trail";
import type { Entry } from "../core/worksheet/quantity";
import { blanksOf, requiredBlanksOf } from "../sheet/blanks";
import { homeworkBlanks } from "../sheet/practice/homework";
import type { ExerciseStep } from "../sheet/practice/progress";
import { type Sheet, stepsFor } from "../sheet/sheet";
import type { ReviewInput } from "./review";
import type { SavedAnswer } from "./work";

export function exerciseSteps(sheet: Sheet): ExerciseStep[] {
  const { worksheet } = sheet.solution;
  return stepsFor(sheet).map((step) => ({
    number: step.number,
    isOptional: step.isOptional === true,
    blanks: blanksOf(worksheet, step),
    required: requiredBlanksOf(worksheet, step),
  }));
}

/** What the marker is given of an exercise. Its page and My work both use this, so that they count alike. */
export function markingInput(
  { solution, task, problem }: Pick<Sheet, "solution" | "task" | "problem">,
  steps: ExerciseStep[],
  answerAt: (place: Entry) => SavedAnswer | undefined,
  written?: WrittenDerivative[],
): Omit<ReviewInput, "skipped"> {
  const blanks = homeworkBlanks(solution.worksheet, steps);
  const answers = blanks.flatMap(({ id, row, column }): [Entry, TypedAnswer][] => {
    const place = { id, row, column };
    const saved = answerAt(place);
    // Later entries were computed from what the student had, and go on following from it.
    const { text = "", angles } = saved?.replaced ?? saved ?? {};
    return text.trim() ? [[place, { text, angles }]] : [];
  });
  const allowed = {
    otherForms: task.layout?.otherForms,
    prescribesVariance: problem.scaleBy !== undefined,
    asked: unique(blanks.map(({ id }) => id)),
    written,
  };
  return { solution, answers, allowed, blanks };
}
