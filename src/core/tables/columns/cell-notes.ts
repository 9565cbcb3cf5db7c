import { fault, listed } from "../../fault";
import { groupBy, unique } from "../../lists";
import type { Line } from "../cells/lines";
import type { CellNote } from "../cells/source";
import { isAmong, isRead, NAMING } from "../vocabulary/roles";
import { type Column, labelOf, type Table } from "./table";

// What was noted about a cell in the first stage matters only once its column's role is known.

interface NotedCell extends CellNote {
  line: number;
}

const FAULT_CODES = { error: "errorCell", uncalculated: "uncalculatedCell", date: "dateForValue" } as const;

/** Whether a fault is about a cell that holds no value. Other faults of its row only follow from it. */
export function isCellFault(code: string): boolean {
  return isAmong(Object.values(FAULT_CODES), code);
}

function reportCells(table: Table, column: Column, cells: NotedCell[]): void {
  const field = labelOf(column);
  for (const [kind, alike] of groupBy(cells, (cell) => cell.kind)) {
    const texts = unique(alike.map(({ shown }) => shown));
    const lines = unique(alike.map(({ line }) => line));
    const summary = { column: field, text: listed(texts), lines: listed(lines), count: lines.length };
    if (kind === "missing") table.remarks.push(fault("missingValues", summary));
    else if (kind === "date" && isAmong(NAMING, column.role)) table.remarks.push(fault("datesForNames", summary));
    else if (kind !== "formatted")
      for (const { line, shown } of alike)
        table.faults.push(fault(FAULT_CODES[kind], { text: shown }, { line, field }));
  }
}

function withNamesAsShown(table: Table, row: Line): Line {
  if (!row.notes) return row;
  const cells = [...row.cells];
  for (const { kind, column, shown } of row.notes)
    if (kind === "formatted" && isAmong(NAMING, table.columns[column]?.role)) cells[column] = shown;
  return { ...row, cells };
}

/**
 * In the columns that are read, an error, a formula without its value and a date for a value are faults. A word for a
 * missing value and a date for a name are remarked on. A name is read as its format shows it.
 */
export function applyCellNotes(table: Table): void {
  const noted = table.rows.flatMap(({ number, notes = [] }) => notes.map((note) => ({ ...note, line: number })));
  for (const [index, cells] of groupBy(noted, ({ column }) => column)) {
    const column = table.columns[index];
    if (column && isRead(column.role)) reportCells(table, column, cells);
  }
  table.rows = table.rows.map((row) => withNamesAsShown(table, row));
}
