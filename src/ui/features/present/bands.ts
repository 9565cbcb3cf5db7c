import { range } from "../../../core/lists";
import { type Block, isTooLarge, type Sheet } from "../../../sheet/sheet";
import { emsOf, quantityIn } from "../../shared/sheet/Quantities";

/** In ems: a wider matrix would have to shrink past reading, and is cut into bands that need not shrink at all. */
const WIDEST = 66;
const BAND = 45;

/** A block as it goes on slides: a very wide matrix becomes its formula, then its columns a few at a time. */
export function inBands(sheet: Sheet, block: Block): Block[] {
  if (block.kind !== "quantities" || block.items.length > 1) return [block];
  const [item] = block.items;
  const quantity = quantityIn(sheet, item.id);
  const ems = isTooLarge(quantity) ? 0 : emsOf(sheet, quantity);
  if (ems <= WIDEST) return [block];
  const count = quantity.columns.length;
  const width = Math.ceil(count / Math.ceil(ems / BAND));
  const bands = range(Math.ceil(count / width)).map((band): Block => {
    const columns = range(count).slice(band * width, (band + 1) * width);
    const lead = [`${quantity.symbol}\\,[:,\\ ${columns[0] + 1} \\dots ${columns[0] + columns.length}]`];
    return { kind: "quantities", anchor: item.id, items: [{ ...item, lead, columns }] };
  });
  const formula: Block = { ...block, kind: "formulas", lines: [item.lead.join(" = ")] };
  return item.lead.length > 1 ? [formula, ...bands] : bands;
}
