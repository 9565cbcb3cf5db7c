import { distanceBetween, polar, type Position } from "../../core/measure/plane";
import type { Solution } from "../../core/methods/solve";
import type { NetworkIndex } from "../../core/network/expand";
import { frameOf, toCourseAxes, toOwnAxes } from "../../core/problem/network";
import { phrase } from "../../text/message";
import { NETWORK } from "../../text/steps/network";
import { angle, type Figure, type FigureMark, line, measured, point } from "./figure";
import { solvedValue } from "./solved";

/** A mark is only a direction, and is drawn this share of the way to its station's farthest point. */
const MARK_REACH = 0.25;
/** With more lines than these, arrows crowd the map, and dragging a point is too slow. */
const MOST_LINES = { withArrows: 40, toDrag: 60 };

/** Where each point is drawn, with north up. */
function placesOf(solution: Solution, { axes, frame, points }: NetworkIndex): (Position | undefined)[] {
  const onMap = frameOf(axes);
  const places = points.map(({ y, x, sketch }) => {
    const inOwnAxes = y && x ? { y: solvedValue(solution, y), x: solvedValue(solution, x) } : sketch;
    return inOwnAxes && toCourseAxes(onMap, inOwnAxes);
  });
  return points.map(({ mark }, index) => {
    const station = mark && places[mark.station];
    if (!station) return places[index];
    const reach = Math.max(...places.map((other) => (other ? distanceBetween(station, other) : 0)));
    const step = toCourseAxes(onMap, toOwnAxes(frame, polar({ y: 0, x: 0 }, mark.bearing, MARK_REACH * reach)));
    return { y: station.y + step.y, x: station.x + step.x };
  });
}

/** A levelling network has no plan, so its points stand where they were sketched, or else on a ring. */
export function networkFigure(solution: Solution, networkIndex: NetworkIndex): Figure {
  const { points, lines } = networkIndex;
  const isSketch = points.some(({ y, z, sketch }) => z && !y && !sketch);
  const onRing = (index: number): Position => {
    const turn = (2 * Math.PI * index) / points.length;
    return { y: -1.4 * Math.cos(turn), x: Math.sin(turn) };
  };
  const places = isSketch ? points.map((_, index) => onRing(index)) : placesOf(solution, networkIndex);
  const isUnlabelled = true;
  const sights = lines
    .filter(({ observation }) => solution.model.slots.get(observation)?.kind === "observations")
    .flatMap(({ observation, kind, ends }): FigureMark[] => {
      const [from, to, back] = ends.map((end) => places[end]);
      if (!from || !to) return [];
      const hasArrow =
        kind === "height" || ((kind === "direction" || kind === "dx") && lines.length < MOST_LINES.withArrows);
      const sight = (end: number, at: Position): FigureMark =>
        points[ends[end]].mark && back
          ? line("known", from, at)
          : measured(observation, from, at, { isUnlabelled, hasArrow });
      return back
        ? [sight(1, to), sight(2, back), angle(observation, from, back, to, { isUnlabelled })]
        : [sight(1, to)];
    });
  // A constraint would pull a dragged point back.
  const canDrag = !isSketch && lines.length <= MOST_LINES.toDrag && solution.model.constraints.length === 0;
  const dots = points.flatMap(({ name, isFixed, y }, index) => {
    const at = places[index];
    return at
      ? [point(name, at, { isFixed, isAsWritten: true, isDraggable: canDrag && !isFixed && y !== undefined })]
      : [];
  });
  return { marks: [...sights, ...dots], description: phrase(NETWORK.map), isSketch };
}
