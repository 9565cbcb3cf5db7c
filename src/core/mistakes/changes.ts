import {
  call,
  type CallNode,
  type Expression,
  isLiteral,
  literal,
  type NumberNode,
  type Operation,
} from "../formula/expression";
import { over, root, squared, times } from "../formula/operators";
import type { MistakeCode } from "./codes";

/** One small change to one part of a formula. */
export interface Change {
  code: MistakeCode;
  /** Equal for the same change to parts of the same shape. */
  key: string;
  replacement: Expression;
  /** The part that its sentence names, and what was put there. */
  part?: Expression;
  other?: Expression;
  isSlip?: boolean;
}

/** What a formula's names stand for. */
export interface FormulaNames {
  /** Equal for names that play the same part, such as all the distances. */
  kindOf(name: string): string;
  /** The names that are easily taken for this one, each under a key for how it is related. */
  siblingsOf(name: string): [relation: string, name: string][];
  /** Whether it is an angle as measured, which may have been counted from the other axis. */
  isMeasuredAngle(name: string): boolean;
}

export function shapeOf(expression: Expression, names: FormulaNames): string {
  if (expression.kind === "number") return String(expression.value);
  if (expression.kind === "name") return names.kindOf(expression.name);
  return `${expression.operation}(${expression.args.map((arg) => shapeOf(arg, names)).join()})`;
}

interface Term {
  sign: number;
  body: Expression;
}

function isSum(operation: Operation | undefined): boolean {
  return operation === "add" || operation === "subtract";
}

function termsOf(expression: Expression, sign = 1): Term[] {
  if (expression.kind !== "call" || !isSum(expression.operation)) return [{ sign, body: expression }];
  const [left, right] = expression.args;
  return [...termsOf(left, sign), ...termsOf(right, expression.operation === "add" ? sign : -sign)];
}

function negated(expression: Expression): Expression {
  const isNegative = expression.kind === "call" && expression.operation === "unaryMinus";
  return isNegative ? expression.args[0] : call("unaryMinus", expression);
}

function sumOf([first, ...rest]: Term[]): Expression {
  return rest.reduce(
    (total, { sign, body }) => call(sign > 0 ? "add" : "subtract", total, body),
    first.sign > 0 ? first.body : negated(first.body),
  );
}

function sumChanges(sum: Expression, names: FormulaNames): Change[] {
  const terms = termsOf(sum);
  const ofEach = terms.flatMap(({ sign, body: part }, index): Change[] => {
    const isHalfTurn = part.kind === "number" && part.angle !== undefined && part.value === Math.PI;
    // Sums of different lengths share a key for their last term, so that leaving it out is one mistake in all of them.
    const place = `${index === terms.length - 1 ? "last" : index} ${shapeOf(part, names)}`;
    const without = sumOf(terms.toSpliced(index, 1));
    const turned = sumOf(terms.with(index, { sign: -sign, body: part }));
    return [
      { code: isHalfTurn ? "halfTurnDropped" : "termLeftOut", key: `without ${place}`, replacement: without, part },
      { code: "termSign", key: `sign ${place}`, replacement: turned, part },
    ];
  });
  const allAdded = sumOf(terms.map(({ body }) => ({ sign: 1, body })));
  const allSubtracted = sumOf([terms[0], ...terms.slice(1).map(({ sign, body }) => ({ sign: -sign, body }))]);
  const [added, subtracted] = [1, -1].map((wanted) => terms.filter(({ sign }) => sign === wanted));
  const nothingSubtracted = (): Change => ({
    code: "termLeftOut",
    key: "nothing subtracted",
    replacement: sumOf(added),
    part: sumOf(subtracted.map(({ body }) => ({ sign: 1, body }))),
  });
  return [
    ...(added.length > 0 && subtracted.length > 1 ? [nothingSubtracted()] : []),
    ...ofEach,
    { code: "oneTermOnly", key: "first term", replacement: sumOf(terms.slice(0, 1)) },
    { code: "oneTermOnly", key: "last term", replacement: sumOf(terms.slice(-1)) },
    { code: "termSign", key: "all added", replacement: allAdded, part: terms.at(-1)?.body },
    { code: "termSign", key: "signs turned", replacement: allSubtracted, part: terms[1].body },
  ];
}

function factorsOf(expression: Expression): Expression[] {
  return expression.kind === "call" && expression.operation === "multiply"
    ? expression.args.flatMap(factorsOf)
    : [expression];
}

function productChanges(product: Expression, names: FormulaNames): Change[] {
  const factors = factorsOf(product);
  return factors.flatMap((part, index): Change[] => {
    const [place, others] = [`${index} ${shapeOf(part, names)}`, times(...factors.toSpliced(index, 1))];
    return [
      { code: "factorLeftOut", key: `factor ${place}`, replacement: others, part },
      { code: "multipliedForDivided", key: `divisor ${place}`, replacement: over(others, part), part },
    ];
  });
}

