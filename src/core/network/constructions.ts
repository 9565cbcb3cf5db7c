import { bearingBetween, distanceBetween, polar, type Position } from "../measure/plane";

export interface Ray {
  from: Position;
  bearing: number;
}

export interface Circle {
  centre: Position;
  radius: number;
}

/** Two lines that meet at less than this angle, in radians, are too nearly parallel to intersect reliably. */
const FLAT = 1e-3;

export function intersectRays(a: Ray, b: Ray): Position[] {
  const cross = Math.sin(a.bearing - b.bearing);
  if (Math.abs(cross) < FLAT) return [];
  const along = ((b.from.y - a.from.y) * Math.cos(b.bearing) - (b.from.x - a.from.x) * Math.sin(b.bearing)) / cross;
  return along > 0 ? [polar(a.from, a.bearing, along)] : [];
}

export function intersectCircles(a: Circle, b: Circle): Position[] {
  const base = distanceBetween(a.centre, b.centre);
  const cos = (a.radius ** 2 + base ** 2 - b.radius ** 2) / (2 * a.radius * base);
  if (!(Math.abs(cos) < 1 + FLAT)) return [];
  const angle = Math.acos(Math.max(-1, Math.min(1, cos)));
  return [angle, -angle].map((turn) => polar(a.centre, bearingBetween(a.centre, b.centre) + turn, a.radius));
}

export function intersectRayAndCircle({ from, bearing }: Ray, { centre, radius }: Circle): Position[] {
  const base = distanceBetween(from, centre);
  const angle = bearingBetween(from, centre) - bearing;
  const halfChord = Math.sqrt(radius ** 2 - (base * Math.sin(angle)) ** 2);
  return [halfChord, -halfChord]
    .map((offset) => base * Math.cos(angle) + offset)
    .filter((along) => along > 0)
    .map((along) => polar(from, bearing, along));
}

/** The station from which three known points are seen in the given directions, by Cassini's two circles. */
export function resect([a, b, c]: Ray[]): Position[] {
  const opposite = (end: Ray, sign: number): Position => {
    const cot = 1 / Math.tan(sign * (b.bearing - end.bearing));
    return {
      y: end.from.y + sign * (b.from.x - end.from.x) * cot,
      x: end.from.x - sign * (b.from.y - end.from.y) * cot,
    };
  };
  const [first, second] = [opposite(a, 1), opposite(c, -1)];
  // On the circle through the three known points the two helper points coincide, and the resection has no unique
  // solution.
  if (!(distanceBetween(first, second) > FLAT * distanceBetween(a.from, c.from))) return [];
  const line = bearingBetween(first, second);
  const foot = polar(first, line, distanceBetween(first, b.from) * Math.cos(bearingBetween(first, b.from) - line));
  return Number.isFinite(foot.y + foot.x) ? [foot] : [];
}

/** The similarity transformation that takes two local points onto their true positions. */
export function similarity(local: Position[], target: Position[]): (point: Position) => Position {
  const turn = bearingBetween(target[0], target[1]) - bearingBetween(local[0], local[1]);
  const scale = distanceBetween(target[0], target[1]) / distanceBetween(local[0], local[1]);
  return (point) => polar(target[0], bearingBetween(local[0], point) + turn, scale * distanceBetween(local[0], point));
}
