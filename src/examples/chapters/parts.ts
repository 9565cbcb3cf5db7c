import { DEGREE } from "../../core/measure/angle";
import { type Notation, type Printed, withUnit } from "../../core/measure/print";
import { unitNamed } from "../../core/measure/units";
import type { Problem } from "../../core/problem/problem";
import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Block } from "../../sheet/block";
import { type Facts, factsOf } from "../../sheet/facts";
import { bracketed } from "../../sheet/outlines/blocks";
import { solveTask } from "../../sheet/task";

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

/** A second example of a chapter, which does not follow the sliders. */
export function factsOfProblem(problem: Problem, notation: Notation): Facts {
  return factsOf(solveTask({ problem }).solution, notation);
}

/** A matrix in TeX, in a chosen unit. Unlike `live`, it can show a problem or an iteration other than the figure's. */
export function matrixTex(facts: Facts, id: QuantityId, unitName?: string): string {
  const { rows, columns } = facts.worksheet.quantity(id);
  const unit = unitName === undefined ? undefined : unitNamed(unitName);
  const cell = (row: number, column: number): string =>
    withUnit(facts.number(facts.value(id, row, column) / (unit?.factor ?? 1), 4), unit).tex;
  return bracketed(rows.map((_, row) => columns.map((_, column) => cell(row, column))));
}

/** A point with its coordinates. A semicolon separates them, since a comma may be the decimal mark. */
export function pointTex(facts: Facts, name: string, y: number, x: number): string {
  return `${name}\\,(${facts.number(y).tex};\\,${facts.number(x).tex})`;
}
