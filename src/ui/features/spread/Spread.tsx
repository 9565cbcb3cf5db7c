import { lazy, type ReactNode, Suspense, use, useMemo } from "react";
import { withoutAnswers, withPinned } from "../../../sheet/drawing/figure";
import type { Sheet } from "../../../sheet/sheet";
import { useSettings } from "../../../state/settings";
import { APP, FORM } from "../../../text/page";
import { Button, Link } from "../../shared/elements/Button";
import { Rescue } from "../../shared/elements/Rescue";
import { Say, useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { FigureView } from "../../shared/figure/FigureView";
import { Variant } from "../../shared/form/Variant";
import { MethodChoiceContext } from "../../shared/sheet/contexts";
import type { OpenSheet, OpenTask, ViewProps } from "../../shared/sheet/open-task";
import { Blocks } from "../../shared/sheet/SheetView";
import { Steps } from "../../shared/sheet/Steps";
import { POINTING } from "../explain/focus";
import { usePin } from "./pin";
import { ShareButton } from "./ShareButton";
import { StepList } from "./StepList";

const PrintedLink = lazy(() => import("../share/PrintedLink"));

export function TaskFigure({
  openTask,
  sheet,
  hidesAnswers = sheet.mode === "practice",
}: ViewProps<OpenSheet> & { hidesAnswers?: boolean }): ReactNode {
  const { mode } = sheet;
  const { pinned } = usePin();
  const figure = useMemo(
    () => sheet.figure && (hidesAnswers ? withoutAnswers(sheet.figure) : withPinned(sheet.figure, pinned?.figure)),
    [sheet, hidesAnswers, pinned],
  );
  const { customFigure, drag, startDragging, measured } = openTask;
  const isSolution = mode === "solution";
  // With a mouse, an example's own numbers are dragged as they are, so there the offer is only for a touch screen.
  const dragOffer = isSolution && startDragging && !measured && (
    <p className={drag ? "dragging for-touch no-print" : "dragging no-print"}>
      <Button label={FORM.startDragging} className="quiet" onClick={startDragging} />
    </p>
  );
  return (
    <div className="task-figure">
      {customFigure ??
        (figure && (
          <FigureView
            figure={figure}
            onDrag={isSolution ? drag : undefined}
            dragsByTouch={isSolution && measured !== undefined}
            dragOffer={dragOffer}
          />
        ))}
      {measured && (
        <p className="dragging banner no-print" role="status">
          <Say it={FORM.dragging} />{" "}
          <Link to={measured}>
            <Say it={FORM.stopDragging} />
          </Link>
        </p>
      )}
    </div>
  );
}

export function OutOfDate({ openTask }: { openTask: OpenSheet }): ReactNode {
  return (
    <p className="out-of-date" role="status">
      {openTask.isOutOfDate && openTask.solved && (
        <span>
          <Say it={FORM.outOfDate} />
        </span>
      )}
    </p>
  );
}

interface SpreadProps {
  openTask: OpenTask;
  sheet?: Sheet;
  /** What stands in the answer's place, and under the task. */
  summary?: ReactNode;
  hint?: ReactNode;
  /** An exercise's row of tools, in place of the method's switch and the buttons. */
  tools?: ReactNode;
}

/** The page of a solution or an exercise: the data and the figure at the side, the steps in the middle. */
export function Spread({ openTask, sheet, summary, hint, tools }: SpreadProps): ReactNode {
  const methodChoice = use(MethodChoiceContext);
  const { publicAddress } = useSettings();
  const say = useSay();
  const isEditing = openTask.isEditor && sheet?.mode !== "practice";
  const isPublic = publicAddress || !/^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);
  return (
    <main
      className={`spread${isEditing ? " is-editing" : ""}${openTask.isOutOfDate ? " is-stale" : ""}`}
      data-mode={sheet?.mode}
      {...POINTING}
    >
      <OutOfDate openTask={openTask} />
      <div className="opening">
        <Title it={sheet?.title ?? APP.editor} />
        {openTask.underTitle}
        {sheet && <Blocks sheet={sheet} blocks={sheet.opening} />}
        {openTask.before}
        {!tools && methodChoice}
      </div>
      <div className="side">
        {sheet && !isEditing && <TaskFigure openTask={openTask} sheet={sheet} />}
        {openTask.form && (
          <section className="form no-print" aria-label={say(FORM.data)}>
            {openTask.form}
          </section>
        )}
        {summary}
      </div>
      {tools ??
        (sheet && (
          <div className="buttons actions no-print">
            <Variant />
            <ShareButton openTask={openTask} sheet={sheet} />
            {openTask.actions}
          </div>
        ))}
      <div className="steps">
        {sheet && <StepList sheet={sheet} />}
        {sheet && isEditing && <TaskFigure openTask={openTask} sheet={sheet} />}
        {sheet && hint && <p className="hint no-print">{hint}</p>}
        <Rescue attempt={sheet}>{sheet && <Steps key={sheet.mode} sheet={sheet} />}</Rescue>
        {openTask.after}
        <Suspense>{isPublic && sheet && <PrintedLink openTask={openTask} />}</Suspense>
      </div>
    </main>
  );
}
