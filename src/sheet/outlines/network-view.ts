import { withMisclosures } from "../../core/results/with-misclosures";
import { networkFigure } from "../drawing/network";
import { networkData } from "../network-data";
import type { Task } from "../task";
import { coordinateStep, leadingSteps, placementBlocks } from "./network";

/** The task with the view of its network, if it has one. */
export function withNetworkView(task: Task): Task {
  const { networkIndex } = task;
  if (!networkIndex) return task;
  return {
    ...task,
    networkView: {
      withMisclosures: (solution) => withMisclosures(solution, networkIndex),
      opening: (model, notation, isStated) => networkData(model, networkIndex, notation, isStated),
      figure: (solution) => networkFigure(solution, networkIndex),
      leadingSteps,
      placementBlocks,
      coordinateStep,
    },
  };
}
