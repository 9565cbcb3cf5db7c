import { fault } from "../fault";
import { groupBy, unique } from "../lists";
import type { Network } from "../problem/network";
import { lostPoints } from "./approximate";
import { type Book, directionSets, pointsUsed, without } from "./book";
import { type CoordinatePart, dependsOn, isInclined, PARTS } from "./kinds";
import type { FoundCoordinates } from "./space";

/** A point with this many sightings is assumed to be determined, which saves time in a large network. */
const ENOUGH_SIGHTINGS = 12;

/** The new points with fewer different sightings than coordinates, such as a point with a single distance. */
function underdeterminedPoints(book: Book): number[] {
  const sightingsByPoint = book.stations.map((): Book["sightings"] => []);
  for (const sighting of [...book.sightings, ...book.heldBearings])
    for (const end of sighting.ends) sightingsByPoint[end].push(sighting);
  return pointsUsed(book, "position").filter((point) => {
    const { holds } = book.stations[point];
    if (holds.position || sightingsByPoint[point].length >= ENOUGH_SIGHTINGS) return false;
    const different = [
      ...groupBy(
        sightingsByPoint[point],
        ({ kind, ends }) => `${kind}${kind === "direction" || kind === "angle" ? ends : ends.toSorted()}`,
      ).values(),
    ].map(([first]) => first);
    // Directions read at the point itself count one less, because their orientation is also unknown.
    const orientationCount = Math.min(1, directionSets(different.filter(({ ends }) => ends[0] === point)).length);
    const inPlane = different.filter(({ kind }) => dependsOn(kind, "position"));
    const needsHeight = !holds.height && inPlane.some(({ kind }) => isInclined(kind));
    return inPlane.length - orientationCount < 2 || (needsHeight && different.length - orientationCount < 3);
  });
}

/** Removes the points that the observations do not determine, as long as some other point is left to adjust. */
export function withoutUndetermined(network: Network, whole: Book, found: FoundCoordinates): Book {
  if (!network.dropsUndetermined) return whole;
  for (let book = whole; ;) {
    const lost: Record<CoordinatePart, number[]> = {
      position: unique([...lostPoints(book, found, "position"), ...underdeterminedPoints(book)]),
      height: lostPoints(book, found, "height"),
    };
    const points = unique([...lost.position, ...lost.height]);
    if (points.length === 0) {
      const isNew = (part: CoordinatePart): boolean =>
        pointsUsed(book, part).some((point) => !book.stations[point].holds[part]);
      return book === whole || PARTS.some(isNew) ? book : whole;
    }
    const dropped = [...book.sightings, ...book.heldBearings].filter(({ kind, ends }) =>
      PARTS.some((part) => dependsOn(kind, part) && ends.some((end) => lost[part].includes(end))),
    );
    const reasons = points.map((index) =>
      fault("undeterminedPoint", { name: whole.stations[index].name }, { section: "networkPoints", index }),
    );
    book = without(network, book, dropped, reasons);
  }
}
