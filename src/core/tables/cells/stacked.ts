import type { Source } from "../read";
import { headerScore, headingOf } from "../vocabulary/headings";
import { type ColumnRole, isAmong, isBookSubject, MEASURED, STAFF, type Subject } from "../vocabulary/roles";
import { isNumeric } from "../vocabulary/shapes";

const MARKS = /[\t;|]/;
/** No header is longer, and a longer line is not worth splitting. */
const MOST_CHARACTERS = 2000;
/** More than a preview can show; such a sheet is read as one table, whose stray headers are then named. */
const MOST_TABLES = 20;

/** Enough to tell a header from a row; each table is split properly once it stands alone. */
function roughCells(line: string, hasMarks: boolean): string[] {
  const separator = hasMarks ? MARKS : /\D,|,\D/.test(line) || !/\S\s+\S/.test(line) ? "," : /\s+(?![\s[(])/;
  return line
    .slice(0, MOST_CHARACTERS)
    .split(separator)
    .map((cell) => cell.replaceAll('"', "").trim())
    .filter(Boolean);
}

/** What the table holds, if these cells are the header of one. */
function subjectHeaded(cells: string[]): Subject | undefined {
  const names = (subject: Subject, ...roles: readonly ColumnRole[]): boolean =>
    cells.some((cell) => isAmong(roles, headingOf(cell, subject).role));
  const [points, sightings] = [headerScore(cells, "networkPoints"), headerScore(cells, "networkObservations")];
  if (points >= Math.max(2, sightings) && names("networkPoints", "name") && names("networkPoints", "y", "z"))
    return "networkPoints";
  const isSightings =
    sightings >= 2 &&
    names("networkObservations", "to", "kind", ...STAFF) &&
    names("networkObservations", "value", "length", "dx", ...MEASURED, ...STAFF);
  return isSightings ? "networkObservations" : undefined;
}

function isRow(cells: string[]): boolean {
  return cells.length > 1 && cells.some(isNumeric);
}

/** A table begins with the gap after the last row above its header, or else with its titles. */
function startOf(lines: string[][], header: number): number {
  const above = lines.slice(0, header);
  const last = above.findLastIndex(isRow);
  const gap = above.findIndex((cells, i) => i > last && cells.length === 0);
  return gap >= 0 ? gap : above.findLastIndex((cells) => cells.length > 1 || !/[\s:]/.test(cells[0] ?? " ")) + 1;
}

/** The tables of a field book that stand one under another, each under its own header. Lines keep their numbers. */
export function stackedTables(source: Source): Source[] {
  if (!source.subjects.some(isBookSubject)) return [source];
  const texts = source.text.split(/\r\n?|\n/);
  const hasMarks = 2 * texts.filter((text) => MARKS.test(text)).length > texts.filter((text) => text.trim()).length;
  const lines = texts.map((text) => roughCells(text, hasMarks));
  const headers = lines
    .flatMap((cells, line) => {
      const subject = isRow(cells) ? undefined : subjectHeaded(cells);
      return subject ? [{ line, subject, words: cells.join() }] : [];
    })
    .filter(({ line }, i, all) => lines.slice(line, all[i + 1]?.line).some(isRow))
    // A header that is repeated on each page goes on with the same table.
    .filter(({ words }, i, all) => words !== all[i - 1]?.words);
  if (headers.length < 2 || headers.length > MOST_TABLES) return [source];
  const starts = headers.map(({ line }, i) => (i === 0 ? 0 : startOf(lines, line)));
  return headers.map(({ subject }, i) => ({
    name: source.name,
    text: "\n".repeat(starts[i]) + texts.slice(starts[i], starts[i + 1]).join("\n"),
    subjects: [subject],
  }));
}
