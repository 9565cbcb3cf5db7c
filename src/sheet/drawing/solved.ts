import type { Position } from "../../core/measure/plane";
import { neighbouringPoints } from "../../core/methods/ellipses";
import type { Solution } from "../../core/methods/solve";
import { suspectsOf } from "../../core/methods/tests";
import type { Chart } from "../../core/network/expand";
import { type Frame, frameOf, toCourseAxes } from "../../core/network/network";
import type { PlanePoint } from "../../core/problem/model";
import { entry } from "../../core/worksheet/quantity";
import { phrase } from "../../text/message";
import { NETWORK } from "../../text/steps";
import { angle, type EllipseMark, type Figure, type Mark, measured, point } from "./figure";

/** The solved value of any name: adjusted where there was an adjustment. */
export function solvedValue({ model, worksheet }: Solution, name: string): number {
  const slot = model.slots.get(name);
  if (!slot)
    return worksheet.value(
      entry(
        "y",
        model.results.findIndex((result) => result.name === name),
      ),
    );
  const ids = {
    constants: "constants",
    unknowns: "x",
    definitions: "definitions",
    observations: worksheet.has("lHat") ? "lHat" : "l",
  };
  return worksheet.value(entry(ids[slot.kind], slot.index));
}

function positionOf({ worksheet }: Solution, { source, y, x }: PlanePoint): Position {
  const { data } = worksheet.get(source === "unknowns" ? "x" : "y");
  return { y: data[y], x: data[x] };
}

function ellipseMarks(solution: Solution, frame: Frame, isDetailed: boolean): Mark[] {
  const { model, worksheet } = solution;
  if (!worksheet.has("ellipseA")) return [];
  const mark = (stroke: EllipseMark["stroke"], axes: string, turn: string, row: number, at: Position): Mark => {
    const [a, b, theta] = [`${axes}A`, `${axes}B`, `${turn}Theta`].map((id) => worksheet.value(entry(id, row)));
    const major = toCourseAxes(frame, { y: Math.cos(theta), x: Math.sin(theta) });
    return { kind: "ellipse", stroke, at: toCourseAxes(frame, at), a, b, theta: Math.atan2(major.x, major.y) };
  };
  const standard = model.points.map((own, row) =>
    mark("ellipse", "ellipse", "ellipse", row, positionOf(solution, own)),
  );
  if (!isDetailed) return standard;
  return [
    ...standard,
    ...model.points.map((own, row) => mark("confidence", "confidence", "ellipse", row, positionOf(solution, own))),
    ...(model.points.length > 12 ? [] : neighbouringPoints(model)).map((pair, row) => {
      const [first, second] = pair.map((own) => positionOf(solution, own));
      return mark("relative", "relative", "relative", row, {
        y: (first.y + second.y) / 2,
        x: (first.x + second.x) / 2,
      });
    }),
  ];
}

/** A figure with what the solution adds to it: ellipses, and the observations that failed their test. */
export function withSolution(
  figure: Figure,
  solution: Solution,
  chart: Chart | undefined,
  isDetailed: boolean,
): Figure {
  const flagged = suspectsOf(solution.worksheet).flagged.map((index) => solution.model.observations[index].name);
  return { ...figure, flagged, marks: [...figure.marks, ...ellipseMarks(solution, frameOf(chart?.axes), isDetailed)] };
}

/** A levelling network has no plan, so its points stand where they were sketched, or else on a ring. */
export function networkFigure(solution: Solution, chart: Chart): Figure {
  const frame = frameOf(chart.axes);
  const isSketch = chart.points.some(({ y, z, sketch }) => z && !y && !sketch);
  const places = chart.points.map(({ y, x, sketch }, index): Position | undefined => {
    const turn = (2 * Math.PI * index) / chart.points.length;
    if (isSketch) return { y: -1.4 * Math.cos(turn), x: Math.sin(turn) };
    const own = y && x ? { y: solvedValue(solution, y), x: solvedValue(solution, x) } : sketch;
    return own && toCourseAxes(frame, own);
  });
  const isUnlabelled = true;
  const lines = chart.lines
    .filter(({ observation }) => solution.model.slots.get(observation)?.kind === "observations")
    .flatMap(({ observation, kind, ends }): Mark[] => {
      const [from, to, back] = ends.map((end) => places[end]);
      if (!from || !to) return [];
      const sight = measured(observation, from, to, {
        isUnlabelled,
        hasArrow: kind === "height" || (kind === "direction" && chart.lines.length < 40),
      });
      return back
        ? [
            sight,
            measured(observation, from, back, { isUnlabelled }),
            angle(observation, from, back, to, { isUnlabelled }),
          ]
        : [sight];
    });
  const points = chart.points.flatMap(({ name, isFixed, y }, index) => {
    const at = places[index];
    return at
      ? [
          point(name, at, {
            isFixed,
            isDraggable: !isFixed && !isSketch && y !== undefined && chart.lines.length <= 60,
          }),
        ]
      : [];
  });
  return { marks: [...lines, ...points], description: phrase(NETWORK.map), isSketch };
}

/** For a problem that is only equations, its declared points are all that can be drawn. */
export function pointsFigure(solution: Solution): Figure | undefined {
  const { model } = solution;
  if (model.points.length === 0) return undefined;
  const own = model.points.map((declared) =>
    point(declared.name, positionOf(solution, declared), { isDraggable: model.observations.length <= 60 }),
  );
  const fixed = model.constants.flatMap(({ name, value }) => {
    const north = name.startsWith("y_")
      ? model.constants.find((other) => other.name === `x${name.slice(1)}`)
      : undefined;
    return north ? [point(name.slice(2), { y: value, x: north.value }, { isFixed: true })] : [];
  });
  return { marks: [...fixed, ...own], description: phrase(NETWORK.points) };
}
