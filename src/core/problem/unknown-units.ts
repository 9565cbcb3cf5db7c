import { inferDimension, type Inferred } from "../formula/dimensions";
import { type Expression, namesIn } from "../formula/expression";
import { ANGLE, type Dimension, isAngle, LENGTH, NUMBER, product } from "../measure/dimension";
import { baseUnit } from "../measure/units";
import type { Model } from "./model";
import type { Problem } from "./problem";

const OPEN: Inferred = { dimension: undefined, isCertain: false };

function unitOf(dimension: Dimension | undefined): string | undefined {
  if (dimension?.label) return dimension.length === 0 ? baseUnit(dimension).symbol : undefined;
  if (isAngle(dimension)) return "rad";
  return dimension?.angle === 0 ? { 1: "m", 2: "m^2", 3: "m^3" }[dimension.length] : undefined;
}

/** What each argument of a call must be for the call to have the dimension `wanted`. */
function argumentDimensions(
  { operation, args }: Extract<Expression, { kind: "call" }>,
  wanted: Dimension | undefined,
  known: (Dimension | undefined)[],
): (Dimension | undefined)[] {
  const isFactor = (i: number): boolean => !known[i]?.length && namesIn(args[i]).every(({ name }) => name === "pi");
  const without = (i: number, power: number): Dimension | undefined => {
    const rest = isFactor(i) ? wanted : product(wanted, known[i], power);
    // An angle in a product counts as a number.
    return isFactor(i) ? rest : rest && { ...rest, angle: 0 };
  };
  const alike = (fallback: Dimension | undefined): (Dimension | undefined)[] =>
    args.map(() => known.find((dimension, i) => dimension && !isFactor(i)) ?? fallback);
  switch (operation) {
    case "add":
    case "subtract":
    case "unaryMinus":
    case "abs":
      return wanted ? args.map(() => wanted) : alike(undefined);
    case "atan2":
      return alike(undefined);
    case "bearing":
      return args.map(() => LENGTH);
    case "sin":
    case "cos":
    case "tan":
    case "cot":
      return [ANGLE];
    case "asin":
    case "acos":
    case "atan":
      return [NUMBER];
    case "multiply":
      return [without(1, -1), without(0, -1)];
    case "divide":
      return [without(1, 1), isFactor(0) ? undefined : product(known[0], wanted, -1)];
    case "sqrt":
      return [product(wanted, wanted)];
    case "pow":
      return [args[1].kind === "number" ? product(NUMBER, wanted, 1 / args[1].value) : undefined];
    default:
      return [];
  }
}

/** An unknown with neither a value nor a unit takes its dimension from where it stands: in h = H − H_A it is a length. */
function dimensionsOf(model: Model): Map<string, Dimension> {
  const found = new Map<string, Dimension>();
  const ofName = (name: string): Inferred | undefined => {
    const slot = model.slots.get(name);
    // Nothing counts as certain here, so that nothing is refused.
    return slot && { ...OPEN, dimension: found.get(name) ?? model[slot.kind][slot.index].dimension };
  };
  const visit = (expression: Expression, wanted: Dimension | undefined): void => {
    if (expression.kind === "call") {
      const known = expression.args.map((arg) =>
        namesIn(arg).every(({ name }) => !model.slots.has(name) || ofName(name)?.dimension)
          ? inferDimension(arg, ofName).dimension
          : undefined,
      );
      const dimensions = argumentDimensions(expression, wanted, known);
      expression.args.forEach((arg, i) => known[i] ?? visit(arg, dimensions[i]));
    } else if (expression.kind === "name" && wanted && !ofName(expression.name)?.dimension)
      found.set(expression.name, wanted);
  };
  for (let before = -1; found.size > before;) {
    before = found.size;
    for (const { expression } of [...model.equations, ...model.constraints]) visit(expression, undefined);
    for (const { name, expression, dimension } of model.definitions) visit(expression, found.get(name) ?? dimension);
  }
  return found;
}

/** The problem with a unit for each such unknown; nothing where there is none to add. */
export function withUnknownUnits(problem: Problem, model: Model): Problem | undefined {
  const isBare = model.unknowns.map(
    ({ isLeftOut, dimension }, j) => isLeftOut && !dimension && !problem.unknowns?.[j].unit?.trim(),
  );
  if (!isBare.includes(true)) return undefined;
  const dimensions = dimensionsOf(model);
  const units = model.unknowns.map(({ name }, j) => (isBare[j] ? unitOf(dimensions.get(name)) : undefined));
  if (!units.some(Boolean)) return undefined;
  return { ...problem, unknowns: problem.unknowns?.map((row, j) => (units[j] ? { ...row, unit: units[j] } : row)) };
}
