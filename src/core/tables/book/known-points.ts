import { fault, listed } from "../../fault";
import type { Network, NetworkPoint } from "../../problem/network";
import { isGiven } from "../../problem/problem";
import { askOfTable, has, type Table } from "../columns/table";
import type { ObservationRows } from "../rows/observations";
import { fixedIn } from "../rows/points";
import { metresText } from "../rows/values";
import { FLAGS } from "../vocabulary/roles";
import { numberIn } from "../vocabulary/shapes";

// Which points are fixed, where no flag says it.

/** A level book's starting height agrees with the list of points if it is the same to the centimetre, in metres. */
const SAME_HEIGHT = 0.005;

/**
 * A list with no flags is presumed to list the fixed points. If it has every point that is observed, nothing would be left
 * to adjust, so its coordinates are more likely approximate, and the user is asked.
 */
export function withListedPointsFixed(table: Table, points: NetworkPoint[], observed: string[]): NetworkPoint[] {
  const known = points.filter(({ y, z }) => y || z);
  if (has(table, ...FLAGS) || known.length === 0) return points;
  const complete = new Set(
    known.filter(({ y, z }) => (y || !has(table, "y")) && (z || !has(table, "z"))).map(({ name }) => name),
  );
  const hasAllObserved = observed.length > 0 && observed.every((name) => complete.has(name));
  const answer = askOfTable(table, "known", {
    options: hasAllObserved ? ["approximate", "fixed"] : ["fixed", "approximate"],
    certainty: hasAllObserved ? "open" : "presumed",
    example: listed(known.map(({ name }) => name)),
  });
  if (answer !== "fixed") return points;
  return points.map((point) => (point.y || point.z ? { ...point, fixed: fixedIn(point.y, point.z) } : point));
}

/**
 * Uses the height from which a level book starts. If the field book has no fixed height, it is presumed to be the
 * benchmark's. If that point has a fixed height, the two are compared.
 */
export function withStartingHeight(network: Network, { table, start }: ObservationRows): Network {
  if (!start) return network;
  const { name, height } = start;
  const booked = metresText(height, 3);
  const fixed = network.points.filter((point) => point.fixed?.includes("z") && isGiven(point.z));
  const given = fixed.find((point) => point.name === name)?.z;
  if (given !== undefined && Math.abs(numberIn(String(given)) - height) > SAME_HEIGHT)
    table.remarks.push(fault("startDisagrees", { name, booked, given }));
  if (fixed.length > 0 || (network.datum ?? "fixed") !== "fixed") return network;
  const options = ["fixed", "unused"];
  if (askOfTable(table, "benchmark", { options, certainty: "presumed", example: `${name}, ${booked} m` }) === "unused")
    return network;
  const points = network.points.map((point) =>
    point.name === name ? { ...point, z: booked, fixed: fixedIn(point.fixed?.includes("xy"), true) } : point,
  );
  return { ...network, points };
}
