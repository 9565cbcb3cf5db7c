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

export type Drag = (name: string, to: Position) => void;

/** The figure beside the form. Its points can be dragged, by pointer or by arrow keys. */
export function FigureView({ figure, onDrag }: { figure: Figure; onDrag?: Drag }): ReactNode {
  const notation = useNotation();
  const say = useSay();
  // While a point is held the view stands still, or the figure would refit itself from under the pointer.
  const [held, setHeld] = useState<Viewport>();
  const view = useMemo(() => held ?? fittedView(figure, SIZE), [held, figure]);
  const drawing = useMemo(() => draw(figure, SIZE, notation, view), [figure, notation, view]);
  const move = (name: string, [x, y]: Point): void =>
    onDrag?.(name, groundAt(view, SIZE, [Math.max(0, Math.min(SIZE[0], x)), Math.max(0, Math.min(SIZE[1], y))]));
  const handles = drawing.shapes.flatMap((shape) =>
    onDrag && shape.kind === "dot" && shape.handle ? [{ name: shape.handle, at: shape.at }] : [],
  );
  return (
    <DrawingView drawing={drawing} description={say(figure.description)} role={handles.length > 0 ? "group" : "img"}>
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
            event.currentTarget.setPointerCapture(event.pointerId);
            setHeld(view);
          }}
          onPointerMove={(event) => held && move(name, pointerAt(event))}
          onLostPointerCapture={() => setHeld(undefined)}
          onKeyDown={(event) => {
            const step = arrowStep(event);
            if (step) move(name, [at[0] + step[0] * KEY_STEP, at[1] + step[1] * KEY_STEP]);
          }}
        />
      ))}
    </DrawingView>
  );
}
