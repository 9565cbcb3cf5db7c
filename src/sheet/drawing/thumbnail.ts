import { PLAIN_NOTATION } from "../../core/measure/print";
import { drawThumbnail } from "./draw";
import type { Drawing, Point } from "./drawing";
import type { Figure } from "./figure";

/** To the tenth of a pixel that is drawn. */
function rounded([x, y]: Point): Point {
  return [Number(x.toFixed(1)), Number(y.toFixed(1))];
}

/** A figure's thumbnail, as the build stores it for a list. */
export function storedThumbnail(figure: Figure): Drawing {
  const drawing = drawThumbnail(figure, PLAIN_NOTATION);
  const shapes = drawing.shapes.map((shape) =>
    shape.kind === "path" ? { ...shape, points: shape.points.map(rounded) } : { ...shape, at: rounded(shape.at) },
  );
  return { ...drawing, shapes };
}
