import { PLAIN_NOTATION } from "../core/measure/print";
import { drawThumbnail } from "../sheet/drawing/draw";
import type { Drawing, Point } from "../sheet/drawing/drawing";
import { figureOf } from "../sheet/outlines/build";
import { solveTask } from "../sheet/task";
import { loadAllExamples } from "./contents";
import type { Example } from "./example";
import { exampleTask } from "./form";

export type Listing = Pick<Example, "id" | "title" | "summary" | "methods"> & { drawing?: Drawing };

/** To the tenth of a pixel that is drawn. */
function rounded([x, y]: Point): Point {
  return [Number(x.toFixed(1)), Number(y.toFixed(1))];
}

function sketchOf(example: Example): Drawing | undefined {
  const figure = figureOf(solveTask(exampleTask(example, {})));
  if (!figure) return undefined;
  const drawing = drawThumbnail(figure, PLAIN_NOTATION);
  const shapes = drawing.shapes.map((shape) =>
    shape.kind === "path" ? { ...shape, points: shape.points.map(rounded) } : { ...shape, at: rounded(shape.at) },
  );
  return { ...drawing, shapes };
}

/** What the contents show of each example. The build works it out, so that page needs no example and no solver. */
export const LISTINGS: Listing[] = (await loadAllExamples()).map((example) => {
  const { id, title, summary, methods } = example;
  return { id, title, summary, methods, drawing: sketchOf(example) };
});
