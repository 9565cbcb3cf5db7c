import { type Fault, fault, type Place } from "../fault";
import type { Expression } from "../formula/expression";
import { TURN } from "../measure/angle";
import { isLength } from "../measure/dimension";
import { joinUnit, type Unit } from "../measure/units";
import type { Given, Slot } from "./model";
import type { Problem } from "./problem";

// The format reads a number without a unit as radians or metres. These functions warn where the user probably meant
// another unit.

/** Warns of an angle without a unit that exceeds 2π, because it is probably in degrees. */
export function bareAngle(term: Expression, givens: (name: string) => Given | undefined, place: Place): Fault[] {
  if (term.kind === "call") return [];
  const given = term.kind === "name" ? givens(term.name) : undefined;
  const value = term.kind === "number" ? term.value : given?.dimension ? 0 : (given?.value ?? 0);
  const details = { text: given?.name ?? value, value, ...(!given && { likely: `${value}°` }) };
  return Math.abs(value) > TURN ? [fault("bareAngle", details, { ...place, position: term.position })] : [];
}

/** The unit of every measured length, if they share one. */
export function sharedLengthUnit(observations: Given[]): Unit | undefined {
  const [first, ...rest] = observations.map(({ unit }) => unit).filter(({ dimension }) => isLength(dimension));
  return rest.every(({ symbol }) => symbol === first.symbol) ? first : undefined;
}

const BARE_NUMBER = /^[-−+]?[\d.,]*[1-9][\d.,]*$/;

/** Warns of a number without a unit that is added to a length, if the task measures in `unit` and not in metres. */
export function bareLength(
  term: Expression,
  unit: Unit,
  problem: Problem,
  slots: Map<string, Slot>,
  place: Place,
): Fault[] {
  const warning = (text: string, at: Place): Fault[] =>
    BARE_NUMBER.test(text) ? [fault("bareLength", { text, unit: unit.symbol, likely: joinUnit(text, unit) }, at)] : [];
  if (term.kind === "number") return warning(String(term.value), { ...place, position: term.position });
  const slot = term.kind === "name" ? slots.get(term.name) : undefined;
  if (!slot || slot.kind === "definitions") return [];
  const { kind: section, index } = slot;
  const row: { name: string; value?: unknown; approx?: unknown } | undefined = problem[section]?.[index];
  const field = section === "unknowns" ? "approx" : "value";
  return warning(String(row?.[field]).trim(), { section, index, name: row?.name, field });
}
