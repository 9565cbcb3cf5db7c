import { range, sum } from "../../../core/lists";
import type { QuantityId } from "../../../core/worksheet/catalogue";
import { type Band, type Block, type Display } from "../../../sheet/block";
import { emsOfText } from "../../../sheet/output/columns";
import { isTooLarge, type Sheet } from "../../../sheet/sheet";
import { FIGURE_SIZE, layOut, tableEms } from "../../shared/sheet/lay-out";
import { quantityIn } from "../../shared/sheet/Quantities";

/** In ems: even on the widest screen, a wider matrix would be too small beside the text. */
const WIDEST = 48;
/** Two columns, on a phone. */
const NARROWEST = 16;
/** The pixels that each em of a matrix needs, with its margins, for entries of at least 18 px. */
const PIXELS_PER_EM = 19.7;
/** A band takes this share of the widest matrix, so that it need not shrink. */
const BAND_SHARE = 0.75;
/** In ems: the padding of a table's cell, and its column of names. */
const GRID = { padding: 1.1, names: 4 };
/** The rows that a slide holds at full size. */
const MOST_ROWS = 13;

function inEvenParts<T>(items: T[], count: number): T[][] {
  const size = Math.ceil(items.length / count);
  return range(Math.ceil(items.length / size)).map((part) => items.slice(part * size, (part + 1) * size));
}

function inRows<T>(rows: T[]): T[][] {
  return rows.length > MOST_ROWS ? inEvenParts(rows, Math.ceil(rows.length / MOST_ROWS)) : [rows];
}

function across<T>(columns: T[], ems: number, widest: number): T[][] {
  return inEvenParts(columns, ems > widest ? Math.ceil(ems / (BAND_SHARE * widest)) : 1);
}

function bandsOf(sheet: Sheet, id: QuantityId, widest: number, margin = 0): Required<Band>[] {
  if (isTooLarge(quantityIn(sheet, id))) return [];
  const { rows, columns, ems } = layOut(sheet, id);
  const bands = inRows(rows).flatMap((some) =>
    across(columns, ems + margin, widest).map((part) => ({ rows: some, columns: part })),
  );
  return bands.length > 1 ? bands : [];
}

function matrixBands(sheet: Sheet, block: Block, item: Display, widest: number): Block[] {
  const { symbol, rows, columns } = quantityIn(sheet, item.id);
  const bands = bandsOf(sheet, item.id, widest);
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
  ].map((part, index) => ({ ...part, only: block.only, tag: index === 0 ? block.tag : undefined }));
}

function tableBands(sheet: Sheet, block: Extract<Block, { kind: "table" }>, widest: number): Block[] {
  if (isTooLarge(quantityIn(sheet, block.ids[0]))) return [block];
  const laid = block.ids.map((id) => layOut(sheet, id, {}, block.ids.length === 1));
  const emsOf = (ids: QuantityId[]): number => tableEms(ids.map((id) => laid[block.ids.indexOf(id)]));
  // A quantity that is too wide by itself is cut between its columns.
  const columnBands = ([id, ...others]: QuantityId[]): Band[] =>
    others.length > 0
      ? [{}]
      : across(laid[block.ids.indexOf(id)].columns, emsOf([id]), widest).map((columns) => ({ columns }));
  return across(block.ids, emsOf(block.ids), widest).flatMap((ids) =>
    columnBands(ids).flatMap((band) =>
      inRows(laid[0].rows).map((rows) => ({ ...block, ids, band: { ...band, rows } })),
    ),
  );
}

/** Each part repeats the first column, which names the rows. */
function gridBands(block: Extract<Block, { kind: "grid" }>, widest: number): Block[] {
  const columns = range(block.head.length).slice(1);
  const emsOf = (column: number): number =>
    GRID.padding +
    FIGURE_SIZE *
      Math.max(0, ...block.rows.map((row) => row[column]).map((cell) => ("text" in cell ? emsOfText(cell.text) : 0)));
  return across(columns, GRID.names + sum(columns.map(emsOf)), widest).flatMap((part) => {
    const picked = <T>(cells: T[]): T[] => [0, ...part].map((column) => cells[column]);
    return inRows(block.rows).map((rows) => ({ ...block, head: picked(block.head), rows: rows.map(picked) }));
  });
}

/** A block as it goes on slides: what would have to shrink past reading comes a few rows or columns at a time. */
export function inBands(sheet: Sheet, block: Block, stageWidth: number): Block[] {
  const widest = Math.max(NARROWEST, Math.min(WIDEST, stageWidth / PIXELS_PER_EM));
  switch (block.kind) {
    case "quantities":
      return block.items.some(({ id }) => bandsOf(sheet, id, widest).length > 0)
        ? block.items.flatMap((item) => matrixBands(sheet, block, item, widest))
        : [block];
    case "correlations": {
      const bands = bandsOf(sheet, block.id, widest, tableEms([]));
      return bands.length > 0 ? bands.map((band) => ({ ...block, band })) : [block];
    }
    case "table":
      return tableBands(sheet, block, widest);
    case "grid":
      return gridBands(block, widest);
    default:
      return [block];
  }
}
