import { at, type Matrix } from "../algebra/matrix";
import { ARC_SECOND } from "../measure/angle";
import { type Dimension, isAngle, isLength, sameDimension } from "../measure/dimension";
import { magnitudeOf, type Notation, printAngle, type Printed, printNumber, shortestDecimals } from "../measure/print";
import { baseUnit, NO_UNIT, type Unit, unitNamed } from "../measure/units";
import { type DigitsRule, type Entry, entryCount, type Quantity } from "./quantity";
import type { Evaluation, Worksheet } from "./worksheet";

/** The course works lengths to the millimetre. */
const MILLIMETRE_DECIMALS = 3;
/** A given length with more decimals than this was computed and not typed, so it is rounded like any other. */
const MOST_TYPED_LENGTH_DECIMALS = 5;
/** The same for a given value that has no unit. */
const MOST_TYPED_DECIMALS = 10;
/** One second is 4.8 × 10⁻⁶ rad, so whole seconds need six decimals. */
export const RADIAN_DECIMALS = 6;
/** What a student must give, and one more for the solution, so that work from its numbers still comes out right. */
const REQUIRED_DIGITS = 4;
const SHOWN_DIGITS = 5;
/** A residual or a deviation is known to two digits at best. */
const SMALL_DIGITS = 2;
/** The handouts print a correlation to three decimals, and draw their conclusions from two. */
const RATIO_DECIMALS = { required: 2, shown: 3 };
/** The handouts print a weight to two decimals and a derivative in metres to three, up to this size. */
const LARGEST_WITH_DECIMALS = 1e5;
const WEIGHT_DECIMALS = 2;
/** From here on a power of ten is shorter than all the digits. */
const LARGEST_IN_FULL = 1e7;
/** Each entry of a table on a sheet may be compared with all the others; no such table has more than this many. */
const MOST_COMPARED = 300;
/** An entry this small beside its neighbours is what rounding left of a zero. */
const NOISE = 1e-12;
/** A misclosure of millimetres between heights of hundreds of metres keeps this many, so 5.000000001 is exactly 5. */
const SOUND_DIGITS = 9;
/** A deviation this small beside its value comes from a perfect fit, and says nothing about digits. */
export const NEGLIGIBLE_DEVIATION = 1e-10;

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

function angleDigits(quantity: Quantity, value: number, largest: number): Digits {
  const decimals = largest > 0 ? Math.max(0, decimalsFor(largest / ARC_SECOND, SMALL_DIGITS)) : 0;
  const tolerance = ARC_SECOND * 10 ** -decimals;
  if (quantity.inAngleUnits)
    return { value, unit: unitNamed("°"), decimals, leastDecimals: decimals, tolerance, isSexagesimal: true };
  const places = RADIAN_DECIMALS + decimals;
  return {
    value,
    unit: baseUnit({ length: 0, angle: 1 }),
    decimals: places,
    leastDecimals: value === 0 ? 0 : places,
    tolerance,
    isSexagesimal: false,
  };
}

/** An entry with what its digits depend on. */
interface Situation extends Entry {
  worksheet: Worksheet;
  quantity: Quantity;
  matrix: Matrix;
  value: number;
  dimension: Dimension | undefined;
  unit: Unit;
}

function fixed({ value, unit }: Situation, required: number, decimals = required, leastDecimals = decimals): Digits {
  return { value, unit, decimals, leastDecimals, tolerance: 10 ** -required * unit.factor, isSexagesimal: false };
}

function countDigits(situation: Situation): Digits {
  return { ...fixed(situation, 0), tolerance: 0 };
}

function ratioDigits(situation: Situation): Digits {
  return fixed(situation, RATIO_DECIMALS.required, RATIO_DECIMALS.shown);
}

/** Residuals, corrections and deviations of one kind share the decimals of the largest among them. */
function smallDigits(situation: Situation): Digits {
  const { quantity, matrix, row, column, value, dimension } = situation;
  const largest = largestAlike(quantity, matrix, row, column);
  if (isAngle(dimension)) return angleDigits(quantity, value, largest);
  if (isLength(dimension))
    return fixed(situation, Math.max(MILLIMETRE_DECIMALS, largest > 0 ? decimalsFor(largest, SMALL_DIGITS) : 0));
  // Without a common unit, entries of very different sizes have nothing to do with one another.
  const size = dimension || Math.abs(value) < NOISE * largest ? largest : Math.abs(value);
  return fixed(situation, Math.max(0, decimalsFor(size || 1, dimension ? SMALL_DIGITS : REQUIRED_DIGITS)));
}

