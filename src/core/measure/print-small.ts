import { ARC_SECOND, GON } from "./angle";
import { type Notation, printAngle, type Printed, printNumber, withUnit } from "./print";
import { unitNamed } from "./units";

/** An angle below one centigon is printed in cc, just as one below one minute is printed in seconds. */
const LARGEST_IN_CC = GON / 100;

/** With more decimals of a second than this, an angle under a second may need a power of ten. */
const MOST_PLAIN_DECIMALS = 3;

export function isTinyAngle(radians: number, decimals: number): boolean {
  return Math.abs(radians) < ARC_SECOND && decimals > MOST_PLAIN_DECIMALS;
}

/** An angle without its empty degrees and minutes: 2.9″ or 26′06″, and in gon 9.0 cc. `decimals` are of the seconds. */
export function printSmallAngle(radians: number, decimals: number, notation: Notation): Printed {
  const cc = unitNamed("cc");
  if (notation.angles === "gon" && Math.abs(radians) < LARGEST_IN_CC)
    return withUnit(printNumber(radians / cc.factor, decimals, notation), cc);
  if (isTinyAngle(radians, decimals))
    return withUnit(printNumber(radians / ARC_SECOND, decimals, notation), unitNamed("″"));
  const { text, tex } = printAngle(radians, decimals, notation);
  return {
    text: text.replace(/^(−?)0°(?:00′)?0?(?=\d)/, "$1"),
    tex: tex.replace(/^(-?)0\^\\circ(?:00')?0?(?=\d)/, "$1"),
  };
}
