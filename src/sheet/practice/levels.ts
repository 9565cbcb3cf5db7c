import { MOST_EQUATIONS } from "../../core/modelling/keys";
import type { SolvedTask } from "../task";

/** Whether there is a model for a student to write. Weights have none, and a large network's is not written by hand. */
export function hasModelLevel({ solution: { model } }: SolvedTask): boolean {
  const equations = model.equations.length + model.constraints.length;
  const count = equations + model.definitions.length + model.results.length;
  return count > 0 && count <= 2 * MOST_EQUATIONS && equations <= MOST_EQUATIONS;
}

/** An exercise that asks for formulas is always worked at the model level, since the other level would give them away. */
export function canChooseLevel(solved: SolvedTask): boolean {
  return hasModelLevel(solved) && !solved.task.askedFormulas?.length;
}

/** Whether the student writes formulas, given the `level` of the address. */
export function isAtModelLevel(solved: SolvedTask, level: string | undefined): boolean {
  return hasModelLevel(solved) && (level === "model" || !canChooseLevel(solved));
}

/** Whether an exercise gives its equations and asks only for their derivatives. */
export function givesEquations({ task: { askedFormulas = [] } }: SolvedTask): boolean {
  return askedFormulas.length > 0 && !askedFormulas.includes("equations");
}
