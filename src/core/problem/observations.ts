import { mapAll, refuse, within } from "../fault";
import { TURN } from "../measure/angle";
import { isAngle } from "../measure/dimension";
import { NO_UNIT, unitNamed } from "../measure/units";
import { readPositive, readValue } from "../reading/read";
import type { Observation, Stochastic } from "./model";
import { checkPrecisionRange } from "./precision-range";
import { isGiven, type ObservationRow, PRECISION_FIELDS, type Problem } from "./problem";

export function precisionKind({ method, observations = [] }: Problem): Stochastic["kind"] {
  if (method === "design") return "sigma";
  for (const row of observations) {
    const field = PRECISION_FIELDS.find((candidate) => isGiven(row[candidate]));
    if (field) return field;
  }
  return "equal";
}

function checkKind(row: ObservationRow, kind: Stochastic["kind"], isOptional: boolean): void {
  const fields = PRECISION_FIELDS.filter((field) => isGiven(row[field]));
  if (fields.length > 1) refuse("twoPrecisions", {}, { field: fields[1] });
  if (kind === "equal" || fields[0] === kind || (isOptional && fields.length === 0)) return;
  refuse("mixedPrecisions", {}, { field: fields[0] ?? kind });
}

function readObservation(row: ObservationRow, kind: Stochastic["kind"], { method }: Problem, tex: string): Observation {
  checkKind(row, kind, method === "design");
  const { value, unit, decimals } =
    method === "weights" && !isGiven(row.value)
      ? { value: NaN, unit: NO_UNIT, decimals: 0 }
      : within({ field: "value" }, () => readValue(row.value ?? ""));
  const read = { name: row.name.trim(), tex, value, unit, decimals, dimension: unit.dimension };
  const typed = kind === "equal" ? undefined : row[kind];
  if (!isGiven(typed)) return { ...read, precision: kind === "equal" ? 1 : NaN, precisionUnit: unit };

  const field =
    kind === "sigma"
      ? unit
      : kind === "lineLength"
        ? unitNamed("m")
        : { ...NO_UNIT, dimension: { length: 0, angle: 0 } };
  const precision = within({ field: kind }, () => readPositive(typed, field));
  within({ field: kind }, () => checkPrecisionRange(precision.value));
  const dimension = unit.dimension ?? (kind === "sigma" ? precision.unit.dimension : undefined);
  // 60 ± 30′ is surely degrees, but a bare number would be taken as radians.
  if (!unit.dimension && isAngle(dimension) && Math.abs(value) > TURN)
    refuse("angleNeedsUnit", { text: String(row.value) }, { field: "value" });
  return Object.assign(read, {
    dimension,
    precision: precision.value,
    precisionUnit: precision.unit,
    precisionDecimals: precision.decimals,
  });
}

export function readObservations(problem: Problem, texOf: (name: string) => string): Observation[] {
  const kind = precisionKind(problem);
  return mapAll(problem.observations ?? [], (row, index) =>
    within({ section: "observations", index, name: row.name }, () =>
      readObservation(row, kind, problem, texOf(row.name.trim())),
    ),
  );
}
