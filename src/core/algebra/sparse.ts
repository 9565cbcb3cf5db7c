import { type Matrix, zeros } from "./matrix";

/** A row's non-zero entries, by column. An observation equation has only a few unknowns, however large the network. */
export type SparseRow = Map<number, number>;

export function addScaled(target: SparseRow, row: SparseRow, factor: number): SparseRow {
  if (factor !== 0) row.forEach((value, column) => target.set(column, (target.get(column) ?? 0) + factor * value));
  return target;
}

export function multiplySparse(a: readonly SparseRow[], b: readonly SparseRow[]): SparseRow[] {
  return a.map((row) => {
    const product: SparseRow = new Map();
    row.forEach((factor, k) => addScaled(product, b[k], factor));
    return product;
  });
}

export function transposeSparse(rows: readonly SparseRow[], columns: number): SparseRow[] {
  const transposed = Array.from({ length: columns }, (): SparseRow => new Map());
  rows.forEach((row, i) => row.forEach((value, j) => transposed[j].set(i, value)));
  return transposed;
}

export function applySparse(rows: readonly SparseRow[], values: ArrayLike<number>): Float64Array {
  const product = new Float64Array(rows.length);
  let i = 0;
  const add = (entry: number, column: number): void => void (product[i] += entry * values[column]);
  for (; i < rows.length; i++) rows[i].forEach(add);
  return product;
}

/** Mᵀ y, without forming the transpose. With `size`, it sums the magnitudes of the terms instead. */
export function applyTransposed(
  rows: readonly SparseRow[],
  values: ArrayLike<number>,
  columns: number,
  size?: (entry: number) => number,
): Float64Array {
  const product = new Float64Array(columns);
  let factor = 0;
  const add = (entry: number, column: number): void =>
    void (product[column] += size ? size(entry * factor) : entry * factor);
  for (let i = 0; i < rows.length; i++) {
    factor = values[i];
    rows[i].forEach(add);
  }
  return product;
}

export function dotSparse(a: SparseRow, b: SparseRow): number {
  let total = 0;
  a.forEach((value, column) => (total += value * (b.get(column) ?? 0)));
  return total;
}

export function toDense(rows: readonly SparseRow[], columns: number): Matrix {
  const matrix = zeros(rows.length, columns);
  rows.forEach((row, i) => row.forEach((value, j) => (matrix.data[i * columns + j] = value)));
  return matrix;
}
