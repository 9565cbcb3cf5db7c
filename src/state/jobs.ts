import type { Matrix } from "../core/algebra/matrix";
import { simulate, type Simulation } from "../core/methods/simulate";
import { declareSolution, type Solution } from "../core/methods/solve";
import type { Problem } from "../core/problem/problem";
import { sizeOf } from "../core/worksheet/quantity";
import { ownStudy } from "../sheet/own-study";
import type { Study, Tuning } from "../sheet/study";

/** A solution without its worksheet, whose functions cannot cross to another thread. */
type Portable = Omit<Solution, "worksheet">;

const MOST_ENTRIES = 4000;

type Progress = (done: number) => void;

/** The work that runs off the main thread. */
export const JOBS = {
  solve(
    { problem, variant, tuning }: { problem: Problem; variant: string; tuning: Tuning },
    onProgress: Progress,
  ): Omit<Study, "solution"> & { solution: Portable; known: Map<string, Matrix> } {
    const solved = ownStudy(problem, variant, tuning, onProgress);
    const { worksheet, model, path, shown } = solved.solution;
    const small = worksheet.quantities.filter((quantity) => sizeOf(quantity) <= MOST_ENTRIES);
    return {
      ...solved,
      solution: { model, path, shown },
      known: new Map(small.map(({ id }) => [id, worksheet.get(id)])),
    };
  },
  quantity({ model, path, shown, id }: Portable & { id: string }): Matrix {
    return declareSolution(model, path, shown).worksheet.get(id);
  },
  simulate(
    { model, path, shown, runs, seed }: Portable & { runs: number; seed: string },
    onProgress: Progress,
  ): Simulation {
    return simulate(declareSolution(model, path, shown), runs, seed, (done) => done % 20 === 0 && onProgress(done));
  },
};

export type Jobs = typeof JOBS;
