// What a solution says about the rows of its table.
import { at } from "../algebra/matrix";
import type { SparseRow } from "../algebra/sparse";
import { namesIn } from "../formula/expression";
import { sum } from "../lists";
import type { Solution } from "../methods/solve";
import type { ModelEquation } from "../problem/model";
import type { Problem } from "../problem/problem";
import type { QuantityId } from "../worksheet/catalogue";
import type { Worksheet } from "../worksheet/worksheet";
import type { ValueColumn } from "./columns";
import type { TypedTemplate } from "./row-formulas";
import { type DataRow, nameInRow } from "./rows";
import type { TableIndex } from "./table-index";

/** `problem` is the written-out one that was solved, without the observations that are left out. */
export interface SolvedTable {
  problem: Problem;
  solution: Solution;
  tableIndex: TableIndex;
}

/** One cell, in metres and radians. A cell that is given but neither exact nor adjusted was left out. */
export interface SolvedCell {
  name: string;
  row: DataRow;
  given?: number;
  /** Its place among the observations, if it took part in the adjustment. */
  observation?: number;
  /** Its place among the results, if it was predicted. */
  result?: number;
  /** Its place among the unknowns, if it is a transformation's coordinate that the general model leaves out. */
  unknown?: number;
  /** Its adjusted or predicted value. */
  computed?: number;
}

export function valueAt(worksheet: Worksheet, id: QuantityId, row: number | undefined): number | undefined {
  return row !== undefined && worksheet.has(id) ? worksheet.get(id).data[row] : undefined;
}

export function cellsIn(
  { solution: { model, worksheet }, tableIndex }: SolvedTable,
  column: ValueColumn,
): SolvedCell[] {
  const k = tableIndex.columns.findIndex(({ name }) => name === column.name);
  const results = new Map(model.results.map(({ name }, index) => [name, index]));
  return tableIndex.rows.map((row) => {
    const name = nameInRow(column.name, row);
    const [slot, result] = [model.slots.get(name), results.get(name)];
    const observation = slot?.kind === "observations" ? slot.index : undefined;
    const unknown = tableIndex.plane && slot?.kind === "unknowns" ? slot.index : undefined;
    const computed =
      valueAt(worksheet, "lHat", observation) ?? valueAt(worksheet, "y", result) ?? valueAt(worksheet, "x", unknown);
    return { name, row, given: row.cells[k]?.read.value, observation, result, unknown, computed };
  });
}

/** The standard deviation of a cell's adjusted or predicted value. */
export function cellDeviation({ solution: { worksheet } }: SolvedTable, cell: SolvedCell): number | undefined {
  return (
    valueAt(worksheet, "stdLHat", cell.observation) ??
    valueAt(worksheet, "stdY", cell.result) ??
    valueAt(worksheet, "stdDelta", cell.unknown)
  );
}

/** A typed equation with one of the model's equations that was written from it. */
export interface SampleEquation {
  template: TypedTemplate;
  row?: DataRow;
  equation: ModelEquation;
}

/** Each typed equation once, in the order typed. Its sample is from a row in which nothing is left out, if there is one. */
export function sampleEquations({ problem, solution: { model }, tableIndex }: SolvedTable): SampleEquation[] {
  const isWhole = ({ equation }: SampleEquation): boolean =>
    !namesIn(equation.expression).some(
      ({ name }) => model.slots.get(name)?.kind === "unknowns" && Object.hasOwn(tableIndex.symbols, name),
    );
  const samples = new Map<number, SampleEquation>();
  for (const equation of model.equations) {
    const origin = tableIndex.equations.get(problem.equations?.[equation.row] ?? "");
    const index = origin?.template.place.index ?? -1;
    const earlier = samples.get(index);
    if (origin && !(earlier && isWhole(earlier))) samples.set(index, { ...origin, equation });
  }
  return [...samples].toSorted(([a], [b]) => a - b).map(([, sample]) => sample);
}

/** Half the width of the confidence interval of a function of the unknowns, from its derivatives. */
export function marginOf({ worksheet }: Solution, gradient: SparseRow): number {
  if (!worksheet.has("covDelta") || !worksheet.has("intervalFactor")) return 0;
  const covariances = worksheet.get("covDelta");
  const terms = [...gradient].flatMap(([i, a]) => [...gradient].map(([j, b]) => a * at(covariances, i, j) * b));
  return worksheet.get("intervalFactor").data[0] * Math.sqrt(Math.max(0, sum(terms)));
}
