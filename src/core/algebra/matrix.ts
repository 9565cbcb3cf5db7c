/** A dense matrix, row by row. NaN marks an entry that is undefined. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

/** A sum below this fraction of its terms is rounding error, and is set to exactly zero. */
const CANCELLATION = 4e-15;

function withoutNoise(total: number, magnitude: number): number {
  return Math.abs(total) < CANCELLATION * magnitude ? 0 : total;
}

export function zeros(rows: number, columns: number): Matrix {
  return { rows, columns, data: new Float64Array(rows * columns) };
}

export function build(rows: number, columns: number, entry: (row: number, column: number) => number): Matrix {
  const matrix = zeros(rows, columns);
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) matrix.data[i * columns + j] = entry(i, j);
  return matrix;
}

export function at(matrix: Matrix, row: number, column = 0): number {
  return matrix.data[row * matrix.columns + column];
}

export function vector(values: ArrayLike<number>): Matrix {
  return { rows: values.length, columns: 1, data: Float64Array.from(values) };
}

export function scalar(value: number): Matrix {
  return vector([value]);
}

export function toRows({ rows, columns, data }: Matrix): number[][] {
  const all = new Array<number[]>(rows);
  for (let i = 0; i < rows; i++) {
    all[i] = new Array<number>(columns);
    for (let j = 0; j < columns; j++) all[i][j] = data[i * columns + j];
  }
  return all;
}

export function mapEntries(matrix: Matrix, change: (value: number, row: number, column: number) => number): Matrix {
  return build(matrix.rows, matrix.columns, (i, j) => change(at(matrix, i, j), i, j));
}

export function transpose(matrix: Matrix): Matrix {
  return build(matrix.columns, matrix.rows, (i, j) => at(matrix, j, i));
}

export function scale(matrix: Matrix, factor: number): Matrix {
  const data = matrix.data.slice();
  for (let k = 0; k < data.length; k++) data[k] *= factor;
  return { ...matrix, data };
}

export function add(a: Matrix, b: Matrix, sign = 1): Matrix {
  return mapEntries(a, (value, i, j) => withoutNoise(value + sign * at(b, i, j), Math.abs(value)));
}

export function multiply(a: Matrix, b: Matrix): Matrix {
  const { columns } = b;
  const product = zeros(a.rows, columns);
  const magnitudes = new Float64Array(columns);
  for (let i = 0; i < a.rows; i++) {
    const start = i * columns;
    magnitudes.fill(0);
    for (let k = 0; k < a.columns; k++) {
      const factor = a.data[i * a.columns + k];
      if (factor === 0) continue;
      for (let j = 0, offset = k * columns; j < columns; j++) {
        const term = factor * b.data[offset + j];
        product.data[start + j] += term;
        magnitudes[j] += Math.abs(term);
      }
    }
    for (let j = 0; j < columns; j++) product.data[start + j] = withoutNoise(product.data[start + j], magnitudes[j]);
  }
  return product;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/**
 * The dot product of `count` entries of a and of b, from the given places. Four sums that do not wait for each other run
 * about three times as fast as one, which a full covariance matrix of a thousand observations needs.
 */
export function dotAt(a: Float64Array, inA: number, b: Float64Array, inB: number, count: number): number {
  let first = 0;
  let second = 0;
  let third = 0;
  let fourth = 0;
  let k = 0;
  for (; k + 3 < count; k += 4) {
    first += a[inA + k] * b[inB + k];
    second += a[inA + k + 1] * b[inB + k + 1];
    third += a[inA + k + 2] * b[inB + k + 2];
    fourth += a[inA + k + 3] * b[inB + k + 3];
  }
  for (; k < count; k++) first += a[inA + k] * b[inB + k];
  return first + second + third + fourth;
}

/** A row or column takes part in a linear dependence if its share of the combination is above this fraction. */
export const INVOLVED = 1e-7;
