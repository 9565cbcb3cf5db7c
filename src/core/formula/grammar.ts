// Reads a formula's tokens into a tree. Each function below reads one level, and calls the level under it:
//
//   readSum       products joined by + and −
//   readProduct   factors joined by * and /, or written side by side as in 2ab
//   readSigned    a factor with + or − in front of it
//   readPower     an operand, perhaps with ^ and an exponent
//   readOperand   a number, a name, a sum in brackets, or a function with its argument (readFunction)
//
// People leave out signs and brackets, so some texts have two readings. The reader never picks one of them. It calls
// `cursor.refuseAmbiguous`, which throws a refusal that offers both texts, and the user chooses. There are three such places:
//
//   1. a factor right after a divisor      1/2a      (1/2)·a   or  1/(2a)      readProduct
//   2. two names right after ^             a^bc      a^b·c     or  a^(bc)      readPower
//   3. an argument that has no brackets    sin α/2   sin(α)/2  or  sin(α/2)    readBareArgument
//
// A library's parser is not used, because it picks one reading silently and cannot read sin²α or √. Where every operator
// is written out, this grammar reads as mathjs does; a test compares the two.

import { refuse } from "../fault";
import { LIMITS } from "../limits";
import type { Cursor } from "./cursor";
import { call, type Expression, isLiteral } from "./expression";
import type { WrittenFunction } from "./functions";
import { times } from "./operators";
import type { Token } from "./tokens";

/** The closing bracket for each opening one. Bars enclose an absolute value. */
const CLOSING: Record<string, string> = { "(": ")", "[": "]", "{": "}", "|": "|" };

export function readSum(cursor: Cursor): Expression {
  let total = readProduct(cursor);
  while (cursor.next.kind === "+" || cursor.next.kind === "-")
    total = call(cursor.take().kind === "+" ? "add" : "subtract", total, readProduct(cursor));
  return total;
}

/** Also notes where the product and each factor stand in the text, so that a warning can offer to rewrite them. */
function readProduct(cursor: Cursor): Expression {
  const start = cursor.next.position;
  let product = readSigned(cursor, readPower);
  while (cursor.next.kind === "*" || cursor.next.kind === "/" || isImplicitFactorNext(cursor)) {
    cursor.noteSpan(product, start);
    const sign = isImplicitFactorNext(cursor) ? undefined : cursor.take();
    const factorStart = cursor.next.position;
    const factor = cursor.noteSpan(readSigned(cursor, readPower), factorStart);
    if (sign?.kind === "/" && isImplicitFactorNext(cursor)) refuseFactorAfterDivisor(cursor, start, sign);
    product = cursor.noteSpan(call(sign?.kind === "/" ? "divide" : "multiply", product, factor), start);
  }
  return product;
}

/** Whether the next token starts a factor that has no sign before it: the a of 2a, or the bracket of 2(a + b). */
function isImplicitFactorNext(cursor: Cursor): boolean {
  const { next, last } = cursor;
  if (next.operand && next.kind === "number") {
    // "a 2" may be a² that lost its superscript, so it is refused. Only a fraction such as ½ and a power of ten may follow.
    const isFraction = next.operand.kind === "call";
    const isPowerOfTen = isLiteral(next.operand, 10) && cursor.ahead(1).kind === "^";
    return last.kind !== "number" && (isFraction || isPowerOfTen);
  }
  const isClosingBar = next.kind === "|" && cursor.isInBars;
  return next.kind === "name" || next.function !== undefined || (next.kind in CLOSING && !isClosingBar);
}

/** Ambiguity 1. "1/2" has been read, and more factors follow, which may stand beside the fraction or below its line. */
function refuseFactorAfterDivisor(cursor: Cursor, start: number, slash: Token): never {
  const fraction = cursor.slice(start);
  const fractionEnd = cursor.last.end;
  while (isImplicitFactorNext(cursor)) readPower(cursor);
  const beside = `(${fraction})·${cursor.slice(fractionEnd)}`;
  const below = `${cursor.slice(start, slash.end)}(${cursor.slice(slash.end)})`;
  return cursor.refuseAmbiguous(start, beside, below);
}

function readSigned(cursor: Cursor, readUnsigned: (cursor: Cursor) => Expression): Expression {
  let minuses = 0;
  while (cursor.next.kind === "+" || cursor.next.kind === "-") if (cursor.take().kind === "-") minuses++;
  let expression = readUnsigned(cursor);
  for (; minuses > 0; minuses--) expression = call("unaryMinus", expression);
  return expression;
}

