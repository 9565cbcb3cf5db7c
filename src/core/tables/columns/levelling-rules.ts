import { ANGULAR, CHECKS, MEASURED, STAFF } from "../vocabulary/roles";
import { isMostly, numberIn } from "../vocabulary/shapes";
import { askRole, changeRole, type Column, columnsOf, has, type Table } from "./table";

// The rules for the headers of a level book or a list of height differences.

/** The two runs of a levelling line agree within this, in metres. */
export const RUNS_AGREE = 0.05;

/** “Forward” and “back” are the two runs of a line, and no staff readings, if they are opposite or equally large. */
export function forwardAndBackAreRuns(table: Table): void {
  const [[back], [fore]] = [columnsOf(table, "backsight"), columnsOf(table, "foresight")];
  if (!back || !fore || !has(table, "from") || !has(table, "to")) return;
  const pairs = table.rows
    .map(({ cells }) => [back, fore].map(({ index }) => numberIn(cells[index] ?? "")))
    .filter((pair) => pair.every(Number.isFinite));
  // Staff readings are opposite too if the foresights are booked with a minus, but they are not equally large.
  if (!isMostly(pairs, ([a, b]) => Math.abs(Math.abs(a) - Math.abs(b)) < RUNS_AGREE)) return;
  const areOpposite = isMostly(pairs, ([a, b]) => a * b < 0);
  askRole(table, fore, ["height", "foresight"], { certainty: areOpposite ? "presumed" : "open" });
  if (fore.role === "height") back.role = "returned";
}

/** Without staff readings or height differences beside them, rises and falls are the observations. */
export function risesAndFallsAreObserved(table: Table): void {
  if (!has(table, "riseCheck") || !has(table, "fallCheck") || has(table, "height", ...STAFF)) return;
  changeRole(table, "riseCheck", "height");
  changeRole(table, "fallCheck", "fall");
}

/** Beside staff readings, HI is the height of the line of sight, and Δh is worked out from the readings. */
export function reductionsAreChecks(table: Table): void {
  if (!has(table, ...STAFF)) return;
  changeRole(table, "instrument", "collimation");
  changeRole(table, "height", "differenceCheck");
}

/** A header such as “Elevation” names a check only where the table is of levelling. Elsewhere it is not known. */
export function ignoreCheckColumnsOutsideLevelling(table: Table): void {
  if (has(table, ...STAFF)) return;
  const isLevelling = has(table, "height") && columnsOf(table, ...MEASURED).every(({ role }) => role === "height");
  for (const column of columnsOf(table, ...CHECKS))
    if (!isLevelling || column.role !== "reducedLevel") column.role = "ignore";
}

/** In a level book with a row for each point, no line ends in the first row, so a line's length cannot stand there. */
function mayBeChainage(table: Table, { index, cells }: Column): boolean {
  const first = table.rows[0]?.cells[index];
  if (!first || !has(table, ...STAFF) || has(table, "to")) return false;
  const keepsGrowing = cells.length > 2 && cells.slice(1).every((cell, i) => numberIn(cell) > numberIn(cells[i]));
  return numberIn(first) > 0 || keepsGrowing;
}

/** In levelling, a distance is the length of the line. One that may be a chainage or a sight's length is asked about. */
export function distanceIsLineLength(table: Table): void {
  if (has(table, "kind")) return;
  const isLevelling = has(table, "height", ...STAFF) && !has(table, ...ANGULAR, "slope");
  for (const column of columnsOf(table, "length", "distance"))
    if (mayBeChainage(table, column)) askRole(table, column, ["ignore", "length"]);
    else if (isLevelling) column.role = "length";
}
