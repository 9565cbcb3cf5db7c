// A drawn value is written as the author wrote the value that it replaces: in the same unit, and to the same last digit.
import { ARC_MINUTE, ARC_SECOND, DEGREE, toBearing, TURN } from "../measure/angle";
import { isAngle } from "../measure/dimension";
import { isExactAt, magnitudeOf, PLAIN_NOTATION, printAngle, printFixed, withUnit } from "../measure/print";
import type { Given } from "../problem/model";

/** Rounding to this share of σ adds about 2 % to the variance. A coarser last digit would distort the global test. */
const COARSEST_SHARE_OF_SIGMA = 0.5;
/** The last digits that an angle in degrees, minutes and seconds can have, from the coarsest. */
const SEXAGESIMAL_STEPS = [DEGREE, ARC_MINUTE, ...[1, 0.1, 0.01, 0.001].map((part) => part * ARC_SECOND)];

export interface RoundedValue {
  /** In metres and radians. */
  value: number;
  text: string;
}

type Original = Pick<Given, "value" | "unit" | "decimals" | "dimension">;

function sexagesimal(original: Original, value: number, coarsest: number): RoundedValue {
  const fits = (step: number): boolean => step <= coarsest && isExactAt(original.value / step, 0);
  const step = SEXAGESIMAL_STEPS.find(fits) ?? SEXAGESIMAL_STEPS[SEXAGESIMAL_STEPS.length - 1];
  const rounded = Math.round(value / step) * step;
  const { text } = printAngle(rounded, Math.max(0, -magnitudeOf(step / ARC_SECOND)), PLAIN_NOTATION);
  return { value: rounded, text: step >= ARC_MINUTE ? text.replace(step === DEGREE ? "00′00″" : "00″", "") : text };
}

function decimal({ unit, decimals = 0 }: Original, value: number, coarsest: number): RoundedValue {
  const places = Number.isFinite(coarsest) ? Math.max(decimals, -magnitudeOf(coarsest / unit.factor)) : decimals;
  const number = Number((value / unit.factor).toFixed(places));
  const { text } = withUnit(printFixed(number, places, PLAIN_NOTATION), unit);
  return { value: number * unit.factor, text: text.replaceAll("\u202f", "") };
}

/** With `sigma`, more digits are written if the original's last digit is too coarse for it. */
export function roundedLike(original: Original, value: number, sigma = 0): RoundedValue {
  const coarsest = sigma > 0 ? COARSEST_SHARE_OF_SIGMA * sigma * (1 + Number.EPSILON * 8) : Infinity;
  // A direction just below 0° is read as just below 360°.
  const isOnCircle = isAngle(original.dimension) && original.value >= 0 && original.value < TURN;
  const wrapped = isOnCircle ? toBearing(value) : value;
  return (original.unit.symbol === "°" ? sexagesimal : decimal)(original, wrapped, coarsest);
}
