// An example's figure as the `figure` of an exercise.
//
// 1. List the distinct places of its marks.
// 2. Give each place the pair of formulas that lands nearest to it. If a place has none, all keep their numbers.
// 3. Write the marks with the names of those places.
import { authorValue } from "../core/exercise/author-value";
import { solvedValues } from "../core/exercise/figure";
import { attempt } from "../core/fault";
import { largestMagnitude, unique } from "../core/lists";
import { distanceBetween, type Position } from "../core/measure/plane";
import type { Solution } from "../core/methods/solve";
import type { ExerciseFigure, FigureLine, FigurePoint } from "../core/problem/exercise";
import { type Figure, type FigureMark, type LineMark, withoutAnswers } from "../sheet/drawing/figure";
import { plainText } from "../text/message";
import type { PlaceFormulas } from "./figure-places";

/** An example may draw measured values where a formula gives adjusted ones, so they may differ by this share of its size. */
const NEAR = 0.02;

function placesOf(mark: FigureMark): Position[] {
  if (mark.kind === "line") return [mark.from, mark.to];
  if (mark.kind === "angle") return [mark.at, mark.back, mark.fore];
  return mark.kind === "area" ? mark.corners : [mark.at];
}

function keyOf({ y, x }: Position): string {
  return [y, x].map((value) => Number(value.toFixed(3))).join(" ");
}

function namedPlaces(values: Map<string, number>): PlaceFormulas[] {
  const easts = [...values.keys()].filter((name) => name.startsWith("y_"));
  return easts.map((y): PlaceFormulas => [y, `x${y.slice(1)}`]).filter(([, x]) => values.has(x));
}

function formulasFor(
  places: Position[],
  offered: PlaceFormulas[],
  values: Map<string, number>,
): PlaceFormulas[] | undefined {
  const size = largestMagnitude(places.map((place) => distanceBetween(place, places[0])));
  const landed = offered.flatMap((formulas) => {
    const at = attempt(() => ({ y: authorValue(formulas[0], values), x: authorValue(formulas[1], values) }));
    return at.ok ? [{ formulas, at: at.value }] : [];
  });
  const nearest = places.map((place) => {
    const near = landed.filter(({ at }) => distanceBetween(at, place) <= NEAR * size);
    return near.sort((a, b) => distanceBetween(a.at, place) - distanceBetween(b.at, place))[0]?.formulas;
  });
  return nearest.every(Boolean) ? nearest : undefined;
}

/** A place with no labelled point is hidden, and is named K1, K2, … */
function pointsAt(places: Position[], formulas: PlaceFormulas[] | undefined, marks: FigureMark[]): FigurePoint[] {
  const labelled = marks.filter((mark) => mark.kind === "point").filter(({ isUnlabelled }) => !isUnlabelled);
  let hidden = 0;
  return places.map((place, index) => {
    const [y, x] = formulas?.[index] ?? keyOf(place).split(" ");
    const mark = labelled.find(({ at }) => keyOf(at) === keyOf(place));
    return mark
      ? { name: mark.name, y, x, ...(mark.isFixed && { style: "fixed" }) }
      : { name: `K${++hidden}`, y, x, style: "hidden" };
  });
}

function lineOf(mark: LineMark, lines: LineMark[], nameAt: (place: Position) => string): FigureLine {
  const { from, to, stroke, observation, isUnlabelled, hasArrow, labelSide, labelAt } = mark;
  const isLabelledElsewhere =
    isUnlabelled && lines.some((other) => other.observation === observation && !other.isUnlabelled);
  const isStyled = stroke === "guide" || (stroke === "known" && observation !== undefined);
  return {
    from: nameAt(from),
    to: nameAt(to),
    ...(observation && !isLabelledElsewhere && { label: observation }),
    ...(isStyled && { style: stroke }),
    ...(hasArrow && { arrow: true }),
    ...(labelSide && { side: labelSide }),
    ...(labelAt && { labelAt }),
  };
}

export function figureAsExercise(figure: Figure, solution: Solution, offered: PlaceFormulas[]): ExerciseFigure {
  const { marks, description, isSketch } = withoutAnswers(figure);
  const values = solvedValues(solution);
  const all = marks.flatMap(placesOf);
  const keys = unique(all.map(keyOf));
  const places = keys.map((key) => all.find((place) => keyOf(place) === key) as Position);
  const formulas = formulasFor(places, [...offered, ...namedPlaces(values)], values);
  const points = pointsAt(places, formulas, marks);
  const nameAt = (place: Position): string => points[keys.indexOf(keyOf(place))].name;
  const radiusOf = (radius: number): string =>
    (formulas && [...values].find(([, value]) => value === radius)?.[0]) ?? radius.toFixed(3);

  const lines = marks.filter((mark) => mark.kind === "line");
  const lists = {
    lines: lines.map((mark) => lineOf(mark, lines, nameAt)),
    angles: marks
      .filter((mark) => mark.kind === "angle")
      .map(({ at, back, fore, observation, arc }) => ({
        at: nameAt(at),
        from: nameAt(back),
        to: nameAt(fore),
        label: observation,
        ...(arc && { arc }),
      })),
    areas: marks.filter((mark) => mark.kind === "area").map(({ corners }) => corners.map(nameAt)),
    circles: marks
      .filter((mark) => mark.kind === "circle")
      .map(({ at, radius }) => ({ at: nameAt(at), radius: radiusOf(radius) })),
  };
  return {
    description: { en: plainText(description, "en"), sl: plainText(description, "sl") },
    ...((isSketch || !formulas) && { sketch: true }),
    points,
    ...Object.fromEntries(Object.entries(lists).filter(([, rows]) => rows.length > 0)),
  };
}
