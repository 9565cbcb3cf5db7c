import { lazy, type ReactNode, Suspense, useMemo, useState } from "react";
import { withoutAnswers, withPinned } from "../../sheet/drawing/figure";
import { useSettings } from "../../state/settings";
import { APP, FORM } from "../../text/page";
import { Rescue } from "../app/Rescue";
import { Title } from "../app/Title";
import { Button } from "../Button";
import { POINTING } from "../explain/focus";
import { FigureView } from "../figure/FigureView";
import { Variant } from "../form/Variant";
import { Say, useSay } from "../Say";
import { type Scene } from "../sheet/scene";
import { Blocks, Steps } from "../sheet/SheetView";
import { usePin } from "./pin";
import type { Subject, ViewProps } from "./subject";

const Share = lazy(() => import("../share/Share"));
const PrintedLink = lazy(() => import("../share/PrintedLink"));

export function Plate({ subject, scene: { sheet, mode } }: ViewProps): ReactNode {
  const { pinned } = usePin();
  const figure = useMemo(
    () =>
      sheet.figure && (mode === "practice" ? withoutAnswers(sheet.figure) : withPinned(sheet.figure, pinned?.figure)),
    [sheet, mode, pinned],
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
