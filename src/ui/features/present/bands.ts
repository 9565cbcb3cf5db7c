import { range } from "../../../core/lists";
import type { QuantityId } from "../../../core/worksheet/catalogue";
import { type Band, type Block, type Display } from "../../../sheet/block";
import { isTooLarge, type Sheet } from "../../../sheet/sheet";
import { layOut, tableEms } from "../../shared/sheet/lay-out";
import { quantityIn } from "../../shared/sheet/Quantities";

/** In ems: a wider matrix would have entries under 18 px at 1024 × 768, and is cut into bands that need not shrink. */
const WIDEST = 48;
const BAND = 36;
/** The rows that a slide holds at full size. */
const MOST_ROWS = 13;

function inEvenParts<T>(items: T[], count: number): T[][] {
  const size = Math.ceil(items.length / count);
  return range(Math.ceil(items.length / size)).map((part) => items.slice(part * size, (part + 1) * size));
}

function inRows<T>(rows: T[]): T[][] {
  return rows.length > MOST_ROWS ? inEvenParts(rows, Math.ceil(rows.length / MOST_ROWS)) : [rows];
}

function across<T>(columns: T[], ems: number): T[][] {
  return inEvenParts(columns, ems > WIDEST ? Math.ceil(ems / BAND) : 1);
}

function bandsOf(sheet: Sheet, id: QuantityId, margin = 0): Required<Band>[] {
  if (isTooLarge(quantityIn(sheet, id))) return [];
  const { rows, columns, ems } = layOut(sheet, id);
  const bands = inRows(rows).flatMap((some) =>
    across(columns, ems + margin).map((part) => ({ rows: some, columns: part })),
  );
  return bands.length > 1 ? bands : [];
}

function matrixBands(sheet: Sheet, block: Block, item: Display): Block[] {
  const { symbol, rows, columns } = quantityIn(sheet, item.id);
  const bands = bandsOf(sheet, item.id);
  if (bands.length === 0) return [{ ...block, kind: "quantities", items: [item] }];
  const span = (part: number[], all: number): string =>
    part.length === all ? ":" : `${part[0] + 1} \\dots ${part[0] + part.length}`;
  const formula: Block[] = item.lead.length > 1 ? [{ kind: "formulas", lines: [item.lead.join(" = ")] }] : [];
  return [
    ...formula,
    ...bands.map((band): Block => {
      const lead = [`${symbol}\\,[${span(band.rows, rows.length)},\\ ${span(band.columns, columns.length)}]`];
      return { kind: "quantities", anchor: item.id, items: [{ ...item, ...band, lead }] };
    }),
  ].map((part, index) => (index === 0 ? { ...part, tag: block.tag } : part));
}

function tableBands(sheet: Sheet, block: Extract<Block, { kind: "table" }>): Block[] {
  if (isTooLarge(quantityIn(sheet, block.ids[0]))) return [block];
  const laid = block.ids.map((id) => layOut(sheet, id, {}, block.ids.length === 1));
  const emsOf = (ids: QuantityId[]): number => tableEms(ids.map((id) => laid[block.ids.indexOf(id)]));
  // A quantity that is too wide by itself is cut between its columns.
  const columnBands = ([id, ...others]: QuantityId[]): Band[] =>
    others.length > 0 ? [{}] : across(laid[block.ids.indexOf(id)].columns, emsOf([id])).map((columns) => ({ columns }));
  return across(block.ids, emsOf(block.ids)).flatMap((ids) =>
    columnBands(ids).flatMap((band) =>
      inRows(laid[0].rows).map((rows) => ({ ...block, ids, band: { ...band, rows } })),
    ),
  );
}

/** A block as it goes on slides: what would have to shrink past reading comes a few rows or columns at a time. */
export function inBands(sheet: Sheet, block: Block): Block[] {
  switch (block.kind) {
    case "quantities":
      return block.items.some(({ id }) => bandsOf(sheet, id).length > 0)
        ? block.items.flatMap((item) => matrixBands(sheet, block, item))
        : [block];
    case "correlations": {
      const bands = bandsOf(sheet, block.id, tableEms([]));
      return bands.length > 0 ? bands.map((band) => ({ ...block, band })) : [block];
    }
    case "table":
      return tableBands(sheet, block);
    case "grid":
      return inRows(block.rows).map((rows) => ({ ...block, rows }));
    default:
      return [block];
  }
}
