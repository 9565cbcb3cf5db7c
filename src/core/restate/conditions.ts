import { refuse } from "../fault";
import { adjust } from "../methods/adjust";
import { compile } from "../problem/compile";
import type { Problem } from "../problem/problem";

/**
 * Two converged adjustments have the same residuals if they agree within this fraction of a residual's possible size.
 */
const SAME_RESIDUAL = 1e-4;
/** The rounding error that is allowed in the residuals of a perfect fit. */
const RESIDUAL_NOISE = 1e-12;

/**
 * The problem with a student's own conditions. There must be as many as the original ones, and they must give the same
 * residuals.
 */
export function withOwnConditions(problem: Problem, equations: string[]): Problem {
  const n0 = (problem.observations?.length ?? 0) - (problem.equations?.length ?? 0);
  const restated = { ...problem, equations, n0 };
  const [expected, found] = [problem, restated].map(
    (version) => adjust(compile({ ...version, iterations: "converge" })).last,
  );
  const { Q } = compile(problem).stochastic;
  const differs = expected.v.some(
    (v, i) => Math.abs(v - found.v[i]) > SAME_RESIDUAL * Math.sqrt(expected.vPv * (Q[i].get(i) ?? 1)) + RESIDUAL_NOISE,
  );
  if (differs) refuse("notEquivalent", {}, { section: "equations" });
  return restated;
}
