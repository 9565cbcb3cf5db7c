import type { Notation } from "../../core/measure/print";
import { withoutAnswers } from "../drawing/figure";
import { exerciseSheet } from "../practice/model-sheet";
import type { SolvedTask } from "../task";
import { type AnswerSheet, answerSheet } from "./answer-sheet";

/** One task on a task sheet. A course example has no parts, and its blanks are those of its steps. */
export interface PaperTask extends Pick<AnswerSheet, "sheet" | "parts" | "formulas"> {
  solved: SolvedTask;
}

export function paperTask(solved: SolvedTask, notation: Notation, level?: string): PaperTask {
  if (solved.task.exercise?.(notation).parts.length) return { ...answerSheet(solved, {}, notation), solved };
  const sheet = exerciseSheet(solved, notation, level);
  return { sheet: { ...sheet, figure: sheet.figure && withoutAnswers(sheet.figure) }, parts: [], solved };
}
