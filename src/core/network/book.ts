import { type Fault, fault, mapAll, type Place, refuse, within } from "../fault";
import { LIMITS } from "../limits";
import { groupBy, unique } from "../lists";
import { unitNamed } from "../measure/units";
import type { Network, NetworkObservation, NetworkPoint } from "../problem/network";
import { isGiven } from "../problem/problem";
import { readPositive, readValue } from "../reading/read";
import { type GivenBearings, givenBearingsOf } from "./given-bearings";
import { type CoordinatePart, dependsOn, endFields, isAngular, isInclined, PARTS } from "./kinds";
import { isErrorless, sigmaOf } from "./sigmas";
import type { Sighting, Station } from "./station";
import { COMPONENTS, componentsOf, firstRowOf } from "./vectors";

export type { Sighting, Station };

/** A network that has been read: numbers in metres and radians, points by index. */
export interface Book extends GivenBearings {
  stations: Station[];
  sightings: Sighting[];
  /** Correlations between sightings, which are named by their rows. */
  correlations: { between: [number, number]; rho: number }[];
  warnings: Fault[];
}

const METRE = unitNamed("m");

export function placeOf({ observations, vectors = [] }: Network, row: number): Place {
  const observation = observations[row];
  if (observation) {
    const ends = endFields(observation.kind).flatMap((field) => observation[field] || []);
    return { section: "networkObservations", index: row, name: ends.join("–") };
  }
  const index = Math.floor((row - observations.length) / COMPONENTS.length);
  return { section: "networkVectors", index, name: [vectors[index].from, vectors[index].to].filter(Boolean).join("–") };
}

function partsIn(word: NetworkPoint["fixed"] = ""): Record<CoordinatePart, boolean> {
  return { position: word.includes("xy"), height: word.includes("z") };
}

function readStations({ points, datum }: Network): Station[] {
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
      return {
        name,
        position: y === undefined || x === undefined ? undefined : { y, x },
        height,
        holds: partsIn(datum === "all" ? "" : point.fixed),
        inDatum: partsIn(datum === "all" ? "xyz" : datum === "chosen" ? point.datum : ""),
      };
    }),
  );
}

