import { type Fault, fault, mapAll, refuse } from "../fault";
import { labelTex, nameTex } from "../formula/names";
import type { Position } from "../measure/plane";
import { isExactAt } from "../measure/print";
import { checkLimits } from "../problem/compile";
import { type Axes, type Frame, frameOf, type Network, type ObservationKind, toOwnAxes } from "../problem/network";
import { type ObservationRow, type Problem } from "../problem/problem";
import { approximate, type Approximations, pointsUsed } from "./approximate";
import { type Book, directionSets, placeOf, readBook, type Sighting } from "./book";
import { checkDatum } from "./datum";
import { withoutGrossErrors } from "./gross-errors";
import type { Placed, Placement } from "./placing";

interface IndexedPoint {
  name: string;
  /** The names of its coordinates in the Problem, as constants or as unknowns. */
  y?: string;
  x?: string;
  z?: string;
  /** Where it is drawn if it has no coordinates in the Problem. */
  sketch?: Position;
  isFixed: boolean;
  placedBy: Placement[];
}

/** How a network's points and observations are found in the Problem written from it. */
export interface NetworkIndex {
  axes: Axes;
  points: IndexedPoint[];
  lines: { observation: string; row: number; kind: ObservationKind; ends: number[] }[];
  /** TeX for the names that had to drop a point's punctuation. */
  symbols: Record<string, string>;
  warnings: Fault[];
}

const PREFIXES: Record<ObservationKind, string> = {
  height: "dh",
  distance: "d",
  direction: "r",
  angle: "beta",
  bearing: "nu",
  slope: "s",
  zenith: "zeta",
  dx: "dx",
  dy: "dy",
  dz: "dz",
  y: "Y",
  x: "X",
  z: "Z",
};

