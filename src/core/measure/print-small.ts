import { GON } from "./angle";
import { type Notation, printAngle, type Printed, printNumber, withUnit } from "./print";
import { unitNamed } from "./units";

/** Under one centigon an angle is counted in cc, as under one minute it is in seconds. */
const LARGEST_IN_CC = GON / 100;

/** An angle without its empty degrees and minutes: 2.9″ or 26′06″, and in gon 9.0 cc. `decimals` are of the seconds. */
export function printSmallAngle(radians: number, decimals: number, notation: Notation): Printed {
  const cc = unitNamed("cc");
  if (notation.angles === "gon" && Math.abs(radians) < LARGEST_IN_CC)
    return withUnit(printNumber(radians / cc.factor, decimals, notation), cc);
  const { text, tex } = printAngle(radians, decimals, notation);
  return {
    text: text.replace(/^(−?)0°(?:00′)?0?(?=\d)/, "$1"),
    tex: tex.replace(/^(-?)0\^\\circ(?:00')?0?(?=\d)/, "$1"),
  };
}
