import { withSymbols } from "../worksheet/entrywise";
import { products } from "../worksheet/products";
import type { Quantity, Rule } from "../worksheet/quantity";
import { correlates, equivalentWeights, normalEquations, residuals } from "./functional";
import type { IterationContext } from "./iteration-context";

/** The parts that differ between the three adjustment models: the quantities from f to v, and the formula for Q_vv. */
export interface AdjustmentModel {
  solution: Quantity[];
  QV: Rule;
  /** The cofactors of the unknowns with the adjusted observations. */
  QDeltaLHat?: Rule;
}

export function parametricModel(iterationContext: IterationContext): AdjustmentModel {
  return {
    solution: [
      ...normalEquations(iterationContext, "P"),
      ...residuals(iterationContext, products("f", "-", "B", "Delta")),
    ],
    QV: products("Q", "-", "B", "QDelta", "B'"),
    QDeltaLHat: products("-", "QDelta", "B'"),
  };
}

export function conditionModel(iterationContext: IterationContext): AdjustmentModel {
  return {
    solution: [
      ...equivalentWeights(iterationContext),
      correlates(iterationContext, products("Pe", "f")),
      ...residuals(iterationContext, products("Q", "A'", "k")),
    ],
    QV: products("Q", "A'", "Pe", "A", "Q"),
  };
}

export function generalModel(iterationContext: IterationContext): AdjustmentModel {
  return {
    solution: [
      ...equivalentWeights(iterationContext),
      ...normalEquations(iterationContext, "Pe"),
      correlates(iterationContext, {
        ...products("Pe", "f", "-", "Pe", "B", "Delta"),
        tex: withSymbols`${"Pe"}(${"f"} - ${"B"}${"Delta"})`,
      }),
      ...residuals(iterationContext, {
        ...products("Q", "A'", "k"),
        tex: withSymbols`${"Q"}${"A"}^{T}${"Pe"}(${"f"} - ${"B"}${"Delta"})`,
      }),
    ],
    QV: {
      ...products("Q", "A'", "Pe", "A", "Q", "-", "Q", "A'", "Pe", "B", "QDelta", "B'", "Pe", "A", "Q"),
      tex: withSymbols`${"Q"}${"A"}^{T}${"Pe"}(\\mathbf{I} - ${"B"}${"QDelta"}${"B"}^{T}${"Pe"})${"A"}${"Q"}`,
    },
    QDeltaLHat: products("-", "QDelta", "B'", "Pe", "A", "Q"),
  };
}
