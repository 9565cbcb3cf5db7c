import type { Fault } from "../fault";
import { withLeftOutTransformed } from "../fits/left-out-points";
import { atTypedPlaces, refusingAtTypedPlaces } from "../fits/typed-places";
import { grossMisclosures } from "../methods/gross-misclosures";
import { type Solution, solve } from "../methods/solve";
import type { NetworkIndex } from "../network/expand";
import { compile } from "../problem/compile";
import { likelyMisreadings } from "../problem/misreadings";
import type { Problem } from "../problem/problem";
import { leaveOut, leftOutNames } from "../restate/leave-out";
import { inEquations, symbolsOf } from "./in-equations";
import { withMisclosures } from "./with-misclosures";

export interface SolvedProblem {
  solution: Solution;
  networkIndex?: NetworkIndex;
  warnings: Fault[];
}

/** Solves a problem as it was saved or typed, without anything that only its presentation needs. */
export function solveProblem(stated: Problem): SolvedProblem {
  const written = inEquations(stated);
  const { networkIndex, tableIndex } = written;
  const reduced = refusingAtTypedPlaces(written, () => leftOutNames(written.problem).reduce(leaveOut, written.problem));
  const problem = withLeftOutTransformed(reduced, written.problem, tableIndex);
  const solution = refusingAtTypedPlaces({ problem, tableIndex }, () => solve(compile(problem, symbolsOf(written))));
  // The formulas of a network are written by the program, so they cannot have been misread.
  const ofInput = networkIndex ? networkIndex.warnings : likelyMisreadings(problem, solution.model);
  const warnings = [...ofInput, ...solution.model.warnings, ...grossMisclosures(solution)];
  return {
    solution: withMisclosures(solution, networkIndex),
    networkIndex,
    warnings: atTypedPlaces(warnings, problem, tableIndex),
  };
}
