import { range } from "../../core/lists";
import { TURN } from "../../core/measure/angle";
import { type Notation, printShort } from "../../core/measure/print";
import type { Point } from "../../sheet/drawing/drawing";

/** The value of each of a chapter's sliders, by its key. */
export type SliderValues = Readonly<Record<string, number>>;

export type AxisRange = readonly [low: number, high: number];

/** One colour has one meaning in every chapter: what was measured, with its errors, and what is found from it. */
export type Tone = "measured" | "found" | "plain" | "faint" | "failed";

type Look = "line" | "thin" | "dashed" | "wash" | "block";

export type ChartMark =
  | { kind: "path"; tone: Tone; look: Look; points: Point[] }
  | { kind: "dot"; tone: Tone; look: "dot" | "speck" | "pivot"; at: Point }
  | { kind: "name"; tone: Tone; tex: string; at: Point }
  | { kind: "tick"; text: string; at: Point; align: "middle" | "end" }
  /** A place that turns sliders when it is dragged. */
  | { kind: "knob"; tone: Tone; at: Point; dialsAt(to: Point): SliderValues };

/** A chapter's figure is its marks, in pixels with y down. It is narrow enough for its names to be read on a phone. */
export const CHART_SIZE = [360, 290] as const;

/** Left, top, right and bottom. Inside the axes there are 7 across to 6 up. */
const BESIDE_AXES = [46, 26, 34, 24] as const;
export const WHOLE_PLATE = [5, 5, 5, 5] as const;
const SAMPLES = 96;

/** The name of an axis in TeX, the distance between its ticks, and the unit that its last tick gets. */
type Axis = readonly [tex: string, step: number, unit: string];

/** Makes marks from a chart's own coordinates. Only `by` is in pixels. */
export interface ChartMarkers {
  /** Pixels for each unit across and up. */
  scale: Point;
  path(tone: Tone, look: Look, ...points: Point[]): ChartMark;
  box(tone: Tone, look: Look, xs: AxisRange, ys: AxisRange): ChartMark;
  dot(tone: Tone, at: Point, look?: "speck" | "pivot"): ChartMark;
  name(tone: Tone, tex: string, at: Point, by?: Point): ChartMark;
  knob(tone: Tone, at: Point, dialsAt: (to: Point) => SliderValues): ChartMark;
  across(axis: Axis, isRuled?: boolean): ChartMark[];
  up(axis: Axis, isRuled?: boolean): ChartMark[];
}

function multiplesIn([low, high]: AxisRange, step: number): number[] {
  const first = Math.ceil(low / step);
  return range(Math.floor(high / step + 1e-9) - first + 1).map((index) => (first + index) * step);
}

export function createChart(
  xs: AxisRange,
  ys: AxisRange,
  notation: Notation,
  margins: readonly number[] = BESIDE_AXES,
): ChartMarkers {
  const [left, top, right, bottom] = [margins[0], margins[1], CHART_SIZE[0] - margins[2], CHART_SIZE[1] - margins[3]];
  const scale: Point = [(right - left) / (xs[1] - xs[0]), (bottom - top) / (ys[1] - ys[0])];
  const placed = ([x, y]: Point, [across, down]: Point = [0, 0]): Point => [
    left + (x - xs[0]) * scale[0] + across,
    bottom - (y - ys[0]) * scale[1] + down,
  ];
  const path: ChartMarkers["path"] = (tone, look, ...points) => ({
    kind: "path",
    tone,
    look,
    points: points.map((point) => placed(point)),
  });
  const name: ChartMarkers["name"] = (tone, tex, at, by) => ({ kind: "name", tone, tex, at: placed(at, by) });
  const numbered = (span: AxisRange, [, step, unit]: Axis): [number, string][] =>
    multiplesIn(span, step).map((value, index, all) => [
      value,
      printShort(value, 3, notation).text + (index === all.length - 1 ? unit : ""),
    ]);
  return {
    scale,
    path,
    name,
    box: (tone, look, [x1, x2], [y1, y2]) => path(tone, look, [x1, y1], [x2, y1], [x2, y2], [x1, y2], [x1, y1]),
    dot: (tone, at, look) => ({ kind: "dot", tone, look: look ?? "dot", at: placed(at) }),
    knob: (tone, at, dialsAt) => ({
      kind: "knob",
      tone,
      at: placed(at),
      dialsAt: ([x, y]) => dialsAt([xs[0] + (x - left) / scale[0], ys[0] + (bottom - y) / scale[1]]),
    }),
    across: (axis, isRuled = true) => [
      ...numbered(xs, axis).flatMap(([x, text]): ChartMark[] => [
        ...(isRuled ? [path("faint", "thin", [x, ys[0]], [x, ys[1]])] : []),
        { kind: "tick", text, at: placed([x, ys[0]], [0, 13]), align: "middle" },
      ]),
      path("plain", "thin", [xs[0], ys[0]], [xs[1], ys[0]]),
      name("plain", axis[0], [xs[1], ys[0]], [16, -2]),
    ],
    up: (axis, isRuled = true) => [
      ...numbered(ys, axis).flatMap(([y, text]): ChartMark[] => [
        ...(isRuled ? [path("faint", "thin", [xs[0], y], [xs[1], y])] : []),
        { kind: "tick", text, at: placed([xs[0], y], [-6, 0]), align: "end" },
      ]),
      path("plain", "thin", [xs[0], ys[0]], [xs[0], ys[1]]),
      name("plain", axis[0], [xs[0], ys[1]], [0, -15]),
    ],
  };
}

export function sampled([from, to]: AxisRange, pointAt: (value: number) => Point): Point[] {
  return range(SAMPLES + 1).map((index) => pointAt(from + ((to - from) * index) / SAMPLES));
}

/** Turned about the origin, from across towards up. */
export function turned([x, y]: Point, angle: number): Point {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}

export function oval([x, y]: Point, a: number, b: number, theta = 0): Point[] {
  return sampled([0, TURN], (angle) => {
    const [across, up] = turned([a * Math.cos(angle), b * Math.sin(angle)], theta);
    return [x + across, y + up];
  });
}

/** The normal curve, 1 high, so many deviations from its middle. */
export function bell(deviations: number): number {
  return Math.exp(-(deviations ** 2) / 2);
}
