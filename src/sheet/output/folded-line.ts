import { companionOf, type QuantityId, traitsOf } from "../../core/worksheet/catalogue";
import { EXERCISE } from "../../text/exercise";
import type { Message } from "../../text/message";
import { displaysIn } from "../blanks";
import type { Block } from "../block";
import type { Sheet } from "../sheet";

interface FoldedLine {
  /** TeX. */
  symbols: string;
  formula?: string;
  size?: string;
  /** An exercise asks for angles twice under one symbol, so the line says which of the two it holds. */
  unit?: Message;
}

export function unitOfAngles({ solution: { worksheet }, notation, mode }: Sheet, id: QuantityId): Message | undefined {
  if (mode === "solution") return undefined;
  if (traitsOf(id).anglesOf) return notation.angles === "gon" ? EXERCISE.inGon : EXERCISE.inDegrees;
  const repeated = companionOf(id, "anglesOf");
  return repeated && worksheet.has(repeated) ? EXERCISE.inRadians : undefined;
}

/** What stands for a folded block. It computes no entry. */
export function foldedLine(sheet: Sheet, block: Block): FoldedLine {
  const {
    solution: { worksheet },
    mode,
  } = sheet;
  const quantities = displaysIn(block).map(({ id }) => worksheet.quantity(id));
  const symbols = quantities.map(({ symbol }) => symbol).join(",\\ ");
  if (quantities.length !== 1) return { symbols };
  const [{ id, rows, columns }] = quantities;
  // An exercise asks for some of the sizes.
  return {
    symbols,
    formula: worksheet.formula(id),
    unit: unitOfAngles(sheet, id),
    size: mode === "solution" ? `${rows.length} × ${columns.length}` : undefined,
  };
}