function readSighting(network: Network, row: NetworkObservation, index: number, points: Map<string, number>): Sighting {
  const { kind, length } = row;
  const ends = endFields(kind).map((field) => {
    const name = row[field]?.trim() ?? "";
    return points.get(name) ?? refuse(name ? "undeclaredPoint" : "empty", { name }, { field });
  });
  if (ends.some((end, i) => ends.indexOf(end) < i)) refuse("samePoint", {}, { field: "to" });
  const unit = isAngular(kind) ? unitNamed(network.angles === "gon" ? "gon" : "°") : METRE;
  const { value, complete } = within({ field: "value" }, () =>
    (kind === "distance" || kind === "slope" || kind === "zenith" ? readPositive : readValue)(row.value, unit),
  );
  const line =
    kind === "height" && isGiven(length) ? within({ field: "length" }, () => readPositive(length, METRE)) : undefined;
  const above = (field: "instrument" | "target"): number => {
    const typed = row[field];
    return isGiven(typed) ? within({ field }, () => readValue(typed, METRE).value) : 0;
  };
  const errorless = isErrorless(network, row);
  return {
    kind,
    row: index,
    ends,
    value,
    text: complete,
    sigma: errorless ? undefined : sigmaOf(network, row, value, line?.value),
    isErrorless: errorless,
    lineLength: line?.complete,
    set: `${ends[0]}/${String(row.set ?? "").trim()}`,
    raised: isInclined(kind) ? [above("instrument"), above("target")] : undefined,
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

/** The points whose position, or whose height, some equation needs, in order. */
export function pointsUsed({ sightings, heldBearings, marks }: Book, part: CoordinatePart): number[] {
  const used = new Set<number>();
  for (const { kind, ends } of [...sightings, ...heldBearings])
    if (dependsOn(kind, part)) for (const end of ends) if (part === "height" || !marks.has(end)) used.add(end);
  return [...used].sort((a, b) => a - b);
}

/**
 * Removes these sightings. Also removes any set of directions that is left with one target, since it determines only
 * its own orientation.
 */
export function without(network: Network, book: Book, dropped: Sighting[], reasons: Fault[]): Book {
  const gone = new Set(dropped);
  const lone = directionSets(book.sightings.filter((sighting) => !gone.has(sighting)))
    .filter((set) => unique(set.map(({ ends }) => ends[1])).length < 2)
    .flat();
  for (const sighting of lone) gone.add(sighting);
  return {
    ...book,
    sightings: book.sightings.filter((sighting) => !gone.has(sighting)),
    heldBearings: book.heldBearings.filter((sighting) => !gone.has(sighting)),
    warnings: [
      ...book.warnings,
      ...reasons,
      ...lone.map(({ row }) => fault("loneDirections", {}, placeOf(network, row))),
    ],
  };
}

/**
 * Warns of a levelling line of a few metres without a unit. With a precision per √km, it was probably meant in
 * kilometres.
 */
function shortLines(network: Network): Fault[] {
  const index = network.observations.findIndex(
    ({ kind, sigma, length }) => kind === "height" && !isGiven(sigma) && /^\d?([.,]\d+)?$/.test(String(length).trim()),
  );
  if (index < 0 || !isGiven(network.precisions?.levelling)) return [];
  const text = String(network.observations[index].length).trim();
  return [fault("shortLine", { text }, { ...placeOf(network, index), field: "length" })];
}

/** A fixed point needs only those of its coordinates that an equation uses. */
function checkFixed(book: Book): void {
  const lacking = PARTS.flatMap((part) =>
    pointsUsed(book, part).filter(
      (point) => book.stations[point].holds[part] && book.stations[point][part] === undefined,
    ),
  );
  mapAll(unique(lacking), (index) =>
    refuse(
      "fixedWithoutCoordinates",
      {},
      { section: "networkPoints", index, name: book.stations[index].name, field: "fixed" },
    ),
  );
}

export function readBook(network: Network): Book {
  const { observations, vectors = [] } = network;
  if (firstRowOf(network, vectors.length) > LIMITS.observations)
    refuse("limitObservations", { limit: LIMITS.observations }, { section: "observations" });
  const stations = readStations(network);
  const points = new Map(stations.map(({ name }, index) => [name, index]));
  const typed = mapAll(observations, (row, index) =>
    within(placeOf(network, index), () => readSighting(network, row, index, points)),
  );
  const correlations: Book["correlations"] = (network.correlations ?? []).map(({ between, rho }, index) => {
    if (between.some((row) => !observations[row - 1]))
      refuse("outOfRange", { low: 1, high: observations.length }, { section: "correlations", index });
    return { between: [between[0] - 1, between[1] - 1], rho };
  });
  const components = mapAll(vectors, (vector, index) => {
    const first = firstRowOf(network, index);
    return within(placeOf(network, first), () => {
      const read = componentsOf(vector);
      for (const { between, rho } of read.correlations)
        correlations.push({ between: [first + between[0], first + between[1]], rho });
      return read.rows.map((row, i) => readSighting(network, row, first + i, points));
    });
  });
  const sightings = [...typed.filter((sighting) => !sighting.isErrorless), ...components.flat()];
  if (sightings.length === 0) refuse("noObservations", {}, { section: "networkObservations" });
  const errorless = typed.filter((sighting) => sighting.isErrorless);
  const { warnings, ...given } = givenBearingsOf(stations, sightings, errorless, (row) => placeOf(network, row));
  const book = without(
    network,
    { stations, sightings, correlations, ...given, warnings: shortLines(network) },
    [],
    warnings,
  );
  checkFixed(book);
  return book;
}
