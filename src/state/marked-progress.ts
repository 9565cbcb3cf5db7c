import type { WorkProgress } from "../core/learning/progress";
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
import { readTries, wasRevealed } from "./tries";
import { answerScope, formulaScope, formulasIn, readWork, type SavedAnswer } from "./work";

/** Marks the saved answers of one method and level against the data as they are now. */
export function markedProgress(solved: SolvedTask, key: string, isModelLevel: boolean): WorkProgress {
  const [work, tries] = [readWork(key), readTries(key)];
  const { method } = solved.solution.model;
  const student = isModelLevel ? studentModel(solved, formulasIn(work, method)) : undefined;
  const sheet = student ? modelSheet(student, PLAIN_NOTATION) : buildSheet(solved, PLAIN_NOTATION, "practice");
  const steps = exerciseSteps(sheet);
  const savedKey = (place: Entry): string => `${answerScope(method, isModelLevel)}/${entryKey(place)}`;
  const savedAt = (place: Entry): SavedAnswer | undefined =>
    currentAnswer(sheet.solution, place, work.answers[savedKey(place)]);
  const { answers, allowed } = markingInput(sheet, steps, savedAt, student?.written);
  const verdicts = mark(sheet.solution, answers, { allowed });
  const { right, settled, count, others, nextStep } = progressOf(steps, (place) =>
    standingOf(
      verdicts.get(entryKey(place)),
      savedAt(place)?.isRevealed === true,
      wasRevealed(tries, work, savedKey(place)),
    ),
  );
  const written = student && formulaProgress(student, sheet);
  const formulas = written && !written.isDone ? written.right : undefined;
  const revealedFormulas = [...(student?.verdicts.keys() ?? [])].filter((name) =>
    wasRevealed(tries, work, formulaScope(method) + name),
  ).length;
  const isComplete = settled === count && formulas === undefined;
  const isSolved = isComplete && right === count && revealedFormulas === 0;
  return {
    done: right,
    count,
    revealed: others.revealed + revealedFormulas,
    step: nextStep,
    formulas,
    isComplete,
    isSolved,
  };
}
