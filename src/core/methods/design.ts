import { at, build, scalar as scalarMatrix, vector } from "../algebra/matrix";
import { call, type Expression } from "../formula/expression";
import { minus, over, plus, root, squared, times } from "../formula/operators";
import { range, sum } from "../lists";
import { product } from "../measure/dimension";
import type { Model } from "../problem/model";
import { column, renamed, scalar, withAngles } from "../worksheet/declare";
import { entrywise, stated } from "../worksheet/entrywise";
import { type Entry, entry, type Get, type Quantity, type Rule } from "../worksheet/quantity";

const LEFT_TO_SHARE =
  "\\sigma_y^2 - \\sum_{j=1}^{k}\\left(\\frac{\\partial y}{\\partial x_j}\\right)^{2}\\sigma_{x_j}^{2}";

/**
 * The σ that each observation needs for a result to reach its target. The variance that the given σs leave over is
 * shared equally among the other observations.
 */
export function designQuantities(model: Model): Quantity[] {
  const { observations, results, target } = model;
  if (!target) return [];
  const { tex, dimension } = results[target.result];
  const all = range(observations.length);
  const fixed = all.filter((i) => Number.isFinite(observations[i].precision));
  const slope = (i: number): Entry => entry("J", target.result, i);
  const squares = (pairs: Expression[]): Expression =>
    plus(...range(pairs.length / 2).map((k) => squared(times(pairs[2 * k], pairs[2 * k + 1]))));
  const sumOfSquares = (values: number[]): number =>
    sum(range(values.length / 2).map((k) => (values[2 * k] * values[2 * k + 1]) ** 2 || 0));

  // An observation that the result does not depend on gets no share of the variance.
  const sharing = (get: Get): number =>
    all.filter((i) => !fixed.includes(i) && at(get("J"), target.result, i) !== 0).length;
  const budget = entrywise({
    tex: fixed.length > 0 ? LEFT_TO_SHARE : "\\sigma_y^2",
    inputs: ["stdTarget", "J", "std"],
    sources: () => [entry("stdTarget"), ...fixed.flatMap((i) => [slope(i), entry("std", i)])],
    formula: ([wanted, ...rest]) => (rest.length > 0 ? minus(squared(wanted), squares(rest)) : squared(wanted)),
    value: ([wanted, ...rest]) => wanted ** 2 - sumOfSquares(rest),
  });
  const required = entrywise({
    tex:
      fixed.length > 0
        ? `\\frac{\\sqrt{${LEFT_TO_SHARE}}}{\\left|\\frac{\\partial y}{\\partial x_i}\\right|\\sqrt{n-k}}`
        : "\\frac{\\sigma_y}{\\left|\\frac{\\partial y}{\\partial x_i}\\right|\\sqrt{n}}",
    inputs: ["budget", "J", "sharing", "std"],
    sources: (i) => (fixed.includes(i) ? [entry("std", i)] : [entry("budget"), slope(i), entry("sharing")]),
    formula: ([left, derivative, among], i) =>
      fixed.includes(i) ? left : over(root(left), times(call("abs", derivative), root(among))),
    value: ([left, derivative, among], i) => {
      if (fixed.includes(i)) return left;
      return left > 0 && derivative !== 0 ? Math.sqrt(left / among) / Math.abs(derivative) : NaN;
    },
  });
  const shares = entrywise({
    inputs: ["J", "stdRequired", "stdTarget"],
    sources: (i) => [slope(i), entry("stdRequired", i), entry("stdTarget")],
    formula: ([derivative, deviation, wanted]) => over(squared(times(derivative, deviation)), squared(wanted)),
    value: ([derivative, deviation, wanted]) => (derivative === 0 ? 0 : ((derivative * deviation) / wanted) ** 2),
  });
  const forward = entrywise({
    tex: "\\sqrt{\\sum_{i=1}^{n}\\left(\\frac{\\partial y}{\\partial x_i}\\right)^{2}\\sigma_{x_i}^{2}}",
    inputs: ["J", "stdRequired"],
    sources: () => all.flatMap((i) => [slope(i), entry("stdRequired", i)]),
    formula: (pairs) => root(squares(pairs)),
    value: (values) => Math.sqrt(sumOfSquares(values)),
  });
  const sharingRule: Rule = { inputs: ["J"], compute: ({ get }) => build(1, 1, () => sharing(get)) };
  const deviations = renamed(observations, (name) => `\\sigma_{${name}}`);
  const given = { isStated: true, isAuxiliary: true };
  return [
    column(
      "std",
      "\\boldsymbol{\\sigma}",
      deviations,
      "small",
      stated(() => vector(observations.map(({ precision }) => precision))),
      given,
    ),
    scalar(
      "stdTarget",
      `\\sigma_{${tex}}`,
      "small",
      stated(() => scalarMatrix(target.sigma)),
      { ...given, dimension: () => dimension },
    ),
    scalar("sharing", fixed.length > 0 ? "n-k" : "n", "count", sharingRule, { isAuxiliary: true }),
    scalar("budget", "\\sigma_{*}^{2}", "general", budget, {
      isAuxiliary: true,
      dimension: () => product(dimension, dimension),
    }),
    ...withAngles(column("stdRequired", "\\sigma_{x_i}", deviations, "small", required)),
    column(
      "shares",
      "\\mathbf{s}",
      renamed(observations, (name) => `s_{${name}}`),
      "ratio",
      shares,
      { dimension: undefined },
    ),
    scalar("stdCheck", `\\sigma_{${tex}}`, "small", forward, { dimension: () => dimension }),
  ];
}
