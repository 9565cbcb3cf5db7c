import { placeFigure } from "../../core/exercise/figure";
import type { Position } from "../../core/measure/plane";
import type { Solution } from "../../core/methods/solve";
import type { ExerciseFigure } from "../../core/problem/exercise";
import type { Model } from "../../core/problem/model";
import { EXERCISE } from "../../text/exercise";
import { phrase } from "../../text/message";
import { angle, type Figure, type FigureMark, point } from "../drawing/figure";
import { wordingPhrase } from "./wording";

/** Angles alone give a figure its shape, but no size. */
function hasLength({ constants, observations, unknowns, definitions, results }: Model): boolean {
  return [constants, observations, unknowns, definitions, results].flat().some(({ dimension }) => dimension?.length);
}

/** An author's figure at the numbers of this solution. */
export function exerciseFigure(figure: ExerciseFigure, solution: Solution): Figure {
  const { positions, radii } = placeFigure(figure, solution);
  const at = (name: string): Position => positions.get(name.trim()) as Position;
  const isObserved = (label: string): boolean => solution.model.slots.get(label)?.kind === "observations";
  const isDeclared = (name: string): boolean => solution.model.points.some((declared) => declared.name === name);
  const { points, lines = [], angles = [], areas = [], circles = [] } = figure;
  const marks: FigureMark[] = [
    ...areas.map((corners): FigureMark => ({ kind: "area", corners: corners.map(at) })),
    ...circles.map((circle, i): FigureMark => ({ kind: "circle", at: at(circle.at), radius: radii[i] })),
    ...lines.map(({ from, to, label = "", style, arrow, side, labelAt }): FigureMark => ({
      kind: "line",
      from: at(from),
      to: at(to),
      stroke: style ?? (isObserved(label.trim()) ? "measured" : "known"),
      observation: label.trim() || undefined,
      hasArrow: arrow,
      labelSide: side,
      labelAt,
    })),
    ...angles.map((row) => angle(row.label.trim(), at(row.at), at(row.from), at(row.to), { arc: row.arc })),
    ...points.flatMap(({ name, style }) =>
      style === "hidden"
        ? []
        : [point(name.trim(), at(name), { isFixed: style === "fixed", isDraggable: isDeclared(name.trim()) })],
    ),
  ];
  const isSketch = figure.sketch || !hasLength(solution.model);
  return { marks, description: wordingPhrase(figure.description) ?? phrase(EXERCISE.figure), isSketch };
}
