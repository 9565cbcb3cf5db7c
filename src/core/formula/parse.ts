import { refuse } from "../fault";
import { LIMITS } from "../limits";
import { remember } from "../remember";
import { Cursor, type Span } from "./cursor";
import { call, type Expression, isLiteral, type NameNode, namesIn } from "./expression";
import { readSum } from "./grammar";
import { residualsIn, withoutResiduals } from "./residuals";
import { tokenise } from "./tokens";
import { refuseUndeclared } from "./undeclared";
import type { Vocabulary } from "./vocabulary";

export interface Formula {
  /** For an equation, F ≡ left − right. */
  expression: Expression;
  names: NameNode[];
  /** An equation's two sides, without their residuals. */
  left?: Expression;
  right?: Expression;
  /** The formula, or the equation's sides, as typed: with residuals, for showing the reading. */
  written: Expression[];
  /** Where the products in `written`, and their factors, stand in the text. */
  spans: ReadonlyMap<Expression, Span>;
}

export type Equation = Required<Formula>;

/** How deeply minus signs and powers are nested. The cursor counts brackets, and a long sum or product adds no depth. */
function nesting(expression: Expression): number {
  if (expression.kind !== "call") return 0;
  const added = expression.operation === "pow" || expression.operation === "unaryMinus" ? 1 : 0;
  return added + expression.args.reduce((deepest, arg) => Math.max(deepest, nesting(arg)), 0);
}

function readSides(cursor: Cursor): Expression[] {
  const sides = [readSum(cursor)];
  if (cursor.skip("=")) sides.push(readSum(cursor));
  const { kind, position } = cursor.next;
  if (kind === "=") refuse("oneEquals", {}, { position });
  if (kind !== "end") cursor.refuseNext();
  if (sides.some((side) => nesting(side) > LIMITS.formulaDepth)) refuse("limitDepth", { limit: LIMITS.formulaDepth });
  return sides;
}

function read(text: string, vocabulary: Vocabulary | undefined): Formula {
  const cursor = new Cursor(text, tokenise(text, vocabulary));
  const written = readSides(cursor);
  const { spans } = cursor;
  const residuals =
    vocabulary && written.length > 1 && /v/i.test(text) ? residualsIn(call("add", ...written), vocabulary) : [];
  const sides = written.map((side) => (residuals.length > 0 ? withoutResiduals(side, residuals) : side));
  const [left, right] = sides;
  const expression = !right || isLiteral(right, 0) ? left : call("subtract", left, right);
  const names = namesIn(expression);
  const undeclared = vocabulary && names.find(({ name }) => vocabulary.find(name) === undefined);
  if (undeclared) refuseUndeclared(undeclared, text, written, vocabulary);
  return right ? { expression, names, left, right, written, spans } : { expression, names, written, spans };
}

const MOST_REMEMBERED = 5000;
const readWithAnyNames = remember(MOST_REMEMBERED, (text) => read(text, undefined));
const readers = new WeakMap<Vocabulary, (text: string) => Formula>();

/**
 * Reads a formula or an equation as a person writes it. With a vocabulary, `2ab` is split into its declared names and any
 * other name is refused; without one, every word is a name.
 */
export function readFormula(text: string, vocabulary?: Vocabulary): Formula {
  if (!vocabulary) return readWithAnyNames(text);
  const reader = readers.get(vocabulary) ?? remember(MOST_REMEMBERED, (typed) => read(typed, vocabulary));
  readers.set(vocabulary, reader);
  return reader(text);
}

/** `readFormula` that refuses an equation. */
export function parseFormula(text: string, vocabulary?: Vocabulary): Formula {
  if (text.includes("=")) refuse("notAnEquation", {}, { position: text.indexOf("=") });
  return readFormula(text, vocabulary);
}

/** `readFormula` that refuses anything but an equation. */
export function parseEquation(text: string, vocabulary?: Vocabulary): Equation {
  const formula = readFormula(text, vocabulary);
  return formula.right ? (formula as Equation) : refuse("oneEquals", {}, { position: text.length });
}
