import type { Matrix } from "../algebra/matrix";
import type { Arithmetic } from "../formula/evaluate";
import type { Expression } from "../formula/expression";
import { range } from "../lists";
import type { Dimension } from "../measure/dimension";
import type { Unit } from "../measure/units";
import type { Variable } from "../problem/model";
import type { QuantityId } from "./catalogue";

export interface Entry {
  id: QuantityId;
  row: number;
  column: number;
}

export type Get = (id: QuantityId) => Matrix;

export interface RuleContext {
  get: Get;
  rows: number;
  columns: number;
  arithmetic: Arithmetic;
  /** This quantity's overridden entries, which a row needs if it is computed from earlier rows. */
  entered: ReadonlyMap<number, number>;
}

/** How one entry is worked out: TeX in which ⟦k⟧ stands for the k-th source. */
export interface Working {
  template: string;
  sources: Entry[];
  /** The same formula as an expression tree, if it has one. Each source is named by its index. */
  formula?: Expression;
  /** Whether it is one of the problem's own formulas. Angles are put into those in degrees. */
  isProblemFormula?: boolean;
}

export interface Factor {
  id: QuantityId;
  isTransposed: boolean;
}

export interface Term {
  sign: number;
  factors: Factor[];
}

/** The handout's formula for a quantity. Write its TeX with the tag `withSymbols` to refer to other quantities. */
export interface Rule {
  tex?: string;
  inputs: QuantityId[];
  /** Its structure, where it is a sum of matrix products or an inverse. */
  terms?: Term[];
  inverseOf?: QuantityId;
  compute(context: RuleContext): Matrix;
  working?(row: number, column: number, get: Get): Working | undefined;
}

/**
 * What decides an entry's digits: a `value` is a measured or adjusted quantity, a `small` one a residual, correction or
 * deviation, and a `ratio` a correlation or another share between −1 and 1.
 */
export type DigitsRule = "count" | "value" | "small" | "ratio" | "general";

export interface Quantity {
  id: QuantityId;
  symbol: string;
  rows: readonly Variable[];
  columns: readonly Variable[];
  role: DigitsRule;
  rule: Rule;
  /**
   * Computes the true value in a more stable or cheaper way. The rule is then used only for overrides and explanations.
   */
  exact?: () => Matrix;
  entrySymbol(row: number, column: number): string;
  dimension?(row: number, column: number): Dimension | undefined;
  isSymmetric?: boolean;
  /** Whether the angle in this row is a bearing, so that values a full turn apart are equal. */
  isBearing?(row: number): boolean;
  /** Angles are written in degrees or gon, not radians. */
  inAngleUnits?: boolean;
  /** Shown in this unit, not in metres and radians. */
  unit?: Unit;
  /** The entries are multiples of this power of an unknown σ. */
  sigmaPower?: number;
  /** The quantity that holds these values' standard deviations, which sets the digits of a value without a unit. */
  deviations?: QuantityId;
  /** It is shown in Practice, and is never a blank. */
  isStated?: boolean;
  /** Only the sheet needs it, so it is left out of the command's JSON. */
  isAuxiliary?: boolean;
}

export function entry(id: QuantityId, row = 0, column = 0): Entry {
  return { id, row, column };
}

export function entryKey({ id, row, column }: Entry): string {
  return `${id}:${row},${column}`;
}

export function entryCount({ rows, columns }: Quantity): number {
  return rows.length * columns.length;
}

/** Every entry of a quantity, row by row. */
export function entriesOf({ id, rows, columns }: Quantity): Entry[] {
  return range(rows.length).flatMap((row) => range(columns.length).map((column) => entry(id, row, column)));
}
