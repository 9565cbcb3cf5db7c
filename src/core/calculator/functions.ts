import { sum } from "../lists";
import { DEGREE, GON } from "../measure/angle";
import {
  checkComplete,
  computed,
  countOf,
  fromNumbers,
  type Grid,
  type GridCell,
  gridOf,
  isVector,
  type NumberKind,
  numbersOf,
  plain,
  sizeText,
  transposed,
  wholeNumber,
} from "./grid";
import { math } from "./mathjs";
import {
  added,
  divided,
  identity,
  inverse,
  kindOfSum,
  matrixProduct,
  pairwise,
  squareNumbers,
  withoutNoise,
} from "./operators";
import { stop } from "./stop";

export interface CalculatorFunction {
  /** The fewest and the most arguments. */
  takes: [number, number];
  apply(...inputs: Grid[]): Grid;
  /** Its arguments are sizes, so zeros(2,3) cannot have a decimal comma. */
  takesSizes?: boolean;
}

const MOST_BLOCKS = 30;
/** mathjs rounds to no more decimals than this. */
const MOST_DECIMALS = 15;

function ofMatrix(apply: (grid: Grid) => Grid): CalculatorFunction {
  return { takes: [1, 1], apply };
}

function ofEach(change: (cell: GridCell) => GridCell): CalculatorFunction {
  return ofMatrix((grid) => {
    checkComplete(grid);
    return grid.map((row) => row.map(change));
  });
}

function ofPairs(combine: (a: GridCell, b: GridCell) => GridCell): CalculatorFunction {
  return { takes: [2, 2], apply: (left, right) => pairwise(left, right, combine) };
}

function ofSize(make: (rows: number, columns: number) => Grid): CalculatorFunction {
  const apply = (first: Grid, second?: Grid): Grid => {
    const sizes = !second && countOf(first) === 2 ? first.flat().map((cell) => [[cell]]) : [first, second ?? first];
    const [rows, columns] = sizes.map(wholeNumber);
    return make(rows, columns);
  };
  return { takes: [1, 2], apply, takesSizes: true };
}

/** A function that gives NaN where its result is not a real number. */
function real(compute: (value: number) => number, kind?: NumberKind): CalculatorFunction {
  return ofEach(({ value }) => (Number.isNaN(compute(value)) ? stop("notReal") : computed(compute(value), kind)));
}

/** A value that is known to be an angle is in radians already, so sind(alpha) and sind(60°) are right too. */
function radiansOf({ value, kind }: GridCell, unit: number): number {
  return kind === "angle" ? value : value * unit;
}

function trigonometric(compute: (sine: number, cosine: number) => number, unit: number): CalculatorFunction {
  return ofEach((cell) => {
    const angle = radiansOf(cell, unit);
    const [sine, cosine] = [Math.sin(angle), Math.cos(angle)].map((value) => withoutNoise(value, Math.abs(angle)));
    return computed(compute(sine, cosine), "plain");
  });
}

/** sin, asin and the others for angles in radians, or sind, asind and the others for degrees. */
function angleFunctions(suffix: string, unit: number, kind: NumberKind): Record<string, CalculatorFunction> {
  return {
    [`sin${suffix}`]: trigonometric((sine) => sine, unit),
    [`cos${suffix}`]: trigonometric((_, cosine) => cosine, unit),
    [`tan${suffix}`]: trigonometric((sine, cosine) => sine / cosine, unit),
    [`cot${suffix}`]: trigonometric((sine, cosine) => cosine / sine, unit),
    [`asin${suffix}`]: real((value) => Math.asin(value) / unit, kind),
    [`acos${suffix}`]: real((value) => Math.acos(value) / unit, kind),
    [`atan${suffix}`]: real((value) => Math.atan(value) / unit, kind),
    [`atan2${suffix}`]: ofPairs((a, b) => computed(Math.atan2(a.value, b.value) / unit, kind)),
  };
}

function entriesOfVector(grid: Grid): GridCell[] {
  return isVector(grid) ? grid.flat() : stop("notVector", { size: sizeText(grid) });
}

/** As in MATLAB: one number for a vector, and one for each column of a matrix. */
function byColumns(grid: Grid, reduce: (cells: GridCell[]) => GridCell): Grid {
  checkComplete(grid);
  return [(isVector(grid) ? [grid.flat()] : transposed(grid)).map(reduce)];
}

function extreme(choose: (a: GridCell, b: GridCell) => GridCell): CalculatorFunction {
  return {
    takes: [1, 2],
    apply: (grid, other?: Grid) =>
      other ? pairwise(grid, other, choose) : byColumns(grid, (cells) => cells.reduce(choose)),
  };
}

function diagonal(grid: Grid): Grid {
  if (!isVector(grid)) return gridOf(Math.min(grid.length, grid[0].length), 1, (i) => grid[i][i]);
  const cells = grid.flat();
  return gridOf(cells.length, cells.length, (i, j) => (i === j ? cells[i] : plain(0)));
}

