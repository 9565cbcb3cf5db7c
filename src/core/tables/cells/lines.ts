import Papa from "papaparse";
import { refuse } from "../../fault";
import { checkSize } from "../../files/decode";
import { LIMITS } from "../../limits";
import { headerScore } from "../vocabulary/headings";
import { ROLES, type Subject } from "../vocabulary/roles";
import { DITTO, isMostly } from "../vocabulary/shapes";
import { COMMENT, splitAligned } from "./aligned";

export interface Line {
  /** From 1. */
  number: number;
  cells: string[];
  /** The station that a line above has named for those that follow. */
  station?: string;
}

const DELIMITERS = ["\t", ";", "|", ","];
/** How many lines are looked at for a header, and for what separates the cells. */
export const TOP_LINES = 30;
/** Besides its rows, a table may have a line for each station, and titles. */
const MOST_LINES = 3 * LIMITS.observations;
const MOST_COLUMNS = 100;
const STATION_LINE = /^[\s;,"]*(?:station|stn|stoji[šs][čc]e)\s*[:=][\s;,"]*([^\s;,"]+)[\s;,"]*$/iu;

function cleaned(cell: string): string {
  const text = cell
    .trim()
    .replace(/\s*\n\s*/g, " ")
    .replace(/^="(.*)"$|^'(?=[-+=@].|\d)(.*)$/, "$1$2")
    .replace(/(?<=[;,])'(?=[-+=@])/g, "");
  if (/^(?:-\s?)?(?:["”“„″〃]|''|,,|\|\||-II-|ditto)(?:\s?-)?$/i.test(text)) return DITTO;
  return /^(?:[-–—/]|--+|n\/a|null|nan)$/i.test(text) ? "" : text;
}

function splitAt(text: string, delimiter: string): { lines: Line[]; badQuotes?: number } {
  // A ditto mark would open a quotation that swallows the rows down to the next one.
  const alone = new RegExp(`(?<=^|[${delimiter}]) *" *(?=[${delimiter}]|$)`, "gm");
  const guarded = text.replace(alone, DITTO).replace(new RegExp(`(?<=[${delimiter}]) +(?=")`, "g"), "");
  const { data, errors } = Papa.parse<string[]>(guarded, { delimiter, newline: "\n" });
  let next = 1;
  const lines = data.map((cells) => {
    const number = next;
    next += cells.join("").split("\n").length;
    return { number, cells: cells.map(cleaned) };
  });
  const swallows = (cell: string): boolean =>
    cell
      .split("\n")
      .slice(1)
      .some((rest) => rest.split(delimiter).length > 2);
  const row = errors.find(({ type }) => type === "Quotes")?.row ?? data.findIndex((cells) => cells.some(swallows));
  return { lines, badQuotes: lines[row]?.number };
}

/** None means spaces. */
function delimiterOf(lines: string[], subject: Subject): string | undefined {
  const top = lines.filter((line) => line.trim() !== "").slice(0, 2 * TOP_LINES);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = splitAt(top.join("\n").slice(0, 20000), delimiter).lines.map(({ cells }) => cells);
    const lone = top.map((line) =>
      line
        .slice(0, 2000)
        .split(delimiter)
        .map((cell) => cell.replaceAll('"', "").trim()),
    );
    return Math.max(0, ...[...rows, ...lone].map((cells) => headerScore(cells, subject)));
  });
  const best = DELIMITERS[scores.indexOf(Math.max(...scores))];
  if (Math.max(...scores) >= 2 && top.filter((line) => line.includes(best)).length > Math.min(1, top.length - 1))
    return best;
  const rows = top.filter((line) => /\d/.test(line) && !COMMENT.test(line));
  const data = rows.length > 0 ? rows.slice(Math.floor(rows.length / 2)) : top;
  // Between digits, in a line that has spaces, a comma is a decimal mark. In a formula it separates arguments.
  const hasCommas = (line: string): boolean =>
    line.includes(",") && !line.includes("(") && (/\D,|,\D/.test(line) || !/\S\s+\S/.test(line));
  return DELIMITERS.find((mark) => isMostly(data, (line) => (mark === "," ? hasCommas(line) : line.includes(mark))));
}

/** The lines of a table that have anything in them, as cells. */
export function splitTable(source: string, subject: Subject): Line[] {
  checkSize(source.length);
  const typed = source
    .normalize("NFC")
    .replace(/\p{Cf}/gu, "")
    .replace(/^"?sep=.?"?$/im, "")
    .split(/\r\n?|\n/);
  if (typed.filter((line) => /[^\s;,]/.test(line)).length > MOST_LINES)
    refuse("limitObservations", { limit: LIMITS.observations });
  const long = typed.findIndex((line) => line.replace(/[\s;,]+$/y, "").length > MOST_COLUMNS * LIMITS.nameLength);
  if (long >= 0) refuse("raggedRow", {}, { line: long + 1 });
  const stations = typed.map((line) => (subject === "networkObservations" ? STATION_LINE.exec(line)?.[1] : undefined));
  const texts = typed.map((line, i) => (stations[i] ? "" : line));
  const delimiter = delimiterOf(texts, subject);
  const filled = texts.flatMap((text, i) => (text.trim() === "" ? [] : [{ number: i + 1, text }]));
  const unsplit = (): string[][] =>
    (ROLES[subject] as readonly string[]).includes("formula")
      ? filled.map(({ text }) => [text.trim()])
      : splitAligned(
          filled.map(({ text }) => text),
          subject,
        );
  const { lines, badQuotes } = delimiter
    ? splitAt(texts.join("\n"), delimiter)
    : {
        lines: unsplit().map((cells, i) => ({ number: filled[i].number, cells: cells.map(cleaned) })),
        badQuotes: undefined,
      };
  if (badQuotes !== undefined) refuse("badQuotes", {}, { line: badQuotes });
  for (let i = 1; i < stations.length; i++) stations[i] ??= stations[i - 1];
  return lines
    .filter(({ cells }) => cells.some(Boolean))
    .map((line) => ({ ...line, station: stations[line.number - 1] }));
}
