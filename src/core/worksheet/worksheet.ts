import { at, type Matrix } from "../algebra/matrix";
import { ARITHMETIC } from "../formula/evaluate";
import type { QuantityId } from "./catalogue";
import type { Entry, Get, Quantity, RuleContext, Working } from "./quantity";

/** Replaces a quantity's rule, or single entries by their flat index, or both. */
export interface Override {
  rule?: (context: RuleContext, usual: (context: RuleContext) => Matrix) => Matrix;
  entries?: ReadonlyMap<number, number>;
}

export type Overrides = ReadonlyMap<QuantityId, Override>;

export interface Evaluation {
  get: Get;
  value(entry: Entry): number;
  /** What the quantity's rule gives, before its own entries are overridden. */
  derived: Get;
}

export interface Worksheet extends Evaluation {
  /** Ordered so that each quantity comes after its inputs. */
  quantities: readonly Quantity[];
  has(id: QuantityId): boolean;
  quantity(id: QuantityId): Quantity;
  /** A rule's TeX with each «id» written as that quantity's symbol. */
  withSymbols(tex: string): string;
  formula(id: QuantityId): string | undefined;
  working(entry: Entry): Working | undefined;
  /** The quantities that this one comes from, directly or not. */
  ancestors(id: QuantityId): ReadonlySet<QuantityId>;
  /**
   * Evaluates the worksheet with some entries or rules replaced, such as a student's own N. Only the quantities that
   * depend on them are recomputed.
   */
  suppose(overrides: Overrides): Evaluation;
}

const NOTHING_ENTERED: ReadonlyMap<number, number> = new Map();

function byId<T>(compute: (id: QuantityId) => T, known = new Map<QuantityId, T>()): (id: QuantityId) => T {
  return (id) => {
    if (!known.has(id)) known.set(id, compute(id));
    return known.get(id) as T;
  };
}

function evaluation(get: Get, derived: Get): Evaluation {
  return { get, derived, value: ({ id, row, column }) => at(get(id), row, column) };
}

export function contextOf({ rows, columns }: Quantity, get: Get, entered = NOTHING_ENTERED): RuleContext {
  return { get, rows: rows.length, columns: columns.length, arithmetic: ARITHMETIC, entered };
}

/** `known` holds true values that were already computed elsewhere, such as in a worker. */
export function createWorksheet(quantities: readonly Quantity[], known?: Map<QuantityId, Matrix>): Worksheet {
  const declared = new Map(quantities.map((quantity) => [quantity.id, quantity]));
  const quantity = (id: QuantityId): Quantity => {
    const found = declared.get(id);
    if (!found) throw new Error(`The worksheet has no quantity ${id}`);
    return found;
  };
  const truth: Get = byId(
    (id) => quantity(id).exact?.() ?? quantity(id).rule.compute(contextOf(quantity(id), truth)),
    known,
  );
  const ancestors: (id: QuantityId) => Set<QuantityId> = byId(
    (id) => new Set(quantity(id).rule.inputs.flatMap((input) => [input, ...ancestors(input)])),
  );

  const suppose = (overrides: Overrides): Evaluation => {
    const isChanged = (id: QuantityId): boolean => [...overrides.keys()].some((changed) => ancestors(id).has(changed));
    const begun = new Set<QuantityId>();
    const derived: Get = byId((id) => {
      const { rule, entries } = overrides.get(id) ?? {};
      if (!rule && !entries && !isChanged(id)) return truth(id);
      // Two changed rules can each take the other's quantity, as when Q_v and Q_l̂ are swapped. The true value ends the circle.
      if (rule && begun.has(id)) return truth(id);
      begun.add(id);
      const usual = quantity(id).rule.compute;
      const context = contextOf(quantity(id), get, entries);
      return rule ? rule(context, usual) : usual(context);
    });
    const get: Get = byId((id) => {
      const matrix = derived(id);
      const entries = overrides.get(id)?.entries;
      return entries ? { ...matrix, data: matrix.data.map((value, index) => entries.get(index) ?? value) } : matrix;
    });
    return evaluation(get, derived);
  };

  const withSymbols = (tex: string): string =>
    tex.replace(/«(\w+)»(?=(\^)?)/g, (_, id: QuantityId, power?: string) => {
      const { symbol } = quantity(id);
      // Leave out the braces here, so that TeX sets the power above the subscript and not after it.
      return power && /^\\mathbf\{\w\}_(\w|\{\w+\})$/.test(symbol) ? symbol : `{${symbol}}`;
    });

  return {
    ...evaluation(truth, truth),
    quantities,
    quantity,
    ancestors,
    suppose,
    has: (id) => declared.has(id),
    withSymbols,
    formula: (id) => {
      const { tex } = quantity(id).rule;
      return tex && withSymbols(tex);
    },
    working: ({ id, row, column }) => quantity(id).rule.working?.(row, column, truth),
  };
}
