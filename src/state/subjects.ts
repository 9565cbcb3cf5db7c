import { exerciseOfPage, exercisePage } from "../bank/pages";
import { LISTINGS } from "../examples/listings.precomputed";
import type { SolvedTask } from "../sheet/task";
import { type Phrase, phrase, verbatim } from "../text/message";
import { TASK } from "../text/steps/task";
import type { RouteChange } from "./route";
import { placeOfWork, problemOfWork } from "./work-key";

/** What some work was done on, as the contents and My work need to know it. */
export interface WorkSubject {
  title: Phrase;
  /** The page that shows it, with any parameter that names it there. */
  route: RouteChange;
  /** The values of `?method=` that it takes, the usual one first. */
  methods: string[];
  /** Solves it as its page would. Throws a Refusal where the data are faulty. */
  solve(method: string | undefined): Promise<SolvedTask>;
}

async function exampleOf(key: string): Promise<WorkSubject | undefined> {
  const listing = LISTINGS.find(({ id }) => id === placeOfWork(key).subject);
  return (
    listing && {
      title: phrase(listing.title),
      route: { page: listing.id },
      methods: listing.methods,
      solve: async (method) => (await import("./solve-work")).solveExampleWork(key, method),
    }
  );
}

async function bankExerciseOf(key: string): Promise<WorkSubject | undefined> {
  const id = exerciseOfPage(placeOfWork(key).subject);
  if (!id) return undefined;
  const [{ BANK }, { DRILLS, isDrill }] = await Promise.all([
    import("../bank/listings.precomputed"),
    import("../bank/drills/listing"),
  ]);
  const listing = isDrill(id) ? DRILLS[id] : BANK.find((listed) => listed.id === id);
  return (
    listing && {
      title: phrase("en" in listing.title ? [listing.title.en, listing.title.sl] : listing.title),
      route: { page: exercisePage(id) },
      methods: listing.methods,
      solve: async (method) => (await import("./solve-work")).solveExerciseWork(key, id, method),
    }
  );
}

async function ownProblemOf(key: string): Promise<WorkSubject | undefined> {
  const id = problemOfWork(key);
  const problem = id && (await import("./problems")).readProblem(id);
  if (!problem) return undefined;
  return {
    title: problem.title?.trim() ? verbatim(problem.title) : phrase(TASK.untitled),
    route: { page: "editor", params: { problem: id } },
    methods: problem.exercise?.otherMethod ? [problem.method, problem.exercise.otherMethod.method] : [],
    solve: async (method) => (await import("./solve-work")).solveProblemWork(key, problem, method),
  };
}

/** One function for each kind of page that keeps work. Each recognises its own keys. */
const SUBJECT_KINDS = [exampleOf, bankExerciseOf, ownProblemOf];

export async function subjectOfWork(key: string): Promise<WorkSubject | undefined> {
  return (await Promise.all(SUBJECT_KINDS.map((find) => find(key)))).find(Boolean);
}
