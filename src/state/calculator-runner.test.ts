import { afterEach, expect, test, vi } from "vitest";
import { runLines } from "../core/calculator/run";
import { withLineReplaced } from "./calculator-lines";
import { createRunner, LINE_SECONDS } from "./calculator-runner";

const ENDLESS = "b = 1 % never ends";

/** Answers as the real worker does, but falls silent at the endless line. */
function stubWorkers() {
  const workers = [];
  class Worker {
    terminate = vi.fn();
    constructor() {
      workers.push(this);
    }
    postMessage(request) {
      const count = request.tooSlow.includes(ENDLESS) ? -1 : request.lines.indexOf(ENDLESS);
      const outcomes = [...runLines(request)].slice(0, count < 0 ? undefined : count);
      for (const data of ["started", ...outcomes]) setTimeout(() => this.onmessage({ data }));
    }
  }
  vi.useFakeTimers();
  vi.stubGlobal("Worker", Worker);
  return workers;
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a line that runs out of time ends the worker, and is not tried again", () => {
  const workers = stubWorkers();
  const runs = [];
  const runner = createRunner((run) => runs.push(run));
  const lines = ["a = 2", ENDLESS, "b", "a + 1"];
  runner.run({ names: [], lines });
  vi.advanceTimersByTime(LINE_SECONDS * 1000 + 100);
  expect(workers.map(({ terminate }) => terminate.mock.calls.length)).toEqual([1, 0]);
  expect(runs[0].outcomes.map(({ failure }) => failure?.code)).toEqual([undefined, "tooSlow", "failedName", undefined]);
  for (const line of ["1", "2", "3"]) runner.run({ names: [], lines: [...lines, line] });
  vi.advanceTimersByTime(100);
  expect(runs.slice(1).map((run) => run.lines.at(-1))).toEqual(["1", "3"]);
  expect(workers).toHaveLength(2);
});

test("an edit finds its line after another tab has moved it, and is kept if the line is gone", () => {
  expect(withLineReplaced(["b", "c"], 1, "b", ["B"])).toEqual(["B", "c"]);
  expect(withLineReplaced(["a", "c"], 1, "b", ["B"])).toEqual(["a", "c", "B"]);
});
