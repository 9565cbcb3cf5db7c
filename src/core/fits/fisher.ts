import { bisect, logGammaOfHalf, NEGLIGIBLE_TERM } from "../statistics";

/** The regularised incomplete beta function I_x(m/2, n/2); Abramowitz and Stegun 26.5.4. */
function betaBelow(x: number, m: number, n: number): number {
  const [a, b] = [m / 2, n / 2];
  // Above the mean the series converges slowly, so the other tail is summed.
  if (x > (a + 1) / (a + b + 2)) return 1 - betaBelow(1 - x, n, m);
  let total = 0;
  for (let term = 1, k = 0; term > NEGLIGIBLE_TERM * total; term *= (x * (a + b + k)) / (a + 1 + k++)) total += term;
  const logBeta = logGammaOfHalf(String(m)) + logGammaOfHalf(String(n)) - logGammaOfHalf(String(m + n));
  return (total / a) * Math.exp(a * Math.log(x) + b * Math.log(1 - x) - logBeta);
}

/** The quantile of Fisher's F distribution with m and n degrees of freedom. */
export function fisherQuantile(probability: number, m: number, n: number): number {
  const x = bisect(probability, (share) => betaBelow(share, m, n), 1);
  return (n * x) / (m * (1 - x));
}
