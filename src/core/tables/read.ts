import { attempt, type Fault, fault, listed, type Outcome } from "../fault";
import { unique } from "../lists";
import { isAngular } from "../network/kinds";
import type { Network } from "../problem/network";
import { isGiven } from "../problem/problem";
import { type Destination, type Pass, readOnce } from "./book/pass";
import { cellsOf, type Skipped, type TableCells } from "./cells/cells";
import type { Source } from "./cells/source";
import { cellsOfBestSubject } from "./cells/subject";
import type { PlainRow } from "./rows/plain";
import { nameQuestions } from "./trials/names";
import { type Decision, settle } from "./trials/settle";
import { ASSUMED, lackingPrecision, type PrecisionKind, type Trial } from "./trials/trial";
import { keyOf, type TableAnswers } from "./vocabulary/question";
import { type ColumnRole, isAmong, type Subject, SUBJECTS } from "./vocabulary/roles";

export interface TableReading {
  name: string;
  /** None if it is left out. */
  subject?: Subject;
  hasHeader: boolean;
  columns: { index: number; text: string; role: ColumnRole; units: string[] }[];
  lines: { number: number; cells: string[] }[];
  /** How many points, observations or rows it gave. */
  count: number;
  /** Where it is no part of a field book. */
  rows?: PlainRow[];
  skipped: Skipped[];
  faults: Fault[];
  remarks: Fault[];
}

export interface BookReading {
  tables: TableReading[];
  decisions: Decision[];
  remarks: Fault[];
  /** The destination's field book, with the tables in it. */
  network?: Network;
  /** The kinds that cannot be weighted against each other until their precisions are given. */
  lacking: PrecisionKind[];
  places?: Trial["points"];
}

const MOST_FAULTS = 20;

function layoutOf(source: Source, chosen: string | undefined): Outcome<TableCells> | undefined {
  if (chosen === "none") return undefined;
  return isAmong(SUBJECTS, chosen) ? attempt(() => cellsOf(source, chosen)) : cellsOfBestSubject(source);
}

/** Observations of one kind need no σ, and neither do lines with lengths or weights. */
function lackingKinds(network: Network): PrecisionKind[] {
  const { observations, vectors = [] } = network;
  const kinds = observations.map((row) => lackingPrecision(network, row));
  const isOneKind = vectors.length === 0 && observations.every(({ kind }) => kind === observations[0].kind);
  return isOneKind && kinds.every(Boolean)
    ? []
    : unique(kinds.filter((kind) => kind !== undefined && kind !== "other"));
}

function tableReading(
  { name, sheet }: Source,
  layout: Outcome<TableCells> | undefined,
  table: Pass["tables"][number] | undefined,
): TableReading {
  const blank = { name, hasHeader: false, columns: [], lines: [], count: 0, skipped: [] };
  if (!table)
    return {
      ...blank,
      faults: layout && !layout.ok ? layout.faults : [],
      remarks: !layout && sheet ? [fault(sheet.isHidden ? "hiddenSheet" : "sheetLeftOut")] : [],
    };
  const byLine = (a: Fault, b: Fault): number => (a.place.line ?? 0) - (b.place.line ?? 0);
  const faults = [
    ...new Map(
      table.faults
        .toReversed()
        .map((found) => [
          JSON.stringify([found.code, found.code === "noColumn" ? found.place.field : found.place]),
          found,
        ]),
    ).values(),
  ];
  return {
    name,
    subject: table.subject,
    hasHeader: table.hasHeader,
    columns: table.columns
      .filter(({ text, cells }) => text || cells.length > 0)
      .map(({ index, text, role, readIn, unit }) => ({
        index,
        text,
        role,
        units: readIn.length > 0 || !unit || role === "minutes" || role === "seconds" ? readIn.filter(Boolean) : [unit],
      })),
    lines: table.rows,
    count: table.count,
    rows: table.read,
    skipped: table.skipped.toSorted((a, b) => a.line - b.line),
    faults: (faults.length + table.count === 0 ? [fault("noRows")] : faults).sort(byLine).slice(0, MOST_FAULTS),
    remarks: table.remarks,
  };
}

/** Reads tables as far as they, the answers and the redundancy settle them. What is left is among the decisions, as open. */
export function readTables(sources: Source[], destination: Destination = {}, answers: TableAnswers = {}): BookReading {
  const layouts = sources.map((source, index) => layoutOf(source, answers[keyOf("table", index)]));
  const sound = layouts.map((layout) => (layout?.ok ? layout.value : undefined));
  const { pass, trial, decisions, isMisfit } = settle((all) => readOnce(sound, destination, all), answers);
  const tables = sources.map((source, i) =>
    tableReading(
      source,
      layouts[i],
      pass.tables.find(({ index }) => index === i),
    ),
  );
  let { network } = pass;
  if (!network) return { tables, decisions, remarks: [], lacking: [] };

  const queried = nameQuestions(network, pass.added, trial).filter(({ key }) => !(key in answers));
  const named = Object.entries(answers).flatMap(([key, answer]): Decision[] => {
    const example = key.slice("name:".length);
    return key.startsWith("name:")
      ? [
          {
            key,
            topic: "name",
            options: unique([answer, example]),
            certainty: "open",
            example,
            answer,
            status: "answered",
          },
        ]
      : [];
  });
  const added = pass.added.filter((name) => !queried.some(({ example }) => example === name));
  const remarks = [
    ...(added.length > 0 ? [fault("newPoints", { names: listed(added), count: added.length })] : []),
    ...(isMisfit ? [fault("grossMisfit")] : []),
  ];
  let lacking = lackingKinds(network);
  if (lacking.length > 0 && trial && trial.ratio === undefined && !destination.isInForm) {
    // Without redundancy the coordinates do not depend on the weights.
    const assumed = lacking.map((kind) => [
      kind,
      kind !== "levelling" && isAngular(kind as "angle") ? ASSUMED.angle : ASSUMED.length,
    ]);
    network = {
      ...network,
      precisions: {
        ...Object.fromEntries(assumed),
        ...Object.fromEntries(Object.entries(network.precisions ?? {}).filter(([, value]) => isGiven(value))),
      },
    };
    remarks.push(fault("assumedPrecisions", ASSUMED));
    lacking = [];
  }
  return {
    tables,
    decisions: [
      ...decisions,
      ...named,
      ...queried.map((question): Decision => ({ ...question, answer: question.example as string, status: "open" })),
    ],
    remarks,
    network,
    lacking,
    places: trial?.points,
  };
}

/** Whether nothing stands in the way of taking the tables. */
export function isComplete({ tables, decisions }: BookReading): boolean {
  return (
    tables.some(({ count }) => count > 0) &&
    tables.every(({ faults }) => faults.length === 0) &&
    decisions.every(({ status }) => status !== "open")
  );
}

/** How many of a table's lines were read; a title among the rows is not one. */
export function rowsRead({ lines, skipped }: TableReading): number {
  return lines.filter(({ number }) => !skipped.some(({ line }) => line === number)).length;
}
