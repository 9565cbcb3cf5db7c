import { at, build, dotAt, INVOLVED, type Matrix, multiply, transpose, zeros } from "./matrix";

/** Entries (i, j) and (j, i) count as equal within this relative difference, which rounding can cause. */
const SYMMETRIC_WITHIN = 1e-10;

/** A pivot below this fraction of its diagonal entry means that the row is a combination of the earlier rows. */
const PIVOT_TOLERANCE = 1e-12;

type Factorisation = { lower: Matrix } | { dependent: number[] };

/** Factorises M = L Lᵀ. If M is not positive definite, returns the first rows that show this. */
export function cholesky(matrix: Matrix): Factorisation {
  const size = matrix.rows;
  const lower = zeros(size, size);
  const { data } = lower;
  for (let i = 0; i < size; i++) {
    let first = 0;
    while (first < i && at(matrix, i, first) === 0) first++;
    for (let j = first; j <= i; j++) {
      const rest = at(matrix, i, j) - dotAt(data, i * size + first, data, j * size + first, j - first);
      if (j < i) data[i * size + j] = rest / data[j * size + j];
      else if (rest > PIVOT_TOLERANCE * Math.abs(at(matrix, i, i))) data[i * size + i] = Math.sqrt(rest);
      else return { dependent: rowsBehind(matrix, lower, i) };
    }
  }
  return { lower };
}

function rowsBehind(matrix: Matrix, lower: Matrix, last: number): number[] {
  const weights = lower.data.slice(last * lower.columns, last * lower.columns + last);
  for (let i = last - 1; i >= 0; i--) {
    for (let k = i + 1; k < last; k++) weights[i] -= at(lower, k, i) * weights[k];
    weights[i] /= at(lower, i, i);
  }
  const matters = (i: number): boolean =>
    Math.abs(weights[i]) * Math.sqrt(at(matrix, i, i)) > INVOLVED * Math.sqrt(Math.abs(at(matrix, last, last)));
  return [...[...weights.keys()].filter(matters), last];
}

export function invertLower(lower: Matrix): Matrix {
  const size = lower.rows;
  const inverse = zeros(size, size);
  const { data } = inverse;
  for (let i = 0; i < size; i++) {
    data[i * size + i] = 1;
    for (let k = 0; k < i; k++) {
      const factor = at(lower, i, k);
      if (factor !== 0) for (let j = 0; j <= k; j++) data[i * size + j] -= factor * data[k * size + j];
    }
    for (let j = 0; j <= i; j++) data[i * size + j] /= at(lower, i, i);
  }
  return inverse;
}

function invertDefinite(matrix: Matrix): Matrix | undefined {
  const factors = cholesky(matrix);
  if (!("lower" in factors)) return undefined;
  const inverse = invertLower(factors.lower);
  return multiply(transpose(inverse), inverse);
}

/**
 * The inverse of a square matrix, or all NaN if it is singular. It also takes a matrix that is not symmetric or not
 * positive definite, because a student may enter one.
 */
export function invert(matrix: Matrix): Matrix {
  const { rows, data } = matrix;
  const isSymmetric = data.every((value, k) => {
    const mirror = at(matrix, k % rows, Math.floor(k / rows));
    return Math.abs(value - mirror) <= SYMMETRIC_WITHIN * Math.abs(value);
  });
  const direct = isSymmetric ? invertDefinite(matrix) : undefined;
  if (direct) return direct;
  const normal = invertDefinite(multiply(transpose(matrix), matrix));
  return normal ? multiply(normal, transpose(matrix)) : build(rows, rows, () => NaN);
}
