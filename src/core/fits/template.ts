// A formula that names a column is a template: it is written out for a row by replacing those names in its text. The rest
// of the text stays as it was typed, so it is read and warned about as in any other problem.
import type { Expression } from "../formula/expression";
import { isolate } from "../formula/isolate";
import { parseEquation } from "../formula/parse";
import { tokenise } from "../formula/tokens";
import type { Vocabulary } from "../formula/vocabulary";

/** One place in a formula's text where it names something that changes from row to row. */
export interface RowName {
  name: string;
  start: number;
  end: number;
}

export interface Template {
  text: string;
  /** Empty if the formula is the same in every row. */
  names: RowName[];
}

/** For each way of writing a name that changes from row to row, that name: x for both x and x_i. */
export type RowNames = ReadonlyMap<string, string>;

export function templateOf(text: string, vocabulary: Vocabulary, rowNames: RowNames): Template {
  const names = tokenise(text, vocabulary).flatMap(({ operand, position: start, end }) => {
    const name = operand?.kind === "name" ? rowNames.get(operand.name) : undefined;
    return name === undefined ? [] : [{ name, start, end }];
  });
  return { text, names };
}

const IN_WORD = /[\p{L}\p{M}\d_]/u;

/** A name that was typed as part of a product such as `bx` is set apart, or it would run into its neighbour. */
function setApart(replacement: string, text: string, { start, end }: RowName): string {
  return `${IN_WORD.test(text[start - 1] ?? "") ? " " : ""}${replacement}${IN_WORD.test(text[end] ?? "") ? " " : ""}`;
}

export function writtenOut({ text, names }: Template, replacementOf: (name: string) => string): string {
  const pieces = names.map(
    (found, k) => text.slice(names[k - 1]?.end ?? 0, found.start) + setApart(replacementOf(found.name), text, found),
  );
  return pieces.join("") + text.slice(names.at(-1)?.end ?? 0);
}

/** The position in the template's text of a position in the text that was written out from it. */
export function typedPosition({ text, names }: Template, replacementOf: (name: string) => string, at: number): number {
  let growth = 0;
  for (const found of names) {
    const { length } = setApart(replacementOf(found.name), text, found);
    if (at < found.start + growth + length) return Math.min(found.start, at - growth);
    growth += length - (found.end - found.start);
  }
  return at - growth;
}

const OPERATORS: Record<string, string> = { add: "+", subtract: "-", multiply: "*", divide: "/", pow: "^" };

function asText(expression: Expression): string {
  if (expression.kind === "name") return expression.name;
  if (expression.kind === "number") {
    const { value, angle, unit } = expression;
    return `(${angle ?? (unit ? `${value / unit.factor} ${unit.symbol}` : value)})`;
  }
  const { operation } = expression;
  const args = expression.args.map(asText);
  if (operation in OPERATORS) return `(${args.join(` ${OPERATORS[operation]} `)})`;
  return operation === "unaryMinus" ? `(-${args[0]})` : `${operation}(${args.join(", ")})`;
}

/** The formula that an equation gives for a column, if the equation can be solved for it. */
export function solvedFor(
  column: string,
  equation: string,
  vocabulary: Vocabulary,
  rowNames: RowNames,
): Template | undefined {
  const { left, right, names } = parseEquation(equation, vocabulary);
  const [target, second] = names.filter(({ name }) => rowNames.get(name) === column);
  if (!target || second) return undefined;
  const equals = tokenise(equation, vocabulary).find(({ kind }) => kind === "=")?.position ?? 0;
  if (left === target) return templateOf(equation.slice(equals + 1).trim(), vocabulary, rowNames);
  const isolated = isolate(left, right, target.name, () => NaN);
  return isolated && templateOf(asText(isolated), vocabulary, rowNames);
}
