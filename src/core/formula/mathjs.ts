import type { ConstantNode, FunctionNode, MathNode, OperatorNode, ParenthesisNode, SymbolNode } from "mathjs";
import * as factories from "mathjs/number";
import { lazy } from "../remember";
import { call, type Expression, literal, type Operation } from "./expression";

interface Library {
  parse(text: string): MathNode;
  derivative(text: string, name: string, options: { simplify: false }): MathNode;
}

/** Stands in for the parts of mathjs that arithmetic never reaches: matrices, assignments, `simplify` and the like. */
function absent(): never {
  throw new Error("Only arithmetic is available");
}

// Wired by hand, as `create()` would bring twice the code. mathjs sees only placeholders, operators and the allowed
// functions, so none of its constants or units can leak in.
const math = lazy((): Library => {
  const base = { typed: factories.createTyped({}), config: { number: "number" }, numeric: Number, math: {} };
  const Node = factories.createNode({ mathWithTransform: {} });
  const SymbolNode = factories.createSymbolNode({ ...base, Node });
  const nodes = {
    SymbolNode,
    ConstantNode: factories.createConstantNode({ Node, isBounded: Number.isFinite }),
    FunctionNode: factories.createFunctionNode({ ...base, Node, SymbolNode }),
    OperatorNode: factories.createOperatorNode({ Node }),
    ParenthesisNode: factories.createParenthesisNode({ Node }),
  };
  const otherNodes =
    "Accessor Array Assignment Block Conditional FunctionAssignment Index Object Range Relational".split(" ");
  const parse = factories.createParse({
    ...base,
    ...nodes,
    ...Object.fromEntries(otherNodes.map((kind) => [`${kind}Node`, absent])),
  });
  const comparisons = { equal: Object.is, isZero: (value: number): boolean => value === 0 };
  return {
    parse,
    derivative: factories.createDerivative({ ...base, ...nodes, ...comparisons, parse, simplify: absent }),
  } as Library;
});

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
  return toExpression(math().parse(shape));
}

export function differentiateShape(shape: string, name: string): Expression {
  return toExpression(math().derivative(shape, name, { simplify: false }));
}
