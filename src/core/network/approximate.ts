import { listed, type Place, refuse } from "../fault";
import { connectedGroups, unique } from "../lists";
import { toBearing, toHalfTurn } from "../measure/angle";
import { distanceBetween } from "../measure/plane";
import { type Frame, type Network, toCourseAxes, toOwnAxes } from "../problem/network";
import { type Book, directionSets, placeOf, pointsUsed, type Sighting } from "./book";
import { leverOf, type Position3D, type Position3DOf, readingAt } from "./geometry";
import { type CoordinatePart, dependsOn, isAngular, isCoordinate, KINDS, PARTS } from "./kinds";
import { assumeOrientation, placePoints } from "./local-axes";
import { placeBySearch, searchPoint } from "./search";
import { carryHeights, carryShifts, type FoundCoordinates, inThePlane, placeBySpheres, shiftsOf } from "./space";
import { middleAngle, type Survey, surveyOf } from "./survey";

/** Points closer than this, in metres, have no direction between them. */
const SAME_PLACE = 1e-6;
/** Where the first point of a network with no coordinates is put, so that the others mostly stay positive. */
const ORIGIN: Position3D = { y: 1000, x: 1000, z: 100 };

export interface Approximations extends FoundCoordinates {
  frame: Frame;
  /** A point's approximate coordinates. One that no equation needs is 0. */
  at: Position3DOf;
  /** The approximate orientation of each set of directions. */
  orientations: Map<string, number>;
}

function givenValues(book: Book, frame: Frame): FoundCoordinates {
  const coordinates = book.sightings.filter(({ kind }) => isCoordinate(kind)).toReversed();
  const observed = new Map(coordinates.map(({ kind, ends, value }) => [`${kind}${ends[0]}`, value]));
  const found: FoundCoordinates = { positions: new Map(), heights: new Map() };
  for (const point of pointsUsed(book, "position")) {
    const { y = observed.get(`y${point}`), x = observed.get(`x${point}`) } = book.stations[point].position ?? {};
    if (y !== undefined && x !== undefined)
      found.positions.set(point, { position: toCourseAxes(frame, { y, x }), by: "given" });
  }
  for (const point of pointsUsed(book, "height")) {
    const height = book.stations[point].height ?? observed.get(`z${point}`);
    if (height !== undefined) found.heights.set(point, { height, by: "given" });
  }
  return found;
}

/** The groups of points whose positions, or whose heights, are connected by observations. */
function groupsOf(book: Book, part: CoordinatePart): number[][] {
  const used = new Set(pointsUsed(book, part));
  const links = [...book.sightings, ...book.heldBearings]
    .filter(({ kind }) => dependsOn(kind, part))
    .flatMap(({ ends }) => ends.filter((end) => used.has(end)).map((end) => [ends[0], end] as const));
  return connectedGroups(book.stations.length, links).filter(([first]) => used.has(first));
}

/** The points whose position or height (`part`) is needed but has not been found. */
export function lostPoints(book: Book, { positions, heights }: FoundCoordinates, part: CoordinatePart): number[] {
  const valueOf = (point: number): number | undefined =>
    part === "position" ? positions.get(point)?.position.y : heights.get(point)?.height;
  return pointsUsed(book, part).filter((point) => !Number.isFinite(valueOf(point)));
}

function allLostPoints(book: Book, found: FoundCoordinates): number[] {
  return unique(PARTS.flatMap((part) => lostPoints(book, found, part)));
}

/**
 * Computes as many approximate positions and heights as the observations give. If the network has no datum, the missing
 * values are assumed.
 */
