import { isAngular } from "../../network/kinds";
import { type Axes, frameOf, type Network } from "../../problem/network";
import { isGiven } from "../../problem/problem";
import { columnsOf, has, type Table } from "../columns/table";
import type { Inquiry } from "../vocabulary/question";
import { ANGULAR, type ColumnRole } from "../vocabulary/roles";

/** The roles that change when x and y are exchanged. */
const OF_ONE_AXIS: ColumnRole[] = ["y", "x", "dy", "dx", "xx", "yy", "xz", "yz", "sx", "sy", "rxz", "ryz"];

export function exchanged(axes: Axes = "ne"): Axes {
  return (axes[1] + axes[0]) as Axes;
}

/** Asks which of x and y runs east, if any column is headed only by such a letter. */
function askWhichRunsEast(tables: Table[], inquiry: Inquiry): string | undefined {
  const columns = tables.flatMap((table) =>
    columnsOf(table, "y", "x", "dy", "dx").map(({ role, isCompass }) => ({ role, isCompass, table: table.index })),
  );
  const first = columns.find(({ isCompass }) => !isCompass);
  if (!first) return undefined;
  // Without angles or compass words, the mirror image gives the same numbers, so the answer does not matter.
  const observations = tables.filter(({ subject }) => subject === "networkObservations");
  const isIrrelevant =
    observations.length > 0 &&
    !columns.some(({ isCompass }) => isCompass) &&
    !observations.some((table) => has(table, "kind", ...ANGULAR));
  // Someone who writes y before x follows the course, where y is east.
  const isYFirst = first.role === "y" || first.role === "dy";
  return inquiry.ask({
    key: "east",
    topic: "east",
    options: ["y", "x"],
    certainty: isIrrelevant ? "stated" : isYFirst ? "presumed" : "open",
    isTriable: !isIrrelevant,
    table: first.table,
  });
}

/**
 * Settles where x and y point. A field book that already has positions keeps its axes. If x is east, the columns that are
 * headed by compass words exchange their roles, which were given for y east.
 */
export function settleAxes(
  tables: Table[],
  base: Network,
  isPastedIntoRow: boolean,
  inquiry: Inquiry,
): Axes | undefined {
  const isSettled = isPastedIntoRow || inquiry.asked.has("east") || base.points.some(({ y }) => isGiven(y));
  const east = isSettled ? undefined : askWhichRunsEast(tables, inquiry);
  const axes = east && east !== frameOf(base.axes).east.axis ? exchanged(base.axes) : base.axes;
  if (frameOf(axes).east.axis === "x")
    for (const column of tables.flatMap((table) => columnsOf(table, ...OF_ONE_AXIS)))
      if (column.isCompass)
        column.role = column.role.replace(/[xy]/g, (letter) => (letter === "x" ? "y" : "x")) as ColumnRole;
  return axes;
}

/** The headers east and north may stand over the wrong columns. This comes up only if the angles do not fit as it is. */
export function isMirrored({ points, observations }: Network, inquiry: Inquiry): boolean {
  const hasHorizontalAngles = observations.some(({ kind }) => isAngular(kind) && kind !== "zenith");
  if (!hasHorizontalAngles || !points.some(({ y }) => y) || inquiry.asked.has("east")) return false;
  const options = ["no", "yes"];
  return inquiry.ask({ key: "mirror", topic: "mirror", options, certainty: "stated", isTriable: true }) === "yes";
}
