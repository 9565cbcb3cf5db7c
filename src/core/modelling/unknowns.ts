import { type Expression, namesIn } from "../formula/expression";
import { range } from "../lists";
import { ANGLE, type Dimension, isAngle, LENGTH } from "../measure/dimension";
import { baseUnit } from "../measure/units";
import type { Estimate } from "../methods/linearise";
import type { Solution } from "../methods/solve";
import type { Model, ModelEquation, Observation } from "../problem/model";
import type { Problem } from "../problem/problem";
import { seededRandom } from "../random";
import { dependencies, fitUnknowns, holds, measure } from "./fit";
import { samplesOf } from "./samples";

/** Each costs a descent, and a model that none of them fits is almost surely wrong. */
const RANDOM_STARTS = 12;
/** Two values that agree to this share are the same quantity under one name. */
const SAME_VALUE = 1e-6;
/** Lengths are stretched by this much to see what power of length an unknown is. */
const STRETCH = 1.01;
const WHOLE_POWER_WITHIN = 0.01;

export function unknownNames(text: string): string[] {
  return text
    .replace(/^\s*\S+\s*=/, "")
    .split(/[\s,;[\]()]+/)
    .filter((name) => name && name !== "ᵀ");
}

/** The observation that an equation sets this unknown equal to, if there is one. */
export function measuredAs(model: Model, equations: ModelEquation[], unknown: string): Observation | undefined {
  for (const { left, right } of equations) {
    const names = [left, right].flatMap((side) => (side.kind === "name" ? [side.name] : []));
    const slot = names.includes(unknown) ? model.slots.get(names.find((name) => name !== unknown) ?? "") : undefined;
    if (slot?.kind === "observations") return model.observations[slot.index];
  }
  return undefined;
}

/** Where the search for the student's unknowns starts: at what they seem to be, then at any of the problem's values. */
export function startsFor(
  reference: Solution,
  model: Model,
  equations: ModelEquation[],
  { l, x }: Estimate,
): Float64Array[] {
  const random = seededRandom("starts");
  const direct = model.unknowns.map(({ name }) => {
    const observation = measuredAs(model, equations, name);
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

/** The dimension that the equations show at a glance. */
export function evidentDimension(model: Model, equations: ModelEquation[], unknown: string): Dimension | undefined {
  const isTurn = equations.some(({ expression }) => isUnderTrigonometry(expression, unknown));
  return measuredAs(model, equations, unknown)?.dimension ?? (isTurn ? ANGLE : undefined);
}

export function unitOf(dimension: Dimension | undefined): string {
  return isAngle(dimension) ? "rad" : baseUnit(dimension).symbol;
}

/** Each unknown's dimension, from how it grows when the whole figure does. */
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

export function sizeOfFormula(expression: Expression): number {
  return expression.kind === "call" ? expression.args.reduce((total, arg) => total + sizeOfFormula(arg), 1) : 1;
}

/** The simplest equations that just determine the unknowns, which is where a student takes approximate values from. */
export function determining(model: Model, equations: ModelEquation[], at: Estimate): ModelEquation[] {
  const simplestFirst = equations.toSorted((a, b) => sizeOfFormula(a.expression) - sizeOfFormula(b.expression));
  const spare = dependencies(measure(model, simplestFirst, at).map(({ byUnknown }) => byUnknown));
  return simplestFirst.filter((_, index) => !spare.has(index));
}

/** The student's unknowns as a problem states them: with the task's approximate values where they are its unknowns. */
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
    const index = truth.x.findIndex(
      (value) => Math.abs(value - fitted.x[j]) <= SAME_VALUE * Math.min(1, Math.abs(value)),
    );
    const same = solution.model.unknowns[index];
    const unit = unitOf(same?.dimension ?? dimensions[j]);
    const isOfData =
      same &&
      namesIn(same.approx).every(
        (leaf) =>
          model.slots.get(leaf.name)?.kind === solution.model.slots.get(leaf.name)?.kind &&
          model.slots.get(leaf.name)?.kind !== "unknowns",
      );
    if (same && isOfData && !same.isLeftOut) return { name, unit, approx: problem.unknowns?.[index].approx };
    if (same) return { name, unit, approx: solution.path[0].x[index] };
    return { name, unit, approx: measuredAs(model, equations, name)?.name ?? approximate[j] };
  });
}
