import type { Position } from "../../core/measure/plane";
import { type EllipseKind, neighbouringPoints } from "../../core/methods/ellipses";
import type { Solution } from "../../core/methods/solve";
import { suspectsOf } from "../../core/methods/tests";
import type { NetworkIndex } from "../../core/network/expand";
import type { PlanePoint } from "../../core/problem/model";
import { type Frame, frameOf, toCourseAxes } from "../../core/problem/network";
import { entry } from "../../core/worksheet/quantity";
import { phrase } from "../../text/message";
import { NETWORK } from "../../text/steps/network";
import { type EllipseMark, type Figure, type FigureMark, point } from "./figure";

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
  } as const;
  return worksheet.value(entry(ids[slot.kind], slot.index));
}

function positionOf({ worksheet }: Solution, { source, y, x }: PlanePoint): Position {
  const { data } = worksheet.get(source === "unknowns" ? "x" : "y");
  return { y: data[y], x: data[x] };
}

function ellipseMarks(solution: Solution, frame: Frame, isDetailed: boolean): FigureMark[] {
  const { model, worksheet } = solution;
  if (!worksheet.has("ellipseA")) return [];
  const mark = (
    stroke: EllipseMark["stroke"],
    axes: EllipseKind | "confidence",
    turn: EllipseKind,
    row: number,
    at: Position,
  ): FigureMark => {
    const [a, b, theta] = ([`${axes}A`, `${axes}B`, `${turn}Theta`] as const).map((id) =>
      worksheet.value(entry(id, row)),
    );
    const major = toCourseAxes(frame, { y: Math.cos(theta), x: Math.sin(theta) });
    return { kind: "ellipse", stroke, at: toCourseAxes(frame, at), a, b, theta: Math.atan2(major.x, major.y) };
  };
  const standard = model.points.map((declared, row) =>
    mark("ellipse", "ellipse", "ellipse", row, positionOf(solution, declared)),
  );
  if (!isDetailed) return standard;
  return [
    ...standard,
    ...model.points.map((declared, row) =>
      mark("confidence", "confidence", "ellipse", row, positionOf(solution, declared)),
    ),
    ...(model.points.length > 12 ? [] : neighbouringPoints(model)).map((pair, row) => {
      const [first, second] = pair.map((end) => positionOf(solution, end));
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
  networkIndex: NetworkIndex | undefined,
  isDetailed: boolean,
): Figure {
  const flagged = suspectsOf(solution.worksheet).flagged.map((index) => solution.model.observations[index].name);
  return {
    ...figure,
    flagged,
    marks: [...figure.marks, ...ellipseMarks(solution, frameOf(networkIndex?.axes), isDetailed)],
  };
}

/** For a problem that is only equations, its declared points are all that can be drawn. */
export function pointsFigure(solution: Solution): Figure | undefined {
  const { model } = solution;
  if (model.points.length === 0) return undefined;
  const declaredPoints = model.points.map((declared) =>
    point(declared.name, positionOf(solution, declared), { isDraggable: model.observations.length <= 60 }),
  );
  const fixed = model.constants.flatMap(({ name, value }) => {
    const north = name.startsWith("y_")
      ? model.constants.find((other) => other.name === `x${name.slice(1)}`)
      : undefined;
    return north ? [point(name.slice(2), { y: value, x: north.value }, { isFixed: true })] : [];
  });
  return { marks: [...fixed, ...declaredPoints], description: phrase(NETWORK.points) };
}
