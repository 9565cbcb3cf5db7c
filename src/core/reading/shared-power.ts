// In "1.16 ± 0.02 × 10⁻⁵" the power of ten belongs to the value too, but in "1.16003 ± 2 × 10⁻⁵" only to the σ. A value is
// written down to the digits of its σ, and that tells the two apart.

import { type Fault, fault, type Place } from "../fault";

const DECIMAL = String.raw`\d+(?:[.,]\d+)?`;
const EXPONENT = String.raw`(?:(?:\^|\*\*) ?[({]?[-−–+]?\d+[)}]?|[⁺⁻]?[⁰¹²³⁴-⁹]+|[-−–]\d+)`;
const ONE_POWER = new RegExp(
  String.raw`^([-−+]?${DECIMAL}) ?(?:±|\+\/?-) ?(${DECIMAL})( ?[×·⋅*x] ?10 ?${EXPONENT}|[eE][-−+]?\d+)(.*)$`,
  "u",
);
/** A σ below this share of its value's last digit does not fit the way that the value is written. */
const LEAST_SHARE_OF_DIGIT = 1e-3;

interface PowerAfterSigma {
  value: string;
  sigma: string;
  power: string;
  unit: string;
  belongsTo: "both" | "sigma" | "probablySigma";
}

function numberOf(text: string): number {
  return Math.abs(Number(text.replace(",", ".").replace("−", "-")));
}

function decimalsOf(text: string): number {
  return text.split(/[.,]/)[1]?.length ?? 0;
}

/** Reads "value ± σ × 10ⁿ", where the value has neither a unit nor a power of its own. */
export function powerAfterSigma(text: string): PowerAfterSigma | undefined {
  const [, value, sigma, power, unit] = ONE_POWER.exec(text.trim()) ?? [];
  if (!value) return undefined;
  const isInCode = /^e/i.test(power);
  const exponent = Number(
    /[-+]?\d+/.exec(
      power
        .replace(/^.*?(e|10)/i, "")
        .normalize("NFKC")
        .replace(/[−–]/, "-"),
    )?.[0],
  );
  const scaledSigma = numberOf(sigma) * 10 ** exponent;
  const misfitsValue = scaledSigma < LEAST_SHARE_OF_DIGIT * 10 ** -decimalsOf(value) || scaledSigma > numberOf(value);
  const hasSameDecimals = decimalsOf(value) > 0 && decimalsOf(sigma) === decimalsOf(value);
  // A σ with a power of its own would start with a digit other than 0.
  const startsWithZero = numberOf(sigma) < 1;
  // In code, 2e-5 is one number, so it takes more to share its power.
  const isShared = isInCode
    ? hasSameDecimals && startsWithZero && misfitsValue
    : misfitsValue || (hasSameDecimals && startsWithZero);
  const belongsTo = isShared && numberOf(value) > 0 ? "both" : hasSameDecimals ? "probablySigma" : "sigma";
  return { value, sigma, power, unit, belongsTo };
}

/** A warning where the power was given to the σ alone, although it may belong to both. */
export function doubtfulPower(text: string, place: Place): Fault[] {
  const found = powerAfterSigma(text);
  if (found?.belongsTo !== "probablySigma") return [];
  const { value, sigma, power, unit } = found;
  return [fault("powerOfSigmaOnly", { text: text.trim(), likely: `(${value} ± ${sigma})${power}${unit}` }, place)];
}
