import { refuse } from "../fault";
import { adjust } from "../methods/adjust";
import { compile } from "../problem/compile";
import type { Problem } from "../problem/problem";

/** The problem with a student's own conditions, which must be as many and lead to the same residuals. */
export function withOwnConditions(problem: Problem, equations: string[]): Problem {
  const n0 = (problem.observations?.length ?? 0) - (problem.equations?.length ?? 0);
  const own = { ...problem, equations, n0 };
  const [expected, found] = [problem, own].map(
    (version) => adjust(compile({ ...version, iterations: "converge" })).last,
  );
  const { Q } = compile(problem).stochastic;
  const differs = expected.v.some(
    (v, i) => Math.abs(v - found.v[i]) > 1e-4 * Math.sqrt(expected.vPv * (Q[i].get(i) ?? 1)) + 1e-12,
  );
  if (differs) refuse("notEquivalent", {}, { section: "equations" });
  return own;
}
