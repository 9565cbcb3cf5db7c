import { attempt } from "../../../core/fault";
import { findUnit, NO_UNIT, type Unit, unitNamed } from "../../../core/measure/units";
import { FIRST_NAME } from "../../../core/problem/draft";
import { METHODS, readsSection } from "../../../core/problem/methods";
import { type PrecisionField, type Problem } from "../../../core/problem/problem";
import { readMeasured } from "../../../core/reading/measured";
import { followingObservations } from "../../../core/restate/covariance-grid";
import { EDITOR } from "../../../text/editor";
import { type Cells, column, type EditorColumn, type EditorTable } from "./table";

function plain(
  section: "constants" | "observations" | "unknowns" | "definitions" | "results" | "points",
  blank: Cells,
  columns: EditorColumn[],
): EditorTable {
  return {
    section,
    blank,
    columns,
    rows: (problem) => (problem[section] ?? []).map((row) => ({ ...row })),
    write: (problem, rows) => ({ ...problem, [section]: rows.length > 0 ? rows : undefined }),
  };
}

export function unitOfValue({ value }: Cells): Unit {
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

export function observationTable(fields: (PrecisionField | "error")[]): EditorTable {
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

function equationTable(section: "equations" | "constraints", example?: string): EditorTable {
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

export const TABLES: EditorTable[] = [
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
  return mean === undefined ? [...METHODS[method].neededSections] : [];
}

export function offeredSections({ method, mean }: Problem): string[] {
  const sections = mean === undefined ? [...TABLES.map(({ section }) => section), "covariances"] : [];
  return sections.filter((section) => readsSection(method, section));
}

/** Where a name that a formula uses can be declared. */
export function declarableSections({ method }: Problem): string[] {
  return [...(METHODS[method].hasUnknowns ? ["unknowns"] : []), "constants", "observations"];
}
