// Places a point for which no construction fits, such as one with two separate angles and a distance:
//
// 1. Take its observations whose other points are already placed.
// 2. Adjust the point alone, from many starting positions around those points.
// 3. Keep the different end positions that fit the observations. One is the point. Several are mirror positions.

import { cholesky, invertLower } from "../algebra/cholesky";
import { add, at, build, dot, type Matrix, multiply, transpose, vector } from "../algebra/matrix";
import { groupBy, largestMagnitude, range, sum, unique } from "../lists";
import { toHalfTurn, TURN } from "../measure/angle";
import { distanceBetween, polar } from "../measure/plane";
import type { Frame } from "../problem/network";
import type { Book, Sighting } from "./book";
import { type Position3D, readingAt } from "./geometry";
import { dependsOn, isAngular, isInclined, KINDS } from "./kinds";
import { NEAR } from "./placing";
import type { FoundCoordinates } from "./space";

type Axis = keyof Position3D;

/** More observations or neighbours than this add time, and no certainty. */
const MOST_SIGHTINGS = 12;
const MOST_CENTRES = 4;
/** The starts lie on rings around each neighbour, and above and below them. Distances are in sizes of the figure. */
const RING_RADII = [0.1, 0.6, 3];
const STARTS_PER_RING = 7;
const START_HEIGHTS = [-0.4, 0.4];
const MOST_STEPS = 60;
/** The size, in metres, that is assumed of a figure that has one placed point and no length. */
const ANY_SIZE = 100;
/** A step below this share of the figure's size ends the adjustment, and is also the step of its numerical derivatives. */
const SMALLEST_STEP = 1e-7;
/** A position fits if it misses by less than this many metres, or by less than ten times what the best one does. */
const CLOSE_MISS = 0.02;
/** A point is not determined if an error in its observations moves it this many times as far, as on the danger circle. */
const MOST_MAGNIFICATION = 2000;

/** One point's observations as a function of its position. */
interface LonePoint {
  axes: Axis[];
  /** The coordinates that are known already, and the placed points that it is observed with. */
  known: Position3D;
  neighbours: Position3D[];
  size: number;
  /** By how many metres a position misses each observation; an angle as its arc at the figure's size. */
  missesAt(position: Position3D): number[];
}

/** Step 1. Nothing, if the observations are fewer than the coordinates to be found. */
function lonePoint(
  book: Book,
  frame: Frame,
  found: FoundCoordinates,
  point: number,
  axes: Axis[],
): LonePoint | undefined {
  const { positions, heights } = found;
  const placeOf = (end: number): Position3D => ({
    y: 0,
    x: 0,
    ...positions.get(end)?.position,
    z: heights.get(end)?.height ?? 0,
  });
  const isUsable = ({ kind, ends }: Sighting): boolean =>
    ends.every(
      (end) =>
        (!dependsOn(kind, "position") ||
          positions.has(end) ||
          book.marks.has(end) ||
          (end === point && axes.includes("y"))) &&
        (!dependsOn(kind, "height") || heights.has(end) || (end === point && axes.includes("z"))),
    );
  const usable = [...book.sightings, ...book.heldBearings].filter(isUsable);
  const sets = groupBy(
    usable.filter(({ kind }) => kind === "direction"),
    ({ set }) => set,
  );
  // A direction counts as its angle from another of its set, which removes the unknown orientation.
  const zeroOf = ({ kind, set }: Sighting): Sighting | undefined => {
    const directions = kind === "direction" ? sets.get(set) : undefined;
    return directions?.find(({ ends }) => !ends.includes(point)) ?? directions?.[0];
  };
  const tellsAxis = ({ kind }: Sighting): boolean =>
    axes.some((axis) => dependsOn(kind, axis === "z" ? "height" : "position"));
  const sightings = usable
    .filter((sighting) => sighting.ends.includes(point) && tellsAxis(sighting) && zeroOf(sighting) !== sighting)
    .slice(0, MOST_SIGHTINGS);
  if (sightings.length < axes.length) return undefined;

  const others = unique(sightings.flatMap((sighting) => [...sighting.ends, ...(zeroOf(sighting)?.ends ?? [])]));
  const neighbours = others.filter((end) => end !== point && positions.has(end)).map(placeOf);
  if (neighbours.length === 0) return undefined;
  const known = placeOf(point);
  const lengths = sightings.filter(({ kind, ends }) => !isAngular(kind) && ends.length > 1).map(({ value }) => value);
  const size =
    largestMagnitude([...lengths, ...neighbours.map((other) => distanceBetween(neighbours[0], other))]) || ANY_SIZE;
  const missesAt = (position: Position3D): number[] => {
    const missOf = (sighting?: Sighting): number =>
      sighting
        ? readingAt(book, frame, sighting, (end) => (end === point ? position : placeOf(end))) - sighting.value
        : 0;
    return sightings.map((sighting) =>
      KINDS[sighting.kind].isAngular
        ? size * toHalfTurn(missOf(sighting) - missOf(zeroOf(sighting)))
        : missOf(sighting),
    );
  };
  return { axes, known, neighbours, size, missesAt };
}

