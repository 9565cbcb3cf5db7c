import { attempt, type Fault, mapAll, refuse, within } from "../fault";
import { vocabularyOf } from "../formula/vocabulary";
import { TURN } from "../measure/angle";
import { isAngle, NUMBER } from "../measure/dimension";
import { NO_UNIT, type Unit, unitNamed } from "../measure/units";
import { splitMeasured } from "../reading/measured";
import { readPositive, readValue, textOf } from "../reading/read";
import { type ParsedSigma, readSigma, readVariance } from "../reading/sigma";
import { dwarfingSigma, unlikelySigma } from "../reading/unlikely";
import { type ReadBlock, readCovariances } from "./covariances";
import { METHODS } from "./methods";
import type { Observation, Stochastic } from "./model";
import { checkPrecisionRange } from "./precision-range";
import {
  isGiven,
  type ObservationRow,
  PRECISION_FIELDS,
  type PrecisionField,
  type Problem,
  type Value,
} from "./problem";

type StochasticKind = Stochastic["kind"];

const ZERO = /^[\s±]*0[.,]?0*\s*[\p{L}°′″'"]*\s*$/u;

/** A precision as a row gives it; in the field `value` it is the σ after a ±. */
interface Stated {
  field: PrecisionField | "value";
  text: Value;
}

/** The σ that is written with a row's value, if any. */
export function sigmaInValue({ value }: ObservationRow): string | undefined {
  const texts = typeof value === "string" && /[±+(]/.test(value) ? attempt(() => splitMeasured(value)) : undefined;
  return texts?.ok ? texts.value.sigma : undefined;
}

function statedIn(row: ObservationRow): Stated[] {
  const sigma = sigmaInValue(row);
  const fields = PRECISION_FIELDS.filter((field) => isGiven(row[field])).map((field): Stated => ({
    field,
    text: row[field] as Value,
  }));
  return sigma === undefined ? fields : [{ field: "value", text: sigma }, ...fields];
}

export function hasPrecision(row: ObservationRow): boolean {
  return statedIn(row).length > 0;
}

function kindOf({ field }: Stated): StochasticKind {
  return field === "value" || field === "variance" ? "sigma" : field;
}

export function precisionKind({ method, observations = [], covariances }: Problem): StochasticKind {
  if (METHODS[method].findsPrecisions || covariances?.length) return "sigma";
  for (const row of observations) {
    const [stated] = statedIn(row);
    if (stated) return kindOf(stated);
  }
  return "equal";
}

function readPrecision({ field, text }: Stated, value: number, unit: Unit): ParsedSigma {
  if (field === "variance") return readVariance(text, unit);
  if (field === "sigma" || field === "value") return readSigma(text, value, unit);
  return readPositive(text, field === "lineLength" ? unitNamed("m") : { ...NO_UNIT, dimension: NUMBER });
}

/** The observation with its σ. If the value has no unit, the σ's unit gives its dimension. */
function withSigma(observation: Observation, precision: number, precisionUnit: Unit): Observation {
  const { unit, value } = observation;
  const dimension = unit.dimension ?? precisionUnit.dimension;
  // In 60 ± 30′ the value is probably in degrees, but without a unit it would be read as radians, so ask for the unit.
  if (!unit.dimension && isAngle(dimension) && Math.abs(value) > TURN)
    refuse("angleNeedsUnit", { text: String(value) }, { field: "value" });
  return { ...observation, dimension, precision, precisionUnit };
}

/**
 * Refuses a row without a precision. The fault carries the precision of the row above, which the editor offers to
 * repeat.
 */
function refuseMissing(row: ObservationRow, kind: StochasticKind, rows: ObservationRow[]): never {
  const [stated] = statedIn(rows[rows.indexOf(row) - 1] ?? { name: "" });
  if (!stated || stated.field === "value") refuse("precisionNeeded", {}, { field: kind });
  return refuse("precisionNeeded", { above: stated.text }, { field: stated.field });
}

function readObservation(
  row: ObservationRow,
  kind: StochasticKind,
  isOptional: boolean,
  { method, observations = [] }: Problem,
  tex: string,
): Observation {
  const { value, unit, decimals } =
    METHODS[method].findsWeights && !isGiven(row.value)
      ? { value: NaN, unit: NO_UNIT, decimals: 0 }
      : within({ field: "value" }, () => readValue(splitMeasured(row.value ?? "").value));
  const [stated, second] = statedIn(row);
  if (second) refuse("twoPrecisions", {}, { field: second.field });
  if (stated && kindOf(stated) !== kind) refuse("mixedPrecisions", {}, { field: stated.field });
  if (!stated && kind !== "equal" && !isOptional) refuseMissing(row, kind, observations);
  const precision = kind === "equal" ? 1 : NaN;
  const read = {
    name: row.name.trim(),
    tex,
    value,
    unit,
    decimals,
    dimension: unit.dimension,
    precision,
    precisionUnit: unit,
  };
  if (!stated) return read;
  return within({ field: stated.field }, () => {
    if (kind === "sigma" && ZERO.test(textOf(stated.text))) refuse("zeroSigma");
    const reading = readPrecision(stated, value, unit);
    checkPrecisionRange(reading.value);
    const given = {
      ...read,
      precision: reading.value,
      precisionUnit: reading.unit,
      precisionDecimals: reading.decimals,
    };
    if (kind !== "sigma") return given;
    const precisionAs = stated.field === "variance" ? "variance" : reading.rule ? { rule: reading.rule } : undefined;
    return withSigma({ ...given, ...(precisionAs && { precisionAs }) }, reading.value, reading.unit);
  });
}

/** A warning for each σ or true error whose size is unlikely for its value. */
export function unlikelySigmas({ method, observations = [] }: Problem): Fault[] {
  return observations.flatMap((row, index) => {
    const [stated] = METHODS[method].hasTrueErrors ? [{ field: "error", text: row.error ?? "" }] : statedIn(row);
    if (!stated || typeof row.value !== "string" || !["sigma", "value", "error"].includes(stated.field)) return [];
    const { field, text } = stated;
    const measured = attempt(() => splitMeasured(String(row.value)).value);
    if (!measured.ok) return [];
    const texts = [measured.value, String(text).trim()] as const;
    const found =
      field === "error" ? unlikelySigma(...texts, "Δ") : (unlikelySigma(...texts) ?? dwarfingSigma(...texts));
    return found ? [{ ...found, place: { section: "observations", index, name: row.name, field } }] : [];
  });
}

export function readObservations(
  problem: Problem,
  texOf: (name: string) => string,
): { observations: Observation[]; blocks: ReadBlock[] } {
  const { covariances: typedBlocks = [], method } = problem;
  const kind = precisionKind(problem);
  const names = vocabularyOf(typedBlocks.length > 0 ? (problem.observations ?? []).map(({ name }) => name.trim()) : []);
  const covariances = typedBlocks.map((block) => ({
    ...block,
    of: block.of.map((name) => names.find(name.trim()) ?? name),
  }));
  const inBlocks = new Set(covariances.flatMap(({ of }) => of));
  const observations = mapAll(problem.observations ?? [], (row, index) =>
    within({ section: "observations", index, name: row.name }, () =>
      readObservation(
        row,
        kind,
        METHODS[method].findsPrecisions || inBlocks.has(row.name.trim()),
        problem,
        texOf(row.name.trim()),
      ),
    ),
  );
  const blocks = readCovariances(covariances, observations);
  for (const { index, sigma, unit } of blocks.flatMap(({ members }) => members))
    observations[index] = within({ section: "observations", index, name: observations[index].name }, () =>
      withSigma({ ...observations[index], precisionAs: "matrix" }, sigma, unit),
    );
  return { observations, blocks };
}
