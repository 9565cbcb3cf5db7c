// Multiplication by L⁻¹, where a sparse symmetric M = L Lᵀ. It makes correlated values uncorrelated, with variance 1.
//
// Each group of rows that M ties together is factorised on its own. L⁻¹ itself is never formed, because it is full even
// where L is a narrow band, as for a chain of conditions. Each product is a substitution in L.
import { connectedGroups } from "../lists";
import { cholesky } from "./cholesky";
import { build, dotAt, type Matrix, zeros } from "./matrix";
import { addScaled, type SparseRow } from "./sparse";

/** The factor of one group. */
interface GroupFactor {
  /** The group's rows of M, in order. */
  rows: number[];
  /** L, row after row. */
  lower: Float64Array;
  /** The first non-zero column of each row of L. */
  starts: number[];
}

/** A vector that is zero outside some groups: the values of each such group, in the order of its rows. */
export type GroupedVector = Map<GroupFactor, Float64Array>;

export interface Whitener {
  /** L⁻¹ b. */
  apply(values: ArrayLike<number>): Float64Array;
  /** L⁻ᵀ b. */
  applyTransposed(values: ArrayLike<number>): Float64Array;
  /** L⁻¹ b for a sparse b. */
  applyToSparse(values: SparseRow): GroupedVector;
  /** L⁻¹ B. */
  applyToRows(rows: readonly SparseRow[]): SparseRow[];
  /** M⁻¹ = L⁻ᵀ L⁻¹. */
  inverse(): Matrix;
}

type Whitening = Whitener | { dependent: number[] };

function* linksOf(symmetric: readonly SparseRow[]): Generator<[number, number]> {
  for (const [i, row] of symmetric.entries()) for (const [j, value] of row) if (j < i && value !== 0) yield [i, j];
}

/** Solves L z = b in place. Leading zeros of b stay zero, and cost nothing. */
function substituteForward({ rows: { length: size }, lower, starts }: GroupFactor, values: Float64Array): Float64Array {
  let first = 0;
  while (first < size && values[first] === 0) first++;
  for (let i = first; i < size; i++) {
    const from = Math.max(first, starts[i]);
    values[i] = (values[i] - dotAt(lower, i * size + from, values, from, i - from)) / lower[i * size + i];
  }
  return values;
}

/** Solves Lᵀ z = b in place. */
function substituteBack({ rows: { length: size }, lower, starts }: GroupFactor, values: Float64Array): Float64Array {
  for (let i = size - 1; i >= 0; i--) {
    values[i] /= lower[i * size + i];
    for (let j = starts[i]; j < i; j++) values[j] -= lower[i * size + j] * values[i];
  }
  return values;
}

function factorOf(symmetric: readonly SparseRow[], rows: number[]): GroupFactor | { dependent: number[] } {
  const size = rows.length;
  const diagonal = symmetric[rows[0]].get(rows[0]) ?? 0;
  if (size === 1 && diagonal > 0) return { rows, lower: Float64Array.of(Math.sqrt(diagonal)), starts: [0] };
  const factors = cholesky(build(size, size, (i, j) => (j > i ? 0 : (symmetric[rows[i]].get(rows[j]) ?? 0))));
  if ("dependent" in factors) return { dependent: factors.dependent.map((i) => rows[i]) };
  const lower = factors.lower.data;
  return { rows, lower, starts: rows.map((_, i) => lower.subarray(i * size).findIndex((value) => value !== 0)) };
}

/** An uncorrelated row is only divided by its σ. Most rows are such, and a substitution for each would cost far more. */
function isAlone({ rows }: GroupFactor): boolean {
  return rows.length === 1;
}

function whitenerOf(groups: GroupFactor[], size: number): Whitener {
  const places = new Array<[group: GroupFactor, place: number]>(size);
  for (const group of groups) group.rows.forEach((row, place) => (places[row] = [group, place]));

  const alone = groups.filter(isAlone);
  const correlated = groups.filter((group) => !isAlone(group));

  const byGroups = (values: ArrayLike<number>, substitute: typeof substituteForward): Float64Array => {
    const result = new Float64Array(size);
    for (const { rows, lower } of alone) result[rows[0]] = values[rows[0]] / lower[0];
    for (const group of correlated) {
      const solved = substitute(group, new Float64Array(group.rows.map((row) => values[row])));
      group.rows.forEach((row, place) => (result[row] = solved[place]));
    }
    return result;
  };
  return {
    apply: (values) => byGroups(values, substituteForward),
    applyTransposed: (values) => byGroups(values, substituteBack),
    applyToSparse(values) {
      const grouped: GroupedVector = new Map();
      values.forEach((value, row) => {
        const [group, place] = places[row];
        const part = grouped.get(group) ?? new Float64Array(group.rows.length);
        grouped.set(group, part);
        part[place] = value;
      });
      grouped.forEach((part, group) => substituteForward(group, part));
      return grouped;
    },
    applyToRows(rows) {
      const result = rows.map((): SparseRow => new Map());
      for (const group of alone) {
        const [row] = group.rows;
        rows[row].forEach((value, column) => result[row].set(column, value / group.lower[0]));
      }
      for (const group of correlated)
        for (const column of new Set(group.rows.flatMap((row) => [...rows[row].keys()]))) {
          const part = new Float64Array(group.rows.map((row) => rows[row].get(column) ?? 0));
          substituteForward(group, part).forEach((value, place) => result[group.rows[place]].set(column, value));
        }
      return result;
    },
    inverse() {
      const inverse = zeros(size, size);
      for (const group of groups)
        group.rows.forEach((row, i) => {
          const unit = new Float64Array(group.rows.length).fill(1, i, i + 1);
          const column = substituteBack(group, substituteForward(group, unit));
          // Each entry is written to its mirror too, so that the result is exactly symmetric.
          for (const [j, other] of group.rows.slice(0, i + 1).entries())
            inverse.data[row * size + other] = inverse.data[other * size + row] = column[j];
        });
      return inverse;
    },
  };
}

function factorised(symmetric: readonly SparseRow[]): Whitening {
  const groups: GroupFactor[] = [];
  for (const rows of connectedGroups(symmetric.length, linksOf(symmetric))) {
    const factor = factorOf(symmetric, rows);
    if ("dependent" in factor) return factor;
    groups.push(factor);
  }
  return whitenerOf(groups, symmetric.length);
}

const known = new WeakMap<readonly SparseRow[], Whitening>();

/** The result is cached, because every iteration and every simulated run needs it for the same Q. */
export function whitening(symmetric: readonly SparseRow[]): Whitening {
  const factors = known.get(symmetric) ?? factorised(symmetric);
  known.set(symmetric, factors);
  return factors;
}

export function dotGrouped(a: GroupedVector, b: GroupedVector): number {
  let total = 0;
  a.forEach((part, group) => {
    const other = b.get(group);
    if (other) total += dotAt(part, 0, other, 0, part.length);
  });
  return total;
}

/** Mᵀ z, for a sparse M. */
export function combineRows(rows: readonly SparseRow[], factors: GroupedVector): SparseRow {
  const total: SparseRow = new Map();
  factors.forEach((part, group) => part.forEach((factor, place) => addScaled(total, rows[group.rows[place]], factor)));
  return total;
}
