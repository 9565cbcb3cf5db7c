// The charts of a table: the data with the fitted curve and its confidence band, and the residuals.
import type { ValueColumn } from "../../core/fits/columns";
import { type CurveAxes, curveIn, type DataPoint } from "../../core/fits/curve";
import { cellsIn, type SolvedCell, type SolvedTable } from "../../core/fits/solved-table";
import { nameText } from "../../core/formula/names";
import { largestMagnitude } from "../../core/lists";
import type { Notation } from "../../core/measure/print";
import { type Unit, unitNamed } from "../../core/measure/units";
import { type AxisSpan, plot } from "../drawing/charts";
import { type Drawing, path, type Point, type Shape, tickLabel } from "../drawing/drawing";

const WIDTH = 480;
const HEIGHTS = { curve: 260, plane: 360, residuals: 150 };
/** What the axes and their numbers take of a chart's width and height. */
const FRAME = { width: 80, height: 46 };
/** Beyond this many points, circles would cover one another. */
const MOST_CIRCLES = 120;
/** The chart of the residuals makes room for a band of up to this many times the largest of them. */
const WIDEST_BAND = 3;
const CROSS = 3.5;

/** The range of some values, with a margin at each end. */
function spanOf(values: (number | undefined)[], margin = 0.05): AxisSpan {
  const finite = values.filter((value): value is number => Number.isFinite(value));
  const [low, high] = [Math.min(...finite), Math.max(...finite)];
  const room = (high - low) * margin || Math.abs(low) * margin || 1;
  return [low - room, high + room];
}

/** Both spans widened about their middles until they have one scale. */
function toOneScale(spans: AxisSpan[], sides: number[]): AxisSpan[] {
  const scale = Math.max(...spans.map(([low, high], k) => (high - low) / sides[k]));
  return spans.map(([low, high], k) => [(low + high - scale * sides[k]) / 2, (low + high + scale * sides[k]) / 2]);
}

interface Axis {
  name: string;
  unit: Unit;
  /** In metres and radians. */
  span: AxisSpan;
}

/** A chart whose points are in metres and radians, and whose axes are numbered in their own units. */
function chartOf(
  [across, up]: Axis[],
  height: number,
  notation: Notation,
): { at(point: DataPoint): Point; drawing(shapes: Shape[]): Drawing } {
  const [xs, ys] = [across, up].map(({ span: [low, high], unit }): AxisSpan => [low / unit.factor, high / unit.factor]);
  const chart = plot(xs, ys, notation, [WIDTH, height]);
  const title = ({ name, unit }: Axis): string => (unit.symbol ? `${name} [${unit.symbol}]` : name);
  const titles = [tickLabel(title(up), [54, 8]), tickLabel(title(across), [WIDTH - 26, height + 4], "end")];
  return {
    at: ([x, y]) => chart.at(Math.max(xs[0], Math.min(xs[1], x / across.unit.factor)), y / up.unit.factor),
    drawing: (shapes) => ({
      ...chart.drawing([...shapes, ...chart.ticks("x"), ...chart.ticks("y"), ...titles]),
      height: height + 12,
    }),
  };
}

function unitOf(column: ValueColumn, { tableIndex }: SolvedTable): Unit {
  const k = tableIndex.columns.indexOf(column);
  return column.unit.symbol ? column.unit : (tableIndex.rows[0].cells[k]?.read.unit ?? column.unit);
}

function axisOf(table: SolvedTable, column: ValueColumn, span: AxisSpan): Axis {
  return { name: nameText(column.name), unit: unitOf(column, table), span };
}

function shaded(outline: Point[]): Shape[] {
  return outline.length > 0 ? [{ ...path("area", ...outline), isClosed: true }] : [];
}

function valueOf({ given, computed }: SolvedCell): number {
  return given ?? computed ?? NaN;
}

function dataMark(at: Point, { name, result, observation }: SolvedCell, count: number): Shape[] {
  if (result !== undefined) return [{ kind: "dot", at, style: "fixed" }];
  if (observation !== undefined)
    return [{ kind: "dot", at, style: count > MOST_CIRCLES ? "sample" : "new", observation: name }];
  const [x, y] = at;
  return [CROSS, -CROSS].map((rise) => path("second", [x - CROSS, y - rise], [x + CROSS, y + rise]));
}

function dataMarks(at: (point: DataPoint) => Point, across: SolvedCell[], up: SolvedCell[], marked = up): Shape[] {
  return marked.flatMap((cell, i) => dataMark(at([valueOf(across[i]), valueOf(up[i])]), cell, up.length));
}

