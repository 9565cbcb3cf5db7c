import { range } from "../core/lists";
import type { Model } from "../core/problem/model";

/** The y and the x of a place in a figure, as formulas of the problem's names. */
export type PlaceFormulas = [y: string, x: string];

const ORIGIN: PlaceFormulas = ["0", "0"];

/** Each measurement is drawn as a line of its own, under the distance. */
function repeatedDistance({ observations }: Model): PlaceFormulas[] {
  const gap = Math.min(0.11, 0.5 / observations.length);
  return range(observations.length + 1).flatMap((row): PlaceFormulas[] => {
    const x = row === 0 ? "0" : `-${Number((gap * row).toFixed(4))}*D`;
    return [
      ["0", x],
      ["D", x],
    ];
  });
}

const RIVER_BANKS = ["-0.15 b", "1.15 b"].flatMap((y) => ["0.42 w", "0.9 w"].map((x): PlaceFormulas => [y, x]));

/** By example: the places of its figure, other than points whose coordinates have names such as y_A and x_A. */
export const FIGURE_PLACES: Record<string, ((model: Model) => PlaceFormulas[]) | undefined> = {
  parallelogram: () => [ORIGIN, ["a", "0"], ["b cos(alpha)", "b sin(alpha)"], ["a + b cos(alpha)", "b sin(alpha)"]],
  triangle: () => [ORIGIN, ["c", "0"], ["b cos(alpha)", "b sin(alpha)"]],
  "river-width": () => [ORIGIN, ["b", "0"], ["d cos(alpha)", "w"], ["d cos(alpha)", "0"], ...RIVER_BANKS],
  "trig-height-design": () => [ORIGIN, ["0", "i"], ["0", "i + s/3"], ["s sin(z)", "h"], ["s sin(z)", "0"]],
  "repeated-distance": repeatedDistance,
};
