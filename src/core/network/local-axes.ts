import { bearingBetween, distanceBetween, polar, type Position } from "../measure/plane";
import { intersectCircles, similarity } from "./constructions";
import { aloneFits, largestGap, MOST_TRIED, placeByTrial, type Placed, type Placement, spread } from "./placing";
import { evidenceFrom, type Survey } from "./survey";

type Known = Map<number, Placed>;
type Shape = Map<number, Position>;

/** The length in metres that is assumed for the first side of a figure that has only angles. */
const ANY_LENGTH = 1000;

function neighboursOf({ distances, bundles }: Survey, point: number): number[] {
  const sighted = (bundles.get(point) ?? []).flatMap((bundle) => [...bundle.keys()]);
  const sighting = [...bundles].flatMap(([station, read]) =>
    read.some((bundle) => bundle.has(point)) ? [station] : [],
  );
  return [
    ...(distances.get(point) ?? []).map(([other]) => other),
    ...sighted.sort((a, b) => Number(bundles.has(b)) - Number(bundles.has(a))),
    ...sighting,
  ];
}

/**
 * Builds part of the network in local axes, starting from one line. With distances alone, its mirror image is returned
 * too.
 */
function shapesOn(survey: Survey, start: number, other: number, wanted: number[]): Shape[] {
  const measured = survey.distances.get(start)?.find(([end]) => end === other)?.[1];
  const local: Known = new Map([
    [start, { position: { y: 0, x: 0 }, by: "traverse" }],
    [other, { position: { y: 0, x: measured ?? ANY_LENGTH }, by: "traverse" }],
  ]);
  const grown = (from: Survey): Shape => {
    do spread(from, local, wanted);
    while (placeByTrial(from, local, wanted));
    return new Map([...local].map(([point, { position }]) => [point, position]));
  };
  const shape = grown({ ...survey, bearings: [], distances: measured ? survey.distances : new Map() });
  if (shape.size > 2 || !measured) return [shape];
  const ofDistances: Survey = { bundles: new Map(), bearings: [], distances: survey.distances };
  const evidence = evidenceFrom(ofDistances, local);
  const apexes = wanted.flatMap((point) => {
    const [first, ...rest] = local.has(point) ? [] : evidence(point).circles;
    const second = rest.find(({ centre }) => centre !== first.centre);
    return (second ? intersectCircles(first, second).slice(0, 1) : []).map((position) => ({ point, position }));
  });
  const [apex] = apexes.sort((a, b) => Math.abs(b.position.y) - Math.abs(a.position.y));
  if (!apex) return [shape];
  local.set(apex.point, { position: apex.position, by: "arcs" });
  const oneSide = grown(ofDistances);
  return [oneSide, new Map([...oneSide].map(([point, { y, x }]) => [point, { y: -y, x }]))];
}

type Transform = (point: Position) => Position;

function ontoTwoPoints(shape: Shape, known: Known): Transform | undefined {
  const at = (point: number): Position => (known.get(point) as Placed).position;
  const [first, ...shared] = [...shape.keys()].filter((point) => known.has(point));
  if (shared.length === 0) return undefined;
  const reach = (point: number): number => distanceBetween(at(first), at(point));
  const anchors = [first, shared.reduce((far, point) => (reach(point) > reach(far) ? point : far))];
  return similarity(
    anchors.map((point) => shape.get(point) as Position),
    anchors.map(at),
  );
}

/**
 * The transformation of a local shape onto one known point. A bearing gives its rotation and a distance its scale. If
 * either is missing, it is assumed only when `assumes` is true.
 */
function ontoOnePoint(shape: Shape, known: Known, survey: Survey, assumes: boolean): Transform | undefined {
  const anchor = [...shape.keys()].find((point) => known.has(point));
  const [turn] = survey.bearings.flatMap(({ ends, value }) => {
    const [from, to] = ends.map((end) => shape.get(end));
    return from && to ? [value - bearingBetween(from, to)] : [];
  });
  const [scale] = [...shape].flatMap(([point, from]) =>
    (survey.distances.get(point) ?? []).flatMap(([other, length]) => {
      const to = shape.get(other);
      return to ? [length / distanceBetween(from, to)] : [];
    }),
  );
  if (anchor === undefined || (!assumes && (turn === undefined || scale === undefined))) return undefined;
  const [local, { position }] = [shape.get(anchor) as Position, known.get(anchor) as Placed];
  return (point) =>
    polar(position, bearingBetween(local, point) + (turn ?? 0), (scale ?? 1) * distanceBetween(local, point));
}

/**
 * Transforms a local shape onto the known points and adds its points. Of two mirror images it takes the one that fits.
 * If both fit, it takes one only when `assumes` is true.
 */
function fit(survey: Survey, known: Known, shapes: Shape[], assumes: boolean): boolean {
  const by: Placement = assumes ? "assumed" : shapes.length > 1 ? "arcs" : "traverse";
  const [better, worse] = shapes
    .flatMap((shape) => {
      const transform = ontoTwoPoints(shape, known) ?? ontoOnePoint(shape, known, survey, assumes);
      if (!transform) return [];
      const trial = new Map(known);
      shape.forEach((local, point) => known.has(point) || trial.set(point, { position: transform(local), by }));
      return [{ trial, gap: shapes.length > 1 ? largestGap(survey, known, trial) : 0 }];
    })
    .sort((a, b) => a.gap - b.gap);
  if (!better || (worse && !assumes && !aloneFits(better.gap, worse.gap))) return false;
  better.trial.forEach((placed, point) => known.set(point, placed));
  return true;
}

/** Computes a part that has no orientation in local axes, then transforms it onto the known points. */
function placeLocally(survey: Survey, known: Known, wanted: number[]): boolean {
  const tried = new Set<number>();
  for (const start of wanted.filter((point) => !known.has(point))) {
    if (tried.has(start)) continue;
    for (const other of neighboursOf(survey, start)
      .filter((point) => wanted.includes(point))
      .slice(0, MOST_TRIED)) {
      const shapes = shapesOn(survey, start, other, wanted);
      if (fit(survey, known, shapes, false)) return true;
      if (shapes[0].size > MOST_TRIED) for (const point of shapes[0].keys()) tried.add(point);
      if (tried.has(start)) break;
    }
  }
  return false;
}

/** Adds approximate positions, in the course's axes, for as many of the wanted points as the observations allow. */
export function placePoints(survey: Survey, known: Known, wanted: number[]): void {
  do spread(survey, known, wanted);
  while (placeLocally(survey, known, wanted) || placeByTrial(survey, known, wanted));
}

/** Places a group of points that has one known point and no orientation, by assuming an orientation. */
export function assumeOrientation(survey: Survey, known: Known, group: number[]): boolean {
  const [anchor, ...others] = group.filter((point) => known.has(point));
  if (anchor === undefined || others.length > 0) return false;
  const [largest] = neighboursOf(survey, anchor)
    .filter((point) => group.includes(point))
    .slice(0, MOST_TRIED)
    .map((other) => shapesOn(survey, anchor, other, group))
    .sort(([a], [b]) => b.size - a.size);
  return largest !== undefined && fit(survey, known, largest, true);
}
