import { fromSexagesimal } from "../measure/angle";
import { findLabel } from "../measure/units";
import type { Expression } from "./expression";
import { over, plus } from "./operators";

export interface Literal {
  expression: Expression;
  length: number;
}

const DECIMAL = String.raw`(?:\d+\.?\d*|\.\d+)`;
const PRIME = "['′’´]";
const DEGREES = `(${DECIMAL})[°º˚]`;
const MINUTES = `(${DECIMAL})${PRIME}(?!${PRIME})`;
const SECONDS = `(${DECIMAL})(?:["″”]|${PRIME}{2})`;
const ANGLE = new RegExp(String.raw`(?:${DEGREES})?(?:\s?${MINUTES})?(?:\s?${SECONDS})?`, "y");
const GROUPED = String.raw`[1-9]\d{0,2}(?:[ \u00a0\u2009\u202f]\d{3})+(?!\d)(?:\.\d*)?`;
const NUMBER = new RegExp(String.raw`${GROUPED}|${DECIMAL}(?:[eE][+\-−]?\d+)?`, "y");
const TEMPERATURE = new RegExp(String.raw`(${DECIMAL})\s?(°[CF]|℃)(?![\p{L}\d_])`, "uy");
const FRACTION = /(?:(\d+) ?)?([¼-¾⅐-⅞])/y;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | undefined {
  pattern.lastIndex = position;
  const match = pattern.exec(text);
  return match?.[0] ? match : undefined;
}

/** The number, angle or fraction such as ½ that starts at a position. */
export function literalAt(text: string, position: number): Literal | undefined {
  const number = (value: number | string): Expression => ({ kind: "number", value: Number(value), position });
  const temperature = matchAt(TEMPERATURE, text, position);
  if (temperature) {
    const [whole, digits, label] = temperature;
    return {
      expression: { kind: "number", value: Number(digits), unit: findLabel(label), position },
      length: whole.length,
    };
  }
  const angle = matchAt(ANGLE, text, position);
  if (angle) {
    const [whole, degrees, minutes, seconds] = angle;
    const value = fromSexagesimal(Number(degrees ?? 0), Number(minutes ?? 0), Number(seconds ?? 0));
    const written = [degrees, minutes, seconds].map((part, i) => (part ? part + "°'\""[i] : "")).join("");
    return { expression: { kind: "number", value, angle: written, position }, length: whole.length };
  }
  const fraction = matchAt(FRACTION, text, position);
  if (fraction) {
    const [above, below] = fraction[2].normalize("NFKC").split("⁄").map(number);
    const expression = fraction[1] ? plus(number(fraction[1]), over(above, below)) : over(above, below);
    return { expression, length: fraction[0].length };
  }
  const [digits] = matchAt(NUMBER, text, position) ?? [];
  return digits
    ? { expression: number(digits.replace(/\s/g, "").replace("−", "-")), length: digits.length }
    : undefined;
}
