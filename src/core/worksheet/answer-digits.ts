import { type Digits, digitsOf, RADIAN_DECIMALS } from "./digits";
import { type Entry, entry } from "./quantity";
import { NEGLIGIBLE_DEVIATION } from "./sizes";
import type { Worksheet } from "./worksheet";

/** A deviation without a unit is computed to four digits, and the Answer shows two fewer. */
const SPARE_DIGITS = 2;

/**
 * The deviation that is shown with a value. There is none if it is a multiple of an unknown σ or comes from a perfect
 * fit, since it then cannot set the value's digits.
 */
export function quotedDeviation(worksheet: Worksheet, place: Entry): Digits | undefined {
  const { deviations } = worksheet.quantity(place.id);
  if (!deviations || !worksheet.has(deviations) || worksheet.quantity(deviations).sigmaPower) return undefined;
  const spread = digitsOf(worksheet, entry(deviations, place.row));
  if (!(spread.value > NEGLIGIBLE_DEVIATION * Math.abs(worksheet.value(place)))) return undefined;
  const fewest = spread.decimals < 0 ? -Infinity : 0;
  const decimals = spread.unit.dimension ? spread.decimals : Math.max(fewest, spread.decimals - SPARE_DIGITS);
  return { ...spread, decimals, leastDecimals: decimals };
}

/**
 * The decimals of an entry in the Answer: those of its deviation, as in 41.15 ± 0.37 m², or else its own. They refer to
 * the unit of `digitsOf`, and to the seconds for an angle in degrees.
 */
export function answerDecimals(worksheet: Worksheet, place: Entry): number {
  const usual = digitsOf(worksheet, place);
  const spread = quotedDeviation(worksheet, place);
  if (!spread) return usual.decimals;
  return spread.decimals + RADIAN_DECIMALS * (Number(spread.isSexagesimal) - Number(usual.isSexagesimal));
}
