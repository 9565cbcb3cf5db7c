import { attempt } from "../fault";
import { isAngle } from "../measure/dimension";
import type { ObservationRow, PrecisionField, Problem } from "../problem/problem";
import { readValue } from "../reading/read";

/** The other kinds of precision (a weight or a line length) that the text in a row's σ column could be. */
export function otherPrecisionFields({
  value = "",
  sigma = "",
}: Pick<ObservationRow, "value" | "sigma">): ("weight" | "lineLength")[] {
  const units = attempt(() => [value, sigma].map((text) => readValue(text).unit));
  if (!units.ok) return [];
  const [{ dimension }, { symbol }] = units.value;
  const canBeLine = !isAngle(dimension) && !dimension?.label && ["", "m", "km", "ft", "mi"].includes(symbol);
  return [...(symbol === "" ? (["weight"] as const) : []), ...(canBeLine ? (["lineLength"] as const) : [])];
}

/** Moves each observation's precision to another field, without changing its text. */
export function withPrecisionField(problem: Problem, from: PrecisionField, to: PrecisionField): Problem {
  const observations = problem.observations?.map((row) => ({ ...row, [from]: undefined, [to]: row[from] ?? row[to] }));
  return { ...problem, observations };
}
