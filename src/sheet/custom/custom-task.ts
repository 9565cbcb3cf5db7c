import { expandNetwork } from "../../core/network/expand";
import { withMeanWritten } from "../../core/problem/mean";
import type { Problem } from "../../core/problem/problem";
import type { Task } from "../task";
import { OWN_COMMENTARY } from "./commentary";
import { NETWORK_ADDITION } from "./network-addition";

/** A problem as someone saved or typed it, which may be a field book. */
export function customTask(problem: Problem): Task {
  const { network } = problem;
  if (!network) return { problem: withMeanWritten(problem), commentary: OWN_COMMENTARY };
  const expanded = expandNetwork({ ...problem, network });
  return {
    ...expanded,
    addition: NETWORK_ADDITION,
    commentary: OWN_COMMENTARY,
    layout: { symbols: expanded.networkIndex.symbols },
  };
}
