import { attempt } from "../../../core/fault";
import { findUnit, NO_UNIT, type Unit, unitNamed } from "../../../core/measure/units";
import { endFields, isAngular, isInclined } from "../../../core/network/kinds";
import { COMPONENTS } from "../../../core/network/vectors";
import { FIRST_NAME } from "../../../core/problem/draft";
import { type Network, type ObservationKind, VECTOR_COVARIANCES } from "../../../core/problem/network";
import { isAdjustment, type PrecisionField, type Problem, SECTIONS } from "../../../core/problem/problem";
import { readMeasured } from "../../../core/reading/measured";
import { followingObservations } from "../../../core/restate/covariance-grid";
import { DATUM_WORDS, EDITOR, FIXED_IN_SPACE, FIXED_WORDS, NETWORK_WORDS } from "../../../text/editor";
import { FIELD_NAMES } from "../../../text/faults/places";
import type { Message } from "../../../text/message";

export type Cells = Record<string, string | number | boolean | undefined>;

export interface Column {
  field: string;
  label: Message;
  kind: "name" | "value" | "formula" | "choice" | "tick";
  example?: string;
  /** In place of an example, where the column may stay empty. */
  placeholder?: Message;
  choices?: Record<string, Message>;
  unit?(row: Cells): Unit;
  applies?(row: Cells): boolean;
  /** One of the last columns, of which at most one applies to a row, so that they share their place. */
  isShared?: boolean;
  /** On a second line of the rows that it applies to, as one line has no room for it. */
  isBelow?: boolean;
}

/** How one of a problem's lists is shown as a table, and put back. */
export interface Table {
  section: string;
  columns: Column[];
  /** The fields that a row has even when empty. */
  blank: Cells;
  rows(problem: Problem): Cells[];
  /** `kept` gives each new row's old index, where rows were removed. */
  write(problem: Problem, rows: Cells[], kept?: number[]): Problem;
}

function column(field: string, kind: Column["kind"], more: Partial<Column> = {}): Column {
  return { field, kind, label: FIELD_NAMES[field] ?? [field, field], ...more };
}

function plain(
  section: "constants" | "observations" | "unknowns" | "definitions" | "results" | "points",
  blank: Cells,
  columns: Column[],
): Table {
  return {
    section,
    blank,
    columns,
    rows: (problem) => (problem[section] ?? []).map((row) => ({ ...row })),
    write: (problem, rows) => ({ ...problem, [section]: rows.length > 0 ? rows : undefined }),
  };
}

function unitOfValue({ value }: Cells): Unit {
  const reading = attempt(() => readMeasured(String(value ?? "")).value);
  return reading.ok ? reading.value.unit : NO_UNIT;
}

const PRECISION_EXAMPLES = {
  sigma: "5 cm",
  variance: "4 cm²",
  ratio: "2",
  weight: "1",
  lineLength: "250 m",
  error: "-2 cm",
};

export function observationTable(fields: (PrecisionField | "error")[]): Table {
  const precisions = fields.map((field) =>
    column(field, "value", {
      example: PRECISION_EXAMPLES[field],
      unit: (row) =>
        field === "sigma" || field === "error" ? unitOfValue(row) : unitNamed(field === "lineLength" ? "m" : ""),
    }),
  );
  const table = plain("observations", { name: "" }, [
    column("name", "name", { example: FIRST_NAME }),
    column("value", "value", { example: "8.00 m" }),
    ...precisions,
  ]);
  return {
    ...table,
    write: (problem, rows, kept) => ({
      ...table.write(problem, rows),
      ...(problem.covariances && {
        covariances: followingObservations(
          problem,
          rows.map(({ name }) => String(name).trim()),
          kept,
        ),
      }),
    }),
  };
}

function equationTable(section: "equations" | "constraints", example?: string): Table {
  return {
    section,
    blank: { formula: "" },
    columns: [column("formula", "formula", { label: EDITOR.equation, example })],
    rows: (problem) => (problem[section] ?? []).map((formula) => ({ formula })),
    write: (problem, rows) => ({
      ...problem,
      [section]: rows.length > 0 ? rows.map(({ formula }) => String(formula)) : undefined,
    }),
  };
}

