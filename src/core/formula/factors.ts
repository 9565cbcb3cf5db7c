import type { Span } from "./cursor";
import type { Expression } from "./expression";
import type { Formula } from "./parse";

export interface WrittenFactor extends Span {
  expression: Expression;
  isDivisor: boolean;
}

/** A product with its factors in the order of the text. */
export interface WrittenProduct extends Span {
  factors: WrittenFactor[];
  /** Whether it is the whole formula or one of its terms, and so has the formula's dimension. */
  isTerm: boolean;
}

/** The products of a formula as they were typed. Brackets around a product are opened: (α·π)/180 has three factors. */
export function productsIn({ written, spans }: Formula): WrittenProduct[] {
  const isTypedProduct = (expression: Expression): boolean =>
    expression.kind === "call" &&
    (expression.operation === "multiply" || expression.operation === "divide") &&
    expression.args.every((arg) => spans.has(arg));
  const factorsOf = (expression: Expression, isDivisor: boolean, isOutermost = false): WrittenFactor[] => {
    // radians(a·b) is a marked product, and stays one factor so that a rewritten text keeps the function's name.
    if (expression.kind !== "call" || !isTypedProduct(expression) || (expression.angleIn && !isOutermost))
      return [{ ...(spans.get(expression) as Span), expression, isDivisor }];
    const [left, right] = expression.args;
    return [...factorsOf(left, isDivisor), ...factorsOf(right, isDivisor !== (expression.operation === "divide"))];
  };
  const visit = (expression: Expression, isTerm: boolean): WrittenProduct[] => {
    if (expression.kind !== "call") return [];
    if (!isTypedProduct(expression)) {
      const isSum = ["add", "subtract", "unaryMinus", "abs"].includes(expression.operation);
      return expression.args.flatMap((arg) => visit(arg, isTerm && isSum));
    }
    const factors = factorsOf(expression, false, true);
    const [first, last] = expression.args.map((arg) => spans.get(arg) as Span);
    const inner = factors.flatMap((factor) => visit(factor.expression, false));
    return [{ start: first.start, end: last.end, factors, isTerm }, ...inner];
  };
  return spans.size === 0 ? [] : written.flatMap((side) => visit(side, true));
}

/** Factors written as a product again, each as it was typed. */
export function productText(factors: WrittenFactor[], text: string): string {
  const joined = factors.map(({ start, end, isDivisor }) => (isDivisor ? "/" : "*") + text.slice(start, end)).join("");
  return joined.startsWith("*") ? joined.slice(1) : `1${joined}`;
}
