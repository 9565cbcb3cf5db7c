import { useMemo, useState } from "react";
import { awaitsSecondList } from "../../../core/fits/take-in";
import type { DataTable, Problem } from "../../../core/problem/problem";
import { emptyHeaders, nameBothAxes } from "../../../core/tables/empty-columns";
import { type ColumnMatch, guessMatch, matchedTable } from "../../../core/tables/match-columns";
import type { BookReading, TableReading } from "../../../core/tables/read";
import { isAmong } from "../../../core/tables/vocabulary/roles";
import { modelsFitting, type ReadyModel, valueCount } from "../../../examples/ready-models";
import { TABLE_MODELS } from "../../../text/table-models";

/** The model that a table of data is taken into, and which of its columns goes where. */
export interface TableModel {
  data: DataTable;
  /** The header of each column of `data`, which is empty if it has none, and its number in the file. */
  headers: { text: string; number: number }[];
  offered: ReadyModel[];
  /** There is none if the reader will write the equations. */
  chosen?: ReadyModel;
  match?: ColumnMatch;
  /** The columns that the guess has exchanged, while the reader has not changed it. */
  exchanged?: [number, number];
  /** The open problem's table, if its equations need more columns than `data` has. */
  unfilled?: DataTable;
  /** The headers of the columns that have no values. */
  empty: string[];
  /** The empty columns are a transformation's target system, so no model can be computed. */
  lacksTarget: boolean;
  choose(index: number): void;
  setMatch(match: ColumnMatch): void;
}

/** The fewest columns of values that a transformation needs. */
const TWO_SYSTEMS = 4;

function dataTables(reading: BookReading): TableReading[] {
  return reading.tables.filter(({ subject }) => subject === "table");
}

/** Those of a table's columns that became columns of the data, in their order. */
function readColumns({ columns }: TableReading): TableReading["columns"] {
  return columns.filter(({ role }) => isAmong(["name", "exact", "observed", "sigma"], role));
}

function headersOf(reading: BookReading, data: DataTable): TableModel["headers"] {
  const [first, second] = dataTables(reading);
  return second
    ? data.columns.map(({ name }, k) => ({ text: name, number: k + 1 }))
    : readColumns(first).map(({ text, index }) => ({ text, number: index + 1 }));
}

/** A problem with equations offers only those. One without offers the ready models that fit the table's shape. */
function offerFor(data: DataTable, problem: Problem | undefined): Pick<TableModel, "offered" | "unfilled"> {
  const table = problem?.table;
  if (!problem?.equations?.some((text) => text.trim()))
    return { offered: awaitsSecondList(table) ? [] : modelsFitting(data) };
  if (!table || awaitsSecondList(table)) return { offered: [] };
  if (valueCount(data) < valueCount(table)) return { offered: [], unfilled: table };
  return { offered: [{ title: TABLE_MODELS.current, parts: { table } }] };
}

/** `problem` is the one that the table goes into. The reader's choices last until the table's columns are read otherwise. */
export function useTableModel(
  reading: BookReading | undefined,
  problem: Problem | undefined,
  hasChosenRoles: boolean,
): TableModel | undefined {
  const [picked, setPicked] = useState<{ shape: string; index: number; match?: ColumnMatch }>();
  const data = reading?.data;
  const offer = useMemo(() => data && offerFor(data, problem), [data, problem]);
  if (!reading || !data || !offer) return undefined;
  const tables = dataTables(reading);
  const empty = tables.length === 1 ? emptyHeaders(tables[0]) : [];
  const lacksTarget = nameBothAxes(empty) && valueCount(data) < TWO_SYSTEMS && !awaitsSecondList(problem?.table);
  const offered = lacksTarget ? [] : offer.offered;
  const shape = JSON.stringify([data.columns.map(({ name, role }) => [name, role]), offered.map(({ title }) => title)]);
  const kept = picked?.shape === shape ? picked : undefined;
  const isLikely = ({ title, parts }: ReadyModel): boolean =>
    title === TABLE_MODELS.current || valueCount(parts.table) === valueCount(data);
  const index = kept?.index ?? offered.findIndex(isLikely);
  const chosen = index < 0 ? undefined : offered[index];
  const guess =
    chosen &&
    guessMatch(chosen.parts.table.columns, data, {
      hasHeader: tables.every(({ hasHeader }) => hasHeader),
      hasChosenRoles: hasChosenRoles || tables.length > 1,
    });
  return {
    ...offer,
    offered,
    empty,
    lacksTarget,
    ...(kept?.match ? { match: kept.match } : guess),
    data,
    headers: headersOf(reading, data),
    chosen,
    choose: (other) => setPicked({ shape, index: other }),
    setMatch: (match) => setPicked({ shape, index, match }),
  };
}

/** What the chosen model puts into the problem, with the reader's data in its table. */
export function modelParts({ chosen, data, match, headers }: TableModel): Partial<Problem> | undefined {
  const texts = headers.map(({ text }) => text);
  return chosen && match && { ...chosen.parts, table: matchedTable(chosen.parts.table, data, match, texts) };
}

/** The reading as the preview shows it: a matched column has the role that the model gives it. */
export function withMatchedRoles(reading: BookReading, { chosen, match }: TableModel): BookReading {
  const [table, second] = dataTables(reading);
  if (!chosen || !match || second) return reading;
  const roles = chosen.parts.table.columns.flatMap(({ role }) => (role === "exact" || role === "observed" ? role : []));
  const read = readColumns(table);
  const columns = table.columns.map((column) => ({
    ...column,
    role: roles[match.indexOf(read.indexOf(column))] ?? column.role,
  }));
  return { ...reading, tables: reading.tables.map((one) => (one === table ? { ...table, columns } : one)) };
}
