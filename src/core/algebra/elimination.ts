import { largestMagnitude, range } from "../lists";
import { at, build, type Matrix } from "./matrix";

/**
 * After the rows and columns are scaled to size one, a pivot below this is rounding error, so the matrix is singular.
 */
const SMALLEST_PIVOT = 1e-13;
/** How many times the rows and columns are rescaled. Each pass takes the square root of the remaining imbalance. */
const SCALING_PASSES = 8;

/** The inverse of an indefinite matrix, such as N with a border, by Gauss–Jordan elimination; all NaN where it has none. */
export function invertIndefinite(matrix: Matrix): Matrix {
  const size = matrix.rows;
  const all = range(size);
  let scales = all.map(() => 1);
  const scaled = (i: number, j: number): number => scales[i] * at(matrix, i, j) * scales[j];
  for (let pass = 0; pass < SCALING_PASSES; pass++)
    scales = all.map((i) => scales[i] / Math.sqrt(largestMagnitude(all.map((j) => scaled(i, j))) || 1));
  const rows = all.map((i) => Float64Array.from([...all.map((j) => scaled(i, j)), ...all.map((j) => Number(i === j))]));
  for (const k of all) {
    const best = all.slice(k).reduce((a, b) => (Math.abs(rows[b][k]) > Math.abs(rows[a][k]) ? b : a));
    const pivot = rows[best][k];
    if (!(Math.abs(pivot) > SMALLEST_PIVOT)) return build(size, size, () => NaN);
    const lead = rows[best].map((value) => value / pivot);
    rows[best] = rows[k];
    rows[k] = lead;
    for (const row of rows) {
      const factor = row === lead ? 0 : row[k];
      if (factor !== 0) for (let j = k; j < 2 * size; j++) row[j] -= factor * lead[j];
    }
  }
  return build(size, size, (i, j) => scales[i] * rows[i][size + j] * scales[j]);
}
