import { dot } from "../algebra/matrix";
import { largestMagnitude, sum } from "../lists";
import { toHalfTurn } from "../measure/angle";
import { toCourseAxes, toOwnAxes } from "../problem/network";
import type { Approximations } from "./approximate";
import type { Book, Sighting } from "./book";
import { leverOf, type Position3D, readingAt } from "./geometry";
import { isAngular, isInclined } from "./kinds";
import { type Motion, MOTIONS } from "./motion-kinds";

export type Axis = keyof Position3D;

/** A point's coordinate in the network's own axes. */
export interface Coordinate {
  point: number;
  axis: Axis;
}

/** Coordinates that the observations tie together, with those observations. */
export interface ConnectedPart {
  coordinates: Coordinate[];
  sightings: Sighting[];
}

/** A motion that changes no observation. `steps` is how far it moves each coordinate of a connected part. */
export interface FreeMotion {
  motion: Motion;
  steps: number[];
  /** Whether it is this motion alone, about some centre, with no other rotation or scaling mixed in. */
  isPlain: boolean;
}

/** How one unit of each motion moves a point, whose coordinates are relative to the centre. */
const STEPS: Record<Motion, (offset: Position3D) => Partial<Position3D>> = {
  shiftY: () => ({ y: 1 }),
  shiftX: () => ({ x: 1 }),
  shiftZ: () => ({ z: 1 }),
  tiltY: ({ x, z }) => ({ x: -z, z: x }),
  tiltX: ({ y, z }) => ({ y: z, z: -y }),
  rotation: ({ y, x }) => ({ y: x, x: -y }),
  scale: (offset) => offset,
};

/** A motion is tested by moving the part by this fraction of its size in each direction. */
const TRIAL = 1e-4;
/**
 * An observation that changes by less than this fraction of the movement is unaffected by it. The change is rounding
 * error.
 */
const NO_CHANGE = 1e-7;
/** An observation removes the first motion whose effect on it is at least this fraction of the largest effect. */
const LEAST_EFFECT = 0.01;

export function isShift({ motion }: FreeMotion): boolean {
  return motion === "shiftY" || motion === "shiftX" || motion === "shiftZ";
}

/**
 * Removes one motion that changes an observation. The others are combined with it, by Gaussian elimination, so that
 * they no longer change that observation.
 */
function withOneRemoved(freedoms: FreeMotion[], changeBy: (freedom: FreeMotion) => number): FreeMotion[] {
  const changes = freedoms.map(changeBy);
  const shares = changes.map((change, i) => Math.abs(change) / (largestMagnitude(freedoms[i].steps) || 1));
  const most = Math.max(...shares);
  if (!(most > NO_CHANGE)) return freedoms;
  const pivot = shares.findIndex((share) => share >= LEAST_EFFECT * most);
  const taken = freedoms[pivot];
  return freedoms.flatMap((freedom, i) => {
    if (i === pivot) return [];
    if (shares[i] <= NO_CHANGE) return [freedom];
    const steps = freedom.steps.map((step, j) => step - (changes[i] / changes[pivot]) * taken.steps[j]);
    return [{ ...freedom, steps, isPlain: freedom.isPlain && isShift(taken) && !isShift(freedom) }];
  });
}

/** The motions that are linearly independent on the chosen coordinates, taken in order. */
export function independent(freedoms: FreeMotion[], isChosen: (index: number) => boolean): FreeMotion[] {
  const basis: number[][] = [];
  return freedoms.filter(({ steps }) => {
    let rest = steps.map((step, index) => (isChosen(index) ? step : 0));
    for (const earlier of basis) {
      const share = dot(rest, earlier);
      rest = rest.map((value, index) => value - share * earlier[index]);
    }
    const length = Math.sqrt(dot(rest, rest));
    return length > NO_CHANGE * Math.max(1, largestMagnitude(steps)) && basis.push(rest.map((value) => value / length));
  });
}

/**
 * Points on one line stay where they are when they turn about that line, so one of the rotations is a combination of the
 * others. It is dropped before the observations are tested, because their numerical derivatives would leave a rounding
 * error of it that looks like a free motion. The tilt that moves the points least is the one to go.
 */
function withoutIdleTilt(freedoms: FreeMotion[]): FreeMotion[] {
  const isTilt = ({ motion }: FreeMotion): boolean => motion === "tiltY" || motion === "tiltX";
  const tilts = freedoms.filter(isTilt).sort((a, b) => largestMagnitude(b.steps) - largestMagnitude(a.steps));
  const kept = independent([...freedoms.filter((freedom) => !isTilt(freedom)), ...tilts], () => true);
  return freedoms.filter((freedom) => !isTilt(freedom) || kept.includes(freedom));
}

