import type { Problem } from "../../../core/problem/problem";
import { EXERCISE_TABLES } from "./exercise-tables";
import { networkTables } from "./network-tables";
import type { Cells, EditorTable } from "./table";
import { observationTable, TABLES } from "./tables";

export function isBlankRow(row: Cells): boolean {
  return Object.entries(row).every(
    ([field, cell]) => field === "kind" || cell === undefined || cell === false || String(cell).trim() === "",
  );
}

function withoutBlankEnd(rows: Cells[]): Cells[] {
  return rows.slice(0, rows.findLastIndex((row) => !isBlankRow(row)) + 1);
}

/** The problem without the empty rows at the ends of its tables, which are only waiting to be filled. */
export function trimmed(problem: Problem): Problem {
  const tables = problem.network ? networkTables(problem.network) : [observationTable([]), ...TABLES];
  return [...tables, ...EXERCISE_TABLES].reduce((changed, table) => {
    const rows = table.rows(changed);
    return rows.length > 0 && isBlankRow(rows[rows.length - 1]) ? table.write(changed, withoutBlankEnd(rows)) : changed;
  }, problem);
}

export function hasRows(problem: Problem): boolean {
  const { network, table, ...rest } = trimmed(problem);
  if (table?.rows.length) return true;
  return Object.values({ ...rest, ...network }).some((part) => Array.isArray(part) && part.length > 0);
}

/** Rows that were read, added to a table; one with a name already there replaces that row. */
export function withRows(problem: Problem, table: EditorTable, added: object[]): Problem {
  const rows = withoutBlankEnd(table.rows(problem));
  const places = new Map(rows.map(({ name }, index) => [name, index]));
  for (const row of added as Cells[]) {
    const index = row.name === undefined ? undefined : places.get(row.name);
    places.delete(row.name);
    rows[index ?? rows.length] = row;
  }
  return table.write(problem, rows);
}
