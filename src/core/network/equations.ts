import type { Frame } from "../problem/network";
import type { Book, Sighting } from "./book";
import { isSecondFace } from "./geometry";
import { bearingToMark } from "./given-bearings";
import { KINDS } from "./kinds";
import type { Axis } from "./motions";
import type { Names } from "./naming";

/** Heights are written to the micrometre, which is finer than any measurement. */
const HEIGHT_DECIMALS = 6;

/** Writes a book's geometry as formulas in its names. */
export interface FormulaWriter {
  bearing(from: number, to: number): string;
  /** The right side of a sighting's observation equation. */
  sighting(sighting: Sighting): string;
}

export function writerOf(book: Book, { east, north }: Frame, names: Names): FormulaWriter {
  const { coordinate } = names;
  const pair = (point: number): string =>
    `${east.sign < 0 ? "-" : ""}${coordinate(point, east.axis)}, ${north.sign < 0 ? "-" : ""}${coordinate(point, north.axis)}`;
  const bearing = (from: number, to: number): string => {
    const toMark = bearingToMark(book, from, to);
    if (!toMark) return `bearing(${pair(from)}, ${pair(to)})`;
    return toMark.isReversed ? `(${names.sighting(toMark.given)} + 180°)` : names.sighting(toMark.given);
  };
  const sighting = (written: Sighting): string => {
    const { kind, ends, set, raised = [0, 0] } = written;
    const [from, to, back] = ends;
    const difference = (axis: Axis): string => `${coordinate(to, axis)} - ${coordinate(from, axis)}`;
    const { axis } = KINDS[kind];
    if (axis) return ends.length > 1 ? difference(axis) : coordinate(from, axis);
    if (kind === "direction") return `${bearing(from, to)} - ${names.orientations.get(set)}`;
    if (kind === "angle") return `${bearing(from, to)} - ${bearing(from, back)}`;
    if (kind === "bearing") return bearing(from, to);
    const level = `(${difference("y")})^2 + (${difference("x")})^2`;
    if (kind === "distance") return `sqrt(${level})`;
    const plus = (metres: number): string => {
      const size = Number(Math.abs(metres).toFixed(HEIGHT_DECIMALS));
      return size === 0 ? "" : ` ${metres < 0 ? "-" : "+"} ${size}`;
    };
    const rise = `${coordinate(to, "z")}${plus(raised[1])} - ${coordinate(from, "z")}${plus(-raised[0])}`;
    if (kind === "slope") return `sqrt(${level} + (${rise})^2)`;
    return `${isSecondFace(written) ? "360° - " : ""}atan2(sqrt(${level}), ${rise})`;
  };
  return { bearing, sighting };
}
