import { createContext, use, useEffect, useMemo, useRef } from "react";
import type { Skill } from "../../../core/learning/skills";
import type { Tries } from "../../../core/learning/tries";
import { type Entry, entryKey } from "../../../core/worksheet/quantity";
import { askedNumbers, markedNumbers, type PlacedBlank, revealedFormula } from "../../../sheet/practice/marked-blanks";
import { type ExerciseProgress, progressOf, standingOf, type StepStatus } from "../../../sheet/practice/progress";
import { startRecording, type TryRecorder, useTries, wasRevealed } from "../../../state/tries";
import { answerScope, formulaScope } from "../../../state/work";
import type { ViewProps } from "../../shared/sheet/open-task";
import type { Exercise } from "./state";

/** An exercise together with what happened at its blanks earlier. An assignment's page has none. */
export interface ExerciseHistory {
  tries: Tries;
  blanks: PlacedBlank[];
  /** An answer that was revealed stays so when it is typed over. */
  standingAt(place: Entry): StepStatus;
  progress: ExerciseProgress;
  /** The skill of each right formula that a hint had shown. */
  revealedFormulas: Skill[];
  /** Every required blank and formula is right or revealed. */
  isFinished: boolean;
  /** It is finished, and none of those is revealed. */
  isSolved: boolean;
  noteFormulaRevealed(key: string): void;
}

export const HistoryContext = createContext<ExerciseHistory | undefined>(undefined);

export function useExerciseHistory(): ExerciseHistory {
  return use(HistoryContext) as ExerciseHistory;
}

/** Records each verdict on what is typed on this page. */
export function useHistory(
  { openTask, sheet }: ViewProps,
  exercise: Exercise,
  formulas: PlacedBlank[],
): ExerciseHistory {
  const { work, workKey, solved, isOutOfDate } = openTask;
  const { worksheet, model } = sheet.solution;
  const { modelLevel, steps, answerAt, verdictAt } = exercise;
  const scope = answerScope(model.method, modelLevel !== undefined);
  const tries = useTries(workKey);
  const standingAt = (place: Entry): StepStatus =>
    standingOf(
      verdictAt(place),
      answerAt(place)?.isRevealed === true,
      wasRevealed(tries, work, `${scope}/${entryKey(place)}`),
    );
  const progress = progressOf(steps, standingAt);
  const isFinished = progress.settled === progress.count && (modelLevel ? modelLevel.isDone : progress.count > 0);
  const asked = useMemo(() => askedNumbers(worksheet, steps), [worksheet, steps]);
  const blanks = [...formulas, ...markedNumbers(worksheet, asked, { scope, isFinished, answerAt, verdictAt })];

  // When the data change, the answers on the page were typed for other numbers, so recording starts anew.
  const data = useMemo(() => JSON.stringify([solved?.problem, solved?.solution.iterationIndex]), [solved]);
  const recorder = useRef<TryRecorder>(undefined);
  useEffect(() => {
    recorder.current = startRecording(workKey);
    return recorder.current.stop;
  }, [workKey, data]);
  useEffect(() => {
    const unfinishedSkills = (["equations", "derivatives"] as const).filter(
      (skill) => modelLevel?.done[skill] === false,
    );
    if (!isOutOfDate)
      recorder.current?.record({ blanks, isFinished, unfinishedSkills: isFinished ? [] : unfinishedSkills });
  });

  const revealedFormulas = formulas
    .filter(({ key, outcome }) => outcome === "right" && wasRevealed(tries, work, key))
    .map(({ skills }) => skills[0]);
  return {
    tries,
    blanks,
    standingAt,
    progress,
    isFinished,
    revealedFormulas,
    isSolved: isFinished && progress.right === progress.count && revealedFormulas.length === 0,
    noteFormulaRevealed: (key) => recorder.current?.recordRevealed(revealedFormula(formulaScope(model.method), key)),
  };
}
