import { type ReactNode, useMemo, useState } from "react";
import { draw } from "../../../sheet/drawing/draw";
import type { Point } from "../../../sheet/drawing/drawing";
import type { Figure } from "../../../sheet/drawing/figure";
import { fittedView, groundAt, type Size, type Viewport } from "../../../sheet/drawing/view";
import { useNotation } from "../../../state/settings";
import { SHEET } from "../../../text/page";
import { Button } from "../elements/Button";
import { useSay } from "../elements/Say";
import { DrawingView } from "./DrawingView";
import { arrowStep, pointerAt } from "./gestures";

const SIZE: Size = [560, 380];
const ZOOM = 1.5;
const KEY_STEP = 30;

/** A large figure that pans and zooms. */
export function MapView({ figure }: { figure: Figure }): ReactNode {
  const notation = useNotation();
  const say = useSay();
  const [chosen, setChosen] = useState<Viewport>();
  const [grip, setGrip] = useState<{ at: Point; view: Viewport }>();
  const view = useMemo(() => chosen ?? fittedView(figure, SIZE), [chosen, figure]);
  const drawing = useMemo(() => draw(figure, SIZE, notation, view), [figure, notation, view]);
  const pan = (from: Viewport, dx: number, dy: number): void =>
    setChosen({ ...from, centre: groundAt(from, SIZE, [SIZE[0] / 2 + dx, SIZE[1] / 2 + dy]) });
  // Until the reader has moved the map, zooming heads for a lone ellipse; its middle may be empty ground.
  const ellipses = figure.marks
    .filter((mark) => mark.kind === "ellipse")
    .filter(({ stroke }) => stroke === "confidence");
  const zoom = (factor: number, centre = !chosen && ellipses.length === 1 ? ellipses[0].at : view.centre): void => {
    const fitted = fittedView(figure, SIZE).scale;
    setChosen({ centre, scale: Math.max(fitted / 4, Math.min(fitted * 200, view.scale * factor)) });
  };
  return (
    <div className="map">
      <DrawingView
        drawing={drawing}
        description={`${say(figure.description)} ${say(SHEET.map)}`}
        tabIndex={0}
        style={{ touchAction: chosen ? "none" : "pan-y" }}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setGrip({ at: pointerAt(event), view });
        }}
        onPointerMove={(event) => {
          const [x, y] = pointerAt(event);
          if (grip) pan(grip.view, grip.at[0] - x, grip.at[1] - y);
        }}
        onLostPointerCapture={() => setGrip(undefined)}
        onDoubleClick={(event) => zoom(ZOOM, groundAt(view, SIZE, pointerAt(event)))}
        onKeyDown={(event) => {
          const step = arrowStep(event);
          if (step) pan(view, step[0] * KEY_STEP, step[1] * KEY_STEP);
          if (event.key === "+" || event.key === "-") zoom(event.key === "+" ? ZOOM : 1 / ZOOM);
        }}
      />
      <div className="buttons no-print">
        <Button label={SHEET.zoomIn} icon="+" onClick={() => zoom(ZOOM)} />
        <Button label={SHEET.zoomOut} icon="−" onClick={() => zoom(1 / ZOOM)} />
        <Button label={SHEET.fit} icon="◎" onClick={() => setChosen(undefined)} />
      </div>
    </div>
  );
}
