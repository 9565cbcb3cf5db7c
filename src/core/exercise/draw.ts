// One student's numbers, from an exercise's draws.
//
// 1. Draw the true values that the author gave ranges or formulas for.
// 2. Find the true values of the other observations and unknowns from the equations.
// 3. Choose the precisions.
// 4. Measure the true figure: add errors with those precisions, and round as the author's own values are rounded.
//
// People rely on a variant's numbers, so the seeds and the order of these steps must never change.
import { refuse } from "../fault";
import { LIMITS } from "../limits";
import { baseUnit } from "../measure/units";
import type { Estimate } from "../methods/linearise";
import { type Solution, solve } from "../methods/solve";
import { compile } from "../problem/compile";
import type { ExerciseDraws } from "../problem/exercise";
import { isAdjustment } from "../problem/methods";
import type { Model } from "../problem/model";
import type { Problem } from "../problem/problem";
import { readValue } from "../reading/read";
import { withValues } from "../restate/with-values";
import { inEquations } from "../results/in-equations";
import { entry } from "../worksheet/quantity";
import { withDrawnPrecisions } from "./draw-precisions";
import { drawValues } from "./draw-values";
import { drawErrors } from "./noise";
import { roundedLike } from "./rounding";
import { trueFigure } from "./true-figure";

export function adjustedFigure({ model, worksheet }: Solution): Estimate {
  const l = isAdjustment(model.method) ? worksheet.get("lHat").data : model.observations.map(({ value }) => value);
  return { l: Float64Array.from(l), x: worksheet.has("x") ? worksheet.get("x").data : new Float64Array() };
}

function constantTexts({ constants }: Model, drawn: Map<string, number>): [string, string][] {
  return constants.flatMap((constant) => {
    const value = drawn.get(constant.name);
    return value === undefined ? [] : [[constant.name, roundedLike(constant, value).text]];
  });
}

/** An approximate value misses the true one by as much as it does in the file. A zero or a formula stays as it is. */
function approximationTexts(written: Problem, model: Model, adjusted: Estimate, truth: Estimate): [string, string][] {
  return model.unknowns.flatMap(({ name, approx, dimension }, j) => {
    if (approx.kind !== "number" || approx.value === 0) return [];
    const original = readValue(written.unknowns?.[j].approx ?? "", baseUnit(dimension));
    const value = approx.value + truth.x[j] - adjusted.x[j];
    return [[name, roundedLike({ ...original, value: approx.value, dimension }, value).text]];
  });
}

/** A weights problem's observations may have no values, and get none. */
function observationTexts({ observations }: Model, values: Float64Array, sigmas?: Float64Array): [string, string][] {
  return observations.flatMap((row, i) =>
    Number.isFinite(row.value) ? [[row.name, roundedLike(row, values[i], sigmas?.[i]).text]] : [],
  );
}

/** Returns a function that draws any variant. What all variants share is worked out once. */
export function variantDrawer(problem: Problem, draws: ExerciseDraws): (variant: string) => Problem {
  const { problem: written, networkIndex, tableIndex } = inEquations(problem);
  const model = compile(written);
  if (model.observations.length > LIMITS.drawnObservations)
    refuse("tooLargeToDraw", { limit: LIMITS.drawnObservations }, { section: "drawnValues" });
  const solution = solve({ ...model, iterations: "converge" });
  const adjusted = adjustedFigure(solution);
  const sigma0Hat = solution.worksheet.has("sigma0Hat") ? solution.worksheet.value(entry("sigma0Hat")) : 0;
  const { draws: _, ...exercise } = problem.exercise ?? {};

  return (variant) => {
    const drawn = drawValues(model, draws.values ?? [], variant);
    const truth = trueFigure(model, adjusted, drawn);
    const given = [...constantTexts(model, drawn), ...approximationTexts(written, model, adjusted, truth)];
    const withPrecisions = withDrawnPrecisions({ ...problem, exercise }, draws.precisions ?? [], variant);
    const withObservations = (texts: [string, string][]): Problem =>
      withValues(withPrecisions, new Map([...given, ...texts]), networkIndex, tableIndex);
    // A σ such as 2 ppm depends on the value, so the precisions are read with the true values in place.
    const ofTruth = compile(inEquations(withObservations(observationTexts(model, truth.l))).problem);
    const { errors, sigmas } = drawErrors(ofTruth, draws, sigma0Hat, variant);
    return withObservations(
      observationTexts(
        model,
        truth.l.map((value, i) => value + errors[i]),
        sigmas,
      ),
    );
  };
}
