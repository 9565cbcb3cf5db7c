import { inferDimension, type Inferred } from "../formula/dimensions";
import { evaluate } from "../formula/evaluate";
import { type CallNode, type Expression, isLiteral, namesIn } from "../formula/expression";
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

const FIXED_ARGUMENTS = ["sin", "cos", "tan", "cot", "bearing"];
/** A bare factor up to this size may count things, as the 2 of 2a + 2b does. */
const LARGEST_COUNT = 12;
/** An unknown that is multiplied by this many different numbers is being fitted to them. */
const FEWEST_DATA_VALUES = 3;

/** Whether a formula is made of π and numbers without a unit. */
function isBareNumber(expression: Expression): boolean {
  if (expression.kind === "call") return expression.args.every(isBareNumber);
  return expression.kind === "name" ? expression.name === "pi" : !expression.unit && !expression.angle;
}

/** A count, or a count's reciprocal, perhaps times π. A written factor of 0 or 1, or a power such as 3², is a data value. */
function isCount(factor: Expression): boolean {
  if (factor.kind === "name") return true;
  if (factor.kind === "call")
    return (
      factor.operation !== "pow" &&
      factor.args.every((arg) => isCount(arg) || (factor.operation === "divide" && isLiteral(arg, 1)))
    );
  return [factor.value, 1 / factor.value].some(
    (count) => Number.isInteger(count) && count > 1 && count <= LARGEST_COUNT,
  );
}

/**
 * The names that are multiplied by bare data values, as b and c are in h = a + b·200 + c·200². The 200 may well be metres,
 * so such a coefficient does not have the dimension of its term.
 */
function coefficientsIn(formulas: Expression[]): Set<string> {
  const factorsOf = new Map<string, Set<number>>();
  const coefficients = new Set<string>();
  const visit = (expression: Expression, factors: Expression[]): void => {
    if (expression.kind === "name" && factors.length > 0) {
      const product = factors.reduce((total, factor) => total * evaluate(factor, () => Math.PI), 1);
      const seen = (factorsOf.get(expression.name) ?? new Set<number>()).add(product);
      factorsOf.set(expression.name, seen);
      if (!factors.every(isCount) || seen.size >= FEWEST_DATA_VALUES) coefficients.add(expression.name);
    }
    if (expression.kind !== "call") return;
    const bare = isProduct(expression) ? expression.args.filter(isBareNumber) : [];
    for (const arg of expression.args) if (!bare.includes(arg)) visit(arg, [...factors, ...bare]);
  };
  for (const formula of formulas) visit(formula, []);
  return coefficients;
}

function isProduct({ operation }: CallNode): boolean {
  return operation === "multiply" || operation === "divide";
}

/** What each argument of a call must be for the call to have the dimension `wanted`. */
function argumentDimensions(
  { operation, args }: CallNode,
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

/**
 * Infers the dimension of each unknown that has neither a value nor a unit. For example, H in h = H − H_A is a length.
 */
export function unknownDimensions(model: Model): Map<string, Dimension> {
  const found = new Map<string, Dimension>();
  const ofName = (name: string): Inferred | undefined => {
    const slot = model.slots.get(name);
    // Mark no dimension as certain here, so that inferring cannot refuse the problem.
    return slot && { ...OPEN, dimension: found.get(name) ?? model[slot.kind][slot.index].dimension };
  };
  const coefficients = coefficientsIn(
    [...model.equations, ...model.constraints, ...model.definitions].map(({ expression }) => expression),
  );
  // `isScaled`: the expression is multiplied or divided by a bare number, here or further out.
  const visit = (expression: Expression, wanted: Dimension | undefined, isScaled = false): void => {
    if (expression.kind === "call") {
      const known = expression.args.map((arg) =>
        namesIn(arg).every(({ name }) => !model.slots.has(name) || ofName(name)?.dimension)
          ? inferDimension(arg, ofName).dimension
          : undefined,
      );
      const dimensions = argumentDimensions(expression, wanted, known);
      const scales = isProduct(expression) && expression.args.some(isBareNumber);
      // The arguments of sin or bearing have their dimension whatever the function's value is multiplied by.
      const passesOn = isScaled && !FIXED_ARGUMENTS.includes(expression.operation);
      expression.args.forEach((arg, i) => known[i] ?? visit(arg, dimensions[i], scales || passesOn));
    } else if (expression.kind === "name" && wanted && !ofName(expression.name)?.dimension) {
      if (!isScaled || !coefficients.has(expression.name)) found.set(expression.name, wanted);
    }
  };
  for (let before = -1; found.size > before;) {
    before = found.size;
    for (const { expression } of [...model.equations, ...model.constraints]) visit(expression, undefined);
    for (const { name, expression, dimension } of model.definitions) visit(expression, found.get(name) ?? dimension);
  }
  return found;
}

/**
 * The problem with the inferred unit written for each unknown that has none. Returns nothing if there is none to add.
 */
export function withUnknownUnits(problem: Problem, model: Model): Problem | undefined {
  const isBare = model.unknowns.map(
    ({ isLeftOut, dimension }, j) => isLeftOut && !dimension && !problem.unknowns?.[j].unit?.trim(),
  );
  if (!isBare.includes(true)) return undefined;
  const dimensions = unknownDimensions(model);
  const units = model.unknowns.map(({ name }, j) => (isBare[j] ? unitOf(dimensions.get(name)) : undefined));
  if (!units.some(Boolean)) return undefined;
  return { ...problem, unknowns: problem.unknowns?.map((row, j) => (units[j] ? { ...row, unit: units[j] } : row)) };
}
