// Moodle's files for an assignment: the paths in its archive of submissions, and its grading worksheet.
import Papa from "papaparse";
import { range } from "../lists";

/** The student or group that uploaded a file. `id` is their number in Moodle, and not a student number. */
export interface Participant {
  name: string;
  id: string;
}

/** Reads `Full Name_ID_assignsubmission_file…`. Moodle writes a space for an underscore in the name. */
export function participantOf(path: string): Participant | undefined {
  const [, name, id] = /(?:^|\/)([^/_]*)_(\d+)_assignsubmission_/.exec(path) ?? [];
  return id === undefined ? undefined : { name, id };
}

export interface GradingWorksheet {
  /** The header, and then one row for each participant. */
  rows: string[][];
  delimiter: string;
  newline: string;
}

/** The index of each column that is read or filled in. */
export type GradingColumns = Partial<Record<"identifier" | "name" | "group" | "grade" | "maximum" | "comment", number>>;

/** The English headers are Moodle's own. The Slovenian ones are likely translations, so the instructor can pick others. */
const HEADERS: Record<keyof GradingColumns, RegExp> = {
  identifier: /^(identifier|identifikator)$/i,
  name: /^(full name|polno ime)$/i,
  group: /^(group|skupina)$/i,
  grade: /^(grade|ocena)$/i,
  maximum: /^(maximum grade|(najvišja|največja|maksimalna) ocena)$/i,
  comment: /^(feedback comments|(odzivni|povratni) komentarji|komentarji odziva)$/i,
};

/** Undefined unless the text is a table with a header of several columns and rows of the same length. */
export function readGradingWorksheet(text: string): GradingWorksheet | undefined {
  const { data, errors, meta } = Papa.parse<string[]>(text, {
    skipEmptyLines: "greedy",
    delimitersToGuess: [",", ";", "\t"],
  });
  const isTable = errors.length === 0 && data.length > 1 && data.every((row) => row.length === data[0].length);
  return isTable && data[0].length > 2 ? { rows: data, delimiter: meta.delimiter, newline: meta.linebreak } : undefined;
}

/** The number in `Participant 1234`, whose word is in the instructor's language. */
export function participantIdIn(cell: string | undefined): string | undefined {
  return /^[^\d@]*[^\d\s@][^\d@]*(\d+)\s*$/.exec((cell ?? "").slice(0, 200))?.[1];
}

/** A name without the underscores and other marks that Moodle leaves out of the archive's paths. */
export function nameAsInPaths(name: string): string {
  return name
    .normalize("NFC")
    .replace(/[\p{C}&<>"`|':\\/]/gu, "")
    .replace(/[\s_]+/g, " ")
    .trim();
}

export function recogniseColumns({ rows: [header, ...body] }: GradingWorksheet): GradingColumns {
  const headed = (pattern: RegExp): number | undefined =>
    range(header.length).find((column) => pattern.test(header[column].trim()));
  // In every language the identifier is the first column.
  const first = body.every(([cell]) => participantIdIn(cell)) ? 0 : undefined;
  return {
    identifier: headed(HEADERS.identifier) ?? first,
    name: headed(HEADERS.name),
    group: headed(HEADERS.group),
    grade: headed(HEADERS.grade),
    maximum: headed(HEADERS.maximum),
    comment: headed(HEADERS.comment),
  };
}

/** Moodle reads a grade with the decimal mark of the instructor's language, which its own numbers in the file show. */
export function decimalMarkIn({ rows }: GradingWorksheet): "." | "," | undefined {
  const mark = rows.flat().flatMap((cell) => /^\d+([.,])\d{2,5}$/.exec(cell)?.[1] ?? [])[0];
  return mark === "." || mark === "," ? mark : undefined;
}

/** A comment goes into a rich-text field. Since it starts with a tag, a spreadsheet does not take it for a formula. */
export function asRichText(lines: string[]): string {
  const escaped = (line: string): string =>
    line.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
  // A spreadsheet that splits rows at semicolons would start a cell after one, also after that of &amp;.
  const inert = (line: string): string => line.replace(/(?<=[;,\t][\s"]*)[-+=@]/g, (sign) => `<span>${sign}</span>`);
  return lines
    .flatMap((line) => line.split(/[\r\n]+/))
    .filter((line) => line.trim())
    .map((line) => `<p>${inert(escaped(line))}</p>`)
    .join("");
}

export function gradingWorksheetText({ rows, delimiter, newline }: GradingWorksheet): string {
  return `\uFEFF${Papa.unparse(rows, { delimiter, newline })}${newline}`;
}
