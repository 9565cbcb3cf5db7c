import { at, build, mapEntries, type Matrix, multiply, scalar as scalarMatrix, vector, zeros } from "../algebra/matrix";
import { literal } from "../formula/expression";
import { minus, over, root, times } from "../formula/operators";
import { range } from "../lists";
import { isLength, sameDimension } from "../measure/dimension";
import { METHODS } from "../problem/methods";
import { type Model, redundancyOf } from "../problem/model";
import { normalQuantile } from "../statistics";
import { column, matrix, type QuantityOptions, renamed, scalar } from "../worksheet/declare";
import { entrywise, lookedUp, stated, withSymbols } from "../worksheet/entrywise";
import { products } from "../worksheet/products";
import { entry, type Quantity, type Rule } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import { type Blunders, blundersOf } from "./blunders";
import type { IterationContext } from "./iteration-context";

/** Observations whose values differ by less than this fraction are ranked as equal, as those of one loop are. */
const TIE = 1e-6;

interface ReliabilityInputs {
  model: Model;
  blunders: Blunders;
  /** The a-priori variance, or else its estimate, with the symbol of its root. */
  variance: "sigma0Sq" | "sigma0HatSq";
  deviationTex: string;
}

function named({ observations }: Model, symbol: string): QuantityOptions {
  return { entrySymbol: (i) => `${symbol}_{${observations[i].tex}}` };
}

function residualWeights({ model, blunders }: ReliabilityInputs): Quantity {
  const { inputs, compute, working } = products("P", "QV", "P");
  const rule: Rule =
    model.stochastic.correlations.length > 0
      ? {
          tex: withSymbols`(${"P"}${"QV"}${"P"})_{ii}`,
          inputs,
          compute: (context) => {
            const product = compute(context);
            return build(product.rows, 1, (i) => at(product, i, i));
          },
          working: (i, _, get) => working?.(i, i, get),
        }
      : entrywise({
          tex: "r_i\\,p_{ii}",
          inputs: ["redundancy", "P"],
          sources: (i) => [entry("redundancy", i), entry("P", i, i)],
          formula: (factors) => times(...factors),
        });
  return column("residualWeight", "\\tilde{p}_i", model.observations, "general", rule, {
    ...named(model, "\\tilde{p}"),
    exact: () => vector(blunders.residualWeights()),
    dimension: undefined,
  });
}

/** Baarda's statistic in full. Without correlations it is the course's w. */
function fullStatistic({ model, blunders }: ReliabilityInputs): Quantity {
  const weighted = products("P", "v");
  const standardised = (Pv: Float64Array, variance: number, weights: Float64Array): Matrix =>
    vector(Pv.map((value, i) => (weights[i] > 0 ? value / Math.sqrt(variance * weights[i]) : NaN)));
  const rule: Rule = {
    tex: withSymbols`\\frac{(${"P"}${"v"})_i}{\\sigma_0\\sqrt{${"residualWeight"}}}`,
    inputs: [...weighted.inputs, "sigma0Sq", "residualWeight"],
    compute: ({ get }) =>
      standardised(multiply(get("P"), get("v")).data, get("sigma0Sq").data[0], get("residualWeight").data),
    working: (i, _, get) => {
      const { template = "", sources = [] } = weighted.working?.(i, 0, get) ?? {};
      return {
        template: `\\frac{${template}}{\\sqrt{⟦${sources.length}⟧ \\cdot ⟦${sources.length + 1}⟧}}`,
        sources: [...sources, entry("sigma0Sq"), entry("residualWeight", i)],
      };
    },
  };
  return column("wFull", "w^{*}_i", model.observations, "ratio", rule, {
    ...named(model, "w^{*}"),
    exact: () =>
      standardised(blunders.weightedResiduals(), model.stochastic.reference.value, blunders.residualWeights()),
    dimension: undefined,
  });
}

function detectable({ model, variance, deviationTex }: ReliabilityInputs): Quantity {
  const rule = entrywise({
    tex: withSymbols`\\frac{${"delta0"}\\,` + deviationTex + withSymbols`}{\\sqrt{${"residualWeight"}}}`,
    inputs: ["delta0", variance, "residualWeight"],
    sources: (i) => [entry("delta0"), entry(variance), entry("residualWeight", i)],
    formula: ([shift, reference, weight]) => times(shift, root(over(reference, weight))),
    value: ([shift, reference, weight]) => (weight > 0 && reference > 0 ? shift * Math.sqrt(reference / weight) : NaN),
  });
  return column("mdb", "\\nabla_i", model.observations, "small", rule, {
    ...named(model, "\\nabla"),
    inAngleUnits: true,
  });
}

