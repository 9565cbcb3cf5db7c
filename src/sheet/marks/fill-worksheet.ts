// Fills the marks into the instructor's own grading worksheet from Moodle. Every other cell stays as it is.
import { type Assignment, pointsOfAssignment, roundedPoints } from "../../core/assignments/assignment";
import { groupBy } from "../../core/lists";
import {
  asRichText,
  decimalMarkIn,
  type GradingColumns,
  type GradingWorksheet,
  participantIdIn,
} from "../../core/marks/moodle";
import { MOODLE_REPORT } from "../../text/marks/reports";
import { type Language, type Message, type Phrase, phrase, plainText } from "../../text/message";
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
 * A hand-in is matched to its row by the participant's id in Moodle's archive, and never by its name. Moodle silently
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
  const byParticipant = groupBy(candidates, ({ participant }) => participant?.id);
  const rowFor = (cells: string[]): MarkRow | undefined => {
    const found = byParticipant.get(idOf(cells)) ?? [];
    return found.length === 1 && found[0].standing === "counts" ? found[0] : undefined;
  };
  const points = pointsOfAssignment(assignment);
  const maximum = body.map((cells) => numberIn(cellAt(cells, columns.maximum))).find((value) => value !== undefined);
  const scale = maximum !== undefined && points > 0 ? maximum / points : 1;
  const decimalMark = decimalMarkIn(worksheet) ?? (language === "sl" ? "," : ".");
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
  const ids = new Set(body.map(idOf));
  const left = candidates.filter((row) => !graded.has(row));
  const withoutHandIn = body.filter((cells) => idOf(cells) !== "" && !byParticipant.has(idOf(cells)));
  const replaced = body.filter(
    (cells, index) =>
      cells[columns.grade].trim() && numberIn(cells[columns.grade]) !== numberIn(filled[index][columns.grade]),
  );
  const nameIn = (cells: string[]): string => cellAt(cells, columns.name)?.trim() || cells[columns.identifier];
  const about = (message: Message, names: string[]): Phrase[] => (names.length > 0 ? [phrase(message, { names })] : []);
  const leftWhere = (holds: (id: string | undefined) => boolean): string[] =>
    left.filter(({ participant }) => holds(participant?.id)).map(studentLabel);
  return {
    worksheet: { ...worksheet, rows: [header, ...filled] },
    count: body.filter(rowFor).length,
    remarks: [
      ...(maximum !== undefined && scale !== 1 ? [phrase(MOODLE_REPORT.scaled, { points, maximum })] : []),
      ...(maximum === undefined ? [phrase(MOODLE_REPORT.noMaximum, { points })] : []),
      ...(columns.comment === undefined ? [phrase(MOODLE_REPORT.noComments)] : []),
      ...about(
        MOODLE_REPORT.undecided,
        leftWhere((id) => id !== undefined && ids.has(id)),
      ),
      ...about(
        MOODLE_REPORT.notInWorksheet,
        leftWhere((id) => id !== undefined && !ids.has(id)),
      ),
      ...about(
        MOODLE_REPORT.notFromMoodle,
        leftWhere((id) => id === undefined),
      ),
      ...about(MOODLE_REPORT.withoutHandIn, withoutHandIn.map(nameIn)),
      ...about(MOODLE_REPORT.replaced, replaced.map(nameIn)),
    ],
  };
}
