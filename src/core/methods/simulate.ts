import { cholesky } from "../algebra/cholesky";
import { type Matrix, multiply, vector } from "../algebra/matrix";
import { toDense } from "../algebra/sparse";
import { attempt } from "../fault";
import { sum } from "../lists";
import { toHalfTurn } from "../measure/angle";
import { isAdjustment, METHODS } from "../problem/methods";
import { type Random, seededRandom } from "../random";
import { entry } from "../worksheet/quantity";
import { adjust } from "./adjust";
import { type Estimate, lineariserAt } from "./linearise";
import type { Solution } from "./solve";

export interface Simulation {
  /** For each unknown and each result, every run's difference from the solution. */
  unknowns: Float64Array[];
  results: Float64Array[];
  /** The number of runs that had no solution. */
  failed: number;
}

/** The standard deviations of the simulated errors, if the problem has any. */
function deviationsOf({ model, worksheet }: Solution): Float64Array | undefined {
  if (METHODS[model.method].findsPrecisions) return worksheet.get("stdRequired").data.map((value) => value || 0);
  const variance = worksheet.has("sigmaSq")
    ? worksheet.value(entry("sigmaSq"))
    : model.stochastic.kind === "sigma"
      ? model.stochastic.reference.value
      : 0;
  return variance > 0
    ? Float64Array.from(model.stochastic.Q, (row, i) => Math.sqrt(variance * (row.get(i) ?? 0)))
    : undefined;
}

export function canSimulate(solution: Solution): boolean {
  const { model, worksheet } = solution;
  // A problem with true errors has no random errors to simulate.
  if (METHODS[model.method].hasTrueErrors) return false;
  if (METHODS[model.method].findsPrecisions) return worksheet.value(entry("budget")) > 0;
  return model.results.length + model.unknowns.length > 0 && deviationsOf(solution) !== undefined;
}

/** Returns a function that draws random errors with the observations' covariance matrix. */
export function errorSource(solution: Solution, random: Random): () => Float64Array {
  const deviations = deviationsOf(solution) ?? new Float64Array();
  const { Q, correlations } = solution.model.stochastic;
  const lower = correlations.length > 0 ? (cholesky(toDense(Q, Q.length)) as { lower: Matrix }).lower : undefined;
  return () => {
    const normal = deviations.map(() => random.normal());
    const correlated = lower
      ? multiply(lower, vector(normal)).data.map((value, i) => value / Math.sqrt(Q[i].get(i) ?? 1))
      : normal;
    return correlated.map((value, i) => value * deviations[i]);
  };
}

/** Simulates measuring the solved figure `runs` times, and solves each set of observations. */
export function simulate(
  solution: Solution,
  runs: number,
  seed: string,
  onProgress?: (done: number) => void,
): Simulation {
  const { model, worksheet } = solution;
  const isAdjusted = isAdjustment(model.method);
  const truth: Estimate = {
    l: worksheet.get(isAdjusted ? "lHat" : "l").data,
    x: worksheet.has("x") ? worksheet.get("x").data : new Float64Array(),
  };
  const resultsAt = (estimate: Estimate): number[] => {
    const lineariser = lineariserAt(model, estimate);
    return model.results.map((result) => lineariser.derived(result).value);
  };
  const centre = resultsAt(truth);
  const draw = errorSource(solution, seededRandom(seed));
  const outcomes: number[][] = [];
  for (let run = 0; run < runs; run++) {
    const start = { l: draw().map((error, i) => truth.l[i] + error), x: truth.x };
    const solved = attempt(() => (isAdjusted ? adjust(model, start).last.to : start));
    if (solved.ok) {
      const results = resultsAt(solved.value).map((value, i) =>
        model.results[i].dimension?.angle ? toHalfTurn(value - centre[i]) : value - centre[i],
      );
      const outcome = [...solved.value.x.map((value, j) => value - truth.x[j]), ...results];
      if (outcome.every(Number.isFinite)) outcomes.push(outcome);
    }
    onProgress?.(run + 1);
  }
  const series = (index: number): Float64Array => Float64Array.from(outcomes, (outcome) => outcome[index]);
  return {
    unknowns: model.unknowns.map((_, j) => series(j)),
    results: centre.map((_, i) => series(truth.x.length + i)),
    failed: runs - outcomes.length,
  };
}

export function sampleDeviation(values: Float64Array): number {
  const mean = sum(values) / values.length;
  return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / (values.length - 1));
}
