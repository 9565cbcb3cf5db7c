import type { ConstantNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from "mathjs";
import { create, derivativeDependencies, parseDependencies, unaryMinusDependencies } from "mathjs/number";
import { lazy } from "../remember";
import { call, type Expression, literal, type Operation } from "./expression";

// mathjs sees only placeholders, operators and the allowed functions, so none of its constants or units can leak in.
const math = lazy(() => create({ parseDependencies, derivativeDependencies, unaryMinusDependencies }));

function toExpression(node: MathNode): Expression {
  switch (node.type) {
    case "ConstantNode":
      return literal((node as ConstantNode).value);
    case "SymbolNode":
      return { kind: "name", name: (node as SymbolNode).name };
    case "ParenthesisNode":
      return toExpression((node as ParenthesisNode).content);
    case "FunctionNode":
      return call((node as FunctionNode).fn.name as Operation, ...(node as FunctionNode).args.map(toExpression));
    default: {
      const { fn, args } = node as OperatorNode;
      return fn === "unaryPlus" ? toExpression(args[0]) : call(fn as Operation, ...args.map(toExpression));
    }
  }
}

export function parseShape(shape: string): Expression {
  return toExpression(math().parse(shape));
}

export function differentiateShape(shape: string, name: string): Expression {
  return toExpression(math().derivative(shape, name, { simplify: false }));
}
