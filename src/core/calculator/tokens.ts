import { attempt } from "../fault";
import { readValue } from "../reading/read";
import { stop } from "./stop";

export interface LineToken {
  kind: "number" | "angle" | "name" | "superscript" | "sign" | "end";
  /** As it was typed, but for a sign, which has MATLAB's spelling. */
  text: string;
  position: number;
  hasSpaceBefore: boolean;
  /** A comma with nothing but digits on both sides, which may have been meant as a decimal comma. */
  mayBeDecimal?: boolean;
}

const DECIMAL = String.raw`(?:\d+(?:\.(?![*/^\\'])\d*)?|\.\d+)`;
const PRIME = "['′’´]";
const DEGREES = `${DECIMAL} ?[°º˚]`;
const MINUTES = `${DECIMAL}${PRIME}(?!${PRIME})`;
const SECONDS = `${DECIMAL}(?:["″”]|${PRIME}{2})`;

const PATTERNS: [LineToken["kind"], RegExp][] = [
  ["angle", new RegExp(`${DEGREES}(?: ?${MINUTES})?(?: ?${SECONDS})?|${MINUTES}(?: ?${SECONDS})?|${SECONDS}`, "y")],
  ["number", new RegExp(String.raw`${DECIMAL}(?:[eE][-+−]?\d+)?`, "y")],
  ["superscript", /ᵀ|⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y],
  ["name", /[\p{L}∆](?:(?!ᵀ)[\p{L}\p{M}\d_₀-₉∆])*/uy],
  ["sign", /\.[*/^']|\*\*|./suy],
];

/** What phones and word processors put in place of MATLAB's signs. */
const SIGNS: Record<string, string> = {
  "−": "-",
  "–": "-",
  "×": "*",
  "·": "*",
  "⋅": "*",
  "÷": "/",
  "**": "^",
  ".'": "'",
  "′": "'",
  "’": "'",
  "‘": "'",
  "´": "'",
};

function tokenAt(line: string, position: number): Pick<LineToken, "kind" | "text"> {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = position;
    const [text] = pattern.exec(line) ?? [];
    if (text) return { kind, text };
  }
  return { kind: "end", text: "" };
}

function isDecimalCommaAt(line: string, position: number, before: LineToken | undefined): boolean {
  const followsDigits = before?.kind === "number" && /^\d+$/.test(before.text) && /\d/.test(line[position - 1]);
  return followsDigits && /^,\d+(?![\d.])/.test(line.slice(position));
}

/** The tokens of a line up to its comment. The last one is always of the kind `end`. */
export function tokensOf(typed: string): LineToken[] {
  const [line] = typed.split("%");
  const tokens: LineToken[] = [];
  for (let end = 0; tokens.at(-1)?.kind !== "end";) {
    const position = end + line.slice(end).search(/\S|$/);
    const { kind, text } = tokenAt(line, position);
    const mayBeDecimal = isDecimalCommaAt(line, position, tokens.at(-1));
    const spelt = kind === "sign" ? (SIGNS[text] ?? text) : text;
    tokens.push({ kind, text: spelt, position, hasSpaceBefore: position > end, mayBeDecimal });
    end = position + text.length;
  }
  return tokens;
}

/** An angle in radians, read as a blank reads it. */
export function angleOf({ text }: LineToken): number {
  const read = attempt(() => readValue(text));
  return read.ok ? read.value.value : stop("badAngle", { text });
}

/** The lines of a pasted script. A matrix that is written over several lines, or a line that ends in "...", becomes one. */
export function linesOfScript(script: string): string[] {
  const lines: string[] = [];
  let unfinished = "";
  for (const line of script.split(/\r\n?|\n/)) {
    const code = unfinished + line.split("%")[0].trim();
    const isInMatrix = code.split("[").length > code.split("]").length;
    if (code.endsWith("...")) unfinished = `${code.slice(0, -3).trimEnd()} `;
    else if (isInMatrix) unfinished = /[[;]\s*$/.test(code) ? `${code} ` : `${code}; `;
    else {
      lines.push(unfinished + line.trim());
      unfinished = "";
    }
  }
  return [...lines, unfinished.trim()].filter(Boolean);
}
