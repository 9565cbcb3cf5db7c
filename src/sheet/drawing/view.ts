import type { Position } from "../../core/measure/plane";
import { ellipsePoints, type Point, roundDown } from "./drawing";
import type { Figure, FigureMark } from "./figure";

/** The ground position at the middle of the drawing, and pixels per metre. */
export interface Viewport {
  centre: Position;
  scale: number;
}

export type Size = readonly [width: number, height: number];

const MARGIN = 34;

function positionsOf(mark: FigureMark): Position[] {
  if (mark.kind === "line") return [mark.from, mark.to];
  if (mark.kind === "area") return mark.corners;
  if (mark.kind !== "circle") return [mark.at];
  return [-1, 1].map((sign) => ({ y: mark.at.y + sign * mark.radius, x: mark.at.x + sign * mark.radius }));
}

function viewOf(positions: Position[], [width, height]: Size): Viewport {
  const [ys, xs] = [positions.map(({ y }) => y), positions.map(({ x }) => x)];
  const [west, east, south, north] = [Math.min(...ys), Math.max(...ys), Math.min(...xs), Math.max(...xs)];
  const margin = Math.min(MARGIN, height * 0.12);
  const scale = Math.min((width - 2 * margin) / (east - west), (height - 2 * margin) / (north - south));
  return {
    centre: { y: (west + east) / 2, x: (south + north) / 2 },
    scale: Number.isFinite(scale) && scale > 0 ? scale : 1,
  };
}

/** The round factor at which ellipses are large enough to read and do not run into one another; 0 without any. */
export function magnification({ marks }: Figure, size: Size): number {
  const largest = Math.max(0, ...marks.map((mark) => (mark.kind === "ellipse" ? mark.a : 0)));
  const count = (kind: string): number =>
    marks.filter((mark) => mark.kind === kind || (mark.kind === "ellipse" && mark.stroke === kind)).length;
  const share =
    count("confidence") === 1
      ? 0.6
      : Math.min(count("confidence") > 0 ? 0.3 : 0.17, 0.45 / Math.sqrt(count("point") || 1));
  return largest > 0
    ? roundDown((Math.min(...size) * share) / (largest * viewOf(marks.flatMap(positionsOf), size).scale))
    : 0;
}

export function fittedView(figure: Figure, size: Size): Viewport {
  const factor = magnification(figure, size);
  const outlines = figure.marks.flatMap((mark) =>
    mark.kind === "ellipse"
      ? ellipsePoints([mark.at.y, -mark.at.x], mark.a * factor, mark.b * factor, mark.theta || 0, 8)
      : [],
  );
  return viewOf([...figure.marks.flatMap(positionsOf), ...outlines.map(([y, down]) => ({ y, x: -down }))], size);
}

export function groundAt({ centre, scale }: Viewport, [width, height]: Size, [x, y]: Point): Position {
  return { y: centre.y + (x - width / 2) / scale, x: centre.x - (y - height / 2) / scale };
}
