import type { Expression, Operation } from "../formula/expression";
import { groupBy } from "../lists";
import { type Change, changesAt, type FormulaNames, shapeOf } from "./changes";

/** A whole formula with a change made to it. */
export interface Variant extends Omit<Change, "replacement"> {
  expression: Expression;
}

/** A formula with more parts has so many variants that some would fit any answer, so none are generated. */
const MOST_PARTS = 120;

function partCount(expression: Expression): number {
  return expression.kind === "call" ? expression.args.reduce((total, arg) => total + partCount(arg), 1) : 1;
}

function atOnePlace(
  node: Expression,
  parent: Operation | undefined,
  names: FormulaNames,
): (Variant & { path: string })[] {
  const here = changesAt(node, parent, names).map(({ replacement, ...change }) => ({
    ...change,
    expression: replacement,
    path: "",
  }));
  if (node.kind !== "call") return here;
  const within = node.args.flatMap((arg, index) =>
    atOnePlace(arg, node.operation, names).map((variant) => ({
      ...variant,
      expression: { ...node, args: node.args.with(index, variant.expression) },
      path: `${index}${variant.path}`,
    })),
  );
  return [...here, ...within];
}

function atEveryPlace(node: Expression, parent: Operation | undefined, names: FormulaNames, key: string): Expression {
  const change = changesAt(node, parent, names).find((candidate) => candidate.key === key);
  if (change || node.kind !== "call") return change?.replacement ?? node;
  return { ...node, args: node.args.map((arg) => atEveryPlace(arg, node.operation, names, key)) };
}

/** The formula with each change made at every place where it applies, and then at each place alone. */
export function variantsOf(expression: Expression, names: FormulaNames): Variant[] {
  if (partCount(expression) > MOST_PARTS) return [];
  const single = atOnePlace(expression, undefined, names);
  const everywhere = [...groupBy(single, ({ key }) => key)].map(([key, [first, ...rest]]) =>
    rest.length === 0 ? first : { ...first, expression: atEveryPlace(expression, undefined, names, key) },
  );
  const shape = shapeOf(expression, names);
  return [
    ...everywhere,
    ...single.map((variant) => ({ ...variant, key: `${variant.key} at ${variant.path} of ${shape}` })),
  ];
}

/** For each change, the variant that it makes of each formula it applies to, by that formula's key. */
export function sharedVariants<Key>(formulas: Map<Key, Expression>, names: FormulaNames): Map<Key, Variant>[] {
  const all = [...formulas].flatMap(([key, formula]) =>
    variantsOf(formula, names).map((variant): [Key, Variant] => [key, variant]),
  );
  return [...groupBy(all, ([, { key }]) => key).values()].map((pairs) => new Map(pairs));
}
