import { mapAll, refuse, within } from "../fault";
import type { Position } from "../measure/plane";
import type { Solution } from "../methods/solve";
import type { ExerciseFigure } from "../problem/exercise";
import type { Variable } from "../problem/model";
import type { QuantityId } from "../worksheet/catalogue";
import { authorValue } from "./author-value";

/** An exercise's figure at one set of numbers: its points by name, and the radius of each circle. */
export interface PlacedFigure {
  positions: Map<string, Position>;
  radii: number[];
}

/** Every name of the problem with its value, adjusted where there was an adjustment. */
export function solvedValues({ model, worksheet }: Solution): Map<string, number> {
  const from = (id: QuantityId, rows: Variable[]): [string, number][] =>
    rows.map(({ name }, i) => [name, worksheet.get(id).data[i]]);
  const measured = model.observations.map(({ name, value }): [string, number] => [name, value]);
  return new Map([
    ...model.constants.map(({ name, value }): [string, number] => [name, value]),
    ...(worksheet.has("lHat") ? from("lHat", model.observations) : measured),
    ...from("x", model.unknowns),
    ...from("definitions", model.definitions),
    ...from("y", model.results),
  ]);
}

/** Refuses a line, an angle, an area or a circle that names a point which the figure does not have. */
function checkPointNames(
  { lines = [], angles = [], areas = [], circles = [] }: ExerciseFigure,
  positions: PlacedFigure["positions"],
): void {
  const uses: [section: string, names: string[][]][] = [
    ["figureLines", lines.map(({ from, to }) => [from, to])],
    ["figureAngles", angles.map(({ at, from, to }) => [at, from, to])],
    ["figureAreas", areas],
    ["figureCircles", circles.map(({ at }) => [at])],
  ];
  mapAll(uses, ([section, rows]) =>
    mapAll(rows, (names, index) => {
      const name = names.find((used) => !positions.has(used.trim()));
      if (name !== undefined) refuse("noSuchFigurePoint", { name }, { section, index });
    }),
  );
}

export function placeFigure(figure: ExerciseFigure, solution: Solution): PlacedFigure {
  const known = solvedValues(solution);
  const positions = new Map<string, Position>();
  mapAll(figure.points, (point, index) => {
    const name = point.name.trim();
    const place = { section: "figurePoints", index, name };
    if (!name || positions.has(name)) refuse(name ? "declaredTwice" : "empty", { name }, { ...place, field: "name" });
    const [y, x] = (["y", "x"] as const).map((field) =>
      within({ ...place, field }, () => authorValue(point[field], known)),
    );
    positions.set(name, { y, x });
    // A name of the problem keeps its meaning.
    if (!known.has(`y_${name}`)) known.set(`y_${name}`, y);
    if (!known.has(`x_${name}`)) known.set(`x_${name}`, x);
  });
  checkPointNames(figure, positions);
  const radii = mapAll(figure.circles ?? [], ({ radius }, index) =>
    within({ section: "figureCircles", index, field: "radius" }, () => Math.abs(authorValue(radius, known))),
  );
  return { positions, radii };
}
