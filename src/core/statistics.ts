import jStat from "jstat";

export function normalQuantile(probability: number): number {
  return jStat.normal.inv(probability, 0, 1);
}

export function chiSquareQuantile(probability: number, freedom: number): number {
  return jStat.chisquare.inv(probability, freedom);
}

export function chiSquareDensity(value: number, freedom: number): number {
  return jStat.chisquare.pdf(value, freedom);
}

/** Pope's τ, from Student's t with one degree of freedom fewer. */
export function tauQuantile(probability: number, freedom: number): number {
  const t = jStat.studentt.inv(probability, freedom - 1);
  return (t * Math.sqrt(freedom)) / Math.sqrt(freedom - 1 + t * t);
}