export function findValues(book: Book, frame: Frame): FoundCoordinates {
  const found = givenValues(book, frame);
  const { positions, heights } = found;
  const isComplete = (): boolean => PARTS.every((part) => lostPoints(book, found, part).length === 0);
  if (isComplete()) return found;
  const groups = groupsOf(book, "position");
  for (const group of groups)
    if (!group.some((point) => positions.has(point)))
      positions.set(group[0], { position: toCourseAxes(frame, ORIGIN), by: "assumed" });
  for (const group of groupsOf(book, "height"))
    if (!group.some((point) => heights.has(point))) heights.set(group[0], { height: ORIGIN.z, by: "assumed" });

  const [wanted, shifts] = [pointsUsed(book, "position"), shiftsOf(book, frame)];
  const survey = (takesWeak: boolean): Survey => surveyOf(inThePlane(book, frame, found, takesWeak));
  // A point with mirror positions is tied to the known points, so no orientation may be assumed for its group.
  let mirrored: number[] = [];
  const isMirrored = (point: number): boolean => mirrored.includes(point);
  // The constructions, from the most reliable to the least. Each is tried only when the earlier ones find nothing more.
  const constructions = [
    () => carryShifts(shifts, found),
    () => carryHeights(book, found),
    () => placePoints(survey(false), positions, wanted),
    () => placeBySpheres(book, found),
    () => placePoints(survey(true), positions, wanted),
    () => (mirrored = placeBySearch(book, frame, found, allLostPoints(book, found))),
    () => groups.some((group) => !group.some(isMirrored) && assumeOrientation(survey(false), positions, group)),
  ];
  const findsMore = (construction: () => unknown): boolean => {
    const before = positions.size + heights.size;
    construction();
    return positions.size + heights.size > before;
  };
  while (!isComplete() && constructions.some(findsMore));
  return found;
}

function checkApart(network: Network, book: Book, at: Position3DOf): void {
  for (const { kind, ends, row } of [...book.sightings, ...book.heldBearings])
    for (let i = KINDS[kind].axis ? ends.length : 1; i < ends.length; i++) {
      const [from, to] = [at(ends[0]), at(ends[i])];
      const apart = distanceBetween(from, to) + (kind === "slope" ? Math.abs(to.z - from.z) : 0);
      if (apart < SAME_PLACE && !book.marks.has(ends[i])) {
        const [first, second] = [ends[0], ends[i]].map((end) => book.stations[end].name);
        refuse("coincidentPoints", { first, second }, placeOf(network, row));
      }
    }
}

/** Refuses a network with points that were not found. The first that has mirror positions is named with them. */
function refuseLost(book: Book, frame: Frame, found: FoundCoordinates, lost: number[]): never {
  const fieldOf = (point: number): Place => ({
    section: "networkPoints",
    index: point,
    field: lostPoints(book, found, "position").includes(point) ? "y" : "z",
  });
  for (const point of lost) {
    const { axes, positions } = searchPoint(book, frame, found, point);
    if (positions.length < 2) continue;
    const texts = positions.map((position) => {
      const stated = { ...toOwnAxes(frame, position), z: position.z };
      return `(${axes.map((axis) => `${axis} = ${Math.round(stated[axis])}`).join(", ")})`;
    });
    const details = { name: book.stations[point].name, count: texts.length, positions: texts.sort().join(", ") };
    refuse("mirrorPositions", details, fieldOf(point));
  }
  const names = listed(lost.map((point) => book.stations[point].name));
  return refuse("cannotPlace", { names, count: lost.length }, fieldOf(lost[0]));
}

/** Adds the orientations to the coordinates that were found. Refuses the network if a point was not found. */
export function approximate(network: Network, book: Book, frame: Frame, found: FoundCoordinates): Approximations {
  const lost = allLostPoints(book, found);
  if (lost.length > 0) refuseLost(book, frame, found, lost);
  const spots = book.stations.map((_, point): Position3D => {
    const { y = 0, x = 0 } = found.positions.get(point)?.position ?? {};
    return { y, x, z: found.heights.get(point)?.height ?? 0 };
  });
  const at: Position3DOf = (point) => spots[point];
  checkApart(network, book, at);
  const orientation = (set: Sighting[]): number =>
    toBearing(middleAngle(set.map((direction) => readingAt(book, frame, direction, at) - direction.value)));
  const orientations = new Map(directionSets(book.sightings).map((set) => [set[0].set, orientation(set)]));
  return { ...found, frame, at, orientations };
}

/** How far an observation misses the approximate values, in metres; an angle as the sideways offset at its (back) target. */
export function offsetOf(book: Book, sighting: Sighting, { frame, at, orientations }: Approximations): number {
  const { kind, set, value } = sighting;
  const gap = readingAt(book, frame, sighting, at) - value - (kind === "direction" ? (orientations.get(set) ?? 0) : 0);
  return Math.abs(isAngular(kind) ? toHalfTurn(gap) * leverOf(book, sighting, at) : gap);
}
