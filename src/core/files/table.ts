import Papa from "papaparse";
import { attempt, type Fault, fault, refuse } from "../fault";
import { findUnit, type Unit } from "../measure/units";
import { readValue } from "../reading/read";
import { checkSize } from "./decode";

/** A table's fields, in their usual order, with the headers that name each (in the form of `plainWord`). */
export type Columns = Record<string, string[]>;

export interface TableRow {
  cells: Record<string, string>;
  line: number;
}

interface Heading {
  field: string | undefined;
  text: string;
  unit?: Unit;
}

const DELIMITERS = ["\t", ";", ",", "|"];

/** Lower case, with no accents, spaces or punctuation. */
export function plainWord(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");
}

function headingOf(text: string, columns: Columns): Heading {
  const [, bare, suffix] = /^(.+?)\s*[\s/_]\s*(\S+)$/.exec(text) ?? [];
  const [, name = text, unitText] =
    /^(.+?)\s*[[(]([^\])]*)[\])]$/.exec(text) ?? (suffix && findUnit(suffix) ? [text, bare, suffix] : []);
  const field = Object.keys(columns).find((candidate) => columns[candidate].includes(plainWord(name)));
  return {
    field,
    text,
    unit:
      field && unitText && unitText !== "-"
        ? (findUnit(unitText.replace("''", '"')) ?? refuse("unknownUnit", { unit: unitText }))
        : undefined,
  };
}

function split(text: string, delimiter: string): { rows: string[][]; badQuotes?: number } {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const clean = (cell: string): string =>
    cell
      .normalize("NFC")
      .replace(/\p{Cf}/gu, "")
      .trim()
      .replace(/^="(.*)"$|^'(?=[-+=@\d])(.*)$/, "$1$2");
  return { rows: data.map((row) => row.map(clean)), badQuotes: errors.find(({ type }) => type === "Quotes")?.row };
}

function withHeadingUnit(cell: string, unit: Unit | undefined): string {
  const read = unit && cell !== "" ? attempt(() => readValue(cell, unit).complete) : undefined;
  return read?.ok ? read.value : cell;
}

function findHeader(
  text: string,
  columns: Columns,
): { delimiter: string; row: number; headings: Heading[] } | undefined {
  const candidates = DELIMITERS.flatMap((delimiter) =>
    split(text.slice(0, 20000), delimiter)
      .rows.slice(0, 30)
      .map((cells, row) => {
        const headings = cells.map((cell) => headingOf(cell, columns));
        return { delimiter, row, headings, known: new Set(headings.map(({ field }) => field).filter(Boolean)).size };
      }),
  );
  const best = candidates.reduce((most, next) => (next.known > most.known ? next : most), candidates[0]);
  // A row of data can hold a word or two that is also a header, but it holds numbers too.
  return best?.known >= 2 && !best.headings.some(({ text: cell }) => /^[-+−]?\d+[.,]\d/.test(cell)) ? best : undefined;
}

/**
 * Reads a CSV file or cells pasted from a spreadsheet. Without a header the columns are taken in their usual order,
 * but only between tabs or semicolons: a comma may be a decimal mark.
 */
export function readTable(
  source: string,
  columns: Columns,
  order: string[] = Object.keys(columns),
): { rows: TableRow[]; fields: string[]; warnings: Fault[] } {
  checkSize(source.length);
  const text = source.replace(/\r\n?/g, "\n").replace(/^sep=.$/im, "");
  if (text.trim() === "") refuse("noRows");
  const header = findHeader(text, columns);
  const delimiter = header?.delimiter ?? ["\t", ";"].find((mark) => text.includes(mark));
  const known = order.map((field) => columns[field][0]).join(", ");
  if (!delimiter) refuse("noHeader", { known });
  const headings = header?.headings ?? order.map((field): Heading => ({ field, text: field }));
  const headerLine = header ? header.row + 1 : 0;
  headings.forEach(({ field, text: name }, i) => {
    if (field && headings.findIndex((other) => other.field === field) < i)
      refuse("repeatedColumn", { name }, { line: headerLine });
  });

  const { rows: all, badQuotes } = split(text, delimiter);
  if (badQuotes !== undefined) refuse("badQuotes", {}, { line: badQuotes + 1 });
  const body = all
    .map((cells, index) => ({ cells, line: index + 1 }))
    .filter(({ cells, line }) => line > headerLine && cells.some(Boolean) && !/^(#|```)/.test(cells[0]))
    .filter(({ cells }) => !header || cells.some((cell, i) => cell !== (headings[i]?.text ?? "")));
  // A second header row may hold the units.
  const units = header && body[0]?.cells.map((cell) => findUnit(cell.replace(/^[[(]|[\])]$/g, "")));
  if (units?.some(Boolean) && body[0].cells.every((cell, i) => units[i] || /^-?$/.test(cell))) {
    headings.forEach((heading, i) => (heading.unit ??= units[i]));
    body.shift();
  }
  if (body.length === 0) refuse("noRows");
  const rows = body.map(({ cells, line }) => {
    const isRagged = cells.some((cell, i) => cell !== "" && !headings[i]?.text && (i > 0 || !/^\d+$/.test(cell)));
    if (
      isRagged ||
      (delimiter === "," && cells.length > headings.length && headings.at(-1)?.text && cells.at(-1) !== "")
    )
      refuse("raggedRow", {}, { line });
    const named = headings.flatMap(({ field, unit }, i) =>
      field && cells[i] ? [[field, withHeadingUnit(cells[i], unit)]] : [],
    );
    return { cells: Object.fromEntries(named) as TableRow["cells"], line };
  });
  const isWords = (cell: string): boolean => !/\d/.test(cell);
  if (!header && body.length > 1 && body[0].cells.every(isWords) && !body[1].cells.every(isWords) && body[0].cells[1])
    refuse("unknownHeader", { known }, { line: body[0].line });
  const ignored = headings.filter(({ field, text: name }) => !field && name);
  return {
    rows,
    fields: headings.flatMap(({ field }) => field ?? []),
    warnings: ignored.map(({ text: name }) => fault("unknownColumn", { name }, { line: headerLine })),
  };
}
