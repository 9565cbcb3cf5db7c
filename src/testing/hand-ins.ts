// Assignments and hand-ins for the tests and the benchmark of the marking.
import { readFileSync } from "node:fs";
import { fingerprintOf } from "../core/assignments/assignment";
import { PLAIN_NOTATION } from "../core/measure/print";
import { digitsOf } from "../core/worksheet/digits";
import { printDigits } from "../core/worksheet/print-digits";
import { entryKey } from "../core/worksheet/quantity";
import { answerSheet } from "../sheet/assignments/answer-sheet";
import { solveForStudent } from "../sheet/assignments/student-task";

export function bankProblem(id) {
  const problem = JSON.parse(readFileSync(new URL(`../bank/exercises/${id}.json`, import.meta.url), "utf8"));
  delete problem.exercise.otherMethod;
  return problem;
}

export function assignmentOf(problems, settings = {}) {
  return {
    format: "izravnava-assignment/1",
    id: "week-1",
    title: "Week 1",
    feedback: "none",
    hints: false,
    calculator: false,
    followShare: 0.5,
    exercises: problems.map((problem) => ({ problem })),
    ...settings,
  };
}

/** `texts` has one object for each exercise: what was typed, by the entry's key. */
export function handInOf(assignment, name, studentNumber, texts, formulas = []) {
  return {
    format: "izravnava-hand-in/1",
    assignment: { id: assignment.id, fingerprint: fingerprintOf(assignment), title: assignment.title },
    name,
    studentNumber,
    exercises: texts.map((typed, index) => ({
      answers: Object.fromEntries(Object.entries(typed).map(([key, text]) => [key, { text: String(text) }])),
      formulas: formulas[index] ?? {},
    })),
  };
}

export const bytesOf = (data) => new TextEncoder().encode(JSON.stringify(data));

/**
 * What a student types who works as the core does. `change` may alter the first entry of the asked quantity at
 * `position` (from 0 to 1), and the later ones then follow from it.
 */
export function workedTexts(assignment, index, studentNumber, change = undefined, position = 0) {
  const { sheet, parts } = answerSheet(solveForStudent(assignment, index, studentNumber), {}, PLAIN_NOTATION);
  const { worksheet } = sheet.solution;
  const blanks = parts.flatMap((part) => part.blanks);
  const firsts = blanks.filter(({ id }, k) => id !== blanks[k - 1]?.id && worksheet.quantity(id).role !== "count");
  const place = firsts[Math.floor(position * firsts.length)];
  const flat = place.row * worksheet.quantity(place.id).columns.length + place.column;
  const work = change
    ? worksheet.suppose(new Map([[place.id, { entries: new Map([[flat, change(worksheet.value(place))]]) }]]))
    : worksheet;
  const notation = { ...PLAIN_NOTATION, extraDigits: 2 };
  const textAt = (blank) =>
    printDigits(worksheet.quantity(blank.id), digitsOf(worksheet, blank, work), notation, blank.row).text;
  return Object.fromEntries(blanks.map((blank) => [entryKey(blank), textAt(blank)]));
}
