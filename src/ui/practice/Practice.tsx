import type { ReactNode } from "react";
import { PRACTICE } from "../../text/practice";
import { Say, useSay } from "../Say";
import { entryName } from "../sheet/Cell";
import { PracticePartsContext } from "../sheet/scene";
import { Spread } from "../workbook/Spread";
import type { ViewProps } from "../workbook/subject";
import { Blank, Feedback, verdictPhrase } from "./Blank";
import { Help } from "./Help";
import { OwnConditions } from "./OwnConditions";
import { Progress } from "./Progress";
import { ExerciseContext, useExerciseState } from "./state";

const PARTS = { Blank, Feedback, OwnConditions };

export default function Practice({ subject, scene }: ViewProps): ReactNode {
  const exercise = useExerciseState({ subject, scene });
  const say = useSay();
  const { marked, active } = exercise;
  const { worksheet } = scene.study.solution;
  const verdict = marked && worksheet.has(marked.id) ? verdictPhrase(scene, exercise, marked) : undefined;
  return (
    <ExerciseContext value={exercise}>
      <PracticePartsContext value={PARTS}>
        <Spread
          subject={subject}
          scene={scene}
          summary={<Progress subject={subject} />}
          hint={<Say it={PRACTICE.intro} />}
        />
      </PracticePartsContext>
      {active && <Help scene={scene} active={active} />}
      <p className="spoken" role="status">
        {marked &&
          verdict &&
          say(PRACTICE.about, { entries: entryName(worksheet.quantity(marked.id), marked, say), verdict })}
      </p>
    </ExerciseContext>
  );
}
