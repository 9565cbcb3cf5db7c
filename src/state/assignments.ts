// The assignments that an instructor has set in this browser.
import { type Assignment, ASSIGNMENT_FORMAT } from "../core/assignments/assignment";
import { parseAssignment } from "../core/assignments/read";
import { attempt } from "../core/fault";
import { isSame } from "./is-same";
import { newId, readRecord, type RecordKind, recordNames, updateRecord, useRecord, useRecordNames } from "./storage";

const ASSIGNMENT_FOLDER = "assignment/";
const USUAL_FOLLOW_SHARE = 0.5;

export interface SetAssignment {
  assignment: Assignment;
  /** Its link or file has been made, so a change to its exercises would orphan the students' work. */
  isGivenOut?: boolean;
}

export function holdsAssignment(data: unknown): boolean {
  return attempt(() => parseAssignment((Object(data) as Partial<SetAssignment>).assignment)).ok;
}

const SET_ASSIGNMENT: RecordKind<SetAssignment | undefined> = { empty: undefined, isSound: holdsAssignment };

export function newAssignment(): Assignment {
  return {
    format: ASSIGNMENT_FORMAT,
    id: newId(),
    title: "",
    feedback: "rightOrWrong",
    hints: true,
    calculator: true,
    followShare: USUAL_FOLLOW_SHARE,
    exercises: [],
  };
}

export function readSetAssignment(key: string): SetAssignment | undefined {
  return readRecord(SET_ASSIGNMENT, ASSIGNMENT_FOLDER + key);
}

export function useSetAssignment(key: string): SetAssignment | undefined {
  return useRecord(SET_ASSIGNMENT, ASSIGNMENT_FOLDER + key);
}

export function setAssignmentKeys(): string[] {
  return recordNames(SET_ASSIGNMENT, ASSIGNMENT_FOLDER);
}

export function useSetAssignmentKeys(): string[] {
  return useRecordNames(SET_ASSIGNMENT, ASSIGNMENT_FOLDER);
}

export function storeSetAssignment(key: string, record: SetAssignment | undefined): void {
  updateRecord(SET_ASSIGNMENT, ASSIGNMENT_FOLDER + key, () => record);
}

export function editAssignment(key: string, change: (assignment: Assignment) => Partial<Assignment>): void {
  updateRecord(
    SET_ASSIGNMENT,
    ASSIGNMENT_FOLDER + key,
    (record) => record && { ...record, assignment: { ...record.assignment, ...change(record.assignment) } },
  );
}

export function setGivenOut(key: string, isGivenOut: boolean): void {
  updateRecord(SET_ASSIGNMENT, ASSIGNMENT_FOLDER + key, (record) => record && { ...record, isGivenOut });
}

/** Keeps an assignment from a file, beside any other version of it that is here. Returns its key. */
export function keepSetAssignment({ showsSolution: _, ...assignment }: Assignment): string {
  const known = setAssignmentKeys().find((key) => isSame(readSetAssignment(key)?.assignment, assignment));
  if (known) return known;
  const key = readSetAssignment(assignment.id) ? newId() : assignment.id;
  storeSetAssignment(key, { assignment, isGivenOut: true });
  return key;
}
