import type { SparseRow } from "../algebra/sparse";
import type { Fault } from "../fault";
import type { Expression } from "../formula/expression";
import type { Dimension } from "../measure/dimension";
import type { Unit } from "../measure/units";
import type { Method } from "./methods";
import type { Axes } from "./network";
import type { PrecisionField } from "./problem";

export interface Variable {
  name: string;
  tex: string;
  dimension: Dimension | undefined;
}

export interface Given extends Variable {
  value: number;
  unit: Unit;
  /** The number of decimals that it was typed with. */
  decimals?: number;
}

export interface Observation extends Given {
  /** Its σ, ratio, weight or line length, whichever kind the problem uses; NaN where it is still to be found. */
  precision: number;
  precisionUnit: Unit;
  precisionDecimals?: number;
  /**
   * How the σ was given, if not directly: as a variance, in a covariance matrix, or by a rule (as TeX) such as 1 :
   * 20000.
   */
  precisionAs?: "variance" | "matrix" | { rule: string };
}

export interface Unknown extends Variable {
  approx: Expression;
  /** The problem gives no approximate value: `approx` is zero, and the solver looks for a better start. */
  isLeftOut?: boolean;
}

export interface Derived extends Variable {
  expression: Expression;
  /** The formula as it was typed, if it names earlier results. In `expression` those are substituted. */
  written?: Expression;
  /** The unit that its row names, if the formula does not contradict it. */
  askedUnit?: Unit;
  isBearing: boolean;
}

export interface ModelEquation extends Variable {
  expression: Expression;
  left: Expression;
  right: Expression;
  /** Its row in the file, which a parametric problem may have in another order than the observations. */
  row: number;
  isAngle: boolean;
  /** A constraint that the problem gives by its coefficients, and not as a formula to show. */
  isOnCorrections?: boolean;
}

export interface Correlation {
  first: number;
  second: number;
  rho: number;
}

export interface Stochastic {
  kind: Exclude<PrecisionField, "variance"> | "equal";
  correlations: Correlation[];
  /** The observations of each covariance matrix that was given. Its entries are among the σs and correlations. */
  matrices: number[][];
  /** σ₀², a plain factor unless the kind is `sigma`. */
  reference: { value: number; dimension: Dimension | undefined; observation?: number };
  Q: SparseRow[];
}

export interface PlanePoint {
  name: string;
  tex: string;
  source: "unknowns" | "results";
  y: number;
  x: number;
}

export type SlotKind = "constants" | "observations" | "unknowns" | "definitions";

export interface Slot {
  kind: SlotKind;
  index: number;
}

export interface Variables {
  constants: Given[];
  observations: Observation[];
  unknowns: Unknown[];
  definitions: Derived[];
  slots: Map<string, Slot>;
}

/** A problem that has been read and checked: numbers in metres and radians, formulas parsed. */
export interface Model extends Variables {
  method: Method;
  stochastic: Stochastic;
  equations: ModelEquation[];
  /** Equations among the unknowns alone, which the solution satisfies exactly. */
  constraints: ModelEquation[];
  /** One for each observation in the method `errors`, and none in the others. */
  trueErrors: Given[];
  results: Derived[];
  points: PlanePoint[];
  axes: Axes;
  seeksUnknowns?: boolean;
  target?: { result: number; sigma: number; unit: Unit };
  iterations: number | "converge";
  scaleBy: "apriori" | "aposteriori";
  alpha: number;
  power: number;
  warnings: Fault[];
}

export function redundancyOf(model: Pick<Model, "equations" | "unknowns" | "constraints">): number {
  return model.equations.length - model.unknowns.length + model.constraints.length;
}
