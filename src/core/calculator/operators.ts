import { invertIndefinite } from "../algebra/elimination";
import { build } from "../algebra/matrix";
import {
  checkComplete,
  checkCount,
  computed,
  fromNumbers,
  type Grid,
  type GridCell,
  gridOf,
  isSingle,
  type NumberKind,
  numbersOf,
  plain,
  singleNumber,
  sizeText,
  transposed,
} from "./grid";
import { math } from "./mathjs";
import { stop } from "./stop";
import type { OperatorSign } from "./syntax";

/** A result below this share of the terms that it comes from is rounding error, and becomes an exact zero. */
const ROUNDING_NOISE = 8 * Number.EPSILON;

export function withoutNoise(value: number, sizeOfTerms: number): number {
  return Number.isFinite(value) && Math.abs(value) <= ROUNDING_NOISE * sizeOfTerms ? 0 : value;
}

/** Combines two matrices entry by entry. As in MATLAB, a single row or column is repeated to fit the other. */
export function pairwise(left: Grid, right: Grid, combine: (a: GridCell, b: GridCell) => GridCell): Grid {
  const common = (a: number, b: number): number =>
    a === b || a === 1 || b === 1 ? Math.max(a, b) : stop("sizes", { left: sizeText(left), right: sizeText(right) });
  const cellOf = (grid: Grid, row: number, column: number): GridCell =>
    grid[row % grid.length][column % grid[0].length];
  const [rows, columns] = [common(left.length, right.length), common(left[0].length, right[0].length)];
  checkComplete(left, right);
  return gridOf(rows, columns, (i, j) => combine(cellOf(left, i, j), cellOf(right, i, j)));
}

export function kindOfSum(a: GridCell, b: GridCell): NumberKind {
  return (["angle", "degrees", "other"] as const).find((kind) => a.kind === kind || b.kind === kind) ?? "plain";
}

export function added(a: GridCell, b: GridCell): GridCell {
  return computed(withoutNoise(a.value + b.value, Math.abs(a.value)), kindOfSum(a, b));
}

export function negated(cell: GridCell): GridCell {
  return { ...cell, value: -cell.value || 0 };
}

function multiplied(a: GridCell, b: GridCell): GridCell {
  return computed(a.value * b.value, a.kind === "plain" ? b.kind : b.kind === "plain" ? a.kind : "other");
}

export function divided(a: GridCell, b: GridCell): GridCell {
  return computed(a.value / b.value, b.kind === "plain" ? a.kind : "other");
}

function raisedTo(a: GridCell, b: GridCell): GridCell {
  return computed(math.pow(a.value, b.value), a.kind === "plain" ? "plain" : "other");
}

export function squareNumbers(grid: Grid): number[][] {
  return grid.length === grid[0].length ? numbersOf(grid) : stop("notSquare", { size: sizeText(grid) });
}

export function identity(rows: number, columns = rows): Grid {
  return gridOf(rows, columns, (i, j) => plain(Number(i === j)));
}

export function matrixProduct(left: Grid, right: Grid): Grid {
  if (isSingle(left) || isSingle(right)) return pairwise(left, right, multiplied);
  if (left[0].length !== right.length) stop("productSizes", { left: sizeText(left), right: sizeText(right) });
  checkCount(left.length * right[0].length);
  checkComplete(left, right);
  const [a, b] = [left, right].map(numbersOf);
  const [absoluteA, absoluteB] = [a, b].map((rows) => rows.map((row) => row.map(Math.abs)));
  const [values, sizes] = [math.multiply(a, b), math.multiply(absoluteA, absoluteB)] as number[][][];
  return fromNumbers(values.map((row, i) => row.map((value, j) => withoutNoise(value, sizes[i][j]))));
}

export function inverse(grid: Grid): Grid {
  const rows = squareNumbers(grid);
  // mathjs inverts most singular levelling matrices without complaint, so our own rank test comes first.
  if (invertIndefinite(build(rows.length, rows.length, (i, j) => rows[i][j])).data.some(Number.isNaN)) stop("singular");
  const values = math.inv(rows);
  const scales = values.map((row, i) => Math.sqrt(Math.abs(row[i])));
  return fromNumbers(values.map((row, i) => row.map((value, j) => withoutNoise(value, scales[i] * scales[j]))));
}

/** A\b. With more rows than columns it is the least-squares solution, by QR. */
function leftDivided(left: Grid, right: Grid): Grid {
  if (isSingle(left)) return pairwise(right, left, divided);
  if (left.length !== right.length) stop("sizes", { left: sizeText(left), right: sizeText(right) });
  checkComplete(left, right);
  const unknowns = left[0].length;
  if (left.length <= unknowns) return matrixProduct(inverse(left), right);
  checkCount(left.length ** 2);
  const { Q, R } = math.qr(numbersOf(left)) as { Q: number[][]; R: number[][] };
  const projected = matrixProduct(transposed(fromNumbers(Q)).slice(0, unknowns), right);
  const isDependent = (k: number): boolean =>
    withoutNoise(R[k][k], R.length * Math.hypot(...R.map((row) => row[k]))) === 0;
  if (left[0].some((_, k) => isDependent(k))) stop("singular");
  return matrixProduct(inverse(fromNumbers(R.slice(0, unknowns))), projected);
}

function matrixPower(base: Grid, exponent: Grid): Grid {
  if (isSingle(base) && isSingle(exponent)) return pairwise(base, exponent, raisedTo);
  if (base.length !== base[0].length || !isSingle(exponent) || !Number.isSafeInteger(singleNumber(exponent)))
    stop("matrixPower");
  const power = singleNumber(exponent);
  const rows = numbersOf(power < 0 ? inverse(base) : base);
  return power === 0 ? identity(base.length) : fromNumbers(math.pow(rows, Math.abs(power)) as number[][]);
}

export const OPERATORS: Record<OperatorSign, (left: Grid, right: Grid) => Grid> = {
  "+": (left, right) => pairwise(left, right, added),
  "-": (left, right) => pairwise(left, right, (a, b) => added(a, negated(b))),
  "*": matrixProduct,
  "\\": leftDivided,
  "/": (left, right) =>
    isSingle(right) || left[0].length === right[0].length
      ? transposed(leftDivided(transposed(right), transposed(left)))
      : stop("sizes", { left: sizeText(left), right: sizeText(right) }),
  "^": matrixPower,
  ".*": (left, right) => pairwise(left, right, multiplied),
  "./": (left, right) => pairwise(left, right, divided),
  ".^": (left, right) => pairwise(left, right, raisedTo),
};
