import { variantsOf } from "../../core/exercise/variant";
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
  onIteration?: (count: number) => void,
): SolvedTask {
  return solveTask(customTask(customVariant(problem, variant)), tuning, onIteration);
}
