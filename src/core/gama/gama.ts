import { type Fault, fault, Refusal, refuse } from "../fault";
import { endFields, KINDS } from "../network/kinds";
import { COMPONENTS } from "../network/vectors";
import { AXES, type Network, type NetworkVector } from "../problem/network";
import { FORMAT, type Problem } from "../problem/problem";
import { type GamaObservation, type GamaReadState, readBlock } from "./observations";
import { readPoint, toNetworkPoint } from "./points";
import { checkGrammar, choiceOf, numberOf, required } from "./syntax";
import { type Element, readXml } from "./xml";

/**
 * Leaves out, with a warning, the observations to a point that is undeclared or is neither fixed nor adjusted. Gama
 * leaves them out too.
 */
function activeObservations({ points, observations, warnings }: GamaReadState): GamaObservation[] {
  const undeclared: Fault[] = [];
  const active = observations.filter(({ row, line }) => {
    const name = endFields(row.kind)
      .map((field) => row[field] as string)
      .find((end) => KINDS[row.kind].parts.some((part) => !points.get(end)?.roles[part]));
    if (name === undefined) return true;
    if (!points.has(name)) undeclared.push(fault("undeclaredPoint", { name }, { line }));
    if (warnings.at(-1)?.place.line !== line || warnings.at(-1)?.details.name !== name)
      warnings.push(fault(points.has(name) ? "passivePoint" : "strangePoint", { name }, { line }));
    return false;
  });
  if (active.length === 0 && undeclared.length > 0) throw new Refusal(undeclared.slice(0, 1));
  return active;
}

/**
 * Joins dx, dy and dz into one row of the vectors' table. Returns nothing if they are correlated with another
 * observation, which that table cannot express.
 */
function asVector(components: GamaObservation[], linked: Set<GamaObservation>): NetworkVector | undefined {
  const isWhole = COMPONENTS.every((kind, i) => components[i]?.row.kind === kind && !linked.has(components[i]));
  if (!isWhole) return undefined;
  const { from, to = "" } = components[0].row;
  const [dx, dy, dz] = components.map(({ row }) => parseFloat(String(row.value)));
  const [[xx, xy, xz], [yy, yz], [zz]] = components.map(({ covariances = [] }) =>
    covariances.map(([, value]) => Number(value.toPrecision(13))),
  );
  return { from, to, dx, dy, dz, xx, xy: xy ?? 0, xz: xz ?? 0, yy, yz: yz ?? 0, zz };
}

/** The observations that are correlated with one outside their own vector. */
function linkedAcross(observations: GamaObservation[]): Set<GamaObservation> {
  const linked = new Set<GamaObservation>();
  for (const first of observations) {
    const inVector = COMPONENTS.length - COMPONENTS.findIndex((kind) => kind === first.row.kind);
    for (const [second, covariance] of first.covariances?.slice(inVector) ?? [])
      if (covariance !== 0) linked.add(first).add(second);
  }
  return linked;
}

function networkOf(reader: GamaReadState): Network {
  const active = activeObservations(reader);
  const linked = linkedAcross(active);
  const [rows, vectors]: [GamaObservation[], NetworkVector[]] = [[], []];
  for (let i = 0; i < active.length;) {
    const vector = active[i].row.kind === "dx" && asVector(active.slice(i, i + COMPONENTS.length), linked);
    if (vector) vectors.push(vector);
    else rows.push(active[i]);
    i += vector ? COMPONENTS.length : 1;
  }
  const numbers = new Map(rows.map((observation, index) => [observation, index + 1]));
  const correlations = rows.flatMap((first, index) =>
    (first.covariances?.slice(1) ?? []).flatMap(([second, covariance]) => {
      const number = numbers.get(second);
      const rho = covariance / ((first.stdev as number) * (second.stdev as number));
      return rho !== 0 && number ? [{ between: [index + 1, number] as [number, number], rho }] : [];
    }),
  );
  const points = [...reader.points.values()].map(toNetworkPoint);
  return {
    points,
    observations: rows.map(({ row, stdev, sigmaUnit }) => ({
      ...row,
      sigma: `${Number(stdev?.toPrecision(13))}${sigmaUnit === '"' ? "" : " "}${sigmaUnit}`,
    })),
    ...(vectors.length > 0 && { vectors }),
    ...(points.some(({ datum }) => datum) && { datum: "chosen" }),
    ...(correlations.length > 0 && { correlations }),
  };
}

/** Reads GNU Gama's `gama-local` XML. Every value gets its unit written out. */
export function readGama(text: string): { problem: Problem; warnings: Fault[] } {
  const root = readXml(text);
  checkGrammar(root);
  const [network, second] = root.children;
  if (second) refuse("repeatedField", { name: "<network>" }, { line: second.line });
  const reader: GamaReadState = { points: new Map(), observations: [], sigmaApriori: 10, sets: 0, warnings: [] };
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
      if (element.tag === "point") readPoint(reader.points, element);
      else readBlock(reader, element, section);
    }
  }
  const [title, ...description] = network.children
    .filter(({ tag }) => tag === "description")
    .map((element) => element.text)
    .join("\n")
    .split("\n");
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
      ...networkOf(reader),
      angles: "gon",
      axes: choiceOf(network, "axes-xy", AXES) ?? "ne",
      ...(choiceOf(network, "angles", ["left-handed", "right-handed"]) === "right-handed" && { anticlockwise: true }),
      dropBeyond: `${numberOf(parameters, "tol-abs") ?? 1000} mm`,
      dropsUndetermined: true,
    },
  };
  return { problem, warnings: reader.warnings };
}
