import { range } from "../../core/lists";
import type { Notation, Printed } from "../../core/measure/print";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { entry, type Quantity } from "../../core/worksheet/quantity";
import { printEntry } from "../../core/worksheet/shown";
import type { Worksheet } from "../../core/worksheet/worksheet";

export function printedRows(worksheet: Worksheet, id: QuantityId, notation: Notation): Printed[][] {
  const { rows, columns } = worksheet.quantity(id);
  return range(rows.length).map((row) =>
    range(columns.length).map((column) => printEntry(worksheet, entry(id, row, column), notation)),
  );
}

/** The heading of each of a quantity's columns in a table. */
export function columnHeads({ columns, symbol }: Quantity): string[] {
  return columns.length === 1 ? [symbol] : columns.map(({ tex }) => tex);
}

/** A scalar stands bare, a size is "4 × 3", and all else is in brackets, even a matrix of one entry. */
export function formOf({ id, rows, columns }: Quantity): "scalar" | "size" | "matrix" {
  if (id.endsWith("Size")) return "size";
  return rows.length === 1 && columns.length === 1 && rows[0].name === "" ? "scalar" : "matrix";
}
