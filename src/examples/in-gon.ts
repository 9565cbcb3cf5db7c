import { attempt } from "../core/fault";
import { type Notation, printShort } from "../core/measure/print";
import { unitNamed } from "../core/measure/units";
import { readValue } from "../core/reading/read";
import type { Field } from "./example";

const GON_UNITS: Partial<Record<string, string>> = { "°": "gon", "′": "gon", "″": "cc", "″²": "cc²" };
/** Nobody types this space, so it tells a unit that the form added from one that the reader wrote. */
const JOINER = "\u00a0";
/** An angle to a tenth of a cc, and a precision to more than anyone knows it. */
const DIGITS = { value: 7, other: 4 };

/** A field as the reader sees it. */
export interface FieldView {
  field: Field;
  text: string;
}

function isBare(text: string): boolean {
  const reading = attempt(() => readValue(text));
  return reading.ok ? reading.value.unit.symbol === "" : /^[^\p{L}°′″'"]*[^\p{L}°′″'"\s]\s*$/u.test(text);
}

/**
 * In gon mode an angle's field shows and takes gon. What is saved never depends on that setting: there a bare number
 * stays in the field's own unit, and gon are spelt out.
 */
export function viewOf(field: Field, saved: string, isTyped: boolean, notation: Notation): FieldView {
  const unit = notation.angles === "gon" ? GON_UNITS[field.unit] : undefined;
  if (!unit) return { field, text: saved };
  const inGon = { ...field, unit };
  if (saved.endsWith(JOINER + unit)) return { field: inGon, text: saved.slice(0, -unit.length - 1) };
  const reading = attempt(() => readValue(saved, unitNamed(field.unit)));
  if (!reading.ok || (isTyped && !isBare(saved))) return { field: inGon, text: saved };
  const value = reading.value.value / unitNamed(unit).factor;
  const digits = field.part === "value" ? DIGITS.value + Number(Math.abs(value) >= 100) : DIGITS.other;
  return { field: inGon, text: printShort(value, digits, notation).text.replaceAll("\u202f", "") };
}

/** What to save of a text typed into a field. */
export function savedText(field: Field, text: string, notation: Notation): string {
  const unit = notation.angles === "gon" ? GON_UNITS[field.unit] : undefined;
  return unit && isBare(text) ? text + JOINER + unit : text;
}
