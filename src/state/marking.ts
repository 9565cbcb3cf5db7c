// The hand-ins that have been marked in this tab. They are not stored: they are the instructor's files, and are marked afresh.
import { create } from "zustand";
import { type Assignment, fingerprintOf } from "../core/assignments/assignment";
import { fault } from "../core/fault";
import { range } from "../core/lists";
import type { HandedFile, UnmarkedFile } from "../core/marks/handed-files";
import type { MarkedHandIn } from "../sheet/marks/mark-hand-in";
import type { DroppedFile, MarkingJob } from "./marking-worker";
import { recoverMissingWorker } from "./missing-part";

export interface MarkingSession {
  results: (MarkedHandIn | UnmarkedFile)[];
  /** While files are being read, `count` is 0. */
  progress?: { done: number; count: number };
}

const NOTHING_MARKED: MarkingSession = { results: [] };
/** More workers than this gain little, since each takes a while to reach its full speed. */
const MOST_WORKERS = 4;

const useSessions = create<Record<string, MarkingSession>>(() => ({}));
/** Files that are dropped during the marking wait for it to end. */
let lastBatch = Promise.resolve();

function sessionKey(assignment: Assignment): string {
  return `${assignment.id}/${fingerprintOf(assignment)}`;
}

export function useMarkingSession(assignment: Assignment): MarkingSession {
  const key = sessionKey(assignment);
  return useSessions((sessions) => sessions[key] ?? NOTHING_MARKED);
}

interface MarkingWorker {
  run<Result>(job: MarkingJob): Promise<(Result | UnmarkedFile)[]>;
  stop(): void;
}

/** If the worker fails, that job's file is listed as not marked, and the next job gets a new worker. */
function markingWorker(assignment: Assignment): MarkingWorker {
  let worker: Worker | undefined;
  const stop = (): void => {
    worker?.terminate();
    worker = undefined;
  };
  const run: MarkingWorker["run"] = (job) =>
    new Promise((resolve) => {
      if (!worker) {
        worker = new Worker(new URL("./marking-worker.ts", import.meta.url), { type: "module" });
        worker.postMessage(assignment);
      }
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = (event) => {
        recoverMissingWorker(event);
        stop();
        const reason = event.message ?? event.type;
        resolve([{ path: job.path, trouble: { code: "failed", fault: fault("internal", { reason }) } }]);
      };
      worker.postMessage(job);
    });
  return { run, stop };
}

/** Each worker takes the next job as soon as it is free. */
async function runAll<Result>(
  workers: MarkingWorker[],
  jobs: MarkingJob[],
  onDone?: (done: number) => void,
): Promise<(Result | UnmarkedFile)[]> {
  const replies: (Result | UnmarkedFile)[][] = [];
  let [next, done] = [0, 0];
  const work = async (worker: MarkingWorker): Promise<void> => {
    while (next < jobs.length) {
      const index = next++;
      replies[index] = await worker.run<Result>(jobs[index]);
      done++;
      onDone?.(done);
    }
  };
  await Promise.all(workers.map(work));
  return replies.flat();
}

/** The same file dropped again replaces itself. Two different files may have one name, and both are kept. */
function identityOf(result: MarkedHandIn | UnmarkedFile): string {
  return JSON.stringify([result.path, "key" in result ? result.key : [result.trouble, result.student]]);
}

async function markBatch(assignment: Assignment, files: DroppedFile[]): Promise<void> {
  const key = sessionKey(assignment);
  const earlier = (): MarkingSession["results"] => useSessions.getState()[key]?.results ?? [];
  const show = (done: number, count: number): void =>
    useSessions.setState({ [key]: { results: earlier(), progress: { done, count } } });
  const workers = range(Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 1)).map(() =>
    markingWorker(assignment),
  );
  show(0, 0);
  const read = await runAll<HandedFile>(workers, files);
  const handIns = read.filter((file) => "handIn" in file);
  show(0, handIns.length);
  const marked = await runAll<MarkedHandIn>(workers, handIns, (done) => show(done, handIns.length));
  workers.forEach(({ stop }) => stop());
  const added = [...marked, ...read.filter((file) => "trouble" in file)];
  const replaced = new Set(added.map(identityOf));
  useSessions.setState({
    [key]: { results: [...earlier().filter((result) => !replaced.has(identityOf(result))), ...added] },
  });
}

export function markDroppedFiles(assignment: Assignment, files: DroppedFile[]): void {
  if (files.length > 0) lastBatch = lastBatch.then(() => markBatch(assignment, files));
}

export function forgetHandIns(assignment: Assignment): void {
  useSessions.setState({ [sessionKey(assignment)]: NOTHING_MARKED });
}