const unit = column("unit", "name");

export const TABLES: Table[] = [
  plain("constants", { name: "", value: "" }, [
    column("name", "name", { example: "H_A" }),
    column("value", "value", { example: "300.000 m" }),
  ]),
  plain("unknowns", { name: "" }, [
    column("name", "name", { example: "x" }),
    column("approx", "value", {
      placeholder: EDITOR.optional,
      unit: (row) => findUnit(String(row.unit ?? "")) ?? NO_UNIT,
    }),
    unit,
  ]),
  equationTable("equations"),
  equationTable("constraints", "x y = 1200 m²"),
  plain("results", { name: "", formula: "" }, [
    column("name", "name", { example: "S" }),
    column("formula", "formula", { example: "a b sin alpha" }),
    unit,
  ]),
  plain("definitions", { name: "", formula: "" }, [
    column("name", "name"),
    column("formula", "formula"),
    unit,
    column("bearing", "tick", { label: EDITOR.isBearing }),
  ]),
  {
    section: "correlations",
    blank: { first: "", second: "", rho: "" },
    columns: [
      column("first", "name", { label: EDITOR.first }),
      column("second", "name", { label: EDITOR.second }),
      column("rho", "value", { example: "0.5" }),
    ],
    rows: ({ correlations = [] }) => correlations.map(({ between: [first, second], rho }) => ({ first, second, rho })),
    write: (problem, rows) => ({
      ...problem,
      correlations:
        rows.length > 0
          ? rows.map(({ first, second, rho }) => ({ between: [String(first), String(second)], rho: rho as string }))
          : undefined,
    }),
  },
  plain(
    "points",
    { name: "", y: "", x: "" },
    ["name", "y", "x"].map((field) => column(field, "name")),
  ),
];

/** The tables that a problem cannot do without, besides its observations. */
export function neededSections({ method, mean }: Problem): string[] {
  if (mean !== undefined || method === "weights") return [];
  if (!isAdjustment(method)) return ["results"];
  return method === "condition" ? ["equations"] : ["unknowns", "equations"];
}

export function offeredSections({ method, mean }: Problem): string[] {
  const sections = mean === undefined ? [...TABLES.map(({ section }) => section), "covariances"] : [];
  return sections.filter((section) => SECTIONS[method].includes(section as keyof Problem));
}

/** Where a name that a formula uses can be declared. */
export function declarableSections({ method }: Problem): string[] {
  return [...(SECTIONS[method].includes("unknowns") ? ["unknowns"] : []), "constants", "observations"];
}

function withNetwork(problem: Problem, change: object): Problem {
  return { ...problem, network: { ...(problem.network as Network), ...change } };
}

export const VECTOR_TABLE: Table = {
  section: "networkVectors",
  blank: { from: "", to: "", dx: "", dy: "", dz: "" },
  columns: [
    column("from", "name"),
    column("to", "name"),
    ...COMPONENTS.map((field) => column(field, "value", { unit: () => unitNamed("m") })),
    ...VECTOR_COVARIANCES.map((field) => column(field, "value", { unit: () => unitNamed("mm²"), isBelow: true })),
    column("sigma", "value", { unit: () => unitNamed("mm") }),
  ],
  rows: ({ network }) => (network?.vectors ?? []).map((row) => ({ ...row })),
  write: (problem, rows) => withNetwork(problem, { vectors: rows.length > 0 ? rows : undefined }),
};

