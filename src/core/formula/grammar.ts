import { refuse } from "../fault";
import { LIMITS } from "../limits";
import type { Cursor } from "./cursor";
import { call, type Expression, isLiteral } from "./expression";
import type { WrittenFunction } from "./functions";
import { times } from "./operators";
import type { Token } from "./tokens";

// Our own grammar, because a library's reads 1/2a and sin α/2 one way without a word, and knows no sin²α or √.
// Where every operator is written out, the two agree; a test holds them to it.

const CLOSING: Record<string, string> = { "(": ")", "[": "]", "{": "}", "|": "|" };

/** Whether a factor follows with no operator before it. A number cannot, as a 2 may have been a²; ½ and 10⁶ can. */
function isFactorNext(cursor: Cursor): boolean {
  const { next, last, isInBars } = cursor;
  if (next.operand && next.kind === "number")
    return (
      last.kind !== "number" &&
      (next.operand.kind === "call" || (isLiteral(next.operand, 10) && cursor.ahead(1).kind === "^"))
    );
  return (
    next.kind === "name" || next.meaning !== undefined || (next.kind in CLOSING && !(next.kind === "|" && isInBars))
  );
}

function bracketed(cursor: Cursor, arity = 1, owner?: Token): Expression[] {
  const opening = cursor.take();
  const { position } = owner ?? opening;
  const wasInBars = cursor.isInBars;
  cursor.isInBars = opening.kind === "|";
  const args = [sum(cursor)];
  const comma = cursor.next;
  while (cursor.skip(",")) args.push(sum(cursor));
  if (cursor.next.kind === "end" || cursor.next.kind === "=") refuse("unclosed", {}, { position });
  if (!cursor.skip(CLOSING[opening.kind])) cursor.refuseNext();
  cursor.isInBars = wasInBars;
  if (args.length === arity) return args;
  if (args.length > arity) cursor.refuseDecimalComma(opening.position, cursor.last.end);
  if (owner) refuse("argumentCount", { name: cursor.slice(position, owner.end), count: arity }, { position });
  return refuse("unexpected", { text: cursor.slice(comma.position, comma.end) }, { position: comma.position });
}

/** The 2 of sin²α, or the −1 of tan⁻¹x. */
function powerOfFunction(cursor: Cursor): Expression | undefined {
  if (!cursor.skip("^")) return undefined;
  const isNegative = cursor.skip("-");
  if (!cursor.next.operand && !(cursor.next.kind in CLOSING)) cursor.refuseNext();
  const exponent = primary(cursor);
  return isNegative ? call("unaryMinus", exponent) : exponent;
}

/** Whether what follows the next sign is a function, or a bracket that holds one. */
function isFunctionAfterSign(cursor: Cursor): boolean {
  for (let count = 1, depth = 0; ; count++) {
    const { kind, meaning } = cursor.ahead(count);
    if (meaning) return count === 1 || meaning.inverse !== undefined;
    depth += Number("([{".includes(kind)) - Number(")]}".includes(kind));
    if (depth <= 0 || kind === "end") return false;
  }
}

/** The argument in sin α, sin 2α, sin ωt or √2, asking wherever it might reach further. */
function bareArgument(cursor: Cursor, owner: Token, isCircular: boolean): Expression {
  const first = cursor.next;
  const head = cursor.slice(owner.position);
  const isRoot = owner.kind === "root";
  if (!first.operand && !first.meaning && first.kind !== "|")
    refuse("needsArgument", { name: head }, { position: owner.position });
  const askWithRest = (readRest: () => unknown): never => {
    const [argument, end] = [cursor.slice(first.position), cursor.last.end];
    readRest();
    return cursor.ask(
      owner.position,
      `${head}(${argument})${cursor.slice(end)}`,
      `${head}(${cursor.slice(first.position)})`,
    );
  };
  const factor = (): Expression => (isCircular ? primary(cursor) : power(cursor));
  const factors = [factor()];
  const isNumber =
    first.kind === "number" && !(first.operand?.kind === "number" && (first.operand.angle ?? first.operand.unit));
  if (!isRoot && isNumber && (cursor.next.kind === "name" || cursor.next.kind === "(")) factors.push(factor());
  while (!isRoot && cursor.next.kind === "name" && cursor.isTight && cursor.last.kind === "name")
    factors.push(factor());

  const { kind } = cursor.next;
  const after = cursor.ahead(1);
  const isLoneNumber = isNumber && factors.length === 1;
  if (kind === "name" && (!isRoot || cursor.isTight || !isLoneNumber)) askWithRest(() => power(cursor));
  if (kind === "^") askWithRest(() => [cursor.take(), signed(cursor, power)]);
  // √3/2 and sin β/(2 sin α) are never read otherwise, and neither is sin α / b with its spaces.
  const isOutside = isRoot
    ? isLoneNumber
    : (isCircular ? isFunctionAfterSign(cursor) : after.meaning !== undefined) ||
      (kind === "/" ? isCircular && !cursor.isTight && after.kind !== "number" : !isLoneNumber);
  if ((kind === "/" || (kind === "*" && !isRoot)) && !isOutside)
    askWithRest(() => [cursor.take(), signed(cursor, power)]);
  return times(...factors);
}

