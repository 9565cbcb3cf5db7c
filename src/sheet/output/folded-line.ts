import { displaysIn } from "../blanks";
import type { Block } from "../block";
import type { Sheet } from "../sheet";

interface FoldedLine {
  /** TeX. */
  symbols: string;
  formula?: string;
  size?: string;
}

/** What stands for a folded block. It computes no entry. */
export function foldedLine({ solution: { worksheet }, mode }: Sheet, block: Block): FoldedLine {
  const quantities = displaysIn(block).map(({ id }) => worksheet.quantity(id));
  const symbols = quantities.map(({ symbol }) => symbol).join(",\\ ");
  if (quantities.length !== 1) return { symbols };
  const [{ id, rows, columns }] = quantities;
  // An exercise asks for some of the sizes.
  return {
    symbols,
    formula: worksheet.formula(id),
    size: mode === "solution" ? `${rows.length} × ${columns.length}` : undefined,
  };
}
