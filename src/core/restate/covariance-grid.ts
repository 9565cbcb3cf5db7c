import { range } from "../lists";
import { squareOf, withoutMember } from "../problem/covariances";
import { hasPrecision } from "../problem/observations";
import type { CovarianceBlock, Problem, Value } from "../problem/problem";

/** A new matrix starts with at most this many observations, so that it fits beside the solution. */
const MOST_AT_FIRST = 6;

/** All entries of a covariance block. If only one triangle was given, it is mirrored. */
export function gridOf({ of, rows }: CovarianceBlock): Value[][] {
  const square = squareOf(rows) ?? rows;
  const at = (i: number, j: number): Value | undefined => square[i]?.[j];
  return range(of.length).map((i) => range(of.length).map((j) => at(i, j) ?? at(j, i) ?? ""));
}

export function withEntry(block: CovarianceBlock, row: number, column: number, text: string): CovarianceBlock {
  const rows = gridOf(block);
  rows[row][column] = rows[column][row] = text;
  return { ...block, rows };
}

/** The block for a new list of observations. Those that were already in it keep their entries. */
export function withMembers(block: CovarianceBlock, of: string[]): CovarianceBlock {
  const grid = gridOf(block);
  const places = of.map((name) => block.of.indexOf(name));
  return { ...block, of, rows: places.map((i) => places.map((j) => grid[i]?.[j] ?? "")) };
}

/** A blank matrix over the observations that have no precision yet. */
export function newBlock({ observations = [], covariances = [] }: Problem): CovarianceBlock {
  const free = observations.filter(
    (row) => row.name.trim() && !hasPrecision(row) && !covariances.some(({ of }) => of.includes(row.name.trim())),
  );
  return withMembers(
    { of: [], rows: [] },
    free.slice(0, MOST_AT_FIRST).map(({ name }) => name.trim()),
  );
}

/** The cells of a matrix copied from a spreadsheet, a PDF, MATLAB or NumPy. */
export function pastedCells(text: string): string[][] {
  const inner = text.replace(/^[^[]*(?=\[)/, "").replace(/\]\s*,?\s*\[/g, "\n");
  const lines = inner
    .replace(/\]\)/g, "")
    .replace(/[[\]⎡-⎦|]/gu, " ")
    .split(/\r\n?|\n/)
    .filter((line) => line.trim() !== "");
  const rows = lines.length === 1 ? lines[0].split(";") : lines;
  // Choose the separator. A comma separates cells only if a space follows it or there is no other separator.
  const separator = rows.some((row) => row.includes("\t"))
    ? /\t/
    : rows.some((row) => /\S\s+\S|;./.test(row.trim()))
      ? /\s*;\s*|,?\s+(?![·×*])(?<![·×*]\s)/
      : /,/;
  return rows
    .map((row) =>
      row
        .trim()
        .replace(/[,;]$/, "")
        .split(separator)
        .map((cell) => cell.trim()),
    )
    .filter((row) => row.join("") !== "");
}

/**
 * The block after a paste. A whole matrix or triangle replaces all entries, and if it is larger than the block,
 * observations from `spare` are added.
 */
export function withPasted(
  block: CovarianceBlock,
  row: number,
  column: number,
  cells: string[][],
  spare: string[],
): CovarianceBlock {
  const names = [...block.of, ...spare];
  if (row + column === 0 && cells.length >= block.of.length && cells.length <= names.length && squareOf(cells))
    return { ...block, of: names.slice(0, cells.length), rows: cells };
  if (row + cells.length > block.of.length || cells.some((line) => column + line.length > block.of.length))
    return { ...block, rows: cells };
  return cells.reduce(
    (filled, line, i) => line.reduce((next, cell, j) => withEntry(next, row + i, column + j, cell), filled),
    block,
  );
}

/** The matrices after their observations were renamed or removed. `kept` gives each new row's old index. */
export function followingObservations(
  before: Problem,
  names: string[],
  kept = range(names.length),
): CovarianceBlock[] | undefined {
  const old = (before.observations ?? []).map(({ name }) => name.trim());
  const removed = old.filter((_, index) => !kept.includes(index));
  const blocks = removed.reduce(withoutMember, before.covariances ?? []);
  const renamed = blocks.map((block) => ({
    ...block,
    of: block.of.map((name) => names[kept.indexOf(old.indexOf(name))] ?? name),
  }));
  return renamed.length > 0 ? renamed : undefined;
}
