import { solve } from "../core/methods/solve";
import { compile } from "../core/problem/compile";
import type { Problem } from "../core/problem/problem";
import { measuredAgain, withEstimate } from "../core/problem/remeasure";
import { briefOf } from "./own-brief";
import { study, type Study, type Tuning } from "./study";

/** A variant of someone's own problem is the same figure measured again, with noise that fits its precisions. */
export function ownVariant(problem: Problem, variant: string): Problem {
  if (variant === "") return problem;
  const brief = briefOf(problem);
  const solution = solve(compile(brief.problem));
  const estimate = measuredAgain(solution, variant);
  return estimate ? withEstimate(problem, solution, estimate, brief.chart) : problem;
}

export function ownStudy(
  problem: Problem,
  variant: string,
  tuning: Tuning,
  onIteration?: (count: number) => void,
): Study {
  return study(briefOf(ownVariant(problem, variant)), tuning, onIteration);
}
