import { at, build, type Matrix, scalar as scalarMatrix, vector } from "../algebra/matrix";
import { toDense } from "../algebra/sparse";
import { type Whitener, whitening } from "../algebra/whitening";
import { type Expression, literal } from "../formula/expression";
import { over, squared, times } from "../formula/operators";
import { range } from "../lists";
import { LENGTH, sameDimension } from "../measure/dimension";
import { raised, type Unit, unitNamed } from "../measure/units";
import { METHODS } from "../problem/methods";
import type { Model } from "../problem/model";
import { varianceOf } from "../problem/stochastic";
import type { QuantityId } from "../worksheet/catalogue";
import {
  column,
  count,
  covarianceParticulars,
  indexed,
  type QuantityOptions,
  renamed,
  scalar,
  symmetric,
} from "../worksheet/declare";
import { copied, entrywise, ofEntries, stated, withSymbols } from "../worksheet/entrywise";
import { inverse } from "../worksheet/products";
import { entry, type Quantity, type Rule } from "../worksheet/quantity";

/**
 * Whether P is computed directly, as it is from uncorrelated line lengths or weights. Otherwise it is computed from Σ.
 */
export function startsFromWeights({ stochastic }: Model): boolean {
  return (stochastic.kind === "weight" || stochastic.kind === "lineLength") && stochastic.correlations.length === 0;
}

/**
 * The unit of the variances in a weights problem. Observations of one kind need no conversion, so it is their own unit
 * squared.
 */
function varianceUnit({ method, observations: [first, ...rest], stochastic }: Model): Unit | undefined {
  const isOneKind = first.dimension && rest.every(({ dimension }) => sameDimension(dimension, first.dimension));
  if (!METHODS[method].findsWeights || stochastic.kind !== "sigma" || !isOneKind) return undefined;
  return raised(first.precisionUnit.symbol === "°" ? unitNamed("″") : first.precisionUnit, 2);
}

export function observationQuantities(model: Model): Quantity[] {
  const { observations, method } = model;
  const symbol = METHODS[method].isPropagation ? "\\mathbf{x}" : "\\mathbf{l}";
  const values = stated(() => vector(observations.map(({ value }) => value)));
  const hasValues = observations.every(({ value }) => Number.isFinite(value));
  return [
    count("n", "n", observations.length),
    ...(hasValues ? [column("l", symbol, observations, "value", values)] : []),
  ];
}

export function covarianceQuantities(model: Model): Quantity[] {
  const { observations, stochastic } = model;
  const n = observations.length;
  const isSymbolic = stochastic.kind !== "sigma";
  const deviations = observations.map(({ precision }) =>
    isSymbolic ? Math.sqrt(varianceOf(precision, stochastic.kind)) : precision,
  );
  const correlations = (): Matrix => {
    const rho = build(n, n, (i, j) => Number(i === j));
    for (const { first, second, rho: value } of stochastic.correlations)
      rho.data[first * n + second] = rho.data[second * n + first] = value;
    return rho;
  };
  const given: QuantityOptions = { isStated: true, isAuxiliary: true };
  const rule = entrywise({
    inputs: ["std", "rho"],
    sources: (i, j) => (i === j ? [entry("std", i)] : [entry("rho", i, j), entry("std", i), entry("std", j)]),
    formula: (sources, i, j) => (i === j ? squared(sources[0]) : times(...sources)),
    value: ([a, b, c], i, j) => (i === j ? a * a : a * b * c),
  });
  return [
    column(
      "std",
      "\\boldsymbol{\\sigma}",
      renamed(observations, (tex) => `\\sigma_{${tex}}`),
      "general",
      stated(() => vector(deviations)),
      {
        ...given,
        sigmaPower: isSymbolic ? 1 : undefined,
      },
    ),
    symmetric("rho", "\\boldsymbol{\\rho}", observations, stated(correlations), {
      ...given,
      entrySymbol: (i, j) => `\\rho_{${observations[i].tex}\\,${observations[j].tex}}`,
    }),
    symmetric(
      "cov",
      METHODS[model.method].isPropagation ? "\\boldsymbol{\\Sigma}_{xx}" : "\\boldsymbol{\\Sigma}",
      observations,
      rule,
      {
        ...covarianceParticulars(observations),
        unit: varianceUnit(model),
        sigmaPower: isSymbolic ? 2 : undefined,
      },
    ),
  ];
}

function referenceQuantity(model: Model): Quantity {
  const { reference, kind } = model.stochastic;
  const { observation } = reference;
  const exact = (): Matrix => scalarMatrix(reference.value);
  const rule: Rule =
    observation === undefined
      ? stated(exact)
      : {
          ...copied(["cov"], () => entry("cov", observation, observation)),
          tex: `\\sigma_{${model.observations[observation].tex}}^{2}`,
        };
  const unit = varianceUnit(model);
  return scalar("sigma0Sq", "\\sigma_{0}^{2}", "general", rule, {
    exact,
    dimension: () => reference.dimension,
    unit: sameDimension(unit?.dimension, reference.dimension) ? unit : undefined,
    sigmaPower: kind === "sigma" ? undefined : 2,
  });
}

