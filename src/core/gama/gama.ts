import { type Fault, fault, refuse } from "../fault";
import { endFields, isVertical } from "../network/book";
import {
  AXES,
  type Network,
  type NetworkObservation,
  type NetworkPoint,
  type ObservationKind,
} from "../problem/network";
import { FORMAT, type Problem } from "../problem/problem";
import { angleOf, bandOf, checkGrammar, choiceOf, idOf, numberIn, numberOf, required } from "./syntax";
import { type Element, readXml } from "./xml";

const KINDS: Record<string, ObservationKind> = {
  dh: "height",
  distance: "distance",
  direction: "direction",
  angle: "angle",
  azimuth: "bearing",
};

interface GamaPoint extends NetworkPoint {
  fix: string;
  adj: string;
}

interface GamaObservation {
  row: NetworkObservation;
  stdev: number | undefined;
  sigmaUnit: string;
  line: number;
  /** With the observations that follow it in its block. */
  correlations?: [GamaObservation, number][];
}

interface Reader {
  points: Map<string, GamaPoint>;
  observations: GamaObservation[];
  sigmaApriori: number;
  sets: number;
}

function readPoint({ points }: Reader, element: Element, isObserved = false): GamaPoint {
  const name = required(element, "id", idOf(element, "id"));
  const point = points.get(name) ?? { name, fix: "", adj: "" };
  const [y, x, z] = ["y", "x", "z"].map((axis) => numberOf(element, axis));
  if ((y === undefined) !== (x === undefined)) refuse("halfCoordinates", {}, { line: element.line, name });
  // An observed coordinate must not move a fixed point.
  if (y !== undefined && !(isObserved && point.fix.includes("xy"))) Object.assign(point, { y, x });
  if (z !== undefined && !(isObserved && point.fix.includes("z"))) point.z = z;
  for (const field of ["fix", "adj"] as const)
    point[field] +=
      choiceOf(element, field, ["xy", "XY", "z", "Z", "xyz", "XYZ", "xyZ", "XYz", ""])?.toLowerCase() ?? "";
  points.set(name, point);
  return point;
}

function defaultDeviation(reader: Reader, element: Element, defaults: Element, value: number): number | undefined {
  if (element.tag === "dh") {
    const kilometres = numberOf(element, "dist");
    return kilometres === undefined ? undefined : reader.sigmaApriori * Math.sqrt(kilometres);
  }
  if (element.tag !== "distance") return numberOf(defaults, `${element.tag}-stdev`);
  const terms = defaults.attributes["distance-stdev"]
    ?.split(/\s+/)
    .map((text) => numberIn(text, defaults.line, "distance-stdev"));
  const [a, b = 0, c = 1] = terms ?? [];
  return terms && a + b * (value / 1000) ** c;
}

function readObservation(reader: Reader, element: Element, block: Element, defaults: Element): GamaObservation[] {
  const { line, tag } = element;
  if (tag === "point") {
    const from = readPoint(reader, element, true).name;
    return (["x", "y", "z"] as const).flatMap((kind) => {
      const value = numberOf(element, kind);
      return value === undefined
        ? []
        : [{ row: { kind, from, value: `${value} m` }, stdev: undefined, sigmaUnit: "mm", line }];
    });
  }
  const kind = KINDS[tag];
  const metres = tag === "dh" || tag === "distance" ? required(element, "val", numberOf(element, "val")) : undefined;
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
  return [
    {
      row,
      stdev: numberOf(element, "stdev") ?? defaultDeviation(reader, element, defaults, metres ?? 0),
      sigmaUnit,
      line,
    },
  ];
}

function readBlock(reader: Reader, block: Element, defaults: Element): void {
  reader.sets++;
  const measured = block.children
    .filter(({ tag }) => tag !== "cov-mat")
    .flatMap((element) => readObservation(reader, element, block, defaults));
  const covariances = block.children.find(({ tag }) => tag === "cov-mat");
  const band = covariances ? bandOf(covariances, measured.length) : [];
  band.forEach(([variance, ...rest], i) => {
    measured[i].stdev = Math.sqrt(Math.max(0, variance));
    measured[i].correlations = rest.map((covariance, k) => [
      measured[i + k + 1],
      covariance / Math.sqrt(variance * band[i + k + 1][0]),
    ]);
  });
  for (const { stdev, line } of measured) {
    if (stdev === undefined) refuse("noPrecision", {}, { line });
    if (!(stdev > 0)) refuse("notPositive", { text: String(stdev || 0) }, { line, field: "stdev" });
  }
  for (const observation of measured) reader.observations.push(observation);
}

