import type { Fault } from "../fault";
import { grossMisclosures } from "../methods/gross-misclosures";
import { type Solution, solve } from "../methods/solve";
import type { NetworkIndex } from "../network/expand";
import { compile } from "../problem/compile";
import type { Problem } from "../problem/problem";
import { leaveOut, leftOutNames } from "../restate/leave-out";
import { inEquations } from "./in-equations";
import { withMisclosures } from "./with-misclosures";

export interface SolvedProblem {
  solution: Solution;
  networkIndex?: NetworkIndex;
  warnings: Fault[];
}

/** Solves a problem as it was saved or typed, without anything that only its presentation needs. */
export function solveProblem(stated: Problem): SolvedProblem {
  const { problem, networkIndex } = inEquations(stated);
  const solution = solve(compile(leftOutNames(problem).reduce(leaveOut, problem), networkIndex?.symbols));
  return {
    solution: withMisclosures(solution, networkIndex),
    networkIndex,
    warnings: [...(networkIndex?.warnings ?? []), ...solution.model.warnings, ...grossMisclosures(solution)],
  };
}
