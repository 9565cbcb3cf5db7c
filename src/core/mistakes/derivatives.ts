import { call, type Expression, isLiteral, literal, type Operation, substitute } from "../formula/expression";
import { over, plus, root, squared, times } from "../formula/operators";
import { PARTIALS, SLOTS } from "../formula/partials.precomputed";
import type { Variables } from "../problem/model";
import type { MistakeCode } from "./codes";

/** A wrong rule of differentiation. */
export interface WrongCalculus {
  code: MistakeCode;
  /** What it takes for an operation's derivative by one argument, where it differs. */
  outer?(operation: Operation, args: Expression[], index: number): Expression | false;
  /** Whether the derivative of what stands inside this operation is forgotten. */
  forgetsInner?(operation: Operation): boolean;
}

const negative = (expression: Expression): Expression => call("unaryMinus", expression);
const ARITHMETIC_OPERATIONS: Operation[] = ["add", "subtract", "multiply", "divide", "unaryMinus"];

function lowered([base, exponent]: Expression[]): Expression {
  return call("pow", base, call("subtract", exponent, literal(1)));
}

export const WRONG_CALCULUS: WrongCalculus[] = [
  { code: "rootDerivative", outer: (operation, [u]) => operation === "sqrt" && over(literal(1), root(u)) },
  { code: "trigonometricSign", outer: (operation, [u]) => operation === "cos" && call("sin", u) },
  { code: "trigonometricSign", outer: (operation, [u]) => operation === "sin" && negative(call("cos", u)) },
  {
    code: "trigonometricSign",
    outer: (operation, [u]) => (operation === "sin" ? negative(call("cos", u)) : operation === "cos" && call("sin", u)),
  },
  {
    code: "functionKept",
    outer: (operation, [u]) => (operation === "sin" || operation === "cos") && call(operation, u),
  },
  { code: "functionKept", outer: (operation) => operation === "sqrt" && literal(1) },
  { code: "rootDerivative", outer: (operation, [u]) => operation === "sqrt" && over(root(u), literal(2)) },
  {
    code: "rootDerivative",
    outer: (operation, [u]) => operation === "sqrt" && over(literal(1), times(literal(2), u)),
  },
  { code: "powerDerivative", outer: (operation, args, index) => operation === "pow" && index === 0 && lowered(args) },
  {
    code: "powerDerivative",
    outer: (operation, [u, n], index) => operation === "pow" && index === 0 && times(n, call("pow", u, n)),
  },
  {
    code: "quotientDerivative",
    outer: (operation, [u, v], index) => operation === "divide" && index === 1 && over(u, squared(v)),
  },
  {
    code: "quotientDerivative",
    outer: (operation, [u, v], index) => operation === "divide" && index === 1 && negative(over(u, v)),
  },
  { code: "innerDerivative", forgetsInner: (operation) => !ARITHMETIC_OPERATIONS.includes(operation) },
];

/** The derivative by one name, through the definitions, as it comes out by a wrong rule. It is not tidied. */
export function wrongDerivative(
  { slots, definitions }: Variables,
  expression: Expression,
  variable: string,
  { outer, forgetsInner }: WrongCalculus,
): Expression {
  const ofDefinitions = new Map<number, Expression>();
  const derivativeOf = (node: Expression): Expression => {
    if (node.kind === "number") return literal(0);
    if (node.kind === "name") {
      const slot = slots.get(node.name);
      if (slot?.kind !== "definitions") return literal(Number(node.name === variable));
      if (!ofDefinitions.has(slot.index))
        ofDefinitions.set(slot.index, derivativeOf(definitions[slot.index].expression));
      return ofDefinitions.get(slot.index) as Expression;
    }
    const { operation, args } = node;
    const terms = args.flatMap((arg, index) => {
      const inner = derivativeOf(arg);
      if (isLiteral(inner, 0)) return [];
      const partial =
        outer?.(operation, args, index) ||
        substitute(PARTIALS[operation][index], ({ name }) => args[SLOTS.indexOf(name)]);
      return [forgetsInner?.(operation) ? partial : times(partial, inner)];
    });
    return terms.length === 0 ? literal(0) : plus(...terms);
  };
  return derivativeOf(expression);
}
