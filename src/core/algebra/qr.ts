import { largestMagnitude, range, unique } from "../lists";
import { dot, INVOLVED, type Matrix, zeros } from "./matrix";
import type { SparseRow } from "./sparse";

/** An entry of the rotated right side below this fraction of that side's length is rounding error. */
const ROTATION_NOISE = 1e-14;

/** A column of unit length depends on the earlier columns if less than this remains once they are eliminated. */
const RANK_TOLERANCE = 1e-10;

export interface LeastSquares {
  solution: Float64Array;
  /** R⁻ᵀ b, so that reduce(a) · reduce(b) = aᵀ N⁻¹ b without forming N. */
  reduce(row: SparseRow): Float64Array;
  /** R⁻¹ z, so that expand(reduce(b)) = N⁻¹ b. */
  expand(reduced: Float64Array): Float64Array;
  normalInverse(): Matrix;
}

interface Triangle {
  size: number;
  data: Float64Array;
  /** One past the last non-zero column of each row. */
  ends: Int32Array;
  right: Float64Array;
}

/**
 * Minimises |M x − y| by Givens rotations, row by row. Columns are scaled to unit length and ordered by first use,
 * which keeps the triangle of a field book narrow. The last `denseRows` rows would fill it, so they are rotated in last.
 */
export function leastSquares(
  rows: readonly SparseRow[],
  right: ArrayLike<number>,
  size: number,
  denseRows = 0,
): LeastSquares | { undetermined: number[] } {
  const norms = new Float64Array(size);
  const used = new Set<number>();
  const meet = (value: number, column: number): void => {
    if (norms[column] === 0) used.add(column);
    norms[column] += value * value;
  };
  rows.forEach((row) => row.forEach(meet));
  norms.forEach((square, column) => (norms[column] = Math.sqrt(square) || 1));
  const order = unique([...used, ...range(size)]);
  const slots = new Int32Array(size);
  order.forEach((column, slot) => (slots[column] = slot));
  const spread = (row: SparseRow, dense = new Float64Array(size)): Float64Array => {
    dense.fill(0);
    row.forEach((value, column) => (dense[slots[column]] = value / norms[column]));
    return dense;
  };

  const triangle: Triangle = {
    size,
    data: new Float64Array(size * size),
    ends: new Int32Array(size),
    right: new Float64Array(size),
  };
  const spans = rows.map((row, index) => {
    const span = { index, start: size, end: 0 };
    row.forEach((_, column) => {
      span.start = Math.min(span.start, slots[column]);
      span.end = Math.max(span.end, slots[column] + 1);
    });
    return span;
  });
  const work = new Float64Array(size);
  const dense = spans.splice(rows.length - denseRows);
  for (const { index, start, end } of [...spans.sort((a, b) => a.start - b.start), ...dense])
    rotateIn(triangle, spread(rows[index], work), right[index], start, end);

  const free = range(size).filter((slot) => triangle.data[slot * size + slot] === 0);
  if (free.length > 0) return { undetermined: range(size).filter(movedBy(triangle, free, slots)) };

  const scaled = substituteBack(triangle, triangle.right.slice());
  const noise = ROTATION_NOISE * Math.sqrt(dot(right, right));
  const reduce = (row: SparseRow): Float64Array => substituteForward(triangle, spread(row));
  return {
    solution: norms.map((norm, column) => (Math.abs(scaled[slots[column]]) < noise ? 0 : scaled[slots[column]] / norm)),
    reduce,
    expand: (reduced) => {
      const expanded = substituteBack(triangle, reduced.slice());
      return norms.map((norm, column) => expanded[slots[column]] / norm);
    },
    normalInverse: () => inverseOfSquare(triangle, order, norms),
  };
}

/**
 * Computes (RᵀR)⁻¹ from the last row upwards, using R (RᵀR)⁻¹ = R⁻ᵀ, which is zero above the diagonal. The result has
 * the original order and scale of the columns.
 */
function inverseOfSquare({ size, data, ends }: Triangle, order: number[], norms: Float64Array): Matrix {
  const scaled = new Float64Array(size * size);
  const inverse = zeros(size, size);
  const unscaled = inverse.data;
  for (let i = size - 1; i >= 0; i--) {
    const offset = i * size;
    const pivot = data[offset + i];
    for (let j = size - 1; j >= i; j--) {
      let rest = j === i ? 1 / pivot : 0;
      for (let k = i + 1, row = j * size, end = ends[i]; k < end; k++) rest -= data[offset + k] * scaled[row + k];
      scaled[offset + j] = scaled[j * size + i] = rest / pivot;
      unscaled[order[i] * size + order[j]] = unscaled[order[j] * size + order[i]] =
        rest / pivot / (norms[order[i]] * norms[order[j]]);
    }
  }
  return inverse;
}

function rotateIn(
  { size, data, ends, right }: Triangle,
  row: Float64Array,
  value: number,
  start: number,
  end: number,
): void {
  for (let k = start; k < end; k++) {
    const offset = k * size;
    const pivot = data[offset + k];
    // Do not let a tiny entry become the pivot of an empty row: rounding error would then raise the rank (Heath's
    // rule).
    if (row[k] === 0 || (pivot === 0 && Math.abs(row[k]) < RANK_TOLERANCE)) continue;
    const length = Math.sqrt(pivot * pivot + row[k] * row[k]);
    const cos = pivot / length;
    const sin = row[k] / length;
    end = ends[k] = Math.max(end, ends[k]);
    for (let j = k; j < end; j++) {
      const upper = data[offset + j];
      data[offset + j] = cos * upper + sin * row[j];
      row[j] = cos * row[j] - sin * upper;
    }
    const upper = right[k];
    right[k] = cos * upper + sin * value;
    value = cos * value - sin * upper;
    if (pivot === 0) return;
  }
}

function substituteBack({ size, data, ends }: Triangle, values: Float64Array): Float64Array {
  for (let i = size - 1; i >= 0; i--) {
    if (data[i * size + i] === 0) continue;
    let rest = values[i];
    for (let j = i + 1; j < ends[i]; j++) rest -= data[i * size + j] * values[j];
    values[i] = rest / data[i * size + i];
  }
  return values;
}

function substituteForward({ size, data, ends }: Triangle, values: Float64Array): Float64Array {
  for (let i = 0; i < size; i++) {
    if (values[i] === 0) continue;
    const value = (values[i] /= data[i * size + i]);
    for (let j = i + 1; j < ends[i]; j++) values[j] -= data[i * size + j] * value;
  }
  return values;
}

/**
 * Tells whether a column's unknown is undetermined, that is, non-zero in a null vector. Each slot without a pivot gives
 * one null vector.
 */
function movedBy(triangle: Triangle, free: number[], slots: Int32Array): (column: number) => boolean {
  const moved = new Set<number>();
  for (const slot of free) {
    const direction = new Float64Array(triangle.size);
    direction[slot] = 1;
    const largest = largestMagnitude(substituteBack(triangle, direction));
    direction.forEach((value, index) => Math.abs(value) > INVOLVED * largest && moved.add(index));
  }
  return (column) => moved.has(slots[column]);
}
