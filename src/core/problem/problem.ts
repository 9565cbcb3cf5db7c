import type { Network } from "./network";

export const FORMAT = "izravnava/1";

export const METHODS = ["weights", "propagation", "design", "parametric", "condition", "general"] as const;
export type Method = (typeof METHODS)[number];

export const PRECISION_FIELDS = ["sigma", "ratio", "weight", "lineLength"] as const;
export type PrecisionField = (typeof PRECISION_FIELDS)[number];

/** A number without a unit, or text as a person types it. */
export type Value = string | number;

export type ObservationRow = { name: string; value?: Value } & { [field in PrecisionField]?: Value };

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
  referenceVariance?: Value;
  unknowns?: { name: string; approx: Value; unit?: string }[];
  definitions?: FormulaRow[];
  equations?: string[];
  n0?: Value;
  results?: FormulaRow[];
  points?: { name: string; y: string; x: string }[];
  target?: { result: string; sigma: Value };
  iterations?: Value;
  scaleBy?: "apriori" | "aposteriori";
  alpha?: Value;
  /** A field book, from which the observations, unknowns and equations are written. */
  network?: Network;
}

export function isAdjustment(method: Method): boolean {
  return method === "parametric" || method === "condition" || method === "general";
}

export function isGiven(value: Value | undefined): value is Value {
  return value !== undefined && String(value).trim() !== "";
}

const FORMULA_SECTIONS = ["constants", "definitions", "results"] as const;
const ADJUSTMENT_SECTIONS = [
  ...FORMULA_SECTIONS,
  "correlations",
  "equations",
  "points",
  "referenceVariance",
  "n0",
  "iterations",
  "scaleBy",
  "alpha",
] as const;

/** The fields that each method reads, besides the observations. */
export const SECTIONS: Record<Method, readonly (keyof Problem)[]> = {
  weights: ["correlations", "referenceVariance"],
  propagation: [...FORMULA_SECTIONS, "correlations", "points", "alpha"],
  design: [...FORMULA_SECTIONS, "target"],
  parametric: [...ADJUSTMENT_SECTIONS, "unknowns"],
  condition: ADJUSTMENT_SECTIONS,
  general: [...ADJUSTMENT_SECTIONS, "unknowns"],
};
