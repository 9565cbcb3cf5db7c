import { attempt } from "../core/fault";
import { parseProblem } from "../core/files/schema";
import { FORMAT, type Problem } from "../core/problem/problem";
import { changeUndoably, type UndoableKind } from "./history";
import { replayProblem } from "./replay-problem";
import { newId, readRecord, recordKeys, recordNames, updateRecord, useRecord, useRecordNames } from "./storage";
import { readWork, WORK } from "./work";
import { placeOfWork, PROBLEM_FOLDER, problemOfWork, problemSubject, WORK_FOLDER, workKey } from "./work-key";

/** A draft that has grown past a limit is still the reader's work. */
function isSound(data: unknown): boolean {
  const parsed = attempt(() => parseProblem(data));
  return parsed.ok || parsed.faults.every(({ code }) => code.startsWith("limit"));
}

export const BLANK_PROBLEM: Problem = { format: FORMAT, method: "parametric" };

export const PROBLEM: UndoableKind<Problem | undefined> = {
  empty: undefined,
  isSound,
  // Undoing the edit that made a problem leaves it blank.
  replay: (from, to, current) => current && replayProblem(from ?? BLANK_PROBLEM, to ?? BLANK_PROBLEM, current),
};

export function readProblem(id: string): Problem | undefined {
  return readRecord(PROBLEM, PROBLEM_FOLDER + id);
}

export function useProblem(id: string): Problem | undefined {
  return useRecord(PROBLEM, PROBLEM_FOLDER + id);
}

/** Oldest first. */
export function problemIds(): string[] {
  return recordNames(PROBLEM, PROBLEM_FOLDER);
}

export function useProblemIds(): string[] {
  return useRecordNames(PROBLEM, PROBLEM_FOLDER);
}

export function newProblemId(): string {
  return newId();
}

export function storeProblem(id: string, problem: Problem | undefined): void {
  updateRecord(PROBLEM, PROBLEM_FOLDER + id, () => problem);
}

/** Changes a problem, as a step that can be undone. Changes to one `field` in a row make one step. */
export function editProblem(id: string, change: (problem: Problem) => Problem, field?: string): void {
  const key = PROBLEM_FOLDER + id;
  changeUndoably(key, { kind: PROBLEM, key, field }, (problem = BLANK_PROBLEM) => change(problem));
}

/** The key of the same work on another problem. */
export function movedWorkKey(key: string, id: string): string {
  const { variant, copy } = placeOfWork(key);
  return workKey(problemSubject(id), variant, copy);
}

/**
 * Deletes a problem with the work on it. The function returned brings both back and gives the problem's id, which is a
 * new one if another problem has taken the old.
 */
export function removeProblem(id: string): () => string {
  const problem = readProblem(id);
  const keys = recordKeys(WORK_FOLDER).filter((key) => problemOfWork(key) === id);
  const works = keys.map(readWork);
  storeProblem(id, undefined);
  for (const key of keys) updateRecord(WORK, key, () => WORK.empty);
  return () => {
    const free = readProblem(id) ? newId() : id;
    keys.forEach((key, i) => updateRecord(WORK, movedWorkKey(key, free), () => works[i]));
    storeProblem(free, problem);
    return free;
  };
}
