import { useMemo, useSyncExternalStore } from "react";
import { create } from "zustand";
import { attempt } from "../core/fault";
import { parseProblem } from "../core/files/schema";
import { FORMAT, type Problem } from "../core/problem/problem";
import { onRecordChange, readRecord, recordKeys, type RecordKind, updateRecord, useRecord } from "./storage";

const FOLDER = "problem/";
const MOST_UNDOS = 100;

/** A draft that has grown past a limit is still the reader's work. */
function isSound(data: unknown): boolean {
  const parsed = attempt(() => parseProblem(data));
  return parsed.ok || parsed.faults.every(({ code }) => code.startsWith("limit"));
}

const PROBLEM: RecordKind<Problem | undefined> = { empty: undefined, isSound };

export const BLANK_PROBLEM: Problem = { format: FORMAT, method: "parametric" };

export function readProblem(id: string): Problem | undefined {
  return readRecord(PROBLEM, FOLDER + id);
}

export function useProblem(id: string): Problem | undefined {
  return useRecord(PROBLEM, FOLDER + id);
}

/** Oldest first. */
function problemIds(): string[] {
  return recordKeys(FOLDER)
    .map((key) => key.slice(FOLDER.length))
    .filter(readProblem);
}

export function useProblemIds(): string[] {
  const joined = useSyncExternalStore(onRecordChange, () => problemIds().join(" "));
  return useMemo(() => joined.split(" ").filter(Boolean), [joined]);
}

export function newProblemId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 5);
}

export function storeProblem(id: string, problem: Problem | undefined): void {
  updateRecord(PROBLEM, FOLDER + id, () => problem);
}

/** Keeps a problem beside the reader's others, never over one. The very same problem is not kept twice. */
export function addProblem(problem: Problem): string {
  const text = JSON.stringify(problem);
  const id = problemIds().find((known) => JSON.stringify(readProblem(known)) === text) ?? newProblemId();
  storeProblem(id, problem);
  return id;
}

interface History {
  id?: string;
  past: Problem[];
  future: Problem[];
  /** Typing on in the same field is one step to undo. */
  field?: string;
}

export const useHistory = create<History>(() => ({ past: [], future: [] }));

export function editProblem(id: string, change: (problem: Problem) => Problem, field?: string): void {
  updateRecord(PROBLEM, FOLDER + id, (problem = BLANK_PROBLEM) => {
    const history = useHistory.getState();
    const past = history.id === id ? history.past : [];
    const continues = field !== undefined && field === history.field && past.length > 0;
    useHistory.setState({ id, field, future: [], past: continues ? past : [...past.slice(1 - MOST_UNDOS), problem] });
    return change(problem);
  });
}

export function travel(id: string, from: "past" | "future"): void {
  const history = useHistory.getState();
  const restored = history[from].at(-1);
  if (history.id !== id || !restored) return;
  const to = from === "past" ? "future" : "past";
  useHistory.setState({
    [from]: history[from].slice(0, -1),
    [to]: [...history[to], readProblem(id) ?? BLANK_PROBLEM],
    field: undefined,
  });
  storeProblem(id, restored);
}
