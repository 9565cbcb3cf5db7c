import { refuse, within } from "../../fault";
import { joinUnit, unitNamed } from "../../measure/units";
import { splitMeasured } from "../../reading/measured";
import { readValue } from "../../reading/read";
import type { Line } from "../cells/lines";
import { type Column, readRows, type Table } from "../columns/table";
import { isAmong, ROLES, UNREAD } from "../vocabulary/roles";
import { isBare, quadrantOf } from "../vocabulary/shapes";
import { readAngle } from "./angles";
import { noteUnit, rowUnit, textIn } from "./values";

export type PlainRow = Record<string, string>;

/** A cell as it would be typed into the form, with the unit of its header or row written after it. */
function cellAsTyped(table: Table, row: Line, column: Column): string {
  const { role } = column;
  const text = textIn(table, row, column);
  const unit = (role === "value" ? rowUnit(table, row) : undefined) ?? column.unit;
  if (!text || isAmong(["name", "formula", "unit", "first", "second", "y", "x"], role)) return text;
  if (unit) noteUnit(column, text, unit);
  if (role === "value" && (unit === "packed" || quadrantOf(text))) return readAngle(text, unit ?? "°").complete;
  // A cell that is no value, such as a date, is refused here, where its line is still known.
  if (role === "value" && splitMeasured(text).sigma === undefined) {
    const field = unit ?? (/^\d+ \d\d?$/.test(text) ? "°" : "");
    const { complete } = readValue(text, unitNamed(field));
    return unit ? complete : text;
  }
  // An approximate value may be a formula, and a precision a multiple of σ.
  if (role !== "approx" && !/\d|σ|sigma/i.test(text)) refuse("notANumber", { text });
  return unit && unit !== "packed" && (isBare(text) || /±\s*[\d.,]+$/.test(text))
    ? joinUnit(text, unitNamed(unit))
    : text;
}

/** The third stage, for a table that is no part of a field book: its rows, by the fields of the form. */
export function readPlain(table: Table): PlainRow[] {
  // An observation or a constant has its unit in its value.
  const hasUnitField = table.subject !== "observations" && table.subject !== "constants";
  const columns = table.columns.filter(
    ({ role }) => !isAmong([...UNREAD, "minutes", "seconds"], role) && (role !== "unit" || hasUnitField),
  );
  // The first field, a name or a formula, must be filled.
  const [key] = ROLES[table.subject];
  return readRows(table, (row) => {
    const cells = columns.map((column) => [
      column.role,
      within({ field: column.role }, () => cellAsTyped(table, row, column)),
    ]);
    const read = Object.fromEntries(cells.filter(([, text]) => text)) as PlainRow;
    return read[key] ? [read] : refuse("empty", {}, { field: key });
  });
}
