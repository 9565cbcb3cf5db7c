import { range } from "../../core/lists";
import { type Dimension, isAngle, isLength } from "../../core/measure/dimension";
import type { Notation } from "../../core/measure/print";
import { baseUnit, joinUnit, type Unit, unitNamed } from "../../core/measure/units";
import { plot } from "./charts";
import { type Drawing, ellipsePoints, path, type Shape, type Stroke, tickLabel } from "./drawing";

/** √χ²(0.95; 2), since the simulation draws with a known variance. */
const TO_95_PERCENT = Math.sqrt(-2 * Math.log(0.05));
const REACH = 4;
const BINS = 32;

/** The unit in which deviations of this dimension read well. */
export function deviationUnit(dimension: Dimension | undefined, { angles }: Notation): Unit {
  return isLength(dimension)
    ? unitNamed("mm")
    : isAngle(dimension)
      ? unitNamed(angles === "gon" ? "cc" : "″")
      : baseUnit(dimension);
}

interface Ellipse {
  a: number;
  b: number;
  theta: number;
}

export function shareInside(ys: Float64Array, xs: Float64Array, { a, b, theta }: Ellipse): number {
  const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
  return (
    ys.filter(
      (y, i) => Math.hypot((y * cos + xs[i] * sin) / a, b > 0 ? (xs[i] * cos - y * sin) / b : 0) <= TO_95_PERCENT,
    ).length / ys.length
  );
}

export function cloudChart(
  ys: Float64Array,
  xs: Float64Array,
  { a, b, theta }: Ellipse,
  unit: Unit,
  notation: Notation,
): Drawing {
  const reach = (REACH * a) / unit.factor || 1;
  const chart = plot([-reach, reach], [-reach, reach], notation, [394, 360]);
  const pixels = (chart.at(1, 0)[0] - chart.at(0, 0)[0]) / unit.factor;
  const ring = (stroke: Stroke, factor: number): Shape => ({
    ...path(stroke, ...ellipsePoints(chart.at(0, 0), a * factor * pixels, b * factor * pixels, theta)),
    isClosed: true,
  });
  const dots = [...ys].flatMap((y, i): Shape[] =>
    Math.max(Math.abs(y), Math.abs(xs[i])) < REACH * a
      ? [{ kind: "dot", style: "sample", at: chart.at(y / unit.factor, xs[i] / unit.factor) }]
      : [],
  );
  // The unit stands once by each axis, since the numbers have no room for it at a size that reads on a projector.
  const inUnit = unit.symbol && ` [${unit.symbol}]`;
  return chart.drawing([
    ...dots,
    ring("curve", 1),
    ring("confidence", TO_95_PERCENT),
    ...chart.ticks("x"),
    ...chart.ticks("y"),
    tickLabel(`y${inUnit}`, [388, 318], "end"),
    tickLabel(`x${inUnit}`, [62, 14], "start"),
  ]);
}

export function histogramChart(values: Float64Array, deviation: number, unit: Unit, notation: Notation): Drawing {
  const sigma = deviation / unit.factor || 1;
  const width = (2 * REACH * sigma) / BINS;
  const counts = new Float64Array(BINS);
  for (const value of values) counts[Math.floor(value / unit.factor / width + BINS / 2)]++;
  const expected = (x: number): number =>
    ((values.length * width) / (sigma * Math.sqrt(2 * Math.PI))) * Math.exp(-0.5 * (x / sigma) ** 2);
  const chart = plot(
    [-REACH * sigma, REACH * sigma],
    [0, Math.max(expected(0), ...counts) * 1.05],
    notation,
    [480, 240],
  );
  const bars = range(BINS).map((bin) =>
    chart.bar("bar", (bin - BINS / 2) * width, (bin + 1 - BINS / 2) * width, counts[bin]),
  );
  return chart.drawing([
    ...bars,
    chart.curve("curve", expected),
    ...chart.ticks("x", joinUnit("", unit)),
    ...chart.ticks("y"),
  ]);
}
