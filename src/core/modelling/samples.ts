import { attempt } from "../fault";
import { largestMagnitude, range } from "../lists";
import { isAngle } from "../measure/dimension";
import { adjust } from "../methods/adjust";
import type { Estimate } from "../methods/linearise";
import type { Solution } from "../methods/solve";
import { isAdjustment } from "../problem/methods";
import type { Variable } from "../problem/model";
import { type Random, seededRandom } from "../random";

/** Samples besides the task's own data. A wrong formula is very unlikely to fit two more by chance. */
const OTHER_SAMPLES = 2;
/** How far the data are moved, as a share of their size. The smaller shares are tried if the adjustment does not converge. */
const SHARES = [0.04, 0.004, 0.0004];
/** A larger value counts as this many metres. It may be a coordinate, and a share of that would distort the figure. */
const LARGEST_SIZE = 100;

/** How far each value is moved for another sample. It is also the scale on which its effects are judged. */
export function reachOf(variables: readonly Variable[], values: Float64Array): Float64Array {
  const typical = largestMagnitude(values) || 1;
  return values.map(
    (value, i) =>
      SHARES[0] * (isAngle(variables[i].dimension) ? 1 : Math.min(LARGEST_SIZE, Math.abs(value) || typical)),
  );
}

export function moved(values: Float64Array, reach: Float64Array, random: Random, share = 1): Float64Array {
  return values.map((value, i) => value + share * reach[i] * random.uniform(-1, 1));
}

function drawSamples({ model, path, worksheet }: Solution): Estimate[] {
  const random = seededRandom("samples");
  const l = worksheet.get("l").data;
  const reach = reachOf(model.observations, l);
  if (!isAdjustment(model.method))
    return [l, ...range(OTHER_SAMPLES + 1).map(() => moved(l, reach, random))].map((values) => ({
      l: values,
      x: new Float64Array(),
    }));
  const converged = (values: Float64Array, x: Float64Array): Estimate[] => {
    const outcome = attempt(() => adjust({ ...model, iterations: "converge" }, { l: values, x }).last.to);
    return outcome.ok ? [outcome.value] : [];
  };
  const [first = { l: worksheet.get("lHat").data, x: path[0].x }] = converged(l, path[0].x);
  const other = (): Estimate[] => {
    for (const share of SHARES) {
      const found = converged(moved(first.l, reach, random, share / SHARES[0]), first.x);
      if (found.length > 0) return found;
    }
    return [];
  };
  return [first, ...range(OTHER_SAMPLES).flatMap(other)];
}

const drawn = new WeakMap<Solution, Estimate[]>();

/** Values that fit the problem's equations exactly: first the adjusted ones, then those of seeded other data near them. */
export function samplesOf(solution: Solution): Estimate[] {
  if (!drawn.has(solution)) drawn.set(solution, drawSamples(solution));
  return drawn.get(solution) as Estimate[];
}
