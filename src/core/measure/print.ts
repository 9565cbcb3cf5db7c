import { ARC_SECOND, GON } from "./angle";
import { joinUnit, NO_UNIT, type Unit, unitNamed } from "./units";

/** The reader's choices of how numbers look. */
export interface Notation {
  decimalMark: "." | ",";
  angles: "degrees" | "gon";
  extraDigits: number;
}

export const PLAIN_NOTATION: Notation = { decimalMark: ".", angles: "degrees", extraDigits: 0 };

/** One number as plain text and as TeX. `readValue` can read the text back. */
export interface Printed {
  text: string;
  tex: string;
}

const UNDEFINED: Printed = { text: "—", tex: "\\text{---}" };

/** A double has no more reliable decimal digits than this. */
const MOST_DIGITS = 15;
/** The relative error that a decimal number may have after a few floating-point operations. */
const DECIMAL_NOISE = 1e-12;
/** Caps that error as a fraction of the last digit, because in a long number it would otherwise cover real digits. */
const MOST_NOISE_IN_LAST_DIGIT = 1e-4;
/** From here on a power of ten is shorter than all the digits. */
export const LARGEST_IN_FULL = 1e7;
/** Above this power of ten a number is never written in full. */
const LARGEST_MAGNITUDE = 12;
const SUPERSCRIPT_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** The power of ten of a number's first digit; 0.0999999999999 counts as 0.1. */
export function magnitudeOf(value: number): number {
  return value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)) + DECIMAL_NOISE);
}

/** Whether the value has no more than this many decimals, apart from floating-point error. */
export function isExactAt(value: number, decimals: number): boolean {
  const scaled = value * 10 ** decimals;
  return Math.abs(scaled - Math.round(scaled)) <= Math.min(MOST_NOISE_IN_LAST_DIGIT, DECIMAL_NOISE * Math.abs(scaled));
}

/** Enlarges a value very slightly, so that a half rounds away from zero even if 32.5125 is stored as 32.51249…. */
function slightlyEnlarged(value: number): number {
  return value * (1 + 4 * Number.EPSILON);
}

function printDigits(digits: string, { decimalMark }: Notation): Printed {
  const [whole, fraction] = digits.replace("-", "").split(".");
  const minus = digits.startsWith("-") && /[1-9]/.test(digits);
  const groups = whole.length > 4 ? whole.split(/(?=(?:\d{3})+$)/) : [whole];
  return {
    text: (minus ? "−" : "") + groups.join("\u202f") + (fraction ? decimalMark + fraction : ""),
    tex: (minus ? "-" : "") + groups.join("\\,") + (fraction ? (decimalMark === "," ? "{,}" : ".") + fraction : ""),
  };
}

export function printPower(power: number): Printed {
  const raised = String(power)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPT_DIGITS[Number(digit)]);
  return { text: `10${raised}`, tex: `10^{${power}}` };
}

export function printScientific(value: number, digits: number, notation: Notation): Printed {
  // At the full precision of a double, the nudge itself would show in the last digit.
  const [mantissa, exponent] = (digits < MOST_DIGITS ? slightlyEnlarged(value) : value)
    .toExponential(Math.min(MOST_DIGITS, Math.max(1, digits)) - 1)
    .split("e");
  const { text, tex } = printDigits(mantissa, notation);
  const power = printPower(Number(exponent));
  return { text: `${text} × ${power.text}`, tex: `${tex}\\times${power.tex}` };
}

/** Rounds to `decimals` places, and writes every digit out. */
export function printFixed(value: number, decimals: number, notation: Notation): Printed {
  if (!Number.isFinite(value)) return UNDEFINED;
  const places = Math.max(0, Math.min(decimals, MOST_DIGITS - 1 - magnitudeOf(value)));
  return printDigits(slightlyEnlarged(value).toFixed(places), notation);
}

