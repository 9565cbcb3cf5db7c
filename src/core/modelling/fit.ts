import { invert } from "../algebra/cholesky";
import { build, dot, mapEntries, multiply, transpose, vector } from "../algebra/matrix";
import { range, sum } from "../lists";
import { type Estimate, lineariserAt } from "../methods/linearise";
import type { Model, ModelEquation } from "../problem/model";
import { reachOf } from "./samples";

/** An equation holds if its sides differ by less than this share of the change that other samples' data make in it. */
const HOLDS_WITHIN = 1e-5;
/** A vector counts as a combination of others if less than this share of it is perpendicular to them. */
const INDEPENDENT_SHARE = 1e-5;
/** A good start needs about a dozen steps. This many are enough for a poor one too. */
const MOST_STEPS = 60;
const FIRST_DAMPING = 1e-6;
const LAST_DAMPING = 1e6;
/** The fit stops at this misfit. It is far below the tolerance, because results are computed from the fitted unknowns. */
const FITTED = 1e-10;

/** One equation at an estimate, on a scale where moving the data changes it by about 1. */
export interface EquationMisclosure {
  /** The left side minus the right side, in its own unit. */
  gap: number;
  /** The gap on that scale, and its derivatives. */
  miss: number;
  byObservation: number[];
  byUnknown: number[];
}

export function measure(model: Model, equations: ModelEquation[], estimate: Estimate): EquationMisclosure[] {
  const lineariser = lineariserAt(model, estimate);
  const [ofL, ofX] = [reachOf(model.observations, estimate.l), reachOf(model.unknowns, estimate.x)];
  return equations.map((equation) => {
    const form = lineariser.of(equation.expression);
    const byObservation = Array.from(ofL, (reach, i) => reach * (form.byObservation.get(i) ?? 0));
    const byUnknown = Array.from(ofX, (_, j) => form.byUnknown.get(j) ?? 0);
    const size = sum(byObservation.map(Math.abs)) || sum(byUnknown.map((slope, j) => Math.abs(slope * ofX[j]))) || 1;
    const gap = -lineariser.misclosure(equation, form);
    const scaled = (slopes: number[]): number[] => slopes.map((slope) => slope / size);
    return { gap, miss: gap / size, byObservation: scaled(byObservation), byUnknown: scaled(byUnknown) };
  });
}

export function holds({ miss }: EquationMisclosure): boolean {
  return Math.abs(miss) <= HOLDS_WITHIN;
}

function misfit(measured: EquationMisclosure[]): number {
  const total = Math.hypot(...measured.map(({ miss }) => miss));
  return Number.isFinite(total) ? total : Infinity;
}

/** The unknowns that fit these equations best for given observations, by damped Gauss–Newton steps from a start. */
function descend(model: Model, equations: ModelEquation[], start: Estimate): Estimate {
  let [estimate, measured, damping] = [start, measure(model, equations, start), FIRST_DAMPING];
  for (let step = 0; step < MOST_STEPS && damping < LAST_DAMPING && misfit(measured) > FITTED; step++) {
    const slopes = build(measured.length, start.x.length, (i, j) => measured[i].byUnknown[j]);
    const normal = mapEntries(multiply(transpose(slopes), slopes), (value, i, j) =>
      i === j ? value * (1 + damping) || 1 : value,
    );
    const change = multiply(invert(normal), multiply(transpose(slopes), vector(measured.map(({ miss }) => miss))));
    const next = { l: start.l, x: estimate.x.map((value, j) => value - change.data[j]) };
    const there = measure(model, equations, next);
    const isBetter = misfit(there) < misfit(measured);
    if (isBetter && misfit(there) > misfit(measured) * (1 - HOLDS_WITHIN)) return next;
    if (isBetter) [estimate, measured] = [next, there];
    damping = isBetter ? Math.max(FIRST_DAMPING ** 2, damping / 10) : Math.max(FIRST_DAMPING, damping) * 100;
  }
  return estimate;
}

/** The first estimate from these starts at which all the equations hold, or else the closest. */
export function fitUnknowns(
  model: Model,
  equations: ModelEquation[],
  l: Float64Array,
  starts: Float64Array[],
): Estimate {
  let best = { estimate: { l, x: starts[0] }, misfit: Infinity };
  for (const x of model.unknowns.length > 0 && equations.length > 0 ? starts : []) {
    const estimate = descend(model, equations, { l, x });
    const measured = measure(model, equations, estimate);
    if (measured.every(holds)) return estimate;
    if (misfit(measured) < best.misfit) best = { estimate, misfit: misfit(measured) };
  }
  return best.estimate;
}

/**
 * For each vector that is a combination of those before it, their indices; for a zero vector, none. This is Gram–Schmidt
 * orthogonalisation, in which `weights` records how each direction is made up of the given vectors.
 */
export function dependencies(vectors: number[][]): Map<number, number[]> {
  const basis: { direction: number[]; weights: number[] }[] = [];
  const found = new Map<number, number[]>();
  vectors.forEach((given, index) => {
    const length = Math.hypot(...given);
    let direction = given.map((value) => value / length || 0);
    let weights = range(vectors.length).map((other) => Number(other === index));
    for (const earlier of basis) {
      const share = dot(direction, earlier.direction);
      direction = direction.map((value, k) => value - share * earlier.direction[k]);
      weights = weights.map((value, k) => value - share * earlier.weights[k]);
    }
    const left = Math.hypot(...direction);
    if (left > INDEPENDENT_SHARE)
      basis.push({ direction: direction.map((value) => value / left), weights: weights.map((value) => value / left) });
    else
      found.set(
        index,
        range(index).filter((other) => Math.abs(weights[other]) > INDEPENDENT_SHARE),
      );
  });
  return found;
}
