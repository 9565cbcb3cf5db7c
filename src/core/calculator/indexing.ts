import { range } from "../lists";
import { countOf, type Grid, gridOf, isSingle, isVector, numbersOf, plain, sizeText, transposed } from "./grid";
import { stop } from "./stop";

/** One index as it was typed, counted from 1, or a colon. */
export type GridIndex = Grid | "all";

/** The positions, from 0, that an index picks among `count`. An assignment may go beyond the last. */
function pickedPositions(grid: Grid, index: GridIndex, count: number, mayGrow = false): number[] {
  if (index === "all") return range(count);
  return numbersOf(transposed(index))
    .flat()
    .map((value) =>
      Number.isInteger(value) && value >= 1 && (mayGrow || value <= count)
        ? value - 1
        : stop("badIndex", { value, size: sizeText(grid) }),
    );
}

/** A(i,j), or A(k), which counts down the columns. */
export function partOf(grid: Grid, [first, second]: GridIndex[]): Grid {
  if (second) {
    const [rows, columns] = [pickedPositions(grid, first, grid.length), pickedPositions(grid, second, grid[0].length)];
    return gridOf(rows.length, columns.length, (i, j) => grid[rows[i]][columns[j]]);
  }
  const cells = pickedPositions(grid, first, countOf(grid)).map(
    (k) => grid[k % grid.length][Math.floor(k / grid.length)],
  );
  if (first === "all") return transposed([cells]);
  if (isVector(grid) && !isSingle(grid) && isVector(first)) return grid.length === 1 ? [cells] : transposed([cells]);
  return gridOf(first.length, first[0].length, (i, j) => cells[j * first.length + i]);
}

/** The rows and columns that an assignment fills, column by column. */
function placesOf(grid: Grid, [first, second]: GridIndex[], part: Grid): [number, number][] {
  const refuse = (left: string): never => stop("sizes", { left, right: sizeText(part) });
  if (!second) {
    const places = pickedPositions(grid, first, countOf(grid), isVector(grid));
    if (!isSingle(part) && countOf(part) !== places.length) refuse(`${places.length} × 1`);
    if (!isVector(grid)) return places.map((k) => [k % grid.length, Math.floor(k / grid.length)]);
    return places.map((k) => (grid.length === 1 ? [0, k] : [k, 0]));
  }
  const [rows, columns] = [
    pickedPositions(grid, first, grid.length, true),
    pickedPositions(grid, second, grid[0].length, true),
  ];
  const block = gridOf(rows.length, columns.length, () => plain(0));
  const fits = countOf(part) === countOf(block) && (part.length === rows.length || (isVector(part) && isVector(block)));
  if (!isSingle(part) && !fits) refuse(sizeText(block));
  return columns.flatMap((column) => rows.map((row): [number, number] => [row, column]));
}

/** A copy with a part replaced. As in MATLAB, a matrix is made or enlarged with zeros to hold the part. */
export function withPart(before: Grid | undefined, indices: GridIndex[], part: Grid): Grid {
  const sizeAlong = (axis: number): number => (indices.length === 2 && indices[axis] === "all" ? countOf(part) : 1);
  const grid = before ?? gridOf(sizeAlong(0), sizeAlong(1), () => plain(0));
  const places = placesOf(grid, indices, part);
  const rows = Math.max(grid.length, ...places.map(([row]) => row + 1));
  const columns = Math.max(grid[0].length, ...places.map(([, column]) => column + 1));
  const changed = gridOf(rows, columns, (i, j) => grid[i]?.[j] ?? plain(0));
  const cells = transposed(part).flat();
  places.forEach(([row, column], k) => (changed[row][column] = cells[k % cells.length]));
  return changed;
}
