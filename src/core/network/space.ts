import { groupBy, largestMagnitude } from "../lists";
import { bearingBetween, distanceBetween, type Position } from "../measure/plane";
import { type Frame, toCourseAxes } from "../problem/network";
import type { Book, Sighting } from "./book";
import { extraRise, type Position3D } from "./geometry";
import { KINDS } from "./kinds";
import type { Placed, Placement } from "./placing";
import { intersectSpheres, type Sphere } from "./spheres";

/** What has been found of the points so far, by point. Positions are in the course's axes. */
export interface FoundCoordinates {
  positions: Map<number, Placed>;
  heights: Map<number, { height: number; by: Placement }>;
}

/** A sight flatter than this, in radians, is too flat for its length to be computed from its height difference. */
const TOO_FLAT = 0.02;
const NO_SHIFT: Position = { y: 0, x: 0 };
/**
 * One of two mirror positions is chosen if the other misses a distance by this many metres, and by ten times as much.
 */
const CLEAR_MISS = 0.1;
const MOST_SPHERES = 6;

function lineOf({ ends }: Sighting): string {
  return ends.toSorted((a, b) => a - b).join();
}

/** The vectors' horizontal parts, in the course's axes. */
export function shiftsOf({ sightings }: Book, frame: Frame): { sighting: Sighting; shift: Position }[] {
  const alongY = groupBy(
    sightings.filter(({ kind }) => kind === "dy"),
    lineOf,
  );
  return sightings.flatMap((sighting) => {
    const [dy] = (sighting.kind === "dx" && alongY.get(lineOf(sighting))) || [];
    if (!dy) return [];
    const y = dy.ends[0] === sighting.ends[0] ? dy.value : -dy.value;
    return [{ sighting, shift: toCourseAxes(frame, { y, x: sighting.value }) }];
  });
}

export function carryShifts(shifts: ReturnType<typeof shiftsOf>, { positions }: FoundCoordinates): void {
  for (let before = -1; positions.size > before;) {
    before = positions.size;
    for (const { sighting, shift } of shifts)
      for (const sign of [1, -1]) {
        const [from, to] = sign > 0 ? sighting.ends : sighting.ends.toReversed();
        const start = positions.get(from)?.position;
        if (start && !positions.has(to))
          positions.set(to, { position: { y: start.y + sign * shift.y, x: start.x + sign * shift.x }, by: "vector" });
      }
  }
}

/** Each zenith angle's height difference between its points, where the sight's length is measured or known. */
function trigonometricRises({ sightings }: Book, { positions }: FoundCoordinates): Sighting[] {
  const lengths = groupBy(
    sightings.filter(({ kind }) => kind === "slope" || kind === "distance"),
    lineOf,
  );
  return sightings.flatMap((zenith) => {
    if (zenith.kind !== "zenith") return [];
    const [from, to] = zenith.ends.map((end) => positions.get(end)?.position);
    const [measured] = lengths.get(lineOf(zenith)) ?? [];
    const level = measured?.value ?? (from && to ? distanceBetween(from, to) : NaN);
    const length = measured?.kind === "slope" ? measured.value : level / Math.abs(Math.sin(zenith.value));
    const value = length * Math.cos(zenith.value) - extraRise(zenith);
    return Number.isFinite(value) ? [{ ...zenith, value }] : [];
  });
}

export function carryHeights(book: Book, found: FoundCoordinates): void {
  const { heights } = found;
  const levelled = book.sightings.filter(({ kind, ends }) => KINDS[kind].axis === "z" && ends.length > 1);
  const lines = [...levelled, ...trigonometricRises(book, found)];
  for (let before = -1; heights.size > before;) {
    before = heights.size;
    for (const { kind, ends, value } of lines) {
      const [from, to] = ends.map((end) => heights.get(end));
      const by = kind === "zenith" ? "trigonometric" : kind === "dz" ? "vector" : "levelled";
      if (from && !to) heights.set(ends[1], { height: from.height + value, by });
      if (!from && to) heights.set(ends[0], { height: to.height - value, by });
    }
  }
}

/**
 * Reduces the observations to horizontal distances, directions and bearings. With `takesWeak`, a zenith angle between
 * known heights also gives a distance.
 */
