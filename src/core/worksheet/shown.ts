import { ARC_MINUTE, ARC_SECOND } from "../measure/angle";
import { isAngle, isLength } from "../measure/dimension";
import { type Notation, type Printed, printFixed, shortestDecimals, withUnit } from "../measure/print";
import { printSmallAngle } from "../measure/print-small";
import { type Unit, unitNamed } from "../measure/units";
import { answerDecimals, quotedDeviation } from "./answer-digits";
import { type QuantityId, traitsOf } from "./catalogue";
import { decimalsFor, type Digits, digitsOf, RADIAN_DECIMALS, REQUIRED_DIGITS } from "./digits";
import { printDigits, shownUnit, suffixOf, writtenAs } from "./print-digits";
import { type Entry, entry, type Quantity } from "./quantity";
import { deviationOf, largestAlike } from "./sizes";
import type { Evaluation, Worksheet } from "./worksheet";

/** From a centimetre up the handouts write residuals and deviations in metres. */
const CENTIMETRE = 0.01;
/** If the observations are precise to millimetres, values up to this size are still shown in millimetres. */
const DECIMETRE = 0.1;
const MILLIMETRE_PLACES = 3;
/** With more decimals of a millimetre than this, a length reads better in metres with a power of ten. */
const MOST_MILLIMETRE_DECIMALS = 4;
/** Unless σ is as small, seconds beyond the thousandth are the rounding error of a converged iteration. */
const MOST_SECOND_DECIMALS = 3;

function withDecimals(digits: Digits, decimals: number): Digits {
  return {
    ...digits,
    decimals,
    leastDecimals: digits.leastDecimals === digits.decimals ? decimals : digits.leastDecimals,
  };
}

/** Finds the quantity that has this one as a term of its sum, such as x = x₀ + Δ or v = f − BΔ. */
function sumWith({ quantities }: Worksheet, id: QuantityId): Quantity | undefined {
  return quantities.find(
    ({ role, rule: { terms = [] } }) =>
      (role === "value" || role === "small") &&
      terms.length > 1 &&
      terms.some(({ factors }) => factors.length === 1 && factors[0].id === id),
  );
}

/** The entry in radians that this one repeats in degrees. */
export function inRadians(worksheet: Worksheet, { id, row }: Entry): Entry | undefined {
  const source = traitsOf(id).anglesOf;
  const { name } = worksheet.quantity(id).rows[row];
  return (
    source &&
    entry(
      source,
      worksheet.quantity(source).rows.findIndex((label) => label.name === name),
    )
  );
}

/**
 * Gives a value at least the decimals of its deviation, and the terms of a sum those of the sum, so that the printed
 * numbers add up.
 */
function withAgreedDecimals(worksheet: Worksheet, place: Entry, from: Evaluation): Digits {
  const usual = digitsOf(worksheet, place, from);
  const { role } = worksheet.quantity(place.id);
  if (role !== "value" && role !== "small") return usual;
  const source = inRadians(worksheet, place);
  if (source) return withDecimals(usual, withAgreedDecimals(worksheet, source, from).decimals - RADIAN_DECIMALS);
  const sum = sumWith(worksheet, place.id);
  if (!sum)
    return quotedDeviation(worksheet, place)
      ? withDecimals(usual, Math.max(usual.decimals, answerDecimals(worksheet, place)))
      : usual;
  const decimals = Math.max(
    usual.decimals,
    withAgreedDecimals(worksheet, entry(sum.id, place.row), worksheet).decimals,
  );
  // Do not pad a given value with zeros that were not measured.
  return role === "value" ? { ...usual, decimals } : withDecimals(usual, decimals);
}

function isMillimetreWork(worksheet: Worksheet): boolean {
  const id = (["stdLHat", "stdTarget"] as const).find(worksheet.has);
  if (!id) return false;
  const quantity = worksheet.quantity(id);
  const row = quantity.rows.findIndex((_, i) => isLength(quantity.dimension?.(i, 0)));
  const largest = row < 0 ? 0 : largestAlike(quantity, worksheet.get(id), row);
  return largest > 0 && largest < CENTIMETRE;
}

