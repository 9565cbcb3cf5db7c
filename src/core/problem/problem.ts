import type { DataTableSection } from "./data-table";
import type { ExerciseSection } from "./exercise";
import type { Method } from "./methods";
import type { Axes, Network } from "./network";
import type { Value } from "./value";

export const FORMAT = "izravnava/1";

export const PRECISION_FIELDS = ["sigma", "variance", "ratio", "weight", "lineLength"] as const;
export type PrecisionField = (typeof PRECISION_FIELDS)[number];

export type { Value };

/** `error` is the signed true error, for the method `errors`. A row that is `leftOut` takes no part in an adjustment. */
export type ObservationRow = { name: string; value?: Value; error?: Value; leftOut?: boolean } & {
  [field in PrecisionField]?: Value;
};

/**
 * Σ coefficient × (unknown − its approximate value) = 0, with the coefficients by the unknowns' names. It may exceed
 * the length limit of a formula.
 */
export interface CorrectionConstraint {
  coefficients: Record<string, number>;
}

/** The covariance matrix of some observations: all of it, or its lower or upper triangle. */
export interface CovarianceBlock {
  of: string[];
  rows: Value[][];
  unit?: string;
}

export interface FormulaRow {
  name: string;
  formula: string;
  unit?: string;
  bearing?: boolean;
}

/** A problem as it is typed and saved; `docs/file-format.md` describes each field. */
export interface Problem {
  format: typeof FORMAT;
  title?: string;
  description?: string;
  method: Method;
  constants?: { name: string; value: Value }[];
  observations?: ObservationRow[];
  correlations?: { between: [string, string]; rho: Value }[];
  covariances?: CovarianceBlock[];
  referenceVariance?: Value;
  unknowns?: { name: string; approx?: Value; unit?: string }[];
  /** The name of a weighted mean, for which the unknown and the equations are written. */
  mean?: string;
  definitions?: FormulaRow[];
  equations?: string[];
  constraints?: string[];
  correctionConstraints?: CorrectionConstraint[];
  n0?: Value;
  results?: FormulaRow[];
  /** A network writes its points with `isLabel`, so that A1 is not set as A₁, and says where its `axes` point. */
  points?: { name: string; y: string; x: string; isLabel?: boolean }[];
  axes?: Axes;
  /** A table writes this, so that the Answer gives the unknowns as well as the results. */
  seeksUnknowns?: boolean;
  target?: { result: string; sigma: Value };
  iterations?: Value;
  scaleBy?: "apriori" | "aposteriori";
  alpha?: Value;
  /** The power of the test: the chance of detecting a blunder of the smallest detectable size. */
  power?: Value;
  /** A field book, from which the observations, unknowns and equations are written. */
  network?: Network;
  /** Data in rows. A formula that names a column is written once for each row. */
  table?: DataTable;
  /** The statement, figure, parts and draws that make it an exercise. */
  exercise?: ProblemExercise;
}

/** The fields that an exercise's second method writes in its own way. */
export const METHOD_FORMULAS = [
  "unknowns",
  "mean",
  "definitions",
  "equations",
  "constraints",
  "n0",
  "results",
  "points",
] as const;

export type ProblemExercise = ExerciseSection<Pick<Problem, "method" | (typeof METHOD_FORMULAS)[number]>>;

/** The fields that say how the data of a table are modelled. */
export type DataModel = Pick<Problem, "method" | "unknowns" | "definitions" | "equations" | "constraints">;

export type DataTable = DataTableSection<DataModel>;

export function isGiven(value: Value | undefined): value is Value {
  return value !== undefined && String(value).trim() !== "";
}