function uniqueNames(): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`;
    taken.add(name);
    return name;
  };
}

function equationOf({ kind, ends }: Sighting, tags: string[], { east, north }: Frame, orientation: string): string {
  const [from, to, back] = ends.map((end) => tags[end]);
  const pair = (tag: string): string =>
    [east, north].map(({ axis, sign }) => `${sign < 0 ? "-" : ""}${axis}_${tag}`).join(", ");
  const bearing = (target: string): string => `bearing(${pair(from)}, ${pair(target)})`;
  if (kind === "height") return `H_${to} - H_${from}`;
  if (kind === "distance") return `sqrt((y_${to} - y_${from})^2 + (x_${to} - x_${from})^2)`;
  if (kind === "direction") return `${bearing(to)} - ${orientation}`;
  if (kind === "angle") return `${bearing(to)} - ${bearing(back)}`;
  return kind === "bearing" ? bearing(to) : `${kind === "z" ? "H" : kind}_${from}`;
}

function precisionsOf(network: Network, sightings: Sighting[]): Partial<ObservationRow>[] {
  const hasSigmas = sightings.some(({ sigma }) => sigma);
  const hasLengths = sightings.some(({ lineLength }) => lineLength);
  const isOneKind = sightings.every(({ kind }) => kind === sightings[0].kind);
  if (!hasSigmas && !hasLengths && isOneKind) return sightings.map(() => ({}));
  return mapAll(sightings, ({ sigma, lineLength, row }) => {
    if (!hasSigmas && isOneKind && lineLength) return { lineLength };
    return sigma ? { sigma } : refuse("noPrecision", {}, { ...placeOf(network, row), field: "sigma" });
  });
}

function writeCoordinates(
  book: Book,
  { positions, heights, frame }: Approximations,
  nameOf: (prefix: string, ends: number[]) => string,
): Required<Pick<Problem, "constants" | "unknowns" | "points">> & { charted: IndexedPoint[]; warnings: Fault[] } {
  const written: ReturnType<typeof writeCoordinates> = {
    constants: [],
    unknowns: [],
    points: [],
    charted: [],
    warnings: [],
  };
  const [inPlane, inHeight] = [false, true].map((vertical) => new Set(pointsUsed(book.sightings, vertical)));
  book.stations.forEach((station, index) => {
    const point: IndexedPoint = { name: station.name, sketch: station.position, isFixed: true, placedBy: [] };
    const declare = (axis: "y" | "x" | "z", value: number, isHeld: boolean, by: Placement): void => {
      const name = (point[axis] = nameOf(axis === "z" ? "H" : axis, [index]));
      if (isHeld)
        return void written.constants.push({ name, value: `${isExactAt(value, 3) ? value.toFixed(3) : value} m` });
      written.unknowns.push({ name, approx: `${by === "given" ? value : value.toFixed(3)} m`, unit: "m" });
      point.isFixed = false;
      if (!point.placedBy.includes(by)) point.placedBy.push(by);
    };
    if (inPlane.has(index)) {
      const { position, by } = positions.get(index) as Placed;
      for (const axis of ["y", "x"] as const)
        declare(axis, toOwnAxes(frame, position)[axis], station.holdsPosition, by);
      if (!station.holdsPosition)
        written.points.push({ name: station.name, y: point.y as string, x: point.x as string });
    }
    if (inHeight.has(index))
      declare(
        "z",
        heights.get(index) as number,
        station.holdsHeight,
        station.height === undefined ? "levelled" : "given",
      );
    if (!point.y && !point.z && !station.holdsPosition && !station.holdsHeight) {
      written.warnings.push(fault("unobservedPoint", { name: station.name }, { section: "networkPoints", index }));
      point.isFixed = false;
    }
    written.charted.push(point);
  });
  return written;
}

interface Expansion {
  problem: Problem;
  networkIndex: NetworkIndex;
}

function writeProblem(network: Network, settings: Problem, book: Book, approximations: Approximations): Expansion {
  const { sightings } = book;
  const [tagOf, unique] = [uniqueNames(), uniqueNames()];
  const tags = book.stations.map(({ name }) => tagOf(name.replace(/[^\p{L}\d]+/gu, "_").slice(0, 14)));
  const symbols: NetworkIndex["symbols"] = {};
  const nameOf = (prefix: string, ends: number[]): string => {
    const wanted = [prefix, ...ends.map((end) => tags[end])].join("_");
    const name = unique(wanted);
    const labels = ends.map((end) => book.stations[end].name);
    if (labels.some((label) => /[^\p{L}\d]/u.test(label))) {
      const copy = name === wanted ? [] : [name.slice(wanted.length + 1)];
      symbols[name] =
        `${nameTex(prefix)}_{${[...labels, ...copy].map((label) => labelTex(label.slice(0, 14))).join(",")}}`;
    }
    return name;
  };
  const names = sightings.map(({ kind, ends }) =>
    nameOf(PREFIXES[kind], kind === "angle" ? [ends[2], ends[0], ends[1]] : ends),
  );
  const orientations = new Map(directionSets(sightings).map(([{ set, ends }]) => [set, nameOf("o", [ends[0]])]));
  const { constants, unknowns, points, charted, warnings } = writeCoordinates(book, approximations, nameOf);
  for (const [set, name] of orientations)
    unknowns.push({ name, approx: `${(approximations.orientations.get(set) as number).toFixed(6)} rad`, unit: "rad" });
  if (unknowns.length === 0) refuse("noUnknowns", {}, { section: "networkPoints" });

  const precisions = precisionsOf(network, sightings);
  const byRow = new Map(sightings.map(({ row }, index) => [row + 1, names[index]]));
  const problem: Problem = {
    iterations: "converge",
    ...settings,
    method: "parametric",
    constants,
    unknowns,
    points,
    observations: sightings.map(({ text }, index) => ({ name: names[index], value: text, ...precisions[index] })),
    correlations: (network.correlations ?? []).flatMap(({ between, rho }, index) => {
      if (between.some((row) => !network.observations[row - 1]))
        refuse("outOfRange", { low: 1, high: network.observations.length }, { section: "correlations", index });
      const [first, second] = between.map((row) => byRow.get(row));
      return first && second ? [{ between: [first, second] as [string, string], rho }] : [];
    }),
    equations: sightings.map(
      (sighting, index) =>
        `${names[index]} = ${equationOf(sighting, tags, approximations.frame, orientations.get(sighting.set) ?? "")}`,
    ),
  };
  const lines = sightings.map(({ kind, ends, row }, index) => ({ observation: names[index], row, kind, ends }));
  return {
    problem,
    networkIndex: {
      axes: network.axes ?? "ne",
      points: charted,
      lines,
      symbols,
      warnings: [...book.warnings, ...warnings],
    },
  };
}

/** Writes a field book's observation equations, so that the ordinary parametric method solves it. */
export function expandNetwork({ network, ...settings }: Problem & { network: Network }): Expansion {
  checkLimits({ ...settings, network });
  const whole = readBook(network);
  checkDatum(whole);
  const approximations = approximate(network, whole, frameOf(network.axes, network.anticlockwise));
  const expanded = (book: Book): Expansion => writeProblem(network, settings, book, approximations);
  return expanded(withoutGrossErrors(network, settings, whole, approximations, () => expanded(whole).problem));
}
