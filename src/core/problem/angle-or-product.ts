// An approximate value such as "0.5 d" or "2 g" is an angle in degrees or gon. Where d or g is a declared name, it may be
// a product instead.
import { attempt, type Fault, fault } from "../fault";
import { type Dimension, isAngle } from "../measure/dimension";
import { findUnit } from "../measure/units";
import type { Model } from "./model";
import type { Problem } from "./problem";
import { unknownDimensions } from "./unknown-units";
import type { Value } from "./value";

const NUMBER_AND_LETTER = /^(\P{L}*\d(?:e[-+]?\d+)?)\s*([dg])$/u;

interface TwoReadings {
  name: string;
  asAngle: string;
  asProduct: string;
}

/** Both readings of such a value, each written so that it can be read in only one way. */
export function angleOrProduct(
  typed: Value | undefined,
  names: { has(name: string): boolean },
): TwoReadings | undefined {
  const [, number, name] = NUMBER_AND_LETTER.exec(String(typed).trim()) ?? [];
  if (!name || !names.has(name)) return undefined;
  return { name, asAngle: name === "d" ? `${number}°` : `${number} gon`, asProduct: `${number}*${name}` };
}

function declaredNames({ constants = [], observations = [], unknowns = [], definitions = [] }: Problem): Set<string> {
  return new Set([...constants, ...observations, ...unknowns, ...definitions].map(({ name }) => name.trim()));
}

/** Writes such a value as a product where the equations show that its unknown is not an angle. */
export function withApproximateProducts(problem: Problem, read: (problem: Problem) => Model): Problem {
  const { unknowns = [] } = problem;
  if (!unknowns.some(({ approx }) => NUMBER_AND_LETTER.test(String(approx).trim()))) return problem;
  const names = declaredNames(problem);
  const products = unknowns.map(({ approx, unit }) =>
    unit?.trim() ? undefined : angleOrProduct(approx, names)?.asProduct,
  );
  // The values are left out first, so that only the equations decide the dimensions.
  const withoutValues = unknowns.map((row, j) => (products[j] ? { name: row.name } : row));
  const dimensions = attempt(() => unknownDimensions(read({ ...problem, unknowns: withoutValues })));
  if (!dimensions.ok) return problem;
  const written = unknowns.map((row, j) => {
    const dimension = dimensions.value.get(row.name.trim());
    return products[j] && dimension && !isAngle(dimension) ? { ...row, approx: products[j] } : row;
  });
  return { ...problem, unknowns: written };
}

/** A warning for each such value that was read as an angle, unless only that reading fits the unknown's stated unit. */
export function doubtedAngles({ unknowns = [] }: Problem, model: Model): Fault[] {
  const dimensionOf = (name: string): Dimension | undefined => {
    const slot = model.slots.get(name);
    return slot && model[slot.kind][slot.index].dimension;
  };
  return unknowns.flatMap(({ name, approx, unit = "" }, index) => {
    const readings = angleOrProduct(approx, model.slots);
    if (!readings || model.unknowns[index].approx.kind !== "number") return [];
    if (isAngle(findUnit(unit)?.dimension) && !isAngle(dimensionOf(readings.name))) return [];
    const details = {
      text: String(approx).trim(),
      name: readings.name,
      first: readings.asProduct,
      second: readings.asAngle,
    };
    return [fault("angleOrProduct", details, { section: "unknowns", index, name, field: "approx" })];
  });
}
