// MATLAB's sind(x) and Excel's RADIANS(x) take x in degrees. Here an angle that has a unit is already in radians, so it must
// not be converted, while a bare number must. Which of the two a name is becomes known only when the problem is read.
// So `inDegrees` marks the terms while parsing, and `withDegreesConverted` converts the bare ones afterwards.

import { DEGREE } from "../measure/angle";
import { isAngle } from "../measure/dimension";
import { type Expression, namesIn, type Operation } from "./expression";
import { times } from "./operators";

const ONE_DEGREE: Expression = { kind: "number", value: DEGREE, angle: "1°" };
const ADDING: Operation[] = ["add", "subtract", "unaryMinus"];
const GIVING_ANGLES: Operation[] = ["asin", "acos", "atan", "atan2", "bearing"];

/** Whether a formula is an angle with a unit, or a multiple of one. A quotient of two angles is not. */
export function carriesAngle(expression: Expression, isAngleName: (name: string) => boolean): boolean {
  if (expression.angleIn === "radians") return true;
  if (expression.kind === "name") return isAngleName(expression.name);
  if (expression.kind === "number") return expression.angle !== undefined || isAngle(expression.unit?.dimension);
  const { operation, args } = expression;
  const carries = (arg: Expression): boolean => carriesAngle(arg, isAngleName);
  if (operation === "divide") return carries(args[0]) && !carries(args[1]);
  if (ADDING.includes(operation) || operation === "multiply" || operation === "abs") return args.some(carries);
  return GIVING_ANGLES.includes(operation);
}

/** Marks a formula as an angle, whatever its dimension would be otherwise. */
export function inRadians(expression: Expression): Expression {
  return { ...expression, angleIn: "radians" };
}

/** A formula in which every term that has no unit counts degrees. */
export function inDegrees(expression: Expression): Expression {
  if (expression.angleIn) return expression;
  if (expression.kind === "call" && ADDING.includes(expression.operation))
    return { ...expression, args: expression.args.map(inDegrees) };
  if (namesIn(expression).some(({ name }) => name !== "pi")) return { ...expression, angleIn: "degrees" };
  if (carriesAngle(expression, () => false)) return expression;
  if (expression.kind !== "number") return times(expression, ONE_DEGREE);
  return { ...expression, value: expression.value * DEGREE, angle: `${expression.value}°` };
}

/** Multiplies each marked term by 1°, unless it is an angle already. A formula with no such term is returned as it is. */
export function withDegreesConverted(expression: Expression, isAngleName: (name: string) => boolean): Expression {
  let converted = expression;
  if (expression.kind === "call") {
    const args = expression.args.map((arg) => withDegreesConverted(arg, isAngleName));
    if (args.some((arg, i) => arg !== expression.args[i])) converted = { ...expression, args };
  }
  const isBare = expression.angleIn === "degrees" && !carriesAngle(converted, isAngleName);
  return isBare ? inRadians(times(converted, ONE_DEGREE)) : converted;
}
