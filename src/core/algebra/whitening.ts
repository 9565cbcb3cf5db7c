import { connectedGroups } from "../lists";
import { cholesky, invertLower } from "./cholesky";
import { at, build } from "./matrix";
import type { SparseRow } from "./sparse";

type Whitening = { rows: SparseRow[] } | { dependent: number[] };

function* linksOf(symmetric: readonly SparseRow[]): Generator<[number, number]> {
  for (const [i, row] of symmetric.entries()) for (const [j, value] of row) if (j < i && value !== 0) yield [i, j];
}

/** Factorises each group of correlated observations separately, so that no large dense matrix is formed. */
function factored(symmetric: readonly SparseRow[]): Whitening {
  if (symmetric.every((row, i) => row.size === 1 && (row.get(i) ?? 0) > 0))
    return { rows: symmetric.map((row, i) => new Map<number, number>().set(i, 1 / Math.sqrt(row.get(i) as number))) };
  const rows = symmetric.map((): SparseRow => new Map());
  for (const block of connectedGroups(symmetric.length, linksOf(symmetric))) {
    const factors = cholesky(build(block.length, block.length, (i, j) => symmetric[block[i]].get(block[j]) ?? 0));
    if ("dependent" in factors) return { dependent: factors.dependent.map((i) => block[i]) };
    const inverse = invertLower(factors.lower);
    block.forEach((row, i) => {
      for (let j = 0; j <= i; j++) if (at(inverse, i, j) !== 0) rows[row].set(block[j], at(inverse, i, j));
    });
  }
  return { rows };
}

const known = new WeakMap<readonly SparseRow[], Whitening>();

/**
 * L⁻¹ of a sparse M = L Lᵀ. The result is cached, because every iteration and every simulated run needs it for the same
 * Q.
 */
export function whitening(symmetric: readonly SparseRow[]): Whitening {
  const factors = known.get(symmetric) ?? factored(symmetric);
  known.set(symmetric, factors);
  return factors;
}
