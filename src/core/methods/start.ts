import { evaluate } from "../formula/evaluate";
import type { Expression } from "../formula/expression";
import { range } from "../lists";
import { METHODS } from "../problem/methods";
import type { Model, ModelEquation } from "../problem/model";
import { namesBehind } from "../problem/scope";
import { type ApproximationSource, type Estimate, lineariserAt, refuseUndefined } from "./linearise";
import { searchStart } from "./start-search";

/**
 * Returns a function for a formula's degree as a polynomial in the open unknowns. Callers only tell apart constant,
 * linear and anything higher.
 */
function degreeIn(model: Model, open: ReadonlySet<number>): (expression: Expression) => number {
  const ofDefinitions: number[] = [];
  const degree = (expression: Expression): number => {
    if (expression.kind === "number") return 0;
    if (expression.kind === "name") {
      const slot = model.slots.get(expression.name);
      if (slot?.kind !== "definitions") return Number(slot?.kind === "unknowns" && open.has(slot.index));
      while (ofDefinitions.length <= slot.index)
        ofDefinitions.push(degree(model.definitions[ofDefinitions.length].expression));
      return ofDefinitions[slot.index];
    }
    const degrees = expression.args.map(degree);
    const highest = Math.max(...degrees);
    if (["add", "subtract", "unaryMinus"].includes(expression.operation)) return highest;
    if (expression.operation === "multiply") return degrees[0] + degrees[1];
    if (expression.operation === "divide" && degrees[1] === 0) return highest;
    return highest > 0 ? Infinity : 0;
  };
  return degree;
}

function unknownsIn(model: Model, expression: Expression): number[] {
  return [...namesBehind(model, expression)].flatMap((name) => {
    const slot = model.slots.get(name);
    return slot?.kind === "unknowns" ? [slot.index] : [];
  });
}

/** Evaluates the approximate values that the problem gives, except those that depend on one that is still missing. */
function evaluateGiven(model: Model, estimate: Estimate, open: Set<number>): void {
  model.unknowns.forEach(({ name, approx, isLeftOut }, index) => {
    if (isLeftOut || !open.has(index) || unknownsIn(model, approx).some((j) => open.has(j))) return;
    const at = lineariserAt(model, estimate);
    estimate.x[index] = evaluate(approx, at.valueOf);
    if (!Number.isFinite(estimate.x[index]))
      refuseUndefined(model, at, approx, { section: "unknowns", index, name, field: "approx" });
    open.delete(index);
  });
}

interface Row {
  equation: ModelEquation;
  unknowns: number[];
}

/** Solves an equation that has only one open unknown left. */
function solveAlone(
  model: Model,
  estimate: Estimate,
  open: Set<number>,
  { equation, unknowns }: Row,
): number | undefined {
  const [j, ...others] = unknowns.filter((index) => open.has(index));
  if (j === undefined || others.length > 0 || !model.unknowns[j].isLeftOut) return undefined;
  if (degreeIn(model, new Set([j]))(equation.expression) !== 1) return undefined;
  const { value, byUnknown } = lineariserAt(model, estimate).of(equation.expression);
  const root = -value / (byUnknown.get(j) ?? 0);
  if (!Number.isFinite(root)) return undefined;
  estimate.x[j] = root + 0;
  open.delete(j);
  return j;
}

/**
 * Finds the approximate values that the problem leaves out. First each one that a single equation gives is solved for,
 * then the rest are fitted together.
 */
function findLeftOut(model: Model, estimate: Estimate, open: Set<number>): (ApproximationSource | undefined)[] {
  const origins = model.unknowns.map((): ApproximationSource | undefined => undefined);
  const rows = [...model.equations, ...model.constraints.filter(({ isOnCorrections }) => !isOnCorrections)].map(
    (equation): Row => ({ equation, unknowns: unknownsIn(model, equation.expression) }),
  );
  for (let before = Infinity; open.size < before; evaluateGiven(model, estimate, open)) {
    before = open.size;
    for (const row of rows) {
      const j = solveAlone(model, estimate, open, row);
      if (j !== undefined) origins[j] = { kind: "equation", tex: row.equation.tex };
    }
  }
  if (open.size === 0) return origins;
  const equations = rows.filter(({ unknowns }) => unknowns.some((j) => open.has(j))).map(({ equation }) => equation);
  const degree = degreeIn(model, open);
  const isLinear = equations.every(({ expression }) => degree(expression) <= 1);
  // Only linear observation equations can start from zero. An angle's misclosure is reduced to ±180°, and in the
  // general model A depends on the start.
  const needsNoStart =
    isLinear &&
    METHODS[model.method].hasObservationEquations &&
    open.size === model.unknowns.length &&
    !equations.some(({ isAngle }) => isAngle);
  const kind = needsNoStart ? "zero" : searchStart(model, estimate, [...open], equations, isLinear);
  for (const j of open)
    if (model.unknowns[j].isLeftOut) {
      origins[j] = { kind };
      open.delete(j);
    }
  evaluateGiven(model, estimate, open);
  return origins;
}

/** The measured values, and the approximate values that follow from them. */
export function startingEstimate(
  model: Model,
  l: Float64Array = Float64Array.from(model.observations, ({ value }) => value),
): Estimate {
  const estimate = { l, x: new Float64Array(model.unknowns.length) };
  const open = new Set(range(model.unknowns.length));
  evaluateGiven(model, estimate, open);
  return open.size > 0 ? { ...estimate, origins: findLeftOut(model, estimate, open) } : estimate;
}
