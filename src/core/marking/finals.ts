import { range } from "../lists";
import { ARC_SECOND } from "../measure/angle";
import { soughtQuantities } from "../methods/method-quantities";
import type { Solution } from "../methods/solve";
import { answerDecimals } from "../worksheet/answer-digits";
import type { QuantityId } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import { type Entry, entry } from "../worksheet/quantity";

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

/** One unit of the last digit that the Answer shows of this entry, if it is a final result. */
export function answerResolution(solution: Solution, place: Entry): number | undefined {
  const { worksheet } = solution;
  if (worksheet.quantity(place.id).role !== "value" || !finalIds(solution).includes(place.id)) return undefined;
  const { isSexagesimal, unit } = digitsOf(worksheet, place);
  return 10 ** -answerDecimals(worksheet, place) * (isSexagesimal ? ARC_SECOND : unit.factor);
}
