import { call, type Expression, isLiteral, literal, substitute } from "./expression";
import { PARTIALS, SLOTS } from "./partials.precomputed";
import { tidy } from "./tidy";

/** The derivative of a name: 1 for the variable, a definition's own derivative, and 0 for the rest. */
type NameDerivative = (name: string) => Expression;

function chain(expression: Expression, ofName: NameDerivative): Expression {
  if (expression.kind === "number") return literal(0);
  if (expression.kind === "name") return ofName(expression.name);
  const { operation, args } = expression;
  const terms = args.flatMap((arg, index) => {
    const inner = chain(arg, ofName);
    if (isLiteral(inner, 0)) return [];
    const outer = substitute(PARTIALS[operation][index], ({ name }) => args[SLOTS.indexOf(name)]);
    return [call("multiply", outer, inner)];
  });
  return terms.length === 0 ? literal(0) : terms.reduce((total, term) => call("add", total, term));
}

/** A derivative in symbols, for reading. Numbers come from `linearise`. */
export function differentiate(expression: Expression, ofName: NameDerivative): Expression {
  return tidy(chain(expression, ofName));
}
