// Fills the marks into the instructor's own grading worksheet from Moodle. Every other cell stays as it is.
import { type Assignment, pointsOfAssignment, roundedPoints } from "../../core/assignments/assignment";
import { groupBy } from "../../core/lists";
import {
  asRichText,
  decimalMarkIn,
  type GradingColumns,
  type GradingWorksheet,
  nameAsInPaths,
  participantIdIn,
} from "../../core/marks/moodle";
import { MOODLE_REPORT } from "../../text/marks/reports";
import { decimalMarkOf, type Language, type Message, type Phrase, phrase, plainText } from "../../text/message";
import type { MarkRow } from "./class-marks";
import { commentFor, studentLabel } from "./wording";

export interface FilledWorksheet {
  worksheet: GradingWorksheet;
  /** How many grades were filled in. */
  count: number;
  /** Who was left without a grade and why, and whether the grades were scaled. */
  remarks: Phrase[];
}

function numberIn(cell: string | undefined): number | undefined {
  return /^\d+([.,]\d+)?$/.test(cell?.trim() ?? "") ? Number(cell?.replace(",", ".")) : undefined;
}

/**
 * A student's hand-in is matched to its row by the participant's id in Moodle's archive, and never by its name. A group's
 * is matched to all its members' rows by the group's name, because the worksheet has no ids of groups. Moodle silently
 * skips a grade above its maximum, so where that differs from the assignment's points, the grades are scaled to it.
 */
export function fillWorksheet(
  assignment: Assignment,
  rows: MarkRow[],
  worksheet: GradingWorksheet,
  columns: GradingColumns & { identifier: number; grade: number },
  language: Language,
): FilledWorksheet {
  const [header, ...body] = worksheet.rows;
  const cellAt = (cells: string[], column: number | undefined): string | undefined =>
    column === undefined ? undefined : cells[column];
  const idOf = (cells: string[]): string => participantIdIn(cells[columns.identifier]) ?? "";
  const candidates = rows.filter(({ standing }) => standing !== "setAside");
  const groupOf = (cells: string[]): string => nameAsInPaths(cellAt(cells, columns.group) ?? "");
  const groups = new Set(body.map(groupOf).filter(Boolean));
  const uploaderOf = ({ participant }: MarkRow): string => nameAsInPaths(participant?.name ?? "");
  // A group's id may equal the id of any student, so a group's hand-in is never matched by its id.
  const isOfGroup = (row: MarkRow): boolean => groups.has(uploaderOf(row));
  const byGroup = groupBy(candidates.filter(isOfGroup), uploaderOf);
  const byParticipant = groupBy(
    candidates.filter((row) => !isOfGroup(row)),
    ({ participant }) => participant?.id,
  );
  const handInsFor = (cells: string[]): MarkRow[] =>
    byGroup.get(groupOf(cells)) ?? byParticipant.get(idOf(cells)) ?? [];
  const rowFor = (cells: string[]): MarkRow | undefined => {
    const found = handInsFor(cells);
    return found.length === 1 && found[0].standing === "counts" ? found[0] : undefined;
  };
  const points = pointsOfAssignment(assignment);
  const maximum = body.map((cells) => numberIn(cellAt(cells, columns.maximum))).find((value) => value !== undefined);
  const scale = maximum !== undefined && points > 0 ? maximum / points : 1;
  const decimalMark = decimalMarkIn(worksheet) ?? decimalMarkOf(language);
  const filled = body.map((cells) => {
    const row = rowFor(cells);
    if (!row) return cells;
    const grade = Math.min(roundedPoints(row.total * scale), maximum ?? Infinity);
    const graded = cells.with(columns.grade, grade.toFixed(2).replace(".", decimalMark));
    const lines = commentFor(assignment, row).map((said) => plainText(said, language));
    return columns.comment === undefined || lines.length === 0
      ? graded
      : graded.with(columns.comment, asRichText(lines));
  });

  const graded = new Set(body.map(rowFor));
  const matched = new Set(body.flatMap(handInsFor));
  const left = candidates.filter((row) => !graded.has(row));
  const withoutHandIn = body.filter((cells) => idOf(cells) !== "" && handInsFor(cells).length === 0);
  const replaced = body.filter(
    (cells, index) =>
      cells[columns.grade].trim() && numberIn(cells[columns.grade]) !== numberIn(filled[index][columns.grade]),
  );
  const nameIn = (cells: string[]): string => cellAt(cells, columns.name)?.trim() || cells[columns.identifier];
  const about = (message: Message, names: string[]): Phrase[] => (names.length > 0 ? [phrase(message, { names })] : []);
  const leftWhere = (holds: (row: MarkRow) => boolean): string[] => left.filter(holds).map(studentLabel);
  return {
    worksheet: { ...worksheet, rows: [header, ...filled] },
    count: body.filter(rowFor).length,
    remarks: [
      ...(maximum !== undefined && scale !== 1 ? [phrase(MOODLE_REPORT.scaled, { points, maximum })] : []),
      ...(maximum === undefined ? [phrase(MOODLE_REPORT.noMaximum, { points })] : []),
      ...(columns.comment === undefined ? [phrase(MOODLE_REPORT.noComments)] : []),
      ...about(
        MOODLE_REPORT.undecided,
        leftWhere((row) => matched.has(row)),
      ),
      ...about(
        MOODLE_REPORT.notInWorksheet,
        leftWhere((row) => row.participant !== undefined && !matched.has(row)),
      ),
      ...about(
        MOODLE_REPORT.notFromMoodle,
        leftWhere((row) => row.participant === undefined),
      ),
      ...about(MOODLE_REPORT.withoutHandIn, withoutHandIn.map(nameIn)),
      ...about(MOODLE_REPORT.replaced, replaced.map(nameIn)),
    ],
  };
}
