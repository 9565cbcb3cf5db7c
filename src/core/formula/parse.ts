import { refuse } from "../fault";
import { LIMITS } from "../limits";
import { remember } from "../remember";
import { call, type Expression, isLiteral, type NameNode, namesIn, substitute } from "./expression";
import { parseShape } from "./mathjs";
import { tokenise } from "./tokens";

export interface Formula {
  expression: Expression;
  names: NameNode[];
}

export interface Equation {
  expression: Expression;
  left: Expression;
  right: Expression;
}

/** Signs and powers nest without brackets; a long sum or product does not nest at all. */
function nesting(expression: Expression): number {
  if (expression.kind !== "call") return 0;
  const added = expression.operation === "pow" || expression.operation === "unaryMinus" ? 1 : 0;
  return added + Math.max(...expression.args.map(nesting));
}

// A network's thousand equations have three or four shapes, and mathjs parses each shape once.
const shapeOf = remember(500, (shape): Expression => {
  const expression = parseShape(shape);
  if (nesting(expression) > LIMITS.formulaDepth) refuse("limitDepth", { limit: LIMITS.formulaDepth });
  return expression;
});

function formulaOf(expression: Expression): Formula {
  return { expression, names: namesIn(expression) };
}

export const parseFormula = remember(5000, (text): Formula => {
  const tokens = tokenise(text);
  if (tokens.length === 1) return formulaOf(tokens[0].operand as Expression);
  let shape = "";
  for (let i = 0; i < tokens.length; i++) shape += tokens[i].operand ? ` s${i}` : ` ${tokens[i].text}`;
  return formulaOf(substitute(shapeOf(shape), ({ name }) => tokens[Number(name.slice(1))].operand as Expression));
});

/** `left = right` becomes F ≡ left − right. */
export function parseEquation(text: string): Equation {
  if (text.length > LIMITS.formulaLength) refuse("limitFormula", { limit: LIMITS.formulaLength });
  if (text.trim() === "") refuse("empty");
  const sides = text.split("=");
  const position = sides[0].length;
  if (sides.length !== 2)
    refuse("oneEquals", {}, { position: sides.length > 2 ? position + 1 + sides[1].length : position });
  if (sides[0].trim() === "") refuse("unexpected", { text: "=" }, { position });
  if (sides[1].trim() === "") refuse("unfinished", {}, { position: position + 1 });
  // Padding keeps the right side's positions those of the whole text.
  const left = parseFormula(sides[0]);
  const right = parseFormula(" ".repeat(position + 1) + sides[1]);
  return {
    left: left.expression,
    right: right.expression,
    expression: isLiteral(right.expression, 0) ? left.expression : call("subtract", left.expression, right.expression),
  };
}
