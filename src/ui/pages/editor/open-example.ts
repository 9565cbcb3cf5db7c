import { exampleExercise } from "../../../examples/as-exercise";
import type { Example, Inputs } from "../../../examples/example";
import type { Tuning } from "../../../sheet/task";
import { openCopy } from "./open";

/** `title` is in the reader's language, for the list of their problems. */
export function openCopyOfExample(
  example: Example,
  inputs: Inputs,
  method: string | undefined,
  tuning: Tuning,
  title: string,
): void {
  openCopy({ ...exampleExercise(example, inputs, method), title }, tuning);
}
