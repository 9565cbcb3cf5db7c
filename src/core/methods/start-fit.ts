import { dot } from "../algebra/matrix";
import { leastSquares } from "../algebra/qr";
import { addScaled, dotSparse, type SparseRow } from "../algebra/sparse";
import { sum } from "../lists";
import type { Model, ModelEquation } from "../problem/model";
import { type Estimate, lineariserAt } from "./linearise";

/** The most steps of one descent. One that converges needs fewer. */
const MOST_STEPS = 60;
/**
 * The descent ends when a step lowers the cost by less than this fraction. Approximate values need not be the exact
 * minimum.
 */
const LEAST_GAIN = 1e-5;
/**
 * Marquardt's damping, as a fraction of each column's length: its first value, the factor by which it changes, and its
 * limits. Above `most` the descent stops.
 */
const DAMPING = { first: 1e-2, factor: 5, least: 1e-9, most: 1e3 };

/** Values for the unknowns that have no approximate value yet (the open unknowns), and how well they fit. */
export interface Fit {
  values: Float64Array;
  /** The weighted sum of the squared misclosures; infinite where a formula is undefined. */
  cost: number;
  rows: SparseRow[];
  misclosures: Float64Array;
}

/** `isPlain` leaves out the weights and the reduction of angles, so that linear equations stay linear. */
export type Fitter = (values: Float64Array, isPlain?: boolean) => Fit;

/**
 * Returns a function that evaluates the equations for values of the open unknowns. Each misclosure is divided by its
 * standard deviation.
 */
export function fitterOf(model: Model, estimate: Estimate, open: number[], equations: ModelEquation[]): Fitter {
  const { Q } = model.stochastic;
  const columns = new Map(open.map((j, column) => [j, column]));
  return (values, isPlain = false) => {
    const x = estimate.x.slice();
    open.forEach((j, column) => (x[j] = values[column]));
    const lineariser = lineariserAt(model, { l: estimate.l, x });
    const forms = equations.map(({ expression }) => lineariser.of(expression));
    const slopes = forms.map(
      ({ byUnknown }): SparseRow =>
        new Map([...byUnknown].flatMap(([j, value]) => (columns.has(j) ? [[columns.get(j) as number, value]] : []))),
    );
    const observed = forms.map(({ byObservation }) =>
      byObservation.size === 0
        ? 0
        : 1 / Math.sqrt(sum([...byObservation].map(([i, value]) => value * value * (Q[i].get(i) ?? 1)))),
    );
    // A constraint has no standard deviation, so it is weighted as much as all the observations together.
    const size = Math.sqrt(sum(slopes.map((row, i) => dotSparse(row, row) * observed[i] ** 2))) || 1;
    const weights = slopes.map((row, i) => (isPlain ? 1 : observed[i] || size / Math.sqrt(dotSparse(row, row))));
    const rows = slopes.map((row, i) => addScaled(new Map(), row, weights[i]));
    const misclosures = Float64Array.from(forms, (form, i) =>
      isPlain ? -form.value : weights[i] * lineariser.misclosure(equations[i], form),
    );
    const cost = dot(misclosures, misclosures);
    const isDefined = Number.isFinite(cost + sum(rows.map((row) => dotSparse(row, row))));
    return { values, rows, misclosures, cost: isDefined ? cost : Infinity };
  };
}

export function columnLengths({ rows, values }: Fit): Float64Array {
  const squares = new Float64Array(values.length);
  for (const row of rows) row.forEach((value, column) => (squares[column] += value * value));
  return squares.map(Math.sqrt);
}

/** One Gauss–Newton step, shortened by the damping. */
export function stepped(fit: Fit, damping = DAMPING.least): Float64Array {
  const dampingRows = [...columnLengths(fit)].map(
    (length, column): SparseRow => new Map([[column, damping * (length || 1)]]),
  );
  const system = leastSquares(
    [...fit.rows, ...dampingRows],
    [...fit.misclosures, ...dampingRows.map(() => 0)],
    dampingRows.length,
  );
  return "solution" in system ? fit.values.map((value, column) => value + system.solution[column]) : fit.values;
}

/**
 * The Levenberg–Marquardt descent to the nearest minimum. Unlike the adjustment, it never takes a step that raises the
 * cost.
 */
export function descend(fitter: Fitter, values: Float64Array): Fit {
  let fit = fitter(values);
  let damping = DAMPING.first;
  for (let step = 0; step < MOST_STEPS && fit.cost > 0 && fit.cost < Infinity && damping < DAMPING.most; step++) {
    const next = fitter(stepped(fit, damping));
    const gain = 1 - next.cost / fit.cost;
    if (gain > 0) fit = next;
    if (Math.abs(gain) < LEAST_GAIN && damping < DAMPING.first * LEAST_GAIN) break;
    damping = gain > -LEAST_GAIN ? Math.max(DAMPING.least, damping / DAMPING.factor ** 2) : damping * DAMPING.factor;
  }
  return fit;
}
