import { type Expression, namesIn } from "../formula/expression";
import { range } from "../lists";
import { ANGLE, type Dimension, isAngle, LENGTH, sameDimension } from "../measure/dimension";
import { baseUnit } from "../measure/units";
import type { Estimate } from "../methods/linearise";
import type { Solution } from "../methods/solve";
import type { Model, ModelEquation, Observation } from "../problem/model";
import type { Problem } from "../problem/problem";
import { seededRandom } from "../random";
import { dependencies, fitUnknowns, holds, measure } from "./fit";
import { samplesOf } from "./samples";

/** How many random starts are tried before equations count as unable to hold. Each start costs one fit. */
const RANDOM_STARTS = 12;
/** Two unknowns whose values agree to this share are taken to be the same quantity. */
const SAME_VALUE = 1e-6;
/** All lengths are multiplied by this factor, to see with which power of it an unknown grows. */
const STRETCH = 1.01;
const WHOLE_POWER_WITHIN = 0.01;

export function unknownNames(text: string): string[] {
  return text
    .replace(/^\s*\S+\s*=/, "")
    .split(/[\s,;[\]()]+/)
    .filter((name) => name && name !== "ᵀ");
}

export function isSameValue(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_VALUE * Math.min(1, Math.abs(a));
}

/** The observations that the equations set equal to this unknown, as a = x does. */
function measuredAs(model: Model, equations: ModelEquation[], unknown: string): Observation[] {
  return equations.flatMap(({ left, right }) => {
    const names = [left, right].flatMap((side) => (side.kind === "name" ? [side.name] : []));
    const slot = names.includes(unknown) ? model.slots.get(names.find((name) => name !== unknown) ?? "") : undefined;
    return slot?.kind === "observations" ? [model.observations[slot.index]] : [];
  });
}

/** Whether the equation only sets an observation equal to an unknown. */
export function isNaming(model: Model, equation: ModelEquation): boolean {
  return model.unknowns.some(({ name }) => measuredAs(model, [equation], name).length > 0);
}

/**
 * Starting values for fitting the student's unknowns. One that equals an observation starts there. The others start at
 * the task's unknown of the same name, then at the one in the same position, then near random values of the task.
 */
export function startsFor(
  reference: Solution,
  model: Model,
  equations: ModelEquation[],
  { l, x }: Estimate,
): Float64Array[] {
  const random = seededRandom("starts");
  const direct = model.unknowns.map(({ name }) => {
    const [observation] = measuredAs(model, equations, name);
    return observation && l[model.observations.indexOf(observation)];
  });
  const byName = model.unknowns.map(
    ({ name }) => x[reference.model.unknowns.findIndex((other) => other.name === name)],
  );
  const pool = [...x, ...l, 1];
  const start = (guess: (j: number) => number | undefined): Float64Array =>
    Float64Array.from(direct, (value, j) => value ?? guess(j) ?? 1);
  return [
    start((j) => byName[j] ?? x[j]),
    start((j) => x[j]),
    ...range(RANDOM_STARTS).map(() => start(() => random.pick(pool) * random.uniform(0.8, 1.2))),
  ];
}

function isUnderTrigonometry(expression: Expression, name: string): boolean {
  if (expression.kind !== "call") return false;
  const isTrigonometric = ["sin", "cos", "tan", "cot"].includes(expression.operation);
  return isTrigonometric
    ? namesIn(expression).some((leaf) => leaf.name === name)
    : expression.args.some((arg) => isUnderTrigonometry(arg, name));
}

/** The dimension of the observations that the unknown equals, or an angle if it stands under a sine or the like. */
export function evidentDimension(model: Model, equations: ModelEquation[], unknown: string): Dimension | undefined {
  const [first, ...others] = measuredAs(model, equations, unknown).map(({ dimension }) => dimension);
  // One of those equations is wrong, and choosing a dimension would put the blame on the other.
  if (others.some((dimension) => !sameDimension(dimension, first))) return undefined;
  return first ?? (equations.some(({ expression }) => isUnderTrigonometry(expression, unknown)) ? ANGLE : undefined);
}

