import { type Fault, fault, mapAll, refuse, within } from "../fault";
import type { Unit } from "../measure/units";
import { type ParsedValue, readValue, textOf } from "../reading/read";
import { isShare, readSigma } from "../reading/sigma";
import { METHODS } from "./methods";
import type { Given, Observation } from "./model";
import { isGiven, PRECISION_FIELDS, type Problem, type Value } from "./problem";

/** A value, or a share of the measured one with its sign, such as −1:2000. */
function readError(typed: Value, measured: number, unit: Unit): ParsedValue {
  const [, sign, size] = /^\s*([-−–+]?)\s*(.*)$/s.exec(textOf(typed)) ?? [];
  if (!isShare(size, unit)) return readValue(typed, unit);
  const share = readSigma(size, measured, unit);
  return sign === "" || sign === "+" ? share : { ...share, value: -share.value };
}

/** Reads each observation's signed true error. A number without a unit takes its value's unit, as a σ does. */
export function readTrueErrors({ method, observations: rows = [] }: Problem, observations: Observation[]): Given[] {
  if (!METHODS[method].hasTrueErrors) return [];
  return mapAll(observations, ({ name, tex, value: measured, unit, dimension }, index) =>
    within({ section: "observations", index, name, field: "error" }, () => {
      const { error } = rows[index];
      if (!isGiven(error)) refuse("noTrueError");
      const { value, unit: written, decimals } = readError(error, measured, unit);
      return { name, tex: `\\Delta ${tex}`, value, unit: written, decimals, dimension: dimension ?? written.dimension };
    }),
  );
}

/**
 * Warns of a field that the method ignores: a precision in a problem with true errors, or a true error in any other.
 */
export function unusedErrorFields({ method, observations = [] }: Problem): Fault[] {
  const fields = METHODS[method].hasTrueErrors ? PRECISION_FIELDS : (["error"] as const);
  const index = observations.findIndex((row) => fields.some((field) => isGiven(row[field])));
  const code = METHODS[method].hasTrueErrors ? "unusedPrecisions" : "unusedTrueErrors";
  return index < 0 ? [] : [fault(code, {}, { section: "observations", index })];
}
