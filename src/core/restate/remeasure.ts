import { attempt } from "../fault";
import { call, literal, substitute } from "../formula/expression";
import { ARC_SECOND, toBearing, TURN } from "../measure/angle";
import { isAngle, isLength } from "../measure/dimension";
import type { Position } from "../measure/plane";
import { magnitudeOf, PLAIN_NOTATION, printAngle, printNumber, withUnit } from "../measure/print";
import { adjust } from "../methods/adjust";
import type { Estimate } from "../methods/linearise";
import { canSimulate, errorSource } from "../methods/simulate";
import type { Solution } from "../methods/solve";
import { isAdjustment } from "../problem/methods";
import type { Model, ModelEquation, Observation, PlanePoint } from "../problem/model";
import { seededRandom } from "../random";

/** An observation that moved by less than this, in metres or radians, keeps the text it was typed with. */
export const UNMOVED = 1e-9;

export function solvedEstimate({ model, worksheet }: Solution): Estimate {
  return {
    l: worksheet.get(isAdjustment(model.method) ? "lHat" : "l").data,
    x: worksheet.has("x") ? worksheet.get("x").data : new Float64Array(),
  };
}

/** Formats a changed observation in its own unit, to a tenth of its σ or to the usual last digit. */
export function observationText({ model }: Solution, observation: Observation, value: number): string {
  const { unit, dimension, precision } = observation;
  const usual = isAngle(dimension)
    ? ARC_SECOND
    : isLength(dimension)
      ? 0.001
      : 10 ** (magnitudeOf(observation.value) - 5);
  const step = model.stochastic.kind === "sigma" ? Math.min(usual, precision / 2 || usual) : usual;
  const wrapped = isAngle(dimension) && observation.value >= 0 && observation.value < TURN ? toBearing(value) : value;
  const printed =
    unit.symbol === "°"
      ? printAngle(wrapped, Math.max(0, -magnitudeOf(step / ARC_SECOND)), PLAIN_NOTATION)
      : withUnit(
          printNumber(wrapped / unit.factor, Math.max(0, -magnitudeOf(step / unit.factor)), PLAIN_NOTATION),
          unit,
        );
  return printed.text.replaceAll("\u202f", "");
}

/** Simulates measuring the same figure again. Returns nothing if the problem has no precisions to draw errors from. */
export function measuredAgain(solution: Solution, seed: string): Estimate | undefined {
  if (!canSimulate(solution) && !solution.worksheet.has("sigmaSq")) return undefined;
  const truth = solvedEstimate(solution);
  return { ...truth, l: errorSource(solution, seededRandom(seed))().map((error, i) => truth.l[i] + error) };
}

/**
 * The observations that would have been made had one point stood elsewhere, with the same residuals. They come from a
 * condition adjustment that holds the points where they are wanted.
 */
export function withPointMoved(solution: Solution, point: PlanePoint, to: Position): Estimate | undefined {
  const { model, worksheet } = solution;
  const { l, x: before } = solvedEstimate(solution);
  const x = before.slice();
  if (point.source === "unknowns") [x[point.y], x[point.x]] = [to.y, to.x];
  const known = (equation: ModelEquation): ModelEquation => ({
    ...equation,
    expression: substitute(equation.expression, (leaf) =>
      model.slots.get(leaf.name)?.kind === "unknowns" ? literal(x[model.slots.get(leaf.name)?.index ?? 0]) : leaf,
    ),
  });
  const held = (points: PlanePoint[]): ModelEquation[] =>
    points
      .filter(({ source }) => source === "results" && point.source === "results")
      .flatMap((other) =>
        (["y", "x"] as const).map((axis) => {
          const { expression: left, ...result } = model.results[other[axis]];
          const right = literal(other === point ? to[axis] : worksheet.get("y").data[other[axis]]);
          return { ...result, left, right, expression: call("subtract", left, right), row: 0, isAngle: false };
        }),
      );
  for (const points of [model.points, [point]]) {
    const conditions: Model = {
      ...model,
      method: "condition",
      unknowns: [],
      constraints: [],
      iterations: "converge",
      equations: [...model.equations, ...held(points)].map(known),
    };
    const moved = attempt(() => adjust(conditions, { l, x: new Float64Array() }).last.to.l);
    if (moved.ok) return { l: moved.value.map((value, i) => value + model.observations[i].value - l[i]), x };
  }
  return undefined;
}
