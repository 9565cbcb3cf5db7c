import { type ReactNode, useMemo, useState } from "react";
import type { Position } from "../../../core/measure/plane";
import { draw } from "../../../sheet/drawing/draw";
import type { Point } from "../../../sheet/drawing/drawing";
import type { Figure } from "../../../sheet/drawing/figure";
import { fittedView, groundAt, type Size, type Viewport } from "../../../sheet/drawing/view";
import { useNotation } from "../../../state/settings";
import { SHEET } from "../../../text/page";
import { useSay } from "../elements/Say";
import { DrawingView } from "./DrawingView";
import { arrowStep, pointerAt } from "./gestures";

const SIZE: Size = [320, 216];
const KEY_STEP = 3;
/** A click often moves the pointer by a few of the drawing's pixels, which is not meant as a drag. */
const SLIP = 5;

export type Drag = (name: string, to: Position) => void;

interface FigureProps {
  figure: Figure;
  onDrag?: Drag;
  /** Without this a finger on a point scrolls the page. */
  dragsByTouch?: boolean;
  /** Shown under a figure that has points to drag. */
  dragOffer?: ReactNode;
}

/** A point that is held. The view stands still meanwhile, or the figure would refit itself from under the pointer. */
interface Grip {
  view: Viewport;
  /** Where the point and the pointer were when it was taken. */
  point: Point;
  pointer: Point;
  hasMoved: boolean;
}

/** The figure beside the form. Its points can be dragged, by pointer or by arrow keys. */
export function FigureView({ figure, onDrag, dragsByTouch, dragOffer }: FigureProps): ReactNode {
  const notation = useNotation();
  const say = useSay();
  const [grip, setGrip] = useState<Grip>();
  const heldView = grip?.view;
  const view = useMemo(() => heldView ?? fittedView(figure, SIZE), [heldView, figure]);
  const drawing = useMemo(() => draw(figure, SIZE, notation, view), [figure, notation, view]);
  const move = (name: string, [x, y]: Point): void =>
    onDrag?.(name, groundAt(view, SIZE, [Math.max(0, Math.min(SIZE[0], x)), Math.max(0, Math.min(SIZE[1], y))]));
  const follow = (name: string, [x, y]: Point): void => {
    if (!grip) return;
    const [dx, dy] = [x - grip.pointer[0], y - grip.pointer[1]];
    if (!grip.hasMoved && Math.hypot(dx, dy) < SLIP) return;
    if (!grip.hasMoved) setGrip({ ...grip, hasMoved: true });
    move(name, [grip.point[0] + dx, grip.point[1] + dy]);
  };
  const draggable = drawing.shapes.flatMap((shape) =>
    shape.kind === "dot" && shape.handle ? [{ name: shape.handle, at: shape.at }] : [],
  );
  const handles = onDrag ? draggable : [];
  return (
    <>
      <DrawingView
        drawing={drawing}
        description={say(figure.description)}
        role={handles.length > 0 ? "group" : "img"}
        style={dragsByTouch ? { touchAction: "none" } : undefined}
      >
        {handles.map(({ name, at }) => (
          <circle
            key={name}
            className="handle"
            cx={at[0]}
            cy={at[1]}
            r={14}
            role="button"
            tabIndex={0}
            aria-label={say(SHEET.drag, { name })}
            onPointerDown={(event) => {
              if (event.pointerType !== "mouse" && !dragsByTouch) return;
              event.currentTarget.setPointerCapture(event.pointerId);
              setGrip({ view, point: at, pointer: pointerAt(event), hasMoved: false });
            }}
            onPointerMove={(event) => follow(name, pointerAt(event))}
            onLostPointerCapture={() => setGrip(undefined)}
            onKeyDown={(event) => {
              const step = arrowStep(event);
              if (step) move(name, [at[0] + step[0] * KEY_STEP, at[1] + step[1] * KEY_STEP]);
            }}
          />
        ))}
      </DrawingView>
      {draggable.length > 0 && dragOffer}
    </>
  );
}