export function unitOf(dimension: Dimension | undefined): string {
  return isAngle(dimension) ? "rad" : baseUnit(dimension).symbol;
}

/** Each unknown's dimension. When all lengths grow by a factor, a length grows by that factor and an area by its square. */
function dimensionsOf(model: Model, equations: ModelEquation[], fitted: Estimate): (Dimension | undefined)[] {
  const stretch = (value: number, dimension: Dimension | undefined): number =>
    value * STRETCH ** (dimension?.length ?? 0);
  const constants = model.constants.map((constant) => ({
    ...constant,
    value: stretch(constant.value, constant.dimension),
  }));
  const l = fitted.l.map((value, i) => stretch(value, model.observations[i].dimension));
  const { x } = fitUnknowns({ ...model, constants }, equations, l, [fitted.x]);
  const hasUnits = model.observations.some(({ dimension }) => dimension);
  return model.unknowns.map(({ name, dimension }, j) => {
    const power = Math.log(x[j] / fitted.x[j]) / Math.log(STRETCH);
    if (dimension || !hasUnits || !(Math.abs(power - Math.round(power)) < WHOLE_POWER_WITHIN)) return dimension;
    if (Math.round(power) !== 0) return { ...LENGTH, length: Math.round(power) };
    const isAmongAngles = equations.some(
      (equation) => equation.isAngle && namesIn(equation.expression).some((leaf) => leaf.name === name),
    );
    return isAmongAngles ? ANGLE : undefined;
  });
}

function sizeOfFormula(expression: Expression): number {
  return expression.kind === "call" ? expression.args.reduce((total, arg) => total + sizeOfFormula(arg), 1) : 1;
}

export function simplestFirst(equations: ModelEquation[]): ModelEquation[] {
  return equations.toSorted((a, b) => sizeOfFormula(a.expression) - sizeOfFormula(b.expression));
}

/** The simplest equations that just determine the unknowns, which is where a student takes approximate values from. */
function determining(model: Model, equations: ModelEquation[], at: Estimate): ModelEquation[] {
  const sorted = simplestFirst(equations);
  const spare = dependencies(measure(model, sorted, at).map(({ byUnknown }) => byUnknown));
  return sorted.filter((_, index) => !spare.has(index));
}

/**
 * The student's unknowns as a problem states them, each with a unit and an approximate value. That value is:
 * 1. the task's, if the unknown is one of the task's under any name; as a formula, if that uses only the data;
 * 2. otherwise the observation that the unknown equals, if there is one;
 * 3. otherwise what the simplest equations give from the measured values.
 */
export function statedUnknowns(
  { problem, solution }: { problem: Problem; solution: Solution },
  model: Model,
  equations: ModelEquation[],
  fitted: Estimate,
): NonNullable<Problem["unknowns"]> {
  const [truth] = samplesOf(solution);
  const l = solution.worksheet.get("l").data;
  const few = determining(model, equations, fitted);
  const rough = fitUnknowns(model, few, l, [fitted.x]);
  const approximate = measure(model, few, rough).every(holds) ? rough.x : fitted.x;
  const dimensions = dimensionsOf(model, equations, fitted);
  return model.unknowns.map(({ name }, j) => {
    const index = truth.x.findIndex((value) => isSameValue(value, fitted.x[j]));
    const same = solution.model.unknowns[index];
    const unit = unitOf(same?.dimension ?? dimensions[j]);
    const usesOnlyData =
      same &&
      namesIn(same.approx).every(
        (leaf) =>
          model.slots.get(leaf.name)?.kind === solution.model.slots.get(leaf.name)?.kind &&
          model.slots.get(leaf.name)?.kind !== "unknowns",
      );
    if (same && usesOnlyData && !same.isLeftOut) return { name, unit, approx: problem.unknowns?.[index].approx };
    if (same) return { name, unit, approx: solution.path[0].x[index] };
    return { name, unit, approx: measuredAs(model, equations, name).at(0)?.name ?? approximate[j] };
  });
}
