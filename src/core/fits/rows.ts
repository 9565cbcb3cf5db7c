import { attempt, mapAll, type Place, refuse, within } from "../fault";
import { labelTex, nameTex } from "../formula/names";
import { vocabularyOf } from "../formula/vocabulary";
import { LIMITS } from "../limits";
import type { Unit } from "../measure/units";
import { METHODS } from "../problem/methods";
import type { DataTable, Problem } from "../problem/problem";
import { splitMeasured } from "../reading/measured";
import { type ParsedValue, readValue } from "../reading/read";
import { declaredNames, type ValueColumn } from "./columns";

export interface DataCell {
  read: ParsedValue;
  /** With its unit spelt out, so that it means the same outside its column. */
  sigma?: string;
  /** Where that standard deviation was typed. */
  sigmaPlace?: Place;
}

/** A row of the table that is not blank. */
export interface DataRow {
  /** Its place in the table as it was typed. */
  index: number;
  /** Its name, or else its number. */
  label: string;
  /** What is added to a column's name to name this row's cell: the 3 of h_3. */
  suffix: string;
  /** One for each value column. An observed cell that is to be predicted has none. */
  cells: (DataCell | undefined)[];
}

export function cellText(cell: DataTable["rows"][number][number] | undefined): string {
  return String(cell ?? "").trim();
}

export function nameInRow(name: string, { suffix }: Pick<DataRow, "suffix">): string {
  return `${name}_${suffix}`;
}

/** A symbol with a row's label as its subscript, after any subscript of its own. */
export function texInRow(name: string, label: string): string {
  const tex = nameTex(name);
  return /_\{.*\}$/.test(tex) ? `${tex.slice(0, -1)},${labelTex(label)}}` : `${tex}_{${labelTex(label)}}`;
}

export function cellPlace(index: number, column: Pick<ValueColumn, "index" | "name">): Place {
  return { section: "table", index, name: column.name, column: column.index };
}

/** A σ that is no plain value, such as 3 mm + 2 ppm, is passed on as it is, and is read with its observation. */
function sigmaIn(text: string, unit: Unit): string {
  const read = /^[\d.,e+-]+$/i.test(text) ? attempt(() => readValue(text, unit)) : undefined;
  return read?.ok ? read.value.complete : text;
}

/** A spreadsheet writes 462,190.726 or 462 190,726. `readValue` counts no decimals in those, but the sheet must show them. */
function readCell(text: string, unit: Unit): ParsedValue {
  const read = readValue(text, unit);
  const [, , decimals] = /^[-+−]?\d{1,3}(?:([\s.,'’])\d{3})+(?!\1)[.,](\d+)(?:\s*\p{L}+)?$/u.exec(text) ?? [];
  return decimals ? { ...read, decimals: decimals.length } : read;
}

/** The σ written in the cell itself comes first, then the one in the row's σ column, then the whole column's. */
function readObserved(typed: DataTable["rows"][number], index: number, column: ValueColumn): DataCell {
  const { unit, sigmaColumn } = column;
  const texts = splitMeasured(cellText(typed[column.index]), unit);
  const read = readCell(texts.value, unit);
  if (texts.sigma) return { read, sigma: sigmaIn(texts.sigma, unit), sigmaPlace: cellPlace(index, column) };
  if (sigmaColumn) {
    const [text, sigmaPlace] = [cellText(typed[sigmaColumn.index]), cellPlace(index, sigmaColumn)];
    if (text) return { read, sigma: sigmaIn(text, sigmaColumn.unit.symbol ? sigmaColumn.unit : unit), sigmaPlace };
    if (!column.sigma) refuse("sigmaCellEmpty", { column: column.name }, sigmaPlace);
  }
  const sigmaPlace = { section: "tableColumns", index: column.index, name: column.name, field: "sigma" };
  return { read, sigma: column.sigma && sigmaIn(column.sigma.trim(), unit), sigmaPlace };
}

/**
 * The rows' names serve as subscripts if they can be typed in a formula, and otherwise the rows' numbers. If a cell would
 * then share its name with something else, as h_1 might, the numbers get an r in front.
 */
function suffixesOf(problem: Problem, columns: ValueColumn[], labels: string[], numbers: string[]): string[] {
  const declared = vocabularyOf(declaredNames(problem));
  const stems = [...columns, ...(problem.definitions ?? []), ...(problem.results ?? [])].map(({ name }) => name.trim());
  const isFree = (suffix: string): boolean =>
    stems.every((stem) => declared.find(nameInRow(stem, { suffix })) === undefined);
  if (labels.every((label) => /^[\p{L}\d]{1,12}$/u.test(label) && isFree(label))) return labels;
  let suffixes = numbers;
  while (!suffixes.every(isFree)) suffixes = suffixes.map((suffix) => `r${suffix}`);
  return suffixes;
}

export function readRows(problem: Problem, table: DataTable, columns: ValueColumn[]): DataRow[] {
  const filled = [...table.rows.entries()].filter(([, typed]) => typed.some(cellText));
  if (filled.length === 0) refuse("noDataRows", {}, { section: "table" });
  const observed = columns.filter(({ isObserved }) => isObserved);
  const count = filled.flatMap(([, typed]) => observed.filter(({ index }) => cellText(typed[index]))).length;
  if (count + (problem.observations?.length ?? 0) > LIMITS.observations)
    refuse("limitObservations", { limit: LIMITS.observations }, { section: "table" });

  const cells = mapAll(filled, ([index, typed]) => {
    const length = typed.findLastIndex(cellText) + 1;
    if (length > table.columns.length)
      refuse("tooManyCells", { count: length, columns: table.columns.length }, { section: "table", index });
    return mapAll(columns, (column) =>
      within(cellPlace(index, column), (): DataCell | undefined => {
        const text = cellText(typed[column.index]);
        if (text) return column.isObserved ? readObserved(typed, index, column) : { read: readCell(text, column.unit) };
        if (column.isObserved && METHODS[problem.method].hasObservationEquations) return undefined;
        return refuse(column.isObserved ? "observedCellEmpty" : "exactCellEmpty", { column: column.name });
      }),
    );
  });

  const labelColumn = table.columns.findIndex(({ role }) => role === "label");
  const numbers = filled.map(([index]) => String(index + 1));
  const names = filled.map(([, typed], k) => cellText(typed[labelColumn]).slice(0, LIMITS.nameLength) || numbers[k]);
  const labels = new Set(names).size === names.length ? names : numbers;
  const suffixes = suffixesOf(problem, columns, labels, numbers);
  return filled.map(([index], k) => ({ index, label: labels[k], suffix: suffixes[k], cells: cells[k] }));
}
