import { unique } from "../../lists";
import { isAngular } from "../../network/kinds";
import type { KIND_PRECISIONS, Network, NetworkObservation } from "../../problem/network";
import { isGiven } from "../../problem/problem";
import { isAmong } from "../vocabulary/roles";

// Observations for which neither the table nor the field book gives a precision.

export type PrecisionKind = (typeof KIND_PRECISIONS)[number];

/** What is assumed for an observation without a σ: a plain total station, on the poor side. */
export const ASSUMED = { angle: "10″", length: "10 mm" };

const ANGLE_PRECISIONS = ["direction", "angle", "bearing", "zenith"] as const;

/** The precision by kind that would give this observation a σ. Not every observation can take one. */
function precisionKindOf({ kind, length }: NetworkObservation): PrecisionKind | undefined {
  if (kind === "height") return isGiven(length) ? "levelling" : undefined;
  if (kind === "distance" || kind === "slope") return "distance";
  return isAmong(ANGLE_PRECISIONS, kind) ? kind : undefined;
}

function lacksSigma({ precisions = {} }: Network, row: NetworkObservation): boolean {
  const kind = precisionKindOf(row);
  const hasPrecisionByKind = kind && (isGiven(precisions[kind]) || (kind === "distance" && isGiven(precisions.ppm)));
  return !isGiven(row.sigma) && !hasPrecisionByKind;
}

/** The kinds whose precisions must still be given. Observations that are all of one kind need none, as they can be equal. */
export function lackingKinds(network: Network): PrecisionKind[] {
  const { observations, vectors = [] } = network;
  const lacking = observations.filter((row) => lacksSigma(network, row));
  const isOneKind = vectors.length === 0 && observations.every(({ kind }) => kind === observations[0].kind);
  if (isOneKind && lacking.length === observations.length) return [];
  return unique(lacking.flatMap((row) => precisionKindOf(row) ?? []));
}

/** The field book with the assumed precision for each of these kinds. */
export function withAssumedPrecisions(network: Network, kinds: PrecisionKind[]): Network {
  const assumed = kinds.map((kind) => [kind, isAmong(ANGLE_PRECISIONS, kind) ? ASSUMED.angle : ASSUMED.length]);
  return { ...network, precisions: { ...network.precisions, ...Object.fromEntries(assumed) } };
}

/** The field book with a σ for every observation and no weights, so that its variance ratio says how well it fits. */
export function withAssumedSigmas(network: Network): Network {
  return {
    ...network,
    observations: network.observations.map(({ weight: _, ...row }) =>
      lacksSigma(network, row) ? { ...row, sigma: isAngular(row.kind) ? ASSUMED.angle : ASSUMED.length } : row,
    ),
    vectors: network.vectors?.map((row) =>
      isGiven(row.xx) || isGiven(row.sigma) ? row : { ...row, sigma: ASSUMED.length },
    ),
  };
}
