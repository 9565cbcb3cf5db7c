// The quantities of each method in core/problem/methods.ts. They stand apart from that table because they are built on
// the Model, which is itself read with the table.
import type { AdjustmentMethod, Method } from "../problem/methods";
import type { Model } from "../problem/model";
import type { QuantityId } from "../worksheet/catalogue";
import type { Quantity } from "../worksheet/quantity";
import { conditionCounts, generalCounts, parametricCounts } from "./counts";
import { designQuantities } from "./design";
import { ellipseQuantities } from "./ellipses";
import { intervalQuantities } from "./intervals";
import type { IterationContext } from "./iteration-context";
import { type AdjustmentModel, conditionModel, generalModel, parametricModel } from "./models";
import { propagated, resultQuantities } from "./propagation";
import { trueErrorQuantities } from "./true-errors";
import { covarianceQuantities, rescaledWeights, weightQuantities } from "./weights";

/** A quantity that the task asks for, and the quantity of its standard deviations. */
export type SoughtQuantity = [id: QuantityId, deviations?: QuantityId];

/** A method that computes its result directly, without an adjustment. */
interface DirectQuantities {
  quantities(model: Model): Quantity[];
  sought(model: Model): SoughtQuantity[];
}

/** An adjustment. The weights, the linearisation, the precisions and the tests are common to all, and solve.ts adds them. */
interface AdjustmentQuantities {
  counts(model: Model): Quantity[];
  equations(context: IterationContext): AdjustmentModel;
  sought(model: Model): SoughtQuantity[];
}

/** The results if the problem has any, with the unknowns if they are points or are sought; else the unknowns, or the observations. */
function resultsOrUnknowns({ results, unknowns, points, seeksUnknowns }: Model): SoughtQuantity[] {
  const ofUnknowns: SoughtQuantity = ["x", "stdDelta"];
  const ofResults: SoughtQuantity = ["y", "stdY"];
  if (results.length === 0) return [unknowns.length > 0 ? ofUnknowns : ["lHat", "stdLHat"]];
  return seeksUnknowns || points.some(({ source }) => source === "unknowns") ? [ofUnknowns, ofResults] : [ofResults];
}

function weightsAlone(model: Model): Quantity[] {
  const weights = weightQuantities(model);
  return [...weights, ...rescaledWeights(model, weights)];
}

function propagationQuantities(model: Model): Quantity[] {
  const regions = model.stochastic.kind === "sigma" ? [...intervalQuantities(model), ...ellipseQuantities(model)] : [];
  return [...covarianceQuantities(model), ...resultQuantities(model), ...propagated(model, "cov"), ...regions];
}

export const METHOD_QUANTITIES: {
  [Id in Method]: Id extends AdjustmentMethod ? AdjustmentQuantities : DirectQuantities;
} = {
  errors: {
    quantities: (model) => [...resultQuantities(model), ...trueErrorQuantities(model)],
    sought: () => [["y"], ["dy"]],
  },
  weights: { quantities: weightsAlone, sought: () => [["P"]] },
  propagation: { quantities: propagationQuantities, sought: resultsOrUnknowns },
  design: {
    quantities: (model) => [...resultQuantities(model), ...designQuantities(model)],
    sought: () => [["stdRequired"]],
  },
  parametric: { counts: parametricCounts, equations: parametricModel, sought: resultsOrUnknowns },
  condition: { counts: conditionCounts, equations: conditionModel, sought: resultsOrUnknowns },
  general: {
    counts: generalCounts,
    // With no unknowns the general model has no normal equations, and is the condition model.
    equations: (context) => (context.model.unknowns.length > 0 ? generalModel(context) : conditionModel(context)),
    sought: resultsOrUnknowns,
  },
};

/** The quantities that a problem asks for. */
export function soughtQuantities(model: Model): SoughtQuantity[] {
  return METHOD_QUANTITIES[model.method].sought(model);
}