function termByTerm(sum: Expression, apply: (term: Expression) => Expression): Expression[] {
  const terms = termsOf(sum);
  return terms.length > 1 ? [sumOf(terms.map(({ sign, body }) => ({ sign, body: apply(body) })))] : [];
}

function squareChanges(base: Expression): Omit<Change, "key">[] {
  return [
    { code: "doubledForSquared", replacement: times(literal(2), base), part: base },
    { code: "squareKeepsSign", replacement: times(base, call("abs", base)) },
  ];
}

function denominatorChanges(above: Expression, below: Expression): Omit<Change, "key">[] {
  return [
    { code: "rootExtra", replacement: over(above, root(below)), part: below },
    { code: "powerExtra", replacement: over(above, squared(below)), part: below },
  ];
}

/** A whole-number factor of a formula halved or doubled, such as a 2 in place of a 4. */
function constantChanges(part: NumberNode, parent: Operation | undefined): Change[] {
  if (part.angle !== undefined) return piChanges(part.value);
  if (parent !== "multiply" && parent !== "divide") return [];
  return [1 / 2, 2]
    .map((factor) => part.value * factor)
    .filter((value) => Number.isInteger(value) && value > 1)
    .map((value) => ({
      code: "operandForNeighbour",
      key: `${value} for ${part.value}`,
      replacement: literal(value),
      part,
      other: literal(value),
    }));
}

/** π rounded to two decimals. */
export const COARSE_PI = 3.14;

function piChanges(angle: number): Change[] {
  return [{ code: "coarsePi", key: "coarse π", replacement: literal((angle * COARSE_PI) / Math.PI) }];
}

const COFUNCTIONS: Partial<Record<Operation, Operation>> = { sin: "cos", cos: "sin", tan: "cot", cot: "tan" };

function operationChanges({ operation, args }: CallNode, names: FormulaNames): Omit<Change, "key">[] {
  const [a, b, c, d] = args;
  const cofunction = COFUNCTIONS[operation];
  if (cofunction) {
    const isMeasured = a.kind === "name" && names.isMeasuredAngle(a.name);
    return [{ code: isMeasured ? "otherAxis" : "sinForCos", replacement: call(cofunction, a), part: a }];
  }
  switch (operation) {
    case "divide":
      return [
        { code: "divisionLeftOut", replacement: a, part: b },
        { code: "multipliedForDivided", replacement: times(a, b), part: b },
        { code: "reciprocal", replacement: over(b, a) },
        ...(b.kind === "call" && b.operation !== "sqrt" && b.operation !== "pow" ? denominatorChanges(a, b) : []),
      ];
    case "pow":
      return [
        { code: "powerMissing", replacement: a, part: a },
        ...(isLiteral(b, 2) ? squareChanges(a) : []),
        ...termByTerm(a, (term) => call("pow", term, b)).map((replacement) => ({
          code: "takenTermByTerm" as const,
          replacement,
        })),
      ];
    case "sqrt":
      return [
        { code: "rootMissing", replacement: a },
        ...termByTerm(a, root).map((replacement) => ({ code: "takenTermByTerm" as const, replacement })),
      ];
    case "unaryMinus":
      return [{ code: "termSign", replacement: a, part: a }];
    case "atan2":
      return [{ code: "argumentsSwapped", replacement: call(operation, b, a) }];
    case "bearing":
      return [{ code: "argumentsSwapped", replacement: call(operation, c, d, a, b) }];
    default:
      return [];
  }
}

function nameChanges(name: string, parent: Operation | undefined, names: FormulaNames): Change[] {
  const part: Expression = { kind: "name", name };
  const kind = names.kindOf(name);
  const siblings = names.siblingsOf(name).map(([relation, sibling]): Change => {
    const other: Expression = { kind: "name", name: sibling };
    const key = `sibling ${relation} ${kind}`;
    return { code: "operandForNeighbour", key, replacement: other, part, other, isSlip: true };
  });
  if (parent !== "multiply" && parent !== "divide") return siblings;
  return [
    { code: "powerExtra", key: `squared ${kind}`, replacement: squared(part), part },
    { code: "rootExtra", key: `rooted ${kind}`, replacement: root(part), part },
    ...siblings,
  ];
}

/** The changes that can be made to the top of this part. A sum or a product counts once, however it is bracketed. */
export function changesAt(node: Expression, parent: Operation | undefined, names: FormulaNames): Change[] {
  if (node.kind === "number") return constantChanges(node, parent);
  if (node.kind === "name" && node.name === "pi") return piChanges(Math.PI);
  if (node.kind === "name") return nameChanges(node.name, parent, names);
  if (isSum(node.operation)) return isSum(parent) ? [] : sumChanges(node, names);
  if (node.operation === "multiply") return parent === "multiply" ? [] : productChanges(node, names);
  return operationChanges(node, names).map((change) => ({ ...change, key: change.code }));
}
