import { attempt } from "../../core/fault";
import { fitBlock, readBlock } from "../../core/files/block";
import { readPrintout } from "../../core/files/printout";
import { readAnswer } from "../../core/marking/answer";
import { quantitiesNamed } from "../../core/marking/program-names";
import type { Solution } from "../../core/methods/solve";
import type { QuantityId } from "../../core/worksheet/catalogue";
import { type Entry, entry } from "../../core/worksheet/quantity";
import type { Worksheet } from "../../core/worksheet/worksheet";

export type PastedEntries = [place: Entry, text: string][];

/** Whether pasted text is several cells, and not one value that happens to hold a space or a comma. */
export function isBlock(worksheet: Worksheet, place: Entry, text: string): boolean {
  if (/[\t\n[]/.test(text.trim())) return true;
  return /[\s;,]/.test(text.trim()) && !attempt(() => readAnswer(worksheet, place, { text })).ok;
}

export function blockAt(worksheet: Worksheet, { id, row, column }: Entry, text: string): PastedEntries {
  const { rows, columns } = worksheet.quantity(id);
  return fitBlock(readBlock(text), rows.length, columns.length, row, column).map(([i, j, cell]) => [
    entry(id, i, j),
    cell,
  ]);
}

export interface Printout {
  filling: PastedEntries;
  /** The program's names, by what became of them. */
  filled: [name: string, id: QuantityId][];
  skipped: string[];
}

function fitsExactly(worksheet: Worksheet, id: QuantityId, block: string[][]): boolean {
  const { rows, columns } = worksheet.quantity(id);
  const isVector = (block.length === 1 || block[0].length === 1) && (columns.length === 1 || rows.length === 1);
  if (isVector) return block.flat().length === rows.length * columns.length;
  return block.length === rows.length && block.every((row) => row.length === columns.length);
}

/** Each matrix of a program's printout laid into the quantity of its name and size. `isAsked` says which have blanks. */
export function printoutIn(
  { worksheet, model }: Solution,
  text: string,
  isAsked: (id: QuantityId) => boolean,
): Printout {
  const printout: Printout = { filling: [], filled: [], skipped: [] };
  for (const [name, block] of readPrintout(text)) {
    const result = block.flat().length === 1 ? model.results.findIndex((found) => found.name === name) : -1;
    const isFree = (id: QuantityId): boolean => printout.filled.every(([, taken]) => taken !== id);
    const id = quantitiesNamed(worksheet, name).find(
      (found) => isAsked(found) && isFree(found) && fitsExactly(worksheet, found, block),
    );
    if (result >= 0) printout.filling.push([entry("y", result), block[0][0]]);
    else if (id) {
      const width = worksheet.quantity(id).columns.length;
      printout.filling.push(
        ...block.flat().map((cell, k): PastedEntries[number] => [entry(id, Math.floor(k / width), k % width), cell]),
      );
    }
    if (result >= 0 || id) printout.filled.push([name, result >= 0 ? "y" : (id as QuantityId)]);
    else printout.skipped.push(name);
  }
  return printout;
}
