// Tables that were pasted or opened, as the table of a problem.
import type { DataColumn } from "../problem/data-table";
import type { DataTable } from "../problem/problem";
import { holdsValues } from "./columns";
import { cellText } from "./rows";

function labelColumnOf({ columns }: DataTable): number {
  return columns.findIndex(({ role }) => role === "label");
}

function hasObserved({ columns }: DataTable): boolean {
  return columns.some(({ role }) => role === "observed");
}

/** Whether the table is one list of points that waits for the other: it has names, and nothing observed yet. */
export function awaitsSecondList(table: DataTable | undefined): table is DataTable {
  return table !== undefined && labelColumnOf(table) >= 0 && !hasObserved(table);
}

/** Both lists usually call their columns y and x. The second one's then become Y and X, or else get a prime. */
function renamedApart(columns: DataColumn[], taken: string[]): DataColumn[] {
  const renamed = (name: string): string =>
    !taken.includes(name) ? name : taken.includes(name.toUpperCase()) ? `${name}'` : name.toUpperCase();
  return columns.map((column) => ({
    ...column,
    name: holdsValues(column) ? renamed(column.name) : column.name,
    ...(column.of && { of: renamed(column.of) }),
  }));
}

/** Two tables side by side, with their rows matched by name. A row that only one of them has keeps empty cells. */
function joinedByName(first: DataTable, second: DataTable): DataTable {
  const [ofFirst, ofSecond] = [first, second].map(labelColumnOf);
  const blank = (table: DataTable): string[] => table.columns.map(() => "");
  const rows = first.rows.map((row) => blank(first).map((_, k) => row[k] ?? ""));
  const unmatched = new Map(rows.map((row) => [cellText(row[ofFirst]), row]));
  for (const row of second.rows) {
    const name = cellText(row[ofSecond]);
    const match = unmatched.get(name) ?? blank(first).with(ofFirst, name);
    if (!unmatched.delete(name)) rows.push(match);
    match.push(...row.toSpliced(ofSecond, 1).map(cellText));
  }
  const columns = [
    ...first.columns,
    ...renamedApart(
      second.columns.toSpliced(ofSecond, 1),
      first.columns.map(({ name }) => name),
    ),
  ];
  return { columns, rows: rows.map((row) => columns.map((_, k) => row[k] ?? "")) };
}

/** Two lists of named points are joined, the exact one first. Tables with the same columns follow one another. */
function combined(first: DataTable, second: DataTable): DataTable | undefined {
  const shapeOf = ({ columns }: DataTable): string => columns.map(({ name, role, unit }) => [name, role, unit]).join();
  const namesOf = (table: DataTable): string[] => table.rows.map((row) => cellText(row[labelColumnOf(table)]));
  const areNamed = labelColumnOf(first) >= 0 && labelColumnOf(second) >= 0;
  const names = new Set(namesOf(first));
  if (areNamed && namesOf(second).some((name) => names.has(name)))
    return hasObserved(first) && !hasObserved(second) ? joinedByName(second, first) : joinedByName(first, second);
  return shapeOf(first) === shapeOf(second) ? { ...first, rows: [...first.rows, ...second.rows] } : undefined;
}

/** Several tables as one, if they can be combined. */
export function asOneTable([first, ...rest]: DataTable[]): DataTable | undefined {
  return rest.reduce<DataTable | undefined>((whole, next) => whole && combined(whole, next), first);
}

/**
 * The problem's table once `added` is taken in. It completes a list that waits for it, and replaces any other table. A
 * column keeps the unit and σ of the one that it replaces, and with `keepsNames` its name too, which the equations use.
 */
export function withTableTakenIn(old: DataTable | undefined, added: DataTable, keepsNames: boolean): DataTable {
  if (awaitsSecondList(old) && labelColumnOf(added) >= 0 && hasObserved(added))
    return { ...old, ...joinedByName(old, added) };
  const rolesOf = (table?: DataTable): string | undefined => table?.columns.map(({ role }) => role).join();
  const isByPlace = keepsNames && rolesOf(old) === rolesOf(added);
  const columns = added.columns.map((column, k) => {
    const before = old?.columns.find(({ name, role }, j) =>
      isByPlace ? j === k : name === column.name && role === column.role,
    );
    const { header: _, ...kept } = before ?? {};
    return { ...kept, ...column, ...(isByPlace && before && { name: before.name, of: before.of }) };
  });
  return { columns, rows: added.rows, ...(old?.pinned && { pinned: old.pinned }) };
}
