import { toBearing, TURN } from "../measure/angle";
import { bearingBetween, distanceBetween, type Position } from "../measure/plane";
import { type Frame, toOwnAxes } from "../problem/network";
import type { Book, Sighting } from "./book";
import { bearingToMark } from "./given-bearings";
import { KINDS } from "./kinds";

/** A point in the course's axes, with its height. */
export interface Position3D extends Position {
  z: number;
}

export type Position3DOf = (point: number) => Position3D;

/**
 * Target height minus instrument height: how much more the line of sight rises than the line between the two points.
 */
export function extraRise({ raised = [0, 0] }: Sighting): number {
  return raised[1] - raised[0];
}

/** A zenith angle of more than half a turn was read in the second face. */
export function isSecondFace({ kind, value }: Sighting): boolean {
  return kind === "zenith" && toBearing(value) > Math.PI;
}

/**
 * The value that a sighting would have at these coordinates. For a direction it is the bearing, without the
 * orientation.
 */
export function readingAt(book: Book, frame: Frame, sighting: Sighting, at: Position3DOf): number {
  const { kind, ends } = sighting;
  const { axis } = KINDS[kind];
  const from = at(ends[0]);
  if (axis) {
    const along = (spot: Position3D): number => (axis === "z" ? spot.z : toOwnAxes(frame, spot)[axis]);
    return ends.length > 1 ? along(at(ends[1])) - along(from) : along(from);
  }
  const bearing = (target: number): number => {
    const toMark = bearingToMark(book, ends[0], target);
    return toMark ? toMark.given.value + (toMark.isReversed ? Math.PI : 0) : bearingBetween(from, at(target));
  };
  if (kind === "direction" || kind === "bearing") return bearing(ends[1]);
  if (kind === "angle") return bearing(ends[1]) - bearing(ends[2]);
  const to = at(ends[1]);
  const level = distanceBetween(from, to);
  if (kind === "distance") return level;
  const rise = to.z - from.z + extraRise(sighting);
  if (kind === "slope") return Math.hypot(level, rise);
  return isSecondFace(sighting) ? TURN - Math.atan2(level, rise) : Math.atan2(level, rise);
}

/** Converts a sighting's error to metres: 1 for a length, and for an angle the distance to its (back) target. */
export function leverOf({ marks }: Book, { kind, ends }: Sighting, at: Position3DOf): number {
  if (!KINDS[kind].isAngular) return 1;
  const [from, to] = [at(ends[0]), at(ends.findLast((end) => !marks.has(end)) as number)];
  return Math.hypot(distanceBetween(from, to), kind === "zenith" ? to.z - from.z : 0);
}
