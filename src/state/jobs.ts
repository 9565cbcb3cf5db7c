import type { Matrix } from "../core/algebra/matrix";
import { convergenceOf } from "../core/methods/convergence";
import { simulate, type Simulation } from "../core/methods/simulate";
import { declareSolution, type Solution } from "../core/methods/solve";
import type { ExerciseDraws } from "../core/problem/exercise";
import type { Network } from "../core/problem/network";
import type { Problem } from "../core/problem/problem";
import type { Destination } from "../core/tables/book/pass";
import type { Source } from "../core/tables/cells/source";
import { type BookReading, readTables } from "../core/tables/read";
import { type Misreading, misreadingOf } from "../core/tables/trials/misreading";
import type { TableAnswers } from "../core/tables/vocabulary/question";
import type { QuantityId } from "../core/worksheet/catalogue";
import { entryCount } from "../core/worksheet/quantity";
import { type DraftInput, type SolvedDraft, solveDraft } from "../sheet/custom/solve-draft";
import { suggestDraws } from "../sheet/exercise/suggest-draws";
import { TRIED_VARIANTS, tryVariants, type VariantTrial } from "../sheet/exercise/trial";
import type { SolvedTask } from "../sheet/task";

/** A solution without its worksheet, whose functions cannot cross to another thread. */
type Portable = Omit<Solution, "worksheet">;

/** The worker sends the quantities of up to this many entries. A larger one is computed when it is opened. */
const MOST_ENTRIES = 4000;

/** A simulation reports its progress after this many runs, since each report renders the page. */
const RUNS_PER_REPORT = 20;

type OnProgress = (done: number) => void;

/** The work that runs off the main thread. */
export const JOBS = {
  solve(
    input: DraftInput,
    onProgress: OnProgress,
  ): Omit<SolvedTask, "solution"> &
    Omit<SolvedDraft, "solved"> & { solution: Portable; known: Map<QuantityId, Matrix> } {
    const { solved, ...draft } = solveDraft(input, onProgress);
    const { worksheet, model, path, iterationIndex } = solved.solution;
    const small = worksheet.quantities.filter((quantity) => entryCount(quantity) <= MOST_ENTRIES);
    return {
      ...solved,
      ...draft,
      // Functions cannot cross to another thread, so the page makes them again.
      task: { ...solved.task, tableView: undefined, networkView: undefined, exercise: undefined, figure: undefined },
      other: undefined,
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
  suggestDraws: (problem: Problem): ExerciseDraws => suggestDraws(problem),
  tryVariants: ({ problem, method }: { problem: Problem; method?: string }, onProgress: OnProgress): VariantTrial =>
    tryVariants(problem, TRIED_VARIANTS, method, onProgress),
  misreading: (network: Network): Misreading | undefined => misreadingOf(network),
  quantity({ model, path, iterationIndex, id }: Portable & { id: QuantityId }): Matrix {
    return declareSolution(model, path, iterationIndex).worksheet.get(id);
  },
  simulate(
    { model, path, iterationIndex, runs, seed }: Portable & { runs: number; seed: string },
    onProgress: OnProgress,
  ): Simulation {
    return simulate(
      declareSolution(model, path, iterationIndex),
      runs,
      seed,
      (done) => done % RUNS_PER_REPORT === 0 && onProgress(done),
    );
  },
};

export type Jobs = typeof JOBS;
