import { type Fault, fault, refuse } from "../fault";
import { isAngular, isInclined } from "../network/kinds";
import { COMPONENTS } from "../network/vectors";
import type { NetworkObservation, ObservationKind } from "../problem/network";
import { type GamaPoint, readPoint } from "./points";
import { angleOf, bandOf, idOf, numberIn, numberOf, required } from "./syntax";
import type { Element } from "./xml";

/** By tag: the kind, and the attribute of `<points-observations>` that holds its default deviation. */
const TAGS: Record<string, [ObservationKind, string?]> = {
  dh: ["height"],
  distance: ["distance", "distance-stdev"],
  direction: ["direction", "direction-stdev"],
  angle: ["angle", "angle-stdev"],
  azimuth: ["bearing", "azimuth-stdev"],
  "s-distance": ["slope", "distance-stdev"],
  "z-angle": ["zenith", "zenith-angle-stdev"],
};

export interface GamaObservation {
  row: NetworkObservation;
  stdev?: number;
  sigmaUnit: string;
  line: number;
  /** Its row of the block's covariance matrix, from the diagonal on, with the observation of each column. */
  covariances?: [GamaObservation, number][];
}

export interface GamaReadState {
  points: Map<string, GamaPoint>;
  observations: GamaObservation[];
  sigmaApriori: number;
  sets: number;
  warnings: Fault[];
}

function defaultDeviation(
  reader: GamaReadState,
  element: Element,
  defaults: Element,
  metres: number | undefined,
): number | undefined {
  const [, field] = TAGS[element.tag];
  if (!field) {
    const kilometres = numberOf(element, "dist");
    return kilometres === undefined ? undefined : reader.sigmaApriori * Math.sqrt(kilometres);
  }
  if (metres === undefined) return numberOf(defaults, field);
  const terms = defaults.attributes[field]?.split(/\s+/).map((text) => numberIn(text, defaults.line, field));
  const [a, b = 0, c = 1] = terms ?? [];
  return terms && a + b * (metres / 1000) ** c;
}

function readCoordinates(reader: GamaReadState, element: Element): GamaObservation[] {
  const from = readPoint(reader.points, element, true).name;
  return (["x", "y", "z"] as const).flatMap((kind) => {
    const value = numberOf(element, kind);
    return value === undefined
      ? []
      : [{ row: { kind, from, value: `${value} m` }, sigmaUnit: "mm", line: element.line }];
  });
}

function readVector(reader: GamaReadState, element: Element): GamaObservation[] {
  const { line } = element;
  const [from, to] = ["from", "to"].map((field) => required(element, field, idOf(element, field)));
  if (numberOf(element, "from_dh") || numberOf(element, "to_dh"))
    reader.warnings.push(fault("antennaHeights", {}, { line }));
  return COMPONENTS.map((kind) => ({
    row: { kind, from, to, value: `${required(element, kind, numberOf(element, kind))} m` },
    sigmaUnit: "mm",
    line,
  }));
}

function readMeasurement(reader: GamaReadState, element: Element, block: Element, defaults: Element): GamaObservation {
  const [kind] = TAGS[element.tag];
  const metres = isAngular(kind) ? undefined : required(element, "val", numberOf(element, "val"));
  const { value, sigmaUnit } = metres === undefined ? angleOf(element) : { value: `${metres} m`, sigmaUnit: "mm" };
  const row: NetworkObservation = {
    kind,
    from: required(element, "from", idOf(element, "from") ?? idOf(block, "from")),
    to:
      kind === "angle"
        ? required(element, "fs", idOf(element, "fs", "rs"))
        : required(element, "to", idOf(element, "to")),
    value,
  };
  if (kind === "angle") row.back = required(element, "bs", idOf(element, "bs", "to"));
  if (kind === "direction") row.set = reader.sets;
  if (isInclined(kind)) {
    const [instrument, target] = ["from_dh", "to_dh"].map(
      (field) => numberOf(element, field) ?? numberOf(block, field),
    );
    Object.assign(row, instrument && { instrument }, target && { target });
  }
  const stdev = numberOf(element, "stdev") ?? defaultDeviation(reader, element, defaults, metres);
  return { row, stdev, sigmaUnit, line: element.line };
}

/** Reads `<obs>`, `<height-differences>`, `<vectors>` or `<coordinates>`. */
export function readBlock(reader: GamaReadState, block: Element, defaults: Element): void {
  reader.sets++;
  const measured = block.children.flatMap((element) => {
    if (element.tag === "cov-mat") return [];
    if (element.tag === "point") return readCoordinates(reader, element);
    return element.tag === "vec" ? readVector(reader, element) : readMeasurement(reader, element, block, defaults);
  });
  const covariances = block.children.find(({ tag }) => tag === "cov-mat");
  (covariances ? bandOf(covariances, measured.length) : []).forEach((row, i) => {
    measured[i].stdev = Math.sqrt(Math.max(0, row[0]));
    measured[i].covariances = row.map((covariance, k) => [measured[i + k], covariance]);
  });
  for (const observation of measured) {
    const { stdev, line } = observation;
    if (stdev === undefined) refuse("noPrecision", {}, { line });
    if (!(stdev > 0)) refuse("notPositive", { text: String(stdev || 0) }, { line, field: "stdev" });
    reader.observations.push(observation);
  }
}
