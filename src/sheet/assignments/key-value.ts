// One value of the answer key: with its unit, and with at least the digits that an assignment asks students for.
import { ARC_SECOND } from "../../core/measure/angle";
import { isAngle, isLength } from "../../core/measure/dimension";
import { magnitudeOf, type Notation } from "../../core/measure/print";
import { decimalsFor, type Digits, REQUIRED_DIGITS, stepAt } from "../../core/worksheet/digits";
import type { Entry } from "../../core/worksheet/quantity";
import { printShown, shownDigits } from "../../core/worksheet/shown";
import type { Worksheet } from "../../core/worksheet/worksheet";

/** An assignment asks for a tenth of a millimetre and a tenth of a second. */
const ASKED_STEP = { length: 1e-4, angle: ARC_SECOND / 10 };
/** A value that is nearly zero gets at most this many decimals more than the solution prints. */
const MOST_ADDED_DECIMALS = 5;

function withAskedDigits(digits: Digits, isMeasure: boolean): Digits {
  const { dimension } = digits.unit;
  const whole = stepAt(digits, 0);
  const step = isLength(dimension) ? ASKED_STEP.length : isAngle(dimension) ? ASKED_STEP.angle : undefined;
  const forStep = isMeasure && step ? -magnitudeOf(step / whole) : -Infinity;
  const forSize = digits.value === 0 ? -Infinity : decimalsFor(digits.value / whole, REQUIRED_DIGITS);
  const decimals = Math.min(Math.max(digits.decimals, forStep, forSize), digits.decimals + MOST_ADDED_DECIMALS);
  return { ...digits, decimals, leastDecimals: isMeasure ? decimals : digits.leastDecimals };
}

/** The handouts write no unit after radians, so the key adds it. An angle in radians is repeated in degrees or gon. */
export function keyValue(worksheet: Worksheet, place: Entry, notation: Notation): string {
  const quantity = worksheet.quantity(place.id);
  const shown = shownDigits(worksheet, place);
  const isMeasure = quantity.role === "value" || quantity.role === "small";
  const print = (digits: Digits): string =>
    printShown(quantity, quantity.role === "count" ? digits : withAskedDigits(digits, isMeasure), notation, place.row)
      .text;
  const { symbol, dimension } = shown.unit;
  if (symbol || shown.value === 0 || dimension?.length !== 0) return print(shown);
  if (dimension.angle === 2) return `${print(shown)} rad²`;
  if (dimension.angle !== 1) return print(shown);
  const inRadians = `${print(shown)} rad`;
  return isMeasure ? `${inRadians} (${print({ ...shown, decimals: 0, isSexagesimal: true })})` : inRadians;
}
