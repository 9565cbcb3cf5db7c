import { useEffect, useState } from "react";
import { fault, type Outcome } from "../core/fault";
import type { Jobs } from "./jobs";
import { recoverMissingWorker } from "./missing-part";

type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];

interface Job<Name extends keyof Jobs> {
  /** For the present input, once it is done. */
  outcome?: Outcome<ReturnType<Jobs[Name]>>;
  progress: number;
}

/** In milliseconds: long enough for the next keystroke to cancel a job before its worker is started. */
const START_DELAY = 120;

/** Runs a job in a worker of its own whenever the input changes. No input, or a new one, cancels it. */
export function useJob<Name extends keyof Jobs>(name: Name, input: Input<Name> | undefined): Job<Name> {
  const [state, setState] = useState<Job<Name> & { input?: Input<Name> }>({ progress: 0 });
  useEffect(() => {
    if (!input) return;
    let worker: Worker | undefined;
    const timer = setTimeout(() => {
      worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }: MessageEvent<Partial<Job<Name>>>) => {
        setState({ progress: 0, ...data, input });
        if (data.outcome) worker?.terminate();
      };
      worker.onerror = (event) => {
        recoverMissingWorker(event);
        const reason = event.message ?? "worker";
        setState({ progress: 0, input, outcome: { ok: false, faults: [fault("internal", { reason })] } });
      };
      worker.postMessage({ name, input });
    }, START_DELAY);
    return () => {
      clearTimeout(timer);
      worker?.terminate();
    };
  }, [name, input]);
  return input && state.input === input ? state : { progress: 0 };
}
