import { type Fault, fault } from "../fault";
import { distanceBetween } from "../measure/plane";
import { NO_UNIT } from "../measure/units";
import type { Network } from "../problem/network";
import { readSigma } from "../reading/sigma";
import type { Approximations } from "./approximate";
import { type Book, placeOf } from "./book";
import { isInclined, KINDS } from "./kinds";

const EARTH_RADIUS = 6371000;

/**
 * Warns of the inclined sights that the Earth's curvature changes by more than their σ. Over a length d the level
 * surface falls d²/2R below the plane. Distances among vectors alone are straight lines in space, and need no level.
 */
export function curvatureWarnings(network: Network, { sightings }: Book, { at }: Approximations): Fault[] {
  const has = (test: (kind: Book["sightings"][number]["kind"]) => boolean | undefined): boolean =>
    sightings.some(({ kind }) => test(kind));
  if (has((kind) => KINDS[kind].isComponent) && !has((kind) => kind === "zenith")) return [];
  const affected = sightings.flatMap(({ kind, ends, value, sigma, row }) => {
    if (!isInclined(kind) || !sigma) return [];
    const [from, to] = ends.map(at);
    const length = distanceBetween(from, to);
    const halfAngle = length / (2 * EARTH_RADIUS);
    const effect = kind === "zenith" ? halfAngle : halfAngle * Math.abs(to.z - from.z);
    return effect > readSigma(sigma, value, NO_UNIT).value ? [{ row, length, fall: halfAngle * length }] : [];
  });
  const [longest] = affected.sort((a, b) => b.length - a.length);
  if (!longest) return [];
  const details = {
    count: affected.length,
    length: Math.round(longest.length),
    fall: Number(longest.fall.toPrecision(2)),
  };
  return [fault("longSight", details, placeOf(network, longest.row))];
}
