import { countNamedRoles, FEWEST_NAMED_ROLES, headingOf } from "../vocabulary/headings";
import { type ColumnRole, isAmong, isBookSubject, MEASURED, STAFF, type Subject } from "../vocabulary/roles";
import { isMostly, isNumeric } from "../vocabulary/shapes";
import type { Source } from "./source";

// Tables that stand one under another in one file or sheet.

interface Header {
  /** The index of its line. */
  index: number;
  subject: Subject;
}

const DELIMITER = /[\t;|]/;
/** No header is longer, so the rest of a line need not be split. */
const MOST_CHARACTERS = 2000;
/** More than a preview can show. Such a sheet is read as one table, and its other headers are then faults. */
const MOST_TABLES = 20;

/** Splits a line well enough to tell a header from a row. Each table is split properly once it stands alone. */
function roughCells(line: string, hasDelimiters: boolean): string[] {
  const hasCommas = /\D,|,\D/.test(line) || !/\S\s+\S/.test(line);
  const separator = hasDelimiters ? DELIMITER : hasCommas ? "," : /\s+(?![\s[(])/;
  return line
    .slice(0, MOST_CHARACTERS)
    .split(separator)
    .map((cell) => cell.replaceAll('"', "").trim())
    .filter(Boolean);
}

function isRow(cells: string[]): boolean {
  return cells.length > 1 && cells.some(isNumeric);
}

/** What the table under these cells holds, if they are the header of a book's points or observations. */
function subjectOfHeader(cells: string[]): Subject | undefined {
  const names = (subject: Subject, ...roles: readonly ColumnRole[]): boolean =>
    cells.some((cell) => isAmong(roles, headingOf(cell, subject).role));
  const ofPoints = countNamedRoles(cells, "networkPoints");
  const ofObservations = countNamedRoles(cells, "networkObservations");
  if (Math.max(ofPoints, ofObservations) < FEWEST_NAMED_ROLES) return undefined;
  if (ofPoints >= ofObservations && names("networkPoints", "name") && names("networkPoints", "y", "z"))
    return "networkPoints";
  const isObservations =
    ofObservations >= FEWEST_NAMED_ROLES &&
    names("networkObservations", "to", "kind", ...STAFF) &&
    names("networkObservations", "value", "length", "dx", ...MEASURED, ...STAFF);
  return isObservations ? "networkObservations" : undefined;
}

/** The headers that have a row under them. One that repeats the header before it, as on each page, begins no table. */
function headersAmong(lines: string[][]): Header[] {
  return lines
    .flatMap((cells, index) => {
      const subject = isRow(cells) ? undefined : subjectOfHeader(cells);
      return subject ? [{ index, subject }] : [];
    })
    .filter(({ index }, i, all) => lines.slice(index, all[i + 1]?.index).some(isRow))
    .filter(({ index }, i, all) => i === 0 || lines[index].join() !== lines[all[i - 1].index].join());
}

/** A table begins at the first empty line after the previous table's rows, or else at the titles above its header. */
function startOfTable(lines: string[][], header: Header): number {
  const above = lines.slice(0, header.index);
  const lastRow = above.findLastIndex(isRow);
  const emptyLine = above.findIndex((cells, i) => i > lastRow && cells.length === 0);
  const isTitle = (cells: string[]): boolean => cells.length <= 1 && /[\s:]/.test(cells[0] ?? " ");
  return emptyLine >= 0 ? emptyLine : above.findLastIndex((cells) => !isTitle(cells)) + 1;
}

/** One source for each table of a field book that has its own header in this source. Lines keep their numbers. */
export function stackedTables(source: Source): Source[] {
  const { name, text, subjects, sheet } = source;
  if (!subjects.some(isBookSubject)) return [source];
  const texts = text.split(/\r\n?|\n/);
  const hasDelimiters = isMostly(
    texts.filter((line) => line.trim()),
    (line) => DELIMITER.test(line),
  );
  const lines = texts.map((line) => (line ? roughCells(line, hasDelimiters) : []));
  const headers = headersAmong(lines);
  if (headers.length < 2 || headers.length > MOST_TABLES) return [source];
  const starts = headers.map((header, i) => (i === 0 ? 0 : startOfTable(lines, header)));
  return headers.map(({ subject }, i) => {
    const [start, end = Infinity] = starts.slice(i);
    return {
      name,
      text: "\n".repeat(start) + texts.slice(start, end).join("\n"),
      subjects: [subject],
      sheet: sheet && { ...sheet, hiddenRows: sheet.hiddenRows.filter(({ line }) => start < line && line <= end) },
    };
  });
}
