// Which common point of a transformation fits worst. A point is tested as a whole, with all its target coordinates.
//
// 1. For each point, find by how much vᵀPv would fall without it, and how far it lies from where the others put it.
// 2. Test the largest fall: against σ₀² if the table has σ, and otherwise against what is left of vᵀPv (the τ test for
//    several coordinates at once). The level is α divided by the number of points, because the worst of them is tested.
import { cholesky, invert } from "../algebra/cholesky";
import { build, dot, multiply, vector } from "../algebra/matrix";
import { applyTransposed, transposeSparse } from "../algebra/sparse";
import { combineRows, dotGrouped } from "../algebra/whitening";
import { iterate } from "../methods/iteration";
import { redundancyOf } from "../problem/model";
import { chiSquareQuantile, TIE } from "../statistics";
import { fisherQuantile } from "./fisher";
import type { DataRow } from "./rows";
import { cellsIn, type SolvedCell, type SolvedTable } from "./solved-table";

/** The level at which a misfit is stated as a fact. */
const CERTAIN = 0.001;
/** With less redundancy left, the other points may agree with each other by chance, so the misfit stays a question. */
const LEAST_REDUNDANCY_FOR_FACT = 4;
/** A point is not checked by the others if less than this share of its weight shows in the residuals. */
const UNCHECKED = 1e-8;
/** Rounding of the typed coordinates can move a point by this many units of their last digit. */
const ROUNDING_UNITS = 2;

/** A row of a transformation, with its cells in the target system. */
export interface TargetPoint {
  row: DataRow;
  cells: SolvedCell[];
  kind: "common" | "leftOut" | "new";
}

export function targetPoints(table: SolvedTable): TargetPoint[] {
  const columns = table.tableIndex.plane?.target.map((column) => cellsIn(table, column)) ?? [];
  return table.tableIndex.rows.map((row, i) => {
    const cells = columns.map((column) => column[i]);
    if (cells.some(({ observation }) => observation !== undefined)) return { row, cells, kind: "common" };
    return { row, cells, kind: cells.some(({ given }) => given !== undefined) ? "leftOut" : "new" };
  });
}

/** The most decimals that a target coordinate was typed with. */
export function typedDecimals({ tableIndex: { plane, columns, rows } }: SolvedTable): number {
  const places = plane?.target.map(({ name }) => columns.findIndex((column) => column.name === name)) ?? [];
  return Math.max(0, ...rows.flatMap(({ cells }) => places.map((k) => cells[k]?.read.decimals ?? 0)));
}

export interface PointFit {
  point: TargetPoint;
  /** How much smaller vᵀPv is without the point. */
  fall: number;
  /** In metres, between its given position and the one that the other points give it. */
  distance: number;
  /** How many of its coordinates take part. */
  size: number;
}

/** The common points that the others check, the worst first, and vᵀPv. It takes no adjustment for each point. */
function pointFits(table: SolvedTable): { fits: PointFit[]; vPv: number } {
  const { model, path, iterationIndex } = table.solution;
  const { A, k, whitener, whitenedB, system, vPv } = iterate(model, path[0].l, path[iterationIndex]);
  const columnsOfA = transposeSparse(A, model.observations.length);
  const Pv = applyTransposed(A, k, model.observations.length);
  const fits = targetPoints(table).flatMap((point): PointFit[] => {
    const observations = point.cells.flatMap(({ observation }) => observation ?? []);
    const size = observations.length;
    const whitened = observations.map((i) => whitener.applyToSparse(columnsOfA[i]));
    const absorbed = whitened.map((column) => system.reduce(combineRows(whitenedB, column)));
    // The point's own block of P Q_vv P.
    const block = build(size, size, (i, j) => dotGrouped(whitened[i], whitened[j]) - dot(absorbed[i], absorbed[j]));
    const isChecked = whitened.every((column, i) => block.data[i * size + i] > UNCHECKED * dotGrouped(column, column));
    if (size === 0 || !isChecked || !("lower" in cholesky(block))) return [];
    const ofPoint = observations.map((i) => Pv[i]);
    const offset = multiply(invert(block), vector(ofPoint)).data;
    return [{ point, size, fall: dot(offset, ofPoint), distance: Math.hypot(...offset) }];
  });
  return { fits: fits.sort((a, b) => b.fall - a.fall), vPv };
}

export type PointTest =
  /** No point can be singled out. `disagree` says that they do not fit their σ. */
  { verdict: "tooFew" | "disagree" } | { verdict: "fits" | "suspect" | "misfit"; worst: PointFit };

export function testCommonPoints(table: SolvedTable): PointTest {
  const { model } = table.solution;
  const r = redundancyOf(model);
  const { fits, vPv } = pointFits(table);
  const [worst, next] = fits;
  if (!worst || r === 0) return { verdict: "tooFew" };
  const { size, fall, distance } = worst;
  const { kind, reference } = model.stochastic;
  const failsSigma =
    kind === "sigma" && fall / reference.value > chiSquareQuantile(1 - model.alpha / fits.length, size);
  const rest = r - size;
  const lastDigit = 10 ** -typedDecimals(table) * (table.tableIndex.plane?.east.unit.factor ?? 1);
  const isRounding = distance <= ROUNDING_UNITS * lastDigit;
  const isTied = next !== undefined && next.fall > fall * (1 - TIE) && !isRounding;
  if (rest <= 0 || isTied) return { verdict: failsSigma ? "disagree" : "tooFew" };

  const standsOut = (level: number): boolean =>
    !isRounding && fall / size > (fisherQuantile(1 - level / fits.length, size, rest) * (vPv - fall)) / rest;
  if (!(kind === "sigma" ? failsSigma : standsOut(model.alpha))) return { verdict: "fits", worst };
  return { verdict: rest >= LEAST_REDUNDANCY_FOR_FACT && standsOut(CERTAIN) ? "misfit" : "suspect", worst };
}
