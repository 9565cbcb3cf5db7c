import { type Matrix, scalar as scalarMatrix, scale, vector } from "../algebra/matrix";
import { hatted } from "../formula/names";
import { over, root, times } from "../formula/operators";
import { type Dimension, product, sameDimension } from "../measure/dimension";
import { type Model, redundancyOf, type Variable } from "../problem/model";
import type { QuantityId } from "../worksheet/catalogue";
import {
  column,
  covarianceParticulars,
  type QuantityOptions,
  renamed,
  scalar,
  symmetric,
  withAngles,
} from "../worksheet/declare";
import { entrywise, ofEntries, withSymbols } from "../worksheet/entrywise";
import { products } from "../worksheet/products";
import { entry, type Quantity, type Rule } from "../worksheet/quantity";
import { borderedCofactors } from "./constraints";
import type { IterationContext } from "./iteration-context";
import type { AdjustmentModel } from "./models";

/** The suffixes of the ids of a covariance matrix, its deviations and its correlations, such as `covDelta`. */
export type PrecisionOf = "Delta" | "V" | "LHat" | "Y";

/** Whether there is a reference variance to scale the cofactors by. That needs either σs or redundancy. */
export function hasScale(model: Model): boolean {
  return model.scaleBy === "apriori" || redundancyOf(model) > 0;
}

/** The standard deviations and correlations in the covariance matrix `cov<suffix>`. */
export function deviationsAndCorrelations(
  suffix: PrecisionOf,
  subscript: string,
  axis: readonly Variable[],
  particulars: QuantityOptions = {},
): Quantity[] {
  const cov = `cov${suffix}` as const;
  const deviation = entrywise({
    inputs: [cov],
    sources: (i) => [entry(cov, i, i)],
    formula: ([variance]) => root(variance),
    value: ([variance]) => Math.sqrt(Math.max(0, variance)),
  });
  const correlation = entrywise({
    inputs: [cov],
    sources: (i, j) => [entry(cov, i, j), entry(cov, i, i), entry(cov, j, j)],
    formula: ([both, first, second]) => over(both, root(times(first, second))),
    value: ([both, first, second], i, j) =>
      first > 0 && second > 0 ? (i === j ? 1 : both / Math.sqrt(first) / Math.sqrt(second)) : NaN,
  });
  return [
    ...withAngles(
      column(
        `std${suffix}`,
        `\\boldsymbol{\\sigma}_{${subscript}}`,
        renamed(axis, (tex) => `\\sigma_{${tex}}`),
        "small",
        deviation,
        particulars,
      ),
    ),
    symmetric(`corr${suffix}`, `\\boldsymbol{\\rho}_{${subscript}}`, axis, correlation, {
      role: "ratio",
      entrySymbol: (i, j) => `\\rho_{${axis[i].tex}\\,${axis[j].tex}}`,
    }),
  ];
}

function referenceDimension({ stochastic, observations: [first, ...rest] }: Model): Dimension | undefined {
  if (stochastic.kind === "sigma") return stochastic.reference.dimension;
  const isOneKind =
    stochastic.kind !== "lineLength" && rest.every(({ dimension }) => sameDimension(dimension, first.dimension));
  return isOneKind ? product(first.dimension, first.dimension) : undefined;
}

function referenceVariances({ model, iteration }: IterationContext): Quantity[] {
  const squared = referenceDimension(model);
  const dimension = (): Dimension | undefined => squared;
  const vPv = scalar(
    "vPv",
    "\\mathbf{v}^{T}\\mathbf{P}\\mathbf{v}",
    "general",
    { ...products("v'", "P", "v"), tex: undefined },
    {
      exact: () => scalarMatrix(iteration().vPv),
      dimension,
    },
  );
  const estimated = [
    scalar("sigma0HatSq", "\\hat{\\sigma}_{0}^{2}", "general", ofEntries(["vPv", "r"], over), { dimension }),
    scalar("sigma0Hat", "\\hat{\\sigma}_{0}", "small", ofEntries(["sigma0HatSq"], root), {
      dimension: () => product({ length: 0, angle: 0 }, squared, 0.5),
    }),
  ];
  const chosen = ofEntries([model.scaleBy === "apriori" ? "sigma0Sq" : "sigma0HatSq"], (variance) => variance);
  return [
    vPv,
    ...(redundancyOf(model) > 0 ? estimated : []),
    ...(hasScale(model) ? [scalar("sigmaSq", "\\sigma^{2}", "general", chosen, { dimension, isAuxiliary: true })] : []),
  ];
}

function scaledBy(cofactors: QuantityId): Rule {
  return {
    ...ofEntries(["sigmaSq", cofactors], times, [cofactors]),
    tex: withSymbols`${"sigmaSq"}${cofactors}`,
    compute: ({ get }) => scale(get(cofactors), get("sigmaSq").data[0]),
  };
}

/** The solution of the stochastic model: cofactors, reference variances, covariances, deviations and correlations. */
export function precisionQuantities(iterationContext: IterationContext, { QV }: AdjustmentModel): Quantity[] {
  const { model, cofactors, iteration } = iterationContext;
  const { observations, unknowns } = model;
  const variance = (): number =>
    model.scaleBy === "apriori" ? model.stochastic.reference.value : iteration().vPv / redundancyOf(model);
  const rooted = (diagonal: () => Float64Array) => (): Matrix =>
    vector(diagonal().map((cofactor) => Math.sqrt(variance() * cofactor)));
  const isConstrained = model.constraints.length > 0;
  const families = [
    {
      suffix: "Delta" as const,
      letter: "\\Delta",
      axis: unknowns,
      rule: isConstrained ? borderedCofactors() : products("NInv"),
      exact: isConstrained ? cofactors.QDelta : undefined,
      deviations: undefined,
    },
    {
      suffix: "V" as const,
      letter: "v",
      axis: renamed(observations, (tex) => `v_{${tex}}`),
      rule: QV,
      exact: cofactors.QV,
      deviations: rooted(cofactors.diagonalV),
    },
    {
      suffix: "LHat" as const,
      letter: "\\hat{l}",
      axis: renamed(observations, hatted),
      rule: products("Q", "-", "QV"),
      exact: cofactors.QLHat,
      deviations: rooted(cofactors.diagonalLHat),
    },
  ].filter(({ axis }) => axis.length > 0);
  return [
    ...families.map(({ suffix, letter, axis, rule, exact }) =>
      symmetric(`Q${suffix}`, `\\mathbf{Q}_{{${letter}}{${letter}}}`, axis, rule, { exact }),
    ),
    ...referenceVariances(iterationContext),
    ...(hasScale(model) ? families : []).flatMap(({ suffix, letter, axis, deviations }) => [
      symmetric(
        `cov${suffix}`,
        `\\boldsymbol{\\Sigma}_{{${letter}}{${letter}}}`,
        axis,
        scaledBy(`Q${suffix}`),
        covarianceParticulars(axis),
      ),
      ...deviationsAndCorrelations(suffix, letter, axis, { exact: deviations }),
    ]),
  ];
}
