import { listed } from "../fault";
import { range, unique } from "../lists";
import { CALCULATOR_LIMITS, stop } from "./stop";

/**
 * What is known of a number's meaning, which decides whether it is also shown as an angle. An `angle` is in radians,
 * `degrees` is the result of a function such as `atand`, and `plain` is a number without a unit.
 */
export type NumberKind = "plain" | "angle" | "degrees" | "other";

export interface GridCell {
  value: number;
  kind: NumberKind;
  /** The entry's name, such as N(1,2), if the student has not filled it in. Its value is then NaN. */
  lacks?: string;
}

/** Every value of the calculator is a matrix with at least one entry, as a list of rows. */
export type Grid = GridCell[][];

export function plain(value: number): GridCell {
  return { value, kind: "plain" };
}

export function sizeText(grid: Grid): string {
  return `${grid.length} × ${grid[0].length}`;
}

export function countOf(grid: Grid): number {
  return grid.length * grid[0].length;
}

export function isSingle(grid: Grid): boolean {
  return countOf(grid) === 1;
}

export function isVector(grid: Grid): boolean {
  return grid.length === 1 || grid[0].length === 1;
}

export function hasSameSize(first: Grid, second: Grid): boolean {
  return first.length === second.length && first[0].length === second[0].length;
}

/** Call this before a matrix is made, so that its memory is never taken. */
export function checkCount(entries: number): void {
  if (entries > CALCULATOR_LIMITS.entries) stop("tooLarge", { limit: CALCULATOR_LIMITS.entries });
  if (!(entries >= 1)) stop("empty");
}

export function gridOf(rows: number, columns: number, cellAt: (row: number, column: number) => GridCell): Grid {
  checkCount(Math.min(rows, columns) < 1 ? 0 : rows * columns);
  return range(rows).map((row) => range(columns).map((column) => cellAt(row, column)));
}

export function transposed(grid: Grid): Grid {
  return gridOf(grid[0].length, grid.length, (row, column) => grid[column][row]);
}

export function lackingIn(...grids: Grid[]): string[] {
  return unique(grids.flat(2).flatMap(({ lacks }) => lacks ?? []));
}

export function checkComplete(...grids: Grid[]): void {
  const lacking = lackingIn(...grids);
  if (lacking.length > 0) stop("lacks", { entries: listed(lacking) });
}

/** The only way from a grid to arithmetic, so that nothing is computed from an entry that is missing. */
export function numbersOf(grid: Grid): number[][] {
  checkComplete(grid);
  return grid.map((row) => row.map(({ value }) => value));
}

export function singleNumber(grid: Grid): number {
  return isSingle(grid) ? numbersOf(grid)[0][0] : stop("notSingle", { size: sizeText(grid) });
}

export function wholeNumber(grid: Grid): number {
  const value = singleNumber(grid);
  return Number.isInteger(value) ? value : stop("notWhole", { value });
}

/** A computed number as a cell. mathjs returns an object for a complex number. */
export function computed(value: unknown, kind: NumberKind = "other"): GridCell {
  if (typeof value !== "number") stop("notReal");
  return Number.isFinite(value) ? { value: value || 0, kind } : stop("notFinite");
}

export function fromNumbers(rows: unknown[][]): Grid {
  return gridOf(rows.length, rows[0].length, (row, column) => computed(rows[row][column]));
}

/** Sets matrices side by side. */
export function joined(parts: Grid[]): Grid {
  const uneven = parts.find((part) => part.length !== parts[0].length);
  if (uneven) stop("unevenParts", { first: parts[0].length, second: uneven.length });
  return parts[0].map((_, row) => parts.flatMap((part) => part[row]));
}
