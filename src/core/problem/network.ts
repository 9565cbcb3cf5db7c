import type { Position } from "../measure/plane";
import type { Value } from "./value";

/** `slope` is a slope distance and `zenith` a zenith angle; `dy`, `dx` and `dz` are single components of a vector. */
export const OBSERVATION_KINDS = [
  "height",
  "distance",
  "direction",
  "angle",
  "bearing",
  "slope",
  "zenith",
  "dx",
  "dy",
  "dz",
  "y",
  "x",
  "z",
] as const;
export type ObservationKind = (typeof OBSERVATION_KINDS)[number];

/** Where +x points, then +y. The course's axes are `ne`. */
export const AXES = ["ne", "sw", "es", "wn", "en", "nw", "se", "ws"] as const;
export type Axes = (typeof AXES)[number];

export const FIXED = ["", "xy", "z", "xyz"] as const;

export const COMPONENT_SETS = ["x", "y", "z", "xy", "xz", "yz", "xyz"] as const;

export const KIND_PRECISIONS = ["distance", "ppm", "direction", "angle", "bearing", "zenith", "levelling"] as const;

/** What defines the datum: the fixed points alone, or inner constraints over all points or over the chosen ones. */
export const DATUMS = ["fixed", "all", "chosen"] as const;
export type DatumChoice = (typeof DATUMS)[number];

/** The upper triangle of a vector's covariance matrix, by rows. */
export const VECTOR_COVARIANCES = ["xx", "xy", "xz", "yy", "yz", "zz"] as const;

export interface NetworkPoint {
  name: string;
  y?: Value;
  x?: Value;
  z?: Value;
  /** The coordinates that are held; the others are approximate values, or absent. */
  fixed?: (typeof FIXED)[number];
  /** The coordinates that take part in the inner constraints, where the network's datum is `chosen`. */
  datum?: (typeof FIXED)[number];
}

export interface NetworkObservation {
  kind: ObservationKind;
  from: string;
  to?: string;
  /** The backsight of an angle. */
  back?: string;
  value: Value;
  /** A bearing whose σ is 0 is given without error, and is no observation. */
  sigma?: Value;
  /** The length of a levelling line. */
  length?: Value;
  /** In place of σ, where all observations are of one kind. */
  weight?: Value;
  /** Directions from one station with the same set share an orientation. */
  set?: Value;
  /** How far the instrument and the target stand above their points, for a slope distance or a zenith angle. */
  instrument?: Value;
  target?: Value;
  /** It takes no part in the adjustment. */
  leftOut?: boolean;
}

/** A GNSS baseline, `to` minus `from` in the network's own axes. Bare covariances are in mm². */
export type NetworkVector = {
  from: string;
  to: string;
  dx: Value;
  dy: Value;
  dz: Value;
  /** The σ of each component whose variance is not given. */
  sigma?: Value;
  /** The components that take no part in the adjustment. */
  leftOut?: (typeof COMPONENT_SETS)[number];
} & { [entry in (typeof VECTOR_COVARIANCES)[number]]?: Value };

/** A field book: points, and what was measured between them. */
export interface Network {
  points: NetworkPoint[];
  observations: NetworkObservation[];
  vectors?: NetworkVector[];
  /** `fixed` if absent. With `all` the fixed points are adjusted too; with `chosen` they stay fixed. */
  datum?: DatumChoice;
  /**
   * Default precisions for observations without their own σ: a + b ppm for both kinds of distance, and σ per √km for
   * levelling.
   */
  precisions?: { [kind in (typeof KIND_PRECISIONS)[number]]?: Value };
  /** Between observations, by their row numbers from 1. */
  correlations?: { between: [number, number]; rho: number }[];
  /** The unit of angles written without one. */
  angles?: "degrees" | "gon";
  axes?: Axes;
  anticlockwise?: boolean;
  /** An observation that misses the approximate values by more than this is left out. */
  dropBeyond?: Value;
  /**
   * If true, a point that the observations do not determine is left out with a warning. Otherwise the network is
   * refused.
   */
  dropsUndetermined?: boolean;
}

interface AxisTerm {
  axis: "y" | "x";
  sign: number;
}

export interface Frame {
  east: AxisTerm;
  north: AxisTerm;
}

/** Which coordinate runs east and which north. Mirroring the east turns anticlockwise angles into clockwise ones. */
export function frameOf(axes: Axes = "ne", isMirrored = false): Frame {
  const term = (positive: string, negative: string): AxisTerm => ({
    axis: axes[0] === positive || axes[0] === negative ? "x" : "y",
    sign: axes.includes(positive) ? 1 : -1,
  });
  const east = term("e", "w");
  return { east: { ...east, sign: isMirrored ? -east.sign : east.sign }, north: term("n", "s") };
}

export function toCourseAxes({ east, north }: Frame, inFileAxes: Position): Position {
  return { y: east.sign * inFileAxes[east.axis], x: north.sign * inFileAxes[north.axis] };
}

export function toOwnAxes({ east, north }: Frame, { y, x }: Position): Position {
  return east.axis === "y" ? { y: east.sign * y, x: north.sign * x } : { y: north.sign * x, x: east.sign * y };
}
