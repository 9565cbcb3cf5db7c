import { largestMagnitude, range } from "../lists";
import { at, build, dot, INVOLVED, type Matrix } from "./matrix";
import { type LeastSquares, leastSquares } from "./qr";
import { applySparse, type SparseRow } from "./sparse";

/** A constraint depends on the earlier ones if less than this fraction of it remains once they are projected out. */
const DEPENDENT_WITHIN = 1e-10;
/** A difference below this fraction of its terms is rounding error and counts as zero, as for a fixed unknown. */
const CANCELLED = 1e-12;
/**
 * A multiplier below this fraction of the right side is rounding error and is set to zero. Such a constraint only
 * defines the datum.
 */
const MULTIPLIER_NOISE = 1e-10;

/** Linear constraints, `rows` · x = `right`, which the solution must satisfy exactly. */
export interface Constraints {
  rows: readonly SparseRow[];
  right: ArrayLike<number>;
}

/** A constrained solution. Its `reduce` and `normalInverse` use the constrained cofactor matrix in place of N⁻¹. */
export interface ConstrainedSquares extends Omit<LeastSquares, "expand"> {
  /** The Lagrange multipliers k in N x + Cᵀk = t. */
  multipliers: Float64Array;
  /** For each constraint, the factor that makes its misclosure comparable with those of the other rows. */
  constraintWeights: Float64Array;
  /** The inverse of N bordered by C. */
  borderedInverse(): Matrix;
}

/** Orthonormal vectors, each with its coefficients as a combination of the original vectors. */
interface Basis {
  vectors: Float64Array[];
  combinations: Float64Array[];
}

function subtractMultiple(target: Float64Array, other: Float64Array, factor: number): void {
  if (factor !== 0) for (let j = 0; j < target.length; j++) target[j] -= factor * other[j];
}

/**
 * Gram–Schmidt orthonormalisation, done twice. One pass is not accurate enough to separate a rotation about a distant
 * origin from a shift.
 */
function orthonormalised(given: Basis): Basis | { dependent: number[] } {
  const lengths = given.vectors.map((vector) => Math.sqrt(dot(vector, vector)));
  const basis: Basis = { vectors: [], combinations: [] };
  for (const [i, length] of lengths.entries()) {
    const [vector, combination] = [given.vectors[i].slice(), given.combinations[i].slice()];
    for (let pass = 0; pass < 2; pass++)
      basis.vectors.forEach((earlier, k) => {
        const share = dot(vector, earlier);
        subtractMultiple(vector, earlier, share);
        subtractMultiple(combination, basis.combinations[k], share);
      });
    const rest = Math.sqrt(dot(vector, vector));
    if (!(rest > DEPENDENT_WITHIN * length))
      return { dependent: [...range(i).filter((k) => Math.abs(combination[k]) * lengths[k] > INVOLVED * length), i] };
    basis.vectors.push(vector.map((value) => value / rest));
    basis.combinations.push(combination.map((value) => value / rest));
  }
  return basis;
}

/** Equivalent constraints whose rows are orthonormal after the columns of `rows` are scaled to unit length. */
function balanced(
  rows: readonly SparseRow[],
  constraints: readonly SparseRow[],
  size: number,
): Basis | { dependent: number[] } {
  const squares = new Float64Array(size);
  for (const row of rows) row.forEach((value, column) => (squares[column] += value * value));
  const norms = squares.map(Math.sqrt);
  // An unknown that appears only in constraints has a column of length zero. Give it a length that makes its
  // coefficient as large as the other coefficients of its constraint.
  for (const row of constraints) {
    const size = largestMagnitude([...row].map(([column, value]) => (norms[column] > 0 ? value / norms[column] : 0)));
    row.forEach((value, column) => (norms[column] ||= Math.abs(value) / (size || 1)));
  }
  const basis = orthonormalised({
    vectors: constraints.map((row) => norms.map((norm, column) => (row.get(column) ?? 0) / (norm || 1))),
    combinations: constraints.map((_, i) => Float64Array.from(constraints, (_, k) => Number(i === k))),
  });
  if ("dependent" in basis) return basis;
  return { ...basis, vectors: basis.vectors.map((vector) => vector.map((value, column) => value * norms[column])) };
}

