// What an assignment can be put together from: the bank, the drills, the examples and the reader's own problems.
import { DRILLS } from "../bank/drills/listing";
import { BANK } from "../bank/listings.precomputed";
import { exercisePage } from "../bank/pages";
import { loadVariants } from "../bank/variants";
import type { AssignedExercise } from "../core/assignments/assignment";
import { methodsOffered } from "../core/exercise/other-method";
import { refuse } from "../core/fault";
import type { ChapterId, ExerciseLevel } from "../core/problem/exercise";
import type { Method } from "../core/problem/methods";
import { exampleExercise } from "../examples/as-exercise";
import { CHAPTERS, loadExample } from "../examples/contents";
import { exampleTask, variantInputs } from "../examples/form";
import { LISTINGS } from "../examples/listings.precomputed";
import { assignedExercise } from "../sheet/assignments/assign";
import { titleOfProblem } from "../sheet/assignments/titles";
import { withoutMarks } from "../sheet/custom/left-out-rows";
import { solveTask } from "../sheet/task";
import { type Message, type Phrase, phrase } from "../text/message";
import { TASK } from "../text/steps/task";
import { problemIds, readProblem } from "./problems";
import type { RouteChange } from "./route";

export interface Assignable {
  title: Phrase;
  kind: "exercise" | "example" | "ownProblem";
  chapter?: ChapterId;
  level?: ExerciseLevel;
  methods: Method[];
  /** Where it can be looked at. */
  route: RouteChange;
  /** Throws a Refusal if it cannot be set. */
  load(method: Method): Promise<AssignedExercise>;
}

export function chapterTitle(chapter: ChapterId): Message {
  return CHAPTERS.find(({ page }) => page === `chapter-${chapter}`)?.title ?? TASK.untitled;
}

function fromBank(id: string, listing: Pick<Assignable, "title" | "chapter" | "level" | "methods">): Assignable {
  const load: Assignable["load"] = async (method) => {
    const variants = (await loadVariants(id)) ?? refuse("noSuchExercise", { name: id });
    const problem = variants("");
    return assignedExercise({ problem, method, variantOf: id in DRILLS ? variants : undefined });
  };
  return { ...listing, kind: "exercise", route: { page: exercisePage(id) }, load };
}

export function bankAssignables(): Assignable[] {
  return BANK.map(({ id, title, chapter, level, methods }) =>
    fromBank(id, { title: phrase([title.en, title.sl]), chapter, level, methods }),
  );
}

async function assignedExample(id: string, method: Method): Promise<AssignedExercise> {
  const example = await loadExample(id);
  return assignedExercise({
    problem: exampleExercise(example, {}, method),
    asked: solveTask(exampleTask(example, {}, method)),
    variantOf: (name) => exampleExercise(example, variantInputs(example, name), method),
  });
}

function exampleAssignables(): Assignable[] {
  return LISTINGS.map(({ id, title, methods }) => ({
    title: phrase(title),
    kind: "example",
    chapter: CHAPTERS.find(({ examples }) => id in examples)?.page.replace("chapter-", "") as ChapterId,
    methods,
    route: { page: id },
    load: (method) => assignedExample(id, method),
  }));
}

function ownAssignables(): Assignable[] {
  return problemIds().flatMap((id): Assignable[] => {
    const problem = readProblem(id);
    if (!problem) return [];
    const load: Assignable["load"] = async (method) => assignedExercise({ problem: withoutMarks(problem), method });
    const route = { page: "editor", params: { problem: id } };
    return [{ title: titleOfProblem(problem), kind: "ownProblem", methods: methodsOffered(problem), route, load }];
  });
}

export function assignables(): Assignable[] {
  const drills = Object.entries(DRILLS).map(([id, { title, level, methods }]) =>
    fromBank(id, { title: phrase(title), chapter: "condition", level, methods }),
  );
  return [...ownAssignables(), ...bankAssignables(), ...drills, ...exampleAssignables()];
}