/** With `hasInclined`, the observations have columns for the heights of instrument and target. */
export function networkTables(
  { angles, datum }: Pick<Network, "angles" | "datum">,
  hasInclined = false,
  hasVectors = false,
  hasWeights = false,
): Table[] {
  const metres = { unit: (): Unit => unitNamed("m") };
  const kindOf = (row: Cells): ObservationKind => row.kind as ObservationKind;
  const end = (field: "from" | "to" | "back"): Column =>
    column(field, "name", { applies: (row) => endFields(kindOf(row)).includes(field) });
  const either =
    (length: string, degrees: string, gon: string) =>
    (row: Cells): Unit =>
      unitNamed(isAngular(kindOf(row)) ? (angles === "gon" ? gon : degrees) : length);
  return [
    {
      section: "networkPoints",
      blank: { name: "" },
      columns: [
        column("name", "name"),
        column("y", "value", metres),
        column("x", "value", metres),
        column("z", "value", { ...metres, label: hasVectors ? ["z", "z"] : ["H", "H"] }),
        column("fixed", "choice", { choices: hasVectors ? FIXED_IN_SPACE : FIXED_WORDS }),
        ...(datum === "chosen" ? [column("datum", "choice", { choices: DATUM_WORDS })] : []),
      ],
      rows: ({ network }) => (network?.points ?? []).map((row) => ({ ...row })),
      write: (problem, points) => withNetwork(problem, { points }),
    },
    {
      section: "networkObservations",
      blank: { kind: "distance", from: "", value: "" },
      columns: [
        column("kind", "choice", { choices: NETWORK_WORDS }),
        end("from"),
        end("to"),
        column("value", "value", { unit: either("m", "°", "gon") }),
        column("sigma", "value", { unit: either("mm", "″", "cc") }),
        ...(hasWeights ? [column("weight", "value")] : []),
        ...(hasInclined ? ["instrument", "target"] : []).map((field) =>
          column(field, "value", { ...metres, applies: (row) => isInclined(kindOf(row)), isBelow: true }),
        ),
        { ...end("back"), isShared: true },
        column("length", "value", {
          ...metres,
          example: "1.2 km",
          applies: ({ kind }) => kind === "height",
          isShared: true,
        }),
        column("set", "name", { applies: ({ kind }) => kind === "direction", isShared: true }),
      ],
      rows: ({ network }) => (network?.observations ?? []).map((row) => ({ ...row })),
      write: (problem, observations, kept) => {
        // Correlations name observations by row, so they move with the rows.
        const renumbered = problem.network?.correlations?.map(({ between, rho }) => ({
          between: between.map((row) => (kept ? kept.indexOf(row - 1) + 1 : row)),
          rho,
        }));
        return withNetwork(problem, {
          observations,
          correlations: renumbered?.filter(({ between }) => !between.includes(0)),
        });
      },
    },
    VECTOR_TABLE,
  ];
}

export function isBlankRow(row: Cells): boolean {
  return Object.entries(row).every(
    ([field, cell]) => field === "kind" || cell === undefined || cell === false || String(cell).trim() === "",
  );
}

function withoutBlankEnd(rows: Cells[]): Cells[] {
  return rows.slice(0, rows.findLastIndex((row) => !isBlankRow(row)) + 1);
}

/** The problem without the empty rows at the ends of its tables, which are only waiting to be filled. */
export function trimmed(problem: Problem): Problem {
  const tables = problem.network ? networkTables(problem.network) : [observationTable([]), ...TABLES];
  return tables.reduce((changed, table) => {
    const rows = table.rows(changed);
    return rows.length > 0 && isBlankRow(rows[rows.length - 1]) ? table.write(changed, withoutBlankEnd(rows)) : changed;
  }, problem);
}

export function hasRows(problem: Problem): boolean {
  const { network, ...rest } = trimmed(problem);
  return Object.values({ ...rest, ...network }).some((part) => Array.isArray(part) && part.length > 0);
}

/** Rows that were read, added to a table; one with a name already there replaces that row. */
export function withRows(problem: Problem, table: Table, added: object[]): Problem {
  const rows = withoutBlankEnd(table.rows(problem));
  const places = new Map(rows.map(({ name }, index) => [name, index]));
  for (const row of added as Cells[]) {
    const index = row.name === undefined ? undefined : places.get(row.name);
    places.delete(row.name);
    rows[index ?? rows.length] = row;
  }
  return table.write(problem, rows);
}
