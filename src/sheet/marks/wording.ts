// The sentences about a hand-in that the page, the CSV file and the command have in common.
import type { Assignment } from "../../core/assignments/assignment";
import { LIMITS } from "../../core/limits";
import { groupBy } from "../../core/lists";
import { ARCHIVE_LIMITS } from "../../core/marks/archive";
import type { Credit } from "../../core/marks/credit";
import type { FileTrouble } from "../../core/marks/handed-files";
import { causeOf, describeFault } from "../../text/faults/describe";
import { COMMENT, NOTES, TROUBLES } from "../../text/marks/reports";
import { decimalMarkOf, type Language, type Phrase, phrase, plainText, verbatim } from "../../text/message";
import { type MarkRow, partColumns } from "./class-marks";
import type { StudentError } from "./student-errors";

const MEGABYTE = 1024 * 1024;
/** A line of a comment names at most this many entries. */
const MOST_NAMED = 4;

/** As sentences state them: a count of files, and sizes in megabytes. */
export const STATED_LIMITS = {
  files: ARCHIVE_LIMITS.files,
  archive: ARCHIVE_LIMITS.bytes / MEGABYTE,
  unpacked: ARCHIVE_LIMITS.unpackedBytes / MEGABYTE,
  file: LIMITS.bytes / MEGABYTE,
};

export function pointsText(points: number, language: Language): string {
  return String(points).replace(".", decimalMarkOf(language));
}

export function describeTrouble(trouble: FileTrouble): Phrase {
  if (trouble.code === "otherAssignment") return phrase(TROUBLES.otherAssignment, { title: trouble.title });
  if (!("fault" in trouble)) return phrase(TROUBLES[trouble.code], STATED_LIMITS);
  const { code } = trouble.fault;
  if (trouble.code === "failed") return phrase(TROUBLES.failed, { cause: describeFault(trouble.fault) });
  // The sentences for the other faults are written for someone who edits a problem file.
  const isPlain = trouble.code === "unreadable" || ["notAHandIn", "newerFormat", "noStudentNumber"].includes(code);
  return isPlain ? causeOf(trouble.fault) : phrase(TROUBLES.packedDamaged);
}

export function studentLabel({ handIn: { name, studentNumber } }: MarkRow): string {
  return name.trim() ? `${name.trim()} (${studentNumber})` : studentNumber;
}

function partsWith(assignment: Assignment, row: MarkRow, holds: (credits: Credit[]) => boolean): string[] {
  return partColumns(assignment)
    .filter(({ exercise, part }) => holds(row.exercises[exercise].parts[part].flat()))
    .map(({ label }) => label);
}

export interface RowNote {
  code: keyof typeof NOTES;
  said: Phrase;
}

/** What the instructor should know about a hand-in. Students are not shown these. */
export function notesOn(assignment: Assignment, row: MarkRow, rows: MarkRow[]): RowNote[] {
  const named = (keys: string[]): string[] => rows.filter(({ key }) => keys.includes(key)).map(studentLabel);
  const note = (code: RowNote["code"], params?: Phrase["params"]): RowNote => ({
    code,
    said: phrase(NOTES[code], params),
  });
  const unreadable = partsWith(assignment, row, (credits) => credits.includes("unreadable"));
  const isEmpty = row.exercises.every(
    ({ parts, verdicts }) => verdicts.size === 0 && parts.flat(2).every((credit) => credit === "empty"),
  );
  return [
    row.standing !== "counts" && note(row.standing, { count: row.sameStudent.length + 1 }),
    row.copies.length > 0 && note("copies", { files: row.copies }),
    row.sameNumber.length > 0 && note("sameNumber", { others: named(row.sameNumber) }),
    ...row.fitsOthers.map(
      (keys, index) => keys.length > 0 && note("fitsOthers", { number: index + 1, others: named(keys) }),
    ),
    unreadable.length > 0 && note("unreadable", { parts: unreadable }),
    isEmpty && note("empty"),
  ].filter((found) => found !== false);
}

function errorLines(assignment: Assignment, errors: StudentError[], exercise: number): Phrase[] {
  const columns = partColumns(assignment).filter((column) => column.exercise === exercise);
  return [...groupBy(errors, ({ part, said }) => `${part} ${plainText(said, "en")}`).values()].map((alike) => {
    const { part, said } = alike[0];
    const entries = [
      ...alike.slice(0, MOST_NAMED).map(({ where }) => where),
      ...(alike.length > MOST_NAMED ? ["…"] : []),
    ];
    const place = part === undefined ? phrase(COMMENT.inWorking, { number: exercise + 1 }) : columns[part].label;
    return phrase(COMMENT.line, { place, entries, said });
  });
}

/** What the marking tells the student: the causes of their errors, and why other entries did not earn all their points. */
export function explanationFor(assignment: Assignment, row: MarkRow): Phrase[] {
  const summary = (credit: "follows" | "trivial" | "firstToFollow" | "empty"): Phrase[] => {
    const parts = partsWith(assignment, row, (credits) => credits.includes(credit));
    const percent = Math.round(100 * assignment.followShare);
    return parts.length > 0 ? [phrase(COMMENT[credit], { parts, percent })] : [];
  };
  return [
    ...row.exercises.flatMap(({ errors }, exercise) =>
      // With somebody else's numbers every entry is wrong, and any cause that fits one does so by accident.
      row.fitsOthers[exercise].length > 0
        ? [phrase(COMMENT.notForTheseNumbers, { number: exercise + 1 })]
        : errorLines(assignment, errors, exercise),
    ),
    ...(["firstToFollow", "follows", "trivial", "empty"] as const).flatMap(summary),
  ];
}

/** The instructor's own comment, the marks that they changed, and then the explanation. */
export function commentFor(assignment: Assignment, row: MarkRow): Phrase[] {
  const changed = partColumns(assignment).filter((_, index) => row.points[index] !== row.computed[index]);
  return [
    ...(row.comment.trim() ? [verbatim(row.comment.trim())] : []),
    ...(changed.length > 0 ? [phrase(COMMENT.changed, { parts: changed.map(({ label }) => label) })] : []),
    ...explanationFor(assignment, row),
  ];
}
