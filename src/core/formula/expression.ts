import type { Unit } from "../measure/units";

export type FunctionName =
  "sin" | "cos" | "tan" | "cot" | "asin" | "acos" | "atan" | "atan2" | "sqrt" | "exp" | "log" | "abs" | "bearing";

export type Operation = "add" | "subtract" | "multiply" | "divide" | "pow" | "unaryMinus" | FunctionName;

interface AnyNode {
  /** Set by functions such as sind and degrees: the unit that this part is in if it has none of its own. */
  angleIn?: "degrees" | "radians";
}

export interface NumberNode extends AnyNode {
  kind: "number";
  value: number;
  /** The literal as written, where it is an angle such as 180°. */
  angle?: string;
  /** The unit that it was written in, as in 1200 m². The value is in metres and radians. */
  unit?: Unit;
  position?: number;
}

export interface NameNode extends AnyNode {
  kind: "name";
  name: string;
  position?: number;
}

export interface CallNode extends AnyNode {
  kind: "call";
  operation: Operation;
  args: Expression[];
}

/** A formula as plain data, holding only what arithmetic needs. */
export type Expression = NumberNode | NameNode | CallNode;

export const ARITY: Record<FunctionName, number> = {
  sin: 1,
  cos: 1,
  tan: 1,
  cot: 1,
  asin: 1,
  acos: 1,
  atan: 1,
  atan2: 2,
  sqrt: 1,
  exp: 1,
  log: 1,
  abs: 1,
  bearing: 4,
};

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(ARITY, name);
}

export function literal(value: number): Expression {
  return { kind: "number", value };
}

export function call(operation: Operation, ...args: Expression[]): Expression {
  return { kind: "call", operation, args };
}

export function isLiteral(expression: Expression, value: number): boolean {
  return expression.kind === "number" && expression.value === value;
}

export function namesIn(expression: Expression, found: NameNode[] = []): NameNode[] {
  if (expression.kind === "name") found.push(expression);
  if (expression.kind === "call") for (let i = 0; i < expression.args.length; i++) namesIn(expression.args[i], found);
  return found;
}

export function substitute(expression: Expression, replace: (leaf: NameNode) => Expression): Expression {
  if (expression.kind === "call")
    return {
      kind: "call",
      operation: expression.operation,
      args: expression.args.map((arg) => substitute(arg, replace)),
    };
  return expression.kind === "name" ? replace(expression) : expression;
}

/** Where the expression's first operand stands in its text. */
export function positionOf(expression: Expression): number | undefined {
  return expression.kind === "call" ? positionOf(expression.args[0]) : expression.position;
}
