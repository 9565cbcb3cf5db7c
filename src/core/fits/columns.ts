import { mapAll, refuse, within } from "../fault";
import { NAME } from "../formula/tokens";
import type { Vocabulary } from "../formula/vocabulary";
import { LIMITS } from "../limits";
import { type Unit, unitNamed } from "../measure/units";
import type { DataColumn } from "../problem/data-table";
import { problemVocabulary } from "../problem/formulas";
import { isGiven, type Problem } from "../problem/problem";

/** An observed or exact column that has been read and checked. Formulas can name only these. */
export interface ValueColumn {
  name: string;
  /** What the reader's file called it, if that is not its name. */
  header?: string;
  /** Its place among all the table's columns. */
  index: number;
  isObserved: boolean;
  unit: Unit;
  sigma?: string;
  /** The column that holds its standard deviations. */
  sigmaColumn?: { index: number; name: string; unit: Unit };
}

export function holdsValues({ role }: DataColumn): boolean {
  return role === "observed" || role === "exact";
}

/** A formula may write the column x as x_i, as the sheet does. */
export function withRowIndex(column: string): string {
  return `${column}_i`;
}

export function declaredNames({ constants, observations, unknowns, definitions, results }: Problem): string[] {
  return [constants, observations, unknowns, definitions, results].flatMap(
    (rows) => rows?.map(({ name }) => name.trim()) ?? [],
  );
}

/** The problem with each column declared as a name, so that its formulas can be read as they were typed. */
function withColumnsDeclared(problem: Problem): Problem {
  const { table, constants = [], observations = [] } = problem;
  if (!table) return problem;
  const namesOf = (role: DataColumn["role"]): { name: string; value: number }[] =>
    table.columns
      .filter((column) => column.role === role)
      .flatMap(({ name }) => [name.trim(), withRowIndex(name.trim())])
      .map((name) => ({ name, value: 0 }));
  return {
    ...problem,
    constants: [...constants, ...namesOf("exact")],
    observations: [...observations, ...namesOf("observed")],
  };
}

/** The names that a problem's formulas may use as they are typed, with the columns of its table if it has one. */
export function typedVocabulary(problem: Problem, withResults = false): Vocabulary {
  return problemVocabulary(withColumnsDeclared(problem), withResults);
}

export function readColumns(problem: Problem, typed: DataColumn[]): ValueColumn[] {
  const taken = new Set(declaredNames(problem));
  const section = "tableColumns";
  const units = mapAll(typed, (column, index) => {
    const name = column.name.trim();
    if (holdsValues(column)) {
      const place = { section, index, field: "name" };
      if (!NAME.test(name) || name.length > LIMITS.nameLength) refuse(name ? "badName" : "empty", { name }, place);
      if (taken.has(name)) refuse("declaredTwice", { name }, place);
      taken.add(name);
    }
    if (column.role !== "observed" && isGiven(column.sigma))
      refuse("sigmaNotObserved", {}, { section, index, name, field: "sigma" });
    return within({ section, index, name, field: "unit" }, () => unitNamed(column.unit ?? ""));
  });
  const columns = typed.flatMap((column, index): ValueColumn[] => {
    if (!holdsValues(column)) return [];
    const sigma = isGiven(column.sigma) ? String(column.sigma) : undefined;
    const header = column.header?.trim() === column.name.trim() ? undefined : column.header?.trim() || undefined;
    return [
      { name: column.name.trim(), header, index, isObserved: column.role === "observed", unit: units[index], sigma },
    ];
  });
  const observed = columns.filter(({ isObserved }) => isObserved);
  if (observed.length === 0 && !problem.observations?.length) refuse("noObservedColumn", {}, { section });

  mapAll(typed, ({ role, name, of = "" }, index) => {
    if (role !== "sigma") return;
    const place = { section, index, name, field: "of" };
    const owner =
      of.trim() === "" && observed.length === 1 ? observed[0] : observed.find((column) => column.name === of.trim());
    if (!owner) refuse("sigmaOfWhat", { names: observed.map((column) => column.name).join(", ") }, place);
    if (owner.sigmaColumn) refuse("sigmaColumnTwice", { column: owner.name }, place);
    owner.sigmaColumn = { index, name, unit: units[index] };
  });
  return columns;
}
