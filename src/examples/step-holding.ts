import { PLAIN_NOTATION } from "../core/measure/print";
import type { Anchor } from "../sheet/block";
import { buildSheet } from "../sheet/outlines/build";
import { holds } from "../sheet/outlines/remarks";
import { stepsFor } from "../sheet/sheet";
import { solveTask } from "../sheet/task";
import type { Example } from "./example";
import { exampleTask } from "./form";

/** For links into an example: gives the `?step=` of the first step that shows a block or a quantity. */
export function stepFinder(example: Example): (anchor: Anchor) => string | undefined {
  const steps = stepsFor(buildSheet(solveTask(exampleTask(example, {})), PLAIN_NOTATION));
  return (anchor) => steps.find(({ blocks }) => blocks.some((block) => holds(block, anchor)))?.number.toString();
}
