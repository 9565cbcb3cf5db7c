// Offers draws for a problem that has none.
//
// 1. Choose independent observations, so that the rest of the figure follows from them.
// 2. Give each a range about its value, and each σ a few choices.
// 3. Try some variants, and narrow the ranges, or draw fewer values, until none fails.
import { adjustedFigure } from "../../core/exercise/draw";
import { independentObservations } from "../../core/exercise/independent";
import { groupBy } from "../../core/lists";
import { DEGREE } from "../../core/measure/angle";
import { isAngle } from "../../core/measure/dimension";
import { magnitudeOf, PLAIN_NOTATION, printShort, withUnit } from "../../core/measure/print";
import type { Unit } from "../../core/measure/units";
import { solve } from "../../core/methods/solve";
import { compile } from "../../core/problem/compile";
import type { DrawnPrecision, DrawnValue, ExerciseDraws } from "../../core/problem/exercise";
import { METHODS } from "../../core/problem/methods";
import type { Model, Observation } from "../../core/problem/model";
import type { Problem } from "../../core/problem/problem";
import { inEquations } from "../../core/results/in-equations";
import { TRIED_VARIANTS, tryVariants } from "./trial";

interface Attempt {
  /** How far a range reaches to either side, as a share of its value. */
  share: number;
  /** The share of the independent observations that get a range. The others only move as far as they must. */
  drawn: number;
}

/** The first with no failing variant is taken. */
const ATTEMPTS: Attempt[] = [
  { share: 0.2, drawn: 1 },
  { share: 0.1, drawn: 1 },
  { share: 0.05, drawn: 1 },
  { share: 0.1, drawn: 1 / 2 },
  { share: 0.05, drawn: 1 / 3 },
  { share: 0.01, drawn: 1 / 3 },
];
/** Ranges that are far too wide fail within these, which saves trying them all. */
const TRIED_FIRST = 20;
/** An angle's range is at most that of this angle, since a large angle is no less sensitive than a small one. */
const LARGEST_ANGLE = 60 * DEGREE;
/** A longer length is taken for a grid coordinate, whose value says nothing of the figure's size. */
const LONGEST_LENGTH = 5000;
const COORDINATE_SIZE = 100;
const SIGMA_FACTORS = [1, 1.5, 2];

function written(number: number, unit: Unit): string {
  return withUnit(printShort(number, 12, PLAIN_NOTATION), unit).text.replaceAll("\u202f", "");
}

function rangeOf({ name, value, unit, dimension }: Observation, share: number): DrawnValue {
  const size = Math.abs(value);
  const scale = isAngle(dimension) ? Math.min(size, LARGEST_ANGLE) : size > LONGEST_LENGTH ? COORDINATE_SIZE : size;
  const reach = (share * scale) / unit.factor;
  const step = 10 ** magnitudeOf(reach / 2);
  const [from, to] = [-reach, reach].map((offset) =>
    written(Math.round((value / unit.factor + offset) / step) * step, unit),
  );
  return { name, from, to };
}

/** Observations with the same σ keep the same σ. One that a rule or a matrix gives stays as it is. */
function precisionChoices({ observations: rows = [] }: Problem, model: Model): DrawnPrecision[] {
  if (model.stochastic.kind !== "sigma" || METHODS[model.method].findsPrecisions) return [];
  const plain = model.observations.filter(
    ({ name, precisionAs }) => !precisionAs && rows.some((row) => row.name.trim() === name),
  );
  const groups = groupBy(plain, ({ precision, precisionUnit }) => `${precision} ${precisionUnit.symbol}`);
  return [...groups.values()].map((alike) => {
    const [{ precision, precisionUnit: unit }] = alike;
    return {
      of: alike.map(({ name }) => name),
      choices: SIGMA_FACTORS.map((factor) => written((factor * precision) / unit.factor, unit)),
    };
  });
}

export function suggestDraws(problem: Problem): ExerciseDraws {
  const model = compile(inEquations(problem).problem);
  const at = adjustedFigure(solve({ ...model, iterations: "converge" }));
  const free = independentObservations(model, at).filter(({ value }) => Number.isFinite(value) && value !== 0);
  const precisions = precisionChoices(problem, model);
  const drawsAt = ({ share, drawn }: Attempt): ExerciseDraws => ({
    ...(free.length > 0 && {
      values: free.slice(0, Math.ceil(drawn * free.length)).map((observation) => rangeOf(observation, share)),
    }),
    ...(precisions.length > 0 && { precisions }),
  });
  const isSound = (tried: Attempt): boolean =>
    [TRIED_FIRST, TRIED_VARIANTS].every((count) => {
      const { failed, illConditioned } = tryVariants({ ...problem, exercise: { draws: drawsAt(tried) } }, count);
      return failed.length + illConditioned.length === 0;
    });
  return drawsAt(ATTEMPTS.find(isSound) ?? ATTEMPTS[ATTEMPTS.length - 1]);
}