export function weightQuantities(model: Model): Quantity[] {
  const { observations, stochastic } = model;
  const cofactors: QuantityOptions = {
    exact: () => toDense(stochastic.Q, observations.length),
    entrySymbol: indexed("q"),
  };
  const weights: QuantityOptions = {
    exact: () => (whitening(stochastic.Q) as Whitener).inverse(),
    entrySymbol: indexed("p"),
  };
  if (!startsFromWeights(model)) {
    const divided = ofEntries(["cov", "sigma0Sq"], over, ["cov"]);
    return [
      ...covarianceQuantities(model),
      referenceQuantity(model),
      symmetric(
        "Q",
        "\\mathbf{Q}",
        observations,
        { ...divided, tex: withSymbols`\\frac{1}{${"sigma0Sq"}}${"cov"}` },
        cofactors,
      ),
      symmetric("P", "\\mathbf{P}", observations, inverse("Q"), weights),
    ];
  }
  const isLevelling = stochastic.kind === "lineLength";
  const factor = stochastic.reference.value;
  const rows = observations.map((row, i) => ({
    ...row,
    tex: `${isLevelling ? "d" : "p"}_{${i + 1}}`,
    dimension: isLevelling ? LENGTH : undefined,
  }));
  const weight = (precision: Expression): Expression => {
    if (isLevelling) return over(literal(factor), precision);
    return factor === 1 ? precision : times(literal(factor), precision);
  };
  const rule = entrywise({
    inputs: ["precisions"],
    sources: (i, j) => (i === j ? [entry("precisions", i)] : []),
    formula: ([precision], i, j) => (i === j ? weight(precision) : literal(0)),
    value: ([precision], i, j) => (i === j ? factor / varianceOf(precision, stochastic.kind) : 0),
  });
  const given = stated(() => vector(observations.map(({ precision }) => precision)));
  return [
    column("precisions", isLevelling ? "\\mathbf{d}" : "\\mathbf{p}", rows, "general", given, {
      isStated: true,
      isAuxiliary: true,
    }),
    symmetric("P", "\\mathbf{P}", observations, rule, weights),
    symmetric("Q", "\\mathbf{Q}", observations, inverse("P"), cofactors),
  ];
}

/** Weights are scaled to whole numbers only up to this size. Larger ones are no easier to work with than fractions. */
const LARGEST_WHOLE_WEIGHT = 1000;
/**
 * Weights are scaled to whole numbers only for this many observations, because that only helps when working by hand.
 */
export const MOST_RESCALED = 12;
/** A weight below this fraction of the first one is rounding error from the inversion, and counts as zero. */
const WEIGHT_NOISE = 1e-12;
/** A scaled weight counts as a whole number within this distance, which allows for rounding error. */
const WHOLE_WITHIN = 1e-8;

/** The smallest factor that makes every weight a whole number up to LARGEST_WHOLE_WEIGHT, if there is one. */
export function wholeFactor(P: Matrix): number | undefined {
  const sizes = [...new Set(P.data.map(Math.abs))].filter((size) => size > WEIGHT_NOISE * at(P, 0, 0));
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < WHOLE_WITHIN;
  const multiples = range(Math.floor(Math.min(LARGEST_WHOLE_WEIGHT, (LARGEST_WHOLE_WEIGHT * least) / most))).map(
    (k) => (k + 1) / least,
  );
  return multiples.find((factor) => sizes.every((size) => isWhole(size * factor)));
}

/** P̄, the same weights scaled to whole numbers, and the σ₀² that gives them directly. */
export function rescaledWeights(model: Model, weights: Quantity[]): Quantity[] {
  const find = (id: QuantityId): Quantity | undefined => weights.find((quantity) => quantity.id === id);
  const P = model.observations.length <= MOST_RESCALED ? find("P")?.exact?.() : undefined;
  const factor = P && wholeFactor(P);
  if (!factor || Math.abs(factor - 1) < WHOLE_WITHIN) return [];
  const rescaled = (id: QuantityId): Rule => ofEntries(["weightFactor", id], times, ["P"]);
  const reference = find("sigma0Sq");
  const symbol = "\\bar{\\sigma}_{0}^{2}";
  return [
    scalar(
      "weightFactor",
      "k",
      "general",
      stated(() => scalarMatrix(factor)),
      { isAuxiliary: true },
    ),
    symmetric("PBar", "\\bar{\\mathbf{P}}", model.observations, rescaled("P"), { entrySymbol: indexed("\\bar{p}") }),
    ...(reference
      ? [
          {
            ...reference,
            id: "sigma0SqBar" as const,
            symbol,
            entrySymbol: () => symbol,
            rule: rescaled("sigma0Sq"),
            exact: undefined,
          },
        ]
      : []),
  ];
}
