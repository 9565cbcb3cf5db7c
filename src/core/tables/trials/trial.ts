import { attempt } from "../../fault";
import { solve } from "../../methods/solve";
import { adjustedPoints } from "../../network/coordinates";
import { lacksDatum, withInnerDatum } from "../../network/datum";
import { expandNetwork } from "../../network/expand";
import { compile } from "../../problem/compile";
import { redundancyOf } from "../../problem/model";
import type { Network } from "../../problem/network";
import { FORMAT } from "../../problem/problem";
import { entry } from "../../worksheet/quantity";
import { withAssumedSigmas } from "./precisions";

/** Two iterations usually show that a field book fits. If they do not, eight are enough for one that is read rightly. */
const ITERATIONS = [2, 8];
/** A variance ratio above this means residuals of seven times their σ, which optimistic σs alone do not explain. */
export const GROSS = 50;

export interface Trial {
  /** The variance ratio; none without redundancy. */
  ratio?: number;
  /** It has no datum of its own, and was given one. */
  isFree: boolean;
  points: Map<string, { y?: number; x?: number; z?: number }>;
}

function adjusted(network: Network, isFree: boolean): Trial {
  const { problem, networkIndex } = expandNetwork({ format: FORMAT, method: "parametric", network });
  const model = compile(problem);
  let trial: Trial | undefined;
  for (const iterations of ITERATIONS) {
    const solution = solve({ ...model, iterations });
    const ratio = redundancyOf(model) > 0 ? solution.worksheet.value(entry("varianceRatio")) : undefined;
    trial = { ratio, isFree, points: new Map(adjustedPoints(solution, networkIndex)) };
    if (!(ratio !== undefined && ratio > GROSS)) break;
  }
  return trial as Trial;
}

/**
 * Adjusts a field book to see how well it fits: as a free network if it has no datum, and with no observation dropped.
 * There is no trial of one that cannot be solved.
 */
export function tryOut(read: Network): Trial | undefined {
  const network = { ...withAssumedSigmas(read), dropBeyond: undefined };
  const held = attempt(() => adjusted(network, false));
  const outcome = !held.ok && lacksDatum(held.faults) ? attempt(() => adjusted(withInnerDatum(network), true)) : held;
  return outcome.ok ? outcome.value : undefined;
}
