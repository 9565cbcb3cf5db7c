import type { SparseRow } from "../algebra/sparse";
import { attempt, refuse } from "../fault";
import { LIMITS } from "../limits";
import { METHODS } from "../problem/methods";
import type { Model } from "../problem/model";
import { iterate, type Iteration } from "./iteration";
import type { Estimate } from "./linearise";
import { startingEstimate } from "./start";

/**
 * Iteration has converged when a step is below this fraction of √(vᵀPv). Such a step changes no digit that is shown.
 */
const CONVERGED_STEP = 1e-7;
/** The estimate of the rounding error is approximate, so a step within this multiple of it also counts as converged. */
const NOISE_MARGIN = 8;

interface Adjustment {
  /** Where each iteration was linearised. */
  path: Estimate[];
  last: Iteration;
}

/**
 * Where the next iteration is linearised. Observation equations are linear in the observations and keep the measured
 * values; the other models use the adjusted ones.
 */
export function nextEstimate(model: Model, l: Float64Array, { to }: Iteration): Estimate {
  return METHODS[model.method].hasObservationEquations ? { l, x: to.x } : to;
}

export function isSettled({ step, vPv, noise }: Iteration): boolean {
  return step <= CONVERGED_STEP * Math.sqrt(vPv) + NOISE_MARGIN * noise;
}

function sameRows(a: SparseRow[], b: SparseRow[]): boolean {
  return a.every((row, i) => [...row].every(([column, value]) => b[i].get(column) === value));
}

export function adjust(
  model: Model,
  start: Estimate = startingEstimate(model),
  onIteration?: (count: number) => void,
): Adjustment {
  const { l } = start;
  const converges = model.iterations === "converge";
  const most = model.iterations === "converge" ? LIMITS.iterations : model.iterations;
  const path = [start];
  let last = iterate(model, l, start);
  while (path.length < most) {
    onIteration?.(path.length);
    const previous = last;
    const next = attempt(() => iterate(model, l, nextEstimate(model, l, previous)));
    if (!next.ok) refuse("diverges", { count: path.length + 1 }, { section: "iterations" });
    const { A, B, C, from } = next.value;
    const isDone = converges && isSettled(next.value);
    // If the matrices did not change, the problem is linear. The last iteration only confirmed the result, so leave it
    // out.
    if (isDone && sameRows(A, last.A) && sameRows(B, last.B) && sameRows(C, last.C)) return { path, last };
    path.push(from);
    last = next.value;
    if (isDone) return { path, last };
  }
  if (converges) refuse("diverges", { count: most }, { section: "iterations" });
  return { path, last };
}