function distortion({ model, blunders }: ReliabilityInputs, truth: () => { delta0: number }): Quantity {
  const bound = (shift: number, weight: number, shown: number): number =>
    shown > 0 ? shift * Math.sqrt(weight > shown * (1 + TIE) ? weight / shown - 1 : 0) : NaN;
  const rule = entrywise({
    tex: withSymbols`${"delta0"}\\sqrt{\\frac{p_{ii}}{${"residualWeight"}} - 1}`,
    inputs: ["delta0", "P", "residualWeight"],
    sources: (i) => [entry("delta0"), entry("P", i, i), entry("residualWeight", i)],
    formula: ([shift, weight, shown]) => times(shift, root(minus(over(weight, shown), literal(1)))),
    value: ([shift, weight, shown]) => bound(shift, weight, shown),
  });
  return column("mdbDistortion", "\\bar{\\delta}_i", model.observations, "ratio", rule, {
    ...named(model, "\\bar{\\delta}"),
    exact: () => {
      const { delta0 } = truth();
      return vector(blunders.weights().map((weight, i) => bound(delta0, weight, blunders.residualWeights()[i])));
    },
    dimension: undefined,
  });
}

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

function effects({ model, blunders }: ReliabilityInputs, truth: () => { sizes: Float64Array }): Quantity[] {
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
  const largestAt = (values: (column: number) => number): number =>
    compared.reduce((best, j) => (Math.abs(values(j)) > Math.abs(values(best)) ? j : best));
  const largest: Rule = {
    tex: withSymbols`\\max_j \\left|${"mdbEffect"}\\right|`,
    inputs: ["mdbEffect"],
    compute: ({ get, rows }) =>
      build(rows, 1, (i) =>
        Math.abs(
          at(
            get("mdbEffect"),
            i,
            largestAt((j) => at(get("mdbEffect"), i, j)),
          ),
        ),
      ),
    working: (i, _, get) => ({
      template: "\\left|⟦0⟧\\right|",
      sources: [
        entry(
          "mdbEffect",
          i,
          largestAt((j) => at(get("mdbEffect"), i, j)),
        ),
      ],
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
          truth().sizes.forEach((size, i) =>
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
      exact: () => vector(truth().sizes.map((size, i) => size * largestAmong(blunders.shifts(i, moved), compared))),
    }),
  ];
}

/** δ₀: how far a blunder must shift the test statistic to be detected with this power. */
function detectedShift(alpha: number, power: number): number {
  return normalQuantile(1 - alpha / 2) + normalQuantile(power);
}

/** Baarda's reliability: each observation's smallest detectable blunder, and what it would do if it went unnoticed. */
export function reliabilityQuantities(iterationContext: IterationContext): Quantity[] {
  const { model, iteration } = iterationContext;
  const r = redundancyOf(model);
  if (r === 0) return [];
  const hasSigmas = model.stochastic.kind === "sigma";
  const setting: ReliabilityInputs = {
    model,
    blunders: blundersOf(iterationContext),
    variance: hasSigmas ? "sigma0Sq" : "sigma0HatSq",
    deviationTex: hasSigmas ? "\\sigma_0" : "\\hat{\\sigma}_0",
  };
  const truth = (): { delta0: number; sizes: Float64Array } => {
    const delta0 = detectedShift(model.alpha, model.power);
    const variance = hasSigmas ? model.stochastic.reference.value : iteration().vPv / r;
    const sizes = setting.blunders
      .residualWeights()
      .map((weight) => (weight > 0 && variance > 0 ? delta0 * Math.sqrt(variance / weight) : NaN));
    return { delta0, sizes };
  };
  return [
    scalar(
      "power",
      "\\gamma",
      "general",
      stated(() => scalarMatrix(model.power)),
      { isStated: true, isAuxiliary: true },
    ),
    scalar("delta0", "\\delta_{0}", "general", lookedUp("N_{1-⟦0⟧/2} + N_{⟦1⟧}", ["alpha", "power"], detectedShift)),
    residualWeights(setting),
    ...(hasSigmas && model.stochastic.correlations.length > 0 ? [fullStatistic(setting)] : []),
    detectable(setting),
    distortion(setting, truth),
    ...(model.unknowns.length > 0 ? effects(setting, truth) : []),
  ];
}

export interface Weakest {
  /** The observations, from the least reliable to the most reliable. */
  ranked: number[];
  /** The least reliable observation, and those that are tied with it. */
  weakest: number[];
  /** Whether no blunder in the weakest observations could be detected at all. */
  areUnchecked: boolean;
}

/** The weakest observation is the one whose undetected blunder could move a result by the most standard deviations. */
export function weakestOf(worksheet: Worksheet): Weakest {
  const bounds = worksheet.get("mdbDistortion").data.map((bound) => (Number.isNaN(bound) ? Number.MAX_VALUE : bound));
  const ranked = range(bounds.length).sort((a, b) => bounds[b] - bounds[a]);
  const worst = bounds[ranked[0]];
  return {
    ranked,
    weakest: range(bounds.length).filter((i) => bounds[i] >= worst * (1 - TIE)),
    areUnchecked: worst === Number.MAX_VALUE,
  };
}
