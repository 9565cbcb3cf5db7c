import { type Printed, printPower } from "../../core/measure/print";
import { type QuantityId, traitsOf } from "../../core/worksheet/catalogue";
import type { Quantity } from "../../core/worksheet/quantity";
import { type ShownMatrix, shownMatrix } from "../../core/worksheet/shown-matrix";
import type { Sheet } from "../sheet";

/** Nothing is taken out of a matrix with blanks: each is answered whole, in its own unit. */
export function matrixOn({ solution, notation, mode }: Sheet, id: QuantityId, hasRoom = true): ShownMatrix {
  const { worksheet } = solution;
  return shownMatrix(
    worksheet,
    id,
    notation,
    hasRoom && (mode === "solution" || worksheet.quantity(id).isStated === true),
  );
}

/** All that was taken out of a matrix, as in "× 10⁻³ m²"; empty if nothing was. */
export function takenOut({ power, unit }: ShownMatrix): Printed {
  const factor = printPower(power);
  return {
    text: [power !== 0 && `× ${factor.text}`, unit?.symbol].filter(Boolean).join(" "),
    tex: (power === 0 ? "" : `{}\\times${factor.tex}`) + (unit?.tex ?? ""),
  };
}

/** The heading of each of a quantity's columns in a table. */
export function columnHeads({ columns, symbol }: Quantity): string[] {
  return columns.length === 1 ? [symbol] : columns.map(({ tex }) => tex);
}

/** A scalar stands bare, a size is "4 × 3", and all else is in brackets, even a matrix of one entry. */
export function formOf({ id, rows, columns }: Quantity): "scalar" | "size" | "matrix" {
  if (traitsOf(id).sizeOf) return "size";
  return rows.length === 1 && columns.length === 1 && rows[0].name === "" ? "scalar" : "matrix";
}
