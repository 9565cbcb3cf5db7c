import { at, type Matrix } from "../algebra/matrix";
import { ARC_SECOND } from "../measure/angle";
import { isAngle, isLength, sameDimension } from "../measure/dimension";
import {
  magnitudeOf,
  type Notation,
  printAngle,
  type Printed,
  printNumber,
  shortestDecimals,
  withUnit,
} from "../measure/print";
import { baseUnit, NO_UNIT, type Unit, unitNamed } from "../measure/units";
import { type Entry, type Quantity, sizeOf } from "./quantity";
import type { Evaluation, Worksheet } from "./worksheet";

const MILLIMETRE_DECIMALS = 3;
const REQUIRED_DIGITS = 4;
const SHOWN_DIGITS = 5;
/** An entry this small beside its neighbours is what rounding left of a zero. */
const NOISE = 1e-12;

/** How one entry is shown and how closely it has to be answered. */
export interface Digits {
  /** With rounding noise removed. */
  value: number;
  unit: Unit;
  /** Places after the decimal mark in `unit`; of the seconds, for an angle in degrees. */
  decimals: number;
  /** Trailing zeros may be dropped down to here, where the value is exact. */
  leastDecimals: number;
  /** One unit of the last required digit, in metres and radians. */
  tolerance: number;
  isSexagesimal: boolean;
}

function decimalsFor(value: number, digits: number): number {
  return digits - 1 - magnitudeOf(value);
}

/** The size that an entry would have if it were not zero. */
function neighbourhood(quantity: Quantity, matrix: Matrix, row: number, column: number): number {
  if (quantity.isSymmetric) return Math.sqrt(Math.abs(at(matrix, row, row) * at(matrix, column, column)));
  let [inRow, inColumn] = [0, 0];
  for (let j = 0; j < matrix.columns; j++) inRow = Math.max(inRow, Math.abs(at(matrix, row, j)) || 0);
  for (let i = 0; i < matrix.rows; i++) inColumn = Math.max(inColumn, Math.abs(at(matrix, i, column)) || 0);
  return matrix.columns === 1 ? inColumn : Math.min(inRow, inColumn) || Math.max(inRow, inColumn);
}

function largestAlike(quantity: Quantity, matrix: Matrix, row: number): number {
  const dimension = quantity.dimension?.(row, 0);
  let largest = 0;
  for (let i = 0; i < matrix.rows; i++)
    if (Math.abs(at(matrix, i)) > largest && sameDimension(quantity.dimension?.(i, 0), dimension))
      largest = Math.abs(at(matrix, i));
  return largest;
}

function angleDigits(quantity: Quantity, value: number, largest: number): Digits {
  const decimals = largest > 0 ? Math.max(0, decimalsFor(largest / ARC_SECOND, 2)) : 0;
  const tolerance = ARC_SECOND * 10 ** -decimals;
  if (quantity.inAngleUnits)
    return { value, unit: unitNamed("°"), decimals, leastDecimals: decimals, tolerance, isSexagesimal: true };
  const places = 6 + decimals;
  return {
    value,
    unit: baseUnit({ length: 0, angle: 1 }),
    decimals: places,
    leastDecimals: value === 0 ? 0 : places,
    tolerance,
    isSexagesimal: false,
  };
}

