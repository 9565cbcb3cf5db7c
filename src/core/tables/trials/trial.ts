import { attempt } from "../../fault";
import { solve } from "../../methods/solve";
import { adjustedPoints } from "../../network/coordinates";
import { lacksDatum, withInnerDatum } from "../../network/datum";
import { expandNetwork } from "../../network/expand";
import { isAngular } from "../../network/kinds";
import { compile } from "../../problem/compile";
import { redundancyOf } from "../../problem/model";
import type { KIND_PRECISIONS, Network, NetworkObservation } from "../../problem/network";
import { FORMAT, isGiven } from "../../problem/problem";
import { entry } from "../../worksheet/quantity";

export type PrecisionKind = (typeof KIND_PRECISIONS)[number];

/** What a trial takes for an observation without σ: a plain total station, on the poor side. */
export const ASSUMED = { angle: "10″", length: "10 mm" };
/** A reading that is right settles in three or four iterations; one that is wrong need not be waited for. */
const ITERATIONS = [2, 8];
/** A variance ratio above this, residuals of seven times their σ, is no longer an optimistic σ. */
export const GROSS = 50;

export interface Trial {
  /** The variance ratio; none without redundancy. */
  ratio?: number;
  /** It has no datum of its own, and was given one. */
  isFree: boolean;
  points: Map<string, { y?: number; x?: number; z?: number }>;
}

/** The kind whose precision an observation takes, where it has no σ and that precision is not given either. */
export function lackingPrecision(
  { precisions = {} }: Network,
  { kind, sigma, length }: NetworkObservation,
): PrecisionKind | "other" | undefined {
  if (isGiven(sigma)) return undefined;
  if (kind === "height")
    return isGiven(precisions.levelling) && isGiven(length) ? undefined : isGiven(length) ? "levelling" : "other";
  if (kind === "distance" || kind === "slope")
    return isGiven(precisions.distance) || isGiven(precisions.ppm) ? undefined : "distance";
  if (kind === "direction" || kind === "angle" || kind === "bearing" || kind === "zenith")
    return isGiven(precisions[kind]) ? undefined : kind;
  return "other";
}

function withAssumedSigmas(network: Network): Network {
  return {
    ...network,
    dropBeyond: undefined,
    observations: network.observations.map(({ weight: _, ...row }) =>
      lackingPrecision(network, row) ? { ...row, sigma: isAngular(row.kind) ? ASSUMED.angle : ASSUMED.length } : row,
    ),
    vectors: network.vectors?.map((row) =>
      isGiven(row.xx) || isGiven(row.sigma) ? row : { ...row, sigma: ASSUMED.length },
    ),
  };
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

/** Adjusts a reading of the tables to see how well it fits. There is no trial of one that cannot be solved. */
export function tryOut(read: Network): Trial | undefined {
  const network = withAssumedSigmas(read);
  const held = attempt(() => adjusted(network, false));
  const outcome = !held.ok && lacksDatum(held.faults) ? attempt(() => adjusted(withInnerDatum(network), true)) : held;
  return outcome.ok ? outcome.value : undefined;
}
