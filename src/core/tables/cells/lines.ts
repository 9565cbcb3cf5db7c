import { refuse } from "../../fault";
import { checkSize } from "../../files/decode";
import { LIMITS } from "../../limits";
import { hasFormulas, type Subject } from "../vocabulary/roles";
import { DITTO } from "../vocabulary/shapes";
import { splitAligned } from "./aligned";
import { type DelimitedText, delimiterOf, splitDelimited } from "./delimited";
import { instrumentFormatOf } from "./instrument-files";
import type { CellNote, Source } from "./source";

/** A line of a table, split into its cells. */
export interface Line {
  /** From 1. */
  number: number;
  cells: string[];
  notes?: CellNote[];
  /** The station that a line above, such as “Station: T”, names for the rows that follow it. */
  station?: string;
}

/** Besides its rows, a table may have a line for each station, and titles. */
const MOST_LINES = 3 * LIMITS.observations;
const MOST_CHARACTERS_IN_LINE = 100 * LIMITS.nameLength;
const STATION_LINE = /^[\s;,"]*(?:station|stn|stoji[šs][čc]e)\s*[:=][\s;,"]*([^\s;,"]+)[\s;,"]*$/iu;
const DITTO_MARK = /^(?:-\s?)?(?:["”“„″〃]|''|,,|\|\||-II-|ditto)(?:\s?-)?$/i;
/** People write a dash in a cell that they leave empty on purpose. */
const DASH = /^(?:[-–—/]|--+)$/;
/** Programs write these where a value is missing, which their user may not know. */
const MISSING = /^(?:n\/a|null|nan|<na>)$/i;
/** A spreadsheet's errors as they are saved in a text file, in English, Slovenian and German. */
const SPREADSHEET_ERROR = /^(?:#N\/[AV]|#NV|#\p{Lu}+(?:\/0)?[!?]|Err:\d{3})$/u;

/** Removes what a spreadsheet or our own download adds to keep a cell as text: ="007", or an apostrophe before a sign. */
function withoutTextGuards(cell: string): string {
  return cell.replace(/^="(.*)"$|^'(?=[-+=@].|\d)(.*)$/, "$1$2").replace(/(?<=[;,])'(?=[-+=@])/g, "");
}

function tidiedLine({ number, cells: typed }: DelimitedText["rows"][number], sheetNotes: CellNote[] = []): Line {
  const notes = [...sheetNotes];
  const cells = typed.map((cell, column) => {
    const text = withoutTextGuards(cell.trim().replace(/\s*\n\s*/g, " "));
    if (MISSING.test(text)) notes.push({ column, kind: "missing", shown: text });
    if (SPREADSHEET_ERROR.test(text)) notes.push({ column, kind: "error", shown: text });
    if (DITTO_MARK.test(text)) return DITTO;
    return DASH.test(text) || MISSING.test(text) ? "" : text;
  });
  return { number, cells, ...(notes.length > 0 && { notes }) };
}

/** The text's lines, without invisible characters and Excel's “sep=;”. A text that can be no table is refused. */
function textLinesOf(text: string): string[] {
  checkSize(text.length);
  const lines = text
    .normalize("NFC")
    .replace(/\p{Cf}/gu, "")
    .replace(/^"?sep=.?"?$/im, "")
    .split(/\r\n?|\n/);
  const format = instrumentFormatOf(lines);
  if (format) refuse("instrumentFile", { format });
  if (lines.filter((line) => /[^\s;,]/.test(line)).length > MOST_LINES)
    refuse("limitObservations", { limit: LIMITS.observations });
  const tooLong = lines.findIndex((line) => line.length > MOST_CHARACTERS_IN_LINE && /[^\s;,]/.test(line));
  if (tooLong >= 0) refuse("raggedRow", {}, { line: tooLong + 1 });
  return lines;
}

function splitIntoCells(lines: string[], subject: Subject, isFromWorkbook: boolean): DelimitedText["rows"] {
  // A sheet with one column may hold pasted text that still has to be split.
  const hasSheetColumns = isFromWorkbook && lines.some((line) => line.trim().includes("\t"));
  const delimiter = hasSheetColumns ? "\t" : delimiterOf(lines, subject);
  if (delimiter) {
    const { rows, badQuotesLine } = splitDelimited(lines.join("\n"), delimiter);
    return badQuotesLine === undefined ? rows : refuse("badQuotes", {}, { line: badQuotesLine });
  }
  const filled = lines.flatMap((text, i) => (text.trim() === "" ? [] : [{ number: i + 1, text }]));
  const texts = filled.map(({ text }) => text);
  // The spaces in a formula separate nothing.
  const cells = hasFormulas(subject) ? texts.map((text) => [text]) : splitAligned(texts, subject);
  return filled.map(({ number }, i) => ({ number, cells: cells[i] }));
}

/**
 * The lines of a source that have anything in them, split into cells.
 *
 * 1. Take out the lines such as “Station: T”, and remember their stations for the rows below.
 * 2. Split the other lines at their delimiter, or else at their spaces.
 * 3. Tidy each cell, and note the ones that hold an error or a word for a missing value.
 */
export function linesOf({ text, sheet }: Pick<Source, "text" | "sheet">, subject: Subject): Line[] {
  const typed = textLinesOf(text);
  const stations = typed.map((line) => (subject === "networkObservations" ? STATION_LINE.exec(line)?.[1] : undefined));
  const others = typed.map((line, i) => (stations[i] ? "" : line));
  for (let i = 1; i < stations.length; i++) stations[i] ??= stations[i - 1];
  return splitIntoCells(others, subject, sheet !== undefined)
    .filter(({ cells }) => cells.some(Boolean))
    .map((row) => ({ ...tidiedLine(row, sheet?.notes[row.number]), station: stations[row.number - 1] }))
    .filter(({ cells }) => cells.some(Boolean));
}
