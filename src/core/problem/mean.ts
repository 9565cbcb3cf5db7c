import { refuse } from "../fault";
import { NAME } from "../formula/tokens";
import { METHODS } from "./methods";
import type { Problem } from "./problem";

/** Rewrites a weighted mean as a parametric problem with one unknown, which every observation measures. */
export function withMeanWritten(problem: Problem): Problem {
  if (problem.mean === undefined) return problem;
  const name = problem.mean.trim();
  const observed = (problem.observations ?? []).map((row) => row.name.trim());
  if (!METHODS[problem.method].hasObservationEquations) refuse("notForMethod", {}, { section: "mean" });
  for (const section of ["unknowns", "equations"] as const)
    if (problem[section]?.length) refuse("notForMethod", {}, { section });
  if (!NAME.test(name)) refuse(name ? "badName" : "empty", { name }, { section: "mean" });
  if (observed.includes(name)) refuse("declaredTwice", { name }, { section: "mean" });
  return {
    ...problem,
    unknowns: [{ name, approx: observed[0] }],
    equations: observed.map((other) => `${other} = ${name}`),
  };
}
