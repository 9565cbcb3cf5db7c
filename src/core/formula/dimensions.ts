import { refuse } from "../fault";
import {
  ANGLE,
  type Dimension,
  dimensionName,
  isAngle,
  isLength,
  NUMBER,
  product,
  sameDimension,
} from "../measure/dimension";
import { NO_UNIT, type Unit } from "../measure/units";
import { evaluate } from "./evaluate";
import { type Expression, namesIn, positionOf } from "./expression";

export interface Inferred {
  dimension: Dimension | undefined;
  /** False where a bare number took part: in `d^2 / 6370000` the number may well be metres. */
  isCertain: boolean;
}

const UNKNOWN: Inferred = { dimension: undefined, isCertain: false };
const BARE: Inferred = { dimension: NUMBER, isCertain: false };

function ofSum(a: Inferred, b: Inferred, second: Expression): Inferred {
  // A label such as N is not broken down into base units, so it may be added to any other unit.
  if (a.isCertain && b.isCertain && a.dimension && b.dimension && !a.dimension.label && !b.dimension.label) {
    // A ratio of lengths is an angle in radians, so the two may be added.
    if (a.dimension.length === b.dimension.length) return isAngle(a.dimension) ? a : b;
    const details = { first: dimensionName(a.dimension), second: dimensionName(b.dimension) };
    refuse("mixedDimensions", details, { position: positionOf(second) });
  }
  if (a.isCertain || b.isCertain) return a.isCertain ? a : b;
  return !a.dimension || (b.dimension && sameDimension(a.dimension, NUMBER)) ? b : a;
}

function ofProduct(a: Inferred, b: Inferred, power: number): Inferred {
  if (!a.dimension || !b.dimension) return UNKNOWN;
  if (a.dimension.label || b.dimension.label)
    return { dimension: product(a.dimension, b.dimension, power), isCertain: false };
  const length = a.dimension.length + power * b.dimension.length;
  const isScaledAngle = (isAngle(a.dimension) && b === BARE) || (power === 1 && isAngle(b.dimension) && a === BARE);
  if (a === BARE && b === BARE) return BARE;
  return { dimension: isScaledAngle ? ANGLE : { length, angle: 0 }, isCertain: a.isCertain && b.isCertain };
}

function ofPower(base: Inferred, exponent: number): Inferred {
  if (base === BARE || !base.dimension) return base;
  if (base.dimension.label)
    return Number.isFinite(exponent)
      ? { dimension: product(NUMBER, base.dimension, exponent), isCertain: false }
      : UNKNOWN;
  return Number.isFinite(exponent)
    ? { ...base, dimension: { length: base.dimension.length * exponent, angle: 0 } }
    : UNKNOWN;
}

function termsOf(expression: Expression): Expression[] {
  const isSum = expression.kind === "call" && ["add", "subtract", "unaryMinus"].includes(expression.operation);
  return isSum ? expression.args.flatMap(termsOf) : [expression];
}

/** Whole numbers up to this one are counts or fractions of a formula, and hardly lengths. */
const LARGEST_PLAIN_NUMBER = 12;
const PLAIN: Unit = { ...NO_UNIT, dimension: NUMBER };

/**
 * The formula with the small numbers in its products declared to have no dimension: the 2 of ab/2, or the π of πr². A
 * number that multiplies something with no length in it stays open, since the 5 of 5·tan α may be metres.
 */
export function withPlainFactors(expression: Expression, hasLength: (part: Expression) => boolean): Expression {
  if (expression.kind !== "call") return expression;
  const isScaled = ["multiply", "divide"].includes(expression.operation) && hasLength(expression);
  const visit = (part: Expression, isFactor: boolean): Expression => {
    if (part.kind === "call") {
      const isProduct = ["multiply", "divide", "unaryMinus"].includes(part.operation);
      return isFactor && isProduct
        ? { ...part, args: part.args.map((arg) => visit(arg, true)) }
        : withPlainFactors(part, hasLength);
    }
    if (!isFactor) return part;
    if (part.kind === "name") return part.name === "pi" ? { kind: "number", value: Math.PI, unit: PLAIN } : part;
    const isSmall = [part.value, 1 / part.value].some((n) => Number.isInteger(n) && n <= LARGEST_PLAIN_NUMBER);
    return isSmall && !part.unit && !part.angle ? { ...part, unit: PLAIN } : part;
  };
  return { ...expression, args: expression.args.map((arg) => visit(arg, isScaled)) };
}

/**
 * The dimension of a formula. Only a sum of two certain, different dimensions is refused. `onBare` gets each term
 * that serves as an angle or a length without being known to be one.
 */
export function inferDimension(
  expression: Expression,
  ofName: (name: string) => Inferred | undefined,
  onBare?: (term: Expression, servesAs: Dimension) => void,
): Inferred {
  if (expression.angleIn === "radians") {
    inferDimension({ ...expression, angleIn: undefined }, ofName, onBare);
    return { dimension: ANGLE, isCertain: true };
  }
  if (expression.kind === "number" && expression.unit) return { dimension: expression.unit.dimension, isCertain: true };
  if (expression.kind === "number") return expression.angle ? { dimension: ANGLE, isCertain: true } : BARE;
  if (expression.kind === "name") return ofName(expression.name) ?? BARE;
  const inferred = expression.args.map((arg) => inferDimension(arg, ofName, onBare));
  const a = inferred[0];
  const b = inferred[1];
  const second = expression.args[1];
  const takeAs = (dimension: Dimension | undefined): void => {
    if (!onBare || !dimension || !(isAngle(dimension) || isLength(dimension))) return;
    for (const term of expression.args.flatMap((arg, i) => (inferred[i].isCertain ? [] : termsOf(arg))))
      onBare(term, dimension);
  };
  switch (expression.operation) {
    case "add":
    case "subtract":
      if (a.isCertain !== b.isCertain) takeAs((a.isCertain ? a : b).dimension);
      return ofSum(a, b, second);
    case "sin":
    case "cos":
    case "tan":
    case "cot":
      takeAs(ANGLE);
      return { dimension: NUMBER, isCertain: true };
    case "multiply":
      return ofProduct(a, b, 1);
    case "divide":
      return ofProduct(a, b, -1);
    case "pow":
      return ofPower(a, namesIn(second).length === 0 ? evaluate(second, () => NaN) : NaN);
    case "sqrt":
      return ofPower(a, 0.5);
    case "unaryMinus":
    case "abs":
      return a;
    case "asin":
    case "acos":
    case "atan":
    case "atan2":
    case "bearing":
      return { dimension: ANGLE, isCertain: true };
    default:
      return { dimension: NUMBER, isCertain: true };
  }
}