/** Gama passes over observations to a point that is neither fixed nor adjusted; so do we, and say so. */
function activeObservations({ points, observations }: Reader, warnings: Fault[]): GamaObservation[] {
  return observations.filter(({ row, line }) => {
    const ends = endFields(row.kind).map(
      (field) =>
        points.get(row[field] as string) ?? refuse("undeclaredPoint", { name: row[field] as string }, { line }),
    );
    const passive = ends.find(({ fix, adj }) => !(fix + adj).includes(isVertical(row.kind) ? "z" : "xy"));
    if (passive) warnings.push(fault("passivePoint", { name: passive.name }, { line }));
    return !passive;
  });
}

function networkOf(reader: Reader, warnings: Fault[]): Network {
  const active = activeObservations(reader, warnings);
  const numbers = new Map(active.map((observation, index) => [observation, index + 1]));
  const correlations = active.flatMap((first, index) =>
    (first.correlations ?? []).flatMap(([second, rho]) =>
      rho !== 0 && numbers.has(second) ? [{ between: [index + 1, numbers.get(second)] as [number, number], rho }] : [],
    ),
  );
  return {
    points: [...reader.points.values()].map(({ name, y, x, z, fix }) => {
      const fixed = `${fix.includes("xy") ? "xy" : ""}${fix.includes("z") ? "z" : ""}` as const;
      return { name, ...(y !== undefined && { y, x }), ...(z !== undefined && { z }), ...(fixed && { fixed }) };
    }),
    observations: active.map(({ row, stdev, sigmaUnit }) => ({
      ...row,
      sigma: `${Number(stdev?.toPrecision(13))} ${sigmaUnit}`.replace(' "', '"'),
    })),
    ...(correlations.length > 0 && { correlations }),
  };
}

/** Reads GNU Gama's `gama-local` XML, 1D and 2D. Every value gets its unit written out. */
export function readGama(text: string): { problem: Problem; warnings: Fault[] } {
  const root = readXml(text);
  checkGrammar(root);
  const [network, second] = root.children;
  if (second) refuse("repeatedField", { name: "<network>" }, { line: second.line });
  const reader: Reader = { points: new Map(), observations: [], sigmaApriori: 10, sets: 0 };
  const parameters: Element = { ...root, attributes: {} };
  for (const section of required(root, "<network>", network).children) {
    if (section.tag === "parameters") {
      Object.assign(parameters, {
        line: section.line,
        attributes: { ...parameters.attributes, ...section.attributes },
      });
      reader.sigmaApriori = numberOf(section, "sigma-apr") ?? reader.sigmaApriori;
      if (reader.sigmaApriori <= 0)
        refuse("notPositive", { text: reader.sigmaApriori }, { line: section.line, field: "sigma-apr" });
    }
    for (const element of section.children) {
      if (element.tag === "point") readPoint(reader, element);
      else readBlock(reader, element, section);
    }
  }
  const [title, ...description] = network.children
    .filter(({ tag }) => tag === "description")
    .map((element) => element.text)
    .join("\n")
    .split("\n");
  const warnings: Fault[] = [];
  const problem: Problem = {
    format: FORMAT,
    ...(title && { title: title.trim().slice(0, 200) }),
    ...(description.length > 0 && { description: description.join("\n").trim() }),
    method: "parametric",
    referenceVariance: `${reader.sigmaApriori ** 2} mm^2`,
    iterations: "converge",
    scaleBy: choiceOf(parameters, "sigma-act", ["apriori", "aposteriori"]) ?? "aposteriori",
    alpha: Number((1 - (numberOf(parameters, "conf-pr") ?? 0.95)).toPrecision(12)),
    network: {
      ...networkOf(reader, warnings),
      angles: "gon",
      axes: choiceOf(network, "axes-xy", AXES) ?? "ne",
      ...(choiceOf(network, "angles", ["left-handed", "right-handed"]) === "right-handed" && { anticlockwise: true }),
      dropBeyond: `${numberOf(parameters, "tol-abs") ?? 1000} mm`,
    },
  };
  return { problem, warnings };
}
