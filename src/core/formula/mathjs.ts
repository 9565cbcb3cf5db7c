import type { ConstantNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from "mathjs";
import { derivative, parse } from "mathjs/number";
import { call, type Expression, literal, type Operation } from "./expression";

// mathjs sees only placeholders, operators and the allowed functions, so a user's name is never taken for one of its constants or units.

/** The derivatives of tan and cot come with functions that formulas do not have. */
const RECIPROCALS: Record<string, Operation> = { sec: "cos", csc: "sin" };

function toExpression(node: MathNode): Expression {
  switch (node.type) {
    case "ConstantNode":
      return literal((node as ConstantNode).value);
    case "SymbolNode":
      return { kind: "name", name: (node as SymbolNode).name };
    case "ParenthesisNode":
      return toExpression((node as ParenthesisNode).content);
    case "FunctionNode": {
      const { fn, args } = node as FunctionNode;
      const applied = call(RECIPROCALS[fn.name] ?? (fn.name as Operation), ...args.map(toExpression));
      return fn.name in RECIPROCALS ? call("divide", literal(1), applied) : applied;
    }
    default: {
      const { fn, args } = node as OperatorNode;
      return fn === "unaryPlus" ? toExpression(args[0]) : call(fn as Operation, ...args.map(toExpression));
    }
  }
}

export function parseShape(shape: string): Expression {
  return toExpression(parse(shape));
}

export function differentiateShape(shape: string, name: string): Expression {
  return toExpression(derivative(shape, name, { simplify: false }));
}
