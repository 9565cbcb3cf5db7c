import { attempt } from "../fault";
import { ARC_SECOND } from "../measure/angle";
import { magnitudeOf, type Notation, printAngle, printNumber, withUnit } from "../measure/print";
import type { Unit } from "../measure/units";
import { readValue } from "./read";

const LAST_DIGIT =
  /^(.*?)(\d)([.,]?\s*(?:e[+\-−]?\d+|[*×·x]\s*10.*|[\p{L}°'"′″’”][\p{L}°'"′″’”·⁻¹²³⁴]*\s*\^?[\d²]?)?\s*)$/iu;

/** One unit of the last digit written, in any unit or notation, found by changing that digit; 0 for a fraction or a root. */
export function lastDigitOf(text: string, read: (text: string) => number): number {
  const [, head, digit, tail] =
    (/[/(]|sqrt/.test(text.replace(/\^\(.*\)/, "")) ? undefined : LAST_DIGIT.exec(text)) ?? [];
  const changed = attempt(() =>
    Math.abs(read(`${head}${digit === "1" ? 2 : Math.abs(Number(digit) - 1)}${tail}`) - read(text)),
  );
  return digit && changed.ok ? changed.value : 0;
}

/** The text with its last digit moved by `steps`, written the same way; unchanged if it is no value. */
export function stepped(text: string, field: Unit, steps: number, notation: Notation): string {
  const reading = attempt(() => readValue(text, field));
  if (!reading.ok) return text;
  const { value, unit } = reading.value;
  const step = lastDigitOf(text, (typed) => readValue(typed, field).value) || 10 ** (magnitudeOf(value) - 2);
  const asTyped: Notation = {
    ...notation,
    angles: "degrees",
    decimalMark: text.includes(".") ? "." : text.includes(",") ? "," : notation.decimalMark,
  };
  const isSexagesimal = unit.symbol === "°" && /\d\s*[°º d:-]\s*\d/.test(text);
  const decimals = Math.max(0, -Math.round(Math.log10(step / (isSexagesimal ? ARC_SECOND : unit.factor))));
  if (isSexagesimal)
    return printAngle(value + steps * step, decimals, asTyped).text.replace(step > 30 * ARC_SECOND ? /00″$/ : /^$/, "");
  const number = printNumber((value + steps * step) / unit.factor, decimals, asTyped);
  return (/[\d.,]\s*$/.test(text) && unit === field ? number : withUnit(number, unit)).text.replaceAll("\u202f", "");
}
