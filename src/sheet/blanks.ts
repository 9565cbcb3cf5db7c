import { range } from "../core/lists";
import { traitsOf } from "../core/worksheet/catalogue";
import { digitsOf } from "../core/worksheet/digits";
import { type Entry, entry } from "../core/worksheet/quantity";
import type { Worksheet } from "../core/worksheet/worksheet";
import { type Block, type Display, type Step } from "./block";
import { blocksFor, isTooLarge } from "./sheet";

export function displaysIn(block: Block): Omit<Display, "lead">[] {
  if (block.kind === "quantities") return block.items;
  if (block.kind === "table") return block.ids.map((id) => ({ id }));
  return block.kind === "list" || block.kind === "correlations" ? [{ id: block.id }] : [];
}

/** Whether an exercise asks for this entry. A matrix's zeros, a correlation's ones and undefined entries are given. */
export function isBlank(worksheet: Worksheet, place: Entry, asksZeros = false): boolean {
  const quantity = worksheet.quantity(place.id);
  if (quantity.isStated || isTooLarge(quantity)) return false;
  const { value } = digitsOf(worksheet, place);
  if (!Number.isFinite(value)) return false;
  if (quantity.isSymmetric && quantity.role === "ratio" && place.row === place.column) return false;
  return value !== 0 || asksZeros || (quantity.columns.length === 1 && !traitsOf(place.id).isJacobian);
}

/** A symmetric entry and its mirror are one blank, kept above the diagonal. */
export function blankFor(worksheet: Worksheet, { id, row, column }: Entry): Entry {
  return worksheet.quantity(id).isSymmetric && row > column ? entry(id, column, row) : entry(id, row, column);
}

export function blanksOf(worksheet: Worksheet, { blocks }: Pick<Step, "blocks">): Entry[] {
  return blocksFor(blocks, "practice")
    .flatMap(displaysIn)
    .flatMap(({ id, asksZeros }) => {
      const quantity = worksheet.quantity(id);
      if (isTooLarge(quantity)) return [];
      const cells = range(quantity.rows.length).flatMap((row) =>
        range(quantity.columns.length).map((column) => entry(id, row, column)),
      );
      return cells.filter(
        (place) => (!quantity.isSymmetric || place.row <= place.column) && isBlank(worksheet, place, asksZeros),
      );
    });
}

/** Those of a step's blanks that the exercise insists on. */
export function requiredBlanksOf(worksheet: Worksheet, { blocks, isOptional }: Step): Entry[] {
  return isOptional ? [] : blanksOf(worksheet, { blocks: blocks.filter((block) => !block.isOptional) });
}
