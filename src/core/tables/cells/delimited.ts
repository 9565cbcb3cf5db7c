import Papa from "papaparse";
import { countNamedRoles, FEWEST_NAMED_ROLES, HEADER_WITHIN_LINES } from "../vocabulary/headings";
import type { Subject } from "../vocabulary/roles";
import { DITTO, isComment, isMostly } from "../vocabulary/shapes";

// Text whose cells are separated by a tab, a semicolon, a bar or a comma.

export interface DelimitedText {
  /** Each with the number of the line on which it begins, since a quoted cell may hold line breaks. */
  rows: { number: number; cells: string[] }[];
  /** The line of a quotation mark that is not closed where it should be. */
  badQuotesLine?: number;
}

const DELIMITERS = ["\t", ";", "|", ","];
/** Only so much of the text, and of each line, is split to find the delimiter. */
const SAMPLE = { lines: 2 * HEADER_WITHIN_LINES, characters: 20000, charactersInLine: 2000 };

/** Whether a quoted cell has taken in a following row, which happens when its closing mark is missing. */
function holdsAnotherRow(cell: string, delimiter: string): boolean {
  const [, ...laterLines] = cell.split("\n");
  return laterLines.some((line) => line.split(delimiter).length > 2);
}

export function splitDelimited(text: string, delimiter: string): DelimitedText {
  // A ditto mark (") alone in its cell would open a quotation, and a space before a quotation would keep it from opening.
  const dittoMark = new RegExp(`(?<=^|[${delimiter}]) *" *(?=[${delimiter}]|$)`, "gm");
  const spaceBeforeQuote = new RegExp(`(?<=[${delimiter}]) +(?=")`, "g");
  const prepared = text.replace(dittoMark, DITTO).replace(spaceBeforeQuote, "");
  const { data, errors } = Papa.parse<string[]>(prepared, { delimiter, newline: "\n" });
  let nextLine = 1;
  const rows = data.map((cells) => {
    const number = nextLine;
    nextLine += cells.join("").split("\n").length;
    return { number, cells };
  });
  const badRow =
    errors.find(({ type }) => type === "Quotes")?.row ??
    data.findIndex((cells) => cells.some((cell) => holdsAnotherRow(cell, delimiter)));
  return { rows, badQuotesLine: rows[badRow]?.number };
}

/** How many roles the best header names, if the lines are split at this delimiter. */
function rolesNamedWith(delimiter: string, lines: string[], subject: Subject): number {
  const parsed = splitDelimited(lines.join("\n").slice(0, SAMPLE.characters), delimiter).rows.map(({ cells }) => cells);
  // Each line is also split by itself, so that a stray quotation mark above the header does not hide it.
  const separately = lines.map((line) => line.slice(0, SAMPLE.charactersInLine).replaceAll('"', "").split(delimiter));
  const counts = [...parsed, ...separately].map((cells) =>
    countNamedRoles(
      cells.map((cell) => cell.trim()),
      subject,
    ),
  );
  return Math.max(0, ...counts);
}

/** The delimiter that gives the header with the most known words, if another line has that delimiter too. */
function delimiterOfHeader(lines: string[], subject: Subject): string | undefined {
  const counts = DELIMITERS.map((delimiter) => rolesNamedWith(delimiter, lines, subject));
  const most = Math.max(...counts);
  const delimiter = DELIMITERS[counts.indexOf(most)];
  const linesWithIt = lines.filter((line) => line.includes(delimiter)).length;
  return most >= FEWEST_NAMED_ROLES && linesWithIt >= Math.min(2, lines.length) ? delimiter : undefined;
}

/** Between digits, in a line that has spaces, a comma is a decimal mark. In a formula it separates arguments. */
function hasSeparatingCommas(line: string): boolean {
  return line.includes(",") && !line.includes("(") && (/\D,|,\D/.test(line) || !/\S\s+\S/.test(line));
}

/** The first delimiter that most rows of data have. The upper half of the lines is passed over, as it may be titles. */
function delimiterOfRows(lines: string[]): string | undefined {
  const withDigits = lines.filter((line) => /\d/.test(line) && !isComment(line));
  const rows = withDigits.length > 0 ? withDigits.slice(Math.floor(withDigits.length / 2)) : lines;
  return DELIMITERS.find((mark) => isMostly(rows, mark === "," ? hasSeparatingCommas : (line) => line.includes(mark)));
}

/** What separates the cells of these lines. There is no delimiter if spaces do. */
export function delimiterOf(lines: string[], subject: Subject): string | undefined {
  const sample = lines.filter((line) => line.trim() !== "").slice(0, SAMPLE.lines);
  return delimiterOfHeader(sample, subject) ?? delimiterOfRows(sample);
}