function toSparse(vector: Float64Array): SparseRow {
  return new Map([...vector.entries()].filter(([, value]) => value !== 0));
}

/** Σ first[k][i] · second[k][j]. */
function sumOver(first: Float64Array[], second: Float64Array[], i: number, j: number): number {
  let total = 0;
  for (let k = 0; k < first.length; k++) total += first[k][i] * second[k][j];
  return total;
}

/**
 * Minimises |M x − y| subject to the constraints. First the constraints are added to M as rows. That does not change
 * the constrained minimum, and gives a singular MᵀM full rank. Then that solution is projected onto the constraints.
 */
export function constrainedSquares(
  rows: readonly SparseRow[],
  right: ArrayLike<number>,
  size: number,
  constraints: Constraints,
): ConstrainedSquares | { undetermined: number[] } | { dependent: number[] } {
  const count = constraints.rows.length;
  const added = balanced(rows, constraints.rows, size);
  if ("dependent" in added) return added;
  const addedRows = added.vectors.map(toSparse);
  const allRight = [...Array.from(right), ...added.combinations.map((row) => dot(row, constraints.right))];
  const loose = leastSquares([...rows, ...addedRows], allRight, size, count);
  if ("undetermined" in loose) return loose;
  const held = orthonormalised({ vectors: addedRows.map(loose.reduce), combinations: added.combinations });
  if ("dependent" in held) return held;

  const gaps = applySparse(constraints.rows, loose.solution).map((value, i) => constraints.right[i] - value);
  const least = MULTIPLIER_NOISE * Math.sqrt(dot(allRight, allRight));
  const pulls = held.combinations.map((row) => dot(row, gaps));
  const directions = held.vectors.map(loose.expand);
  const solution = loose.solution.map((value, j) => {
    const moved = directions.reduce((total, direction, k) => total + pulls[k] * direction[j], value);
    return Math.abs(moved) < CANCELLED * Math.abs(value) ? 0 : moved;
  });
  const multipliers = new Float64Array(count);
  pulls.forEach((pull, k) => subtractMultiple(multipliers, held.combinations[k], Math.abs(pull) > least ? pull : 0));

  const normalInverse = (): Matrix => {
    const inverse = loose.normalInverse();
    if (count === 0) return inverse;
    const deviations = range(size).map((i) => Math.sqrt(at(inverse, i, i)));
    const isHeld = deviations.map(
      (loosely, i) => sumOver(directions, directions, i, i) > (1 - CANCELLED) * loosely * loosely,
    );
    return build(size, size, (i, j) => {
      const value = at(inverse, i, j) - sumOver(directions, directions, i, j);
      return isHeld[i] || isHeld[j] || Math.abs(value) < CANCELLED * deviations[i] * deviations[j] ? 0 : value;
    });
  };
  const constraintWeights = multipliers.map((_, i) => Math.sqrt(sumOver(added.combinations, added.combinations, i, i)));
  const corner = (i: number, j: number): number => {
    const value =
      sumOver(added.combinations, added.combinations, i, j) - sumOver(held.combinations, held.combinations, i, j);
    return Math.abs(value) < MULTIPLIER_NOISE * constraintWeights[i] * constraintWeights[j] ? 0 : value;
  };
  return {
    solution,
    multipliers,
    constraintWeights,
    normalInverse,
    reduce: (row) => {
      const reduced = loose.reduce(row);
      for (const vector of held.vectors) subtractMultiple(reduced, vector, dot(reduced, vector));
      return reduced;
    },
    borderedInverse: () => {
      const inverse = normalInverse();
      const edge = (i: number, k: number): number => {
        const value = sumOver(directions, held.combinations, i, k);
        return Math.abs(value) < CANCELLED * Math.sqrt(at(inverse, i, i)) * constraintWeights[k] ? 0 : value;
      };
      return build(size + count, size + count, (i, j) => {
        const [low, high] = [Math.min(i, j), Math.max(i, j)];
        return high < size ? at(inverse, i, j) : low < size ? edge(low, high - size) : corner(low - size, high - size);
      });
    },
  };
}