/** a^b^c is a^(b^c). `depth` counts the ^ signs before this one in such a chain, whose length is limited. */
function readPower(cursor: Cursor, depth = 0): Expression {
  const start = cursor.next.position;
  const base = readOperand(cursor);
  const caret = cursor.next;
  if (!cursor.skip("^")) return base;
  if (depth >= LIMITS.formulaDepth) refuse("limitDepth", { limit: LIMITS.formulaDepth });
  const exponent = readSigned(cursor, () => readPower(cursor, depth + 1));
  // Ambiguity 2. An exponent that is a number ends there, so a^2b is a²·b. One that is a name may go on.
  if (isNameJoinedToName(cursor)) {
    const [upToCaret, firstName] = [cursor.slice(start, caret.end), cursor.slice(caret.end)];
    const secondName = cursor.slice(cursor.take().position);
    cursor.refuseAmbiguous(start, `${upToCaret}${firstName}·${secondName}`, `${upToCaret}(${cursor.slice(caret.end)})`);
  }
  return call("pow", base, exponent);
}

/** Whether a name was just read and another follows with no space, as in ωt. */
function isNameJoinedToName(cursor: Cursor): boolean {
  return cursor.last.kind === "name" && cursor.next.kind === "name" && !cursor.hasSpaceBeforeNext;
}

function readOperand(cursor: Cursor): Expression {
  const token = cursor.next;
  if (token.operand) return cursor.take().operand as Expression;
  if (token.function) return cursor.nested(token, () => readFunction(cursor));
  if (!(token.kind in CLOSING)) cursor.refuseNext();
  const [inner] = cursor.nested(token, () => readBrackets(cursor));
  return token.kind === "|" ? call("abs", inner) : inner;
}

/** Reads brackets that must hold `count` sums, separated by commas. `name` is the function that they belong to, if any. */
function readBrackets(cursor: Cursor, count = 1, name?: Token): Expression[] {
  const opening = cursor.take();
  const { position } = name ?? opening;
  const wasInBars = cursor.isInBars;
  cursor.isInBars = opening.kind === "|";
  const sums = [readSum(cursor)];
  const comma = cursor.next;
  while (cursor.skip(",")) sums.push(readSum(cursor));
  if (cursor.next.kind === "end" || cursor.next.kind === "=") refuse("unclosed", {}, { position });
  if (!cursor.skip(CLOSING[opening.kind])) cursor.refuseNext();
  cursor.isInBars = wasInBars;
  if (sums.length === count) return sums;
  if (sums.length > count) cursor.refuseIfDecimalComma(opening.position, cursor.last.end);
  if (name) refuse("argumentCount", { name: cursor.slice(position, name.end), count }, { position });
  return refuse("unexpected", { text: cursor.slice(comma.position, comma.end) }, { position: comma.position });
}

/** Reads a function's name, an exponent on the name if there is one, and the arguments. sin²α is (sin α)², but sin⁻¹x is arcsin x. */
function readFunction(cursor: Cursor): Expression {
  const name = cursor.take();
  const written = name.function as WrittenFunction;
  const exponent = name.kind === "root" ? undefined : readExponentOfName(cursor);
  const isMinusOne = exponent?.kind === "call" && exponent.operation === "unaryMinus" && isLiteral(exponent.args[0], 1);
  const inverse = isMinusOne ? written.inverse : undefined;
  const meant = inverse ?? written;
  const hasBrackets = cursor.next.kind in CLOSING && cursor.next.kind !== "|";
  if (!hasBrackets && meant.arity > 1)
    refuse("argumentCount", { name: cursor.slice(name.position), count: meant.arity }, { position: name.position });
  // Only sin, cos, tan and their reciprocals have an `inverse`.
  const kind = name.kind === "root" ? "root" : meant.inverse ? "trigonometric" : "other";
  const args = hasBrackets ? readBrackets(cursor, meant.arity, name) : [readBareArgument(cursor, name, kind)];
  return exponent && !inverse ? call("pow", meant.apply(...args), exponent) : meant.apply(...args);
}

