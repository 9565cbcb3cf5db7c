// Writes an entry with its digits, in the reader's unit and notation.
import { magnitudeOf, type Notation, printAngle, type Printed, printNumber, shortestDecimals } from "../measure/print";
import { isTinyAngle, printSmallAngle } from "../measure/print-small";
import { NO_UNIT, type Unit, unitNamed } from "../measure/units";
import type { Digits } from "./digits";
import type { Quantity } from "./quantity";

/**
 * A value is rounded to this many significant digits before its trailing zeros are dropped, so 5.000000001 prints as 5.
 * A misclosure of millimetres between heights of hundreds of metres has no more reliable digits.
 */
const SOUND_DIGITS = 9;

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
  if (digits.isSexagesimal) {
    const decimals = digits.decimals + notation.extraDigits;
    return isTinyAngle(digits.value, decimals)
      ? printSmallAngle(digits.value, decimals, notation)
      : printAngle(digits.value, decimals, notation, quantity.isBearing?.(row));
  }
  const { value, decimals } = writtenAs(quantity, digits, notation);
  return printNumber(value, decimals, notation);
}
