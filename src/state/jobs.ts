import type { Matrix } from "../core/algebra/matrix";
import { convergenceOf } from "../core/methods/convergence";
import { simulate, type Simulation } from "../core/methods/simulate";
import { declareSolution, type Solution } from "../core/methods/solve";
import type { Network } from "../core/problem/network";
import type { Problem } from "../core/problem/problem";
import type { Destination } from "../core/tables/book/pass";
import type { Source } from "../core/tables/cells/source";
import { type BookReading, readTables } from "../core/tables/read";
import { type Misreading, misreadingOf } from "../core/tables/trials/misreading";
import type { TableAnswers } from "../core/tables/vocabulary/question";
import type { QuantityId } from "../core/worksheet/catalogue";
import { entryCount } from "../core/worksheet/quantity";
import { solveCustomTask } from "../sheet/custom/custom-variant";
import type { SolvedTask, Tuning } from "../sheet/task";

/** A solution without its worksheet, whose functions cannot cross to another thread. */
type Portable = Omit<Solution, "worksheet">;

const MOST_ENTRIES = 4000;

type Progress = (done: number) => void;

/** The work that runs off the main thread. */
export const JOBS = {
  solve(
    { problem, variant, tuning }: { problem: Problem; variant: string; tuning: Tuning },
    onProgress: Progress,
  ): Omit<SolvedTask, "solution"> & { solution: Portable; known: Map<QuantityId, Matrix> } {
    const solved = solveCustomTask(problem, variant, tuning, onProgress);
    const { worksheet, model, path, iterationIndex } = solved.solution;
    const small = worksheet.quantities.filter((quantity) => entryCount(quantity) <= MOST_ENTRIES);
    return {
      ...solved,
      // Functions cannot cross to another thread, so the page makes the view again.
      task: { ...solved.task, tableView: undefined },
      convergence: convergenceOf(solved.solution),
      solution: { model, path, iterationIndex },
      known: new Map(small.map(({ id }) => [id, worksheet.get(id)])),
    };
  },
  tables({
    sources,
    destination,
    answers,
  }: {
    sources: Source[];
    destination: Destination;
    answers: TableAnswers;
  }): BookReading {
    return readTables(sources, destination, answers);
  },
  misreading: (network: Network): Misreading | undefined => misreadingOf(network),
  quantity({ model, path, iterationIndex, id }: Portable & { id: QuantityId }): Matrix {
    return declareSolution(model, path, iterationIndex).worksheet.get(id);
  },
  simulate(
    { model, path, iterationIndex, runs, seed }: Portable & { runs: number; seed: string },
    onProgress: Progress,
  ): Simulation {
    return simulate(
      declareSolution(model, path, iterationIndex),
      runs,
      seed,
      (done) => done % 20 === 0 && onProgress(done),
    );
  },
};

export type Jobs = typeof JOBS;
