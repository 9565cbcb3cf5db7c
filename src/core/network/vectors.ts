import { refuse, within } from "../fault";
import { unitNamed } from "../measure/units";
import { type Network, type NetworkObservation, type NetworkVector, VECTOR_COVARIANCES } from "../problem/network";
import { isGiven } from "../problem/problem";
import { readPositive, readValue } from "../reading/read";

/** In the order in which they follow the network's other observations. */
export const COMPONENTS = ["dx", "dy", "dz"] as const;

const VARIANCES = ["xx", "yy", "zz"] as const;
/** Each covariance with its two components. */
const COVARIANCES = [
  ["xy", 0, 1],
  ["xz", 0, 2],
  ["yz", 1, 2],
] as const;

/** The row of a vector's first component. These rows are numbered after the other observations. */
export function firstRowOf({ observations }: Network, vector: number): number {
  return observations.length + COMPONENTS.length * vector;
}

interface Components {
  rows: NetworkObservation[];
  /** Correlations between the components, which are numbered from 0. */
  correlations: { between: [number, number]; rho: number }[];
}

/** A vector as three observations, with its covariance matrix as their σs and correlations. */
export function componentsOf(vector: NetworkVector): Components {
  const entries = new Map(
    VECTOR_COVARIANCES.flatMap((field) => {
      const typed = vector[field];
      const read = field[0] === field[1] ? readPositive : readValue;
      return isGiven(typed) ? [[field, within({ field }, () => read(typed, unitNamed("mm²")).value)] as const] : [];
    }),
  );
  const { from, to, sigma } = vector;
  const shared = isGiven(sigma) ? within({ field: "sigma" }, () => readPositive(sigma, unitNamed("mm")).value) : 0;
  const deviations = VARIANCES.map(
    (field) => Math.sqrt(entries.get(field) ?? 0) || shared || (entries.size > 0 ? refuse("empty", {}, { field }) : 0),
  );
  const rhos = COVARIANCES.map(([field, i, j]) => (entries.get(field) ?? 0) / (deviations[i] * deviations[j]) || 0);
  const [a, b, c] = rhos;
  if (Math.abs(a) >= 1 || !(1 + 2 * a * b * c - a * a - b * b - c * c > 0)) {
    const largest = Math.max(...rhos.map(Math.abs));
    refuse("vectorCovariance", {}, { field: COVARIANCES[rhos.findIndex((rho) => Math.abs(rho) === largest)][0] });
  }
  return {
    rows: COMPONENTS.map((kind, i) => ({
      kind,
      from,
      to,
      value: within({ field: kind }, () => readValue(vector[kind], unitNamed("m")).complete),
      sigma: deviations[i] ? `${deviations[i] * 1000} mm` : undefined,
    })),
    correlations: COVARIANCES.flatMap(([, i, j], k) =>
      rhos[k] === 0 ? [] : [{ between: [i, j] as [number, number], rho: rhos[k] }],
    ),
  };
}
