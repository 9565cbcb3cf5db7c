import { lazy, type ReactNode, Suspense, useEffect, useMemo, useState } from "react";
import { buildSheet } from "../../sheet/build";
import { withoutAnswers } from "../../sheet/drawing/figure";
import { useRoute } from "../../state/route";
import { useNotation, useSettings } from "../../state/settings";
import { setTuning } from "../../state/work";
import { APP, FORM } from "../../text/page";
import { Rescue } from "../app/Rescue";
import { Title } from "../app/Title";
import { Button } from "../Button";
import { POINTING, useTrail } from "../explain/focus";
import { FigureView } from "../figure/FigureView";
import { Variant } from "../form/Variant";
import { Say, useSay } from "../Say";
import { type Scene, TunerContext } from "../sheet/scene";
import { Blocks, Steps } from "../sheet/SheetView";
import { Answer } from "./Answer";
import type { Subject } from "./subject";

const Practice = lazy(() => import("../practice/Practice"));
const Presentation = lazy(() => import("../present/Presentation"));
const ClassSet = lazy(() => import("../share/ClassSet"));
const Share = lazy(() => import("../share/Share"));
const PrintedLink = lazy(() => import("../share/PrintedLink"));
const Explain = lazy(() => import("../explain/Explain"));

export interface ViewProps {
  subject: Subject;
  scene: Scene;
}

export function Plate({ subject, scene: { sheet, mode } }: ViewProps): ReactNode {
  const figure = useMemo(
    () => sheet.figure && (mode === "practice" ? withoutAnswers(sheet.figure) : sheet.figure),
    [sheet, mode],
  );
  return (
    <div className="plate">
      {figure && <FigureView figure={figure} onDrag={mode === "solution" ? subject.drag : undefined} />}
    </div>
  );
}

export function OutOfDate({ subject }: { subject: Subject }): ReactNode {
  return (
    <p className="out-of-date" role="status">
      {subject.isOutOfDate && subject.study && (
        <span>
          <Say it={FORM.outOfDate} />
        </span>
      )}
    </p>
  );
}

interface SpreadProps {
  subject: Subject;
  scene?: Scene;
  /** What stands in the answer's place, and under the task. */
  summary?: ReactNode;
  hint?: ReactNode;
}

/** The page of a solution or an exercise: the data and the figure at the side, the steps in the middle. */
export function Spread({ subject, scene, summary, hint }: SpreadProps): ReactNode {
  const [isSharing, setSharing] = useState(false);
  const { publicAddress } = useSettings();
  const say = useSay();
  const isEditing = subject.isEditor && scene?.mode !== "practice";
  const isPublic = publicAddress || !/^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);
  return (
    <main
      className={`spread${isEditing ? " is-editing" : ""}${subject.isOutOfDate ? " is-stale" : ""}`}
      data-mode={scene?.mode}
      {...POINTING}
    >
      <OutOfDate subject={subject} />
      <div className="opening">
        <Title it={scene?.sheet.title ?? APP.editor} />
        {scene && <Blocks scene={scene} blocks={scene.sheet.task} />}
        {subject.before}
        {scene && (
          <div className="buttons actions no-print">
            <Variant />
            <Button label={FORM.share} onClick={() => setSharing(true)} />
            {subject.actions}
          </div>
        )}
      </div>
      <div className="side">
        {scene && !isEditing && <Plate subject={subject} scene={scene} />}
        <section className="form no-print" aria-label={say(FORM.data)}>
          {subject.form}
        </section>
        {summary}
      </div>
      <div className="steps">
        {scene && isEditing && <Plate subject={subject} scene={scene} />}
        {scene && <p className="hint no-print">{hint}</p>}
        <Rescue attempt={scene}>{scene && <Steps key={scene.mode} scene={scene} />}</Rescue>
        {subject.after}
        <Suspense>
          {isPublic && scene && <PrintedLink subject={subject} />}
          {isSharing && scene && <Share subject={subject} scene={scene} onClose={() => setSharing(false)} />}
        </Suspense>
      </div>
    </main>
  );
}

function View({ subject, scene }: { subject: Subject; scene?: Scene }): ReactNode {
  const view = useRoute((route) => route.view);
  if (scene && view === "practice") return <Practice subject={subject} scene={scene} />;
  if (scene && view === "present") return <Presentation subject={subject} scene={scene} />;
  if (scene && view === "class") return <ClassSet subject={subject} scene={scene} />;
  return (
    <Spread
      subject={subject}
      scene={scene}
      summary={scene && <Answer lines={scene.sheet.answer} />}
      hint={<Say it={FORM.explainHint} />}
    />
  );
}

export function Workbook({ subject }: { subject: Subject }): ReactNode {
  const { study, tuning, workKey } = subject;
  const notation = useNotation();
  const view = useRoute((route) => route.view);
  const mode = view === "practice" ? view : "solution";
  const scene = useMemo(
    (): Scene | undefined => study && { study, sheet: buildSheet(study, notation), notation, mode },
    [study, notation, mode],
  );
  const tuner = useMemo(() => ({ tuning, tune: setTuning.bind(null, workKey) }), [tuning, workKey]);
  const isExplaining = useTrail(({ trail }) => trail.length > 0);
  useEffect(() => () => useTrail.setState({ trail: [] }), [view]);
  return (
    <TunerContext value={tuner}>
      <View subject={subject} scene={scene} />
      <Suspense>{isExplaining && scene?.mode === "solution" && <Explain scene={scene} />}</Suspense>
    </TunerContext>
  );
}
