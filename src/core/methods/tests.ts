import { at, build, scalar as scalarMatrix, vector } from "../algebra/matrix";
import { over, root, times } from "../formula/operators";
import { range } from "../lists";
import { type Model, redundancyOf } from "../problem/model";
import { chiSquareQuantile, normalQuantile, tauQuantile, TIE } from "../statistics";
import type { QuantityId } from "../worksheet/catalogue";
import { column, scalar } from "../worksheet/declare";
import { entrywise, lookedUp, ofEntries, stated, withSymbols } from "../worksheet/entrywise";
import { products } from "../worksheet/products";
import { entry, type Quantity, type Rule } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import type { IterationContext } from "./iteration-context";

/** The statistics for testing a single observation, with the preferred one first. */
export const STATISTICS = ["w", "tau"] as const;
export type Statistic = (typeof STATISTICS)[number];

export function significance(model: Model): Quantity {
  return scalar(
    "alpha",
    "\\alpha",
    "general",
    stated(() => scalarMatrix(model.alpha)),
    { isStated: true, isAuxiliary: true },
  );
}

function globalTest(): Quantity[] {
  const bound = (subscript: string, probability: (alpha: number) => number): Rule =>
    lookedUp(
      `\\frac{\\chi^{2}_{${subscript},\\,⟦1⟧}}{⟦1⟧}`,
      ["alpha", "r"],
      (alpha, r) => chiSquareQuantile(probability(alpha), r) / r,
    );
  return [
    scalar("varianceRatio", "T", "general", ofEntries(["sigma0HatSq", "sigma0Sq"], over)),
    scalar(
      "globalLower",
      "T_{\\mathrm{min}}",
      "general",
      bound("⟦0⟧/2", (alpha) => alpha / 2),
    ),
    scalar(
      "globalUpper",
      "T_{\\mathrm{max}}",
      "general",
      bound("1-⟦0⟧/2", (alpha) => 1 - alpha / 2),
    ),
  ];
}

function standardised(
  { model, iteration, cofactors }: IterationContext,
  id: Statistic,
  symbol: string,
  variance: QuantityId,
  value: () => number,
): Quantity {
  const ratio = (v: number, reference: number, cofactor: number): number =>
    cofactor > 0 && reference > 0 ? v / Math.sqrt(reference * cofactor) : NaN;
  const rule = entrywise({
    tex: `\\frac{v_i}{${variance === "sigma0Sq" ? "\\sigma_0" : "\\hat{\\sigma}_0"}\\sqrt{q_{v_i v_i}}}`,
    inputs: ["v", variance, "QV"],
    sources: (i) => [entry("v", i), entry(variance), entry("QV", i, i)],
    formula: ([v, reference, cofactor]) => over(v, root(times(reference, cofactor))),
    value: ([v, reference, cofactor]) => ratio(v, reference, cofactor),
  });
  return column(id, symbol, model.observations, "ratio", rule, {
    exact: () => vector(iteration().v.map((v, i) => ratio(v, value(), cofactors.diagonalV()[i]))),
    entrySymbol: (i) => `${symbol.replace("_i", "")}_{${model.observations[i].tex}}`,
    dimension: undefined,
  });
}

function redundancyNumbers({ model, cofactors }: IterationContext): Quantity {
  const { inputs, compute, working } = products("QV", "P");
  const rule: Rule = {
    tex: withSymbols`(${"QV"}${"P"})_{ii}`,
    inputs,
    compute: (context) => {
      const product = compute(context);
      return build(product.rows, 1, (i) => at(product, i, i));
    },
    working: (i, _, get) => working?.(i, i, get),
  };
  return column("redundancy", "r_i", model.observations, "ratio", rule, {
    exact: () => vector(cofactors.redundancy()),
    entrySymbol: (i) => `r_{${model.observations[i].tex}}`,
    dimension: undefined,
  });
}

export function testQuantities(stage: IterationContext): Quantity[] {
  const { model, iteration } = stage;
  const r = redundancyOf(model);
  const withSigmas = (): Quantity[] => [
    ...globalTest(),
    standardised(stage, "w", "w_i", "sigma0Sq", () => model.stochastic.reference.value),
    scalar(
      "wCritical",
      "w_{\\mathrm{max}}",
      "general",
      lookedUp("N_{1-⟦0⟧/2}", ["alpha"], (alpha) => normalQuantile(1 - alpha / 2)),
    ),
  ];
  const tau = (): Quantity[] => [
    standardised(stage, "tau", "\\tau_i", "sigma0HatSq", () => iteration().vPv / r),
    scalar(
      "tauCritical",
      "\\tau_{\\mathrm{max}}",
      "general",
      lookedUp("\\tau_{1-⟦0⟧/2,\\,⟦1⟧}", ["alpha", "r"], (alpha, freedom) => tauQuantile(1 - alpha / 2, freedom)),
    ),
  ];
  return [
    redundancyNumbers(stage),
    ...(r > 0 && model.stochastic.kind === "sigma" ? withSigmas() : []),
    ...(r > 1 ? tau() : []),
  ];
}

interface Suspects {
  /** The observations beyond the critical value, by w where there is an a-priori variance and else by τ. */
  flagged: number[];
  /** The flagged observations with the largest statistic. A blunder is located only if there is exactly one. */
  worst: number[];
}

export function suspectsOf(worksheet: Worksheet): Suspects {
  const id = STATISTICS.find(worksheet.has);
  if (!id) return { flagged: [], worst: [] };
  const sizes = worksheet.get(id).data.map(Math.abs);
  const flagged = range(sizes.length).filter((i) => sizes[i] > worksheet.value(entry(`${id}Critical`)));
  const largest = Math.max(...flagged.map((i) => sizes[i]));
  return { flagged, worst: flagged.filter((i) => sizes[i] > largest * (1 - TIE)) };
}

/**
 * Whether chance alone explains the observations that fail: the global test passes, their count is within two standard
 * deviations of α·n, and none would fail at α/n, the level for testing all n at once.
 */
export function failByChance(worksheet: Worksheet): boolean {
  if (!worksheet.has("w")) return false;
  const value = (id: QuantityId): number => worksheet.value(entry(id));
  const tested = worksheet.get("w").data.filter(Number.isFinite);
  const expected = value("alpha") * tested.length;
  const { flagged, worst } = suspectsOf(worksheet);
  return (
    flagged.length > 0 &&
    value("varianceRatio") >= value("globalLower") &&
    value("varianceRatio") <= value("globalUpper") &&
    flagged.length <= expected + 2 * Math.sqrt(expected) &&
    Math.abs(worksheet.value(entry("w", worst[0]))) < normalQuantile(1 - value("alpha") / tested.length / 2)
  );
}
