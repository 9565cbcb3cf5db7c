import { type ReactNode, useMemo } from "react";
import { hasModelLevel } from "../../../sheet/practice/levels";
import { useRoute } from "../../../state/route";
import { phrase } from "../../../text/message";
import { sentences } from "../../../text/practice/describe";
import { LEVELS, MODELLING } from "../../../text/practice/modelling";
import { PRACTICE } from "../../../text/practice/practice";
import { Say, useSay } from "../../shared/elements/Say";
import { LevelChoice } from "../../shared/form/LevelChoice";
import { entryName } from "../../shared/sheet/Cell";
import { PracticePartsContext } from "../../shared/sheet/contexts";
import type { ViewProps } from "../../shared/sheet/open-task";
import { Spread } from "../spread/Spread";
import { Blank } from "./Blank";
import { Conditions } from "./Conditions";
import { Feedback } from "./Feedback";
import { Help } from "./Help";
import { Homework, HomeworkShortcut } from "./Homework";
import { Progress } from "./Progress";
import { ExerciseContext, type ModelLevel, useExerciseState } from "./state";

export default function ExercisePage({
  openTask,
  sheet,
  modelLevel,
}: ViewProps & { modelLevel?: ModelLevel }): ReactNode {
  const exercise = useExerciseState({ openTask, sheet }, modelLevel);
  const say = useSay();
  const isModelAsked = useRoute(({ params }) => params.level === "model");
  const FormulaBlanks = modelLevel?.FormulaBlanks;
  const parts = useMemo(() => ({ Blank, Feedback, Conditions, FormulaBlanks }), [FormulaBlanks]);
  const { marked, active } = exercise;
  const { worksheet } = sheet.solution;
  const verdict = marked && exercise.isBlank(marked) ? exercise.saidOf(marked) : undefined;
  const noLevels = isModelAsked && <p className="hint no-print">{say(LEVELS.none)}</p>;
  return (
    <ExerciseContext value={exercise}>
      <PracticePartsContext value={parts}>
        <Spread
          openTask={openTask}
          sheet={sheet}
          summary={<Progress openTask={openTask} sheet={sheet} />}
          choices={
            <>
              {hasModelLevel(sheet) ? <LevelChoice /> : noLevels}
              {!modelLevel && <HomeworkShortcut />}
            </>
          }
          beforeSteps={!modelLevel && <Homework sheet={sheet} />}
          hint={<Say it={sentences(modelLevel && phrase(MODELLING.intro), phrase(PRACTICE.intro))} />}
        />
      </PracticePartsContext>
      {active && <Help sheet={sheet} active={active} />}
      <p className="spoken" role="status">
        {marked &&
          verdict &&
          say(PRACTICE.about, { entries: entryName(worksheet.quantity(marked.id), marked, say), verdict })}
      </p>
    </ExerciseContext>
  );
}
