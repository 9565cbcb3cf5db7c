import { range, sum } from "../../core/lists";
import { plainText } from "../../text/message";
import type { Drawing, Label, Point, Shape } from "./drawing";

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

type Segment = readonly [Point, Point];

/** A label's type size in pixels, as the styles set it, and the mean advance of its letters in ems. */
const TYPE = { name: 14, point: 14, tick: 11 };
const ADVANCE = 0.56;
const SUBSCRIPT = 0.72;
const DOT_RADIUS = 5;
/** How far a label may stray from where it was wanted, in pixels; farther, it would seem to name something else. */
const REACHES = [5, 10, 16, 23, 31];
const DIRECTIONS = 12;
/** Lying across a line is as bad as being this many pixels out of place. */
const CROSSING = 16;
/** Among more labels than this there is no free place to look for, and no time. */
const MOST_SEARCHED = 40;

export function boxOf({ text, subscript = "", style, align }: Label, [x, y]: Point): Box {
  const letters =
    typeof text === "string"
      ? text.length
      : Math.max(...(["en", "sl"] as const).map((language) => plainText(text, language).length));
  const size = TYPE[style];
  const width = size * ADVANCE * (letters + SUBSCRIPT * subscript.length) + 2;
  const left = x - width * { start: 0, middle: 0.5, end: 1 }[align ?? "middle"];
  return { left, right: left + width, top: y - size * 0.45, bottom: y + size * (subscript ? 0.65 : 0.45) };
}

function around([x, y]: Point, radius: number): Box {
  return { left: x - radius, right: x + radius, top: y - radius, bottom: y + radius };
}

function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

function crosses([[x1, y1], [x2, y2]]: Segment, box: Box): boolean {
  const extent = { left: Math.min(x1, x2), right: Math.max(x1, x2), top: Math.min(y1, y2), bottom: Math.max(y1, y2) };
  if (!overlap(extent, box)) return false;
  const sides = [box.left, box.right].flatMap((x) =>
    [box.top, box.bottom].map((y) => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)),
  );
  return Math.min(...sides) < 0 && Math.max(...sides) > 0;
}

/** Each stroke as its segments. A label may lie on a tinted area. */
function strokesOf(shapes: Shape[]): Segment[][] {
  return shapes.flatMap((shape) => {
    if (shape.kind !== "path" || shape.stroke === "area") return [];
    const { points, isClosed } = shape;
    return [range(points.length - Number(!isClosed)).map((i): Segment => [points[i], points[(i + 1) % points.length]])];
  });
}

/** The shifts to try, nearest first. */
const SHIFTS: Point[] = [
  [0, 0],
  ...REACHES.flatMap((reach) =>
    range(DIRECTIONS).map((k): Point => {
      const angle = (2 * Math.PI * k) / DIRECTIONS;
      return [reach * Math.cos(angle), reach * Math.sin(angle)];
    }),
  ),
];

/**
 * Moves each name to the nearest place that is inside the frame and clear of dots, other labels and the `reserved`
 * boxes, and if it can be, of lines. Points are served first, and a name with no such place is left out.
 * Ticks stay where they are.
 */
export function withLabelsApart({ width, height, shapes }: Drawing, reserved: Box[] = []): Drawing {
  const labels = shapes.filter((shape) => shape.kind === "label");
  const isCrowded = labels.length > MOST_SEARCHED;
  const strokes = isCrowded ? [] : strokesOf(shapes);
  const taken = [
    ...reserved,
    ...labels.filter(({ style }) => style === "tick").map((label) => boxOf(label, label.at)),
    ...shapes.flatMap((shape) =>
      shape.kind === "dot" && shape.style !== "sample" && !isCrowded ? [around(shape.at, DOT_RADIUS)] : [],
    ),
  ];
  const placeFor = (label: Label): Point | undefined => {
    let best: { at: Point; cost: number } | undefined;
    for (const [dx, dy] of isCrowded ? SHIFTS.slice(0, 1) : SHIFTS) {
      const stray = Math.hypot(dx, dy) * (label.style === "name" ? 2 : 1);
      if (best && stray >= best.cost) break;
      const at: Point = [label.at[0] + dx, label.at[1] + dy];
      const box = boxOf(label, at);
      if (box.left < 0 || box.top < 0 || box.right > width || box.bottom > height) continue;
      if (taken.some((other) => overlap(other, box))) continue;
      const cost =
        stray + CROSSING * sum(strokes.map((segments) => Number(segments.some((part) => crosses(part, box)))));
      if (!best || cost < best.cost) best = { at, cost };
    }
    if (best) taken.push(boxOf(label, best.at));
    return best?.at;
  };
  const places = new Map<Shape, Point | undefined>(
    (["point", "name"] as const).flatMap((style) =>
      labels.filter((label) => label.style === style).map((label) => [label, placeFor(label)] as const),
    ),
  );
  const moved = (shape: Shape): Shape[] => {
    const at = places.get(shape);
    return shape.kind !== "label" || shape.style === "tick" ? [shape] : at ? [{ ...shape, at }] : [];
  };
  return { width, height, shapes: shapes.flatMap(moved) };
}
