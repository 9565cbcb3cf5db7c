// External reliability: how far a blunder that is just too small to be detected would move the unknowns.
import { at, build, mapEntries, type Matrix, vector, zeros } from "../algebra/matrix";
import { range } from "../lists";
import { isLength, sameDimension } from "../measure/dimension";
import { METHODS } from "../problem/methods";
import { type Model } from "../problem/model";
import { column, matrix, renamed } from "../worksheet/declare";
import { withSymbols } from "../worksheet/entrywise";
import { products } from "../worksheet/products";
import { entry, type Quantity, type Rule } from "../worksheet/quantity";
import { type Blunders } from "./blunders";

/**
 * The unknowns whose shifts are compared to find the largest: the lengths, or else those with the first unknown's
 * dimension.
 */
function comparableUnknowns({ unknowns }: Model): number[] {
  const { dimension } = unknowns.find((unknown) => isLength(unknown.dimension)) ?? unknowns[0];
  return range(unknowns.length).filter((j) => sameDimension(unknowns[j].dimension, dimension));
}

function largestAmong(values: Float64Array, places: number[]): number {
  let largest = 0;
  for (let k = 0; k < places.length; k++) largest = Math.max(largest, Math.abs(values[places[k]]));
  return largest;
}

/** `detectable` gives the smallest detectable blunder of each observation, in full precision. */
export function blunderEffects(model: Model, blunders: Blunders, detectable: () => Float64Array): Quantity[] {
  const { observations, unknowns, method } = model;
  const shifts = METHODS[method].hasObservationEquations
    ? products("-", "P", "B", "QDelta")
    : products("-", "A'", "Pe", "B", "QDelta");
  const effect: Rule = {
    tex: withSymbols`-${"mdb"}` + `\\left(${shifts.tex?.replace("- ", "")}\\right)_{ij}`,
    inputs: [...shifts.inputs, "mdb"],
    compute: (context) => mapEntries(shifts.compute(context), (shift, i) => shift * at(context.get("mdb"), i)),
    working: (i, j, get) => {
      const { template = "", sources = [] } = shifts.working?.(i, j, get) ?? {};
      return {
        template: `⟦${sources.length}⟧ \\cdot \\left(${template}\\right)`,
        sources: [...sources, entry("mdb", i)],
      };
    },
  };
  const compared = comparableUnknowns(model);
  const moved = new Float64Array(unknowns.length);
  const mostMoved = (effects: Matrix, i: number): number =>
    compared.reduce((best, j) => (Math.abs(at(effects, i, j)) > Math.abs(at(effects, i, best)) ? j : best));
  const largest: Rule = {
    tex: withSymbols`\\max_j \\left|${"mdbEffect"}\\right|`,
    inputs: ["mdbEffect"],
    compute: ({ get, rows }) =>
      build(rows, 1, (i) => Math.abs(at(get("mdbEffect"), i, mostMoved(get("mdbEffect"), i)))),
    working: (i, _, get) => ({
      template: "\\left|⟦0⟧\\right|",
      sources: [entry("mdbEffect", i, mostMoved(get("mdbEffect"), i))],
    }),
  };
  return [
    matrix(
      "mdbEffect",
      "\\nabla_{i}x_{j}",
      observations,
      renamed(unknowns, (tex) => `\\nabla ${tex}`),
      effect,
      {
        role: "small",
        inAngleUnits: true,
        dimension: (_, j) => unknowns[j].dimension,
        entrySymbol: (i, j) => `\\nabla_{${observations[i].tex}}${unknowns[j].tex}`,
        exact: () => {
          const all = zeros(observations.length, unknowns.length);
          detectable().forEach((size, i) =>
            all.data.set(
              blunders.shifts(i, moved).map((shift) => shift * size),
              i * all.columns,
            ),
          );
          return all;
        },
      },
    ),
    column("mdbLargestEffect", "\\nabla_{i}x", observations, "small", largest, {
      inAngleUnits: true,
      dimension: () => unknowns[compared[0]].dimension,
      entrySymbol: (i) => `\\nabla_{${observations[i].tex}}x`,
      exact: () => vector(detectable().map((size, i) => size * largestAmong(blunders.shifts(i, moved), compared))),
    }),
  ];
}
