// How many digits an entry is printed with, and how closely it has to be answered.
//
// In the range of ordinary surveying the course's custom holds: lengths to the millimetre, angles to the second, and the
// residuals of one vector to the same decimals. Where that would lose an entry, or give it far too many digits, they come
// from the entry's own size and standard deviation instead. docs/practice.md has the rules as a table.

import { at, type Matrix } from "../algebra/matrix";
import { ARC_MINUTE, ARC_SECOND } from "../measure/angle";
import { type Dimension, isAngle, isLength } from "../measure/dimension";
import { LARGEST_IN_FULL, magnitudeOf, shortestDecimals } from "../measure/print";
import { baseUnit, type Unit, unitNamed } from "../measure/units";
import { traitsOf } from "./catalogue";
import type { DigitsRule, Entry, Quantity } from "./quantity";
import {
  deviationOf,
  isZeroEntry,
  isZeroValue,
  largestAlike,
  NEGLIGIBLE_DEVIATION,
  precisionIdOf,
  typicalSize,
} from "./sizes";
import type { Evaluation, Worksheet } from "./worksheet";

/** The course works lengths to the millimetre. */
const MILLIMETRE_DECIMALS = 3;
/** Millimetres suit a length whose σ is in this range, in metres. */
const SURVEYED_SIGMA = { least: 1e-4, most: 100 };
/** A given length with more decimals than this was computed and not typed, so it is rounded like any other. */
const MOST_TYPED_LENGTH_DECIMALS = 5;
/** The same for any other given value: it may have this many decimals, or this many digits if it is small. */
const MOST_TYPED_DIGITS = 10;
/** One second is 4.8 × 10⁻⁶ rad, so whole seconds need six decimals. */
export const RADIAN_DECIMALS = 6;
/**
 * A student must give this many significant digits. The solution shows one more, so that computing from its numbers
 * gives right results.
 */
export const REQUIRED_DIGITS = 4;
const SHOWN_DIGITS = 5;
/** A residual or a deviation is known to two digits at best. */
export const SMALL_DIGITS = 2;
/** The handouts print a correlation to three decimals, and draw their conclusions from two. */
const RATIO_DECIMALS = { required: 2, shown: 3 };
/** The handouts print a weight to two decimals and a derivative in metres to three, up to this size. */
const LARGEST_WITH_DECIMALS = 1e5;
const WEIGHT_DECIMALS = 2;
/** A value, such as an area in m², keeps all its whole digits up to this size, unless its σ is too large for them. */
const LARGEST_WHOLE_VALUE = 1e11;
/** An answer may be one unit of the last digit off. An entry of fewer units than this would accept 0, or its own double. */
const LEAST_UNITS = 2;
/** A value is clearly not zero from this many standard deviations on. */
const CLEAR_DEVIATIONS = 2;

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

/** The decimals that give a number this many significant digits; negative where those end before the decimal mark. */
export function decimalsFor(value: number, digits: number): number {
  return digits - 1 - magnitudeOf(value);
}

/** One unit of the last of these decimals, in metres and radians. */
export function stepAt({ isSexagesimal, unit }: Digits, decimals: number): number {
  return 10 ** -decimals * (isSexagesimal ? ARC_SECOND : unit.factor);
}

/** Whether a number of this size is lost when it is rounded to these decimals. */
function isLostAt(size: number, decimals: number): boolean {
  return size > 0 && magnitudeOf(size / LEAST_UNITS) < -decimals;
}

/** An entry with what its digits depend on. */
interface EntryContext extends Entry {
  worksheet: Worksheet;
  quantity: Quantity;
  matrix: Matrix;
  value: number;
  dimension: Dimension | undefined;
  unit: Unit;
}

function fixed({ value, unit }: EntryContext, required: number, decimals = required, leastDecimals = decimals): Digits {
  return { value, unit, decimals, leastDecimals, tolerance: 10 ** -required * unit.factor, isSexagesimal: false };
}

