import { type RecordKind, updateRecord, useRecord } from "./storage";

export const CLASS_LIST_KEY = "class-list";

/** The instructor's students, one to a line, as typed. Every class set uses the same list. */
export const CLASS_LIST: RecordKind<string> = { empty: "", isSound: (data) => typeof data === "string" };

export function useClassList(): string {
  return useRecord(CLASS_LIST, CLASS_LIST_KEY);
}

export function setClassList(text: string): void {
  updateRecord(CLASS_LIST, CLASS_LIST_KEY, () => text);
}