/** The decimals that a given value was typed with; 0 for a computed one. */
function typedDecimals({ quantity, value }: Situation, most: number): number {
  const decimals = shortestDecimals(value, 0, most + 1);
  return quantity.rule.inputs.length === 0 && decimals <= most ? decimals : 0;
}

function valueDigits(situation: Situation): Digits {
  const { worksheet, quantity, row, value, dimension } = situation;
  if (isAngle(dimension)) return angleDigits(quantity, value, 0);
  if (isLength(dimension)) {
    const typed = typedDecimals(situation, MOST_TYPED_LENGTH_DECIMALS);
    return fixed(situation, MILLIMETRE_DECIMALS, Math.max(MILLIMETRE_DECIMALS, typed));
  }
  const { deviations } = quantity;
  const deviation = deviations && worksheet.has(deviations) ? at(worksheet.get(deviations), row) : 0;
  const toDeviation = deviation > NEGLIGIBLE_DEVIATION * Math.abs(value) ? decimalsFor(deviation, 1) : 0;
  const required = Math.max(0, decimalsFor(value || 1, REQUIRED_DIGITS), toDeviation);
  return fixed(situation, required, Math.max(required + 1, typedDecimals(situation, MOST_TYPED_DECIMALS)), 0);
}

function fewestDecimals(size: number, dimension: Dimension | undefined): number {
  if (size < LARGEST_WITH_DECIMALS) return isLength(dimension) ? MILLIMETRE_DECIMALS : WEIGHT_DECIMALS;
  return size < LARGEST_IN_FULL ? 0 : -Infinity;
}

function generalDigits(situation: Situation): Digits {
  const { quantity, matrix, row, column, dimension, unit } = situation;
  const around = neighbourhood(quantity, matrix, row, column);
  const isNoise = Math.abs(situation.value) < NOISE * around && entryCount(quantity) > matrix.rows;
  const value = isNoise ? 0 : situation.value;
  const size = (Math.abs(value) || around || unit.factor) / unit.factor;
  const decimals = Math.max(decimalsFor(size, SHOWN_DIGITS), fewestDecimals(size, dimension));
  return fixed({ ...situation, value }, decimalsFor(size, REQUIRED_DIGITS), decimals, 0);
}

const DIGITS_BY_ROLE: Record<DigitsRule, (situation: Situation) => Digits> = {
  count: countDigits,
  ratio: ratioDigits,
  small: smallDigits,
  value: valueDigits,
  general: generalDigits,
};

export function digitsOf(worksheet: Worksheet, { id, row, column }: Entry, from: Evaluation = worksheet): Digits {
  const quantity = worksheet.quantity(id);
  const matrix = from.get(id);
  const dimension = quantity.sigmaPower ? undefined : quantity.dimension?.(row, column);
  const unit = quantity.unit ?? baseUnit(dimension);
  const value = at(matrix, row, column);
  return DIGITS_BY_ROLE[quantity.role]({ id, row, column, worksheet, quantity, matrix, value, dimension, unit });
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

/** A number in the reader's unit, and the decimals that it is written to. */
export interface DisplayedNumber {
  value: number;
  decimals: number;
}

export function writtenAs(quantity: Quantity, digits: Digits, notation: Notation): DisplayedNumber {
  const value = digits.value / shownUnit(digits, notation).factor;
  const most = digits.decimals + (quantity.role === "count" ? 0 : notation.extraDigits);
  const least = digits.leastDecimals === digits.decimals ? most : Math.min(digits.leastDecimals, most);
  const significant = Math.max(SOUND_DIGITS, magnitudeOf(value) + most + 3);
  const cleaned = significant < 15 ? Number(value.toPrecision(significant)) : value;
  return { value, decimals: shortestDecimals(cleaned, least, most) };
}

export function printDigits(quantity: Quantity, digits: Digits, notation: Notation, row: number): Printed {
  if (digits.isSexagesimal)
    return printAngle(digits.value, digits.decimals + notation.extraDigits, notation, quantity.isBearing?.(row));
  const { value, decimals } = writtenAs(quantity, digits, notation);
  return printNumber(value, decimals, notation);
}
