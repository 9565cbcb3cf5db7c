import { largestMagnitude, sum } from "../lists";
import { distanceBetween, polar, type Position } from "../measure/plane";
import type { Sighting } from "./book";
import { intersectCircles, intersectRayAndCircle, intersectRays, resect, similarity } from "./constructions";
import { type Evidence, evidenceFrom, gapsAt, type Survey, surveyOf } from "./survey";

export type Placement = "given" | "levelled" | "polar" | "intersection" | "arcs" | "resection" | "traverse";

export interface Placed {
  position: Position;
  by: Placement;
}

const MOST_TRIED = 5;
/** In metres: positions closer than this are the same, and one that misses its observations by less fits them. */
const NEAR = 0.5;

function pairs<T>(items: T[]): [T, T][] {
  const few = items.slice(0, MOST_TRIED);
  return few.flatMap((first, i) => few.slice(i + 1).map((second): [T, T] => [first, second]));
}

/** Of all the ways to construct a point, the one that its other observations agree with best. */
function construct(evidence: Evidence): Placed | undefined {
  const { rays, circles, views } = evidence;
  // The root keeps one blunder from outweighing several good observations.
  const misfit = (position: Position): number => sum(gapsAt(evidence, position).map(Math.sqrt));
  const decided = (by: Placement, [first, second]: Position[]): Placed[] => {
    if (!first || !second || distanceBetween(first, second) < NEAR) return first ? [{ position: first, by }] : [];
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
    if (missing.length === 0) return;
    const evidence = evidenceFrom(survey, known);
    for (const point of missing) {
      const placed = construct(evidence(point));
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

/** Two distances leave two mirror positions. The network is carried on from each, and the one that alone fits is kept. */
function placeByTrial(survey: Survey, known: Map<number, Placed>, wanted: number[]): boolean {
  const evidence = evidenceFrom(survey, known);
  const forks = wanted.flatMap((point) => {
    const [first, second] = known.has(point) ? [] : evidence(point).circles;
    const mirrors = second ? intersectCircles(first, second) : [];
    return mirrors.length > 0 ? [{ point, mirrors }] : [];
  });
  for (const { point, mirrors } of forks.slice(0, 2 * MOST_TRIED)) {
    const [better, worse] = mirrors
      .map((position) => {
        const trial = new Map(known).set(point, { position, by: "arcs" });
        spread(survey, trial, wanted);
        const after = evidenceFrom(survey, trial);
        const gaps = [...trial].flatMap(([tried, placed]) =>
          known.has(tried) ? [] : gapsAt(after(tried), placed.position),
        );
        return { trial, gap: largestMagnitude(gaps) };
      })
      .sort((a, b) => a.gap - b.gap);
    if (better.gap > NEAR || worse.gap < 10 * NEAR) continue;
    better.trial.forEach((placed, tried) => known.set(tried, placed));
    return true;
  }
  return false;
}

/** Adds approximate positions, in the course's axes, for as many of the wanted points as the observations allow. */
export function placePoints(sightings: Sighting[], known: Map<number, Placed>, wanted: number[]): void {
  const survey = surveyOf(sightings);
  do spread(survey, known, wanted);
  while (placeLocally(survey, known, wanted) || placeByTrial(survey, known, wanted));
}
