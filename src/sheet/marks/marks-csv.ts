import Papa from "papaparse";
import type { Assignment } from "../../core/assignments/assignment";
import { pointsOfAssignment } from "../../core/assignments/assignment";
import type { UnmarkedFile } from "../../core/marks/handed-files";
import { CSV_HEADS } from "../../text/marks/reports";
import { type Language, type Phrase, phrase, plainText } from "../../text/message";
import { asText } from "../output/csv";
import { type MarkRow, partColumns } from "./class-marks";
import { commentFor, describeTrouble, notesOn, pointsText } from "./wording";

/** Control characters would act on a terminal, and those that set the direction of text would reorder the row. */
function textCell(text: string): string {
  return asText(text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " "));
}

/**
 * A spreadsheet would drop the zeros in front of 0123, round a number of many digits, and read 12-3 or 1E5 as a date or a
 * power. An apostrophe keeps those as text. A plain number stays as it is, so that it can be looked up in a class list.
 */
function identifierCell(text: string): string {
  const wouldChange = /^\s*[\d.,(]/.test(text) && !/^[1-9]\d{0,10}$/.test(text);
  return textCell(wouldChange ? `'${text}` : text);
}

/** One row for each hand-in, and then one for each file that was not marked. A Slovenian spreadsheet gets semicolons. */
export function marksAsCsv(
  assignment: Assignment,
  rows: MarkRow[],
  unmarked: UnmarkedFile[],
  language: Language,
): string {
  const columns = partColumns(assignment);
  const words = (...said: Phrase[]): string => textCell(said.map((one) => plainText(one, language)).join(" "));
  const number = (value: number): string => pointsText(value, language);
  const head = (name: keyof typeof CSV_HEADS): string => words(phrase(CSV_HEADS[name]));
  const table = [
    [
      ...[head("name"), head("number")],
      ...columns.map(({ label }) => label),
      ...(["total", "outOf", "notes", "comment", "file"] as const).map(head),
    ],
    ...rows.map((row) => [
      identifierCell(row.handIn.name),
      identifierCell(row.handIn.studentNumber),
      ...row.points.map(number),
      // So that no student gets two totals, a hand-in that does not count has none.
      row.standing === "counts" ? number(row.total) : "",
      number(pointsOfAssignment(assignment)),
      words(...notesOn(assignment, row, rows).map(({ said }) => said)),
      words(...commentFor(assignment, row)),
      textCell(row.path),
    ]),
    ...unmarked.map(({ path, participant, student, trouble }) => [
      identifierCell(participant?.name ?? student ?? ""),
      ...["", ...columns.map(() => ""), "", ""],
      words(phrase(CSV_HEADS.notMarked), describeTrouble(trouble)),
      "",
      textCell(path),
    ]),
  ];
  return `${Papa.unparse(table, { delimiter: language === "sl" ? ";" : "," })}\r\n`;
}
