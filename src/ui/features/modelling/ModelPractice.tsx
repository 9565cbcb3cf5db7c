import { type ReactNode, useMemo } from "react";
import { markedFormulas } from "../../../sheet/practice/marked-blanks";
import { formulaProgress, formulasDone } from "../../../sheet/practice/model-level";
import { modelSheet } from "../../../sheet/practice/model-sheet";
import { formulaScope, savedFormulas } from "../../../state/work";
import type { ViewProps } from "../../shared/sheet/open-task";
import ExercisePage from "../practice/ExercisePage";
import type { ModelLevel } from "../practice/state";
import { FormulaBlanks } from "./FormulaBlanks";
import { ModellingContext, useModellingState } from "./state";

/** Practice at the level where the student writes the formulas. `sheet` is the usual exercise. */
export default function ModelPractice({ openTask, sheet }: ViewProps): ReactNode {
  const modelling = useModellingState({ openTask, sheet });
  const { student } = modelling;
  const theirs = useMemo(() => modelSheet(student, sheet.notation), [student, sheet.notation]);
  const level = useMemo(
    (): ModelLevel => ({
      FormulaBlanks,
      written: student.written,
      ...formulaProgress(student, theirs),
      done: formulasDone(student, theirs),
    }),
    [student, theirs],
  );
  const scope = formulaScope(sheet.solution.model.method);
  const formulas = markedFormulas({ ...modelling, scope, shortfalls: student.shortfalls });
  const carried = { ...openTask.carried, formulas: savedFormulas(openTask.work) };
  return (
    <ModellingContext value={modelling}>
      <ExercisePage openTask={{ ...openTask, carried }} sheet={theirs} modelLevel={level} formulas={formulas} />
    </ModellingContext>
  );
}