export function digitsOf(worksheet: Worksheet, { id, row, column }: Entry, from: Evaluation = worksheet): Digits {
  const quantity = worksheet.quantity(id);
  const matrix = from.get(id);
  const { role } = quantity;
  const dimension = quantity.sigmaPower ? undefined : quantity.dimension?.(row, column);
  const unit = quantity.unit ?? baseUnit(dimension);
  let value = at(matrix, row, column);
  const fixed = (required: number, decimals = required, leastDecimals = decimals): Digits => ({
    value,
    unit,
    decimals,
    leastDecimals,
    tolerance: 10 ** -required * unit.factor,
    isSexagesimal: false,
  });

  if (role === "count") return { ...fixed(0), tolerance: 0 };
  if (role === "ratio") return fixed(2, 3);
  if (role === "small") {
    const largest = largestAlike(quantity, matrix, row);
    if (isAngle(dimension)) return angleDigits(quantity, value, largest);
    if (isLength(dimension)) return fixed(Math.max(MILLIMETRE_DECIMALS, largest > 0 ? decimalsFor(largest, 2) : 0));
    // Without a common unit, entries of very different sizes have nothing to do with one another.
    const size = dimension || Math.abs(value) < NOISE * largest ? largest : Math.abs(value);
    return fixed(Math.max(0, decimalsFor(size || 1, dimension ? 2 : REQUIRED_DIGITS)));
  }
  if (role === "value") {
    if (isAngle(dimension)) return angleDigits(quantity, value, 0);
    if (isLength(dimension)) {
      const typed = shortestDecimals(value, MILLIMETRE_DECIMALS, 6);
      return fixed(MILLIMETRE_DECIMALS, typed < 6 && quantity.rule.inputs.length === 0 ? typed : MILLIMETRE_DECIMALS);
    }
    const deviation =
      quantity.deviations && worksheet.has(quantity.deviations) ? at(worksheet.get(quantity.deviations), row) : 0;
    const toDeviation = deviation > 1e-10 * Math.abs(value) ? decimalsFor(deviation, 1) : 0;
    const required = Math.max(0, decimalsFor(value || 1, REQUIRED_DIGITS), toDeviation);
    return fixed(
      required,
      Math.max(required + 1, (shortestDecimals(value, 0, 11) % 11) * Number(quantity.rule.inputs.length === 0)),
      0,
    );
  }

  const around = neighbourhood(quantity, matrix, row, column);
  if (Math.abs(value) < NOISE * around && sizeOf(quantity) > matrix.rows) value = 0;
  const size = (Math.abs(value) || around || unit.factor) / unit.factor;
  // The handouts print a weight to two decimals and a derivative in metres to three, however large.
  const floor = size >= 1e5 ? -Infinity : isLength(dimension) ? MILLIMETRE_DECIMALS : 2;
  const decimals = Math.max(decimalsFor(size, SHOWN_DIGITS), floor, size < 1e7 ? 0 : -Infinity);
  return fixed(decimalsFor(size, REQUIRED_DIGITS), decimals, 0);
}

/** What follows the number: its unit, or the power of σ that it multiplies. */
export function suffixOf(quantity: Quantity, unit: Unit): Unit {
  if (!quantity.sigmaPower) return unit;
  return quantity.sigmaPower === 2
    ? { ...NO_UNIT, symbol: "σ²", tex: "\\sigma^{2}" }
    : { ...NO_UNIT, symbol: "σ", tex: "\\sigma" };
}

/** The unit that an entry is written in for this reader: seconds become cc where angles are in gon. */
export function shownUnit({ unit, isSexagesimal }: Digits, { angles }: Notation): Unit {
  if (angles === "degrees") return unit;
  return isSexagesimal ? unitNamed("gon") : unit.dimension?.angle === 2 && unit.factor !== 1 ? unitNamed("cc²") : unit;
}

export function printDigits(quantity: Quantity, digits: Digits, notation: Notation, row: number): Printed {
  const extra = quantity.role === "count" ? 0 : notation.extraDigits;
  if (digits.isSexagesimal)
    return printAngle(digits.value, digits.decimals + extra, notation, quantity.isBearing?.(row));
  const unit = shownUnit(digits, notation);
  const value = digits.value / unit.factor;
  const most = digits.decimals + extra;
  const least = digits.leastDecimals === digits.decimals ? most : Math.min(digits.leastDecimals, most);
  return printNumber(value, shortestDecimals(value, least, most), notation);
}

/** An entry as the solution shows it, with its unit. */
export function printEntry(
  worksheet: Worksheet,
  place: Entry,
  notation: Notation,
  from: Evaluation = worksheet,
): Printed {
  const quantity = worksheet.quantity(place.id);
  const digits = digitsOf(worksheet, place, from);
  const number = printDigits(quantity, digits, notation, place.row);
  if (digits.isSexagesimal || (digits.value === 0 && quantity.role === "general")) return number;
  const suffix = suffixOf(quantity, shownUnit(digits, notation));
  return quantity.sigmaPower && digits.value === 1
    ? { text: suffix.symbol, tex: suffix.tex }
    : withUnit(number, suffix);
}