/** `pinned` is another model of the same two columns. */
export function curveChart(
  table: SolvedTable,
  axes: CurveAxes,
  notation: Notation,
  pinned?: { table: SolvedTable; axes: CurveAxes },
): Drawing {
  const [across, up] = [axes.across, axes.up].map((column) => cellsIn(table, column));
  const height = axes.isPlane ? HEIGHTS.plane : HEIGHTS.curve;
  const ofData = [spanOf(across.map(valueOf), axes.isPlane ? 0.15 : 0.05), spanOf(up.map(valueOf), 0.15)];
  const [xs, ys] = axes.isPlane ? toOneScale(ofData, [WIDTH - FRAME.width, height - FRAME.height]) : ofData;
  const box = [
    [xs[0], ys[0]],
    [xs[1], ys[1]],
  ] as const;
  const { at, drawing } = chartOf([axisOf(table, axes.across, xs), axisOf(table, axes.up, ys)], height, notation);
  const isInside = (point: DataPoint): boolean => point[1] >= ys[0] && point[1] <= ys[1];
  // A curve that leaves the chart and comes back is drawn in pieces.
  const pieces = (stroke: "curve" | "pinned", points: DataPoint[]): Shape[] => {
    const runs: Point[][] = [[]];
    for (const point of points)
      if (isInside(point)) runs[runs.length - 1].push(at(point));
      else runs.push([]);
    return runs.filter((run) => run.length > 1).map((run) => path(stroke, ...run));
  };
  const curve = curveIn(table, axes, box);
  const band = [...curve.map(({ edges }) => at(edges[0])), ...curve.map(({ edges }) => at(edges[1])).toReversed()];
  const other = pinned ? curveIn(pinned.table, pinned.axes, box) : [];
  return drawing([
    ...shaded(band),
    ...pieces(
      "pinned",
      other.map((point) => point.at),
    ),
    ...pieces(
      "curve",
      curve.map((point) => point.at),
    ),
    ...dataMarks(at, across, up, axes.up.isObserved ? up : across),
  ]);
}

/** Where the equation has more columns there is no one curve, so the adjusted values are joined in the rows' order. */
export function fittedValuesChart(
  table: SolvedTable,
  by: ValueColumn,
  column: ValueColumn,
  notation: Notation,
): Drawing {
  const [across, up] = [by, column].map((one) => cellsIn(table, one));
  const axes = [axisOf(table, by, spanOf(across.map(valueOf))), axisOf(table, column, spanOf(up.map(valueOf), 0.15))];
  const { at, drawing } = chartOf(axes, HEIGHTS.curve, notation);
  const fitted = up.flatMap(({ computed }, i) => (computed === undefined ? [] : [at([valueOf(across[i]), computed])]));
  return drawing([path("curve", ...fitted), ...dataMarks(at, across, up)]);
}

/** Residuals are far smaller than their values, so those of metres are drawn in millimetres, and of angles in seconds. */
function residualUnit(unit: Unit, largest: number): Unit {
  if (unit.dimension?.angle) return unitNamed(unit.symbol.includes("gon") ? "cc" : "″");
  return ["m", "km"].includes(unit.symbol) && largest < 0.5 ? unitNamed("mm") : unit;
}

/** The residuals of a column against another column, or else against the rows' numbers. The confidence band of a
 * curve `bandOf` is drawn about zero, since beside the data it is often narrower than the curve's line. */
export function residualChart(
  table: SolvedTable,
  column: ValueColumn,
  by: ValueColumn | undefined,
  notation: Notation,
  bandOf?: CurveAxes,
): Drawing {
  const cells = cellsIn(table, column);
  const places = by ? cellsIn(table, by).map(valueOf) : cells.map(({ row }) => row.index + 1);
  const v = table.solution.worksheet.get("v").data;
  const residuals = cells.map(({ observation }) => (observation === undefined ? undefined : v[observation]));
  const largest = largestMagnitude(residuals.map((residual) => residual ?? 0));
  const unit = residualUnit(unitOf(column, table), largest);
  const span = spanOf(places);
  const margins = (
    bandOf
      ? curveIn(table, bandOf, [
          [span[0], 0],
          [span[1], 0],
        ])
      : []
  ).map(({ at: [x, fitted], edges }): DataPoint => [x, edges[1][1] - fitted]);
  // A band that widens far beyond the residuals is cut off, so that they stay readable.
  const reach =
    1.2 * Math.max(largest, Math.min(WIDEST_BAND * largest, largestMagnitude(margins.map(([, margin]) => margin)))) ||
    unit.factor;
  const { at, drawing } = chartOf(
    [
      by ? axisOf(table, by, span) : { name: "i", unit: unitNamed(""), span },
      { name: "v", unit, span: [-reach, reach] },
    ],
    HEIGHTS.residuals,
    notation,
  );
  const marks = residuals.flatMap((residual, i) => {
    if (residual === undefined) return [];
    const top = at([places[i], residual]);
    const stem = cells.length > MOST_CIRCLES ? [] : [path("axis", at([places[i], 0]), top)];
    return [...stem, ...dataMark(top, cells[i], cells.length)];
  });
  const band = [...margins, ...margins.map(([x, margin]): DataPoint => [x, -margin]).toReversed()].map(at);
  return drawing([...shaded(band), path("curve", at([span[0], 0]), at([span[1], 0])), ...marks]);
}
