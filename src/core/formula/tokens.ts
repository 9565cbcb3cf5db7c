import { refuse } from "../fault";
import { LIMITS } from "../limits";
import { findUnit } from "../measure/units";
import { withDecimalPoints } from "./commas";
import { ARITY, type Expression } from "./expression";
import { functionBeforeBracket, functionNamed, type WrittenFunction } from "./functions";
import { literalAt } from "./literals";
import { respelt } from "./respell";
import type { Vocabulary } from "./vocabulary";
import { type FollowedBy, readWord, type WordPart } from "./words";

export interface Token {
  /** "number", "name", "function", "root" or "end"; for an operator or a bracket, its ASCII spelling. */
  kind: string;
  position: number;
  end: number;
  operand?: Expression;
  function?: WrittenFunction;
}

const LETTERS = String.raw`[\p{L}\p{M}\d_₀-₉∆'′″’]`;
export const NAME = new RegExp(String.raw`^[\p{L}∆]${LETTERS}*$`, "u");

const WORD = new RegExp(String.raw`[\p{L}∆](?:_\{${LETTERS}+\}|${LETTERS})*`, "uy");
const PLAIN_SIGNS = "+-/^(),=";
/** A name such as y_A before a sign. It cannot be a function or a product, so it needs no splitting. */
const PLAIN_NAME = /[A-Za-z]+_\w+(?= ?[-+,)=]|$)/y;
const BLANK = /[\s\p{Cf}]+/uy;
const SUPERSCRIPT = /[⁺⁻]?[⁰¹²³⁴-⁹]+/y;
const POWER = String.raw`(?:[⁺⁻]?[⁰¹²³⁴-⁹]+|\^\s*(?:[-−]?\d+|[({][-−]?\d+[)}]))`;
const OPERAND_AHEAD = new RegExp(String.raw`\s*${POWER}?\s*[\p{L}\d.([{|√∛∆¼-¾⅐-⅞]`, "uy");
const BRACKET_AHEAD = /\s*\(/y;
const UNIT_AHEAD = /\s*(\p{L}+)(?:[²³]|\^[23](?![\d.]))?(?![\p{L}\p{M}\d_₀-₉'′])/uy;

/** These are units even where m or c is declared, since m·m would be written m². */
const DOUBLED_LETTER_UNITS = /^(?:mm|cc)$/;

const SIGNS = new Map(
  Object.entries({ "-": "−–—‐‑", "*": "·×⋅∙•∗", "/": "÷:∕⁄", ",": ";" }).flatMap(([plain, others]) =>
    [...others].map((other) => [other, plain]),
  ),
);
const ROOTS: Record<string, string> = { "√": "sqrt", "∛": "cbrt" };

function textAt(pattern: RegExp, text: string, position: number): string | undefined {
  pattern.lastIndex = position;
  return pattern.exec(text)?.[0];
}

function followerAt(text: string, position: number): FollowedBy {
  if (textAt(BRACKET_AHEAD, text, position)) return "bracket";
  return textAt(OPERAND_AHEAD, text, position) ? "operand" : "nothing";
}

function partToken({ kind, text, name = text }: WordPart, position: number, end: number): Token {
  if (kind === "function") return { kind, position, end, function: functionBeforeBracket(text) };
  if (kind === "name") return { kind, position, end, operand: { kind, name, position } };
  return { kind: "number", position, end, operand: { kind: "number", value: Number(text), position } };
}

function wordTokens(text: string, position: number, written: string, vocabulary: Vocabulary | undefined): Token[] {
  const end = position + written.length;
  const word = written.replace(/[{}]/g, "");
  const followedBy = followerAt(text, end);
  const parts = readWord(word, followedBy, position, vocabulary);
  const [{ kind, name }] = parts;
  const isUnknown = kind === "name" && (vocabulary ? name === undefined && word.length > 1 : name !== "pi");
  if (isUnknown && followedBy === "bracket" && !vocabulary?.nearest(word))
    refuse("unknownFunction", { name: word, known: Object.keys(ARITY).join(", ") }, { position });
  // x[1] is an index into an array, which must not be read as x·1.
  if (/^\[\d+\]/.test(text.slice(end, end + 8))) refuse("badCharacter", { text: "[" }, { position: end });
  const tokens: Token[] = [];
  let start = position;
  for (const part of parts) {
    // In sin0.5 or sin30° the number goes on beyond the word, so it is left to be read as a token of its own.
    if (part.kind === "digits" && part === parts.at(-1)) break;
    const stop = part === parts.at(-1) ? end : start + part.text.length;
    tokens.push(partToken(part, start, stop));
    start = stop;
  }
  return tokens;
}

/** Adds the unit to a number, as in `1200 m²`, if the letters are not declared names and no factor follows them. */
function withUnit(token: Token, text: string, vocabulary: Vocabulary | undefined): Token {
  UNIT_AHEAD.lastIndex = token.end;
  const [written, word] = UNIT_AHEAD.exec(text) ?? [];
  const { operand } = token;
  if (!vocabulary || !written || !word || operand?.kind !== "number" || operand.angle || operand.unit) return token;
  const end = token.end + written.length;
  // Not taken as units: g, which is more often gravity than gon, and m with no space before it, as in the line 3m + b.
  const unit =
    word === "g" || (word === "m" && written.startsWith(word)) || word !== word.toLowerCase()
      ? undefined
      : findUnit(written);
  if (!unit || followerAt(text, end) !== "nothing") return token;
  const start = end - written.trimStart().length;
  const declared = DOUBLED_LETTER_UNITS.test(word)
    ? vocabulary.find(word)
    : readWord(word, "nothing", start, vocabulary)[0].name;
  if (word !== "ᵍ" && declared !== undefined) return token;
  return { ...token, end, operand: { ...operand, value: operand.value * unit.factor, unit } };
}

function superscriptTokens(run: string, position: number): Token[] {
  const end = position + run.length;
  // a²³ is read as a^2^3, so that stored formulas keep their values.
  const powers = /^[²³]+$/.test(run) ? [...run] : [run];
  return powers.flatMap((power) => {
    const value = Number(power.normalize("NFKC").replace("−", "-"));
    if (!Number.isFinite(value)) refuse("notFinite", { text: run }, { position });
    const exponent: Token = {
      kind: "number",
      position,
      end,
      operand: { kind: "number", value: Math.abs(value), position },
    };
    return [{ kind: "^", position, end }, ...(value < 0 ? [{ kind: "-", position, end }] : []), exponent];
  });
}

function tokensAt(text: string, position: number, vocabulary: Vocabulary | undefined): Token[] {
  const character = text[position];
  if (text.startsWith("**", position)) return [{ kind: "^", position, end: position + 2 }];
  if ("+-*/^()[]{}|,=".includes(character) || SIGNS.has(character))
    return [{ kind: SIGNS.get(character) ?? character, position, end: position + 1 }];
  const word = textAt(WORD, text, position);
  if (word) return wordTokens(text, position, word, vocabulary);
  const literal = literalAt(text, position);
  if (literal) {
    const { expression: operand, length } = literal;
    const token = withUnit({ kind: "number", position, end: position + length, operand }, text, vocabulary);
    if (token.operand?.kind === "number" && !Number.isFinite(token.operand.value))
      refuse("notFinite", { text: text.slice(position, token.end) }, { position });
    return [token];
  }
  if (character in ROOTS)
    return [{ kind: "root", position, end: position + 1, function: functionNamed(ROOTS[character]) }];
  const run = textAt(SUPERSCRIPT, text, position);
  if (run) return superscriptTokens(run, position);
  return refuse("badCharacter", { text: [...text.slice(position)][0] }, { position });
}

/** A short cut for the signs and the declared names that are nearly all of a large network's equations. */
function plainTokenAt(text: string, position: number, vocabulary: Vocabulary): Token | undefined {
  if (PLAIN_SIGNS.includes(text[position])) return { kind: text[position], position, end: position + 1 };
  PLAIN_NAME.lastIndex = position;
  if (!PLAIN_NAME.test(text)) return undefined;
  const end = PLAIN_NAME.lastIndex;
  const name = text.slice(position, end);
  return vocabulary.find(name) === name
    ? { kind: "name", position, end, operand: { kind: "name", name, position } }
    : undefined;
}

/** Splits a formula into tokens. Anything that is not arithmetic is refused, with the position of its first character. */
export function tokenise(typed: string, vocabulary: Vocabulary | undefined): Token[] {
  if (typed.length > LIMITS.formulaLength) refuse("limitFormula", { limit: LIMITS.formulaLength });
  const text = withDecimalPoints(vocabulary ? respelt(typed, vocabulary) : typed);
  const tokens: Token[] = [];
  for (let position = 0; position < text.length;) {
    const plain = vocabulary && plainTokenAt(text, position, vocabulary);
    if (plain) {
      tokens.push(plain);
      position = text[plain.end] === " " ? plain.end + 1 : plain.end;
      continue;
    }
    const blank = textAt(BLANK, text, position);
    if (!blank) tokens.push(...tokensAt(text, position, vocabulary));
    position = blank ? position + blank.length : tokens[tokens.length - 1].end;
  }
  if (tokens.length === 0) refuse("empty");
  return tokens;
}
