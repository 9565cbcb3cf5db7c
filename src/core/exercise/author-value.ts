import { refuse } from "../fault";
import { evaluate } from "../formula/evaluate";
import { vocabularyOf } from "../formula/vocabulary";
import { NO_UNIT, type Unit } from "../measure/units";
import { angleOrProduct } from "../problem/angle-or-product";
import { readApproximation } from "../problem/formulas";
import type { Value } from "../problem/value";

/** A value or a formula of the `known` names, in metres and radians. A bare number takes `unit`. */
export function authorValue(typed: Value, known: ReadonlyMap<string, number>, unit: Unit = NO_UNIT): number {
  // "0.5 d" could be read as an angle in degrees, and "2 g" as one in gon. With such a name known, it is a product.
  const text = angleOrProduct(typed, known)?.asProduct ?? String(typed);
  const read = readApproximation(text, unit, vocabularyOf(known.keys()));
  if ("value" in read) return read.value;
  // The only name that a formula may use without declaring it is π.
  const value = evaluate(read.expression, (name) => known.get(name) ?? Math.PI);
  return Number.isFinite(value) ? value : refuse("undefinedValue", { names: String(typed) });
}
