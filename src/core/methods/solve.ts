import { type Matrix, vector } from "../algebra/matrix";
import { attempt } from "../fault";
import { hatted } from "../formula/names";
import { type AdjustmentMethod, isAdjustment } from "../problem/methods";
import type { Model } from "../problem/model";
import { lazy } from "../remember";
import type { QuantityId } from "../worksheet/catalogue";
import { column, renamed } from "../worksheet/declare";
import { stated } from "../worksheet/entrywise";
import type { Quantity } from "../worksheet/quantity";
import { createWorksheet, type Worksheet } from "../worksheet/worksheet";
import { adjust, isSettled, nextEstimate } from "./adjust";
import { cofactorsOf } from "./cofactors";
import { ellipseQuantities } from "./ellipses";
import { constantsQuantity } from "./formulas";
import { linearisedQuantities } from "./functional";
import { intervalQuantities } from "./intervals";
import { iterate, type Iteration } from "./iteration";
import type { IterationContext } from "./iteration-context";
import { checkDerived, type Estimate } from "./linearise";
import { METHOD_QUANTITIES } from "./method-quantities";
import { hasScale, precisionQuantities } from "./precision";
import { resultPrecision, resultQuantities } from "./propagation";
import { reliabilityQuantities } from "./reliability";
import { startingEstimate } from "./start";
import { significance, testQuantities } from "./tests";
import { observationQuantities, weightQuantities } from "./weights";

export interface Solution {
  model: Model;
  /** Where each iteration was linearised; empty if nothing was adjusted. */
  path: Estimate[];
  /** The iteration that the worksheet holds, from 0. */
  iterationIndex: number;
  worksheet: Worksheet;
}

interface SolveOptions {
  /** The iteration to show, from 0; the last if absent. */
  iterationIndex?: number;
  /** The observations and approximate values, in place of the model's. */
  start?: Estimate;
  onIteration?: (count: number) => void;
}

/** What one more iteration would add to the unknowns or, where there are none, to the adjusted observations. */
function nextChange({ model, iteration }: IterationContext, l: Float64Array): Quantity {
  const hasUnknowns = model.unknowns.length > 0;
  const rows = renamed(hasUnknowns ? model.unknowns : renamed(model.observations, hatted), (tex) => `\\delta ${tex}`);
  const change = (): Matrix => {
    const next = attempt(() => iterate(model, l, nextEstimate(model, l, iteration())));
    if (!next.ok) return vector(rows.map(() => NaN));
    const { system, v } = next.value;
    if (isSettled(next.value)) return vector(rows.map(() => 0));
    return vector(hasUnknowns ? system.solution : v.map((value, i) => value - iteration().v[i]));
  };
  return column("nextChange", "\\boldsymbol{\\delta}", rows, "small", stated(change), {
    isStated: true,
    isAuxiliary: true,
    inAngleUnits: true,
  });
}

function adjustmentQuantities(
  model: Model,
  method: AdjustmentMethod,
  path: Estimate[],
  iterationIndex: number,
  done?: Iteration,
): Quantity[] {
  const { l } = path[0];
  const iteration = lazy(() => done ?? iterate(model, l, path[iterationIndex]));
  const iterationContext: IterationContext = {
    model,
    from: path[iterationIndex],
    isFirst: iterationIndex === 0,
    iteration,
    cofactors: cofactorsOf(iteration, model.stochastic.Q),
  };
  const { counts, equations } = METHOD_QUANTITIES[method];
  const adjustment = equations(iterationContext);
  return [
    ...counts(model),
    ...weightQuantities(model),
    ...linearisedQuantities(iterationContext),
    ...adjustment.solution,
    nextChange(iterationContext, l),
    ...resultQuantities(model),
    ...precisionQuantities(iterationContext, adjustment),
    ...resultPrecision(iterationContext, adjustment.QDeltaLHat),
    ...(hasScale(model) ? [...intervalQuantities(model), ...ellipseQuantities(model)] : []),
    ...testQuantities(iterationContext),
    ...reliabilityQuantities(iterationContext),
  ];
}

/**
 * Declares a solution's quantities without computing any. `known` and `done` hold results that are already computed.
 */
export function declareSolution(
  model: Model,
  path: Estimate[],
  iterationIndex: number,
  known?: Map<QuantityId, Matrix>,
  done?: Iteration,
): Solution {
  const ofMethod = isAdjustment(model.method)
    ? adjustmentQuantities(model, model.method, path, iterationIndex, done)
    : METHOD_QUANTITIES[model.method].quantities(model);
  const quantities = [constantsQuantity(model), significance(model), ...observationQuantities(model), ...ofMethod];
  return { model, path, iterationIndex, worksheet: createWorksheet(quantities, known) };
}

export function solve(
  model: Model,
  { iterationIndex: wanted = Infinity, start = startingEstimate(model), onIteration }: SolveOptions = {},
): Solution {
  if (!isAdjustment(model.method)) {
    checkDerived(model, start);
    return declareSolution(model, [], 0);
  }
  const { path, last } = adjust(model, start, onIteration);
  const iterationIndex = Math.min(wanted, path.length - 1);
  const iteration = iterationIndex === path.length - 1 ? last : iterate(model, start.l, path[iterationIndex]);
  checkDerived(model, iteration.to);
  return declareSolution(model, path, iterationIndex, undefined, iteration);
}
