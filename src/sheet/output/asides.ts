import type { Printed } from "../../core/measure/print";
import { companionOf, type QuantityId } from "../../core/worksheet/catalogue";
import { type Entry, entry } from "../../core/worksheet/quantity";
import { printAsAngle, printEntry } from "../../core/worksheet/shown";
import type { Sheet } from "../sheet";

/** An angle in radians once more, in degrees or gon; `place` is its entry, where a quantity repeats the vector so. */
export interface Aside {
  printed: Printed;
  place?: Entry;
}

/** What stands beside each row of a solved vector. An exercise asks for these angles in a list of their own. */
export function asidesOf({ solution: { worksheet }, notation, mode }: Sheet, id: QuantityId): (Aside | undefined)[] {
  const { rows, columns } = worksheet.quantity(id);
  if (mode === "practice" || columns.length > 1) return [];
  const angles = companionOf(id, "anglesOf");
  const asides = rows.map(({ name }, row): Aside | undefined => {
    if (angles && worksheet.has(angles)) {
      const place = entry(
        angles,
        worksheet.quantity(angles).rows.findIndex((label) => label.name === name),
      );
      return place.row < 0 ? undefined : { printed: printEntry(worksheet, place, notation), place };
    }
    const printed = worksheet.value(entry(id, row)) ? printAsAngle(worksheet, entry(id, row), notation) : undefined;
    return printed && { printed };
  });
  return asides.some(Boolean) ? asides : [];
}
