import { expandNetwork, type NetworkIndex } from "../network/expand";
import { withMeanWritten } from "../problem/mean";
import type { Problem } from "../problem/problem";

/** Writes out the equations that a network or a plain mean only implies. `networkIndex` says where the points went. */
export function inEquations(problem: Problem): { problem: Problem; networkIndex?: NetworkIndex } {
  const { network } = problem;
  return network ? expandNetwork({ ...problem, network }) : { problem: withMeanWritten(problem) };
}
