import { DEGREE } from "../../core/measure/angle";
import { type Printed, withUnit } from "../../core/measure/print";
import { unitNamed } from "../../core/measure/units";
import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Block } from "../../sheet/block";
import type { Facts } from "../../sheet/facts";

export { recipeStep } from "../recipes/recipe-step";
export { tex } from "../recipes/tex";

export const [CENTIMETRE, MILLIMETRE] = [0.01, 0.001];

/** A value in metres or radians, in a unit and with decimals that stay while a slider moves. */
export function inUnit(facts: Facts, value: number, name: string, decimals = 1): Printed {
  const unit = unitNamed(name);
  return withUnit(facts.fixed(value / unit.factor, decimals), unit);
}

/** Formulas that stand side by side as far as they fit. */
export function maths(...lines: string[]): Block {
  return { kind: "formulas", lines, isCompact: true };
}

/** A derivation, a line for each step. */
export function derivation(...lines: string[]): Block {
  return { kind: "formulas", lines };
}

/** With the number that the handout gives it. */
export function numbered(tag: string, ...lines: string[]): Block {
  return { ...maths(...lines), tag };
}

/** Quantities of the figure's problem, with their current numbers. */
export function live({ worksheet }: Facts, ...ids: QuantityId[]): Block {
  return { kind: "quantities", items: ids.map((id) => ({ id, lead: [worksheet.quantity(id).symbol] })) };
}

/** Like `live`, with each quantity's formula before its numbers. */
export function computed({ worksheet }: Facts, ...ids: QuantityId[]): Block {
  const leadOf = (id: QuantityId): string[] => [worksheet.quantity(id).symbol, worksheet.formula(id) ?? []].flat();
  return { kind: "quantities", items: ids.map((id) => ({ id, lead: leadOf(id) })) };
}

/** An angle that is a round number of degrees, in the reader's unit of angles. */
export function roundAngle(facts: Facts, degrees: number): Printed {
  const unit = unitNamed(facts.notation.angles === "gon" ? "gon" : "°");
  return withUnit(facts.number((degrees * DEGREE) / unit.factor), unit);
}

/** A number as a term or a factor of a formula: in parentheses if it is negative. */
export function term({ tex }: Printed): string {
  return tex.startsWith("-") ? `(${tex})` : tex;
}
