import { add, at, build, dot, mapEntries, type Matrix } from "../algebra/matrix";
import { type SparseRow, toDense } from "../algebra/sparse";
import { dotGrouped } from "../algebra/whitening";
import { lazy } from "../remember";
import type { Iteration } from "./iteration";
import { type ObservationTerms, whitenedObservations } from "./observation-terms";

/** An observation whose redundancy number is below this is not checked by any other observation. */
const NO_REDUNDANCY = 1e-10;
/** A cofactor below this fraction of its observations' cofactors is rounding error, and counts as zero. */
const COFACTOR_NOISE = 1e-13;
/**
 * The short formula is used while its terms are at most this many times the result, which loses two of sixteen digits.
 */
const MOST_CANCELLATION = 100;

export interface Cofactors {
  QDelta(): Matrix;
  QV(): Matrix;
  QLHat(): Matrix;
  /** The cofactors between the unknowns and the adjusted observations. */
  QDeltaLHat(): Matrix;
  diagonalV(): Float64Array;
  diagonalLHat(): Float64Array;
  redundancy(): Float64Array;
  terms(observation: number): ObservationTerms;
}

/** bᵀ M b, and the sum of its terms' magnitudes, which shows how much they cancel. */
function quadraticForm({ data, columns }: Matrix, b: SparseRow): { total: number; magnitude: number } {
  const places = [...b.keys()];
  const values = [...b.values()];
  let total = 0;
  let magnitude = 0;
  for (let j = 0; j < places.length; j++)
    for (let k = 0; k < places.length; k++) {
      const term = values[j] * values[k] * data[places[j] * columns + places[k]];
      total += term;
      magnitude += Math.abs(term);
    }
  return { total, magnitude };
}

/**
 * The cofactor matrices from the QR factors, each formed only when asked for. With G = L⁻¹AQ and H = R⁻ᵀ(L⁻¹B)ᵀG,
 * Q_vv = GᵀG − HᵀH, so that a diagonal costs no n × n matrix.
 */
export function cofactorsOf(iteration: () => Iteration, Q: SparseRow[]): Cofactors {
  const n = Q.length;
  const cofactor = (i: number): number => Q[i].get(i) ?? 1;
  const { g, terms } = whitenedObservations(iteration, Q);
  const reduced: Float64Array[] = [];
  const H = (i: number): Float64Array => (reduced[i] ??= iteration().system.reduce(terms(i).Bg));
  const QDelta = lazy(() => iteration().system.normalInverse());
  // Prefer bᵀ Q_ΔΔ b, which has a few terms where the product with H has hundreds. Use H if those terms cancel.
  const ownResidual = (i: number): number => {
    const { total, magnitude } = quadraticForm(QDelta(), terms(i).Bg);
    return magnitude < MOST_CANCELLATION * cofactor(i) ? terms(i).gg - total : terms(i).gg - dot(H(i), H(i));
  };
  const diagonalV = lazy(() =>
    Float64Array.from(Q, (_, i) => {
      const value = ownResidual(i);
      return value > NO_REDUNDANCY * cofactor(i) ? value : 0;
    }),
  );
  const diagonalLHat = lazy(() =>
    diagonalV().map((value, i) => (cofactor(i) - value > COFACTOR_NOISE * cofactor(i) ? cofactor(i) - value : 0)),
  );
  const cleaned = (matrix: Matrix, diagonal: Float64Array): Matrix =>
    mapEntries(matrix, (value, i, j) =>
      diagonal[i] * diagonal[j] === 0 || Math.abs(value) < COFACTOR_NOISE * Math.sqrt(cofactor(i) * cofactor(j))
        ? 0
        : value,
    );
  const QV = lazy(() => {
    const G = Q.map((_, i) => g(i));
    return cleaned(
      build(n, n, (i, j) => dotGrouped(G[i], G[j]) - dot(H(i), H(j))),
      diagonalV(),
    );
  });
  return {
    QDelta,
    QV,
    diagonalV,
    diagonalLHat,
    QLHat: lazy(() => cleaned(add(toDense(Q, n), QV(), -1), diagonalLHat())),
    QDeltaLHat: () => {
      const columns = Q.map((_, i) => [...terms(i).Bg]);
      return build(QDelta().rows, n, (j, i) =>
        columns[i].reduce((total, [k, value]) => total - at(QDelta(), j, k) * value, 0),
      );
    },
    redundancy: () =>
      diagonalV().map((value, i) => {
        if (value === 0 || Q[i].size === 1) return value / cofactor(i);
        return terms(i).gw - dot(H(i), iteration().system.reduce(terms(i).Bw));
      }),
    terms,
  };
}
