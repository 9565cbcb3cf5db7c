import { readRecord, recordKeys, type RecordKind, updateRecord } from "./storage";
import { readWork, workKey } from "./work";

/** How far an exercise is. It is kept beside the work, so that the contents page need not mark anything. */
export interface Progress {
  method: string;
  /** The required blanks that are settled, and all of them. */
  done: number;
  count: number;
  /** The first step with a blank that is still open or wrong; none once the exercise is complete. */
  step?: number;
}

interface Stamped extends Progress {
  changedAt: number;
}

const PROGRESS: RecordKind<Stamped | undefined> = {
  empty: undefined,
  isSound: (data) => {
    const { method, done, count, step = 0, changedAt } = Object(data) as Record<string, unknown>;
    return typeof method === "string" && [done, count, step, changedAt].every(Number.isFinite);
  },
};

function keyOf(work: string): string {
  return `progress/${work}`;
}

function answerCount(work: string, method = ""): number {
  return Object.keys(readWork(work).answers).filter((key) => key.startsWith(method)).length;
}

/** Call it whenever the marks change. Only looking at an exercise records nothing. */
export function recordProgress(work: string, progress: Progress): void {
  const before = readRecord(PROGRESS, keyOf(work));
  if (answerCount(work, progress.method) === 0) {
    if (before?.method === progress.method) updateRecord(PROGRESS, keyOf(work), () => undefined);
  } else if ((["method", "done", "count", "step"] as const).some((part) => before?.[part] !== progress[part]))
    updateRecord(PROGRESS, keyOf(work), () => ({ ...progress, changedAt: Date.now() }));
}

/** An example's exercise as it was left. Work saved before progress was recorded has only its number of answers. */
export interface StartedExercise {
  page: string;
  variant: string;
  method: string;
  answers: number;
  progress?: Stamped;
}

export function byRecency(first: StartedExercise, second: StartedExercise): number {
  return (second.progress?.changedAt ?? 0) - (first.progress?.changedAt ?? 0);
}

/** The variant of an example that was worked on last. */
export function lastBegun(page: string): StartedExercise | undefined {
  const folder = workKey(page, "");
  return recordKeys(folder)
    .filter((work) => answerCount(work) > 0)
    .map((work): StartedExercise => {
      const progress = readRecord(PROGRESS, keyOf(work));
      const method = progress?.method ?? Object.keys(readWork(work).answers)[0].split("/")[0];
      // Unlike decodeURIComponent, this does not throw on a damaged key.
      const variant = new URLSearchParams(`v=${work.slice(folder.length)}`).get("v") ?? "";
      return { page, variant, method, answers: answerCount(work, method), progress };
    })
    .sort(byRecency)[0];
}
