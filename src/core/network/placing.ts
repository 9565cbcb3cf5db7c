import { largestMagnitude, sum } from "../lists";
import { distanceBetween, polar, type Position } from "../measure/plane";
import { intersectCircles, intersectRayAndCircle, intersectRays, resect } from "./constructions";
import { evidenceFrom, gapsAt, type PositionLines, type Survey } from "./survey";

export type Placement =
  | "given"
  | "levelled"
  | "polar"
  | "intersection"
  | "arcs"
  | "resection"
  | "traverse"
  | "vector"
  | "trigonometric"
  | "spheres"
  | "search"
  | "assumed";

export interface Placed {
  position: Position;
  by: Placement;
}

export const MOST_TRIED = 5;
/**
 * In metres. Two positions closer than this count as the same, and a position fits if it misses its observations by
 * less.
 */
export const NEAR = 0.5;

function pairs<T>(items: T[]): [T, T][] {
  const few = items.slice(0, MOST_TRIED);
  return few.flatMap((first, i) => few.slice(i + 1).map((second): [T, T] => [first, second]));
}

/** Tries every construction of a point, and returns the position that agrees best with all its observations. */
function construct(evidence: PositionLines): Placed | undefined {
  const { rays, circles, views } = evidence;
  // Sum the square roots of the misses, so that one blunder does not outweigh several good observations.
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
  // Among the constructions that fit about equally well, choose the simplest.
  const best = Math.min(...scores);
  return candidates.find((_, i) => scores[i] <= 1.5 * best + 0.1);
}

export function spread(survey: Survey, known: Map<number, Placed>, wanted: number[]): void {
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

/** By how many metres, at most, the points that a trial adds to the known ones miss their observations. */
export function largestGap(survey: Survey, known: Map<number, Placed>, trial: Map<number, Placed>): number {
  const evidence = evidenceFrom(survey, trial);
  return largestMagnitude(
    [...trial].flatMap(([point, { position }]) => (known.has(point) ? [] : gapsAt(evidence(point), position))),
  );
}

/** Whether one of two mirror images fits so much better than the other that it can be chosen. */
export function aloneFits(better: number, worse: number): boolean {
  return worse >= 10 * Math.max(NEAR, better);
}

/**
 * Places a point that two distances put at two mirror positions. The network is continued from each, and a position is
 * kept if only it fits.
 */
export function placeByTrial(survey: Survey, known: Map<number, Placed>, wanted: number[]): boolean {
  const evidence = evidenceFrom(survey, known);
  const ambiguousPoints = wanted.flatMap((point) => {
    if (known.has(point)) return [];
    const { circles, rays } = evidence(point);
    const mirrors = [
      ...pairs(circles).map(([a, b]) => intersectCircles(a, b)),
      ...rays.flatMap((ray) => circles.map((circle) => intersectRayAndCircle(ray, circle))),
    ].find((found) => found.length > 1);
    return mirrors ? [{ point, mirrors }] : [];
  });
  for (const { point, mirrors } of ambiguousPoints.slice(0, 2 * MOST_TRIED)) {
    const [better, worse] = mirrors
      .map((position) => {
        const trial = new Map(known).set(point, { position, by: "arcs" });
        spread(survey, trial, wanted);
        return { trial, gap: largestGap(survey, known, trial) };
      })
      .sort((a, b) => a.gap - b.gap);
    if (!aloneFits(better.gap, worse.gap)) continue;
    better.trial.forEach((placed, tried) => known.set(tried, placed));
    return true;
  }
  return false;
}
