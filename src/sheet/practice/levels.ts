import { MOST_EQUATIONS } from "../../core/modelling/keys";
import type { SolvedTask } from "../task";

/** Whether there is a model for a student to write. Weights have none, and a large network's is not written by hand. */
export function hasModelLevel({ solution: { model } }: SolvedTask): boolean {
  const equations = model.equations.length + model.constraints.length;
  const count = equations + model.definitions.length + model.results.length;
  return count > 0 && count <= 2 * MOST_EQUATIONS && equations <= MOST_EQUATIONS;
}
