import { attempt } from "../fault";
import { evaluate } from "../formula/evaluate";
import { type Expression, namesIn, substitute } from "../formula/expression";
import { type Vocabulary, vocabularyOf } from "../formula/vocabulary";
import { unique } from "../lists";
import { isAngle } from "../measure/dimension";
import { unitNamed } from "../measure/units";
import { type Estimate, lineariserAt } from "../methods/linearise";
import { readRowFormula } from "../problem/formulas";
import type { Derived } from "../problem/model";
import { checkUnits, type Draft, type Reference } from "./draft";
import { samplesOf } from "./samples";
import { changedFormulas, sameValues } from "./values";
import { flawed, type FormulaVerdict, RIGHT } from "./verdict";

export type FunctionList = "definitions" | "results";

/** The names that one of the task's functions may use: the data, the unknowns, and the functions before it. */
export function vocabularyAt({ solution }: Reference, { model }: Draft, list: FunctionList, row: number): Vocabulary {
  const { definitions, results } = solution.model;
  const later = list === "definitions" ? definitions.slice(row).map(({ name }) => name) : [];
  const earlier = list === "results" ? results.slice(0, row).map(({ name }) => name) : [];
  return vocabularyOf(unique([...[...model.slots.keys()].filter((name) => !later.includes(name)), ...earlier]));
}

/** Replaces each earlier result by a number of its dimension, since the student's scope does not know the results. */
function withoutResultNames(expression: Expression, results: Derived[]): Expression {
  return substitute(expression, (leaf) => {
    const result = results.find(({ name }) => name === leaf.name);
    const unit = result && { ...unitNamed(""), dimension: result.dimension };
    return unit ? { kind: "number", value: 1, unit, position: leaf.position } : leaf;
  });
}

/**
 * Marks the formula for a definition or a result. `estimates` are the samples in the student's unknowns.
 * 1. Read it, and check its units.
 * 2. It is right if it has the value of the task's formula at every sample.
 * 3. Otherwise look for a small change to the task's formula that gives the student's values. That is the cause.
 */
export function markFunction(
  reference: Reference,
  draft: Draft,
  estimates: Estimate[],
  [list, row]: [FunctionList, number],
  text: string,
): FormulaVerdict {
  const { model } = reference.solution;
  const wanted = model[list][row];
  const read = attempt(() =>
    readRowFormula({ name: wanted.name, formula: text }, vocabularyAt(reference, draft, list, row)),
  );
  if (!read.ok) return { kind: "unreadable", fault: read.faults[0] };
  const { expression } = read.value;
  // Where an unknown has a result's name, the name means the unknown.
  const results = model.results.filter(({ name }) => !draft.model.slots.has(name));
  const checked = attempt(() => checkUnits(draft.scope, withoutResultNames(expression, results)));
  if (!checked.ok) return flawed({ code: "refused", fault: checked.faults[0] });

  const truths = samplesOf(reference.solution).map((sample) => lineariserAt(model, sample));
  const inTask = (formula: Expression): number[] => truths.map(({ valueOf }) => evaluate(formula, valueOf));
  const values = estimates.map((estimate, k) => {
    const { valueOf } = lineariserAt(draft.model, estimate);
    return evaluate(expression, (name) => {
      const result = results.find((earlier) => earlier.name === name);
      return result ? truths[k].derivedValue(result) : valueOf(name);
    });
  });
  const gives = (formula: Expression): boolean =>
    sameValues(values, inTask(formula), wanted.isBearing || isAngle(wanted.dimension));
  if (gives(wanted.expression)) return RIGHT;
  if (!Number.isFinite(values[0])) return flawed({ code: "undefined" });
  // A cause quotes the task's formula, which must then be in the student's own names.
  const isInTheirNames = namesIn(wanted.expression).every(({ name }) => draft.model.slots.has(name) || name === "pi");
  const candidates = isInTheirNames ? changedFormulas(model, wanted.expression, wanted.tex) : [];
  return flawed({ code: "otherValues", cause: candidates.find((candidate) => gives(candidate.expression))?.cause });
}
