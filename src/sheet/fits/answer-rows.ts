import { targetPoints } from "../../core/fits/common-points";
import type { SolvedTable } from "../../core/fits/solved-table";
import { groupBy, range } from "../../core/lists";
import { MOST_LINES } from "../answer";

/**
 * The results that the Answer of a table shows: those of the whole table, such as a scale, and then those of its first
 * rows. A row is shown with all its results or not at all. A point that is left out is not shown, since nobody asked for it.
 */
export function answerRowsOf(table: SolvedTable): number[] {
  const { results } = table.solution.model;
  const leftOut = new Set(
    targetPoints(table).flatMap(({ kind, cells }) => (kind === "leftOut" ? cells.map(({ result }) => result) : [])),
  );
  const byRow = groupBy(
    range(results.length).filter((j) => !leftOut.has(j)),
    (j) => table.tableIndex.formulas.get(results[j].name)?.row?.index,
  );
  const shown: number[] = [];
  for (const group of byRow.values()) {
    if (shown.length > 0 && shown.length + group.length > MOST_LINES) break;
    shown.push(...group);
  }
  return shown;
}
