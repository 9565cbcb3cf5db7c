import { largestMagnitude } from "../lists";
import { type Estimate, lineariserAt } from "../methods/linearise";
import type { Model, Observation } from "../problem/model";

/** Once each equation is scaled to size one, a smaller coefficient is rounding error. */
const SMALLEST_PIVOT = 1e-8;

/**
 * The first observations that can be chosen freely, so that the equations then give all the others.
 * 1. Linearise the equations, with a column for each unknown and then for each observation from the last.
 * 2. Eliminate column by column. A column that gets a pivot is one that an equation determines.
 */
export function independentObservations(model: Model, at: Estimate): Observation[] {
  const { unknowns, observations } = model;
  const lineariser = lineariserAt(model, at);
  const scaled = (row: number[]): number[] => {
    const size = largestMagnitude(row) || 1;
    return row.map((entry) => entry / size);
  };
  let rows = [...model.equations, ...model.constraints].map(({ expression }) => {
    const { byUnknown, byObservation } = lineariser.of(expression);
    return scaled([
      ...unknowns.map((_, j) => byUnknown.get(j) ?? 0),
      ...observations.map((_, i) => byObservation.get(i) ?? 0).reverse(),
    ]);
  });
  const isDetermined = [...unknowns, ...observations].map((_, column) => {
    const pivot = rows.toSorted((a, b) => Math.abs(b[column]) - Math.abs(a[column])).at(0);
    if (!pivot || Math.abs(pivot[column]) < SMALLEST_PIVOT) return false;
    rows = rows
      .filter((row) => row !== pivot)
      .map((row) => row.map((entry, j) => entry - (row[column] / pivot[column]) * pivot[j]));
    return true;
  });
  return observations.filter((_, i) => !isDetermined.at(-1 - i));
}
