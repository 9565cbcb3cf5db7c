import { range, sum } from "../../../core/lists";
import type { QuantityId } from "../../../core/worksheet/catalogue";
import type { Quantity } from "../../../core/worksheet/quantity";
import type { ShownMatrix } from "../../../core/worksheet/shown-matrix";
import type { Band } from "../../../sheet/block";
import { matrixOn, takenOut } from "../../../sheet/output/cells";
import { emsOfText, linedUp } from "../../../sheet/output/columns";
import type { Sheet } from "../../../sheet/sheet";
import type { CellLayout } from "./Cell";

/** Sizes that the styles give, in ems of the text: the figures, a blank with its unit, and the space around them. */
export const FIGURE_SIZE = 1.08;
const BLANK = 7.9;
const NARROWEST = 0.9;
const COLUMN_GAP = 1.05;
const BRACKETS = 1.2;

/** A quantity's entries as they stand on the page. */
export interface LaidOutQuantity extends Required<Band> {
  quantity: Quantity;
  shown: ShownMatrix;
  hasBlanks: boolean;
  /** About how wide it is. */
  ems: number;
  setting(row: number, column: number): CellLayout;
}

export function layOut(sheet: Sheet, id: QuantityId, band: Band = {}, takesOut = true): LaidOutQuantity {
  const quantity = sheet.solution.worksheet.quantity(id);
  const { rows = range(quantity.rows.length), columns = range(quantity.columns.length) } = band;
  const shown = matrixOn(sheet, id, takesOut);
  const hasBlanks = sheet.mode === "practice" && !quantity.isStated;
  const { indents, widths } = linedUp(shown.rows, emsOfText);
  const factor = takenOut(shown).text;
  const across = sum(
    columns.map((column) => (hasBlanks ? BLANK : Math.max(NARROWEST, widths[column] * FIGURE_SIZE)) + COLUMN_GAP),
  );
  return {
    quantity,
    shown,
    hasBlanks,
    rows,
    columns,
    ems: across + BRACKETS + emsOfText(factor) * FIGURE_SIZE,
    // Among blanks, an indent would tell how long the missing numbers are.
    setting: (row, column) => ({
      ...shown.rows[row][column],
      indent: hasBlanks ? 0 : indents[row][column],
      factor,
    }),
  };
}

/** What a table's row headings and each column's wider padding add, in ems. */
const TABLE = { heads: 5, column: 0.8 };

/** About how wide these quantities are side by side in a table. */
export function tableEms(parts: LaidOutQuantity[]): number {
  return parts.reduce((ems, part) => ems + part.ems + TABLE.column * part.columns.length, TABLE.heads);
}
