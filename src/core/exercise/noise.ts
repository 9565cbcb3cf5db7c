import { cholesky } from "../algebra/cholesky";
import { multiply, vector } from "../algebra/matrix";
import { toDense } from "../algebra/sparse";
import { refuse, within } from "../fault";
import type { ExerciseDraws } from "../problem/exercise";
import type { Model } from "../problem/model";
import { isGiven } from "../problem/problem";
import { seededRandom } from "../random";
import { readPositive } from "../reading/read";

const KILOMETRE = 1000;

/** The errors of one variant's observations, and the σ that each was drawn with. Both are zero where no σ is known. */
export interface MeasurementErrors {
  errors: Float64Array;
  sigmas: Float64Array;
}

/** σ₀: the problem's own if it gives σs, or else the author's `noise`, or else the estimate from the file's numbers. */
function referenceDeviation({ stochastic, observations }: Model, { noise }: ExerciseDraws, estimated: number): number {
  if (stochastic.kind === "sigma") return Math.sqrt(stochastic.reference.value);
  if (!isGiven(noise)) return estimated;
  const { value } = within({ section: "noise" }, () => readPositive(noise, observations[0].unit));
  // The cofactor of a levelling line is its length in metres.
  return stochastic.kind === "lineLength" ? value / Math.sqrt(KILOMETRE) : value;
}

function addBlunder(
  model: Model,
  { blunder }: ExerciseDraws,
  { errors, sigmas }: MeasurementErrors,
  variant: string,
): void {
  if (!blunder?.of.length) return;
  const indices = blunder.of.map((name) => {
    const index = model.observations.findIndex((row) => row.name === name.trim());
    return sigmas[index] > 0 ? index : refuse("notAnObservationToSpoil", { name }, { section: "blunder" });
  });
  if (blunder.to < blunder.from) refuse("emptyRange", {}, { section: "blunder" });
  const random = seededRandom(`${variant}/blunder`);
  const index = random.pick(indices);
  errors[index] += random.pick([-1, 1]) * random.uniform(blunder.from, blunder.to) * sigmas[index];
}

/** Draws errors with the covariance matrix σ₀² Q. `estimated` is σ̂₀ of the file's own numbers, or 0. */
export function drawErrors(model: Model, draws: ExerciseDraws, estimated: number, variant: string): MeasurementErrors {
  const { Q } = model.stochastic;
  const sigma0 = referenceDeviation(model, draws, estimated);
  const sigmas = Float64Array.from(Q, (row, i) => sigma0 * Math.sqrt(row.get(i) ?? NaN));
  const factor = sigmas.every((sigma) => sigma > 0) ? cholesky(toDense(Q, Q.length)) : undefined;
  const drawn: MeasurementErrors = { errors: new Float64Array(Q.length), sigmas: new Float64Array(Q.length) };
  if (factor && "lower" in factor) {
    const normal = model.observations.map(({ name }) => sigma0 * seededRandom(`${variant}/error/${name}`).normal());
    drawn.errors = multiply(factor.lower, vector(normal)).data;
    drawn.sigmas = sigmas;
  }
  addBlunder(model, draws, drawn, variant);
  return drawn;
}
