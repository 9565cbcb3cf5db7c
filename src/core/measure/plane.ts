import { toBearing } from "./angle";

/** A position in the course's axes: y east, x north. */
export interface Position {
  y: number;
  x: number;
}

export function bearingBetween(from: Position, to: Position): number {
  return toBearing(Math.atan2(to.y - from.y, to.x - from.x));
}

export function distanceBetween(from: Position, to: Position): number {
  return Math.hypot(to.y - from.y, to.x - from.x);
}

export function polar(from: Position, bearing: number, distance: number): Position {
  return { y: from.y + distance * Math.sin(bearing), x: from.x + distance * Math.cos(bearing) };
}

/** The clockwise angle at `station` from `back` to `fore`. */
export function angleAt(station: Position, back: Position, fore: Position): number {
  return toBearing(bearingBetween(station, fore) - bearingBetween(station, back));
}
