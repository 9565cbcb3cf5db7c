import { isAdjustment } from "../problem/methods";
import type { Problem } from "../problem/problem";
import { type Draft, draftOf, type Reference, sharedDefinitions } from "./draft";
import { type MarkedEquations, markEquations } from "./equations";
import { type FunctionList, markFunction } from "./functions";
import { formulaKey, textAt, type TypedFormulas } from "./keys";
import { samplesOf } from "./samples";
import type { FormulaVerdict, Shortfall } from "./verdict";

/** A definition or a result whose formula the student is to write. */
export interface AskedFunction {
  key: string;
  list: FunctionList;
  row: number;
}

export interface MarkedModel {
  draft: Draft;
  verdicts: Map<string, FormulaVerdict>;
  shortfalls: Shortfall[];
  /** The task with the student's own formulas, once its equations and definitions are sound. */
  problem?: Problem;
  /** Until the results' formulas are right, that problem has the first observation in the place of each. */
  hasResults: boolean;
}

export function askedFunctions({ solution }: Reference): AskedFunction[] {
  const part = isAdjustment(solution.model.method) ? "result" : "equation";
  return [
    ...sharedDefinitions(solution).map((row): AskedFunction => ({
      key: formulaKey("definition", row),
      list: "definitions",
      row,
    })),
    ...solution.model.results.map((_, row): AskedFunction => ({ key: formulaKey(part, row), list: "results", row })),
  ];
}

/** Without an adjustment there are no equations to set up, only functions. */
function withoutEquations(reference: Reference): MarkedEquations {
  const draft = draftOf(reference, []);
  return {
    draft,
    verdicts: new Map(),
    shortfalls: [],
    estimates: samplesOf(reference.solution),
    problem: draft.problem,
  };
}

/**
 * Marks the model that a student has written, all but its derivatives.
 * 1. Mark the unknowns and the equations, if the task is an adjustment.
 * 2. Mark the definitions, and the results once the unknowns have values.
 * 3. Once equations and definitions are sound, write the task anew with the student's formulas.
 */
export function markModel(reference: Reference, typed: TypedFormulas): MarkedModel {
  const { model } = reference.solution;
  const marked = isAdjustment(model.method) ? markEquations(reference, typed) : withoutEquations(reference);
  const { draft, shortfalls, estimates, problem } = marked;
  const verdicts = new Map(marked.verdicts);
  const asked = askedFunctions(reference);
  // Definitions use no unknowns, and so can be marked before those are settled.
  const ofData = samplesOf(reference.solution).map(({ l }) => ({
    l,
    x: new Float64Array(draft.model.unknowns.length).fill(NaN),
  }));
  for (const { key, list, row } of asked) {
    const at = list === "definitions" ? ofData : estimates;
    if (at && textAt(typed, key))
      verdicts.set(key, markFunction(reference, draft, at, [list, row], textAt(typed, key)));
  }
  const inList = (wanted: FunctionList): AskedFunction[] => asked.filter(({ list }) => list === wanted);
  const areRight = (list: FunctionList): boolean =>
    inList(list).every(({ key }) => verdicts.get(key)?.kind === "right");
  const hasResults = areRight("results");
  if (!problem || !areRight("definitions")) return { draft, verdicts, shortfalls, hasResults: false };
  // The "S =" that a student may have typed first is dropped, since the result may have another name in their model.
  const formulaOf = (list: FunctionList, index: number): string =>
    list === "definitions" || hasResults
      ? textAt(typed, inList(list)[index].key).replace(/^[^=]*=\s*/, "")
      : model.observations[0].name;
  const rewritten = (list: FunctionList): Problem[FunctionList] =>
    problem[list]?.map((row, index) => ({
      ...row,
      formula: formulaOf(list, index),
      unit: list === "results" && !hasResults ? undefined : row.unit,
    }));
  return {
    draft,
    verdicts,
    shortfalls,
    hasResults,
    problem: { ...problem, definitions: rewritten("definitions"), results: rewritten("results") },
  };
}
