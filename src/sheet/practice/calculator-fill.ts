import { countOf, type Grid, type GridCell, isSingle, isVector, lackingIn } from "../../core/calculator/grid";
import { DEGREE, TURN } from "../../core/measure/angle";
import { isAngle } from "../../core/measure/dimension";
import { magnitudeOf, printAngle } from "../../core/measure/print";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { digitsOf } from "../../core/worksheet/digits";
import { shownUnit } from "../../core/worksheet/print-digits";
import { entriesOf, type Entry, entryCount, entryKey, type Quantity } from "../../core/worksheet/quantity";
import { symbolOf } from "../../core/worksheet/working";
import { blankFor } from "../blanks";
import type { Sheet } from "../sheet";
import { shownQuantities, type StudentEntries } from "./calculator-names";
import type { PastedEntries } from "./paste";

/** Blanks that a result fits, with an entry of the result for each place. */
export interface ResultTarget {
  tex: string;
  cells: [Entry, GridCell][];
}

export interface TargetWishes {
  /** What the result's name stands for on the sheet. */
  named?: QuantityId | Entry;
  /** The blank that was selected last. */
  active?: Entry;
  /** Whether to offer quantities of the right size that still have empty blanks, too. */
  offersEmpty: boolean;
}

const MOST_TARGETS = 3;
/** Three more than a student must give, so that the next steps lose nothing. */
const SIGNIFICANT_DIGITS = 7;
const MOST_DIGITS = 15;
/** A measured or adjusted value gets this many decimals more than its blank requires. */
const SPARE_DECIMALS = 2;
/** A correction to a rough approximate value can be hundreds of metres, and still needs its millimetres. */
const CORRECTION_DECIMALS = 5;
/** Two entries that differ by less than this share count as the same. */
const SAME_WITHIN = 1e-4;
/** A larger number is not an angle in radians; it has probably been converted to degrees or seconds by hand. */
export const LARGEST_ANGLE = 2 * TURN;

function inRadians({ value, kind }: GridCell): number {
  return kind === "degrees" ? value * DEGREE : value;
}

/** A vector fits as a row and as a column. */
function fits(quantity: Quantity, grid: Grid): boolean {
  const { rows, columns } = quantity;
  const areVectors = isVector(grid) && Math.min(rows.length, columns.length) === 1;
  return countOf(grid) === entryCount(quantity) && (areVectors || grid.length === rows.length);
}

/** Where a result can be put, the likeliest first. The choice depends on sizes and names, and never on the solution. */
export function targetsFor(sheet: Sheet, entries: StudentEntries, grid: Grid, wishes: TargetWishes): ResultTarget[] {
  if (lackingIn(grid).length > 0) return [];
  const { worksheet } = sheet.solution;
  const { named, active, offersEmpty } = wishes;
  const cells = grid.flat();
  const placesOf = (wish: QuantityId | Entry | undefined): Entry[] => {
    const id = typeof wish === "object" ? wish.id : wish;
    if (!id || !worksheet.has(id)) return [];
    if (typeof wish === "object" && isSingle(grid)) return [wish];
    return fits(worksheet.quantity(id), grid) ? entriesOf(worksheet.quantity(id)) : [];
  };
  const isSensible = (place: Entry, k: number): boolean =>
    !worksheet.quantity(place.id).inAngleUnits ||
    !isAngle(worksheet.quantity(place.id).dimension?.(place.row, place.column)) ||
    Math.abs(inRadians(cells[k])) <= LARGEST_ANGLE;
  const hasEmpty = (places: Entry[]): boolean =>
    places.some((place) => entries.isBlank(place) && !entries.answerAt(place));
  // A single number fits too many blanks to guess at.
  const others = offersEmpty && !isSingle(grid) && placesOf(named).length === 0 ? shownQuantities(sheet) : [];
  const candidates = [
    placesOf(named),
    placesOf(active),
    ...others.map(({ quantity }) => placesOf(quantity.id)).filter(hasEmpty),
  ].filter((places) => places.some(entries.isBlank) && places.every(isSensible));
  return candidates
    .filter(([first], index) => candidates.findIndex(([other]) => entryKey(other) === entryKey(first)) === index)
    .slice(0, MOST_TARGETS)
    .map((places) => ({
      tex: places.length === 1 ? symbolOf(worksheet, places[0]) : worksheet.quantity(places[0].id).symbol,
      cells: places.map((place, k) => [place, cells[k]]),
    }));
}

/** A number in metres or radians as a student would type it into this blank. */
function textFor({ solution: { worksheet }, notation }: Sheet, place: Entry, cell: GridCell): string {
  const digits = digitsOf(worksheet, place);
  const inBaseUnit = isAngle(digits.unit.dimension) ? inRadians(cell) : cell.value;
  if (digits.isSexagesimal) return printAngle(inBaseUnit, digits.decimals + SPARE_DECIMALS, notation).text;
  const value = inBaseUnit / shownUnit(digits, notation).factor;
  const { role } = worksheet.quantity(place.id);
  const decimals =
    role === "value" ? digits.decimals + SPARE_DECIMALS : role === "small" ? CORRECTION_DECIMALS : -Infinity;
  const count = Math.max(SIGNIFICANT_DIGITS, magnitudeOf(value) + 1 + decimals);
  return String(Number(value.toPrecision(Math.min(count, MOST_DIGITS)))).replace(".", notation.decimalMark);
}

/**
 * The texts for a target's blanks. `leavesOut` is set where the result disagrees with an entry that has no blank of its
 * own: a zero that the sheet prints, or the lower half of a symmetric matrix.
 */
export function fillingOf(
  sheet: Sheet,
  entries: StudentEntries,
  { cells }: ResultTarget,
): { filling: PastedEntries; leavesOut: boolean } {
  const { worksheet } = sheet.solution;
  const values = new Map(cells.map(([place, { value }]) => [entryKey(place), value]));
  const largest = Math.max(...[...values.values()].map(Math.abs));
  const hasBlank = (place: Entry): boolean =>
    entries.isBlank(place) && (cells.length === 1 || entryKey(blankFor(worksheet, place)) === entryKey(place));
  const standsAt = (place: Entry): number =>
    entries.isBlank(place)
      ? (values.get(entryKey(blankFor(worksheet, place))) ?? NaN)
      : digitsOf(worksheet, place).value;
  return {
    filling: cells.filter(([place]) => hasBlank(place)).map(([place, cell]) => [place, textFor(sheet, place, cell)]),
    leavesOut: cells.some(
      ([place, { value }]) => !hasBlank(place) && Math.abs(standsAt(place) - value) > SAME_WITHIN * largest,
    ),
  };
}
