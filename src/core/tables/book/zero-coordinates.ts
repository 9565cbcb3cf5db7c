import { listed } from "../../fault";
import type { NetworkPoint } from "../../problem/network";
import { askOfTable, has, type Table } from "../columns/table";
import { fixedIn } from "../rows/points";
import { FLAGS } from "../vocabulary/roles";
import { isZero, numberIn } from "../vocabulary/shapes";

// A list of points may have 0 where a coordinate is not known. A local system has a true 0 at its origin.

/** A lone 0 is a true coordinate if another point is within this of it, in metres. */
const NEAR_ORIGIN = { position: 5000, height: 30 };

type Part = keyof typeof NEAR_ORIGIN;

/** How far the point is from 0 in this part, or NaN if it has no such coordinates. */
function distanceFromZero({ y, x, z }: NetworkPoint, part: Part): number {
  return Math.hypot(...(part === "position" ? [y, x] : [z]).map((text) => (text ? numberIn(String(text)) : NaN)));
}

function withoutPart({ name, y, x, z, fixed = "" }: NetworkPoint, part: Part): NetworkPoint {
  const held = fixedIn(part === "height" && fixed.includes("xy"), part === "position" && fixed.includes("z"));
  return { name, ...(part === "height" ? y && { y, x } : z && { z }), ...(held && { fixed: held }) };
}

function askAboutZeros(
  table: Table,
  points: NetworkPoint[],
  zeros: NetworkPoint[],
  part: Part,
  presumed: "empty" | "value" | undefined,
): NetworkPoint[] {
  const answer = askOfTable(table, part === "position" ? "zeroPositions" : "zeroHeights", {
    options: presumed === "empty" ? ["empty", "value"] : ["value", "empty"],
    certainty: presumed ? "presumed" : "open",
    isTriable: true,
    example: listed(zeros.map(({ name }) => name)),
    count: zeros.length,
  });
  return answer === "value"
    ? points
    : points.map((point) => (zeros.includes(point) ? withoutPart(point, part) : point));
}

function hasPointNearZero(points: NetworkPoint[], part: Part): boolean {
  return points.map((point) => distanceFromZero(point, part)).some((gap) => gap > 0 && gap < NEAR_ORIGIN[part]);
}

/** Two points cannot both be at 0, 0. A point that is marked as fixed there, or is the only one with a position, is the origin. */
function withoutUnknownPositions(table: Table, points: NetworkPoint[]): NetworkPoint[] {
  const atZero = points.filter((point) => distanceFromZero(point, "position") === 0);
  const zeros = atZero.filter(({ fixed }) => !fixed?.includes("xy"));
  if (zeros.length === 0 || points.filter(({ y }) => y).length === 1) return points;
  if (atZero.length === 1 && hasPointNearZero(points, "position"))
    return askAboutZeros(table, points, zeros, "position", "value");
  const isUnknown = atZero.length > 1 || has(table, ...FLAGS);
  return askAboutZeros(table, points, zeros, "position", isUnknown ? "empty" : undefined);
}

/** Only a height that would be fixed matters. A benchmark that is marked as fixed, or is the only height, may well be 0. */
function withoutUnknownHeights(table: Table, points: NetworkPoint[]): NetworkPoint[] {
  const withHeight = points.filter(({ z }) => z);
  // A flag for the whole point is as likely to be meant for its position alone.
  const isDoubtful = ({ fixed }: NetworkPoint): boolean =>
    !has(table, ...FLAGS) || (fixed === "xyz" && !has(table, "fixedHeight"));
  const zeros = withHeight.filter((point) => isZero(String(point.z)) && isDoubtful(point));
  if (zeros.length === 0 || withHeight.length === 1) return points;
  const isNearOthers = hasPointNearZero(points, "height");
  const hasOthers = withHeight.some((point) => distanceFromZero(point, "height") > 0);
  if (zeros.length === 1) return askAboutZeros(table, points, zeros, "height", isNearOthers ? "value" : undefined);
  return askAboutZeros(table, points, zeros, "height", hasOthers && !isNearOthers ? "empty" : undefined);
}

/** The points without the zeros that stand for unknown coordinates. Heights are looked at only if they are observed. */
export function withoutUnknownCoordinates(
  table: Table,
  points: NetworkPoint[],
  areHeightsObserved: boolean,
): NetworkPoint[] {
  const placed = withoutUnknownPositions(table, points);
  return areHeightsObserved ? withoutUnknownHeights(table, placed) : placed;
}
