import { type Fault, fault, type Place, refuse } from "../fault";
import { dependsOn } from "./kinds";
import type { Sighting, Station } from "./station";

/** How the bearings that are given without error enter the adjustment. */
export interface GivenBearings {
  /**
   * A mark is a target that is known only by the given bearings to it. This maps each mark, then each station, to that
   * bearing.
   */
  marks: Map<number, Map<number, Sighting>>;
  /** Given bearings between points of the network. Each becomes a constraint on their coordinates. */
  heldBearings: Sighting[];
}

/** The given bearing between a station and a mark, and whether it was written from the mark. */
export function bearingToMark(
  { marks }: GivenBearings,
  station: number,
  target: number,
): { given: Sighting; isReversed: boolean } | undefined {
  const given = marks.get(target)?.get(station);
  return given && { given, isReversed: given.ends[0] === target };
}

export function givenBearingsOf(
  stations: Station[],
  sightings: Sighting[],
  errorless: Sighting[],
  placeOf: (row: number) => Place,
): GivenBearings & { warnings: Fault[] } {
  const lines = new Map<number, Map<number, Sighting>>();
  for (const bearing of errorless)
    for (const [end, other] of [bearing.ends, bearing.ends.toReversed()]) {
      if (lines.get(end)?.has(other)) refuse("bearingTwice", {}, placeOf(bearing.row));
      lines.set(end, (lines.get(end) ?? new Map<number, Sighting>()).set(other, bearing));
    }
  const isFixed = (point: number): boolean => stations[point].holds.position && stations[point].position !== undefined;
  const marks = new Map(
    [...lines].filter(
      ([point, byStation]) =>
        !isFixed(point) &&
        sightings.every(
          ({ kind, ends }) =>
            !ends.includes(point) ||
            !dependsOn(kind, "position") ||
            ((kind === "angle" || kind === "direction") && byStation.has(ends[0])),
        ),
    ),
  );
  const isSighted = (mark: number, station: number): boolean =>
    marks.has(mark) &&
    sightings.some(({ kind, ends }) => dependsOn(kind, "position") && ends[0] === station && ends.includes(mark));
  const warnings: Fault[] = [];
  const heldBearings = errorless.filter(({ ends: [from, to], row }) => {
    if (isFixed(from) && isFixed(to)) warnings.push(fault("bearingBetweenFixed", {}, placeOf(row)));
    else if (!marks.has(from) && !marks.has(to)) return true;
    else if (!isSighted(to, from) && !isSighted(from, to)) warnings.push(fault("unusedBearing", {}, placeOf(row)));
    return false;
  });
  return { marks, heldBearings, warnings };
}
