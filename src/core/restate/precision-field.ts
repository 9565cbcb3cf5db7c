import { attempt } from "../fault";
import { isAngle } from "../measure/dimension";
import type { ObservationRow, PrecisionField, Problem } from "../problem/problem";
import { readValue } from "../reading/read";

/** What else the text in a row's σ column can stand for. */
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

/** The same texts, as another kind of precision. */
export function withPrecisionField(problem: Problem, from: PrecisionField, to: PrecisionField): Problem {
  const observations = problem.observations?.map((row) => ({ ...row, [from]: undefined, [to]: row[from] ?? row[to] }));
  return { ...problem, observations };
}
