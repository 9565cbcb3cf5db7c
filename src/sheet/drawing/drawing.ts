import { nameParts } from "../../core/formula/names";
import type { Phrase } from "../../text/message";

export type Point = readonly [x: number, y: number];

export type Stroke =
  | "measured"
  | "known"
  | "guide"
  | "flagged"
  | "weakest"
  | "area"
  | "ellipse"
  | "confidence"
  | "relative"
  | "pinned"
  | "axis"
  | "curve"
  | "second"
  | "bar"
  | "tail";

export interface Path {
  kind: "path";
  points: Point[];
  stroke: Stroke;
  isClosed?: boolean;
  /** The observation that it stands for. */
  observation?: string;
}

export interface Dot {
  kind: "dot";
  at: Point;
  style: "fixed" | "new" | "sample";
  /** The name by which it is dragged. */
  handle?: string;
  observation?: string;
}

export interface Label {
  kind: "label";
  at: Point;
  text: string | Phrase;
  subscript?: string;
  style: "name" | "point" | "tick";
  align?: "start" | "end";
}

export type Shape = Path | Dot | Label;

/** Figures and charts after layout, in pixels with y down. The page and LaTeX both draw from this. */
export interface Drawing {
  width: number;
  height: number;
  shapes: Shape[];
}

export function path(stroke: Stroke, ...points: Point[]): Path {
  return { kind: "path", stroke, points };
}

export function nameLabel(name: string, at: Point, style: Label["style"] = "name"): Label {
  const { base, subscript } = nameParts(name);
  return { kind: "label", at, text: base, subscript, style };
}

export function tickLabel(text: string | Phrase, at: Point, align?: Label["align"]): Label {
  return { kind: "label", at, text, style: "tick", align };
}

/** The largest of 1, 2 and 5 times a power of ten that is not above the value. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((([5, 2, 1].find((step) => step * power <= value * (1 + 1e-9)) ?? 1) * power).toPrecision(1));
}

export function ellipsePoints([x, y]: Point, a: number, b: number, theta: number, segments = 48): Point[] {
  return Array.from({ length: segments }, (_, k): Point => {
    const [along, across] = [a * Math.cos((2 * Math.PI * k) / segments), b * Math.sin((2 * Math.PI * k) / segments)];
    return [
      x + along * Math.cos(theta) - across * Math.sin(theta),
      y - along * Math.sin(theta) - across * Math.cos(theta),
    ];
  });
}
