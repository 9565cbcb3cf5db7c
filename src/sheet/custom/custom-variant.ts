import { solve } from "../../core/methods/solve";
import { compile } from "../../core/problem/compile";
import { METHODS } from "../../core/problem/methods";
import type { Problem } from "../../core/problem/problem";
import { withOtherErrors } from "../../core/restate/other-errors";
import { measuredAgain, withEstimate } from "../../core/restate/remeasure";
import { type SolvedTask, solveTask, type Tuning } from "../task";
import { customTask } from "./custom-task";
import { withoutMarks } from "./left-out-rows";

/**
 * A variant of someone's own problem is the same figure measured again, with noise that fits its precisions. Every
 * observation is measured anew, so none is left out.
 */
export function customVariant(stated: Problem, variant: string): Problem {
  if (variant === "") return stated;
  const problem = withoutMarks(stated);
  const task = customTask(problem);
  const solution = solve(compile(task.problem));
  if (METHODS[problem.method].hasTrueErrors) return withOtherErrors(problem, solution.model, variant);
  const estimate = measuredAgain(solution, variant);
  return estimate ? withEstimate(problem, solution, estimate, task.networkIndex) : problem;
}

export function solveCustomTask(
  problem: Problem,
  variant: string,
  tuning: Tuning,
  onIteration?: (count: number) => void,
): SolvedTask {
  return solveTask(customTask(customVariant(problem, variant)), tuning, onIteration);
}
