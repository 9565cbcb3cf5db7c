import { fault } from "../../fault";
import { LIMITS } from "../../limits";
import type { Network } from "../../problem/network";
import type { DataTable } from "../../problem/problem";
import { skip, type TableCells } from "../cells/cells";
import { columnsOfCells } from "../columns/columns";
import type { Table } from "../columns/table";
import { readData } from "../rows/data";
import { type PlainRow, readPlain } from "../rows/plain";
import { type Inquiry, inquiryWith, keyOf, type TableAnswers } from "../vocabulary/question";
import { type ColumnRole, isBookSubject, type Subject } from "../vocabulary/roles";
import { assembleBook } from "./book";

/** Where the tables go. */
export interface Destination {
  /** The field book that they are added to. */
  network?: Network;
  /** The roles of the columns of a table with no header, where the form's order is meant. */
  orders?: Partial<Record<Subject, readonly ColumnRole[]>>;
  /** The cells were pasted into a row of the form, so they follow its conventions. */
  isPastedIntoRow?: boolean;
}

export interface ReadTable {
  table: Table;
  /** How many points, observations or rows it gave. */
  count: number;
  /** Only for a table that is no part of a field book. */
  rows?: PlainRow[];
  /** In place of `rows`, for a table of data. */
  data?: DataTable;
}

/** The tables as they are read with one set of answers, and the questions that came up on the way. */
export interface Pass {
  inquiry: Inquiry;
  tables: ReadTable[];
  /** Only if a table is part of a field book. */
  network?: Network;
  /** The points that only the observations name. */
  added: string[];
}

const EMPTY_BOOK: Network = { points: [], observations: [] };

/** Moves the lines that the user has left out, such as "7,9", from the rows and faults to the skipped lines. */
function withoutLines(cells: TableCells, answer: string | undefined): TableCells {
  const lines = answer?.split(",").map(Number) ?? [];
  const leftOut = lines.map((number) => cells.rows.find((row) => row.number === number) ?? { number, cells: [] });
  return {
    ...cells,
    rows: cells.rows.filter(({ number }) => !lines.includes(number)),
    faults: cells.faults.filter(({ place }) => !lines.includes(place.line ?? NaN)),
    skipped: [...cells.skipped, ...leftOut.map((line) => skip(line, "faulty"))],
  };
}

/**
 * Two tables of data whose first columns share names are the same points in two systems. The longer list is taken for the
 * one to transform, which is exact, since it also has the new points.
 */
function rolesOfPointList(cells: TableCells, sources: (TableCells | undefined)[]): ColumnRole[] | undefined {
  const lists = sources.filter((one): one is TableCells => one?.subject === "table" && one.headings.length > 2);
  if (lists.length !== 2 || !lists.includes(cells)) return undefined;
  const [source, target] = lists.toSorted((a, b) => b.rows.length - a.rows.length);
  const names = new Set(source.rows.map((row) => row.cells[0]));
  if (!target.rows.some((row) => names.has(row.cells[0]))) return undefined;
  return cells.headings.map((_, k) => (k === 0 ? "name" : cells === source ? "exact" : "observed"));
}

function readFormTable(table: Table): ReadTable {
  if (table.subject === "table") {
    const data = readData(table);
    return { table, data, count: data.rows.length };
  }
  const rows = readPlain(table);
  if (rows.length > LIMITS.rows) table.faults.push(fault("limitObservations", { limit: LIMITS.observations }));
  return { table, rows, count: rows.length };
}

/** Runs the stages of columns, rows and book once. `sources` has each source's cells, or nothing if it is left out. */
export function readOnce(sources: (TableCells | undefined)[], destination: Destination, answers: TableAnswers): Pass {
  const { network: base = EMPTY_BOOK, orders, isPastedIntoRow = false } = destination;
  const inquiry = inquiryWith(answers);
  const tables = sources.flatMap((cells, index) =>
    cells
      ? columnsOfCells(
          withoutLines(cells, answers[keyOf("skip", index)]),
          index,
          inquiry,
          rolesOfPointList(cells, sources) ?? orders?.[cells.subject],
        )
      : [],
  );
  const ofBook = tables.filter(({ subject }) => isBookSubject(subject));
  const book = ofBook.length > 0 ? assembleBook(ofBook, base, isPastedIntoRow, inquiry) : undefined;
  return {
    inquiry,
    tables: tables.map((table) =>
      ofBook.includes(table) ? { table, count: book?.counts.get(table) ?? 0 } : readFormTable(table),
    ),
    network: book?.network,
    added: book?.added ?? [],
  };
}
