import { remember } from "./remember";

/** A series ends when a term is below this fraction of the sum, because it no longer changes a double. */
export const NEGLIGIBLE_TERM = 1e-17;
/** The relative accuracy of a quantile. The distribution functions themselves are no more accurate. */
const QUANTILE_WITHIN = 1e-14;
/** Limits the bisection for a quantile near zero, whose interval never becomes narrow relative to its size. */
const MOST_HALVINGS = 200;

// The degrees of freedom are always whole numbers here, so both distribution functions are short series. The tests
// compare the results with jStat's.

/** ln Γ(n / 2). */
export const logGammaOfHalf = remember(64, (key) => {
  const n = Number(key);
  let total = n % 2 === 1 ? Math.log(Math.PI) / 2 : 0;
  for (let k = n / 2 - 1; k > 0; k--) total += Math.log(k);
  return total;
});

export function chiSquareDensity(value: number, freedom: number): number {
  return Math.exp((freedom / 2 - 1) * Math.log(value / 2) - value / 2 - logGammaOfHalf(String(freedom))) / 2;
}

/** The chance that χ² is below `value`; Abramowitz and Stegun 26.4.6. */
function chiSquareBelow(value: number, freedom: number): number {
  let total = 0;
  for (let term = 1, k = 1; term > NEGLIGIBLE_TERM * total; term *= value / (freedom + 2 * k++)) total += term;
  return ((2 * value) / freedom) * chiSquareDensity(value, freedom) * total;
}

/** The chance that Student's |t| is below √freedom · tan θ; Abramowitz and Stegun 26.7.3 and 26.7.4. */
function studentWithin(theta: number, freedom: number): number {
  const odd = freedom % 2;
  const cosSquared = Math.cos(theta) ** 2;
  let total = 0;
  for (let power = odd, term = Math.cos(theta) ** odd; power <= freedom - 2; power += 2) {
    total += term;
    term *= (cosSquared * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (theta + Math.sin(theta) * total) : Math.sin(theta) * total;
}

/** Finds by bisection the x between 0 and `high` at which an increasing function equals `level`. */
export function bisect(level: number, rising: (x: number) => number, high: number): number {
  let low = 0;
  for (let halvings = 0; halvings < MOST_HALVINGS && high - low > QUANTILE_WITHIN * high; halvings++) {
    const middle = (low + high) / 2;
    if (rising(middle) < level) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Whether a number can be degrees of freedom. The r that a student enters may be any number. */
function isFreedom(freedom: number): boolean {
  return Number.isInteger(freedom) && freedom > 0 && freedom <= 1e5;
}

export function chiSquareQuantile(probability: number, freedom: number): number {
  return isFreedom(freedom)
    ? bisect(probability, (x) => chiSquareBelow(x, freedom), freedom + 10 * Math.sqrt(freedom) + 40)
    : NaN;
}

/** For a probability of one half or above. */
export function normalQuantile(probability: number): number {
  return probability === 0.5 ? 0 : Math.sqrt(chiSquareQuantile(2 * probability - 1, 1));
}

/** For a probability above one half. */
export function studentQuantile(probability: number, freedom: number): number {
  if (!isFreedom(freedom)) return NaN;
  return (
    Math.sqrt(freedom) * Math.tan(bisect(2 * probability - 1, (theta) => studentWithin(theta, freedom), Math.PI / 2))
  );
}

/** Pope's τ = t √r / √(r − 1 + t²), with t of r − 1 degrees of freedom; that is √r sin θ. */
export function tauQuantile(probability: number, freedom: number): number {
  if (!isFreedom(freedom - 1)) return NaN;
  return (
    Math.sqrt(freedom) *
    Math.sin(bisect(2 * probability - 1, (theta) => studentWithin(theta, freedom - 1), Math.PI / 2))
  );
}

/** Test statistics within this relative difference count as equal, as those of the observations of one loop are. */
export const TIE = 1e-6;
