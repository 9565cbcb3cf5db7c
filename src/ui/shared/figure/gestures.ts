import type { KeyboardEvent, MouseEvent } from "react";
import type { Point } from "../../../sheet/drawing/drawing";

const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The direction of an arrow key, taking the key from the page; further with Shift. */
export function arrowStep(event: KeyboardEvent): Point | undefined {
  const arrow = ARROWS[event.key];
  if (!arrow) return undefined;
  event.preventDefault();
  event.stopPropagation();
  return event.shiftKey ? [arrow[0] * 5, arrow[1] * 5] : arrow;
}

/** The pointer's place in the drawing's own pixels. */
export function pointerAt({ currentTarget, clientX, clientY }: MouseEvent<SVGElement>): Point {
  const svg = (currentTarget.ownerSVGElement ?? currentTarget) as SVGSVGElement;
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  return [x, y];
}
