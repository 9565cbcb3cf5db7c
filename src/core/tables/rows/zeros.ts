import { fault, listed } from "../../fault";
import { skip } from "../cells/cells";
import type { Line } from "../cells/lines";
import { RUNS_AGREE } from "../columns/levelling-rules";
import { askOfColumn, type Column, columnsOf, has, labelOf, type Table } from "../columns/table";
import { isRead, MEASURED, STAFF } from "../vocabulary/roles";
import { isZero, numberIn } from "../vocabulary/shapes";

// Spreadsheets and instruments write 0 where nothing was measured. Such a zero must not become an observation.

/** The columns in which this row's zero is no reading. */
type ZeroRule = (table: Table, row: Line) => Column[];

/** The indices of a column's cell, and of the minutes and seconds that follow it. */
function cellIndices({ columns }: Table, { index }: Column): number[] {
  if (columns[index + 1]?.role !== "minutes") return [index];
  return columns[index + 2]?.role === "seconds" ? [index, index + 1, index + 2] : [index, index + 1];
}

function holdsZero(table: Table, row: Line, column: Column): boolean {
  const cells = cellIndices(table, column).flatMap((index) => row.cells[index] || []);
  return cells.length > 0 && cells.every(isZero);
}

function filledAmong(row: Line, columns: Column[]): Column[] {
  return columns.filter(({ index }) => row.cells[index]);
}

/** No distance, angle or zenith angle is 0. Alone in its row such a zero stays, and is refused as a value. */
function impossibleZero(table: Table, row: Line): Column[] {
  if (filledAmong(row, columnsOf(table, ...MEASURED)).length < 2) return [];
  return columnsOf(table, "distance", "slope", "zenith", "angle").filter((column) => holdsZero(table, row, column));
}

/** A zero among a row's BS, IS and FS is no reading. If it is the row's only number, it may be one. */
function unusedStaffColumn(table: Table, row: Line): Column[] {
  const filled = filledAmong(row, columnsOf(table, ...STAFF));
  return filled.length > 1 ? filled.filter((column) => holdsZero(table, row, column)) : [];
}

/** A line either rises or falls. If both cells are 0 it is level, and the rise stays. */
function unusedRiseOrFall(table: Table, row: Line): Column[] {
  const filled = has(table, "fall")
    ? filledAmong(row, [...columnsOf(table, "fall"), ...columnsOf(table, "height")])
    : [];
  return filled.length > 1 ? filled.filter((column) => holdsZero(table, row, column)).slice(0, 1) : [];
}

/** A run of 0 was not levelled, if the line's other run is clearly not 0. */
function runNotLevelled(table: Table, row: Line): Column[] {
  const runs = has(table, "returned") ? filledAmong(row, columnsOf(table, "height", "returned")) : [];
  const isClimbing = runs.some(({ index }) => Math.abs(numberIn(row.cells[index])) > RUNS_AGREE);
  return isClimbing ? runs.filter((column) => holdsZero(table, row, column)) : [];
}

const ZERO_RULES: ZeroRule[] = [impossibleZero, unusedStaffColumn, unusedRiseOrFall, runNotLevelled];

/**
 * Beside other kinds of observation, a height difference or bearing of 0 may be measured or not. One such zero is presumed
 * to be a value, and several to be empty cells.
 */
function columnsOfEmptyZeros(table: Table): Column[] {
  if (!has(table, "distance", "direction", "angle", "slope")) return [];
  return columnsOf(table, "height", "bearing").filter((column) => {
    const count = table.rows.filter((row) => holdsZero(table, row, column)).length;
    // Lines that run due north are usual in exercises.
    const options = count > 1 && column.role === "height" ? ["empty", "value"] : ["value", "empty"];
    return (
      count > 0 && askOfColumn(table, column, "zeros", { options, certainty: "presumed", isTriable: true }) === "empty"
    );
  });
}

/** The rows with each zero that is no reading made an empty cell. A row that had only such zeros is skipped. */
export function rowsWithoutFillerZeros(table: Table): Line[] {
  const ofEmptyZeros = columnsOfEmptyZeros(table);
  const found = new Set<Column>();
  const rows = table.rows.flatMap((row) => {
    const certain = ZERO_RULES.flatMap((rule) => rule(table, row));
    const fillers = [...certain, ...ofEmptyZeros.filter((column) => holdsZero(table, row, column))];
    if (fillers.length === 0) return [row];
    for (const column of certain) found.add(column);
    const emptied = fillers.flatMap((column) => cellIndices(table, column));
    const cells = row.cells.map((cell, i) => (emptied.includes(i) ? "" : cell));
    const isUnused = table.columns.every(({ role, index }) => !cells[index] || !isRead(role) || role === "length");
    if (isUnused) table.skipped.push(skip(row, "text"));
    return isUnused ? [] : [{ ...row, cells }];
  });
  const names = table.columns.filter((column) => found.has(column)).map(labelOf);
  if (names.length > 0) table.remarks.push(fault("zerosNotRead", { names: listed(names), count: names.length }));
  return rows;
}
