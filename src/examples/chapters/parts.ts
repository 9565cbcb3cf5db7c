import { range } from "../../core/lists";
import type { Notation } from "../../core/measure/print";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { plot } from "../../sheet/drawing/charts";
import { type Dot, type Label, nameLabel, type Path, path, type Point, type Stroke } from "../../sheet/drawing/drawing";
import type { Facts } from "../../sheet/facts";
import type { Block } from "../../sheet/sheet";

type Span = readonly [low: number, high: number];

/** Narrow enough for its labels to be read on a phone. The area inside the axes is 280 by 240. */
const SIZE: [number, number] = [360, 286];
const SAMPLES = 60;

export interface Board extends ReturnType<typeof plot> {
  /** The chart's coordinates of a point of the drawing. */
  valuesAt(point: Point): Point;
  /** Pixels for each unit across. */
  scale: number;
  line(stroke: Stroke, ...points: Point[]): Path;
  region(stroke: Stroke, ...points: Point[]): Path;
  dot(at: Point, style?: Dot["style"]): Dot;
  /** A name beside a place, moved by some pixels. */
  name(text: string, at: Point, by?: Point): Label;
  /** The names of both axes, at their ends. */
  axisNames(across: string, up: string): Label[];
}

/** A chart that is drawn in its own coordinates. With spans of 7 to 6, both axes have one scale. */
export function board(xs: Span, ys: Span, notation: Notation): Board {
  const chart = plot(xs, ys, notation, SIZE);
  const [[left, bottom], [right, top]] = [chart.at(xs[0], ys[0]), chart.at(xs[1], ys[1])];
  const line = (stroke: Stroke, ...points: Point[]): Path => path(stroke, ...points.map((point) => chart.at(...point)));
  return {
    ...chart,
    line,
    scale: (right - left) / (xs[1] - xs[0]),
    valuesAt: ([x, y]) => [
      xs[0] + ((x - left) / (right - left)) * (xs[1] - xs[0]),
      ys[0] + ((y - bottom) / (top - bottom)) * (ys[1] - ys[0]),
    ],
    region: (stroke, ...points) => ({ ...line(stroke, ...points), isClosed: true }),
    dot: (at, style = "new") => ({ kind: "dot", at: chart.at(...at), style }),
    name: (text, at, [across, down] = [0, 0]) => {
      const [x, y] = chart.at(...at);
      return nameLabel(text, [x + across, y + down]);
    },
    axisNames: (across, up) => [nameLabel(across, [right + 15, bottom - 2]), nameLabel(up, [left, top - 12])],
  };
}

export function sampled([from, to]: Span, pointAt: (value: number) => Point): Point[] {
  return range(SAMPLES + 1).map((index) => pointAt(from + ((to - from) * index) / SAMPLES));
}

/** Formulas that stand side by side as far as they fit. */
export function maths(...lines: string[]): Block {
  return { kind: "formulas", lines, isCompact: true };
}

/** A derivation, a line for each step. */
export function derivation(...lines: string[]): Block {
  return { kind: "formulas", lines };
}

/** With the number that the handout gives it. */
export function numbered(tag: string, ...lines: string[]): Block {
  return { ...maths(...lines), tag };
}

/** Quantities of the figure's problem, with their current numbers. */
export function live({ worksheet }: Facts, ...ids: QuantityId[]): Block {
  return { kind: "quantities", items: ids.map((id) => ({ id, lead: [worksheet.quantity(id).symbol] })) };
}

/** TeX in which `#B` is the bold letter of a matrix or a vector, and `#\Delta` a bold Greek one. */
export function tex(parts: TemplateStringsArray): string {
  return parts.raw[0].replace(/#([A-Za-z0])/g, "\\mathbf{$1}").replace(/#(\\[A-Za-z]+)/g, "\\boldsymbol{$1}");
}
