// A table of data written out as an ordinary problem.
//
// 1. Each exact cell becomes a constant, and each observed cell an observation, named after its column and row: h_3.
// 2. Each definition, equation and result that names a column is written once for each row, after those that name none.
// 3. An empty observed cell has no equation. It becomes a result, whose formula is that equation solved for it.
import { refuse } from "../fault";
import { LIMITS } from "../limits";
import { METHODS } from "../problem/methods";
import type { DataTable, FormulaRow, ObservationRow, Problem } from "../problem/problem";
import { readColumns, type ValueColumn } from "./columns";
import { targetPlane } from "./plane";
import { isPerRow, type NamedTemplate, readRowFormulas, type RowFormulas, type TypedTemplate } from "./row-formulas";
import { type DataRow, nameInRow, readRows, texInRow } from "./rows";
import type { FormulaOrigin, TableIndex } from "./table-index";
import { writtenOut } from "./template";

function checkSize({ columns, rows }: DataTable): void {
  if (rows.length > LIMITS.rows) refuse("limitDataRows", { limit: LIMITS.rows }, { section: "table" });
  if (columns.length > LIMITS.columns) refuse("limitColumns", { limit: LIMITS.columns }, { section: "tableColumns" });
}

function emptyIn(row: DataRow, columns: ValueColumn[]): ValueColumn[] {
  return columns.filter((_, k) => !row.cells[k]);
}

/** The formulas that name no column, and then the others for each row that `standsIn` accepts. */
function originsOf<T extends TypedTemplate>(
  templates: T[],
  rows: DataRow[],
  standsIn: (template: T, row: DataRow) => boolean = () => true,
): { template: T; row?: DataRow }[] {
  const perRow = templates.filter(isPerRow);
  const origins: { template: T; row?: DataRow }[] = templates
    .filter((template) => !isPerRow(template))
    .map((template) => ({ template }));
  for (const row of rows) {
    for (const template of perRow) if (standsIn(template, row)) origins.push({ template, row });
    if (origins.length > LIMITS.rows)
      refuse("limitRows", { limit: LIMITS.rows }, { section: templates[0].place.section });
  }
  return origins;
}

/** In a row where a cell is empty, a definition or a result that names it takes the formula that predicts it. */
function textOf({ template, row }: FormulaOrigin, columns: ValueColumn[], formulas: RowFormulas): string {
  if (!row) return template.text;
  return writtenOut(template, (name) => {
    const isEmpty = emptyIn(row, columns).some((column) => column.name === name);
    const prediction = isEmpty ? formulas.predictions.get(name) : undefined;
    return prediction ? `(${textOf({ template: prediction, row }, columns, formulas)})` : nameInRow(name, row);
  });
}

function givensOf(
  { leftOut = [] }: DataTable,
  columns: ValueColumn[],
  rows: DataRow[],
): Required<Pick<Problem, "constants" | "observations">> {
  const constants: { name: string; value: string }[] = [];
  const observations: ObservationRow[] = [];
  const marks = new Set(leftOut.map(({ row, column }) => `${row - 1} ${column.trim()}`));
  for (const row of rows)
    columns.forEach((column, k) => {
      const cell = row.cells[k];
      if (!cell) return;
      const given = { name: nameInRow(column.name, row), value: cell.read.complete };
      const isLeftOut = marks.has(`${row.index} ${column.name}`);
      if (!column.isObserved) constants.push(given);
      else
        observations.push({ ...given, ...(cell.sigma && { sigma: cell.sigma }), ...(isLeftOut && { leftOut: true }) });
    });
  return { constants, observations };
}

function checkEnoughRows(problem: Problem, equations: number, perRow: number): void {
  const u = problem.unknowns?.length ?? 0;
  const lacking = u - equations - (problem.constraints?.length ?? 0) - (problem.correctionConstraints?.length ?? 0);
  if (lacking > 0 && perRow > 0) refuse("tooFewRows", { u, count: Math.ceil(lacking / perRow) }, { section: "table" });
}

