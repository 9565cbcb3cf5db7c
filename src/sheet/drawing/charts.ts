import { nameTex } from "../../core/formula/names";
import { plainTex } from "../../core/formula/plain";
import { largestMagnitude, range } from "../../core/lists";
import { magnitudeOf, type Notation, printShort } from "../../core/measure/print";
import type { Variable } from "../../core/problem/model";
import { chiSquareDensity } from "../../core/statistics";
import { type Drawing, nameLabel, path, type Point, roundDown, type Shape, type Stroke, tickLabel } from "./drawing";

export type AxisSpan = readonly [low: number, high: number];

interface Plot {
  at(x: number, y: number): Point;
  curve(stroke: Stroke, height: (x: number) => number, span?: AxisSpan): Shape;
  bar(stroke: Stroke, left: number, right: number, value: number): Shape;
  ticks(axis: "x" | "y", unit?: string): Shape[];
  drawing(shapes: Shape[]): Drawing;
}

export function plot(xs: AxisSpan, ys: AxisSpan, notation: Notation, [width, height] = [480, 200]): Plot {
  const [left, right, top, bottom] = [54, width - 26, 20, height - 26];
  const at = (x: number, y: number): Point => [
    left + ((x - xs[0]) / (xs[1] - xs[0])) * (right - left),
    bottom - ((Math.max(ys[0], Math.min(ys[1], y)) - ys[0]) / (ys[1] - ys[0])) * (bottom - top),
  ];
  return {
    at,
    curve: (stroke, heightAt, [from, to] = xs) =>
      path(
        stroke,
        ...range(121)
          .map((k) => from + ((to - from) * k) / 120)
          .map((x) => at(x, heightAt(x))),
      ),
    bar: (stroke, from, to, value) => ({
      ...path(stroke, at(from, 0), at(from, value), at(to, value), at(to, 0)),
      isClosed: true,
    }),
    ticks: (axis, unit = "") => {
      const [low, high] = axis === "x" ? xs : ys;
      const step = roundDown((high - low) / (axis === "x" && !unit ? 3.5 : 2.5));
      const values = range(Math.floor(high / step + 1e-9) - Math.ceil(low / step) + 1).map(
        (k) => (Math.ceil(low / step) + k) * step,
      );
      // An axis far from zero, as of heights or coordinates, needs more digits to tell its numbers apart.
      const digits = Math.max(3, magnitudeOf(largestMagnitude(values)) - magnitudeOf(step) + 1);
      const marks = values.flatMap((value) => {
        const [x, y] = axis === "x" ? at(value, ys[0]) : at(xs[0], value);
        const text = printShort(value, digits, notation).text + unit;
        return axis === "x"
          ? [path("axis", [x, y], [x, y + 4]), tickLabel(text, [x, y + 15])]
          : [path("axis", [x - 4, y], [x, y]), tickLabel(text, [x - 7, y], "end")];
      });
      return [path("axis", [left, bottom], axis === "x" ? [right, bottom] : [left, top]), ...marks];
    },
    drawing: (shapes) => ({ width, height, shapes }),
  };
}

export function globalTestChart(r: number, lower: number, upper: number, ratio: number, notation: Notation): Drawing {
  // A ratio far off the curve is pinned to the edge, so that the bounds stay readable.
  const end = Math.max(upper * 1.3, Math.min(ratio * 1.08, upper * 4));
  const density = (x: number): number => r * chiSquareDensity(Math.max(x, 1e-9) * r, r);
  const peak = r > 2 ? density((r - 2) / r) * 1.1 : 1.1;
  const chart = plot([0, end], [0, peak], notation);
  const tail = (span: AxisSpan): Shape => {
    const edge = chart.curve("tail", density, span);
    return edge.kind === "path"
      ? { ...edge, points: [chart.at(span[0], 0), ...edge.points, chart.at(span[1], 0)], isClosed: true }
      : edge;
  };
  const marker = (stroke: Stroke, x: number, name: string, rise: number): Shape[] => {
    const [across, up] = chart.at(Math.min(x, end), peak * rise);
    return [
      path(stroke, chart.at(Math.min(x, end), 0), [across, up]),
      nameLabel(x > end ? `${name}→` : name, [across, up - 12]),
    ];
  };
  const verdict = ratio < lower || ratio > upper ? "flagged" : "measured";
  return chart.drawing([
    tail([0, lower]),
    tail([upper, end]),
    chart.curve("curve", density),
    ...chart.ticks("x"),
    ...marker("guide", lower, "T_min", 1),
    ...marker("guide", upper, "T_max", 1),
    ...marker(verdict, ratio, "T", 0.72),
  ]);
}

/** A symbol of its own, such as a network's d with its points' names as written, gives the subscript. */
function symbolLabel({ name, tex }: Pick<Variable, "name" | "tex">, at: Point): Shape {
  const written = tex === nameTex(name) ? undefined : /^[^_]*_\{(.*)\}$/.exec(tex)?.[1];
  return { ...nameLabel(name, at), ...(written && { subscript: plainTex(written) }) };
}

/** One bar for each observation. `limit` draws ± lines and marks the bars beyond them. */
export function barChart(
  observations: Pick<Variable, "name" | "tex">[],
  values: ArrayLike<number>,
  notation: Notation,
  { limit, unit }: { limit?: number; unit?: string },
): Drawing {
  const names = observations.map(({ name }) => name);
  const heights = Array.from(values, (value) => value || 0);
  const top = Math.max(largestMagnitude(heights), limit ?? 0) * 1.1 || 1;
  const chart = plot([0, names.length], [limit ? -top : 0, top], notation);
  const level = (stroke: Stroke, y: number): Shape => path(stroke, chart.at(0, y), chart.at(names.length, y));
  const bars = heights.flatMap((value, i): Shape[] => [
    {
      ...chart.bar(limit && Math.abs(value) > limit ? "tail" : "bar", i + 0.2, i + 0.8, value),
      observation: names[i],
    } as Shape,
    ...(names.length <= 14 ? [symbolLabel(observations[i], [chart.at(i + 0.5, 0)[0], 188])] : []),
  ]);
  return chart.drawing([
    ...bars,
    level("axis", 0),
    ...(limit ? [level("guide", limit), level("guide", -limit)] : []),
    ...chart.ticks("y", unit),
  ]);
}

/** σ of the mean and of a residual, for n equally precise measurements. */
export function growthChart(sigma: number, now: number, notation: Notation): Drawing {
  const most = Math.max(20, Math.ceil(now * 1.25));
  const millimetres = sigma * 1000;
  const chart = plot([1, most], [0, millimetres * 1.15], notation, [480, 220]);
  const ofMean = (n: number): number => millimetres / Math.sqrt(n);
  const ofResidual = (n: number): number => millimetres * Math.sqrt(1 - 1 / n);
  const named = (name: string, value: number, drop: number): Shape => {
    const [x, y] = chart.at(most * 0.9, value);
    return nameLabel(name, [x, y + drop]);
  };
  return chart.drawing([
    chart.curve("guide", () => millimetres),
    chart.curve("second", ofResidual),
    chart.curve("curve", ofMean),
    ...[ofMean, ofResidual].map((of): Shape => ({ kind: "dot", at: chart.at(now, of(now)), style: "new" })),
    named("sigma_l", millimetres, -11),
    named("sigma_v", ofResidual(most), 13),
    named("sigma_D", ofMean(most), -13),
    nameLabel("n", [468, 194]),
    ...chart.ticks("x"),
    ...chart.ticks("y", " mm"),
  ]);
}
