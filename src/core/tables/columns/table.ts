import { attempt, within } from "../../fault";
import type { TableCells } from "../cells/cells";
import type { Line } from "../cells/lines";
import type { Heading } from "../vocabulary/headings";
import { type Inquiry, keyOf, type TableQuestion, type Topic } from "../vocabulary/question";
import type { ColumnRole } from "../vocabulary/roles";
import { isMostly, isNumeric } from "../vocabulary/shapes";

export interface Column extends Heading {
  /** From 0. */
  index: number;
  /** Its header, or empty. */
  text: string;
  /** It is `ignore` until a header or a rule gives it another. */
  role: ColumnRole;
  /** The role that its header alone gave it. */
  headerRole?: ColumnRole;
  /** A flag whose header is a word such as “new”, so that “yes” means not fixed. */
  isNegated?: boolean;
  /** Its cells that are not empty. */
  cells: string[];
  /** The units in which its bare numbers were read. It is filled as the rows are read. */
  readIn: string[];
}

/** The result of the second stage: cells with a role for each column. Later stages add to its faults and remarks. */
export interface Table extends Omit<TableCells, "headings"> {
  /** Its place among the sources, from 0. */
  index: number;
  columns: Column[];
  /** The roles of the form's fields, in their order, if the table was pasted into the form. */
  formOrder?: readonly ColumnRole[];
  inquiry: Inquiry;
}

/** One guess about the columns. It changes roles or asks about them, and does nothing if it does not apply. */
export type ColumnRule = (table: Table) => void;

type Asking = Pick<TableQuestion, "options" | "certainty" | "isTriable" | "example" | "count">;

/** How a message names a column: by its header, or by its number if it has none. */
export function labelOf({ text, index }: Column): string {
  return text || String(index + 1);
}

export function columnsOf({ columns }: Table, ...roles: readonly ColumnRole[]): Column[] {
  return columns.filter(({ role }) => roles.includes(role));
}

/** Whether the table has a column with any of these roles. */
export function has(table: Table, ...roles: readonly ColumnRole[]): boolean {
  return table.columns.some(({ role }) => roles.includes(role));
}

/** The columns that have cells but no role yet. */
export function unnamedColumns(table: Table): Column[] {
  return columnsOf(table, "ignore").filter(({ cells }) => cells.length > 0);
}

export function holdsNumbers({ cells }: Column): boolean {
  return isMostly(cells, isNumeric);
}

/** The row's cell in the first column with this role, or an empty text. */
export function cellOf(table: Table, row: Line, role: ColumnRole): string {
  return row.cells[table.columns.find((column) => column.role === role)?.index ?? -1] ?? "";
}

/** Gives every column that has one role another role. */
export function changeRole(table: Table, from: ColumnRole, to: ColumnRole): void {
  for (const column of columnsOf(table, from)) column.role = to;
}

/** The role that the user, or a trial, has given the column. */
export function answeredRole({ index, inquiry }: Table, column: Column): ColumnRole | undefined {
  return inquiry.answers[keyOf("role", index, column.index)] as ColumnRole | undefined;
}

export function isRoleAsked({ index, inquiry }: Table, column: Column): boolean {
  return inquiry.asked.has(keyOf("role", index, column.index));
}

export function askOfTable({ index: table, inquiry }: Table, topic: Topic, question: Asking): string {
  return inquiry.ask({ key: keyOf(topic, table), topic, table, ...question });
}

export function askOfColumn(
  table: Table,
  column: Column,
  topic: "role" | "unit" | "zeros" | "derived",
  question: Asking,
): string {
  // The key `unit` is for a unit that the user sets for the whole column. A question is only about its bare numbers.
  const key = keyOf(topic === "unit" ? "bare" : topic, table.index, column.index);
  const place = { table: table.index, column: column.index };
  return table.inquiry.ask({ key, topic, ...place, example: column.cells[0], ...question });
}

/** Asks which of these roles the column has, and gives it the answer, or the first until there is one. */
export function askRole(table: Table, column: Column, options: ColumnRole[], how: Partial<Asking> = {}): void {
  column.role = askOfColumn(table, column, "role", { options, certainty: "open", ...how }) as ColumnRole;
}

/** Gives the column the first of these roles, tells the user so, and offers the others. */
export function presumeRole(table: Table, column: Column, options: ColumnRole[]): void {
  askRole(table, column, options, { certainty: "presumed" });
}

/** Reads each item. One that is refused leaves its fault with the table, so that all faults are reported together. */
export function readEach<Item, Read>(
  table: Table,
  items: Item[],
  lineOf: (item: Item) => Line,
  read: (item: Item) => Read[],
): Read[] {
  return items.flatMap((item) => {
    const outcome = attempt(() => within({ line: lineOf(item).number }, () => read(item)));
    if (!outcome.ok) table.faults.push(...outcome.faults);
    return outcome.ok ? outcome.value : [];
  });
}

export function readRows<Read>(table: Table, read: (row: Line) => Read[]): Read[] {
  return readEach(table, table.rows, (row) => row, read);
}
