import { attempt, type Fault, fault, listed, type Outcome } from "../fault";
import { asOneTable } from "../fits/take-in";
import { groupBy } from "../lists";
import type { Network } from "../problem/network";
import type { DataTable } from "../problem/problem";
import { type Destination, readOnce, type ReadTable } from "./book/pass";
import { cellsOf, type Skipped, type TableCells } from "./cells/cells";
import type { Source } from "./cells/source";
import { cellsOfBestSubject } from "./cells/subject";
import { isCellFault } from "./columns/cell-notes";
import type { Column } from "./columns/table";
import type { PlainRow } from "./rows/plain";
import { nameDecisions } from "./trials/names";
import { ASSUMED, lackingKinds, type PrecisionKind, withAssumedPrecisions } from "./trials/precisions";
import { type Decision, settle } from "./trials/settle";
import type { Trial } from "./trials/trial";
import { keyOf, type TableAnswers } from "./vocabulary/question";
import { type ColumnRole, isAmong, type Subject, SUBJECTS } from "./vocabulary/roles";

/** How one source was read, as the preview and the command show it. */
export interface TableReading {
  name: string;
  /** There is none if it is left out or refused. */
  subject?: Subject;
  hasHeader: boolean;
  columns: { index: number; text: string; role: ColumnRole; units: string[] }[];
  lines: { number: number; cells: string[] }[];
  /** How many points, observations or rows it gave. */
  count: number;
  /** Only for a table that is no part of a field book. */
  rows?: PlainRow[];
  skipped: Skipped[];
  faults: Fault[];
  remarks: Fault[];
}

/** The reader's result. It is plain data, so that a worker can send it. */
export interface BookReading {
  /** One for each source. */
  tables: TableReading[];
  decisions: Decision[];
  /** Those that are about no single table. */
  remarks: Fault[];
  /** The destination's field book, with the tables in it. */
  network?: Network;
  /** The tables of data, as one. */
  data?: DataTable;
  /** The kinds that cannot be weighted against each other until their precisions are given. */
  lacking: PrecisionKind[];
  /** Where the trial adjustment puts the points, for the sketch. */
  places?: Trial["points"];
}

const MOST_FAULTS = 20;

/** A source's cells under the subject that the user has chosen, or else under the one that fits best. */
function cellsOfSource(source: Source, chosen: string | undefined): Outcome<TableCells> | undefined {
  if (chosen === "none") return undefined;
  return isAmong(SUBJECTS, chosen) ? attempt(() => cellsOf(source, chosen)) : cellsOfBestSubject(source);
}

/** The first faults by line, each once. A missing column is one fault, and a cell without a value stands for its whole row. */
function faultsToShow(faults: Fault[]): Fault[] {
  const linesWithBadCell = new Set(faults.filter(({ code }) => isCellFault(code)).map(({ place }) => place.line));
  const causes = faults.filter(({ code, place }) => isCellFault(code) || !linesWithBadCell.has(place.line));
  const alike = groupBy(causes, ({ code, place }) => JSON.stringify([code, code === "noColumn" ? place.field : place]));
  return [...alike.values()]
    .map(([first]) => first)
    .sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0))
    .slice(0, MOST_FAULTS);
}

/** The units in which a column's bare numbers were read, or else the one in its header. */
function unitsOf({ role, readIn, unit }: Column): string[] {
  const isAnglePart = role === "minutes" || role === "seconds";
  return readIn.length === 0 && unit && !isAnglePart ? [unit] : readIn.filter(Boolean);
}

function readingOfTable({ name }: Source, { table, count, rows }: ReadTable, decisions: Decision[]): TableReading {
  const isAllRepeated = decisions.some(({ key }) => key === keyOf("repeated", table.index));
  const isEmpty = count === 0 && table.faults.length === 0 && !isAllRepeated;
  return {
    name,
    subject: table.subject,
    hasHeader: table.hasHeader,
    columns: table.columns
      .filter(({ text, cells }) => text || cells.length > 0)
      .map((column) => ({ index: column.index, text: column.text, role: column.role, units: unitsOf(column) })),
    lines: table.rows,
    count,
    rows,
    skipped: table.skipped.toSorted((a, b) => a.line - b.line),
    faults: isEmpty ? [fault("noRows")] : faultsToShow(table.faults),
    remarks: table.remarks,
  };
}

