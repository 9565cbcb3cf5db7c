import { labelTex, nameTex } from "../formula/names";
import { type Book, directionSets, pointsUsed, type Sighting } from "./book";
import { KINDS } from "./kinds";
import type { Axis } from "./motions";

/**
 * The longest abbreviation of a point's name. Three of them, a prefix and a copy's number must fit in a name's 64
 * characters.
 */
const TAG_LENGTH = 14;

/** The names that a book's numbers take in the Problem. */
export interface Names {
  coordinate(point: number, axis: Axis): string;
  /** The name of an observation, or of a given bearing. */
  sighting(sighting: Sighting): string;
  /** The name of each set's orientation unknown. */
  orientations: Map<string, string>;
  /** A height is H, but the third coordinate of a network with vectors is z. */
  heightLetter: "H" | "z";
  /**
   * The order of the coordinates. The course writes y before x, but a network with vectors follows their order x, y, z.
   */
  axisOrder: ["y", "x", "z"] | ["x", "y", "z"];
  /** TeX for the names that do not show their points' names as written. */
  symbols: Record<string, string>;
}

function uniqueNames(): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    let name = wanted;
    for (let copy = 2; taken.has(name); copy++) name = `${wanted}_${copy}`;
    taken.add(name);
    return name;
  };
}

export function namesOf(book: Book, givenBearings: Sighting[]): Names {
  const [tagOf, unique] = [uniqueNames(), uniqueNames()];
  const labels = book.stations.map(({ name }) => labelTex(name));
  const tags = book.stations.map(({ name }) => tagOf(name.replace(/[^\p{L}\d]+/gu, "_").slice(0, TAG_LENGTH)));
  const isPlain = tags.map((tag, point) => nameTex(`y_${tag}`) === `y_{${labels[point]}}` && !tag.includes("_"));
  const symbols: Names["symbols"] = {};
  const nameOf = (prefix: string, ends: number[]): string => {
    const wanted = `${prefix}_${ends.map((end) => tags[end]).join("_")}`;
    const name = unique(wanted);
    if (!ends.every((end) => isPlain[end])) {
      const copy = name === wanted ? [] : [name.slice(wanted.length + 1)];
      symbols[name] = `${nameTex(prefix)}_{${[...ends.map((end) => labels[end]), ...copy].join(",")}}`;
    }
    return name;
  };
  const sightings = new Map(
    [...book.sightings, ...givenBearings].map((sighting) => {
      const { kind, ends } = sighting;
      return [sighting, nameOf(KINDS[kind].prefix, kind === "angle" ? [ends[2], ends[0], ends[1]] : ends)];
    }),
  );
  const heightLetter = book.sightings.some(({ kind }) => kind === "dz") ? "z" : "H";
  const named = (prefix: string, points: number[]): Map<number, string> =>
    new Map(points.map((point) => [point, nameOf(prefix, [point])]));
  const inPlane = pointsUsed(book, "position");
  const coordinates = {
    y: named("y", inPlane),
    x: named("x", inPlane),
    z: named(heightLetter, pointsUsed(book, "height")),
  };
  return {
    coordinate: (point, axis) => coordinates[axis].get(point) as string,
    sighting: (sighting) => sightings.get(sighting) as string,
    orientations: new Map(directionSets(book.sightings).map(([{ set, ends }]) => [set, nameOf("o", [ends[0]])])),
    heightLetter,
    axisOrder: heightLetter === "z" ? ["x", "y", "z"] : ["y", "x", "z"],
    symbols,
  };
}
