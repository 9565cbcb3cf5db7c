import { listed } from "../../fault";
import { groupBy } from "../../lists";
import type { NetworkObservation, NetworkPoint, NetworkVector } from "../../problem/network";
import { isGiven } from "../../problem/problem";
import type { Value } from "../../problem/value";
import { askOfTable, type Table } from "../columns/table";
import { fixedIn } from "../rows/points";
import { withoutChangePointMarks } from "../rows/staff";
import { numberIn } from "../vocabulary/shapes";

// Adding a table to what is already there. Nothing is doubled or replaced without a question.

type Row = NetworkObservation | NetworkVector;

const PARTS = [
  { axes: ["y", "x"], flag: "xy" },
  { axes: ["z"], flag: "z" },
] as const;

type Part = (typeof PARTS)[number];

/** The same value in another notation may differ in its last binary digits. */
const COMPARED_DIGITS = 12;

function comparable(value: Value | undefined): string {
  return numberIn(String(value ?? "")).toPrecision(COMPARED_DIGITS);
}

/** What two rows share if they are the same measurement: kind, points and value. */
function identityOf(row: Row): string {
  const [names, values] = "kind" in row ? [[row.kind, row.back ?? ""], [row.value]] : [[], [row.dx, row.dy, row.dz]];
  return [...[row.from, row.to ?? ""].map(withoutChangePointMarks), ...names, ...values.map(comparable)].join("\n");
}

/** The rows that repeat an earlier one. Each earlier row counts once, so a value that was measured twice stays twice. */
function repeatsAmong(rows: Row[], earlier: Row[]): Set<Row> {
  if (earlier.length === 0) return new Set();
  const unmatched = groupBy(earlier, identityOf);
  return new Set(rows.filter((row) => unmatched.get(identityOf(row))?.pop()));
}

/**
 * The rows of a table that are to be left out because they are there already.
 *
 * The user is asked if any value is already in the open field book, or if a whole table repeats others that were opened
 * with it. The 0 to which a circle is set is the same in many sets, so by itself it is no sign of a repeat.
 */
export function repeatsToLeaveOut(table: Table, rows: Row[], inBook: Row[], inOtherTables: Row[]): Set<Row> {
  const isTelling = (row: Row): boolean => !("kind" in row) || numberIn(String(row.value)) !== 0;
  const repeats = repeatsAmong(rows, [...inBook, ...inOtherTables]);
  const isWholeTable = repeats.size === rows.length && rows.some(isTelling);
  if (!isWholeTable && ![...repeatsAmong(rows, inBook)].some(isTelling)) return new Set();
  const [{ from, to }] = repeats;
  const example = to ? `${from}–${to}` : from;
  const answer = askOfTable(table, "repeated", {
    options: ["skip", "add"],
    certainty: "open",
    example,
    count: repeats.size,
  });
  return answer === "skip" ? repeats : new Set();
}

function hasPart(point: NetworkPoint, { axes }: Part): boolean {
  return isGiven(point[axes[0]]);
}

function isFixedIn(point: NetworkPoint, { flag }: Part): boolean {
  return point.fixed?.includes(flag) === true;
}

/** Whether the new point would change this part of the old one: its coordinates, or that it is fixed. */
function changesPart(old: NetworkPoint, point: NetworkPoint, part: Part): boolean {
  if (!hasPart(old, part) || !hasPart(point, part)) return false;
  const moves = part.axes.some((axis) => comparable(old[axis]) !== comparable(point[axis]));
  return moves || (isFixedIn(old, part) && !isFixedIn(point, part));
}

/** Such as “RA 312.450 → 312.540”. A ▲ marks what is fixed, as in the sketch. */
function describeChange(old: NetworkPoint, point: NetworkPoint, part: Part): string {
  const isReleased = isFixedIn(old, part) && !isFixedIn(point, part);
  const [before, after] = [old, point].map((one) => part.axes.map((axis) => one[axis]).join(" / "));
  return `${point.name} ${isReleased ? "▲ " : ""}${before} → ${after}`;
}

/** The old point with these parts, their coordinates and whether they are fixed, taken from the new one. */
function withPartsOf(point: NetworkPoint, parts: Part[], old: NetworkPoint): NetworkPoint {
  const { fixed: _, ...rest } = old;
  const coordinates = parts.flatMap(({ axes }) => axes.map((axis) => [axis, point[axis]]));
  const [position, height] = PARTS.map((part) => isFixedIn(parts.includes(part) ? point : old, part));
  const fixed = fixedIn(position, height);
  return { ...rest, ...Object.fromEntries(coordinates), ...(fixed && { fixed }) };
}

/**
 * Adds a table's points to the earlier ones. A point that is there already gains the position or height that it lacks, and
 * keeps the one that the table lacks. Where the two differ, the user is asked which holds.
 */
export function withPointsAdded(table: Table, earlier: NetworkPoint[], points: NetworkPoint[]): NetworkPoint[] {
  const byName = new Map(points.map((point) => [point.name, point]));
  const changes = earlier.flatMap((old) => {
    const point = byName.get(old.name.trim());
    return point
      ? PARTS.filter((part) => changesPart(old, point, part)).map((part) => describeChange(old, point, part))
      : [];
  });
  const keepsOld =
    changes.length > 0 &&
    askOfTable(table, "replaced", { options: ["keep", "replace"], certainty: "open", example: listed(changes) }) ===
      "keep";
  const merged = earlier.map((old) => {
    const point = byName.get(old.name.trim());
    if (!point) return old;
    const taken = PARTS.filter((part) => hasPart(point, part) && !(keepsOld && changesPart(old, point, part)));
    return withPartsOf(point, taken, old);
  });
  const earlierNames = new Set(earlier.map(({ name }) => name.trim()));
  return [...merged, ...points.filter(({ name }) => !earlierNames.has(name))];
}