function applied(cursor: Cursor): Expression {
  const owner = cursor.take();
  const written = owner.meaning as WrittenFunction;
  const exponent = owner.kind === "root" ? undefined : powerOfFunction(cursor);
  const isInverse = exponent?.kind === "call" && exponent.operation === "unaryMinus" && isLiteral(exponent.args[0], 1);
  const meaning = (isInverse && written.inverse) || written;
  const hasBrackets = cursor.next.kind in CLOSING && cursor.next.kind !== "|";
  if (!hasBrackets && meaning.arity > 1)
    refuse("argumentCount", { name: cursor.slice(owner.position), count: meaning.arity }, { position: owner.position });
  const args = hasBrackets
    ? bracketed(cursor, meaning.arity, owner)
    : [bareArgument(cursor, owner, meaning.inverse !== undefined)];
  return exponent && meaning === written ? call("pow", meaning.apply(...args), exponent) : meaning.apply(...args);
}

function primary(cursor: Cursor): Expression {
  const token = cursor.next;
  if (token.operand) return cursor.take().operand as Expression;
  if (token.meaning) return cursor.nested(token, () => applied(cursor));
  if (!(token.kind in CLOSING)) cursor.refuseNext();
  const [inner] = cursor.nested(token, () => bracketed(cursor));
  return token.kind === "|" ? call("abs", inner) : inner;
}

function signed(cursor: Cursor, read: (cursor: Cursor) => Expression): Expression {
  let minuses = 0;
  while (cursor.next.kind === "+" || cursor.next.kind === "-") minuses += Number(cursor.take().kind === "-");
  let expression = read(cursor);
  for (; minuses > 0; minuses--) expression = call("unaryMinus", expression);
  return expression;
}

/** `height` counts the powers that this one stands upon. */
function power(cursor: Cursor, height = 0): Expression {
  const { position } = cursor.next;
  const base = primary(cursor);
  const sign = cursor.next;
  if (!cursor.skip("^")) return base;
  if (height >= LIMITS.formulaDepth) refuse("limitDepth", { limit: LIMITS.formulaDepth });
  const exponent = signed(cursor, () => power(cursor, height + 1));
  // a^2b is a²b as TeX has it, but a^bc may be either.
  if (cursor.last.kind === "name" && cursor.next.kind === "name" && cursor.isTight) {
    const [head, first, rest] = [cursor.slice(position, sign.end), cursor.slice(sign.end), cursor.take()];
    cursor.ask(position, `${head}${first}·${cursor.slice(rest.position)}`, `${head}(${cursor.slice(sign.end)})`);
  }
  return call("pow", base, exponent);
}

/** After 1/2, a factor may belong below the line or beside the fraction. */
function askAboutDivisor(cursor: Cursor, start: number, sign: Token): never {
  const [fraction, end] = [cursor.slice(start), cursor.last.end];
  while (isFactorNext(cursor)) power(cursor);
  return cursor.ask(
    start,
    `(${fraction})·${cursor.slice(end)}`,
    `${cursor.slice(start, sign.end)}(${cursor.slice(sign.end)})`,
  );
}

function term(cursor: Cursor): Expression {
  const { position } = cursor.next;
  let product = signed(cursor, power);
  for (;;) {
    const sign = cursor.next;
    if (cursor.skip("/")) {
      product = call("divide", product, signed(cursor, power));
      if (isFactorNext(cursor)) askAboutDivisor(cursor, position, sign);
    } else if (cursor.skip("*")) product = call("multiply", product, signed(cursor, power));
    else if (isFactorNext(cursor)) product = call("multiply", product, power(cursor));
    else return product;
  }
}

export function sum(cursor: Cursor): Expression {
  let total = term(cursor);
  while (cursor.next.kind === "+" || cursor.next.kind === "-")
    total = call(cursor.take().kind === "+" ? "add" : "subtract", total, term(cursor));
  return total;
}
