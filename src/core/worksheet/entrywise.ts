import { at, build, type Matrix } from "../algebra/matrix";
import { evaluate } from "../formula/evaluate";
import type { Expression } from "../formula/expression";
import { typeset } from "../formula/typeset";
import { range } from "../lists";
import type { QuantityId } from "./catalogue";
import { type Entry, entry, type Get, type Rule, type Working } from "./quantity";

/** The rule of a value that is given, and not computed from other quantities. */
export function stated(value: () => Matrix): Rule {
  return { inputs: [], compute: value };
}

/**
 * A template tag for a rule's TeX. Each ${"id"} is checked by the compiler, and is later replaced by that quantity's
 * symbol.
 */
export function withSymbols(parts: TemplateStringsArray, ...ids: QuantityId[]): string {
  return parts.map((part, index) => (index < ids.length ? `${part}«${ids[index]}»` : part)).join("");
}

/** The name by which a working's formula refers to its source of this index. */
export function sourceName(index: number): Expression {
  return { kind: "name", name: String(index) };
}

export function workingOf(formula: Expression, sources: Entry[]): Working {
  return { formula, sources, template: typeset(formula, (index) => `⟦${index}⟧`) };
}

function valuesOf(sources: Entry[], get: Get): number[] {
  return sources.map(({ id, row, column }) => at(get(id), row, column));
}

interface EntryRule {
  tex?: string;
  inputs: QuantityId[];
  sources(row: number, column: number): Entry[];
  formula(sources: Expression[], row: number, column: number): Expression;
  /**
   * Computes an entry in place of the formula. Use it if rounding or an undefined case needs care, or the matrix may be
   * large.
   */
  value?(sources: number[], row: number, column: number): number;
}

/** A rule in which each entry is a formula of a few entries of other quantities. */
export function entrywise({ tex, inputs, sources, formula, value }: EntryRule): Rule {
  const formulaAt = (count: number, i: number, j: number): Expression => formula(range(count).map(sourceName), i, j);
  const byFormula = (values: number[], i: number, j: number): number =>
    evaluate(formulaAt(values.length, i, j), (index) => values[Number(index)]);
  return {
    tex,
    inputs,
    compute: ({ get, rows, columns }) =>
      build(rows, columns, (i, j) => (value ?? byFormula)(valuesOf(sources(i, j), get), i, j)),
    working: (i, j) => workingOf(formulaAt(sources(i, j).length, i, j), sources(i, j)),
  };
}

/** A rule whose entries are copied from other quantities. */
export function copied(inputs: QuantityId[], source: (row: number, column: number) => Entry): Rule {
  return entrywise({
    inputs,
    sources: (i, j) => [source(i, j)],
    formula: ([value]) => value,
    value: (values) => values[0],
  });
}

/**
 * A rule with the same formula for every entry. The inputs are scalars, except those in `matrices`, which are read at
 * the same row and column.
 */
export function ofEntries(
  inputs: QuantityId[],
  formula: (...inputs: Expression[]) => Expression,
  matrices: QuantityId[] = [],
): Rule {
  const shared = formula(...range(inputs.length).map(sourceName));
  return entrywise({
    tex: workingOf(shared, []).template.replace(/⟦(\d)⟧/g, (_, index: string) => `«${inputs[Number(index)]}»`),
    inputs,
    sources: (i, j) => inputs.map((id) => (matrices.includes(id) ? entry(id, i, j) : entry(id))),
    formula: () => shared,
    value: (values) => evaluate(shared, (index) => values[Number(index)]),
  });
}

/** The rule of a quantile, which a student looks up in a table. In `template`, ⟦k⟧ stands for the k-th input. */
export function lookedUp(template: string, inputs: QuantityId[], value: (...values: number[]) => number): Rule {
  const sources = inputs.map((id) => entry(id));
  return {
    tex: template.replace(/⟦(\d)⟧/g, (_, index: string) => `«${inputs[Number(index)]}»`),
    inputs,
    compute: ({ get }) => build(1, 1, () => value(...valuesOf(sources, get))),
    working: () => ({ template, sources }),
  };
}
