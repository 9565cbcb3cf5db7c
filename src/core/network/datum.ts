import { type Fault, fault, type FaultCode, listed, Refusal } from "../fault";
import { connectedGroups, groupBy, largestMagnitude, unique } from "../lists";
import type { Network } from "../problem/network";
import type { Approximations } from "./approximate";
import { type Book, pointsUsed } from "./book";
import { type CoordinatePart, KINDS, PARTS } from "./kinds";
import type { Motion } from "./motion-kinds";
import { type ConnectedPart, type Coordinate, freedomsOf, type FreeMotion, independent, isShift } from "./motions";

/** Σ coefficient · correction = 0 over the datum's coordinates. It removes one free motion of the network. */
export interface InnerConstraint {
  motion: Motion;
  isPlain: boolean;
  terms: (Coordinate & { coefficient: number })[];
}

const LACKS: Record<Motion, FaultCode> = {
  shiftY: "noPositionDatum",
  shiftX: "noPositionDatum",
  shiftZ: "noHeightDatum",
  tiltY: "noVerticalDatum",
  tiltX: "noVerticalDatum",
  rotation: "noOrientationDatum",
  scale: "noScaleDatum",
};

/** A coefficient below this fraction of the largest is rounding error, and counts as zero. */
const COEFFICIENT_NOISE = 1e-10;

function partOf({ axis }: Coordinate): CoordinatePart {
  return axis === "z" ? "height" : "position";
}

/**
 * Splits the network into connected parts. Positions and heights are connected only by a slope distance or a zenith
 * angle.
 */
function connectedParts(book: Book): ConnectedPart[] {
  const count = book.stations.length;
  const node = (point: number, part: CoordinatePart): number => (part === "position" ? count + point : point);
  const used = new Set(PARTS.flatMap((part) => pointsUsed(book, part).map((point) => node(point, part))));
  const sightings = [...book.heldBearings, ...book.sightings];
  const firstNode = ({ kind, ends }: Book["sightings"][number]): number => node(ends[0], KINDS[kind].parts[0]);
  const links: [number, number][] = [];
  for (const sighting of sightings)
    for (const part of KINDS[sighting.kind].parts)
      for (const end of sighting.ends)
        if (used.has(node(end, part))) links.push([firstNode(sighting), node(end, part)]);
  return connectedGroups(2 * count, links)
    .filter(([first]) => used.has(first))
    .map((group) => {
      const members = new Set(group);
      return {
        coordinates: group.flatMap((member): Coordinate[] =>
          member < count
            ? [{ point: member, axis: "z" }]
            : (["y", "x"] as const).map((axis) => ({ point: member - count, axis })),
        ),
        sightings: sightings.filter((sighting) => members.has(firstNode(sighting))),
      };
    });
}

/**
 * The inner constraints that remove the datum defect; none if the fixed points already do. Refuses a network that could
 * still be shifted, rotated or scaled without changing any observation.
 */
export function innerConstraints(book: Book, approximations: Approximations): InnerConstraint[] {
  const isHeld = (coordinate: Coordinate): boolean => book.stations[coordinate.point].holds[partOf(coordinate)];
  const isChosen = (coordinate: Coordinate): boolean =>
    book.stations[coordinate.point].inDatum[partOf(coordinate)] && !isHeld(coordinate);
  const bodies = connectedParts(book).map((connectedPart) => {
    const chosen = connectedPart.coordinates.filter(isChosen);
    const central = connectedPart.coordinates.filter(
      (coordinate) => isChosen(coordinate) || !chosen.some(({ axis }) => axis === coordinate.axis),
    );
    const freedoms = freedomsOf(book, approximations, connectedPart, isHeld, central);
    const taken = independent(freedoms, (index) => isChosen(connectedPart.coordinates[index]));
    return { ...connectedPart, chosen, freedoms, open: freedoms.filter((freedom) => !taken.includes(freedom)) };
  });
  const isAdrift = (freedoms: FreeMotion[]): boolean => freedoms.some(isShift);
  const faults = bodies.flatMap(({ coordinates, chosen, open }): Fault[] => {
    if (open.length === 0) return [];
    const names = listed(unique(coordinates.map(({ point }) => book.stations[point].name)));
    const isBesideHeld = bodies.some(
      (other) => !isAdrift(other.open) && partOf(other.coordinates[0]) === partOf(coordinates[0]),
    );
    const isApart = isAdrift(open) && isBesideHeld;
    const codeOf = ({ motion }: FreeMotion): FaultCode =>
      chosen.length > 0 ? "fewDatumPoints" : isApart ? "disconnected" : LACKS[isAdrift(open) ? open[0].motion : motion];
    return [...groupBy(open, codeOf)].map(([code, lacking]) =>
      fault(code, { names, motions: lacking.map(({ motion }) => motion).join(" ") }, { section: "networkPoints" }),
    );
  });
  if (faults.length > 0) throw new Refusal(faults);
  return bodies.flatMap(({ coordinates, freedoms }) =>
    freedoms.map(({ motion, isPlain, steps }) => {
      const least = COEFFICIENT_NOISE * largestMagnitude(steps);
      const terms = coordinates.map((coordinate, i) => ({
        ...coordinate,
        coefficient: Number(steps[i].toPrecision(12)),
      }));
      return { motion, isPlain, terms: terms.filter((term) => isChosen(term) && Math.abs(term.coefficient) > least) };
    }),
  );
}

/** Whether these faults are about a missing datum, which inner constraints would supply. */
export function lacksDatum(faults: readonly Fault[]): boolean {
  return faults.some(({ code }) => code === "fewDatumPoints" || Object.values(LACKS).includes(code));
}

/** The free motions that these faults name. */
export function openMotions(faults: readonly Fault[]): Motion[] {
  return faults.flatMap(({ details: { motions } }) => (motions ? (String(motions).split(" ") as Motion[]) : []));
}

/** The network with inner constraints over all its new points. Points that are fixed stay so. */
export function withInnerDatum(network: Network): Network {
  if (network.points.every(({ fixed }) => !fixed)) return { ...network, datum: "all" };
  const points = network.points.map((point) => (point.fixed === "xyz" ? point : { ...point, datum: "xyz" as const }));
  return { ...network, datum: "chosen", points };
}
