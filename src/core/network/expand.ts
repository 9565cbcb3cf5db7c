import { type Fault, fault, mapAll, refuse, within } from "../fault";
import type { Position } from "../measure/plane";
import { isExactAt } from "../measure/print";
import { checkLimits } from "../problem/compile";
import { type Axes, type Frame, frameOf, type Network, type ObservationKind, toOwnAxes } from "../problem/network";
import { isGiven, type ObservationRow, type Problem } from "../problem/problem";
import { readPositive } from "../reading/read";
import { approximate, type Approximations, findValues } from "./approximate";
import { type Book, placeOf, readBook, type Sighting } from "./book";
import { curvatureWarnings } from "./curvature";
import { innerConstraints } from "./datum";
import { writerOf } from "./equations";
import { bearingToMark } from "./given-bearings";
import { withoutGrossErrors } from "./gross-errors";
import { KINDS } from "./kinds";
import type { Motion } from "./motion-kinds";
import type { Axis } from "./motions";
import { type Names, namesOf } from "./naming";
import type { Placement } from "./placing";
import { type Traverse, traverseOf } from "./traverse";
import { withoutUndetermined } from "./undetermined";

interface IndexedPoint {
  name: string;
  /** The names of its coordinates in the Problem, as constants or as unknowns. */
  y?: string;
  x?: string;
  z?: string;
  /** Its position in the figure, if it has no coordinates in the Problem. */
  sketch?: Position;
  /** For a mark, which has no coordinates: the station and the bearing at which it is seen. */
  mark?: { station: number; bearing: number };
  isFixed: boolean;
  placedBy: Placement[];
}

/** How a network's points and observations are found in the Problem written from it. */
export interface NetworkIndex {
  axes: Axes;
  /** The frame in which its angles run clockwise. */
  frame: Frame;
  points: IndexedPoint[];
  lines: { observation: string; row: number; kind: ObservationKind; ends: number[]; raised?: Sighting["raised"] }[];
  /** The constants that are bearings given without error. */
  givenBearings: string[];
  /**
   * The inner constraints, which are the Problem's last constraints: the motion that each removes, and the points in
   * it.
   */
  datum: { motion: Motion; isPlain: boolean; points: number[] }[];
  traverse?: Traverse;
  heightLetter: Names["heightLetter"];
  axisOrder: Names["axisOrder"];
  symbols: Names["symbols"];
  warnings: Fault[];
}

function precisionsOf(network: Network, sightings: Sighting[]): Partial<ObservationRow>[] {
  const hasSigmas = sightings.some(({ sigma }) => sigma);
  const hasLengths = sightings.some(({ lineLength }) => lineLength);
  const isOneKind =
    sightings.every(({ kind }) => kind === sightings[0].kind) || sightings.every(({ kind }) => KINDS[kind].isComponent);
  const weights = sightings.map(({ row }) => network.observations[row]?.weight);
  if (!hasSigmas && isOneKind && weights.some(isGiven))
    return mapAll(sightings, ({ row }, i) =>
      within({ ...placeOf(network, row), field: "weight" }, () => ({
        weight: readPositive(weights[i] ?? "").complete,
      })),
    );
  if (!hasSigmas && !hasLengths && isOneKind) return sightings.map(() => ({}));
  return mapAll(sightings, ({ sigma, lineLength, row }) => {
    if (!hasSigmas && isOneKind && lineLength) return { lineLength };
    return sigma ? { sigma } : refuse("noPrecision", {}, { ...placeOf(network, row), field: "sigma" });
  });
}

function isLeftOut(network: Network, { row, kind }: Sighting): boolean {
  const observation = network.observations[row];
  if (observation) return observation.leftOut === true;
  const vector = network.vectors?.[placeOf(network, row).index ?? 0];
  // The component dx is left out by the letter x.
  return vector?.leftOut?.includes(kind.slice(1)) ?? false;
}

