import { attempt, mapAll, type Place, refuse, within } from "../fault";
import { parseEquation } from "../formula/parse";
import { readRowFormula, withoutResults } from "../problem/formulas";
import { METHODS } from "../problem/methods";
import type { FormulaRow, Problem } from "../problem/problem";
import { readValue } from "../reading/read";
import { declaredNames, typedVocabulary, type ValueColumn, withRowIndex } from "./columns";
import { type RowNames, solvedFor, type Template, templateOf } from "./template";

/** A formula as it was typed, and where. */
export interface TypedTemplate extends Template {
  place: Place;
  /** The columns that it depends on, directly or through definitions and results. */
  columns: string[];
}

export interface NamedTemplate extends TypedTemplate {
  row: FormulaRow;
}

export interface RowFormulas {
  definitions: NamedTemplate[];
  equations: TypedTemplate[];
  results: NamedTemplate[];
  /** For each unknown, its approximate value if that is a formula. */
  approximations: (Template | undefined)[];
  /** The formula for the empty cells of an observed column, by its name. */
  predictions: Map<string, TypedTemplate>;
}

export function isPerRow({ names }: Template): boolean {
  return names.length > 0;
}

export function columnSpellings(problem: Problem, columns: Pick<ValueColumn, "name">[]): Map<string, string> {
  const declared = new Set(declaredNames(problem));
  const spellings = new Map<string, string>();
  for (const { name } of columns) if (!declared.has(withRowIndex(name))) spellings.set(withRowIndex(name), name);
  for (const { name } of columns) spellings.set(name, name);
  return spellings;
}

function checkConstraints(problem: Problem, rowNames: RowNames): void {
  mapAll(problem.constraints ?? [], (text, index) =>
    within({ section: "constraints", index }, () => {
      const [found] = templateOf(text, typedVocabulary(problem), rowNames).names;
      if (found) refuse("columnInConstraint", { column: found.name }, { position: found.start });
    }),
  );
}

/** Reads each formula once, so that a fault in it is reported once, at its place in the typed text. */
export function readRowFormulas(problem: Problem, columns: ValueColumn[], predicted: ValueColumn[]): RowFormulas {
  const [vocabulary, withResults] = [typedVocabulary(problem), typedVocabulary(problem, true)];
  const rowNames = columnSpellings(problem, columns);
  const columnsBehind = new Map(columns.map(({ name }) => [name, [name]]));
  const placed = (template: Template, place: Place): TypedTemplate => ({
    ...template,
    place,
    columns: [...new Set(template.names.flatMap(({ name }) => columnsBehind.get(name) ?? []))],
  });
  // A definition or a result that names a column changes from row to row itself, and so does whatever names it later.
  const readNamed = (section: "definitions" | "results"): NamedTemplate[] =>
    mapAll(problem[section] ?? [], (row, index) => {
      const name = row.name.trim();
      const place = { section, index, name, field: "formula" };
      const names = section === "results" ? withResults : vocabulary;
      within(place, () => readRowFormula(row, names));
      // The formula may repeat its name, as in S = ab. Spaces in its place keep every position.
      const text = row.formula.replace(/^[^=]*=/, (lead) => " ".repeat(lead.length));
      const template = placed(templateOf(text, names, rowNames), place);
      if (isPerRow(template)) {
        rowNames.set(name, name);
        columnsBehind.set(name, template.columns);
      }
      return { ...template, row };
    });

  const definitions = readNamed("definitions");
  const equations = mapAll(problem.equations ?? [], (text, index) => {
    const place = { section: "equations", index };
    within(place, () => withoutResults(problem, () => parseEquation(text, vocabulary)));
    return placed(templateOf(text, vocabulary, rowNames), place);
  });
  checkConstraints(problem, rowNames);
  const approximations = (problem.unknowns ?? []).map(({ approx = "" }) => {
    const read = attempt(() => templateOf(String(approx), vocabulary, rowNames));
    return read.ok && isPerRow(read.value) && !attempt(() => readValue(approx)).ok ? read.value : undefined;
  });

  const observed = columns.filter(({ isObserved }) => isObserved).map(({ name }) => name);
  const equationOf = (column: string): TypedTemplate =>
    equations.find((equation) => equation.columns.includes(column)) ??
    refuse("columnWithoutEquation", { column }, { section: "equations" });
  if (METHODS[problem.method].hasObservationEquations && problem.mean === undefined) mapAll(observed, equationOf);
  const predictions = mapAll(predicted, ({ name: column }): [string, TypedTemplate] => {
    const { text, place } = equationOf(column);
    const solved = solvedFor(column, text, vocabulary, rowNames);
    const formula = solved && placed(solved, place);
    if (!formula || formula.columns.some((used) => observed.includes(used))) refuse("cannotPredict", { column }, place);
    return [column, formula];
  });
  return { definitions, equations, approximations, results: readNamed("results"), predictions: new Map(predictions) };
}
