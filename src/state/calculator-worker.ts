import { type CalculatorRequest, type LineOutcome, runLines } from "../core/calculator/run";

/** A request is answered by "started", and then by one outcome for each line. */
export type CalculatorReply = "started" | LineOutcome;

onmessage = ({ data: request }: MessageEvent<CalculatorRequest>): void => {
  postMessage("started" satisfies CalculatorReply);
  for (const outcome of runLines(request)) postMessage(outcome satisfies CalculatorReply);
};