function writeCoordinates(
  book: Book,
  { positions, heights, frame }: Approximations,
  names: Names,
): Required<Pick<Problem, "constants" | "unknowns" | "points">> & { indexed: IndexedPoint[]; warnings: Fault[] } {
  const written: ReturnType<typeof writeCoordinates> = {
    constants: [],
    unknowns: [],
    points: [],
    indexed: [],
    warnings: [],
  };
  book.stations.forEach(({ name: label, position: sketch, holds }, index) => {
    const point: IndexedPoint = { name: label, sketch, isFixed: true, placedBy: [] };
    const declare = (axis: Axis, value: number, isHeld: boolean, by: Placement): void => {
      const name = (point[axis] = names.coordinate(index, axis));
      if (isHeld)
        return void written.constants.push({ name, value: `${isExactAt(value, 3) ? value.toFixed(3) : value} m` });
      written.unknowns.push({ name, approx: `${by === "given" ? value : value.toFixed(3)} m`, unit: "m" });
      point.isFixed = false;
      if (!point.placedBy.includes(by)) point.placedBy.push(by);
    };
    const [placed, levelled] = [positions.get(index), heights.get(index)];
    if (placed && names.coordinate(index, "y")) {
      for (const axis of [names.axisOrder[0], names.axisOrder[1]])
        declare(axis, toOwnAxes(frame, placed.position)[axis], holds.position, placed.by);
      if (!holds.position)
        written.points.push({ name: label, y: point.y as string, x: point.x as string, isLabel: true });
    }
    if (levelled && names.coordinate(index, "z")) declare("z", levelled.height, holds.height, levelled.by);
    for (const station of book.marks.get(index)?.keys() ?? []) {
      const toMark = bearingToMark(book, station, index);
      if (toMark) point.mark ??= { station, bearing: toMark.given.value + (toMark.isReversed ? Math.PI : 0) };
    }
    if (!point.y && !point.z && !point.mark && !holds.position && !holds.height) {
      const place = { section: "networkPoints", index };
      const isExplained = book.warnings.some(
        ({ code, place: at }) => code === "undeterminedPoint" && at.index === index,
      );
      if (!isExplained) written.warnings.push(fault("unobservedPoint", { name: label }, place));
      point.isFixed = false;
    }
    written.indexed.push(point);
  });
  return written;
}

interface Expansion {
  problem: Problem;
  networkIndex: NetworkIndex;
}

function writeProblem(network: Network, settings: Problem, book: Book, approximations: Approximations): Expansion {
  const { sightings, heldBearings } = book;
  const { frame } = approximations;
  const inner = innerConstraints(book, approximations);
  const toMarks = new Set([...book.marks.values()].flatMap((byStation) => [...byStation.values()]));
  const given = [...toMarks, ...heldBearings].sort((a, b) => a.row - b.row);
  const names = namesOf(book, given);
  const writer = writerOf(book, frame, names);
  const { constants, unknowns, points, indexed, warnings } = writeCoordinates(book, approximations, names);
  for (const [set, name] of names.orientations)
    unknowns.push({ name, approx: `${(approximations.orientations.get(set) as number).toFixed(6)} rad`, unit: "rad" });
  if (unknowns.length === 0) refuse("noUnknowns", {}, { section: "networkPoints" });

  const precisions = precisionsOf(network, sightings);
  const byRow = new Map(sightings.map((sighting) => [sighting.row, names.sighting(sighting)]));
  const problem: Problem = {
    iterations: "converge",
    ...settings,
    method: "parametric",
    constants: [...constants, ...given.map((bearing) => ({ name: names.sighting(bearing), value: bearing.text }))],
    unknowns,
    points,
    axes: network.axes,
    observations: sightings.map((sighting, i) => ({
      name: names.sighting(sighting),
      value: sighting.text,
      ...precisions[i],
      ...(isLeftOut(network, sighting) && { leftOut: true }),
    })),
    correlations: book.correlations.flatMap(({ between, rho }) => {
      const [first, second] = between.map((row) => byRow.get(row));
      return first && second ? [{ between: [first, second] as [string, string], rho }] : [];
    }),
    equations: sightings.map((sighting) => `${names.sighting(sighting)} = ${writer.sighting(sighting)}`),
    constraints: heldBearings.map((bearing) => `${writer.sighting(bearing)} = ${names.sighting(bearing)}`),
    correctionConstraints: inner.map(({ terms }) => ({
      coefficients: Object.fromEntries(
        terms.map(({ point, axis, coefficient }) => [names.coordinate(point, axis), coefficient]),
      ),
    })),
  };
  return {
    problem,
    networkIndex: {
      axes: network.axes ?? "ne",
      frame,
      points: indexed,
      lines: sightings.map((sighting) => {
        const { kind, ends, row, raised } = sighting;
        return { observation: names.sighting(sighting), row, kind, ends, raised };
      }),
      givenBearings: given.map(names.sighting),
      datum: inner.map(({ terms, ...constraint }) => ({
        ...constraint,
        points: [...new Set(terms.map(({ point }) => point))],
      })),
      traverse: traverseOf(book, names, writer),
      heightLetter: names.heightLetter,
      axisOrder: names.axisOrder,
      symbols: names.symbols,
      warnings: [...book.warnings, ...warnings, ...curvatureWarnings(network, book, approximations)],
    },
  };
}

/** Writes a field book's observation equations, so that the ordinary parametric method solves it. */
export function expandNetwork({ network, ...settings }: Problem & { network: Network }): Expansion {
  checkLimits({ ...settings, network });
  const [read, frame] = [readBook(network), frameOf(network.axes, network.anticlockwise)];
  const found = findValues(read, frame);
  const whole = withoutUndetermined(network, read, found);
  const approximations = approximate(network, whole, frame, found);
  const expanded = (book: Book): Expansion => writeProblem(network, settings, book, approximations);
  return expanded(withoutGrossErrors(network, settings, whole, approximations, (book) => expanded(book).problem));
}
