import { attempt } from "../../../core/fault";
import { METHODS } from "../../../core/problem/methods";
import type { Problem } from "../../../core/problem/problem";
import { leaveOut, leftOutNames } from "../../../core/restate/leave-out";

/** n and u as the steps count them, without the observations that are marked as left out. `problem` is written out. */
export function usedCounts(problem: Problem): { n: number; u: number } {
  const leftOut = leftOutNames(problem);
  // An observation equation goes with its observation. In the other methods the observation may become an unknown.
  const reduced = METHODS[problem.method].hasObservationEquations
    ? undefined
    : attempt(() => leftOut.reduce(leaveOut, problem));
  const { unknowns = [] } = reduced?.ok ? reduced.value : problem;
  return { n: (problem.observations?.length ?? 0) - leftOut.length, u: unknowns.length };
}
