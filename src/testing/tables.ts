import { adjustedPoints } from "../core/network/coordinates";
import { isComplete, readTables } from "../core/tables/read";
import { customTask } from "../sheet/custom/custom-task";
import { solveTask } from "../sheet/task";

export const PRECISIONS = { direction: "3″", angle: "3″", bearing: "3″", zenith: "3″", distance: "3 mm" };

export function readBookTexts(points, observations, answers = {}, network = { precisions: PRECISIONS }) {
  const sources = [
    ...(points === undefined ? [] : [{ name: "points", text: points, subjects: ["networkPoints"] }]),
    ...[observations].flat().map((text) => ({ name: "observations", text, subjects: ["networkObservations"] })),
  ];
  return readTables(sources, { network: { points: [], observations: [], ...network } }, answers);
}

/** The keys of the open questions, and the codes of the faults with their lines. */
export function obstacles({ decisions, tables }) {
  return [
    ...decisions.filter(({ status }) => status === "open").map(({ key }) => key),
    ...tables.flatMap(({ faults }) => faults.map(({ code, place }) => `${code} ${place.line ?? ""}`.trim())),
  ];
}

/** The adjusted points as [east, north, height], and the worksheet. */
export function resultOf(reading) {
  if (!isComplete(reading)) throw new Error(`not read: ${obstacles(reading)}`);
  const { network } = reading;
  const { solution, task } = solveTask(customTask({ format: "izravnava/1", method: "parametric", network }));
  const points = adjustedPoints(solution, task.networkIndex).map(([name, { y, x, z }]) => [
    name,
    network.axes === "en" ? [x, y, z] : [y, x, z],
  ]);
  return { points: Object.fromEntries(points), worksheet: solution.worksheet };
}
