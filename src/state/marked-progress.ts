import { mark } from "../core/marking/mark";
import { PLAIN_NOTATION } from "../core/measure/print";
import { type Entry, entryKey } from "../core/worksheet/quantity";
import { buildSheet } from "../sheet/outlines/build";
import { exerciseSteps, markingInput } from "../sheet/practice/exercise-input";
import { formulaProgress, studentModel } from "../sheet/practice/model-level";
import { modelSheet } from "../sheet/practice/model-sheet";
import { progressOf, standingOf } from "../sheet/practice/progress";
import { currentAnswer } from "../sheet/practice/reveal";
import type { SolvedTask } from "../sheet/task";
import { answerScope, formulasIn, type SavedAnswer, type SavedWork } from "./work";

/** How far an exercise is. */
export interface Progress {
  /** The required blanks that are settled, and all of them. */
  done: number;
  count: number;
  isComplete: boolean;
  /** The first step with a blank that is still open or wrong. */
  step?: number;
  /** Where the student writes the model: how many formulas are right, while some are still missing. */
  formulas?: number;
}

/** Marks the saved answers of one method and level against the data as they are now. */
export function markedProgress(solved: SolvedTask, work: SavedWork, isModelLevel: boolean): Progress {
  const { method } = solved.solution.model;
  const student = isModelLevel ? studentModel(solved, formulasIn(work, method)) : undefined;
  const sheet = student ? modelSheet(student, PLAIN_NOTATION) : buildSheet(solved, PLAIN_NOTATION, "practice");
  const steps = exerciseSteps(sheet);
  const savedAt = (place: Entry): SavedAnswer | undefined =>
    currentAnswer(sheet.solution, place, work.answers[`${answerScope(method, isModelLevel)}/${entryKey(place)}`]);
  const { answers, allowed } = markingInput(sheet, steps, savedAt, student?.written);
  const verdicts = mark(sheet.solution, answers, { allowed });
  const { settled, count, nextStep } = progressOf(steps, (place) =>
    standingOf(verdicts.get(entryKey(place)), savedAt(place)?.isRevealed === true),
  );
  const written = student && formulaProgress(student, sheet);
  const formulas = written && !written.isDone ? written.right : undefined;
  return { done: settled, count, step: nextStep, formulas, isComplete: settled === count && formulas === undefined };
}
