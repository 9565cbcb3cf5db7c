import { lazy, type ReactNode, Suspense, useEffect, useMemo } from "react";
import { buildSheet } from "../../../sheet/outlines/build";
import { isAtModelLevel } from "../../../sheet/practice/levels";
import type { Sheet } from "../../../sheet/sheet";
import { useIsOpen } from "../../../state/open-parts";
import { useRoute } from "../../../state/route";
import { useNotation } from "../../../state/settings";
import { noteSolutionSeen } from "../../../state/solution-seen";
import { historyOfWork } from "../../../state/work-key";
import { FORM } from "../../../text/page";
import { ControlView } from "../../features/controls/Controls";
import { useTrail } from "../../features/explain/focus";
import { Answer } from "../../features/spread/Answer";
import { usePin } from "../../features/spread/pin";
import { Spread } from "../../features/spread/Spread";
import { Say } from "../../shared/elements/Say";
import { useUndoKeys } from "../../shared/form/useUndoKeys";
import { AxisLabels } from "../../shared/sheet/AxisLabels";
import { ControlViewContext, TunerContext } from "../../shared/sheet/contexts";
import type { OpenTask } from "../../shared/sheet/open-task";

const Practice = lazy(() => import("../../features/practice/ExercisePage"));
const ModelPractice = lazy(() => import("../../features/modelling/ModelPractice"));
const Presentation = lazy(() => import("../../features/present/Presentation"));
const ClassSet = lazy(() => import("../../features/paper/ClassSet"));
const Explain = lazy(() => import("../../features/explain/Explain"));

function View({ openTask, sheet }: { openTask: OpenTask; sheet?: Sheet }): ReactNode {
  const view = useRoute((route) => route.view);
  const level = useRoute(({ params }) => params.level);
  if (sheet && view === "practice" && isAtModelLevel(sheet, level))
    return <ModelPractice openTask={openTask} sheet={sheet} />;
  if (sheet && view === "practice") return <Practice openTask={openTask} sheet={sheet} />;
  if (sheet && view === "present") return <Presentation openTask={openTask} sheet={sheet} />;
  if (sheet && view === "class") return <ClassSet openTask={openTask} sheet={sheet} />;
  return (
    <Spread
      openTask={openTask}
      sheet={sheet}
      summary={sheet && <Answer sheet={sheet} />}
      hint={<Say it={FORM.explainHint} />}
    />
  );
}

export function Workbook({ openTask }: { openTask: OpenTask }): ReactNode {
  const { solved, tuning, tune, workKey } = openTask;
  const notation = useNotation();
  const view = useRoute((route) => route.view);
  const mode = view === "practice" ? view : "solution";
  const showsFurther = useIsOpen("further") || view === "present";
  const sheet = useMemo(
    () => solved && buildSheet(solved, notation, mode, showsFurther),
    [solved, notation, mode, showsFurther],
  );
  const tuner = useMemo(() => ({ tuning, tune }), [tuning, tune]);
  // In an exercise the last thing done is usually an answer, which this history does not hold.
  useUndoKeys(historyOfWork(workKey), view === "practice" || view === "class");
  const showsSolution = sheet !== undefined && (view === "solution" || view === "present");
  useEffect(() => {
    if (showsSolution) noteSolutionSeen(workKey);
  }, [showsSolution, workKey]);
  const isExplaining = useTrail(({ trail }) => trail.length > 0);
  useEffect(() => () => useTrail.setState({ trail: [] }), [view]);
  useEffect(() => () => usePin.setState({ pinned: undefined }), []);
  return (
    <TunerContext value={tuner}>
      <ControlViewContext value={ControlView}>
        <View openTask={openTask} sheet={sheet} />
      </ControlViewContext>
      {sheet && <AxisLabels sheet={sheet} />}
      <Suspense>{isExplaining && sheet?.mode === "solution" && <Explain sheet={sheet} />}</Suspense>
    </TunerContext>
  );
}
