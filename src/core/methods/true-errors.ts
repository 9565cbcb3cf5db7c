import { at, mapEntries, vector } from "../algebra/matrix";
import { times } from "../formula/operators";
import { range, sum } from "../lists";
import type { Model } from "../problem/model";
import { column, matrix, renamed, withAngles } from "../worksheet/declare";
import { entrywise, stated, withSymbols } from "../worksheet/entrywise";
import { products } from "../worksheet/products";
import { entry, type Quantity, type Rule } from "../worksheet/quantity";
import { inputsOf, lineariserOf } from "./formulas";

/** The results recomputed from the true values, which shows the error of the linear law. */
function recomputed(model: Model): Rule {
  const valueSources = { observations: "lTrue" } as const;
  return {
    tex: withSymbols`\\mathbf{F}(${"lTrue"})`,
    inputs: inputsOf(valueSources),
    compute: (context) => {
      const lineariser = lineariserOf(model, valueSources, context);
      return vector(model.results.map((result) => lineariser.derived(result).value));
    },
  };
}

/** A sum below this share of its terms is their rounding error. */
const CANCELLED = 1e-13;

/** J Δx, with an exact zero where the errors cancel. */
function resultErrors(): Rule {
  const rule = products("J", "dx");
  return {
    ...rule,
    compute: (context) => {
      const [J, dx] = [context.get("J"), context.get("dx")];
      const termsOf = (i: number): number => sum(range(J.columns).map((k) => Math.abs(at(J, i, k) * dx.data[k])));
      return mapEntries(rule.compute(context), (value, i) => (Math.abs(value) < CANCELLED * termsOf(i) ? 0 : value));
    },
  };
}

/** The law of propagation of true errors, Δy = J Δx. A true value is the measured one plus its error. */
export function trueErrorQuantities(model: Model): Quantity[] {
  const { observations, results, trueErrors } = model;
  const errors = renamed(results, (tex) => `\\Delta ${tex}`);
  const barred = (tex: string): string => `\\overline{${tex}}`;
  const asResults = { inAngleUnits: true, isBearing: (i: number): boolean => results[i].isBearing };
  const contribution = entrywise({
    inputs: ["J", "dx"],
    sources: (i, j) => [entry("J", i, j), entry("dx", j)],
    formula: (factors) => times(...factors),
  });
  return [
    column(
      "dx",
      "\\Delta\\mathbf{x}",
      trueErrors,
      "small",
      stated(() => vector(trueErrors.map(({ value }) => value))),
    ),
    matrix("dyTerms", "\\left[J_{ij}\\,\\Delta x_j\\right]", errors, trueErrors, contribution, {
      role: "small",
      inAngleUnits: true,
      dimension: (i) => results[i].dimension,
      entrySymbol: (i, j) => `\\Delta_{${observations[j].tex}}${results[i].tex}`,
    }),
    ...withAngles(column("dy", "\\Delta\\mathbf{y}", errors, "small", resultErrors())),
    column("yTrue", "\\overline{\\mathbf{y}}", renamed(results, barred), "value", products("y", "+", "dy"), asResults),
    column("lTrue", "\\overline{\\mathbf{x}}", renamed(observations, barred), "value", products("l", "+", "dx"), {
      inAngleUnits: true,
      isAuxiliary: true,
    }),
    column("yRecomputed", "\\overline{\\mathbf{y}}", renamed(results, barred), "value", recomputed(model), {
      ...asResults,
      isAuxiliary: true,
    }),
  ];
}
