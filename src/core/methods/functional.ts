import { at, build, type Matrix, vector } from "../algebra/matrix";
import { applyTransposed, multiplySparse, toDense, transposeSparse } from "../algebra/sparse";
import { evaluate } from "../formula/evaluate";
import { approximated, hatted } from "../formula/names";
import { METHODS } from "../problem/methods";
import { column, label, matrix, renamed, sizeQuantity, symmetric, withAngles } from "../worksheet/declare";
import { stated, withSymbols } from "../worksheet/entrywise";
import { inverse, products } from "../worksheet/products";
import type { Quantity, Rule } from "../worksheet/quantity";
import { borderedEquations, borderedSolution, linearisedConstraints } from "./constraints";
import {
  formulaWorking,
  inputsOf,
  jacobian,
  lineariserOf,
  negated,
  partialSymbol,
  type ValueSources,
  withDefinitions,
} from "./formulas";
import type { IterationContext } from "./iteration-context";
import { lineariserAt } from "./linearise";

/**
 * An entry of t below this fraction of its terms is rounding error and counts as zero, as when x₀ is already the
 * solution.
 */
const RIGHT_SIDE_NOISE = 1e-11;

function approximations({ model, from, isFirst }: IterationContext): Quantity {
  const exact = (): Matrix => vector(from.x);
  const rule: Rule = {
    inputs: ["l"],
    compute: ({ get, arithmetic }) => {
      const estimate = { l: get("l").data, x: new Float64Array(from.x.length) };
      model.unknowns.forEach(
        ({ approx, isLeftOut }, j) =>
          (estimate.x[j] = isLeftOut
            ? from.x[j]
            : evaluate(approx, lineariserAt(model, estimate, arithmetic).valueOf, arithmetic)),
      );
      return vector(estimate.x);
    },
    working: (j) => {
      const { approx } = model.unknowns[j];
      return approx.kind === "number"
        ? undefined
        : formulaWorking(model, { observations: "l", unknowns: "x0" }, approx);
    },
  };
  const rows = renamed(model.unknowns, approximated);
  return column("x0", "\\mathbf{x}_{0}", rows, "value", isFirst ? rule : stated(exact), {
    exact,
    isStated: !isFirst,
    deviations: "stdDelta",
  });
}

function misclosures({ model, iteration }: IterationContext, valueSources: ValueSources): Quantity {
  const carries = valueSources.observations === "l0";
  const rule: Rule = {
    tex: carries ? withSymbols`-\\mathbf{F} + ${"A"}(${"l0"} - ${"l"})` : undefined,
    inputs: [...inputsOf(valueSources), ...(carries ? (["A", "l"] as const) : [])],
    compute: (context) => {
      const { get } = context;
      const lineariser = lineariserOf(model, valueSources, context);
      const carried = (i: number): number =>
        get("l").data.reduce((total, l, j) => total + at(get("A"), i, j) * (at(get("l0"), j) - l), 0);
      return build(
        model.equations.length,
        1,
        (i) => lineariser.misclosure(model.equations[i]) + (carries ? carried(i) : 0),
      );
    },
    working: (i) => {
      const working = formulaWorking(model, valueSources, negated(model.equations[i]));
      return carries
        ? {
            ...working,
            formula: undefined,
            template: `${working.template} + \\mathbf{a}_{${i + 1}}(\\mathbf{l}_{0} - \\mathbf{l})`,
          }
        : working;
    },
  };
  const rows = model.equations.map(({ name, dimension }, i) => label(name, `f_{${i + 1}}`, dimension));
  return column("f", "\\mathbf{f}", rows, "small", rule, { exact: () => vector(iteration().f) });
}

/** Declares the linearised equations: those of x₀, A, B and f that the method has. */
export function linearisedQuantities(iterationContext: IterationContext): Quantity[] {
  const { model, from, isFirst, iteration } = iterationContext;
  const { equations, observations, unknowns, method } = model;
  const hasUnknowns = unknowns.length > 0;
  const moves = !isFirst && !METHODS[method].hasObservationEquations;
  const base: ValueSources = { observations: moves ? "l0" : "l", ...(hasUnknowns ? { unknowns: "x0" } : {}) };
  const [valueSources, definitions] = withDefinitions(model, "definitions0", base, { isAuxiliary: true });
  const l0 = column(
    "l0",
    "\\mathbf{l}_{0}",
    renamed(observations, approximated),
    "value",
    stated(() => vector(from.l)),
    { isStated: true, isAuxiliary: true },
  );
  const A = matrix(
    "A",
    "\\mathbf{A}",
    equations,
    observations,
    jacobian(model, valueSources, equations, ["observations"]),
    {
      exact: () => toDense(iteration().A, observations.length),
      entrySymbol: (i, j) => partialSymbol(equations[i], observations[j]),
    },
  );
  const B = matrix("B", "\\mathbf{B}", equations, unknowns, jacobian(model, valueSources, equations, ["unknowns"]), {
    exact: () => toDense(iteration().B, unknowns.length),
    entrySymbol: (i, j) => partialSymbol(equations[i], unknowns[j]),
  });
  return [
    ...(hasUnknowns ? [approximations(iterationContext)] : []),
    ...(moves ? [l0] : []),
    ...definitions,
    ...(METHODS[method].hasObservationEquations ? [] : [A]),
    ...(hasUnknowns ? [sizeQuantity("BSize", B, "c", "u"), B] : []),
    misclosures(iterationContext, valueSources),
    ...linearisedConstraints(iterationContext, valueSources),
  ];
}