/** The reading of a source that was refused, or left out by the user or by the reader. */
function readingOfUnread(
  { name, sheet }: Source,
  cells: Outcome<TableCells> | undefined,
  isChosen: boolean,
): TableReading {
  return {
    name,
    hasHeader: false,
    columns: [],
    lines: [],
    count: 0,
    skipped: [],
    faults: cells && !cells.ok ? cells.faults : [],
    remarks: cells || isChosen ? [] : [fault(sheet?.isHidden ? "hiddenSheet" : "sheetLeftOut")],
  };
}

/**
 * Reads tables as far as they themselves, the user's answers and the redundant observations settle them. What is left is
 * among the decisions, as open.
 *
 * 1. Split each source into cells (`cells/`).
 * 2. Give the columns their roles, read the rows and assemble the field book (`columns/`, `rows/`, `book/`). This is
 *    repeated with other answers, to find those that fit (`trials/`).
 * 3. Ask about names that may be mistyped, and find the precisions that are still lacking.
 */
export function readTables(sources: Source[], destination: Destination = {}, answers: TableAnswers = {}): BookReading {
  const outcomes = sources.map((source, index) => cellsOfSource(source, answers[keyOf("table", index)]));
  const cells = outcomes.map((outcome) => (outcome?.ok ? outcome.value : undefined));
  const { pass, trial, decisions, isMisfit } = settle((tried) => readOnce(cells, destination, tried), answers);
  const tables = sources.map((source, index) => {
    const read = pass.tables.find(({ table }) => table.index === index);
    return read
      ? readingOfTable(source, read, decisions)
      : readingOfUnread(source, outcomes[index], keyOf("table", index) in answers);
  });
  const { network } = pass;
  const ofData = pass.tables.flatMap((read) => read.data ?? []);
  const data = asOneTable(ofData);
  if (!data) tables.findLast(({ subject }) => subject === "table")?.faults.push(fault("tablesDoNotCombine"));
  if (!network) return { tables, data, decisions, remarks: [], lacking: [] };

  const names = nameDecisions(network, pass.added, trial, answers);
  const added = pass.added.filter(
    (name) => !names.some(({ example, status }) => example === name && status === "open"),
  );
  const lacking = lackingKinds(network);
  // Without redundancy the coordinates do not depend on the weights, so precisions can be assumed.
  const isAssumed =
    lacking.length > 0 && trial !== undefined && trial.ratio === undefined && !destination.isPastedIntoRow;
  return {
    tables,
    data,
    decisions: [...decisions, ...names],
    remarks: [
      ...(added.length > 0 ? [fault("newPoints", { names: listed(added), count: added.length })] : []),
      ...(isMisfit ? [fault("grossMisfit")] : []),
      ...(isAssumed ? [fault("assumedPrecisions", ASSUMED)] : []),
    ],
    network: isAssumed ? withAssumedPrecisions(network, lacking) : network,
    lacking: isAssumed ? [] : lacking,
    places: trial?.points,
  };
}

/** Whether the tables can be taken in: they give something, have no fault, and leave no question open. */
export function isComplete({ tables, decisions }: BookReading): boolean {
  return (
    tables.some(({ count }) => count > 0) &&
    tables.every(({ faults }) => faults.length === 0) &&
    decisions.every(({ status }) => status !== "open")
  );
}

/** How many of a table's rows were read. A row that turned out to be a title is not counted. */
export function rowsRead({ lines, skipped }: TableReading): number {
  return lines.filter(({ number }) => !skipped.some(({ line }) => line === number)).length;
}
