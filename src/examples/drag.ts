import type { Position } from "../core/measure/plane";
import { unitNamed } from "../core/measure/units";
import { observationText, UNMOVED, withPointMoved } from "../core/restate/remeasure";
import type { SolvedTask } from "../sheet/task";
import type { Example, Inputs } from "./example";

/** The inputs that change when a point of an example's figure is dragged. */
export function draggedInputs(example: Example, { solution }: SolvedTask, name: string, to: Position): Inputs {
  if (example.drag) return example.drag(name, to, solution);
  const point = solution.model.points.find((candidate) => candidate.name === name);
  const moved = point && withPointMoved(solution, point, to);
  const changed = solution.model.observations.flatMap((observation, i) => {
    if (!moved || Math.abs(moved.l[i] - observation.value) < UNMOVED) return [];
    const text = observationText(
      solution,
      { ...observation, unit: unitNamed(observation.dimension?.angle ? "°" : "m") },
      moved.l[i],
    );
    return [[observation.name, text.replace(/ m$/, "")]];
  });
  return Object.fromEntries(changed) as Inputs;
}
