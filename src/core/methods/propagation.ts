import { at, mapEntries } from "../algebra/matrix";
import { hatted } from "../formula/names";
import { times } from "../formula/operators";
import { range, sum } from "../lists";
import { product } from "../measure/dimension";
import { isAdjustment, METHODS } from "../problem/methods";
import type { Model, Variable } from "../problem/model";
import { namesBehind } from "../problem/scope";
import type { QuantityId } from "../worksheet/catalogue";
import { count, covarianceParticulars, matrix, type QuantityOptions, renamed, symmetric } from "../worksheet/declare";
import { entrywise, withSymbols } from "../worksheet/entrywise";
import { products } from "../worksheet/products";
import { entry, type Quantity, type Rule } from "../worksheet/quantity";
import { derivedQuantity, jacobian, partialSymbol, type ValueSources, withDefinitions } from "./formulas";
import type { IterationContext } from "./iteration-context";
import { deviationsAndCorrelations, hasScale } from "./precision";

/** Whether the results depend on the unknowns, the observations or both. These are the columns of J. */
function resultArguments(model: Model): ("unknowns" | "observations")[] {
  // One set for all results, so that the definitions of a long traverse are walked once.
  const names = new Set<string>();
  for (const { expression } of model.results) namesBehind(model, expression, names);
  const used = new Set([...names].map((name) => model.slots.get(name)?.kind));
  const kinds = (["unknowns", "observations"] as const).filter((kind) => used.has(kind));
  return kinds.length > 0 ? kinds : [model.unknowns.length > 0 ? "unknowns" : "observations"];
}

function argumentAxis(model: Model): Variable[] {
  const observations = isAdjustment(model.method) ? renamed(model.observations, hatted) : model.observations;
  return resultArguments(model).flatMap((kind): Variable[] => (kind === "unknowns" ? model.unknowns : observations));
}

/** The definitions, the results and their Jacobian, at the measured values or at the adjusted ones. */
export function resultQuantities(model: Model): Quantity[] {
  const { results, unknowns } = model;
  const base: ValueSources = {
    observations: isAdjustment(model.method) ? "lHat" : "l",
    ...(unknowns.length > 0 ? { unknowns: "x" } : {}),
  };
  const [valueSources, definitions] = withDefinitions(model, "definitions", base);
  if (results.length === 0) return definitions;
  const axis = argumentAxis(model);
  return [
    count("m", "m", results.length, { isAuxiliary: true }),
    ...definitions,
    derivedQuantity(model, "y", "\\mathbf{y}", results, valueSources, { deviations: "stdY" }),
    matrix("J", "\\mathbf{J}", results, axis, jacobian(model, valueSources, results, resultArguments(model)), {
      entrySymbol: (i, j) => partialSymbol(results[i], axis[j]),
      dimension: (i, j) => {
        const ratio = product(results[i].dimension, axis[j].dimension, -1);
        return ratio && { length: ratio.length, angle: 0 };
      },
    }),
  ];
}

/** A variance below this share of the largest that its terms could give is their rounding error. */
const CANCELLED_VARIANCE = 1e-14;

/** J Σ Jᵀ. A result that is known exactly, such as the sum of a triangle's adjusted angles, gets exact zeros. */
function propagationRule(source: QuantityId): Rule {
  const rule = products("J", source, "J'");
  return {
    ...rule,
    compute: (context) => {
      const [J, given, covariances] = [context.get("J"), context.get(source), rule.compute(context)];
      const isExact = range(J.rows).map((i) => {
        const largestDeviation = sum(range(J.columns).map((k) => Math.abs(at(J, i, k)) * Math.sqrt(at(given, k, k))));
        return Math.abs(at(covariances, i, i)) < CANCELLED_VARIANCE * largestDeviation ** 2;
      });
      return mapEntries(covariances, (value, i, j) => (isExact[i] || isExact[j] ? 0 : value));
    },
  };
}

/** The law of propagation, from the covariance matrix `source`. */
export function propagated(model: Model, source: QuantityId): Quantity[] {
  const { results } = model;
  const axis = argumentAxis(model);
  const isSymbolic = METHODS[model.method].isPropagation && model.stochastic.kind !== "sigma";
  const variances: QuantityOptions = isSymbolic ? { sigmaPower: 2 } : {};
  return [
    symmetric("covY", "\\boldsymbol{\\Sigma}_{yy}", results, propagationRule(source), {
      ...covarianceParticulars(results),
      ...variances,
    }),
    matrix("covYX", "\\boldsymbol{\\Sigma}_{yx}", results, axis, products("J", source), {
      ...variances,
      dimension: (i, j) => product(results[i].dimension, axis[j].dimension),
      entrySymbol: (i, j) => `\\sigma_{${results[i].tex}\\,${axis[j].tex}}`,
    }),
    ...deviationsAndCorrelations("Y", "y", results, isSymbolic ? { sigmaPower: 1 } : {}),
  ];
}

function jointCovariance({ model, cofactors }: IterationContext, cross: Rule): Quantity[] {
  const u = model.unknowns.length;
  const axis = argumentAxis(model);
  const rule = entrywise({
    tex: withSymbols`${"sigmaSq"}\\begin{bmatrix}${"QDelta"} & ${"QDeltaLHat"} \\\\ ${"QDeltaLHat"}^{T} & ${"QLHat"}\\end{bmatrix}`,
    inputs: ["sigmaSq", "QDelta", "QDeltaLHat", "QLHat"],
    sources: (i, j) => {
      const [low, high] = [Math.min(i, j), Math.max(i, j)];
      return [
        entry("sigmaSq"),
        high < u ? entry("QDelta", i, j) : low < u ? entry("QDeltaLHat", low, high - u) : entry("QLHat", i - u, j - u),
      ];
    },
    formula: ([variance, cofactor]) => times(variance, cofactor),
  });
  return [
    matrix("QDeltaLHat", "\\mathbf{Q}_{\\Delta\\hat{l}}", model.unknowns, axis.slice(u), cross, {
      exact: cofactors.QDeltaLHat,
    }),
    symmetric("covJoint", "\\boldsymbol{\\Sigma}_{xx}", axis, rule, covarianceParticulars(axis)),
  ];
}

/** The precision of results computed after an adjustment. */
export function resultPrecision(iterationContext: IterationContext, cross: Rule | undefined): Quantity[] {
  const { model } = iterationContext;
  if (model.results.length === 0 || !hasScale(model)) return [];
  const kinds = resultArguments(model);
  if (kinds.length > 1 && cross) return [...jointCovariance(iterationContext, cross), ...propagated(model, "covJoint")];
  return propagated(model, kinds[0] === "unknowns" ? "covDelta" : "covLHat");
}
