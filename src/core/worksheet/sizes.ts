// What an entry's digits are taken from: its own size and its standard deviation. A tiny entry may be a true value or a
// zero with a rounding error, and the functions here tell which.

import { at, type Matrix } from "../algebra/matrix";
import { linearise } from "../formula/gradient";
import { sameDimension } from "../measure/dimension";
import { type QuantityId, traitsOf } from "./catalogue";
import { type Entry, entry, entryCount, type Quantity } from "./quantity";
import type { Worksheet } from "./worksheet";

/** A result below this share of the numbers that it is computed from may be nothing but their rounding error. */
const ROUNDING_SHARE = 1e-12;
/** A value below this share of its own standard deviation is a zero with a rounding error. */
const NEGLIGIBLE_VALUE = 1e-9;
/** A standard deviation below this share of its value is the rounding error of a perfect fit. */
export const NEGLIGIBLE_DEVIATION = 1e-13;
/** Entries are compared across a whole matrix up to this many, which is more than any table on a sheet has. */
const MOST_COMPARED = 300;

/** The largest entry of the same dimension as this one. */
export function largestAlike(quantity: Quantity, matrix: Matrix, row: number, column = 0): number {
  const dimension = quantity.dimension?.(row, column);
  let largest = 0;
  const consider = (i: number, j: number): void => {
    const size = Math.abs(at(matrix, i, j));
    if (size > largest && sameDimension(quantity.dimension?.(i, j), dimension)) largest = size;
  };
  // A matrix small enough to be shown whole has one set of decimals; in a larger one each column has its own.
  const isWhole = matrix.data.length <= MOST_COMPARED;
  for (let j = isWhole ? 0 : column; j < (isWhole ? matrix.columns : column + 1); j++)
    for (let i = 0; i < matrix.rows; i++) consider(i, j);
  return largest;
}

function largestInRow(matrix: Matrix, row: number): number {
  let largest = 0;
  for (let j = 0; j < matrix.columns; j++) largest = Math.max(largest, Math.abs(at(matrix, row, j)) || 0);
  return largest;
}

/** The size that an entry of a matrix would probably have if it were not zero, judged by its row and its column. */
export function typicalSize(quantity: Quantity, matrix: Matrix, row: number, column: number): number {
  if (quantity.isSymmetric) return Math.sqrt(Math.abs(at(matrix, row, row) * at(matrix, column, column)));
  const inRow = largestInRow(matrix, row);
  let inColumn = 0;
  for (let i = 0; i < matrix.rows; i++) inColumn = Math.max(inColumn, Math.abs(at(matrix, i, column)) || 0);
  return matrix.columns === 1 ? inColumn : Math.min(inRow, inColumn) || Math.max(inRow, inColumn);
}

/** The quantity that holds the standard deviations of this one's entries. A deviation itself has none. */
export function precisionIdOf(worksheet: Worksheet, id: QuantityId): QuantityId | undefined {
  const source = traitsOf(id).anglesOf ?? id;
  return worksheet.quantity(source).deviations ?? traitsOf(source).precisionIn;
}

const rowsByName = new WeakMap<Quantity, Map<string, number>>();

function rowNamed(quantity: Quantity, name: string): number | undefined {
  if (!rowsByName.has(quantity)) rowsByName.set(quantity, new Map(quantity.rows.map((row, i) => [row.name, i])));
  return rowsByName.get(quantity)?.get(name);
}

/**
 * The standard deviation of the variable that an entry belongs to; 0 if none is known. A misclosure belongs to no single
 * variable, and gets the smallest deviation of its dimension.
 */
export function deviationOf(worksheet: Worksheet, { id, row, column }: Entry): number {
  const source = precisionIdOf(worksheet, id);
  if (!source || !worksheet.has(source) || worksheet.quantity(source).sigmaPower) return 0;
  const [quantity, deviations, { data }] = [worksheet.quantity(id), worksheet.quantity(source), worksheet.get(source)];
  const ownRow = rowNamed(deviations, quantity.rows[row].name) ?? rowNamed(deviations, quantity.columns[column].name);
  if (ownRow !== undefined) return Math.abs(data[ownRow]) || 0;
  const dimension = quantity.dimension?.(row, column);
  const alike = data.filter((size, i) => size > 0 && sameDimension(deviations.rows[i].dimension, dimension));
  return alike.length > 0 ? Math.min(...alike) : 0;
}