/**
 * The datum defect of a connected part: the motions that neither its fixed coordinates nor its observations prevent.
 * Rotations are about the centroid of the `central` coordinates, or about the fixed ones.
 */
export function freedomsOf(
  book: Book,
  { frame, at }: Approximations,
  { coordinates, sightings }: ConnectedPart,
  isHeld: (coordinate: Coordinate) => boolean,
  central: Coordinate[],
): FreeMotion[] {
  const inOwnAxes = (point: number): Position3D => ({ ...toOwnAxes(frame, at(point)), z: at(point).z });
  const [y, x, z] = (["y", "x", "z"] as const).map((axis) => {
    const values = central.filter((other) => other.axis === axis).map(({ point }) => inOwnAxes(point)[axis]);
    return sum(values) / (values.length || 1);
  });
  const spots = new Map(
    coordinates.map(({ point }) => [
      point,
      { y: inOwnAxes(point).y - y, x: inOwnAxes(point).x - x, z: inOwnAxes(point).z - z },
    ]),
  );
  const isSpatial = sightings.some(({ kind }) => isInclined(kind));
  const ofPlane: Motion[] = ["shiftY", "shiftX", "rotation", "scale"];
  const possible: readonly Motion[] = isSpatial ? MOTIONS : coordinates[0].axis === "z" ? ["shiftZ"] : ofPlane;
  let freedoms = possible.map((motion) => ({
    motion,
    isPlain: true,
    steps: coordinates.map(({ point, axis }) => STEPS[motion](spots.get(point) as Position3D)[axis] ?? 0),
  }));
  coordinates.forEach((coordinate, index) => {
    if (freedoms.length > 0 && isHeld(coordinate)) freedoms = withOneRemoved(freedoms, ({ steps }) => steps[index]);
  });
  if (freedoms.length === 0) return [];
  freedoms = withoutIdleTilt(freedoms);

  const size = largestMagnitude(coordinates.map(({ point, axis }) => (spots.get(point) as Position3D)[axis])) || 1;
  const trials = new Map<FreeMotion, { amount: number; moved: Map<number, Position3D>[] }>();
  const trialOf = (freedom: FreeMotion): { amount: number; moved: Map<number, Position3D>[] } => {
    const amount = (TRIAL * size) / (largestMagnitude(freedom.steps) || 1);
    const moved = [amount, -amount].map((by) => {
      const shifted = new Map([...spots].map(([point, offset]) => [point, { ...offset }]));
      coordinates.forEach(
        ({ point, axis }, index) => ((shifted.get(point) as Position3D)[axis] += by * freedom.steps[index]),
      );
      return new Map([...shifted].map(([point, offset]) => [point, { ...toCourseAxes(frame, offset), z: offset.z }]));
    });
    trials.set(freedom, { amount, moved });
    return { amount, moved };
  };
  const change = (sighting: Sighting, freedom: FreeMotion): number => {
    const { amount, moved } = trials.get(freedom) ?? trialOf(freedom);
    // Ignore the heights of the instrument and the target. They do not scale or tilt with the figure, but are far too
    // short to define a datum.
    const bare = { ...sighting, raised: undefined };
    const [there, back] = moved.map((places) =>
      readingAt(book, frame, bare, (point) => places.get(point) as Position3D),
    );
    return (isAngular(sighting.kind) ? toHalfTurn(there - back) : there - back) / (2 * amount);
  };
  const zeros = new Map<string, Sighting>();
  const alike = new Set<string>();
  for (const sighting of sightings) {
    const { kind, set, ends } = sighting;
    // In the plane all distances are changed by the same motions. Angles are changed by none, unless they are measured
    // to a mark.
    const isTurned = kind === "angle" || kind === "direction";
    if (!isSpatial && (alike.has(kind) || (isTurned && book.marks.size === 0))) continue;
    if (ends.length > 1 && !isTurned && kind !== "dx" && kind !== "dy") alike.add(kind);
    const zero = kind === "direction" ? (zeros.get(set) ?? (zeros.set(set, sighting) && sighting)) : undefined;
    const lever = leverOf(book, sighting, at) || size;
    freedoms = withOneRemoved(
      freedoms,
      (freedom) => lever * (change(sighting, freedom) - (zero ? change(zero, freedom) : 0)),
    );
  }
  return independent(freedoms, (index) => !isHeld(coordinates[index]));
}
