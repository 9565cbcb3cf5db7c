import type { BlankInStep } from "../../core/homework/dependencies";
import { unique } from "../../core/lists";
import type { TypedAnswer } from "../../core/marking/answer";
import type { AllowedChoices, WrittenFormula } from "../../core/marking/trail";
import type { Solution } from "../../core/methods/solve";
import type { Entry } from "../../core/worksheet/quantity";
import { blanksOf, requiredBlanksOf } from "../blanks";
import { type Sheet, stepsFor } from "../sheet";
import { homeworkBlanks } from "./homework";
import type { ExerciseStep } from "./progress";

export interface MarkingInput {
  solution: Solution;
  answers: [Entry, TypedAnswer][];
  allowed: AllowedChoices;
  blanks: BlankInStep[];
}

export function exerciseSteps(sheet: Sheet): ExerciseStep[] {
  const { worksheet } = sheet.solution;
  return stepsFor(sheet).map((step) => ({
    number: step.number,
    isOptional: step.isOptional === true,
    blanks: blanksOf(worksheet, step),
    required: requiredBlanksOf(worksheet, step),
  }));
}

/** What the marker is given of an exercise. Its page, My work and the marking of hand-ins all use this, so that they count alike. */
export function markingInput(
  { solution, task, problem, parts }: Pick<Sheet, "solution" | "task" | "problem" | "parts">,
  steps: ExerciseStep[],
  answerAt: (place: Entry) => (TypedAnswer & { replaced?: TypedAnswer }) | undefined,
  written?: WrittenFormula[],
): MarkingInput {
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
    required: parts?.length ? parts.flatMap(({ asks }) => asks) : undefined,
    written,
  };
  return { solution, answers, allowed, blanks };
}
