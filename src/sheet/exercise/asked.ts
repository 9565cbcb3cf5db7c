import { type Fault, fault } from "../../core/fault";
import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Entry } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { blanksOf } from "../blanks";
import type { SheetPart } from "../block";
import type { Sheet } from "../sheet";

/** A longer list of names would not fit in a line on a phone. */
const MOST_NAMES = 4;

/** TeX for an asked quantity. A list that has one entry for each result or unknown is given by its entries: h, not y. */
export function askedSymbol(worksheet: Worksheet, id: QuantityId): string {
  const { symbol, rows, columns, role, entrySymbol } = worksheet.quantity(id);
  const sought = (["y", "x"] as const).flatMap((list) => (worksheet.has(list) ? worksheet.quantity(list).rows : []));
  const isOfSought = rows.every((row) => sought.some(({ name }) => name === row.name));
  // The vector t has a row for each unknown too, but its entries are not named after them.
  if (columns.length > 1 || !isOfSought || role === "general") return symbol;
  const names = rows.map((_, row) => entrySymbol(row, 0));
  return (names.length > MOST_NAMES ? [names[0], "\\ldots", names.at(-1)] : names).join(",\\ ");
}

/** The blanks that a part asks for, on a practice sheet. A quantity that two steps show is asked for once. */
export function blanksOfPart({ steps, solution }: Sheet, { asks }: SheetPart): Entry[] {
  const blanks = steps.flatMap((step) => blanksOf(solution.worksheet, step)).filter(({ id }) => asks.includes(id));
  return [...new Map(blanks.map((place) => [`${place.id}:${place.row},${place.column}`, place])).values()];
}

/** Whether a part asks for a quantity that has no blank yet, because the formulas before it are still to be written. */
export function hasHiddenBlanks(sheet: Sheet): boolean {
  return (sheet.parts ?? []).some((part) => {
    const shown = blanksOfPart(sheet, part).map(({ id }) => id);
    return part.asks.some((id) => !shown.includes(id));
  });
}

/** A fault for each part that asks for nothing, or for a quantity that has no blank on this practice sheet. */
export function partFaults(sheet: Sheet): Fault[] {
  return (sheet.parts ?? []).flatMap((part, index) => {
    const place = { section: "parts", index };
    if (part.asks.length + part.formulas.length === 0) return [fault("nothingAsked", {}, place)];
    const found = new Set(blanksOfPart(sheet, part).map(({ id }) => id));
    return part.asks.filter((id) => !found.has(id)).map((name) => fault("noSuchQuantity", { name }, place));
  });
}
