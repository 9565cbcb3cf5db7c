import { range, unique } from "../../core/lists";
import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Entry } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";

/** The part of a quantity that a blank is computed from. */
export interface Operand {
  id: QuantityId;
  rows: number[];
  columns: number[];
  isUsed(row: number, column: number): boolean;
}

/** A matrix up to this size is shown whole; of a larger one, only the rows and columns that are used. */
const LARGEST_WHOLE = 4;
const MOST_LINES = 6;

export function operandsOf(worksheet: Worksheet, place: Entry): Operand[] {
  const { rule } = worksheet.quantity(place.id);
  const { sources, isProblemFormula } = worksheet.working(place) ?? {};
  // A formula's operands are the task's data, or close by; and listing them would tell which a derivative has.
  if (isProblemFormula) return [];
  return rule.inputs.flatMap((id) => {
    const { rows, columns } = worksheet.quantity(id);
    const used = sources?.filter((source) => source.id === id);
    if (used?.length === 0) return [];
    const isWhole = rule.terms !== undefined || rule.inverseOf !== undefined;
    const lines = (count: number, part: "row" | "column"): number[] =>
      (!used || (isWhole && count <= LARGEST_WHOLE) ? range(count) : unique(used.map((source) => source[part])))
        .toSorted((a, b) => a - b)
        .slice(0, MOST_LINES);
    const isUsed = (row: number, column: number): boolean =>
      used?.some((source) => source.row === row && source.column === column) ?? true;
    return [{ id, rows: lines(rows.length, "row"), columns: lines(columns.length, "column"), isUsed }];
  });
}
