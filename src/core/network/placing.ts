import { groupBy, sum } from "../lists";
import { toHalfTurn } from "../measure/angle";
import { bearingBetween, distanceBetween, polar, type Position } from "../measure/plane";
import { directionSets, type Sighting } from "./book";
import {
  type Circle,
  intersectCircles,
  intersectRayAndCircle,
  intersectRays,
  type Ray,
  resect,
  similarity,
} from "./constructions";

export type Placement = "given" | "levelled" | "polar" | "intersection" | "arcs" | "resection" | "traverse";

export interface Placed {
  position: Position;
  by: Placement;
}

/** Directions read from one zero at a station, by target. */
type Bundle = Map<number, number>;

interface Survey {
  bundles: Map<number, Bundle[]>;
  distances: Map<number, [number, number][]>;
  bearings: Sighting[];
}

const MOST_TRIED = 5;

/** The angle that is closest to all the others, which a blunder does not move. */
export function middleAngle(angles: number[]): number {
  const spread = (angle: number): number => sum(angles.map((other) => Math.abs(toHalfTurn(other - angle))));
  return angles.reduce((best, angle) => (spread(angle) < spread(best) ? angle : best));
}

/** Sets and angles at a station that share a target are read from one zero. */
function joined(bundles: Bundle[]): Bundle[] {
  return bundles.reduce<Bundle[]>((done, next) => {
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

function surveyOf(sightings: Sighting[]): Survey {
  const ofKind = (kind: string): Sighting[] => sightings.filter((sighting) => sighting.kind === kind);
  const loose: [number, Bundle][] = [
    ...directionSets(sightings).map((set): [number, Bundle] => [
      set[0].ends[0],
      new Map(set.map(({ ends, value }) => [ends[1], value])),
    ]),
    ...ofKind("angle").map(({ ends, value }): [number, Bundle] => [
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
      [...groupBy(loose, ([station]) => station)].map(([station, own]) => [
        station,
        joined(own.map(([, bundle]) => bundle)),
      ]),
    ),
    distances: new Map(
      [...groupBy(lengths, ([from]) => from)].map(([from, own]) => [from, own.map(([, to, value]) => [to, value])]),
    ),
    bearings: ofKind("bearing"),
  };
}

/** Every bearing that follows from the known points and the angles, as bearings[to][from]. */
function knownBearings(survey: Survey, known: Map<number, Placed>): Map<number, Bundle> {
  const bearings = new Map<number, Bundle>();
  const note = (from: number, to: number, bearing: number): void => {
    if (!bearings.get(to)?.has(from))
      bearings.set(to, (bearings.get(to) ?? new Map<number, number>()).set(from, bearing));
  };
  const noteBoth = (from: number, to: number, bearing: number): void => (
    note(from, to, bearing),
    note(to, from, bearing + Math.PI)
  );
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

function pairs<T>(items: T[]): [T, T][] {
  const few = items.slice(0, MOST_TRIED);
  return few.flatMap((first, i) => few.slice(i + 1).map((second): [T, T] => [first, second]));
}

/** Of all the ways to construct a point, the one that its other observations agree with best. */
function construct(rays: Ray[], circles: Circle[], views: Ray[][]): Placed | undefined {
  const misfit = (position: Position): number => {
    const sideways = ({ from, bearing }: Ray): number =>
      toHalfTurn(bearingBetween(from, position) - bearing) * distanceBetween(from, position);
    const turned = views.flatMap((view) => {
      const zero = middleAngle(view.map(({ from, bearing }) => bearingBetween(from, position) - bearing));
      return view.map(({ from, bearing }) => ({ from, bearing: bearing + zero }));
    });
    const gaps = [
      ...[...rays, ...turned].map(sideways),
      ...circles.map(({ centre, radius }) => distanceBetween(centre, position) - radius),
    ];
    // The root keeps one blunder from outweighing several good observations.
    return sum(gaps.map((gap) => Math.sqrt(Math.abs(gap))));
  };
  const decided = (by: Placement, [first, second]: Position[]): Placed[] => {
    if (!first || !second || distanceBetween(first, second) < 0.5) return first ? [{ position: first, by }] : [];
    const lead = misfit(first) - misfit(second);
    return Math.abs(lead) < 0.5 ? [] : [{ position: lead < 0 ? first : second, by }];
  };
  const candidates = [
    ...rays
      .slice(0, MOST_TRIED)
      .flatMap((ray) =>
        circles.flatMap((circle) =>
          circle.centre === ray.from ? decided("polar", [polar(ray.from, ray.bearing, circle.radius)]) : [],
        ),
      ),
    ...pairs(rays).flatMap(([a, b]) => decided("intersection", intersectRays(a, b))),
    ...pairs(circles).flatMap(([a, b]) => decided("arcs", intersectCircles(a, b))),
    ...views.flatMap((view) =>
      view
        .slice(0, 3)
        .flatMap((pivot) =>
          pairs(view.filter((ray) => ray !== pivot)).flatMap(([a, c]) => decided("resection", resect([a, pivot, c]))),
        ),
    ),
  ];
  if (candidates.length === 0)
    candidates.push(
      ...rays.flatMap((ray) =>
        circles.flatMap((circle) => decided("intersection", intersectRayAndCircle(ray, circle))),
      ),
    );
  const scores = candidates.map(({ position }) => misfit(position));
  // Among those that fit about equally well, the simplest construction is named.
  const best = Math.min(...scores);
  return candidates.find((_, i) => scores[i] <= 1.5 * best + 0.1);
}

function spread(survey: Survey, known: Map<number, Placed>, wanted: number[]): void {
  for (let before = -1; known.size > before;) {
    before = known.size;
    const missing = wanted.filter((point) => !known.has(point));
    const bearings = missing.length > 0 ? knownBearings(survey, known) : undefined;
    const fromKnown = (lines: Iterable<[number, number]> = []): Ray[] =>
      [...lines].flatMap(([other, bearing]) =>
        known.has(other) ? [{ from: (known.get(other) as Placed).position, bearing }] : [],
      );
    for (const point of missing) {
      const circles = fromKnown(survey.distances.get(point)).map(({ from, bearing }) => ({
        centre: from,
        radius: bearing,
      }));
      const views = (survey.bundles.get(point) ?? []).map(fromKnown).filter((view) => view.length > 1);
      const placed = construct(fromKnown(bearings?.get(point)), circles, views);
      if (placed) known.set(point, placed);
    }
  }
}

/** Works a part with no orientation in axes of its own, then fits it onto two known points. */
function placeLocally(survey: Survey, known: Map<number, Placed>, wanted: number[]): boolean {
  const tried = new Set<number>();
  for (const start of wanted.filter((point) => !known.has(point))) {
    const [measured] = survey.distances.get(start) ?? [];
    const other =
      measured?.[0] ??
      [...(survey.bundles.get(start)?.[0].keys() ?? [])].sort(
        (a, b) => Number(survey.bundles.has(b)) - Number(survey.bundles.has(a)),
      )[0];
    if (other === undefined || tried.has(start)) continue;
    const local = new Map<number, Placed>([
      [start, { position: { y: 0, x: 0 }, by: "traverse" }],
      [other, { position: { y: 0, x: measured?.[1] ?? 1000 }, by: "traverse" }],
    ]);
    spread({ ...survey, bearings: [], distances: measured ? survey.distances : new Map() }, local, wanted);
    const at = (places: Map<number, Placed>, point: number): Position => (places.get(point) as Placed).position;
    const [first, ...shared] = [...local.keys()].filter((point) => known.has(point));
    if (local.size > 2) for (const point of local.keys()) tried.add(point);
    if (shared.length === 0) continue;
    const reach = (point: number): number => distanceBetween(at(known, first), at(known, point));
    const anchors = [first, shared.reduce((far, point) => (reach(point) > reach(far) ? point : far))];
    const transform = similarity(
      anchors.map((point) => at(local, point)),
      anchors.map((point) => at(known, point)),
    );
    local.forEach(
      ({ position }, point) => known.has(point) || known.set(point, { position: transform(position), by: "traverse" }),
    );
    return true;
  }
  return false;
}

/** Adds approximate positions, in the course's axes, for as many of the wanted points as the observations allow. */
export function placePoints(sightings: Sighting[], known: Map<number, Placed>, wanted: number[]): void {
  const survey = surveyOf(sightings);
  do spread(survey, known, wanted);
  while (placeLocally(survey, known, wanted));
}
