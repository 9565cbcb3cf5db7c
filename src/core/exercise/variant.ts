import { solve } from "../methods/solve";
import { compile } from "../problem/compile";
import { METHODS } from "../problem/methods";
import type { Problem } from "../problem/problem";
import { withOtherErrors } from "../restate/other-errors";
import { measuredAgain } from "../restate/remeasure";
import { withEstimate } from "../restate/with-estimate";
import { inEquations } from "../results/in-equations";
import { variantDrawer } from "./draw";

/** Without draws, a variant is the file's own figure measured again, with noise that fits its precisions. */
function remeasurer(problem: Problem): (variant: string) => Problem {
  const { problem: written, networkIndex, tableIndex } = inEquations(problem);
  const solution = solve(compile(written));
  return (variant) => {
    if (METHODS[problem.method].hasTrueErrors) return withOtherErrors(problem, solution.model, variant);
    const estimate = measuredAgain(solution, variant);
    return estimate ? withEstimate(problem, solution, estimate, networkIndex, tableIndex) : problem;
  };
}

/** Returns a function that gives a problem's variants by their names. */
export function variantsOf(problem: Problem): (variant: string) => Problem {
  const draws = problem.exercise?.draws;
  return draws ? variantDrawer(problem, draws) : remeasurer(problem);
}