/** `decimals` are those of the seconds. */
function angleDigits({ quantity, value }: EntryContext, decimals: number): Digits {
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

function countDigits(context: EntryContext): Digits {
  return { ...fixed(context, 0), tolerance: 0 };
}

function ratioDigits(context: EntryContext): Digits {
  return fixed(context, RATIO_DECIMALS.required, RATIO_DECIMALS.shown);
}

/**
 * Deviations, and corrections such as Δ, v and f.
 * - Entries of one dimension share the decimals that give the largest two digits.
 * - A deviation gets two digits of its own if it is lost at those decimals, or is under a tenth of the largest.
 * - A correction does so if both it and its σ are lost at them.
 * - Without a unit, entries may be of unrelated kinds, and each has four digits of its own.
 * A length has at least millimetres and an angle seconds.
 */
function smallDigits(context: EntryContext): Digits {
  const { worksheet, quantity, matrix, id, row, column, value, dimension } = context;
  const isCorrection = precisionIdOf(worksheet, id) !== undefined;
  const deviation = isCorrection ? deviationOf(worksheet, context) : Math.abs(value);
  const isZero = value === 0 || (isCorrection && isZeroValue(worksheet, context, value, deviation));
  const largest = largestAlike(quantity, matrix, row, column);
  const hasMillimetres = isLength(dimension) && deviation < SURVEYED_SIGMA.most;
  const fewest = hasMillimetres ? MILLIMETRE_DECIMALS : deviation < LARGEST_IN_FULL ? 0 : -Infinity;
  if (!dimension) {
    const size = isZero ? deviation || largest || 1 : value;
    return fixed({ ...context, value: isZero ? 0 : value }, Math.max(fewest, decimalsFor(size, REQUIRED_DIGITS)));
  }
  const step = isAngle(dimension) ? ARC_SECOND : 1;
  const decimalsOf = (size: number): number => Math.max(fewest, decimalsFor(size / step, SMALL_DIGITS));
  const shared = decimalsOf(largest || (isAngle(dimension) ? ARC_MINUTE : 1));
  const ownSize = Math.max(Math.abs(value), deviation);
  const needsOwn = deviation > 0 && (isLostAt(ownSize / step, shared) || (!isCorrection && ownSize < largest / 10));
  const decimals = needsOwn ? decimalsOf(ownSize) : shared;
  return isAngle(dimension) ? angleDigits(context, decimals) : fixed(context, decimals);
}

/** The decimals that a given value was typed with; none for a computed one. */
function typedDecimals({ quantity, value }: EntryContext, most: number): number {
  const decimals = shortestDecimals(value, -magnitudeOf(value), most + 1);
  return quantity.rule.inputs.length === 0 && decimals <= most ? decimals : -Infinity;
}

/** Four significant digits, or down to the first digit of σ if that is finer. */
function significantDigits(context: EntryContext, deviation: number): Digits {
  const { value } = context;
  const keepsWholeDigits = Math.abs(value) < LARGEST_WHOLE_VALUE && deviation < LARGEST_IN_FULL;
  const required = Math.max(
    keepsWholeDigits ? 0 : -Infinity,
    decimalsFor(value || deviation || 1, REQUIRED_DIGITS),
    deviation > 0 ? decimalsFor(deviation, 1) : -Infinity,
  );
  const typed = typedDecimals(context, Math.max(MOST_TYPED_DIGITS, decimalsFor(value, MOST_TYPED_DIGITS)));
  return fixed(context, required, Math.max(required + 1, typed), keepsWholeDigits ? 0 : -magnitudeOf(value));
}

/** A value's size if it is clearly not zero, and otherwise 0. Bearings, and a traverse's sums, keep the course's digits. */
function clearSize({ worksheet, quantity, id, row, value }: EntryContext, deviation: number): number {
  if (quantity.isBearing?.(row) || traitsOf(id).isAxis) return 0;
  if (quantity.rule.inputs.length === 0 && !quantity.deviations) return Math.abs(value);
  const isVariable = precisionIdOf(worksheet, id) !== undefined || traitsOf(id).buildsOnItself;
  return isVariable && Math.abs(value) > CLEAR_DEVIATIONS * deviation ? Math.abs(value) : 0;
}

/**
 * Measured and adjusted values. A length has millimetres and an angle seconds, and two digits where it is lost at those.
 * One whose size or σ is below a tenth of that, and any other value, has significant digits.
 */
function valueDigits(given: EntryContext): Digits {
  const { worksheet, dimension } = given;
  const stated = deviationOf(worksheet, given);
  const deviation = stated > NEGLIGIBLE_DEVIATION * Math.abs(given.value) ? stated : 0;
  const context = isZeroValue(worksheet, given, given.value, deviation) ? { ...given, value: 0 } : given;
  const size = clearSize(context, deviation);
  if (isAngle(dimension)) {
    const [seconds, sigmaSeconds] = [size / ARC_SECOND, deviation / ARC_SECOND];
    const forSize = isLostAt(seconds, 0)
      ? decimalsFor(seconds, magnitudeOf(seconds) < -1 ? REQUIRED_DIGITS : SMALL_DIGITS)
      : 0;
    return angleDigits(context, Math.max(forSize, magnitudeOf(sigmaSeconds) < -1 ? decimalsFor(sigmaSeconds, 1) : 0));
  }
  const isTiny = [size, deviation].some(
    (metres) => metres > 0 && magnitudeOf(metres) < magnitudeOf(SURVEYED_SIGMA.least),
  );
  const isHuge = deviation >= SURVEYED_SIGMA.most || Math.abs(context.value) >= LARGEST_WHOLE_VALUE;
  if (!isLength(dimension) || isTiny || isHuge) return significantDigits(context, deviation);
  const required = isLostAt(size, MILLIMETRE_DECIMALS) ? decimalsFor(size, SMALL_DIGITS) : MILLIMETRE_DECIMALS;
  return fixed(context, required, Math.max(required, typedDecimals(context, MOST_TYPED_LENGTH_DECIMALS)));
}

function fewestDecimals(size: number, dimension: Dimension | undefined): number {
  if (size < LARGEST_WITH_DECIMALS) return isLength(dimension) ? MILLIMETRE_DECIMALS : WEIGHT_DECIMALS;
  return size < LARGEST_IN_FULL ? 0 : -Infinity;
}

/** The entries of matrices: four significant digits. A zero is answered as closely as the entries around it. */
function generalDigits(context: EntryContext): Digits {
  const { worksheet, quantity, matrix, row, column, dimension, unit } = context;
  const value = isZeroEntry(worksheet, context, matrix) ? 0 : context.value;
  const size = (Math.abs(value) || typicalSize(quantity, matrix, row, column) || unit.factor) / unit.factor;
  const decimals = Math.max(decimalsFor(size, SHOWN_DIGITS), fewestDecimals(size, dimension));
  return fixed({ ...context, value }, decimalsFor(size, REQUIRED_DIGITS), decimals, 0);
}

const DIGITS_BY_ROLE: Record<DigitsRule, (context: EntryContext) => Digits> = {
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