/** How a solved entry is shown. A blank keeps the unit and the tolerance of `digitsOf`, whatever is chosen here. */
export function shownDigits(worksheet: Worksheet, place: Entry, from: Evaluation = worksheet): Digits {
  const digits = withAgreedDecimals(worksheet, place, from);
  const quantity = worksheet.quantity(place.id);
  if (quantity.role !== "small" || quantity.unit || !isLength(digits.unit.dimension)) return digits;
  if (digits.decimals > MILLIMETRE_PLACES + MOST_MILLIMETRE_DECIMALS) return digits;
  const largest = largestAlike(quantity, from.get(place.id), place.row, place.column);
  const isInMillimetres = (largest > 0 && largest < CENTIMETRE) || (largest < DECIMETRE && isMillimetreWork(worksheet));
  return isInMillimetres
    ? { ...withDecimals(digits, digits.decimals - MILLIMETRE_PLACES), unit: unitNamed("mm") }
    : digits;
}

/**
 * The unit after an entry. There is none for an angle in degrees, which has its own marks, or for a zero in a matrix.
 */
export function unitAfter(quantity: Quantity, digits: Digits, notation: Notation): Unit | undefined {
  if (digits.isSexagesimal || (digits.value === 0 && quantity.role === "general")) return undefined;
  return suffixOf(quantity, shownUnit(digits, notation));
}

export function printShown(quantity: Quantity, digits: Digits, notation: Notation, row: number): Printed {
  const isSlight = digits.value !== 0 && Math.abs(digits.value) < ARC_MINUTE && !quantity.isBearing?.(row);
  if (digits.isSexagesimal && (quantity.role === "small" || isSlight))
    return printSmallAngle(digits.value, digits.decimals + notation.extraDigits, notation);
  const unit = unitAfter(quantity, digits, notation);
  if (unit && quantity.sigmaPower && digits.value === 1) return { text: unit.symbol, tex: unit.tex };
  if (
    quantity.role === "general" ||
    !isAngle(digits.unit.dimension) ||
    !unit ||
    digits.decimals > RADIAN_DECIMALS + MOST_SECOND_DECIMALS
  )
    return withUnit(printDigits(quantity, digits, notation, row), unit);
  // An angle in radians shares a column with lengths, so it is written without a power of ten.
  const { value, decimals } = writtenAs(quantity, digits, notation);
  return withUnit(printFixed(value, decimals, notation), unit);
}

/** An entry as the solution shows it when it stands alone, with its unit. */
export function printEntry(
  worksheet: Worksheet,
  place: Entry,
  notation: Notation,
  from: Evaluation = worksheet,
): Printed {
  return printShown(worksheet.quantity(place.id), shownDigits(worksheet, place, from), notation, place.row);
}

/** An entry that is an angle in radians, in degrees or gon; nothing for any other. */
export function printAsAngle(worksheet: Worksheet, place: Entry, notation: Notation): Printed | undefined {
  const quantity = worksheet.quantity(place.id);
  if (quantity.role !== "value" && quantity.role !== "small") return undefined;
  const digits = shownDigits(worksheet, place);
  if (digits.isSexagesimal || digits.unit.factor !== 1 || !isAngle(digits.unit.dimension)) return undefined;
  const finest = (deviationOf(worksheet, place) || digits.value) / ARC_SECOND;
  const useful = Math.max(MOST_SECOND_DECIMALS, decimalsFor(finest, REQUIRED_DIGITS));
  const most = Math.min(useful, Math.max(0, digits.decimals - RADIAN_DECIMALS));
  const isGiven = quantity.rule.inputs.length === 0;
  const decimals = isGiven ? shortestDecimals(digits.value / ARC_SECOND, 0, Math.max(1, most)) : most;
  return printShown(quantity, { ...digits, decimals, isSexagesimal: true }, notation, place.row);
}
