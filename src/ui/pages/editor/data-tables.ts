// A table of data as two tables of the form: one row for each of its columns, and then its ofRole rows.
import { attempt } from "../../../core/fault";
import { NO_UNIT, type Unit, unitNamed } from "../../../core/measure/units";
import type { DataColumn } from "../../../core/problem/data-table";
import type { DataTable, Problem } from "../../../core/problem/problem";
import { DATA_EDITOR, DATA_ROLE_NAMES } from "../../../text/data-editor";
import { type Cells, column, type EditorTable } from "./table";

export const EMPTY_TABLE: DataTable = {
  columns: [
    { name: "x", role: "exact" },
    { name: "y", role: "observed" },
  ],
  rows: [],
};

/** Few enough that the equations under a long table stay near. */
const DATA_ROWS_SHOWN = 12;

/** Room for “opazovano” and the menu's arrow. */
const ROLE_WIDTH = 12.5;

function unitOf({ unit }: { unit?: Cells[string] }): Unit {
  const read = attempt(() => unitNamed(String(unit ?? "")));
  return read.ok ? read.value : NO_UNIT;
}

function withTable(problem: Problem, change: (table: DataTable) => Partial<DataTable>): Problem {
  const { table = EMPTY_TABLE } = problem;
  const { leftOut, ...changed } = { ...table, ...change(table) };
  return { ...problem, table: { ...changed, ...(leftOut?.length && { leftOut }) } };
}

/** A σ and the column that a σ belongs to each go with one role, and are dropped when that changes. */
function asColumn({ sigma, of, ...rest }: Cells): DataColumn {
  const ofRole = rest.role === "observed" ? { sigma } : rest.role === "sigma" ? { of } : {};
  return { ...rest, ...ofRole } as DataColumn;
}

export const COLUMNS_TABLE: EditorTable = {
  section: "tableColumns",
  addLabel: DATA_EDITOR.addColumn,
  blank: { name: "", role: "exact" },
  columns: [
    column("name", "name"),
    column("role", "choice", { choices: DATA_ROLE_NAMES, leastWidth: ROLE_WIDTH }),
    column("unit", "name", { applies: ({ role }) => role !== "label" }),
    column("sigma", "value", {
      label: ["σ", "σ"],
      isShared: true,
      applies: ({ role }) => role === "observed",
      unit: unitOf,
    }),
    column("of", "name", { label: DATA_EDITOR.sigmaOf, isShared: true, applies: ({ role }) => role === "sigma" }),
  ],
  rows: ({ table }) => table?.columns.map((one) => ({ ...one })) ?? [],
  write: (problem, cells, kept) => {
    if (cells.length === 0) return { ...problem, table: undefined };
    return withTable(problem, ({ columns: before, rows, leftOut = [] }) => {
      const columns = cells.map(asColumn);
      // What names a column follows it when it is renamed.
      const renamed = (name: string): string | undefined => {
        const old = before.findIndex((one) => one.name.trim() === name.trim() && one.role === "observed");
        return columns[kept ? kept.indexOf(old) : old]?.name;
      };
      return {
        columns: columns.map((one) => (one.of ? { ...one, of: renamed(one.of) ?? one.of } : one)),
        rows: kept ? rows.map((row) => kept.map((k) => row[k] ?? "")) : rows,
        leftOut: leftOut.flatMap(({ row, column: name }) => {
          const now = renamed(name);
          return now === undefined ? [] : [{ row, column: now }];
        }),
      };
    });
  },
};

export function cellField(index: number): string {
  return `cell${index}`;
}

export function rowsTable(columns: DataColumn[]): EditorTable {
  const fields = columns.map((_, k) => cellField(k));
  return {
    section: "table",
    pageSize: DATA_ROWS_SHOWN,
    blank: Object.fromEntries(fields.map((field) => [field, ""])),
    columns: columns.map((one, k) => {
      // A label is a Message, in which these signs would be read as TeX, a parameter or emphasis.
      const name = one.name.replace(/[${}*]/g, "").trim() || String(k + 1);
      const unit = unitOf(one);
      // The reader's heading may have wide letters, and must not run into the next one.
      const leastWidth = 1.2 * name.length - 1.5;
      return column(fields[k], one.role === "label" ? "name" : "value", {
        label: [name, name],
        unit: () => unit,
        leastWidth,
      });
    }),
    rows: ({ table }) =>
      table?.rows.map((row, i) => {
        const marks = table.leftOut?.filter((mark) => mark.row === i + 1).map((mark) => mark.column) ?? [];
        return {
          ...Object.fromEntries(fields.map((field, k) => [field, row[k] ?? ""])),
          ...(marks.length > 0 && { leftOut: true, leftOutColumns: marks.join("\n") }),
        };
      }) ?? [],
    write: (problem, cells) =>
      withTable(problem, () => ({
        rows: cells.map((row) => fields.map((field) => (row[field] ?? "") as string | number)),
        leftOut: cells.flatMap(({ leftOut, leftOutColumns }, i) =>
          leftOut
            ? String(leftOutColumns)
                .split("\n")
                .map((name) => ({ row: i + 1, column: name }))
            : [],
        ),
      })),
  };
}
