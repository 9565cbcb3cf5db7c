import { refuse } from "../fault";
import { LIMITS } from "../limits";
import { fromSexagesimal } from "../measure/angle";
import { findUnit } from "../measure/units";
import { ARITY, isFunctionName, type NameNode, type NumberNode } from "./expression";

interface Token {
  text: string;
  position: number;
  /** Set for names and numbers; the rest are operators, brackets, commas and functions. */
  operand?: NameNode | NumberNode;
}

export const NAME = /^\p{L}[\p{L}\p{M}\d_]*$/u;

const DECIMAL = String.raw`(?:\d+\.?\d*|\.\d+)`;
const ANGLE = `(?=${DECIMAL}[°'′"″])(?:(${DECIMAL})°)?(?:(${DECIMAL})['′])?(?:(${DECIMAL})["″])?`;
const TOKEN = new RegExp(
  String.raw`[\s\p{Cf}]+|(${ANGLE})|(${DECIMAL}(?:[eE][+-]?\d+)?)|(\p{L}[\p{L}\p{M}\d_]*)(\s*\()?|(\*\*|[-+*/^(),−–·×²³])`,
  "uy",
);
const SIMPLE_NAME = /[A-Za-z]\w*(?= *(?:[-+*/^),]|$))/y;
const RESPELT: Record<string, string> = { "−": "-", "–": "-", "·": "*", "×": "*", "**": "^" };

/** The operator, bracket or ASCII name at a position: most tokens, and far quicker to find than by the full pattern. */
function simpleToken(text: string, position: number): Token | undefined {
  const first = text[position];
  if ("+-/^(),".includes(first)) return { text: first, position };
  SIMPLE_NAME.lastIndex = position;
  if (!SIMPLE_NAME.test(text)) return undefined;
  const name = text.slice(position, SIMPLE_NAME.lastIndex);
  return { text: name, position, operand: { kind: "name", name, position } };
}

function scan(text: string): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; position < text.length;) {
    const simple = simpleToken(text, position);
    if (simple) tokens.push(simple);
    if (simple || text[position] === " ") {
      position += simple?.text.length ?? 1;
      continue;
    }
    TOKEN.lastIndex = position;
    const match = TOKEN.exec(text);
    if (!match) refuse("badCharacter", { text: [...text.slice(position)][0] }, { position });
    const [whole, angle, degrees = 0, minutes = 0, seconds = 0, number, name, opens, sign] = match;
    if (angle) {
      const value = fromSexagesimal(Number(degrees), Number(minutes), Number(seconds));
      tokens.push({ text: whole, position, operand: { kind: "number", value, angle, position } });
    } else if (number)
      tokens.push({ text: whole, position, operand: { kind: "number", value: Number(number), position } });
    else if (opens) {
      if (!isFunctionName(name))
        refuse("unknownFunction", { name, known: Object.keys(ARITY).join(", ") }, { position });
      tokens.push({ text: `${name}(`, position });
    } else if (name) tokens.push({ text: name, position, operand: { kind: "name", name, position } });
    else if (sign === "²" || sign === "³") {
      tokens.push({ text: "^", position });
      tokens.push({ text: sign, position, operand: { kind: "number", value: sign === "²" ? 2 : 3, position } });
    } else if (sign) tokens.push({ text: RESPELT[sign] ?? sign, position });
    position += whole.length;
  }
  return tokens;
}

interface Bracket {
  token: Token;
  commas: number[];
}

function refuseDecimalComma(text: string, commas: number[]): void {
  const position = commas.find((at) => /^\d,\d/.test(text.slice(at - 1, at + 2)));
  if (position === undefined) return;
  const fixed = `${/\d+$/.exec(text.slice(0, position))?.[0]}.${/^\d+/.exec(text.slice(position + 1))?.[0]}`;
  refuse("decimalComma", { fixed }, { position });
}

function checkArguments(text: string, { token, commas }: Bracket): void {
  const name = token.text.slice(0, -1);
  const count = isFunctionName(name) ? ARITY[name] : 1;
  if (commas.length + 1 === count) return;
  refuseDecimalComma(text, commas);
  if (name) refuse("argumentCount", { name, count }, { position: token.position });
  refuse("unexpected", { text: "," }, { position: commas[0] });
}

/** Splits a formula into tokens, refusing at the very character anything that is not plain arithmetic. */
export function tokenise(text: string): Token[] {
  if (text.length > LIMITS.formulaLength) refuse("limitFormula", { limit: LIMITS.formulaLength });
  const tokens = scan(text);
  if (tokens.length === 0) refuse("empty");
  const outermost: Bracket = { token: { text: "(", position: 0 }, commas: [] };
  const open = [outermost];
  let afterOperand = false;
  for (const token of tokens) {
    const place = { position: token.position };
    const opens = !token.operand && token.text[token.text.length - 1] === "(";
    if (token.operand || opens) {
      const isUnit =
        afterOperand && tokens[tokens.indexOf(token) - 1].operand?.kind === "number" && findUnit(token.text);
      if (afterOperand) refuse(isUnit ? "unitInFormula" : "missingOperator", { text: token.text }, place);
    } else if (!afterOperand && !"+-".includes(token.text)) refuse("unexpected", { text: token.text }, place);
    if (token.operand?.kind === "number" && !Number.isFinite(token.operand.value))
      refuse("notFinite", { text: token.text }, place);
    if (opens && open.push({ token, commas: [] }) > LIMITS.formulaDepth + 1)
      refuse("limitDepth", { limit: LIMITS.formulaDepth }, place);
    if (token.text === ",") open[open.length - 1].commas.push(token.position);
    if (token.text === ")") {
      if (open.length === 1) refuse("unexpected", { text: ")" }, place);
      checkArguments(text, open.pop() as Bracket);
    }
    afterOperand = token.operand !== undefined || token.text === ")";
  }
  if (!afterOperand) refuse("unfinished", {}, { position: text.trimEnd().length });
  if (open.length > 1) refuse("unclosed", {}, { position: open[open.length - 1].token.position });
  checkArguments(text, outermost);
  return tokens;
}
