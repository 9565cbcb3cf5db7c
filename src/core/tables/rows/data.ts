import { fault, within } from "../../fault";
import { NAME } from "../../formula/tokens";
import { LIMITS } from "../../limits";
import { unitNamed } from "../../measure/units";
import type { DataColumn, DataRole } from "../../problem/data-table";
import type { DataTable } from "../../problem/problem";
import { splitMeasured } from "../../reading/measured";
import { readValue } from "../../reading/read";
import type { Line } from "../cells/lines";
import { dataHeading, sigmaOwnerIn } from "../columns/data-rules";
import { type Column, columnsOf, labelOf, readRows, type Table } from "../columns/table";
import { readAngle } from "./angles";

const DATA_ROLES: Record<string, DataRole> = { name: "label", exact: "exact", observed: "observed", sigma: "sigma" };
/** The names of columns that have no header: x and y for a curve, and the course's y, x, Y, X for two systems. */
const USUAL_NAMES: Record<number, string> = { 2: "xy", 3: "xyz", 4: "yxYX", 6: "xyzXYZ" };

/** A header as a name that a formula can use: `water level` becomes `water_level`. */
function nameFrom(column: Column): string | undefined {
  const name = dataHeading(column)
    .symbol.replace(/[^\p{L}\p{M}\d_₀-₉'′]+/gu, "_")
    .replace(/^_|_$/g, "");
  return NAME.test(name) && name.length <= LIMITS.nameLength ? name : undefined;
}

function dataColumns(table: Table, columns: Column[]): DataColumn[] {
  const values = columnsOf(table, "exact", "observed");
  const nameOf = (column: Column): string => {
    const k = values.indexOf(column);
    if (k < 0) return dataHeading(column).symbol || (column.role === "sigma" ? "σ" : "i");
    return nameFrom(column) ?? USUAL_NAMES[values.length]?.[k] ?? `c${k + 1}`;
  };
  const observed = columnsOf(table, "observed");
  const sigmas = columnsOf(table, "sigma");
  // A σ belongs to the column that its header names. Otherwise they pair up in order, or it follows its column.
  const ownerOf = (sigma: Column): Column | undefined =>
    observed.find((column) => nameOf(column) === sigmaOwnerIn(sigma)) ??
    (sigmas.length === observed.length
      ? observed[sigmas.indexOf(sigma)]
      : observed.findLast(({ index }) => index < sigma.index));
  return columns.map((column) => {
    const owner = column.role === "sigma" ? ownerOf(column) : undefined;
    const unit = column.unit === "packed" ? "°" : column.unit;
    return {
      name: nameOf(column),
      role: DATA_ROLES[column.role],
      ...(unit && column.role !== "name" && { unit }),
      ...(owner && { of: nameOf(owner) }),
    };
  });
}

/** A cell that is no value is refused here, where its line is still known. */
function cellAsTyped({ cells }: Line, column: Column): string {
  const text = cells[column.index] ?? "";
  if (!text || column.role === "name") return text;
  return within({ name: labelOf(column) }, () => {
    if (column.unit === "packed") return readAngle(text, "packed").complete;
    const unit = unitNamed(column.unit ?? "");
    if (column.role !== "sigma") readValue(splitMeasured(text, unit).value, unit);
    return text;
  });
}

/** The third stage, for a table of data: its columns and rows as a problem holds them. */
export function readData(table: Table): DataTable {
  const columns = columnsOf(table, "name", "exact", "observed", "sigma");
  if (table.rows.length > LIMITS.rows) table.faults.push(fault("limitDataRows", { limit: LIMITS.rows }));
  if (columns.length > LIMITS.columns) table.faults.push(fault("limitColumns", { limit: LIMITS.columns }));
  return {
    columns: dataColumns(table, columns),
    rows: readRows(table, (row) => [columns.map((column) => cellAsTyped(row, column))]),
  };
}
