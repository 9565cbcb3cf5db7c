import { range } from "../lists";
import { ARC_SECOND } from "../measure/angle";
import { soughtQuantities } from "../methods/method-quantities";
import type { Solution } from "../methods/solve";
import { answerDecimals } from "../worksheet/answer-digits";
import type { QuantityId } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import { type Entry, entry } from "../worksheet/quantity";
import type { ReadAnswer } from "./answer";

/** The quantities that the task is after. */
export function finalIds({ model }: Solution): QuantityId[] {
  return soughtQuantities(model).map(([id]) => id);
}

/** Each final result with its deviation, where it has one. A single point is followed by its ellipse, as in the Answer. */
export function finalEntries(solution: Solution): Entry[][] {
  const { model, worksheet } = solution;
  const results = finalIds(solution).flatMap((id) => {
    const { rows, isSymmetric, deviations } = worksheet.quantity(id);
    return range(rows.length).map((row) => [
      entry(id, row, isSymmetric ? row : 0),
      ...(deviations && worksheet.has(deviations) ? [entry(deviations, row)] : []),
    ]);
  });
  const isOnePoint = results.length === 2 && model.points.length === 1;
  const ellipse = (["ellipseA", "ellipseB", "ellipseTheta"] as const).filter((id) => isOnePoint && worksheet.has(id));
  return [...results, ...ellipse.map((id) => [entry(id)])];
}

/**
 * One unit of the last digit that the Answer shows of this entry, if it is a final result. That digit comes from the
 * result's deviation, so there is none where the exercise's `required` quantities do not include the deviation.
 */
export function answerResolution(solution: Solution, place: Entry, required?: QuantityId[]): number | undefined {
  const { worksheet } = solution;
  const { deviations } = worksheet.quantity(place.id);
  if (required && !required.some((id) => id === deviations)) return undefined;
  if (worksheet.quantity(place.id).role !== "value" || !finalIds(solution).includes(place.id)) return undefined;
  const { isSexagesimal, unit } = digitsOf(worksheet, place);
  return 10 ** -answerDecimals(worksheet, place) * (isSexagesimal ? ARC_SECOND : unit.factor);
}

/** How finely a typed final result is marked. Where its deviation is not required, no finer than it was typed. */
export function typedResolution(
  solution: Solution,
  typed: Entry & ReadAnswer,
  required?: QuantityId[],
): number | undefined {
  const finest = answerResolution(solution, typed);
  if (finest === undefined) return undefined;
  return answerResolution(solution, typed, required) ?? Math.max(finest, typed.lastDigit());
}