export function inThePlane(book: Book, frame: Frame, { heights }: FoundCoordinates, takesWeak: boolean): Sighting[] {
  const zeniths = groupBy(
    book.sightings.filter(({ kind }) => kind === "zenith"),
    lineOf,
  );
  const reduced = book.sightings.flatMap((sighting): Sighting[] => {
    const { kind, ends, value } = sighting;
    if (kind !== "slope" && kind !== "zenith") return [sighting];
    const [from, to] = ends.map((end) => heights.get(end)?.height ?? NaN);
    const rise = to - from + extraRise(sighting);
    const [zenith] = zeniths.get(lineOf(sighting)) ?? [];
    const ofSlope = zenith ? value * Math.abs(Math.sin(zenith.value)) : Math.sqrt(value ** 2 - rise ** 2);
    const ofZenith = takesWeak && Math.abs(Math.cos(value)) > TOO_FLAT ? Math.abs(rise * Math.tan(value)) : NaN;
    const level = kind === "slope" ? ofSlope : ofZenith;
    return level > 0 ? [{ ...sighting, kind: "distance", value: level }] : [];
  });
  const ofVectors = shiftsOf(book, frame).flatMap(({ sighting, shift }): Sighting[] =>
    distanceBetween(NO_SHIFT, shift) > 0
      ? [
          { ...sighting, kind: "distance", value: distanceBetween(NO_SHIFT, shift) },
          { ...sighting, kind: "bearing", value: bearingBetween(NO_SHIFT, shift) },
        ]
      : [],
  );
  const toMarks = [...book.marks.values()].flatMap((byStation) => [...byStation.values()]);
  return [...toMarks, ...book.heldBearings, ...reduced, ...ofVectors];
}

/** Of two mirror positions, returns the one that fits all the spheres, if only one does. */
function fitting(mirrors: Position3D[], spheres: Sphere[]): { location: Position3D; gap: number }[] {
  const [better, worse] = mirrors
    .map((location) => {
      const gaps = spheres.map(
        ({ centre, radius }) => Math.hypot(distanceBetween(centre, location), centre.z - location.z) - radius,
      );
      return { location, gap: largestMagnitude(gaps) };
    })
    .sort((a, b) => a.gap - b.gap);
  return better && worse.gap > Math.max(CLEAR_MISS, 10 * better.gap) ? [better] : [];
}

/**
 * Places the points that only slope distances reach. Three spheres, or one sphere and a known plane position, give two
 * mirror solutions, and a further distance chooses between them.
 */
export function placeBySpheres({ sightings }: Book, { positions, heights }: FoundCoordinates): void {
  const reaches = sightings.flatMap((sighting) =>
    sighting.kind === "slope" ? [0, 1].map((end) => ({ sighting, end })) : [],
  );
  for (const [point, reaching] of groupBy(reaches, ({ sighting, end }) => sighting.ends[end])) {
    if (heights.has(point)) continue;
    const spheres = reaching.flatMap(({ sighting, end }): Sphere[] => {
      const other = sighting.ends[1 - end];
      const [placed, level] = [positions.get(other), heights.get(other)];
      const lift = end === 0 ? extraRise(sighting) : -extraRise(sighting);
      return placed && level
        ? [{ centre: { ...placed.position, z: level.height + lift }, radius: sighting.value }]
        : [];
    });
    const position = positions.get(point)?.position;
    const few = spheres.slice(0, MOST_SPHERES);
    const pairs = position
      ? few.map(({ centre, radius }) => {
          const rise = Math.sqrt(Math.max(0, radius ** 2 - distanceBetween(centre, position) ** 2));
          return [rise, -rise].map((step) => ({ ...position, z: centre.z + step }));
        })
      : few.flatMap((a, i) =>
          few.slice(i + 1).flatMap((b, j) => few.slice(i + j + 2).map((c) => intersectSpheres(a, b, c))),
        );
    const [best] = pairs.flatMap((mirrors) => fitting(mirrors, spheres)).sort((a, b) => a.gap - b.gap);
    if (!best) continue;
    const { z, ...inPlane } = best.location;
    if (!position) positions.set(point, { position: inPlane, by: "spheres" });
    heights.set(point, { height: z, by: "spheres" });
  }
}
