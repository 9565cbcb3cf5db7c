import type { Drawing } from "../sheet/drawing/drawing";
import { storedThumbnail } from "../sheet/drawing/thumbnail";
import { figureOf } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { loadAllExamples } from "./contents";
import type { Example } from "./example";
import { exampleTask } from "./form";

export type Listing = Pick<Example, "id" | "title" | "summary" | "methods"> & { drawing?: Drawing };

/** What the contents show of each example. The build works it out, so that page needs no example and no solver. */
export const LISTINGS: Listing[] = (await loadAllExamples()).map((example) => {
  const { id, title, summary, methods } = example;
  const figure = figureOf(solveTask(exampleTask(example, {})));
  return { id, title, summary, methods, drawing: figure && storedThumbnail(figure) };
});
