import { variantsOf } from "../../core/exercise/variant";
import { atTypedPlaces, refusingAtTypedPlaces } from "../../core/fits/typed-places";
import { likelyMisreadings } from "../../core/problem/misreadings";
import type { Problem } from "../../core/problem/problem";
import { type SolvedTask, solveTask, type Tuning } from "../task";
import { customTask } from "./custom-task";
import { withoutMarks } from "./left-out-rows";

/** Every observation of a variant is measured anew, so none is left out. */
export function customVariant(stated: Problem, variant: string): Problem {
  return variant === "" ? stated : variantsOf(withoutMarks(stated))(variant);
}

export function solveCustomTask(
  problem: Problem,
  variant: string,
  tuning: Tuning,
  { method, onIteration }: { method?: string; onIteration?: (count: number) => void } = {},
): SolvedTask {
  const task = customTask(customVariant(problem, variant), method);
  const solved = refusingAtTypedPlaces(task, () => solveTask(task, tuning, onIteration));
  const misreadings = task.networkIndex ? [] : likelyMisreadings(solved.problem, solved.solution.model);
  return { ...solved, warnings: atTypedPlaces([...misreadings, ...solved.warnings], solved.problem, task.tableIndex) };
}
