import { ARITY, type Expression, isFunctionName, type Operation } from "./expression";
import { differentiateShape, parseShape } from "./mathjs";
import { tidy } from "./tidy";

/** The names that stand for an operation's arguments in its partial derivatives. */
export const SLOTS = "abcd";

const OPERATORS: Record<string, string> = {
  add: "a + b",
  subtract: "a - b",
  multiply: "a * b",
  divide: "a / b",
  pow: "a ^ b",
  unaryMinus: "-a",
};

// mathjs has no derivative of atan2, and going through atan(a / b) would fail on the axes.
const BEYOND_MATHJS: Record<string, string[]> = {
  atan2: ["b", "-a"].map((top) => `${top} / (a^2 + b^2)`),
  bearing: ["-(d - b)", "(c - a)", "(d - b)", "-(c - a)"].map((top) => `${top} / ((c - a)^2 + (d - b)^2)`),
};

function partialsOf(operation: string): Expression[] {
  if (operation in BEYOND_MATHJS) return BEYOND_MATHJS[operation].map(parseShape);
  const shape = isFunctionName(operation) ? `${operation}(a)` : OPERATORS[operation];
  const slots = shape.endsWith("b") ? ["a", "b"] : ["a"];
  return slots.map((slot) => tidy(differentiateShape(shape, slot)));
}

/**
 * Each operation's derivative by each argument, from mathjs. The chain rule joins them, in numbers or in symbols. The
 * build works the table out, so neither the page nor the command carries mathjs.
 */
export const PARTIALS = Object.fromEntries(
  Object.keys({ ...OPERATORS, ...ARITY }).map((operation) => [operation, partialsOf(operation)]),
) as Record<Operation, Expression[]>;
