// Finds a figure that has the drawn values and meets every equation of the problem exactly.
//
// 1. Start from the adjusted figure of the file, which meets the equations.
// 2. Move the drawn values from there to their targets, in several stages.
// 3. After each stage, move the other observations and unknowns as little as is needed to meet the equations again.
//
// The stages keep the figure on the same side of its mirror positions as the author's.
import { cholesky, invertLower } from "../algebra/cholesky";
import { at, build, dot, multiply, transpose, vector } from "../algebra/matrix";
import { refuse } from "../fault";
import { largestMagnitude, range } from "../lists";
import { isAngle } from "../measure/dimension";
import { type Estimate, lineariserAt } from "../methods/linearise";
import type { Model, Variable } from "../problem/model";

const STAGES = 6;
const MOST_ITERATIONS = 25;
/** A stage before the last only has to bring the figure close, so it gets fewer. */
const ITERATIONS_ON_THE_WAY = 3;
/** A hundredth of a radian and a metre count as changes of the same size, as they are on a sight of 100 m. */
const ANGLE_SCALE = 0.01;
/** An unknown moves this many times more readily than an observation, so that the observations keep their sizes. */
const UNKNOWN_SCALE = 100;
/** Added to the diagonal, so that equations which say the same about the free values do not make it singular. */
const DAMPING = 1e-10;
/** An equation is met when this small a change of its values, in metres or in ANGLE_SCALE, would meet it exactly. */
const MET_WITHIN = 1e-7;

interface FreeValue {
  /** The array of the estimate that holds it. */
  list: "l" | "x";
  index: number;
  scale: number;
}

function scaleOf({ dimension }: Variable): number {
  return isAngle(dimension) ? ANGLE_SCALE : 1;
}

function freeValues({ observations, unknowns }: Model, drawn: ReadonlyMap<string, number>): FreeValue[] {
  const free = (list: FreeValue["list"], variables: Variable[], factor: number): FreeValue[] =>
    variables.flatMap((variable, index) =>
      drawn.has(variable.name) ? [] : [{ list, index, scale: factor * scaleOf(variable) }],
    );
  return [...free("l", observations, 1), ...free("x", unknowns, UNKNOWN_SCALE)];
}

/** One Gauss–Newton step of least length, made in place. Returns how far each equation was from being met before it. */
function stepTowardsEquations(model: Model, figure: Estimate, free: FreeValue[]): number[] {
  const lineariser = lineariserAt(model, figure);
  const equations = [...model.equations, ...model.constraints.filter(({ isOnCorrections }) => !isOnCorrections)];
  const rows = equations.map((equation) => {
    const form = lineariser.of(equation.expression);
    const partials = { l: form.byObservation, x: form.byUnknown };
    const row = free.map(({ list, index, scale }) => scale * (partials[list].get(index) ?? 0));
    const misclosure = lineariser.misclosure(equation, form);
    const size = largestMagnitude(
      [...form.byObservation].map(([i, partial]) => partial * scaleOf(model.observations[i])),
    );
    // Dividing by the row's length makes equations in different units comparable.
    const length = Math.sqrt(dot(row, row)) || Infinity;
    return {
      row: row.map((entry) => entry / length),
      side: misclosure / length,
      gap: Math.abs(misclosure) / (size || 1),
    };
  });
  const J = build(rows.length, free.length, (i, j) => rows[i].row[j]);
  const products = multiply(J, transpose(J));
  const factor = cholesky(build(rows.length, rows.length, (i, j) => at(products, i, j) + (i === j ? DAMPING : 0)));
  if ("lower" in factor) {
    const inverse = invertLower(factor.lower);
    const correlates = multiply(transpose(inverse), multiply(inverse, vector(rows.map(({ side }) => side))));
    const { data: step } = multiply(transpose(J), correlates);
    free.forEach(({ list, index, scale }, j) => (figure[list][index] += scale * step[j]));
  }
  return rows.map(({ gap }) => gap);
}

function meetEquations(model: Model, figure: Estimate, free: FreeValue[], isLastStage: boolean): void {
  let unmet = -1;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    unmet = stepTowardsEquations(model, figure, free).findIndex((gap) => !(gap <= MET_WITHIN));
    if (unmet < 0) return;
    // On the way, drawn values that depend on each other need not agree yet.
    if (!isLastStage && iteration + 1 >= ITERATIONS_ON_THE_WAY) return;
  }
  refuse("impossibleFigure", { number: (model.equations[unmet]?.row ?? unmet) + 1 });
}

/** `adjusted` is the file's own figure, and `drawn` the wanted constants, observations and unknowns by name. */
export function trueFigure(model: Model, adjusted: Estimate, drawn: ReadonlyMap<string, number>): Estimate {
  const free = freeValues(model, drawn);
  const figure = { l: adjusted.l.slice(), x: adjusted.x.slice() };
  for (const stage of range(STAGES)) {
    const isLastStage = stage === STAGES - 1;
    const onTheWay = (name: string, start: number): number => {
      const target = drawn.get(name) ?? start;
      return isLastStage ? target : start + ((target - start) * (stage + 1)) / STAGES;
    };
    const constants = model.constants.map((constant) => ({
      ...constant,
      value: onTheWay(constant.name, constant.value),
    }));
    for (const [list, variables] of [
      ["l", model.observations],
      ["x", model.unknowns],
    ] as const)
      variables.forEach(({ name }, i) => {
        if (drawn.has(name)) figure[list][i] = onTheWay(name, adjusted[list][i]);
      });
    meetEquations({ ...model, constants }, figure, free, isLastStage);
  }
  return figure;
}
