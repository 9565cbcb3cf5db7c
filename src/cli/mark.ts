// The command `mark`.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Assignment } from "../core/assignments/assignment";
import { readAssignmentFile } from "../core/assignments/read";
import { attempt, fault } from "../core/fault";
import { decodeText } from "../core/files/decode";
import { LIMITS } from "../core/limits";
import { ARCHIVE_LIMITS, isSystemFile } from "../core/marks/archive";
import { type HandedFile, handedFilesIn, tooLargeFile } from "../core/marks/handed-files";
import {
  type GradingColumns,
  gradingWorksheetText,
  readGradingWorksheet,
  recogniseColumns,
} from "../core/marks/moodle";
import { InputError } from "../library";
import { compareHandIns, type MarkRow, markRows } from "../sheet/marks/class-marks";
import { fillWorksheet } from "../sheet/marks/fill-worksheet";
import { markHandIn } from "../sheet/marks/mark-hand-in";
import { marksAsCsv } from "../sheet/marks/marks-csv";
import { describeTrouble, notesOn } from "../sheet/marks/wording";
import { causeOf } from "../text/faults/describe";
import { MOODLE_REPORT } from "../text/marks/reports";
import { type Language, type Phrase, phrase, plainText } from "../text/message";
import { readBytes } from "./read-bytes";

export interface MarkSettings {
  language: Language;
  /** The path of Moodle's grading worksheet, and the numbers of its columns as `identifier,grade,comment,maximum`. */
  worksheet?: string;
  columns?: string;
  tell(file: string, said: Phrase): void;
}

/** A link to a folder is not followed within a folder, so that a circle of links cannot keep the search going. */
function pathsUnder(path: string): string[] {
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !isSystemFile(name))
    .sort((a, b) => a.name.localeCompare(b.name))
    .flatMap((entry) => (entry.isDirectory() ? pathsUnder(join(path, entry.name)) : [join(path, entry.name)]));
}

function filesAt(assignment: Assignment, path: string, isNamed = true): HandedFile[] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory() && isNamed) return pathsUnder(path).flatMap((inner) => filesAt(assignment, inner, false));
    if (stats.size > ARCHIVE_LIMITS.bytes) return [tooLargeFile(path)];
    // A pipe has no size, so it is read only up to the limit.
    const bytes = stats.isFile() ? readFileSync(path) : readBytes(path, LIMITS.bytes);
    return handedFilesIn(assignment, path.replaceAll("\\", "/"), bytes);
  } catch (error) {
    const reason = (error as Error).message.split(",")[0];
    return [{ path, trouble: { code: "unreadable", fault: fault("cannotRead", { reason }) } }];
  }
}

function chosenColumns(text: string | undefined, count: number): GradingColumns | undefined {
  if (text === undefined) return {};
  const numbers = text.split(",").map(Number);
  const isSound = numbers.every((number) => Number.isInteger(number) && number >= 1 && number <= count);
  if (!isSound || numbers.length > 4 || new Set(numbers).size < numbers.length) return undefined;
  const names = ["identifier", "grade", "comment", "maximum"];
  return Object.fromEntries(numbers.map((number, index) => [names[index], number - 1]));
}

/** Reads the worksheet at once, so that a wrong file is refused before the marking. Returns what fills it in. */
function worksheetFiller(assignment: Assignment, path: string, settings: MarkSettings): (rows: MarkRow[]) => string {
  const { language, tell } = settings;
  const refusal = (said: Phrase): InputError => new InputError([`${path}: ${plainText(said, language)}`]);
  const text = attempt(() => decodeText(readBytes(path)));
  if (!text.ok) throw refusal(causeOf(text.faults[0]));
  const worksheet = readGradingWorksheet(text.value);
  if (!worksheet) throw refusal(phrase(MOODLE_REPORT.notAWorksheet));
  const chosen = chosenColumns(settings.columns, worksheet.rows[0].length);
  const { identifier, grade, ...others } = { ...recogniseColumns(worksheet), ...chosen };
  if (!chosen || identifier === undefined || grade === undefined) throw refusal(phrase(MOODLE_REPORT.unknownColumns));
  return (rows) => {
    const filled = fillWorksheet(assignment, rows, worksheet, { ...others, identifier, grade }, language);
    for (const said of [phrase(MOODLE_REPORT.filled, { count: filled.count }), ...filled.remarks]) tell(path, said);
    return gradingWorksheetText(filled.worksheet);
  };
}

/** The marks as CSV, or the filled-in worksheet. Whatever needs the instructor's attention is also told. */
export function markFiles(
  assignmentPath: string,
  paths: string[],
  settings: MarkSettings,
): { csv: string; marked: number } {
  const { language, worksheet, tell } = settings;
  const assignment = readAssignmentFile(readBytes(assignmentPath));
  const fill = worksheet === undefined ? undefined : worksheetFiller(assignment, worksheet, settings);
  const results = paths
    .flatMap((path) => filesAt(assignment, path))
    .map((file) => ("handIn" in file ? markHandIn(assignment, file) : file));
  const unmarked = results.filter((result) => "trouble" in result);
  const rows = markRows(assignment, compareHandIns(results.filter((result) => "handIn" in result)), {});
  for (const { path, trouble } of unmarked) tell(path, describeTrouble(trouble));
  for (const row of rows) for (const { said } of notesOn(assignment, row, rows)) tell(row.path, said);
  return { csv: fill ? fill(rows) : marksAsCsv(assignment, rows, unmarked, language), marked: rows.length };
}
