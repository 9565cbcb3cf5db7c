import { toHalfTurn } from "../measure/angle";
import { isAngle } from "../measure/dimension";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import type { Entry } from "../worksheet/quantity";
import type { Evaluation, Override, Overrides, Worksheet } from "../worksheet/worksheet";
import type { ReadAnswer } from "./answer";

export type Entered = Entry & ReadAnswer;

/** Forgives the last bit of a difference that is exactly one unit. */
const SLACK = 1 + 1e-6;

/** The evaluation with each quantity as its rule gives it, before the student's own entries of it are put in. */
export function beforeOwnEntries(evaluation: Evaluation): Evaluation {
  return { ...evaluation, get: evaluation.derived };
}

export function gapTo(worksheet: Worksheet, entered: Entered, from: Evaluation): number {
  const quantity = worksheet.quantity(entered.id);
  const gap = entered.value - digitsOf(worksheet, entered, from).value;
  if (quantity.role !== "value" || !isAngle(quantity.dimension?.(entered.row, entered.column))) return gap;
  // An axis is the same line after half a turn. Other angles wrap once only, or 60 could pass for an angle in radians.
  if (traitsOf(entered.id).isAxis) return toHalfTurn(2 * gap) / 2;
  return Math.abs(gap) < 5 * Math.PI ? toHalfTurn(gap) : gap;
}

/** Within one unit of the last required digit. */
export function agrees(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  return Math.abs(gapTo(worksheet, entered, from)) <= digitsOf(worksheet, entered, from).tolerance * SLACK;
}

/** The value rounded to fewer digits than are required. A bare 0 says nothing. */
export function isRounding(worksheet: Worksheet, entered: Entered, from: Evaluation): boolean {
  if (entered.value === 0 && entered.lastDigit() >= 0.1) return false;
  return (
    worksheet.quantity(entered.id).role !== "count" &&
    Math.abs(gapTo(worksheet, entered, from)) <= (entered.lastDigit() / 2) * SLACK
  );
}

/** Rules, with entries laid over them. A symmetric entry fills its mirror unless that was entered too. */
export function overridesOf(worksheet: Worksheet, entries: readonly Entered[], ...rules: Overrides[]): Overrides {
  const overrides = new Map<QuantityId, Override>(rules.flatMap((held) => [...held]));
  const values = new Map<QuantityId, Map<number, number>>();
  for (const { id, row, column, value } of entries) {
    const { columns, isSymmetric } = worksheet.quantity(id);
    const held = values.get(id) ?? new Map<number, number>();
    const mirror = column * columns.length + row;
    if (isSymmetric && !held.has(mirror)) held.set(mirror, value);
    values.set(id, held.set(row * columns.length + column, value));
  }
  values.forEach((held, id) => overrides.set(id, { ...overrides.get(id), entries: held }));
  return overrides;
}
