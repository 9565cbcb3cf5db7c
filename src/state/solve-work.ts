import { type ExerciseVariants, loadVariants } from "../bank/variants";
import type { Problem } from "../core/problem/problem";
import { loadExample } from "../examples/contents";
import { exampleTask } from "../examples/form";
import { solveDraft } from "../sheet/custom/solve-draft";
import { exerciseTask } from "../sheet/exercise/task";
import { type SolvedTask, solveTask } from "../sheet/task";
import { exampleStart } from "./example-work";
import { readLink } from "./links";
import { tuningOf } from "./problem-work";
import { readWork } from "./work";
import { placeOfWork } from "./work-key";

export async function solveExampleWork(key: string, method: string | undefined): Promise<SolvedTask> {
  const { subject, variant } = placeOfWork(key);
  const example = await loadExample(subject);
  const { inputs, tuning, link } = readWork(key);
  const start = exampleStart(example, variant, link ? readLink(link) : undefined);
  return solveTask(exampleTask(example, { ...start.inputs, ...inputs }, method), { ...start.tuning, ...tuning });
}

export async function solveExerciseWork(key: string, id: string, method: string | undefined): Promise<SolvedTask> {
  const variants = (await loadVariants(id)) as ExerciseVariants;
  const { tuning, link } = readWork(key);
  const task = exerciseTask(variants(placeOfWork(key).variant), method);
  return solveTask(task, { ...(link ? readLink(link).tuning : {}), ...tuning });
}

export function solveProblemWork(key: string, problem: Problem, method?: string): SolvedTask {
  const tuning = tuningOf(problem, readWork(key));
  return solveDraft({ problem, variant: placeOfWork(key).variant, tuning, method }).solved;
}
