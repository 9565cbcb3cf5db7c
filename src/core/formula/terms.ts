import { call, type Expression, isLiteral, literal } from "./expression";

export interface SignedTerm {
  term: Expression;
  isNegative: boolean;
}

/** The terms of a sum, with its brackets opened. */
export function signedTerms(expression: Expression, isNegative = false, found: SignedTerm[] = []): SignedTerm[] {
  const operation = expression.kind === "call" && expression.operation;
  if (expression.kind === "call" && (operation === "add" || operation === "subtract" || operation === "unaryMinus"))
    expression.args.forEach((arg, i) =>
      signedTerms(arg, isNegative !== (operation === "unaryMinus" || (operation === "subtract" && i === 1)), found),
    );
  else found.push({ term: expression, isNegative });
  return found;
}

/** The sum of the terms, starting with a positive one if there is any: b − a, not −a + b. */
export function sumOf(terms: SignedTerm[]): Expression {
  const kept = terms.filter(({ term }) => !isLiteral(term, 0));
  const [first] = kept.splice(
    Math.max(
      0,
      kept.findIndex(({ isNegative }) => !isNegative),
    ),
    1,
  );
  if (!first) return literal(0);
  return kept.reduce(
    (total, { term, isNegative }) => call(isNegative ? "subtract" : "add", total, term),
    first.isNegative ? call("unaryMinus", first.term) : first.term,
  );
}
