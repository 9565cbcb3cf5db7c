// The fitted curve and its confidence band, for a table with one equation in two columns.
import { range } from "../lists";
import { lineariserAt } from "../methods/linearise";
import { METHODS } from "../problem/methods";
import type { ValueColumn } from "./columns";
import { planeOf } from "./plane";
import { nameInRow } from "./rows";
import { cellsIn, marginOf, type SampleEquation, sampleEquations, type SolvedTable } from "./solved-table";

/** The values of the column drawn across and of the one drawn upwards. */
export type DataPoint = readonly [across: number, up: number];

export interface CurvePoint {
  at: DataPoint;
  /** The two edges of the confidence band there. */
  edges: readonly [DataPoint, DataPoint];
}

export interface CurveAxes {
  across: ValueColumn;
  up: ValueColumn;
  /** The equation gives neither column alone, as for a circle. Both axes then have one scale. */
  isPlane: boolean;
  sample: SampleEquation;
}

const SEGMENTS = 120;
/** A traced curve advances by this share of the drawing's size at each step. */
const TRACE_STEP = 0.012;
const MOST_TRACE_STEPS = 600;
/** Each step ends this close to the curve that a few of Newton's corrections bring it back. */
const CORRECTIONS = 3;

export function curveAxesOf(table: SolvedTable): CurveAxes | undefined {
  const [sample, second] = sampleEquations(table).filter(({ row }) => row);
  const used = table.tableIndex.columns.filter(({ name }) => sample?.template.columns.includes(name));
  if (second || !sample?.row || used.length !== 2) return undefined;
  const { row, equation } = sample;
  const up = used.find(({ name }) => equation.left.kind === "name" && equation.left.name === nameInRow(name, row));
  if (up) return { across: used[1 - used.indexOf(up)], up, isPlane: false, sample };
  const { east, north } = planeOf(used);
  return { across: east, up: north, isPlane: east.unit.symbol === north.unit.symbol, sample };
}

/** The sample's F, with the adjusted unknowns, as a function of the two columns' values. */
function equationAt(
  { solution }: SolvedTable,
  { across, up, sample: { row, equation } }: CurveAxes,
): (point: DataPoint) => { value: number; margin: number } {
  const { model, worksheet } = solution;
  const constants = model.constants.map((constant) => ({ ...constant }));
  const l = worksheet.get("lHat").data.slice();
  const x = worksheet.has("x") ? worksheet.get("x").data : new Float64Array();
  const slots = [across, up].map(({ name }) => row && model.slots.get(nameInRow(name, row)));
  const movable = { ...model, constants };
  return (point) => {
    slots.forEach((slot, k) => {
      if (slot?.kind === "constants") constants[slot.index].value = point[k];
      if (slot?.kind === "observations") l[slot.index] = point[k];
    });
    const { value, byUnknown } = lineariserAt(movable, { l, x }).of(equation.expression);
    return { value, margin: marginOf(solution, byUnknown) };
  };
}

/**
 * Follows F = 0 from a point on it, until it closes or leaves the box: a step along the tangent, then back onto the curve
 * along the normal. The work is done in shares of the box's sides, so that the columns' units do not matter.
 */
function traced(F: ReturnType<typeof equationAt>, start: DataPoint, [low, high]: readonly DataPoint[]): CurvePoint[] {
  const inData = (u: number, w: number): DataPoint => [
    low[0] + u * (high[0] - low[0]),
    low[1] + w * (high[1] - low[1]),
  ];
  const first = start.map((value, k) => (value - low[k]) / (high[k] - low[k]));
  const h = TRACE_STEP / 100;
  const follow = (direction: number): { points: CurvePoint[]; isClosed: boolean } => {
    const points: CurvePoint[] = [];
    let [u, w] = first;
    while (points.length < MOST_TRACE_STEPS) {
      const byU = (F(inData(u + h, w)).value - F(inData(u - h, w)).value) / (2 * h);
      const byW = (F(inData(u, w + h)).value - F(inData(u, w - h)).value) / (2 * h);
      const slope = Math.hypot(byU, byW);
      const along = (distance: number): [number, number] => [
        u + (distance * byU) / slope,
        w + (distance * byW) / slope,
      ];
      for (let k = 0; k < CORRECTIONS; k++) [u, w] = along(-F(inData(u, w)).value / slope);
      if (!(u >= 0 && u <= 1 && w >= 0 && w <= 1)) break;
      const width = F(inData(u, w)).margin / slope;
      points.push({ at: inData(u, w), edges: [inData(...along(-width)), inData(...along(width))] });
      if (points.length > 3 && Math.hypot(u - first[0], w - first[1]) < TRACE_STEP)
        return { points: [...points, points[0]], isClosed: true };
      [u, w] = [u - (direction * TRACE_STEP * byW) / slope, w + (direction * TRACE_STEP * byU) / slope];
    }
    return { points, isClosed: false };
  };
  const forward = follow(1);
  return forward.isClosed ? forward.points : [...follow(-1).points.toReversed(), ...forward.points];
}

/** The curve within a box, given by its lowest and highest corner. Where the formula is undefined it has no point. */
export function curveIn(table: SolvedTable, axes: CurveAxes, box: readonly [DataPoint, DataPoint]): CurvePoint[] {
  const F = equationAt(table, axes);
  if (!METHODS[table.solution.model.method].hasObservationEquations) {
    const [across, up] = [axes.across, axes.up].map((column) => {
      const cell = cellsIn(table, column).find(({ row }) => row.index === axes.sample.row?.index);
      return cell?.computed ?? cell?.given ?? NaN;
    });
    return traced(F, [across, up], box);
  }
  const [[from], [to]] = box;
  return range(SEGMENTS + 1).flatMap((k): CurvePoint[] => {
    const across = from + ((to - from) * k) / SEGMENTS;
    // F = l − f, so with l = 0 its value is −f.
    const { value, margin } = F([across, 0]);
    if (!Number.isFinite(value + margin)) return [];
    return [
      {
        at: [across, -value],
        edges: [
          [across, -value - margin],
          [across, -value + margin],
        ],
      },
    ];
  });
}
