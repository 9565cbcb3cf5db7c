import { useMemo, useState } from "react";
import type { FeedbackLevel } from "../../../core/assignments/assignment";
import type { TypedFormulas } from "../../../core/modelling/keys";
import { type AnswerSheet, answerSheet } from "../../../sheet/assignments/answer-sheet";
import { toldFormulaVerdict, toldVerdict } from "../../../sheet/assignments/told";
import type { SolvedTask } from "../../../sheet/task";
import { useNotation } from "../../../state/settings";
import { formulasIn, type SavedWork, setFormulas } from "../../../state/work";
import { phrase } from "../../../text/message";
import { describeVerdict } from "../../../text/practice/describe";
import { VERDICTS } from "../../../text/practice/verdicts";
import { FormulaBlanks } from "../modelling/FormulaBlanks";
import type { Modelling } from "../modelling/state";
import { type Exercise, type ModelLevel, useExerciseState } from "../practice/state";

export interface AnswersSource {
  solved: SolvedTask;
  work: SavedWork;
  /** Where typing is saved. Without it the answers can only be read. */
  workKey?: string;
  feedback: FeedbackLevel;
  hints: boolean;
}

/** The state of one exercise's blanks, with only as much of each verdict as the student may be told. */
export interface ToldAnswers {
  answers: AnswerSheet;
  exercise: Exercise;
  modelling?: Modelling;
}

/** Of a formula's three hints, the second shows its form and the third the formula itself. */
const FORMULA_HINTS = 1;

function withFeedback(exercise: Exercise, { sheet }: AnswerSheet, feedback: FeedbackLevel): Exercise {
  if (feedback === "full") return exercise;
  const verdictAt: Exercise["verdictAt"] = (place) => toldVerdict(exercise.verdictAt(place), feedback);
  const saidOf: Exercise["saidOf"] = (place) => {
    const verdict = verdictAt(place);
    if (verdict?.kind === "wrong") return phrase(VERDICTS.wrong);
    return verdict && describeVerdict(verdict, place.id, sheet.solution.worksheet);
  };
  return { ...exercise, verdictAt, saidOf, lead: undefined };
}

export function useAnswers({ solved, work, workKey, feedback, hints }: AnswersSource): ToldAnswers {
  const notation = useNotation();
  const { method } = solved.problem;
  const typed = formulasIn(work, method);
  // The formulas are marked as they were before typing began, so that the sheet is not built anew with each letter.
  const [typing, setTyping] = useState<{ key: string; before: string }>();
  const settled = typing?.before ?? JSON.stringify(typed);
  const answers = useMemo(
    () => answerSheet(solved, JSON.parse(settled) as TypedFormulas, notation),
    [solved, settled, notation],
  );
  const { sheet, formulas } = answers;
  // Only `written` is read here: an assignment shows no progress of the formulas.
  const level = useMemo(
    (): ModelLevel => ({
      FormulaBlanks,
      written: formulas?.written ?? [],
      right: 0,
      isDone: false,
      done: { equations: false, derivatives: false },
    }),
    [formulas],
  );
  const state = useExerciseState({ openTask: { work, workKey: workKey ?? "" }, sheet }, level);
  const exercise = workKey ? state : { ...state, type: () => undefined, commit: () => undefined };
  const save = (key: string, text: string): void => void (workKey && setFormulas(workKey, method, { [key]: text }));
  const modelling: Modelling | undefined = formulas && {
    student: formulas,
    typed,
    verdictOf: (key) => (typing?.key === key ? undefined : toldFormulaVerdict(formulas.verdicts.get(key), feedback)),
    whenWrong: feedback === "full" ? undefined : phrase(VERDICTS.wrong),
    mostHints: hints ? FORMULA_HINTS : 0,
    type: (key, text) => {
      setTyping({ key, before: settled });
      save(key, text);
    },
    settle: save,
    commit: () => setTyping(undefined),
  };
  return { answers, exercise: withFeedback(exercise, answers, feedback), modelling };
}
