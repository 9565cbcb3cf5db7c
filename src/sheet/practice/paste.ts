import { attempt } from "../../core/fault";
import { fitBlock, isAbridged, readBlock, withoutTypes } from "../../core/files/block";
import { readPrintout } from "../../core/files/printout";
import { readAnswer } from "../../core/marking/answer";
import { quantitiesNamed } from "../../core/marking/program-names";
import type { Solution } from "../../core/methods/solve";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { type Entry, entry, entryCount } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";

export type PastedEntries = [place: Entry, text: string][];

/** Whether pasted text is several cells, and not one value that happens to hold a space or a comma. */
export function isBlock(worksheet: Worksheet, place: Entry, text: string): boolean {
  if (/[\t\n[]/.test(text.trim()) || withoutTypes(text) !== text) return true;
  return /[\s;,]/.test(text.trim()) && !attempt(() => readAnswer(worksheet, place, { text })).ok;
}

function isVector(worksheet: Worksheet, id: QuantityId): boolean {
  const { rows, columns } = worksheet.quantity(id);
  return rows.length === 1 || columns.length === 1;
}

export function blockAt(worksheet: Worksheet, { id, row, column }: Entry, text: string): PastedEntries {
  const { rows, columns } = worksheet.quantity(id);
  return fitBlock(readBlock(text, isVector(worksheet, id)), rows.length, columns.length, row, column).map(
    ([i, j, cell]) => [entry(id, i, j), cell],
  );
}

export interface Printout {
  filling: PastedEntries;
  /** The program's names, by what became of them. */
  filled: [name: string, id: QuantityId][];
  skipped: string[];
  abridged: string[];
}

/** The cells of a printed matrix, row by row, if they are numbers and have the quantity's shape. */
function cellsFor(worksheet: Worksheet, id: QuantityId, printed: string): string[] | undefined {
  const { rows, columns } = worksheet.quantity(id);
  const read = attempt(() => readBlock(printed, isVector(worksheet, id)));
  if (!read.ok) return undefined;
  const [block, cells] = [read.value, read.value.flat()];
  const hasShape = isVector(worksheet, id)
    ? block.length === 1 || block.every((row) => row.length === 1)
    : block.every((row) => row.length === columns.length);
  const fits = hasShape && cells.length === rows.length * columns.length;
  return fits && cells.every((cell) => /\d/.test(cell)) ? cells : undefined;
}

/** One number, perhaps with its unit. */
const SINGLE_VALUE = /^[-+]?[\d.,]+(?:e[-+]?\d+)? [\p{L}°]\S*$/iu;

/** Each matrix of a program's printout laid into the quantity of its name and size. `isAsked` says which have blanks. */
export function printoutIn(
  { worksheet, model }: Solution,
  text: string,
  isAsked: (id: QuantityId) => boolean,
): Printout {
  const printout: Printout = { filling: [], filled: [], skipped: [], abridged: [] };
  const isFree = (id: QuantityId): boolean => isAsked(id) && printout.filled.every(([, taken]) => taken !== id);
  const fillingFor = (name: string, printed: string): PastedEntries => {
    const block = attempt(() => (SINGLE_VALUE.test(printed.trim()) ? [printed.trim()] : readBlock(printed).flat()));
    const single = block.ok && block.value.length === 1 ? block.value : undefined;
    const result = model.results.findIndex((found) => found.name === name);
    if (single && result >= 0) return [[entry("y", result), single[0]]];
    for (const id of quantitiesNamed(worksheet, name).filter(isFree)) {
      const quantity = worksheet.quantity(id);
      const width = quantity.columns.length;
      const cells = entryCount(quantity) === 1 ? single : cellsFor(worksheet, id, printed);
      if (cells) return cells.map((cell, k) => [entry(id, Math.floor(k / width), k % width), cell]);
    }
    return [];
  };
  for (const [name, printed] of readPrintout(text)) {
    const filling = fillingFor(name, printed);
    printout.filling.push(...filling);
    if (filling.length > 0) printout.filled.push([name, filling[0][0].id]);
    else (isAbridged(printed) ? printout.abridged : printout.skipped).push(name);
  }
  return printout;
}
