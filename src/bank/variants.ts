import { variantsOf } from "../core/exercise/variant";
import type { Problem } from "../core/problem/problem";
import { lazy } from "../core/remember";
import { isDrill } from "./drills/listing";
import { loadBankExercise } from "./load";

/** Gives an exercise with the numbers of a variant. The empty name stands for the file's own numbers. */
export type ExerciseVariants = (variant: string) => Problem;

function variantsOfFile(problem: Problem): ExerciseVariants {
  const drawer = lazy(() => variantsOf(problem));
  return (variant) => (variant === "" ? problem : drawer()(variant));
}

/** An exercise of the bank or a drill, by its id. */
export async function loadVariants(id: string): Promise<ExerciseVariants | undefined> {
  if (isDrill(id)) {
    const { drillProblem } = await import("./drills/drills");
    return (variant) => drillProblem(id, variant);
  }
  const problem = await loadBankExercise(id);
  return problem && variantsOfFile(problem);
}