function readExponentOfName(cursor: Cursor): Expression | undefined {
  if (!cursor.skip("^")) return undefined;
  const isNegative = cursor.skip("-");
  if (!cursor.next.operand && !(cursor.next.kind in CLOSING)) cursor.refuseNext();
  const exponent = readOperand(cursor);
  return isNegative ? call("unaryMinus", exponent) : exponent;
}

/** By convention, an argument without brackets ends in different places for √, for sin and its kind, and for others such as ln. */
type FunctionKind = "root" | "trigonometric" | "other";

/**
 * Ambiguity 3. Reads an argument that has no brackets, in three steps:
 * 1. Take the factors that belong to it for certain. After √ that is one factor. After a function's name it is one factor,
 *    or a number and the factor after it (sin 2α), and then any names that follow with no space (sin ωt).
 * 2. If the next token cannot continue the argument, that is all of it.
 * 3. Otherwise read one more factor or exponent, and ask whether it is outside the argument or inside.
 */
function readBareArgument(cursor: Cursor, name: Token, kind: FunctionKind): Expression {
  const first = cursor.next;
  const nameText = cursor.slice(name.position);
  if (!first.operand && !first.function && first.kind !== "|")
    refuse("needsArgument", { name: nameText }, { position: name.position });

  // ln a² is ln(a²). But sin α² may mean (sin α)², so there the ^ is left for steps 2 and 3.
  const readFactor = kind === "trigonometric" ? readOperand : readPower;
  const factors = [readFactor(cursor)];
  if (kind !== "root") {
    if (isPlainNumber(first) && (cursor.next.kind === "name" || cursor.next.kind === "("))
      factors.push(readFactor(cursor));
    while (isNameJoinedToName(cursor)) factors.push(readFactor(cursor));
  }

  if (!mayArgumentContinue(cursor, kind, isPlainNumber(first) && factors.length === 1)) return times(...factors);

  const certainPart = cursor.slice(first.position);
  const certainEnd = cursor.last.end;
  if (cursor.next.kind !== "name") cursor.take();
  readSigned(cursor, readPower);
  const outside = `${nameText}(${certainPart})${cursor.slice(certainEnd)}`;
  const inside = `${nameText}(${cursor.slice(first.position)})`;
  return cursor.refuseAmbiguous(name.position, outside, inside);
}

/** A number with no unit: 2 or ½, but not 30° or 5 cm. */
function isPlainNumber({ kind, operand }: Token): boolean {
  return kind === "number" && !(operand?.kind === "number" && (operand.angle ?? operand.unit));
}

/** Whether people might mean the next token as part of the argument. `isOnlyNumber`: the argument so far is a plain number. */
function mayArgumentContinue(cursor: Cursor, kind: FunctionKind, isOnlyNumber: boolean): boolean {
  switch (cursor.next.kind) {
    case "^":
      return true;
    case "name":
      // Asked about: cos α d, √2a. The one exception is √2 a, where the space ends a root of a number.
      return !(kind === "root" && isOnlyNumber && cursor.hasSpaceBeforeNext);
    case "*":
      // Asked about: sin 2*α. Not asked about: sin α * b, √2 * a, sin 2 * cos α.
      return kind !== "root" && isOnlyNumber && !isFunctionAfterSign(cursor, kind);
    case "/": {
      // Asked about: √a/2, sin α/2, sin α / 2, sin α/b, ln a / b. Not asked about: √3/2, sin β/sin α, sin α / b.
      if (kind === "root") return !isOnlyNumber;
      const isSpacedDivisor =
        kind === "trigonometric" && cursor.hasSpaceBeforeNext && cursor.ahead(1).kind !== "number";
      return !isSpacedDivisor && !isFunctionAfterSign(cursor, kind);
    }
    default:
      return false;
  }
}

/**
 * Whether a second function follows the next * or /. It would hardly be part of the first one's argument. After a
 * trigonometric function, brackets that hold another trigonometric function count too, as in sin β/(2 sin α).
 */
function isFunctionAfterSign(cursor: Cursor, kind: FunctionKind): boolean {
  if (cursor.ahead(1).function) return true;
  if (kind !== "trigonometric") return false;
  let openBrackets = 0;
  for (let count = 1; ; count++) {
    const token = cursor.ahead(count);
    if (token.function) return token.function.inverse !== undefined;
    if ("([{".includes(token.kind)) openBrackets++;
    if (")]}".includes(token.kind)) openBrackets--;
    if (openBrackets <= 0 || token.kind === "end") return false;
  }
}
