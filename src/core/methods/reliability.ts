import { at, build, type Matrix, multiply, scalar as scalarMatrix, vector } from "../algebra/matrix";
import { literal } from "../formula/expression";
import { minus, over, root, times } from "../formula/operators";
import { type Model, redundancyOf } from "../problem/model";
import { normalQuantile } from "../statistics";
import { TIE } from "../statistics";
import { column, type QuantityOptions, scalar } from "../worksheet/declare";
import { entrywise, lookedUp, stated, withSymbols } from "../worksheet/entrywise";
import { products } from "../worksheet/products";
import { entry, type Quantity, type Rule } from "../worksheet/quantity";
import { blunderEffects } from "./blunder-effects";
import { type Blunders, blundersOf } from "./blunders";
import type { IterationContext } from "./iteration-context";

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
    ...(model.unknowns.length > 0 ? blunderEffects(model, setting.blunders, () => truth().sizes) : []),
  ];
}
