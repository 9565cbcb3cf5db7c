import { baseUnit } from "../measure/units";
import { startingEstimate } from "../methods/start";
import { compile } from "../problem/compile";
import { withoutMember } from "../problem/covariances";
import { isAdjustment } from "../problem/methods";
import type { Problem } from "../problem/problem";
import { namesBehind } from "../problem/scope";

/**
 * The problem without one observation, which becomes an unknown. If the observation has an equation of its own, as in a
 * parametric problem, that equation is removed. It is kept as a definition if a result needs the value.
 */
export function leaveOut(problem: Problem, name: string): Problem {
  const model = compile(problem);
  const slot = model.slots.get(name);
  if (slot?.kind !== "observations") return problem;
  const start = startingEstimate(model);
  const { dimension } = model.observations[slot.index];
  const { reference, kind } = model.stochastic;
  const unitOf = (of: typeof dimension): string => (of?.angle ? "rad" : of?.length ? `m^${of.length}` : "");
  const squared =
    kind !== "sigma" || !reference.dimension
      ? ""
      : reference.dimension.label
        ? ` ${baseUnit(reference.dimension).symbol}`
        : reference.dimension.angle
          ? " rad^2"
          : ` m^${reference.dimension.length}`;
  const rest: Problem = {
    ...problem,
    observations: problem.observations?.filter((_, index) => index !== slot.index),
    correlations: problem.correlations?.filter(({ between }) => !between.some((other) => other.trim() === name)),
    covariances: problem.covariances && withoutMember(problem.covariances, name),
    referenceVariance:
      reference.observation === slot.index ? `${reference.value}${squared}` : problem.referenceVariance,
    unknowns: problem.unknowns?.map((row, j) => {
      const { approx, dimension: measuredIn, isLeftOut } = model.unknowns[j];
      // Write out the current approximate value. With fewer observations, finding it again might lead to another
      // solution.
      return isLeftOut || namesBehind(model, approx).has(name)
        ? { name: row.name, approx: start.x[j], unit: unitOf(measuredIn) }
        : row;
    }),
  };
  const [equation, ...others] = model.equations.filter(({ expression }) => namesBehind(model, expression).has(name));
  const isAlone =
    equation &&
    others.length === 0 &&
    [...namesBehind(model, equation.expression)].every(
      (used) => used === name || model.slots.get(used)?.kind !== "observations",
    );
  const isNeeded = [...model.definitions, ...model.results].some(({ expression }) =>
    namesBehind(model, expression).has(name),
  );
  const [left, formula] = (equation && problem.equations?.[equation.row].split("=")) ?? [];
  // Only an equation that was typed as name = … has a text that can serve as the definition.
  if (!isAlone || (isNeeded && left.trim() !== name))
    return {
      ...rest,
      method: "general",
      unknowns: [...(rest.unknowns ?? []), { name, approx: start.l[slot.index], unit: unitOf(dimension) }],
    };

  const definitions = [...(problem.definitions ?? [])];
  const needs = namesBehind(model, equation.right);
  const after = model.definitions.findLastIndex((definition) => needs.has(definition.name));
  if (isNeeded) definitions.splice(after + 1, 0, { name, formula });
  return { ...rest, definitions, equations: problem.equations?.filter((_, index) => index !== equation.row) };
}

/** The names of the observations that are marked as left out. Only an adjustment can leave one out. */
export function leftOutNames({ method, observations = [] }: Problem): string[] {
  return isAdjustment(method) ? observations.filter(({ leftOut }) => leftOut).map(({ name }) => name.trim()) : [];
}
