import { listed, refuse } from "../fault";
import { unique } from "../lists";
import { toBearing, toHalfTurn } from "../measure/angle";
import { angleAt, bearingBetween, distanceBetween, type Position } from "../measure/plane";
import { type Frame, type Network, toCourseAxes, toOwnAxes } from "../problem/network";
import { type Book, directionSets, isVertical, placeOf, type Sighting } from "./book";
import { type Placed, placePoints } from "./placing";
import { middleAngle } from "./survey";

/** Points closer than this, in metres, have no direction between them. */
const SAME_PLACE = 1e-6;

export interface Approximations {
  frame: Frame;
  /** In the course's axes, by point. */
  positions: Map<number, Placed>;
  heights: Map<number, number>;
  /** By set. */
  orientations: Map<string, number>;
}

export function pointsUsed(sightings: Sighting[], vertical: boolean): number[] {
  return unique(sightings.filter(({ kind }) => isVertical(kind) === vertical).flatMap(({ ends }) => ends)).sort(
    (a, b) => a - b,
  );
}

function observed({ sightings }: Book, point: number, kind: string): number | undefined {
  return sightings.find((sighting) => sighting.kind === kind && sighting.ends[0] === point)?.value;
}

function approximateHeights(book: Book): Map<number, number> {
  const heights = new Map<number, number>();
  for (const point of pointsUsed(book.sightings, true)) {
    const height = book.stations[point].height ?? observed(book, point, "z");
    if (height !== undefined) heights.set(point, height);
  }
  const lines = book.sightings.filter(({ kind }) => kind === "height");
  for (let before = -1; heights.size > before;) {
    before = heights.size;
    for (const { ends, value } of lines) {
      const [from, to] = ends.map((end) => heights.get(end));
      if (from !== undefined && to === undefined) heights.set(ends[1], from + value);
      if (from === undefined && to !== undefined) heights.set(ends[0], to - value);
    }
  }
  return heights;
}

export function approximate(network: Network, book: Book, frame: Frame): Approximations {
  const { stations, sightings } = book;
  const wanted = pointsUsed(sightings, false);
  const positions = new Map<number, Placed>();
  for (const point of wanted) {
    const { y = observed(book, point, "y"), x = observed(book, point, "x") } = stations[point].position ?? {};
    if (y !== undefined && x !== undefined)
      positions.set(point, { position: toCourseAxes(frame, { y, x }), by: "given" });
  }
  placePoints(sightings, positions, wanted);
  const lost = wanted.filter((point) => !Number.isFinite(positions.get(point)?.position.y));
  if (lost.length > 0)
    refuse(
      "cannotPlace",
      { names: listed(lost.map((point) => stations[point].name)), count: lost.length },
      { section: "networkPoints", index: lost[0], field: "y" },
    );

  const at = (point: number): Position => (positions.get(point) as Placed).position;
  for (const { kind, ends, row } of sightings)
    for (const end of isVertical(kind) ? [] : ends.slice(1))
      if (distanceBetween(at(ends[0]), at(end)) < SAME_PLACE)
        refuse(
          "coincidentPoints",
          { first: stations[ends[0]].name, second: stations[end].name },
          placeOf(network, row),
        );
  const orientation = (set: Sighting[]): number =>
    toBearing(middleAngle(set.map(({ ends, value }) => bearingBetween(at(ends[0]), at(ends[1])) - value)));
  return {
    frame,
    positions,
    heights: approximateHeights(book),
    orientations: new Map(directionSets(sightings).map((set) => [set[0].set, orientation(set)])),
  };
}

/** How far an observation misses the approximate values, in metres; an angle as the sideways offset at its (back) target. */
export function offsetOf(
  { kind, ends, value, set }: Sighting,
  { frame, positions, heights, orientations }: Approximations,
): number {
  if (isVertical(kind)) {
    const [from, to] = ends.map((end) => heights.get(end) as number);
    return (kind === "z" ? from : to - from) - value;
  }
  const [from, to, back] = ends.map((end) => (positions.get(end) as Placed).position);
  if (kind === "y" || kind === "x") return toOwnAxes(frame, from)[kind] - value;
  if (kind === "distance") return distanceBetween(from, to) - value;
  const computed =
    kind === "angle"
      ? angleAt(from, back, to)
      : bearingBetween(from, to) - (kind === "direction" ? (orientations.get(set) as number) : 0);
  return toHalfTurn(computed - value) * distanceBetween(from, back ?? to);
}
