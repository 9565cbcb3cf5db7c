// The assignments that a student has opened in this browser, and their answers. They are kept apart from those that an
// instructor has set, which have a key. My work has no subject for these answers, so it never marks them.
import { useMemo, useSyncExternalStore } from "react";
import { type Assignment, fingerprintOf, studentNumberOf } from "../core/assignments/assignment";
import { HAND_IN_FORMAT, type HandedExercise, type HandIn } from "../core/assignments/hand-in";
import { attempt } from "../core/fault";
import { packLink } from "../core/files/link";
import { holdsAssignment } from "./assignments";
import { isSame } from "./is-same";
import {
  isTexts,
  onRecordChange,
  readRecord,
  type RecordKind,
  updateRecord,
  useRecord,
  useRecordNames,
} from "./storage";
import { answerScope, formulaScope, formulasIn, readWork, type SavedAnswers, type SavedWork, updateWork } from "./work";
import { workKey } from "./work-key";

const FOLDER = "received/";
/** A hand-in carries its assignment up to this many characters. One with a photograph would no longer be a small file. */
const LONGEST_CARRIED = 40_000;

export interface Student {
  name: string;
  studentNumber: string;
}

export interface ReceivedAssignment {
  assignment: Assignment;
  student?: Student;
  /** The hand-in that was saved last, to tell whether the answers have changed since. */
  handedIn?: Pick<HandIn, "studentNumber" | "exercises">;
}

function isSoundReceived(data: unknown): boolean {
  const { student } = Object(data) as ReceivedAssignment;
  const isSoundStudent = student === undefined || isTexts({ name: student?.name, number: student?.studentNumber });
  return isSoundStudent && holdsAssignment(data);
}

const RECEIVED: RecordKind<ReceivedAssignment | undefined> = { empty: undefined, isSound: isSoundReceived };

export function receivedKey({ id, fingerprint }: Omit<HandIn["assignment"], "title">): string {
  return `${id}-${fingerprint}`;
}

export function keyOfAssignment(assignment: Assignment): string {
  return receivedKey({ id: assignment.id, fingerprint: fingerprintOf(assignment) });
}

export function readReceived(key: string): ReceivedAssignment | undefined {
  return readRecord(RECEIVED, FOLDER + key);
}

export function useReceived(key: string): ReceivedAssignment | undefined {
  return useRecord(RECEIVED, FOLDER + key);
}

export function useReceivedKeys(): string[] {
  return useRecordNames(RECEIVED, FOLDER);
}

export function storeReceived(key: string, record: ReceivedAssignment | undefined): void {
  updateRecord(RECEIVED, FOLDER + key, () => record);
}

/** Keeps the assignment as it was last opened, with any changes to its record. Returns its key. */
export function receive(assignment: Assignment, change: Partial<ReceivedAssignment> = {}): string {
  const key = keyOfAssignment(assignment);
  updateRecord(RECEIVED, FOLDER + key, (record) => {
    const changed = { ...record, assignment, ...change };
    return isSame(changed, record) ? record : changed;
  });
  return key;
}

export function assignedWorkKey(key: string, index: number, studentNumber: string): string {
  return workKey(`assignment/${key}/${index}`, studentNumberOf(studentNumber));
}

function handedExercise(work: SavedWork, method: string): HandedExercise {
  const folder = `${answerScope(method, true)}/`;
  const answers = Object.entries(work.answers)
    .filter(([key]) => key.startsWith(folder))
    .map(([key, { text, angles }]) => [key.slice(folder.length), angles ? { text, angles } : { text }] as const);
  return { answers: Object.fromEntries(answers), formulas: formulasIn(work, method) };
}

export function savedAnswersOf({ answers, formulas }: HandedExercise, method: string): SavedAnswers {
  return Object.fromEntries([
    ...Object.entries(answers).map(([key, answer]) => [`${answerScope(method, true)}/${key}`, answer] as const),
    ...Object.entries(formulas).map(([key, text]) => [formulaScope(method) + key, { text }] as const),
  ]);
}

export function readAnswers(assignment: Assignment, studentNumber: string): HandedExercise[] {
  const key = keyOfAssignment(assignment);
  return assignment.exercises.map(({ problem }, index) =>
    handedExercise(readWork(assignedWorkKey(key, index, studentNumber)), problem.method),
  );
}

export function useHandedAnswers(assignment: Assignment, studentNumber: string): HandedExercise[] {
  const text = useSyncExternalStore(onRecordChange, () => JSON.stringify(readAnswers(assignment, studentNumber)));
  return useMemo(() => JSON.parse(text) as HandedExercise[], [text]);
}

export function replaceAnswers(assignment: Assignment, studentNumber: string, exercises: HandedExercise[]): void {
  const key = keyOfAssignment(assignment);
  assignment.exercises.forEach(({ problem }, index) =>
    updateWork(assignedWorkKey(key, index, studentNumber), () => ({
      answers: savedAnswersOf(exercises[index] ?? { answers: {}, formulas: {} }, problem.method),
    })),
  );
}

export function handInOf(assignment: Assignment, student: Student): HandIn {
  const packed = attempt(() => packLink(assignment));
  return {
    format: HAND_IN_FORMAT,
    assignment: { id: assignment.id, fingerprint: fingerprintOf(assignment), title: assignment.title },
    ...student,
    savedAt: new Date().toISOString(),
    exercises: readAnswers(assignment, student.studentNumber),
    packedAssignment: packed.ok && packed.value.length <= LONGEST_CARRIED ? packed.value : undefined,
  };
}
