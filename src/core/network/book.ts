import { type Fault, fault, mapAll, type Place, refuse, within } from "../fault";
import { groupBy, unique } from "../lists";
import type { Position } from "../measure/plane";
import { unitNamed } from "../measure/units";
import type { Network, NetworkObservation, ObservationKind } from "../problem/network";
import { isGiven, type Value } from "../problem/problem";
import { type Reading, readPositive, readValue } from "../reading/read";

const PPM = 1e-6;

interface Station {
  name: string;
  /** In the network's own axes. */
  position?: Position;
  height?: number;
  holdsPosition: boolean;
  holdsHeight: boolean;
}

export interface Sighting {
  kind: ObservationKind;
  row: number;
  /** Station, then target, then an angle's backsight. */
  ends: number[];
  value: number;
  text: string;
  /** With its unit, as the Problem takes it. */
  sigma?: string;
  lineLength?: string;
  /** The same for the directions of one set. */
  set: string;
}

/** A network that has been read: numbers in metres and radians, points by index. */
export interface Book {
  stations: Station[];
  sightings: Sighting[];
  warnings: Fault[];
}

const METRE = unitNamed("m");
const MILLIMETRE = unitNamed("mm");

export function isAngular(kind: ObservationKind): boolean {
  return kind === "direction" || kind === "angle" || kind === "bearing" || kind === "zenith";
}

export function isVertical(kind: ObservationKind): boolean {
  return kind === "height" || kind === "z";
}

export function isCoordinate(kind: ObservationKind): boolean {
  return kind === "y" || kind === "x" || kind === "z";
}

export function endFields(kind: ObservationKind): ("from" | "to" | "back")[] {
  return isCoordinate(kind) ? ["from"] : kind === "angle" ? ["from", "to", "back"] : ["from", "to"];
}

export function placeOf(network: Network, index: number): Place {
  const row = network.observations[index];
  return {
    section: "networkObservations",
    index,
    name: endFields(row.kind)
      .flatMap((field) => row[field] || [])
      .join("–"),
  };
}

function readStations({ points }: Network): Station[] {
  const seen = new Set<string>();
  return mapAll(points, (point, index) =>
    within({ section: "networkPoints", index, name: point.name }, () => {
      const name = point.name.trim();
      if (name === "") refuse("empty", {}, { field: "name" });
      if (seen.has(name)) refuse("declaredTwice", { name }, { field: "name" });
      seen.add(name);
      const [y, x, height] = (["y", "x", "z"] as const).map((field) => {
        const typed = point[field];
        return isGiven(typed) ? within({ field }, () => readValue(typed, METRE).value) : undefined;
      });
      if ((y === undefined) !== (x === undefined))
        refuse("halfCoordinates", {}, { field: y === undefined ? "y" : "x" });
      const position = y === undefined || x === undefined ? undefined : { y, x };
      const [holdsPosition, holdsHeight] = ["xy", "z"].map((part) => point.fixed?.includes(part) ?? false);
      if ((holdsPosition && !position) || (holdsHeight && height === undefined))
        refuse("fixedWithoutCoordinates", {}, { field: "fixed" });
      return { name, position, height, holdsPosition, holdsHeight };
    }),
  );
}

