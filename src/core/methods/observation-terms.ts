import { addScaled, multiplySparse, type SparseRow, transposeSparse } from "../algebra/sparse";
import { combineRows, dotGrouped, type GroupedVector } from "../algebra/whitening";
import { lazy } from "../remember";
import type { Iteration } from "./iteration";

/**
 * What the precisions and the reliability need of one observation. With Q_e = L Lᵀ, w is its column of W = L⁻¹A, and g its
 * column of G = L⁻¹AQ. The columns themselves are not kept, since together they would be two n × n matrices.
 */
export interface ObservationTerms {
  ww: number;
  gg: number;
  gw: number;
  /** (L⁻¹B)ᵀ w. */
  Bw: SparseRow;
  /** (L⁻¹B)ᵀ g. */
  Bg: SparseRow;
}

export interface WhitenedObservations {
  g(observation: number): GroupedVector;
  terms(observation: number): ObservationTerms;
}

export function whitenedObservations(iteration: () => Iteration, Q: SparseRow[]): WhitenedObservations {
  const columnsOfA = lazy(() => transposeSparse(iteration().A, Q.length));
  const g = (i: number): GroupedVector => iteration().whitener.applyToSparse(multiplySparse([Q[i]], columnsOfA())[0]);
  const computed = (i: number): ObservationTerms => {
    const { whitener, whitenedB, B, Qe } = iteration();
    const w = whitener.applyToSparse(columnsOfA()[i]);
    const [ww, Bw] = [dotGrouped(w, w), combineRows(whitenedB, w)];
    if (Q[i].size === 1) {
      // For an uncorrelated observation, g is w times its cofactor.
      const q = Q[i].get(i) ?? 1;
      return { ww, gg: q * q * ww, gw: q * ww, Bw, Bg: addScaled(new Map(), Bw, q) };
    }
    // With observation equations A = I and Q_e = Q, so G = Lᵀ, and the products with g need no substitution.
    if (Qe === Q) return { ww, gg: Q[i].get(i) ?? 1, gw: 1, Bw, Bg: B[i] };
    const column = g(i);
    return { ww, gg: dotGrouped(column, column), gw: dotGrouped(column, w), Bw, Bg: combineRows(whitenedB, column) };
  };
  const known: ObservationTerms[] = [];
  return { g, terms: (i) => (known[i] ??= computed(i)) };
}
