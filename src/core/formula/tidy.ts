import { call, type Expression, literal } from "./expression";

interface Factor {
  base: Expression;
  power: number;
  /** The terms of a base that is a sum. */
  terms?: Term[];
}

interface Term {
  coefficient: number;
  factors: Map<string, Factor>;
}

const keys = new WeakMap<Expression, string>();

function keyOf(expression: Expression): string {
  if (expression.kind !== "call") return expression.kind === "name" ? expression.name : String(expression.value);
  if (!keys.has(expression)) keys.set(expression, `${expression.operation}(${expression.args.map(keyOf).join()})`);
  return keys.get(expression) as string;
}

function atom(base: Expression, terms?: Term[]): Term {
  return { coefficient: 1, factors: new Map([[keyOf(base), { base, power: 1, terms }]]) };
}

function scaled(terms: Term[], factor: number): Term[] {
  return terms.map((term) => ({ ...term, coefficient: term.coefficient * factor }));
}

function added(terms: Term[]): Term[] {
  const alike = new Map<string, Term>();
  const opened = terms.flatMap((term) => {
    const [only] = term.factors.values();
    return term.factors.size === 1 && only.terms && only.power === 1 ? scaled(only.terms, term.coefficient) : [term];
  });
  for (const term of opened) {
    const key = [...term.factors]
      .map(([name, { power }]) => `${name}^${power}`)
      .sort()
      .join();
    alike.set(key, { ...term, coefficient: term.coefficient + (alike.get(key)?.coefficient ?? 0) });
  }
  return [...alike.values()].filter((term) => term.coefficient !== 0);
}

/** A sum as one factor, with a coefficient that all its terms share taken out. */
function asTerm(terms: Term[]): Term {
  if (terms.length <= 1) return terms[0] ?? { coefficient: 0, factors: new Map() };
  const [{ coefficient: first }] = terms;
  const size = terms.every(({ coefficient }) => Math.abs(coefficient) === Math.abs(first)) ? Math.abs(first) : 1;
  const common = terms.every(({ coefficient }) => coefficient < 0) ? -size : size;
  // b − a, not −a + b.
  const isBackwards = terms.length === 2 && first < 0 && common > 0;
  const rest = scaled(isBackwards ? terms.toReversed() : terms, 1 / common);
  return { ...atom(sumExpression(rest), rest), coefficient: common };
}

function multiplied(a: Term, b: Term, exponent: number): Term[] {
  const factors = new Map(a.factors);
  for (const [key, factor] of b.factors) {
    const power = (factors.get(key)?.power ?? 0) + factor.power * exponent;
    if (power === 0) factors.delete(key);
    else factors.set(key, { ...factor, power });
  }
  const coefficient = a.coefficient * b.coefficient ** exponent;
  return coefficient === 0 ? [] : [{ coefficient, factors }];
}

function termsOf(expression: Expression): Term[] {
  if (expression.kind === "number" && !expression.angle && !expression.unit)
    return added([{ coefficient: expression.value, factors: new Map() }]);
  if (expression.kind !== "call") return [atom(expression)];
  const [a, b] = expression.args;
  switch (expression.operation) {
    case "add":
      return added([...termsOf(a), ...termsOf(b)]);
    case "subtract":
      return added([...termsOf(a), ...scaled(termsOf(b), -1)]);
    case "unaryMinus":
      return scaled(termsOf(a), -1);
    case "multiply":
    case "divide":
      return multiplied(asTerm(termsOf(a)), asTerm(termsOf(b)), expression.operation === "divide" ? -1 : 1);
    case "pow": {
      const exponent = asTerm(termsOf(b));
      if (exponent.factors.size > 0 || !Number.isInteger(exponent.coefficient)) return [atom(call("pow", a, tidy(b)))];
      return multiplied({ coefficient: 1, factors: new Map() }, asTerm(termsOf(a)), exponent.coefficient);
    }
    default:
      return [atom(expression)];
  }
}

/** Names first and in order, then brackets, then functions: x y sin A. */
function rank({ base, terms }: Factor): string {
  return base.kind === "name" ? `0${base.name === "pi" ? "" : base.name}` : terms ? "1" : "2";
}

function productExpression(coefficient: number, factors: Factor[]): Expression {
  const parts = factors
    .sort((a, b) => Number(rank(a) > rank(b)) - Number(rank(a) < rank(b)))
    .map(({ base, power }) => (Math.abs(power) === 1 ? base : call("pow", base, literal(Math.abs(power)))));
  if (coefficient !== 1 || parts.length === 0) parts.unshift(literal(coefficient));
  return parts.reduce((total, part) => call("multiply", total, part));
}

function unsignedExpression({ coefficient, factors }: Term): Expression {
  const size = Math.abs(coefficient);
  const divisor =
    [1, 2, 3, 4, 6].find((candidate) => factors.size > 0 && Number.isInteger(size * candidate) && size < 1) ?? 1;
  const above = productExpression(
    size * divisor,
    [...factors.values()].filter(({ power }) => power > 0),
  );
  const below = [...factors.values()].filter(({ power }) => power < 0);
  return below.length === 0 && divisor === 1 ? above : call("divide", above, productExpression(divisor, below));
}

function sumExpression([first, ...rest]: Term[]): Expression {
  if (!first) return literal(0);
  const start = first.coefficient < 0 ? call("unaryMinus", unsignedExpression(first)) : unsignedExpression(first);
  return rest.reduce(
    (total, term) => call(term.coefficient < 0 ? "subtract" : "add", total, unsignedExpression(term)),
    start,
  );
}

/** Collects like terms and cancels common factors, as one would by hand. mathjs's `simplify` is slow and leaves both. */
export function tidy(expression: Expression): Expression {
  return sumExpression(termsOf(expression));
}