/** A bound on the rounding error of an unknown. Dividing by the root of its cofactor makes unknowns in any units comparable. */
function roundingOfUnknown(worksheet: Worksheet, name: string): number {
  const row = rowNamed(worksheet.quantity("x"), name);
  if (row === undefined) return 0;
  const rootOfCofactor = (j: number): number => Math.sqrt(Math.abs(at(worksheet.get("QDelta"), j, j)));
  const scaled = worksheet.get("x").data.map((value, j) => (rootOfCofactor(j) > 0 ? value / rootOfCofactor(j) : 0));
  return ROUNDING_SHARE * rootOfCofactor(row) * Math.max(...scaled.map(Math.abs));
}

/** A bound on the rounding error of a plain sum such as l + v; 0 for any other quantity. */
function roundingOfSum(worksheet: Worksheet, { id, row }: Entry): number {
  const { terms = [] } = worksheet.quantity(id).rule;
  if (terms.some(({ factors }) => factors.length > 1)) return 0;
  return (
    ROUNDING_SHARE * Math.max(0, ...terms.map(({ factors }) => Math.abs(worksheet.value(entry(factors[0].id, row)))))
  );
}

/** Whether a value or a correction is a zero with a rounding error. The solver itself cleans residuals and formulas' values. */
export function isZeroValue(worksheet: Worksheet, place: Entry, value: number, deviation: number): boolean {
  const { rule, rows } = worksheet.quantity(place.id);
  if (rule.inputs.length === 0) return false;
  if (deviation > 0) return Math.abs(value) < NEGLIGIBLE_VALUE * deviation;
  const isUnknown = precisionIdOf(worksheet, place.id) === "stdDelta";
  const ofUnknown = isUnknown ? roundingOfUnknown(worksheet, rows[place.row].name) : 0;
  return Math.abs(value) < Math.max(ofUnknown, roundingOfSum(worksheet, place));
}

/** Whether the formula of an entry gives a number well above its own rounding error. */
function isConfirmedByFormula(worksheet: Worksheet, place: Entry): boolean {
  const { formula, sources = [] } = worksheet.working(place) ?? {};
  if (!formula) return false;
  const values = sources.map((source) => {
    const value = worksheet.value(source);
    const isZero =
      worksheet.quantity(source.id).role === "general"
        ? isZeroEntry(worksheet, source, worksheet.get(source.id))
        : isZeroValue(worksheet, source, value, deviationOf(worksheet, source));
    return isZero ? 0 : value;
  });
  const { value, noise } = linearise(
    formula,
    (name) => (name === "pi" ? Math.PI : values[Number(name)]),
    () => undefined,
  );
  return Math.abs(value) > (ROUNDING_SHARE / Number.EPSILON) * noise;
}

/**
 * Whether an entry of a matrix is a zero with a rounding error: it is tiny beside its row and its column, and its formula
 * does not confirm it. In a symmetric matrix the comparison with the diagonal holds in any units, and is enough.
 */
export function isZeroEntry(worksheet: Worksheet, place: Entry, matrix: Matrix): boolean {
  const quantity = worksheet.quantity(place.id);
  const value = at(matrix, place.row, place.column);
  if (value === 0) return true;
  if (entryCount(quantity) === matrix.rows) return false;
  const isTinyBeside = (size: number): boolean => Math.abs(value) < ROUNDING_SHARE * size;
  const isTiny = isTinyBeside(typicalSize(quantity, matrix, place.row, place.column));
  if (quantity.isSymmetric) return isTiny;
  // A whole column can be rounding errors, as σ_yx is where every ellipse is a circle. Only the formula can tell then.
  const isSuspect = isTiny || (isTinyBeside(largestInRow(matrix, place.row)) && worksheet.working(place)?.formula);
  return Boolean(isSuspect) && !isConfirmedByFormula(worksheet, place);
}
