import { type Book, pointsUsed, type Sighting } from "./book";
import type { FormulaWriter } from "./equations";
import type { Names } from "./naming";

/** A network that is one traverse from a fixed point to a fixed point, in the names of the Problem written from it. */
export interface Traverse {
  /** The points from the start to the end, which may be the start again. */
  points: number[];
  /** The distance from each point to the next. */
  sides: string[];
  /** A formula for the known bearing that leads into the first point or, with `startsOnSide`, along the first side. */
  start: string;
  startsOnSide: boolean;
  /** A formula for each left-hand angle, starting with the one that is added to the known bearing. */
  angles: string[];
  /** The known bearing that the last angle leads to. Without it there is no angular misclosure. */
  end?: string;
}

/** The points in order, if the distances make a single line from a fixed point through all new ones to a fixed point. */
function chainOf(book: Book): { points: number[]; sides: Sighting[] } | undefined {
  const isFixed = (point: number): boolean => book.stations[point].holds.position;
  const lines = book.sightings.filter(({ kind, ends }) => kind === "distance" && !ends.every(isFixed));
  const count = pointsUsed(book, "position").filter((point) => !isFixed(point)).length;
  // A traverse measures each side at most twice. Stopping here also saves the search in a large network.
  if (count === 0 || lines.length > 2 * (count + 1)) return undefined;
  const points = lines.flatMap(({ ends }) => ends.filter(isFixed)).slice(0, 1);
  const sides: Sighting[] = [];
  for (let here = points[0]; here !== undefined && (sides.length === 0 || !isFixed(here));) {
    const onward = lines.filter(({ ends }) => ends.includes(here) && !ends.includes(points[points.length - 2]));
    const next = onward[0]?.ends.find((end) => end !== here);
    const isFork = sides.length > 0 && onward.some(({ ends }) => !ends.includes(next as number));
    if (next === undefined || isFork || sides.length > count) return undefined;
    sides.push(onward[0]);
    points.push((here = next));
  }
  return sides.length === count + 1 ? { points, sides } : undefined;
}

export function traverseOf(book: Book, names: Names, writer: FormulaWriter): Traverse | undefined {
  const chain = chainOf(book);
  if (!chain) return undefined;
  const readAt = (station: number): Sighting[] =>
    book.sightings.filter(({ kind, ends }) => (kind === "angle" || kind === "direction") && ends[0] === station);
  const angle = (back: number, station: number, fore: number): string | undefined => {
    const read = readAt(station);
    for (const sighting of read) {
      const { kind, ends, set } = sighting;
      if (ends[1] === fore && ends[2] === back) return names.sighting(sighting);
      if (ends[1] === back && ends[2] === fore) return `360° - ${names.sighting(sighting)}`;
      const zero =
        kind === "direction" &&
        ends[1] === fore &&
        read.find((other) => other.kind === kind && other.set === set && other.ends[1] === back);
      if (zero)
        return `${names.sighting(sighting)} - ${names.sighting(zero)}${sighting.value < zero.value ? " + 360°" : ""}`;
    }
    return undefined;
  };
  const knownBearing = (from: number, to: number): string | undefined => {
    const given = [book.marks.get(to)?.get(from), book.marks.get(from)?.get(to), ...book.heldBearings].find(
      (bearing) => bearing?.ends.includes(from) && bearing.ends.includes(to),
    );
    if (given)
      return `${names.sighting(given)}${given.ends[0] === from ? "" : given.value < Math.PI ? " + 180°" : " - 180°"}`;
    return [from, to].every((point) => book.stations[point].holds.position) ? writer.bearing(from, to) : undefined;
  };
  /** The known bearing at an end of the traverse, with the angle that ties it to the side towards `neighbour`. */
  const tie = (station: number, neighbour: number, isStart: boolean): { bearing: string; angle: string } | undefined =>
    readAt(station)
      .flatMap(({ ends }) => ends.slice(1))
      .flatMap((target) => {
        const bearing = isStart ? knownBearing(target, station) : knownBearing(station, target);
        const turn = isStart ? angle(target, station, neighbour) : angle(neighbour, station, target);
        return bearing && turn && target !== neighbour ? [{ bearing, angle: turn }] : [];
      })[0];

  const along = (points: number[], sides: Sighting[]): Traverse | undefined => {
    const last = points.length - 1;
    const [first, closing] = [tie(points[0], points[1], true), tie(points[last], points[last - 1], false)];
    const alongSide = knownBearing(points[0], points[1]);
    const start = alongSide ?? first?.bearing;
    const inner = points.slice(1, last).map((point, i) => angle(points[i], point, points[i + 2]));
    const angles = [...(alongSide ? [] : [first?.angle]), ...inner, ...(closing ? [closing.angle] : [])];
    if (!start || !angles.every((turn) => turn !== undefined)) return undefined;
    const startsOnSide = alongSide !== undefined;
    return { points, sides: sides.map(names.sighting), start, startsOnSide, angles, end: closing?.bearing };
  };
  const ways = [along(chain.points, chain.sides), along(chain.points.toReversed(), chain.sides.toReversed())];
  return ways.find((way) => way?.end) ?? ways.find(Boolean);
}