function blockDiagonal(...blocks: Grid[]): Grid {
  const all = gridOf(sum(blocks.map((block) => block.length)), sum(blocks.map(([row]) => row.length)), () => plain(0));
  let [top, left] = [0, 0];
  for (const block of blocks) {
    block.forEach((row, i) => all[top + i].splice(left, row.length, ...row));
    top += block.length;
    left += block[0].length;
  }
  return all;
}

function eigenvalues(grid: Grid): Grid {
  const rows = squareNumbers(grid);
  // mathjs stops at an absolute precision, so a matrix of tiny variances is scaled to size one first.
  const size = Math.max(...rows.flat().map(Math.abs)) || 1;
  const scaled = rows.map((row) => row.map((value) => value / size));
  const values = (math.eigs(scaled, { eigenvectors: false }).values as unknown[]).map((value) => computed(value).value);
  return fromNumbers(values.sort((a, b) => a - b).map((value) => [withoutNoise(value, 1) * size]));
}

function rounded(grid: Grid, decimals: Grid = [[plain(0)]]): Grid {
  const places = Math.min(wholeNumber(decimals), MOST_DECIMALS);
  const round = (value: number): number =>
    places < 0 ? math.round(value / 10 ** -places) * 10 ** -places : math.round(value, places);
  return ofEach(({ value, kind }) => computed(round(value), kind)).apply(grid);
}

function size(grid: Grid, which?: Grid): Grid {
  const sizes = [grid.length, grid[0].length];
  return [(which ? [sizes[wholeNumber(which) - 1] ?? 1] : sizes).map(plain)];
}

const TABLE: Record<string, CalculatorFunction> = {
  ...angleFunctions("", 1, "angle"),
  ...angleFunctions("d", DEGREE, "degrees"),
  deg2rad: ofEach((cell) => computed(radiansOf(cell, DEGREE), "angle")),
  gon2rad: ofEach((cell) => computed(radiansOf(cell, GON), "angle")),
  rad2deg: real((value) => value / DEGREE, "degrees"),
  rad2gon: real((value) => value / GON),
  dms: ofEach(({ value, kind }) => computed(kind === "degrees" ? value * DEGREE : value, "angle")),

  sqrt: real(Math.sqrt),
  exp: real(Math.exp),
  log: real(Math.log),
  log10: real(Math.log10),
  sign: real(Math.sign, "plain"),
  floor: real(Math.floor),
  ceil: real(Math.ceil),
  abs: ofEach(({ value, kind }) => computed(Math.abs(value), kind)),
  round: { takes: [1, 2], apply: rounded },
  mod: ofPairs((a, b) => computed(math.mod(a.value, b.value), kindOfSum(a, b))),
  hypot: ofPairs((a, b) => computed(Math.hypot(a.value, b.value), kindOfSum(a, b))),

  eye: ofSize(identity),
  zeros: ofSize((rows, columns) => gridOf(rows, columns, () => plain(0))),
  ones: ofSize((rows, columns) => gridOf(rows, columns, () => plain(1))),
  diag: ofMatrix(diagonal),
  blkdiag: { takes: [1, MOST_BLOCKS], apply: blockDiagonal },
  transpose: ofMatrix(transposed),
  size: { takes: [1, 2], apply: size },
  length: ofMatrix((grid) => [[plain(Math.max(grid.length, grid[0].length))]]),
  numel: ofMatrix((grid) => [[plain(countOf(grid))]]),

  inv: ofMatrix(inverse),
  pinv: ofMatrix((grid) => fromNumbers(math.pinv(numbersOf(grid)))),
  det: ofMatrix((grid) => [[computed(math.det(squareNumbers(grid)))]]),
  trace: ofMatrix((grid) => [[computed(sum(squareNumbers(grid).map((row, i) => row[i])))]]),
  eig: ofMatrix(eigenvalues),
  norm: ofMatrix((grid) => [[computed(Math.hypot(...numbersOf([entriesOfVector(grid)])[0]))]]),
  dot: { takes: [2, 2], apply: (a, b) => matrixProduct([entriesOfVector(a)], transposed([entriesOfVector(b)])) },
  sum: ofMatrix((grid) => byColumns(grid, (cells) => cells.reduce(added))),
  mean: ofMatrix((grid) => byColumns(grid, (cells) => divided(cells.reduce(added), plain(cells.length)))),
  max: extreme((a, b) => (b.value > a.value ? b : a)),
  min: extreme((a, b) => (b.value < a.value ? b : a)),
};

/** A map and not an object, so that a name such as `constructor` finds nothing. */
export const CALCULATOR_FUNCTIONS: ReadonlyMap<string, CalculatorFunction> = new Map(Object.entries(TABLE));
