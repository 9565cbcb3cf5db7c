import { type Fault, fault } from "../../core/fault";
import type { Entry } from "../../core/worksheet/quantity";
import { blanksOf } from "../blanks";
import type { SheetPart } from "../block";
import type { Sheet } from "../sheet";

/** The blanks that a part asks for, on a practice sheet. A quantity that two steps show is asked for once. */
export function blanksOfPart({ steps, solution }: Sheet, { asks }: SheetPart): Entry[] {
  const blanks = steps.flatMap((step) => blanksOf(solution.worksheet, step)).filter(({ id }) => asks.includes(id));
  return [...new Map(blanks.map((place) => [`${place.id}:${place.row},${place.column}`, place])).values()];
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