/**
 * A point whose coordinates change from row to row stands once for each row in which they are results. The new points of
 * a transformation get their ellipses without being listed.
 */
function pointsOf({ points = [] }: Problem, { rows, plane, formulas }: TableIndex): Problem["points"] {
  const inRows = (name: string, y: string, x: string): NonNullable<Problem["points"]> =>
    rows
      .map((row) => ({ name: `${name}${row.label}`, y: nameInRow(y, row), x: nameInRow(x, row), isLabel: true }))
      .filter((point) => formulas.has(point.y) && formulas.has(point.x));
  const listed = points.flatMap((point) => {
    const written = inRows(point.name.trim(), point.y.trim(), point.x.trim());
    return written.length > 0 ? written : [point];
  });
  const added = plane ? inRows("", plane.east.name, plane.north.name) : [];
  return [...listed, ...added.filter(({ y }) => !listed.some((point) => point.y === y || point.x === y))];
}

export function expandTable(stated: Problem, table: DataTable): { problem: Problem; tableIndex: TableIndex } {
  checkSize(table);
  const columns = readColumns(stated, table.columns);
  const rows = readRows(stated, table, columns);
  const predicted = columns.filter((_, k) => rows.some(({ cells }) => !cells[k]));
  const formulas = readRowFormulas(stated, columns, predicted);
  const rowEquations = formulas.equations.filter(isPerRow).length;
  const tableIndex: TableIndex = {
    columns,
    rows,
    symbols: Object.fromEntries(
      rows.flatMap((row) => columns.map(({ name }) => [nameInRow(name, row), texInRow(name, row.label)])),
    ),
    equations: new Map(),
    formulas: new Map(),
    plane: targetPlane(columns, rowEquations),
    stated,
  };

  const writeNamed = (origin: { template: NamedTemplate; row?: DataRow }): FormulaRow => {
    const { template, row } = origin;
    const stem = template.row.name.trim();
    const name = row ? nameInRow(stem, row) : stem;
    tableIndex.formulas.set(name, origin);
    if (row) tableIndex.symbols[name] = texInRow(stem, row.label);
    return row ? { ...template.row, name, formula: textOf(origin, columns, formulas) } : template.row;
  };
  const isMeasured = (template: TypedTemplate, row: DataRow): boolean =>
    !emptyIn(row, columns).some(({ name }) => template.columns.includes(name));
  const equations = originsOf(formulas.equations, rows, isMeasured).map((origin) => {
    const text = textOf(origin, columns, formulas);
    tableIndex.equations.set(text, origin);
    return text;
  });
  if (METHODS[stated.method].hasUnknowns) checkEnoughRows(stated, equations.length, rowEquations);
  const predictions = rows.flatMap((row) =>
    emptyIn(row, columns).map(({ name, unit }) => {
      const template = formulas.predictions.get(name) as TypedTemplate;
      return { row, template: { ...template, row: { name, formula: template.text, unit: unit.symbol } } };
    }),
  );
  const definitions = originsOf(formulas.definitions, rows).map(writeNamed);
  const results = [...originsOf(formulas.results, rows), ...predictions].map(writeNamed);
  // An approximate value that names a column takes it from the first row that is complete.
  const firstRow = rows.find(({ cells }) => cells.every(Boolean)) ?? rows[0];
  const unknowns = stated.unknowns?.map((unknown, j) => {
    const approx = formulas.approximations[j];
    return approx ? { ...unknown, approx: writtenOut(approx, (name) => nameInRow(name, firstRow)) } : unknown;
  });
  const { constants, observations } = givensOf(table, columns, rows);
  const problem: Problem = {
    ...stated,
    table: undefined,
    constants: [...(stated.constants ?? []), ...constants],
    observations: [...(stated.observations ?? []), ...observations],
    unknowns,
    definitions,
    equations,
    results,
    points: pointsOf(stated, tableIndex),
    // The answer of a fit is its parameters. That of a transformation is its new points, if it has any.
    seeksUnknowns: Boolean(unknowns?.length) && (!tableIndex.plane || predictions.length === 0),
  };
  return { problem, tableIndex };
}
