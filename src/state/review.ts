import { useEffect, useRef, useState } from "react";
import type { Solution } from "../core/methods/solve";
import { recoverMissingWorker } from "./missing-part";
import type { ReviewReply, ReviewRequest } from "./review-worker";

export type ReviewInput = Omit<ReviewRequest, "solution"> & { solution: Solution };

export interface Reviewed extends Partial<ReviewReply> {
  input: ReviewInput;
}

/** One worker that is given one input at a time, always the newest. */
function startReviewer(onReply: (reviewed: Reviewed) => void): { ask(input: ReviewInput): void; stop(): void } {
  let worker: Worker | undefined;
  let sent: ReviewInput | undefined;
  let newest: ReviewInput | undefined;
  let isBusy = false;
  const send = (): void => {
    if (isBusy || !newest || newest === sent) return;
    const { solution, ...request } = newest;
    const { model, path, iterationIndex } = solution;
    const isKnown = worker !== undefined && sent?.solution === solution;
    worker ??= Object.assign(new Worker(new URL("./review-worker.ts", import.meta.url), { type: "module" }), {
      onmessage,
      onerror,
    });
    worker.postMessage({ ...request, solution: isKnown ? undefined : { model, path, iterationIndex } });
    [sent, isBusy] = [newest, true];
  };
  const settle = (reply: Partial<ReviewReply>): void => {
    onReply({ ...reply, input: sent as ReviewInput });
    isBusy = !reply.isDone;
    send();
  };
  const onmessage = ({ data }: MessageEvent<ReviewReply>): void => settle(data);
  // Without its worker the page still has the verdicts, only no causes.
  const onerror = (event: Event): void => {
    recoverMissingWorker(event);
    worker?.terminate();
    worker = undefined;
    settle({ isDone: true });
  };
  return {
    ask: (input) => {
      newest = input;
      send();
    },
    stop: () => worker?.terminate(),
  };
}

/** Searches for causes off the main thread. Gives the last reply, which may be to an older input. */
export function useReview(input: ReviewInput): Reviewed | undefined {
  const [reviewed, setReviewed] = useState<Reviewed>();
  const reviewer = useRef<ReturnType<typeof startReviewer>>(undefined);
  useEffect(() => {
    const started = startReviewer(setReviewed);
    reviewer.current = started;
    return started.stop;
  }, []);
  useEffect(() => reviewer.current?.ask(input), [input]);
  return reviewed;
}
