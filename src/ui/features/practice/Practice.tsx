import type { ReactNode } from "react";
import { PRACTICE } from "../../../text/practice/practice";
import { Say, useSay } from "../../shared/elements/Say";
import { entryName } from "../../shared/sheet/Cell";
import { PracticePartsContext } from "../../shared/sheet/contexts";
import type { ViewProps } from "../../shared/sheet/open-task";
import { Spread } from "../spread/Spread";
import { Blank } from "./Blank";
import { Feedback } from "./Feedback";
import { Help } from "./Help";
import { Homework } from "./Homework";
import { OwnConditions } from "./OwnConditions";
import { Progress } from "./Progress";
import { ExerciseContext, useExerciseState } from "./state";

const PARTS = { Blank, Feedback, OwnConditions };

export default function Practice({ openTask, sheet }: ViewProps): ReactNode {
  const exercise = useExerciseState({ openTask, sheet });
  const say = useSay();
  const { marked, active } = exercise;
  const { worksheet } = sheet.solution;
  const verdict = marked && worksheet.has(marked.id) ? exercise.saidOf(marked) : undefined;
  return (
    <ExerciseContext value={exercise}>
      <PracticePartsContext value={PARTS}>
        <Spread
          openTask={openTask}
          sheet={sheet}
          summary={<Progress openTask={openTask} sheet={sheet} />}
          beforeSteps={<Homework sheet={sheet} />}
          hint={<Say it={PRACTICE.intro} />}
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
