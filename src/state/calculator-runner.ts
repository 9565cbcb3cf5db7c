import { useEffect, useRef, useState } from "react";
import type { LineOutcome } from "../core/calculator/run";
import type { KnownName } from "../core/calculator/scope";
import type { CalculatorReply } from "./calculator-worker";

/** For one line. A line of an exercise takes milliseconds, so this leaves room for a slow phone. */
export const LINE_SECONDS = 3;

export interface CalculatorRun {
  lines: string[];
  outcomes: LineOutcome[];
  /** The worker could not be fetched or started. */
  isBroken?: boolean;
}

interface Job {
  names: KnownName[];
  lines: string[];
}

export interface CalculatorRunner {
  run(job: Job): void;
  close(): void;
}

function startWorker(): Worker {
  return new Worker(new URL("./calculator-worker.ts", import.meta.url), { type: "module" });
}

/**
 * Runs one job at a time in a worker, and of the jobs that come meanwhile only the newest. When a line runs out of time,
 * the worker is ended, and a new one does the job again without that line.
 */
export function createRunner(onDone: (run: CalculatorRun) => void): CalculatorRunner {
  let worker: Worker | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let newest: Job;
  let isBusy = false;
  let tooSlow: string[] = [];

  const close = (): void => {
    clearTimeout(timer);
    worker?.terminate();
    worker = undefined;
    isBusy = false;
  };
  const begin = (): void => {
    const job = newest;
    const outcomes: LineOutcome[] = [];
    isBusy = true;
    tooSlow = tooSlow.filter((line) => job.lines.includes(line));
    worker ??= startWorker();
    worker.onerror = () => {
      close();
      onDone({ lines: [], outcomes: [], isBroken: true });
    };
    worker.onmessage = ({ data: reply }: MessageEvent<CalculatorReply>) => {
      clearTimeout(timer);
      if (reply !== "started") outcomes.push(reply);
      if (outcomes.length < job.lines.length) {
        timer = setTimeout(() => {
          tooSlow.push(job.lines[outcomes.length]);
          close();
          begin();
        }, LINE_SECONDS * 1000);
        return;
      }
      isBusy = false;
      onDone({ lines: job.lines, outcomes });
      if (newest !== job) begin();
    };
    worker.postMessage({ ...job, tooSlow });
  };
  return {
    close,
    run: (job) => {
      newest = job;
      if (!isBusy) begin();
    },
  };
}

/** The last finished run. It may be of earlier lines, while the new ones are computed. */
export function useCalculatorRun(names: KnownName[], lines: string[]): CalculatorRun {
  const [run, setRun] = useState<CalculatorRun>({ lines: [], outcomes: [] });
  const runner = useRef<CalculatorRunner>(undefined);
  useEffect(() => {
    runner.current = createRunner(setRun);
    return runner.current.close;
  }, []);
  useEffect(() => runner.current?.run({ names, lines }), [names, lines]);
  return run;
}
