import { lazy, type ReactNode, Suspense, useMemo } from "react";
import { givesEquations } from "../../../sheet/practice/levels";
import type { PlacedBlank } from "../../../sheet/practice/marked-blanks";
import { useIsOpen } from "../../../state/open-parts";
import { answerScope } from "../../../state/work";
import { MODELLING } from "../../../text/practice/modelling";
import { PRACTICE } from "../../../text/practice/practice";
import { TOOLS } from "../../../text/practice/tools";
import { Say, useSay } from "../../shared/elements/Say";
import { entryName } from "../../shared/sheet/Cell";
import { PracticePartsContext } from "../../shared/sheet/contexts";
import type { ViewProps } from "../../shared/sheet/open-task";
import { Spread } from "../spread/Spread";
import { Blank } from "./Blank";
import { Conditions } from "./Conditions";
import { ExerciseTools } from "./ExerciseTools";
import { Feedback } from "./Feedback";
import { FoldName } from "./FoldName";
import { Help } from "./Help";
import { PartProgress } from "./PartProgress";
import { Progress } from "./Progress";
import { ExerciseContext, type ModelLevel, useExerciseState } from "./state";
import { HistoryContext, useHistory } from "./useHistory";
import { useIsOneColumn } from "./useIsOneColumn";

const Recap = lazy(() => import("../learning/Recap"));
const Calculator = lazy(() => import("../calculator/Calculator"));

export default function ExercisePage({
  openTask,
  sheet,
  modelLevel,
  formulas = [],
}: ViewProps & { modelLevel?: ModelLevel; formulas?: PlacedBlank[] }): ReactNode {
  const exercise = useExerciseState({ openTask, sheet }, modelLevel);
  const history = useHistory({ openTask, sheet }, exercise, formulas);
  const say = useSay();
  const FormulaBlanks = modelLevel?.FormulaBlanks;
  const parts = useMemo(
    () => ({ Blank, Feedback, Conditions, FoldName, PartProgress, FormulaBlanks }),
    [FormulaBlanks],
  );
  const { marked, active } = exercise;
  const { worksheet } = sheet.solution;
  const isCalculatorOpen = useIsOpen("calculator");
  const scope = answerScope(sheet.solution.model.method, modelLevel !== undefined);
  const verdict = marked && exercise.isBlank(marked) ? exercise.saidOf(marked) : undefined;
  // On a phone the task states the data, so the form joins the tools and does not push the blanks down.
  const isOneColumn = useIsOneColumn();
  const start = !isOneColumn && <Say it={TOOLS.start} />;
  const after = (
    <>
      <Suspense>
        {history.isFinished && (
          <Recap worksheet={worksheet} blanks={history.blanks} tries={history.tries} isSolved={history.isSolved} />
        )}
      </Suspense>
      {openTask.after}
    </>
  );
  return (
    <ExerciseContext value={exercise}>
      <PracticePartsContext value={parts}>
        <HistoryContext value={history}>
          <Spread
            openTask={{ ...openTask, after, form: isOneColumn ? undefined : openTask.form }}
            sheet={sheet}
            summary={<Progress openTask={openTask} sheet={sheet} />}
            tools={<ExerciseTools openTask={openTask} sheet={sheet} form={isOneColumn && openTask.form} />}
            hint={modelLevel && !givesEquations(sheet) ? <Say it={MODELLING.intro} /> : start}
          />
        </HistoryContext>
      </PracticePartsContext>
      {active && <Help sheet={sheet} active={active} offersCalculator={!isCalculatorOpen} />}
      {isCalculatorOpen && (
        <Suspense>
          <Calculator
            key={openTask.workKey + scope}
            openTask={openTask}
            sheet={sheet}
            scope={scope}
            exercise={exercise}
          />
        </Suspense>
      )}
      <p className="spoken" role="status">
        {marked &&
          verdict &&
          say(PRACTICE.about, { entries: entryName(worksheet.quantity(marked.id), marked, say), verdict })}
      </p>
    </ExerciseContext>
  );
}
