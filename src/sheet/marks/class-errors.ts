// What the class got wrong: the steps and their causes, by the number of students. It holds no names.
import { studentNumberOf } from "../../core/assignments/assignment";
import { groupBy, unique } from "../../core/lists";
import { type Message, plainText } from "../../text/message";
import type { MarkRow } from "./class-marks";
import type { StudentError } from "./student-errors";

export interface SharedError {
  students: number;
  example: Pick<StudentError, "kind" | "cause" | "where" | "typed" | "values" | "formulas">;
}

export interface WrongStep {
  exercise: number;
  step: Message;
  /** Those with an error of their own in this step, of those who answered anything in the exercise. */
  students: number;
  of: number;
  errors: SharedError[];
}

type Found = StudentError & { student: string };

function countStudents(found: Found[]): number {
  return unique(found.map(({ student }) => student)).length;
}

/** A cause that is established is never counted together with the same cause where it is only likely. */
function sharedErrors(found: Found[]): SharedError[] {
  const alike = groupBy(found, ({ kind, cause }) => `${kind} ${cause ? plainText(cause, "en") : ""}`);
  const errors = [...alike.values()].map((group): SharedError => {
    const { kind, cause, where, typed, values, formulas } =
      group.find((error) => error.formulas?.used) ?? group.find((error) => error.values ?? error.typed) ?? group[0];
    return { students: countStudents(group), example: { kind, cause, where, typed, values, formulas } };
  });
  const hasCause = ({ example }: SharedError): number => Number(example.cause !== undefined);
  return errors.sort((a, b) => hasCause(b) - hasCause(a) || b.students - a.students);
}

/** The commonest first. Answers that fit another student's numbers say nothing about the steps, and are left out. */
export function wrongSteps(rows: MarkRow[]): WrongStep[] {
  const steps = (rows[0]?.exercises ?? []).flatMap((_, exercise) => {
    const answered = rows.filter(
      ({ standing, fitsOthers, exercises }) =>
        standing !== "setAside" &&
        fitsOthers[exercise].length === 0 &&
        (exercises[exercise].verdicts.size > 0 ||
          exercises[exercise].parts.flat(2).some((credit) => credit !== "empty")),
    );
    const studentOf = ({ handIn, participant }: MarkRow): string =>
      participant?.id ?? studentNumberOf(handIn.studentNumber);
    const found = answered.flatMap((row) =>
      row.exercises[exercise].errors.map((error) => ({ ...error, student: studentOf(row) })),
    );
    const of = unique(answered.map(studentOf)).length;
    return [...groupBy(found, ({ step }) => step[0]).values()].map((inStep): WrongStep => {
      return { exercise, step: inStep[0].step, students: countStudents(inStep), of, errors: sharedErrors(inStep) };
    });
  });
  return steps.sort((a, b) => b.students - a.students);
}
