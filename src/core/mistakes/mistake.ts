import { mapEntries, type Matrix } from "../algebra/matrix";
import type { Arithmetic } from "../formula/evaluate";
import type { QuantityId } from "../worksheet/catalogue";
import type { Override, Overrides } from "../worksheet/worksheet";
import type { MistakeCode } from "./codes";

/** How often students make a mistake. The rarer it is, the more evidence it takes to name it. */
export const RARITY = { familiar: 0, generated: 1, slip: 2 } as const;

/** A formula as the student seems to have used it, and the right one, both as TeX in symbols. */
export interface Contrast {
  used: string;
  right: string;
}

/** One mistake, as the rules that a student who makes it uses in place of the right ones. */
export interface Mistake {
  code: MistakeCode;
  /** The quantity where it is made. */
  site: QuantityId;
  overrides: Overrides;
  rarity: number;
  /** It can be made in some entries and not in others, as a wrong unit can and a wrong inverse cannot. */
  canBePartial?: boolean;
  /** It only describes the entry, as "the sign is wrong" does, so it holds however few digits were typed. */
  isEvident?: boolean;
  /** What tells it from another mistake of the same code: the datum that was miscopied. */
  subject?: string;
  /** For a count: by how much it is too large. */
  miscount?: number;
  /** The TeX that its sentence quotes, for an entry of the site. */
  quotes?(row: number, column: number): Record<string, string>;
  contrast?(row: number, column: number): Contrast | undefined;
}

export type WrongRule = NonNullable<Override["rule"]>;

export function mistakeAt(site: QuantityId, code: MistakeCode, rule: WrongRule, more: Partial<Mistake> = {}): Mistake {
  return { code, site, overrides: new Map([[site, { rule }]]), rarity: RARITY.generated, ...more };
}

/** The usual rule, with its result changed. */
export function changing(change: (matrix: Matrix) => Matrix): WrongRule {
  return (context, usual) => change(usual(context));
}

export function changingEntries(change: (value: number, row: number, column: number) => number): WrongRule {
  return changing((matrix) => mapEntries(matrix, change));
}

/** The usual rule, with one of its operands changed. */
export function changingOperand(id: QuantityId, change: (matrix: Matrix) => Matrix): WrongRule {
  return (context, usual) =>
    usual({ ...context, get: (wanted) => (wanted === id ? change(context.get(id)) : context.get(wanted)) });
}

/** The usual rule, with other quantities in the place of some operands. */
export function taking(instead: Partial<Record<QuantityId, QuantityId>>): WrongRule {
  return (context, usual) => usual({ ...context, get: (id) => context.get(instead[id] ?? id) });
}

/** The usual rule, with some operations replaced, as on a calculator in the wrong angle mode. */
export function withKeys(keys: Partial<Arithmetic>): WrongRule {
  return (context, usual) => usual({ ...context, arithmetic: { ...context.arithmetic, ...keys } });
}

export function diagonalOnly(matrix: Matrix): Matrix {
  return mapEntries(matrix, (value, i, j) => (i === j ? value : 0));
}
