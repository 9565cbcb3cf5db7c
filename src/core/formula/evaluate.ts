import { toBearing } from "../measure/angle";
import type { Expression, Operation } from "./expression";

/** The share by which an angle in doubles may miss a multiple of 90°: a few units in the last place. */
const ANGLE_ROUNDING = 2e-15;

/** What each operation computes. Marking swaps it to imitate a calculator in the wrong mode. */
export type Arithmetic = Record<Operation, (a: number, b: number, c: number, d: number) => number>;

export type ValueOf = (name: string) => number;

/** Turns a rounding error into zero: sin 180° would otherwise be 1e-16. */
function withoutRoundingError(value: number, angle: number): number {
  return Math.abs(value) < ANGLE_ROUNDING * Math.abs(angle) ? 0 : value;
}

const sin = (angle: number): number => withoutRoundingError(Math.sin(angle), angle);
const cos = (angle: number): number => withoutRoundingError(Math.cos(angle), angle);
const atan2 = (y: number, x: number): number => (y === 0 && x === 0 ? NaN : Math.atan2(y, x));

export const ARITHMETIC: Arithmetic = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  pow: (a, b) => a ** b,
  unaryMinus: (a) => -a,
  sin,
  cos,
  tan: (angle) => sin(angle) / cos(angle),
  cot: (angle) => cos(angle) / sin(angle),
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  atan2,
  sqrt: Math.sqrt,
  exp: Math.exp,
  log: Math.log,
  abs: Math.abs,
  bearing: (yFrom, xFrom, yTo, xTo) => toBearing(atan2(yTo - yFrom, xTo - xFrom)),
};

export function evaluate(expression: Expression, valueOf: ValueOf, arithmetic: Arithmetic = ARITHMETIC): number {
  if (expression.kind === "number") return expression.value;
  if (expression.kind === "name") return valueOf(expression.name);
  const { args } = expression;
  const arg = (index: number): number => (index < args.length ? evaluate(args[index], valueOf, arithmetic) : NaN);
  return arithmetic[expression.operation](arg(0), arg(1), arg(2), arg(3));
}
