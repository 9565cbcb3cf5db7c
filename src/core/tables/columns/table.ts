import { attempt, within } from "../../fault";
import { skip, type TableCells } from "../cells/cells";
import type { Line } from "../cells/lines";
import type { Heading } from "../vocabulary/headings";
import { type Inquiry, keyOf, type TableQuestion } from "../vocabulary/question";
import type { ColumnRole } from "../vocabulary/roles";

export interface Column extends Heading {
  index: number;
  text: string;
  role: ColumnRole;
  /** Its cells that are not empty. */
  cells: string[];
  /** The units in which its bare numbers were read. */
  readIn: string[];
}

/** A table as one pass reads it. */
export interface Table extends Omit<TableCells, "headings"> {
  index: number;
  columns: Column[];
  inquiry: Inquiry;
}

/** How a message names a column: by its header, or by its number if it has none. */
export function labelOf({ text, index }: Column): string {
  return text || String(index + 1);
}

export function columnsOf({ columns }: Table, ...roles: readonly ColumnRole[]): Column[] {
  return columns.filter(({ role }) => roles.includes(role));
}

export function has(table: Table, ...roles: readonly ColumnRole[]): boolean {
  return table.columns.some(({ role }) => roles.includes(role));
}

export function cellOf(table: Table, row: Line, role: ColumnRole): string {
  return row.cells[table.columns.find((column) => column.role === role)?.index ?? -1] ?? "";
}

/** A unit that is asked for is that of the bare numbers; its key differs from that of a unit set for the whole column. */
export function askOfColumn(
  { index: table, inquiry }: Table,
  { index: column, cells }: Column,
  topic: "role" | "unit",
  question: Pick<TableQuestion, "options" | "certainty" | "isTriable" | "example">,
): string {
  return inquiry.ask({
    key: keyOf(topic === "unit" ? "bare" : topic, table, column),
    topic,
    table,
    column,
    example: cells[0],
    ...question,
  });
}

export function decide(
  table: Table,
  column: Column,
  options: ColumnRole[],
  certainty: "open" | "presumed" = "open",
): void {
  column.role = askOfColumn(table, column, "role", { options, certainty }) as ColumnRole;
}

/** Reads each item. One that is refused leaves its fault with the table, so that all are reported together. */
export function readEach<Item, Read>(
  table: Table,
  items: Item[],
  lineOf: (item: Item) => Line,
  read: (item: Item) => Read[],
): Read[] {
  return items.flatMap((item) => {
    const line = lineOf(item);
    const outcome = attempt(() => within({ line: line.number }, () => read(item)));
    if (!outcome.ok) table.faults.push(...outcome.faults);
    return outcome.ok ? outcome.value : [];
  });
}

export function readRows<Read>(table: Table, read: (row: Line) => Read[]): Read[] {
  return readEach(table, table.rows, (row) => row, read);
}

export function skipRow(table: Table, row: Line): void {
  table.skipped.push(skip(row, "text"));
}
