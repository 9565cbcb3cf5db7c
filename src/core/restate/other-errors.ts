import { isAngle } from "../measure/dimension";
import { unitNamed } from "../measure/units";
import type { Model } from "../problem/model";
import type { Problem } from "../problem/problem";
import { seededRandom } from "../random";

/** Errors are quoted to two digits. */
const ERROR_DIGITS = 2;

/** The problem with new true errors, each of about the same size as the original and with a random sign. */
export function withOtherErrors(problem: Problem, { trueErrors }: Model, seed: string): Problem {
  const random = seededRandom(seed);
  const observations = problem.observations?.map((row, i) => {
    const { value, unit: written } = trueErrors[i];
    const unit = isAngle(written.dimension) && written.symbol === "°" ? unitNamed("″") : written;
    const drawn = (random.pick([-1, 1]) * random.uniform(0.5, 1.5) * value) / unit.factor;
    return { ...row, error: `${Number(drawn.toPrecision(ERROR_DIGITS))} ${unit.symbol}`.trim() };
  });
  return { ...problem, observations };
}
