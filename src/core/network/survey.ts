import { groupBy, sum } from "../lists";
import { toHalfTurn } from "../measure/angle";
import { bearingBetween, distanceBetween, type Position } from "../measure/plane";
import { directionSets, type Sighting } from "./book";
import type { Circle, Ray } from "./constructions";

type Known = ReadonlyMap<number, { position: Position }>;

/** The rays, circles and directions that relate an unplaced point to the known points. */
export interface PositionLines {
  rays: Ray[];
  circles: Circle[];
  /** Directions to known points, read at the point itself from an unknown zero. */
  views: Ray[][];
}

/** Directions read from one zero at a station, by target. */
type DirectionsByTarget = Map<number, number>;

export interface Survey {
  bundles: Map<number, DirectionsByTarget[]>;
  distances: Map<number, [number, number][]>;
  bearings: Sighting[];
}

/** The angle with the smallest total distance to the others. Like a median, it is not affected by one blunder. */
export function middleAngle(angles: number[]): number {
  const spread = (angle: number): number => sum(angles.map((other) => Math.abs(toHalfTurn(other - angle))));
  return angles.reduce((best, angle) => (spread(angle) < spread(best) ? angle : best));
}

/** Merges a station's sets and angles that share a target, so that their directions have a common zero. */
function joined(bundles: DirectionsByTarget[]): DirectionsByTarget[] {
  return bundles.reduce<DirectionsByTarget[]>((done, next) => {
    const apart = done.filter((other) => {
      const shared = [...other.keys()].find((target) => next.has(target));
      if (shared === undefined) return true;
      const shift = (next.get(shared) as number) - (other.get(shared) as number);
      other.forEach((direction, target) => next.has(target) || next.set(target, direction + shift));
      return false;
    });
    return [...apart, next];
  }, []);
}

export function surveyOf(sightings: Sighting[]): Survey {
  const ofKind = (kind: string): Sighting[] => sightings.filter((sighting) => sighting.kind === kind);
  const loose: [number, DirectionsByTarget][] = [
    ...directionSets(sightings).map((set): [number, DirectionsByTarget] => [
      set[0].ends[0],
      new Map(set.map(({ ends, value }) => [ends[1], value])),
    ]),
    ...ofKind("angle").map(({ ends, value }): [number, DirectionsByTarget] => [
      ends[0],
      new Map([
        [ends[2], 0],
        [ends[1], value],
      ]),
    ]),
  ];
  const lengths = ofKind("distance").flatMap(({ ends: [a, b], value }) => [
    [a, b, value],
    [b, a, value],
  ]);
  return {
    bundles: new Map(
      [...groupBy(loose, ([station]) => station)].map(([station, atStation]) => [
        station,
        joined(atStation.map(([, bundle]) => bundle)),
      ]),
    ),
    distances: new Map(
      [...groupBy(lengths, ([from]) => from)].map(([from, fromPoint]) => [
        from,
        fromPoint.map(([, to, value]) => [to, value]),
      ]),
    ),
    bearings: ofKind("bearing"),
  };
}

/** Every bearing that follows from the known points and the angles, as bearings[to][from]. */
function knownBearings(survey: Survey, known: Known): Map<number, DirectionsByTarget> {
  const bearings = new Map<number, DirectionsByTarget>();
  const note = (from: number, to: number, bearing: number): void => {
    if (!bearings.get(to)?.has(from))
      bearings.set(to, (bearings.get(to) ?? new Map<number, number>()).set(from, bearing));
  };
  const noteBoth = (from: number, to: number, bearing: number): void => {
    note(from, to, bearing);
    note(to, from, bearing + Math.PI);
  };
  for (const { ends, value } of survey.bearings) noteBoth(ends[0], ends[1], value);
  let waiting = [...survey.bundles].flatMap(([station, bundles]) => bundles.map((bundle) => ({ station, bundle })));
  for (let before = Infinity, useLines = false; waiting.length < before; useLines = true) {
    before = useLines ? waiting.length : Infinity;
    waiting = waiting.filter(({ station, bundle }) => {
      const zeros = [...bundle].flatMap(([target, direction]) => {
        const [from, to] = [known.get(station), known.get(target)];
        const bearing =
          from && to
            ? bearingBetween(from.position, to.position)
            : useLines
              ? bearings.get(target)?.get(station)
              : undefined;
        return bearing === undefined ? [] : [bearing - direction];
      });
      if (zeros.length === 0) return true;
      const zero = middleAngle(zeros);
      bundle.forEach((direction, target) => noteBoth(station, target, zero + direction));
      return false;
    });
  }
  return bearings;
}

/**
 * Returns a function that gives a point's rays, circles and views. The bearings are computed only once, so a point that
 * is placed later adds only distances and views.
 */
export function evidenceFrom(survey: Survey, known: Known): (point: number) => PositionLines {
  const bearings = knownBearings(survey, known);
  const fromKnown = (lines: Iterable<[number, number]> = []): Ray[] =>
    [...lines].flatMap(([other, bearing]) => {
      const from = known.get(other)?.position;
      return from ? [{ from, bearing }] : [];
    });
  return (point) => ({
    rays: fromKnown(bearings.get(point)),
    circles: (survey.distances.get(point) ?? []).flatMap(([other, radius]) => {
      const centre = known.get(other)?.position;
      return centre ? [{ centre, radius }] : [];
    }),
    views: (survey.bundles.get(point) ?? []).map(fromKnown).filter((view) => view.length > 1),
  });
}

/** By how many metres a position misses each ray, circle and view. */
export function gapsAt({ rays, circles, views }: PositionLines, position: Position): number[] {
  const sideways = ({ from, bearing }: Ray): number =>
    toHalfTurn(bearingBetween(from, position) - bearing) * distanceBetween(from, position);
  const turned = views.flatMap((view) => {
    const zero = middleAngle(view.map(({ from, bearing }) => bearingBetween(from, position) - bearing));
    return view.map(({ from, bearing }) => ({ from, bearing: bearing + zero }));
  });
  return [
    ...[...rays, ...turned].map(sideways),
    ...circles.map(({ centre, radius }) => distanceBetween(centre, position) - radius),
  ].map(Math.abs);
}
