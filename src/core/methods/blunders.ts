import { dot, type Matrix } from "../algebra/matrix";
import { applyTransposed, type SparseRow } from "../algebra/sparse";
import { dotGrouped, type Whitener, whitening } from "../algebra/whitening";
import { lazy } from "../remember";
import type { IterationContext } from "./iteration-context";

/** If the diagonal of P Q_vv P is below this fraction of the weight, a blunder does not show in the residuals. */
const UNDETECTABLE = 1e-10;
/** An effect below this fraction of its terms is rounding error, and counts as zero. */
const NO_EFFECT = 1e-12;

/** How a blunder in each observation changes the residuals and the unknowns. */
export interface Blunders {
  /** The diagonal of P. */
  weights(): Float64Array;
  /** The diagonal of P Q_vv P: the part of each weight with which a blunder shows in the residuals. */
  residualWeights(): Float64Array;
  /** P v. */
  weightedResiduals(): Float64Array;
  /**
   * How far a blunder of one unit moves each unknown. The result is written to `into`, which has one place for each
   * unknown.
   */
  shifts(observation: number, into: Float64Array): Float64Array;
}

/** −Mᵀ b. */
function negatedProduct({ data, columns }: Matrix, b: SparseRow, product: Float64Array): Float64Array {
  const places = [...b.keys()];
  const values = [...b.values()];
  for (let j = 0; j < columns; j++) {
    let total = 0;
    let size = 0;
    for (let k = 0; k < places.length; k++) {
      const term = data[places[k] * columns + j] * values[k];
      total -= term;
      size += Math.abs(term);
    }
    product[j] = Math.abs(total) <= NO_EFFECT * size ? 0 : total;
  }
  return product;
}

/** Works from the QR factors one observation at a time, so that no n × n matrix is formed. */
export function blundersOf({ model, iteration, cofactors }: IterationContext): Blunders {
  const { Q } = model.stochastic;
  const n = Q.length;
  const weights = lazy(() => {
    const whitener = whitening(Q) as Whitener;
    // With observation equations Q_e is Q, and the weights have been computed with the precisions.
    if (whitener === iteration().whitener) return Float64Array.from(Q, (_, i) => cofactors.terms(i).ww);
    return Float64Array.from(Q, (_, i) => {
      const column = whitener.applyToSparse(new Map([[i, 1]]));
      return dotGrouped(column, column);
    });
  });
  const residualWeight = (weight: number, i: number): number => {
    if (Q[i].size === 1) return weight * weight * cofactors.diagonalV()[i];
    const absorbed = iteration().system.reduce(cofactors.terms(i).Bw);
    const shown = cofactors.terms(i).ww - dot(absorbed, absorbed);
    return shown > UNDETECTABLE * weight ? shown : 0;
  };
  return {
    weights,
    residualWeights: lazy(() => weights().map(residualWeight)),
    weightedResiduals: () => applyTransposed(iteration().A, iteration().k, n),
    shifts: (i, into) => negatedProduct(cofactors.QDelta(), cofactors.terms(i).Bw, into),
  };
}
