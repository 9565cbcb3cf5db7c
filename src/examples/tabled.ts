// What the examples with a table of data share.
import type { DataColumn } from "../core/problem/data-table";
import type { DataTable, Problem } from "../core/problem/problem";
import { inEquations } from "../core/results/in-equations";
import { withTableView } from "../sheet/fits/view";
import type { Task } from "../sheet/task";
import type { Data, Row } from "./example";
import { constant } from "./rows";

/** A measured length with no σ: all are equally precise. */
export function equallyPrecise(name: string, value: string): Row {
  return { ...constant(name, value), section: "observations" };
}

/** The form's fields, which are named after their column and row as h_3 is, as a table. A cell with no field is empty. */
export function tableOf(
  { constants = [], observations = [] }: Data,
  columns: DataColumn[],
  labels: string[],
): DataTable {
  const values = new Map([...constants, ...observations].map(({ name, value = "" }) => [name, value]));
  return {
    columns: [{ name: "i", role: "label" }, ...columns],
    rows: labels.map((label) => [label, ...columns.map(({ name }) => values.get(`${name}_${label}`) ?? "")]),
  };
}

export function tableTask(problem: Problem): Task {
  return withTableView(inEquations(problem));
}