/** Q_e and P_e, the cofactors and weights of the misclosures. */
export function equivalentWeights({ model, iteration }: IterationContext): Quantity[] {
  const { equations } = model;
  return [
    symmetric("Qe", "\\mathbf{Q}_{e}", equations, products("A", "Q", "A'"), {
      exact: () => toDense(iteration().Qe, equations.length),
    }),
    symmetric("Pe", "\\mathbf{P}_{e}", equations, inverse("Qe"), { exact: () => iteration().whitener.inverse() }),
  ];
}

/** Declares the normal equations and their solution, with the weights P or P_e. */
export function normalEquations(iterationContext: IterationContext, weights: "P" | "Pe"): Quantity[] {
  const { model, iteration, cofactors } = iterationContext;
  const { unknowns } = model;
  const isConstrained = model.constraints.length > 0;
  const transposed = (): ReturnType<typeof transposeSparse> => transposeSparse(iteration().whitenedB, unknowns.length);
  const N = symmetric("N", "\\mathbf{N}", unknowns, products("B'", weights, "B"), {
    exact: () => toDense(multiplySparse(transposed(), iteration().whitenedB), unknowns.length),
  });
  const t = column("t", "\\mathbf{t}", unknowns, "general", products("B'", weights, "f"), {
    exact: () => {
      const right = iteration().whitener.apply(iteration().f);
      const [sums, sizes] = [undefined, Math.abs].map((size) =>
        applyTransposed(iteration().whitenedB, right, unknowns.length, size),
      );
      return vector(sums.map((value, j) => (Math.abs(value) < RIGHT_SIDE_NOISE * sizes[j] ? 0 : value)));
    },
    dimension: undefined,
    entrySymbol: (j) => `t_{${j + 1}}`,
  });
  const corrections = renamed(unknowns, (tex) => `\\delta ${tex}`);
  const x = column("x", "\\mathbf{x}", unknowns, "value", products("x0", "+", "Delta"), { deviations: "stdDelta" });
  return [
    sizeQuantity("NSize", N, "u", "u"),
    N,
    sizeQuantity("tSize", t, "u"),
    t,
    ...(isConstrained
      ? borderedEquations(iterationContext)
      : [
          symmetric(
            "NInv",
            "\\mathbf{N}^{-1}",
            unknowns,
            { ...inverse("N"), tex: undefined },
            { exact: cofactors.QDelta },
          ),
        ]),
    ...withAngles(
      column(
        "Delta",
        "\\boldsymbol{\\Delta}",
        corrections,
        "small",
        isConstrained ? borderedSolution(0) : products("NInv", "t"),
        {
          exact: () => vector(iteration().system.solution),
        },
      ),
    ),
    sizeQuantity("xSize", x, "u"),
    ...withAngles(x),
  ];
}

export function correlates({ model, iteration }: IterationContext, rule: Rule): Quantity {
  return column("k", "\\mathbf{k}", model.equations, "general", rule, {
    exact: () => vector(iteration().k),
    dimension: undefined,
    entrySymbol: (i) => `k_{${i + 1}}`,
  });
}

export function residuals({ model, iteration }: IterationContext, rule: Rule): Quantity[] {
  const { observations } = model;
  return [
    ...withAngles(
      column(
        "v",
        "\\mathbf{v}",
        renamed(observations, (tex) => `v_{${tex}}`),
        "small",
        rule,
        { exact: () => vector(iteration().v) },
      ),
    ),
    ...withAngles(
      column("lHat", "\\hat{\\mathbf{l}}", renamed(observations, hatted), "value", products("l", "+", "v"), {
        deviations: "stdLHat",
      }),
    ),
  ];
}