function startsFor({ axes, known, neighbours, size }: LonePoint): Position3D[] {
  return neighbours.slice(0, MOST_CENTRES).flatMap((centre) => {
    const inPlane = axes.includes("y")
      ? RING_RADII.flatMap((radius, ring) =>
          range(STARTS_PER_RING).map((i) => polar(centre, (TURN * (i + ring / 3)) / STARTS_PER_RING, radius * size)),
        )
      : [known];
    const heights = axes.includes("z") ? START_HEIGHTS.map((height) => centre.z + height * size) : [known.z];
    return inPlane.flatMap(({ y, x }) => heights.map((z) => ({ y, x, z })));
  });
}

/** The derivatives of the misses by the coordinates. */
function designAt({ axes, size, missesAt }: LonePoint, position: Position3D, misses: number[]): Matrix {
  const step = SMALLEST_STEP * size;
  const moved = axes.map((axis) => missesAt({ ...position, [axis]: position[axis] + step }));
  return build(misses.length, axes.length, (i, j) => (moved[j][i] - misses[i]) / step);
}

/** (BᵀB + damping · I)⁻¹, unless that is singular. */
function normalInverse(B: Matrix, damping: number): Matrix | undefined {
  const diagonal = build(B.columns, B.columns, (i, j) => (i === j ? damping : 0));
  const factors = cholesky(add(multiply(transpose(B), B), diagonal));
  if ("dependent" in factors) return undefined;
  const inverse = invertLower(factors.lower);
  return multiply(transpose(inverse), inverse);
}

/** Step 2, by Levenberg and Marquardt: a step that makes the fit worse is tried again with more damping, so shorter. */
function adjustFrom(lone: LonePoint, start: Position3D): Position3D {
  let [position, misses, damping] = [start, lone.missesAt(start), 0.01];
  for (let count = 0; count < MOST_STEPS; count++) {
    const B = designAt(lone, position, misses);
    const inverse = normalInverse(B, damping);
    if (!inverse) break;
    const step = multiply(inverse, multiply(transpose(B), vector(misses))).data;
    const next = { ...position };
    lone.axes.forEach((axis, j) => (next[axis] -= step[j]));
    const nextMisses = lone.missesAt(next);
    if (dot(nextMisses, nextMisses) < dot(misses, misses))
      [position, misses, damping] = [next, nextMisses, damping / 10];
    else damping *= 10;
    if (largestMagnitude(step) < SMALLEST_STEP * lone.size) break;
  }
  return position;
}

function isDeterminedAt(lone: LonePoint, position: Position3D): boolean {
  const cofactors = normalInverse(designAt(lone, position, lone.missesAt(position)), 0);
  return !!cofactors && sum(lone.axes.map((_, j) => at(cofactors, j, j))) < MOST_MAGNIFICATION ** 2;
}

function areApart(a: Position3D, b: Position3D): boolean {
  return Math.hypot(distanceBetween(a, b), a.z - b.z) > NEAR;
}

/** Step 3. None, if the observations leave the point free to move along a line. */
function fittingPositions(lone: LonePoint): Position3D[] {
  const ends = startsFor(lone)
    .map((start) => adjustFrom(lone, start))
    // Very close to a neighbour, the bearing to it can take any value, and so fits any angle.
    .filter(
      (position) =>
        !lone.axes.includes("y") || lone.neighbours.every((other) => distanceBetween(position, other) > NEAR),
    )
    .map((position) => ({ position, miss: largestMagnitude(lone.missesAt(position)) }))
    .filter(({ miss }) => miss < NEAR)
    .sort((a, b) => a.miss - b.miss);
  const different: Position3D[] = [];
  for (const { position, miss } of ends)
    if (miss < Math.max(CLOSE_MISS, 10 * ends[0].miss) && different.every((other) => areApart(position, other)))
      different.push(position);
  // A mirror position may lie so far off that it is only weakly determined. It is still named beside a sound one.
  return different.some((position) => isDeterminedAt(lone, position)) ? different : [];
}

/** The positions that a point's observations allow, and which of its coordinates were looked for. */
export interface SearchResult {
  axes: Axis[];
  positions: Position3D[];
}

export function searchPoint(book: Book, frame: Frame, found: FoundCoordinates, point: number): SearchResult {
  const inPlane: Axis[] = found.positions.has(point) ? [] : ["y", "x"];
  const needsHeight =
    !found.heights.has(point) && book.sightings.some(({ kind, ends }) => isInclined(kind) && ends.includes(point));
  for (const axes of needsHeight ? [[...inPlane, "z" as const], inPlane] : [inPlane]) {
    const lone = axes.length > 0 ? lonePoint(book, frame, found, point, axes) : undefined;
    const positions = lone ? fittingPositions(lone) : [];
    if (positions.length > 0) return { axes, positions };
  }
  return { axes: [], positions: [] };
}

/** Places each of the points that has exactly one position. Returns those that have several. */
export function placeBySearch(book: Book, frame: Frame, found: FoundCoordinates, points: number[]): number[] {
  return points.filter((point) => {
    const { axes, positions } = searchPoint(book, frame, found, point);
    if (positions.length !== 1) return positions.length > 1;
    const [{ z, ...position }] = positions;
    if (axes.includes("y")) found.positions.set(point, { position, by: "search" });
    if (axes.includes("z")) found.heights.set(point, { height: z, by: "search" });
    return false;
  });
}