function sigmaOf(
  network: Network,
  row: NetworkObservation,
  value: number,
  lineLength: number | undefined,
): string | undefined {
  const unit = isAngular(row.kind) ? unitNamed(network.angles === "gon" ? "cc" : "″") : MILLIMETRE;
  const { sigma } = row;
  if (isGiven(sigma)) return within({ field: "sigma" }, () => readPositive(sigma, unit).complete);
  const ofKind = (
    field: keyof NonNullable<Network["precisions"]>,
    read: (typed: Value) => Reading,
  ): Reading | undefined => {
    const typed = network.precisions?.[field];
    return isGiven(typed)
      ? within({ section: "precisions", index: undefined, name: undefined, field }, () => read(typed))
      : undefined;
  };
  const inMillimetres = (metres: number): string => `${Number((metres * 1000).toPrecision(12))} mm`;
  if (row.kind === "height") {
    const perKilometre = ofKind("levelling", (typed) => readPositive(typed, unit));
    if (perKilometre && !lineLength) refuse("noLineLength", {}, { field: "length" });
    return perKilometre && inMillimetres(perKilometre.value * Math.sqrt((lineLength as number) / 1000));
  }
  if (row.kind === "distance") {
    const constant = ofKind("distance", (typed) => readPositive(typed, unit));
    const ppm = ofKind("ppm", (typed) => {
      const reading = readValue(String(typed).replace(/ppm\s*$/i, ""));
      return reading.value < 0 || reading.unit.dimension ? refuse("outOfRange", { low: 0, high: 1e6 }) : reading;
    });
    return constant || ppm?.value ? inMillimetres((constant?.value ?? 0) + (ppm?.value ?? 0) * PPM * value) : undefined;
  }
  return row.kind === "direction" || row.kind === "angle" || row.kind === "bearing" || row.kind === "zenith"
    ? ofKind(row.kind, (typed) => readPositive(typed, unit))?.complete
    : undefined;
}

function readSighting(network: Network, index: number, indices: Map<string, number>): Sighting {
  const row = network.observations[index];
  const { kind, length } = row;
  if (["slope", "zenith", "dx", "dy", "dz"].includes(kind)) refuse("threeDimensional", { name: kind });
  const ends = endFields(kind).map((field) => {
    const name = row[field]?.trim() ?? "";
    return indices.get(name) ?? refuse(name ? "undeclaredPoint" : "empty", { name }, { field });
  });
  if (unique(ends).length < ends.length) refuse("samePoint", {}, { field: "to" });
  const unit = isAngular(kind) ? unitNamed(network.angles === "gon" ? "gon" : "°") : METRE;
  const { value, complete } = within({ field: "value" }, () =>
    (kind === "distance" ? readPositive : readValue)(row.value, unit),
  );
  const line =
    kind === "height" && isGiven(length) ? within({ field: "length" }, () => readPositive(length, METRE)) : undefined;
  const set = `${ends[0]}/${String(row.set ?? "").trim()}`;
  return {
    kind,
    row: index,
    ends,
    value,
    text: complete,
    sigma: sigmaOf(network, row, value, line?.value),
    lineLength: line?.complete,
    set,
  };
}

export function directionSets(sightings: Sighting[]): Sighting[][] {
  return [
    ...groupBy(
      sightings.filter(({ kind }) => kind === "direction"),
      ({ set }) => set,
    ).values(),
  ];
}

/** A set with one target only determines its own orientation. */
export function withoutLoneDirections(network: Network, book: Book): Book {
  const lone = directionSets(book.sightings)
    .filter((set) => unique(set.map(({ ends }) => ends[1])).length < 2)
    .flat();
  return {
    ...book,
    sightings: book.sightings.filter((sighting) => !lone.includes(sighting)),
    warnings: [...book.warnings, ...lone.map(({ row }) => fault("loneDirections", {}, placeOf(network, row)))],
  };
}

/** Beside a precision per √km, a bare length of a few metres was probably meant in kilometres. */
function shortLines(network: Network): Fault[] {
  const index = network.observations.findIndex(
    ({ kind, sigma, length }) => kind === "height" && !isGiven(sigma) && /^\d?([.,]\d+)?$/.test(String(length).trim()),
  );
  if (index < 0 || !isGiven(network.precisions?.levelling)) return [];
  const text = String(network.observations[index].length).trim();
  return [fault("shortLine", { text }, { ...placeOf(network, index), field: "length" })];
}

export function readBook(network: Network): Book {
  const stations = readStations(network);
  if (network.observations.length === 0) refuse("noObservations", {}, { section: "networkObservations" });
  const indices = new Map(stations.map(({ name }, index) => [name, index]));
  const sightings = mapAll(network.observations, (_, index) =>
    within(placeOf(network, index), () => readSighting(network, index, indices)),
  );
  return withoutLoneDirections(network, { stations, sightings, warnings: shortLines(network) });
}
