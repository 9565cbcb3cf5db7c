import { type Printed, withUnit } from "../../core/measure/print";
import { unitNamed } from "../../core/measure/units";
import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Block } from "../../sheet/block";
import type { Facts } from "../../sheet/facts";

export const [CENTIMETRE, MILLIMETRE] = [0.01, 0.001];

/** A value in metres or radians, in a unit and with decimals that stay while a slider turns. */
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

/** TeX in which `#B` is the bold letter of a matrix or a vector, and `#\Delta` a bold Greek one. */
export function tex(parts: TemplateStringsArray): string {
  return parts.raw[0].replace(/#([A-Za-z0])/g, "\\mathbf{$1}").replace(/#(\\[A-Za-z]+)/g, "\\boldsymbol{$1}");
}
