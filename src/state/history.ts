import { create } from "zustand";
import { phrase } from "../text/message";
import { STORAGE } from "../text/page";
import { isSame } from "./is-same";
import { notify } from "./notices";
import { type RecordKind, updateRecord } from "./storage";

const MOST_STEPS = 100;

/** Makes in `current` the change that leads `from` one state `to` another. No result if that would overwrite a later change. */
export type Replay<T> = (from: T, to: T, current: T) => T | undefined;

/** A kind of record whose changes can be undone. */
export interface UndoableKind<T> extends RecordKind<T> {
  replay: Replay<T>;
}

interface HistoryStep {
  kind: UndoableKind<unknown>;
  key: string;
  before: unknown;
  after: unknown;
  /** Typing on in the same field is one step. */
  field?: string;
}

interface UndoHistory {
  past: HistoryStep[];
  future: HistoryStep[];
}

const NO_HISTORY: UndoHistory = { past: [], future: [] };

/** What was done in this tab, by the key of the problem or the work that it was done to. */
export const useHistories = create<Record<string, UndoHistory | undefined>>(() => ({}));

export function useHistory(name: string): UndoHistory {
  return useHistories((histories) => histories[name]) ?? NO_HISTORY;
}

/** Changes a record, as a step of the history with this name. */
export function changeUndoably<T>(
  name: string,
  { kind, key, field }: { kind: UndoableKind<T>; key: string; field?: string },
  change: (data: T) => T,
): void {
  updateRecord(kind, key, (before) => {
    const after = change(before);
    if (isSame(before, after)) return before;
    const { past } = useHistories.getState()[name] ?? NO_HISTORY;
    const last = past.at(-1);
    const continues = field !== undefined && last?.field === field && last.key === key && isSame(last.after, before);
    const step = { kind, key, field, before: continues ? last.before : before, after } as HistoryStep;
    useHistories.setState({
      [name]: { past: [...past.slice(1 - MOST_STEPS, continues ? -1 : undefined), step], future: [] },
    });
    return after;
  });
}

/**
 * Undoes a step from the past, or redoes one from the future. The step is replayed on the record as it is now, so what
 * another tab did since stays. Where that tab changed the same thing, the step is dropped, with a message.
 */
export function travel(name: string, direction: keyof UndoHistory): void {
  const history = useHistories.getState()[name] ?? NO_HISTORY;
  const step = history[direction].at(-1);
  if (!step) return;
  const isUndo = direction === "past";
  const [from, to] = isUndo ? [step.after, step.before] : [step.before, step.after];
  // With no field left on any step, typing after an undo starts a step of its own.
  const remaining = history[direction].slice(0, -1).map((earlier) => ({ ...earlier, field: undefined }));
  const opposite = [...history[isUndo ? "future" : "past"]];
  updateRecord(step.kind, step.key, (current) => {
    const replayed = step.kind.replay(from, to, current);
    if (replayed === undefined) notify({ key: "undo", phrases: [phrase(STORAGE.changedElsewhere)] });
    else
      opposite.push({
        ...step,
        field: undefined,
        before: isUndo ? replayed : current,
        after: isUndo ? current : replayed,
      });
    return replayed ?? current;
  });
  useHistories.setState({
    [name]: isUndo ? { past: remaining, future: opposite } : { past: opposite, future: remaining },
  });
}