/** Rounds to `decimals` places, with a power of ten where plain digits would be mostly zeros. */
export function printNumber(value: number, decimals: number, notation: Notation): Printed {
  if (!Number.isFinite(value)) return UNDEFINED;
  const magnitude = magnitudeOf(value);
  const isTiny = decimals > 6 && (magnitude < -2 || value === 0);
  if ((isTiny || decimals < 0) && Math.abs(value) < 0.5 * 10 ** -decimals) return printDigits("0", notation);
  if (isTiny || decimals < 0 || magnitude > LARGEST_MAGNITUDE)
    return printScientific(value, decimals + magnitude + 1, notation);
  return printFixed(value, decimals, notation);
}

/** The fewest decimals, down to `least`, that still show the value exactly; `most` if none does. */
export function shortestDecimals(value: number, least: number, most: number): number {
  // A tried mistake may divide by zero, and `least` is then infinite too.
  if (!Number.isFinite(value)) return most;
  for (let decimals = least; decimals < most; decimals++) if (isExactAt(value, decimals)) return decimals;
  return most;
}

/** Up to `digits` significant digits, without trailing zeros. */
export function printShort(value: number, digits: number, notation: Notation, leastDecimals = 0): Printed {
  const rounded = Number(value.toPrecision(digits));
  const magnitude = magnitudeOf(rounded);
  const most = digits - 1 - magnitude;
  const decimals =
    magnitude > LARGEST_MAGNITUDE
      ? shortestDecimals(rounded, -magnitude, most)
      : shortestDecimals(rounded, leastDecimals, Math.max(0, most));
  return printNumber(rounded, decimals, notation);
}

export function withUnit(number: Printed, unit: Unit = NO_UNIT): Printed {
  return number === UNDEFINED ? number : { text: joinUnit(number.text, unit), tex: number.tex + unit.tex };
}

/** Degrees, minutes and seconds, or gon; `decimals` are those of the seconds, and gon get four more. */
export function printAngle(radians: number, decimals: number, notation: Notation, isBearing = false): Printed {
  if (!Number.isFinite(radians)) return UNDEFINED;
  const inGon = notation.angles === "gon";
  const places = Math.min(8, decimals) + (inGon ? 4 : 0);
  const perUnit = 10 ** places;
  const turn = (inGon ? 400 : 360 * 3600) * perUnit;
  // Round the whole angle before splitting it into degrees, minutes and seconds, so that 59′60″ cannot appear.
  const rounded = Math.round(slightlyEnlarged(Math.abs(radians) / (inGon ? GON : ARC_SECOND)) * perUnit);
  const ticks = isBearing ? rounded % turn : rounded;
  if (inGon)
    return withUnit(printDigits(((Math.sign(radians) * ticks) / perUnit).toFixed(places), notation), unitNamed("gon"));
  const degrees = Math.floor(ticks / (3600 * perUnit));
  const minutes = String(Math.floor(ticks / (60 * perUnit)) % 60).padStart(2, "0");
  const secondsText = ((ticks % (60 * perUnit)) / perUnit).toFixed(places);
  const seconds = printDigits(secondsText.padStart(places > 0 ? places + 3 : 2, "0"), notation);
  const minus = radians < 0 && ticks > 0;
  return {
    text: `${minus ? "−" : ""}${degrees}°${minutes}′${seconds.text}″`,
    tex: `${minus ? "-" : ""}${degrees}^\\circ${minutes}'${seconds.tex}''`,
  };
}

/** A given value in the unit it was typed in, with all its digits. */
export function printGiven(value: number, unit: Unit, notation: Notation, leastDecimals = 0): Printed {
  if (unit.dimension?.angle === 1 && unit.dimension.length === 0) {
    // A value converted to gon gets enough digits for a student to work the exercise from it.
    if (notation.angles === "gon" && !["gon", "mgon", "cc"].includes(unit.symbol)) {
      const converted = unitNamed(unit.symbol === "″" || Math.abs(value) < GON / 100 ? "cc" : "gon");
      return withUnit(
        printShort(value / converted.factor, Math.max(6, magnitudeOf(value / converted.factor) + 6), notation),
        converted,
      );
    }
    if (unit.symbol === "°" && !isExactAt(value / unit.factor, 0) && Math.abs(value) >= ARC_SECOND)
      return printAngle(value, shortestDecimals(value / ARC_SECOND, 0, 2), notation);
  }
  return withUnit(printShort(value / unit.factor, 11, notation, leastDecimals), unit);
}
