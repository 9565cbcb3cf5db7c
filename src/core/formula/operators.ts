import { call, type Expression, literal } from "./expression";

// For writing a formula's tree in code.

export function plus(...terms: Expression[]): Expression {
  return terms.reduce((total, term) => call("add", total, term));
}

export function minus(...terms: Expression[]): Expression {
  return terms.reduce((rest, term) => call("subtract", rest, term));
}

export function times(...factors: Expression[]): Expression {
  return factors.reduce((product, factor) => call("multiply", product, factor));
}

export function over(above: Expression, below: Expression): Expression {
  return call("divide", above, below);
}

export function root(radicand: Expression): Expression {
  return call("sqrt", radicand);
}

export function squared(base: Expression): Expression {
  return call("pow", base, literal(2));
}
