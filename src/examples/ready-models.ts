import { holdsValues } from "../core/fits/columns";
import type { DataTable, Problem } from "../core/problem/problem";
import { areTwoSystems } from "../core/tables/match-columns";
import type { Message } from "../text/message";
import { FIT_STARTERS } from "./fit-starters";

/** A starter without its data, to be filled from a reader's table. */
export interface ReadyModel {
  title: Message;
  parts: Partial<Problem> & { table: DataTable };
}

/** A curve may be fitted to anything, so the units and approximate values of the starter's own data are dropped. */
const READY_MODELS = FIT_STARTERS.flatMap(({ title, parts }): ReadyModel[] => {
  if (!parts.table) return [];
  const keepsUnits = areTwoSystems(parts.table.columns);
  const columns = parts.table.columns.map(({ name, role, unit }) => ({
    name,
    role,
    ...(keepsUnits && unit && { unit }),
  }));
  const unknowns = parts.unknowns?.map(({ name, unit }) => ({ name, ...(unit && { unit }) }));
  return [{ title, parts: { method: "parametric", ...parts, unknowns, table: { columns, rows: [] } } }];
});

export function valueCount({ columns }: DataTable): number {
  return columns.filter(holdsValues).length;
}

/** The models with as many columns of values as the table, and then the transformations that leave some unused, such as heights. */
export function modelsFitting(table: DataTable): ReadyModel[] {
  const count = valueCount(table);
  return [
    ...READY_MODELS.filter(({ parts }) => valueCount(parts.table) === count),
    ...READY_MODELS.filter(({ parts }) => valueCount(parts.table) < count && areTwoSystems(parts.table.columns)),
  ];
}
