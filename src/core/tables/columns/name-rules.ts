import { ANGULAR, STAFF } from "../vocabulary/roles";
import { isMostly, isNumeric, isWhole } from "../vocabulary/shapes";
import { plainWord } from "../vocabulary/words";
import { isRunningNumber } from "./common-rules";
import { holdsNames } from "./point-rules";
import { askRole, changeRole, type Column, columnsOf, has, holdsNumbers, type Table, unnamedColumns } from "./table";

// The rules that find the columns with the points' names, in a table of observations.

function hasStationLines({ rows }: Table): boolean {
  return rows.some(({ station }) => station);
}

/** BS and FS are staff readings in a level book. Beside angles or values, or over words, they are names of points. */
export function sightsThatNamePoints(table: Table): void {
  const cells = columnsOf(table, ...STAFF).flatMap((column) => column.cells);
  const areNames = has(table, "value", "kind", ...ANGULAR) || !isMostly(cells, isNumeric);
  const arePointNumbers = has(table, "height") && cells.every(isWhole) && !has(table, "from", "name");
  const isForesightTheTarget = has(table, "from") && !has(table, "backsight");
  if (!areNames && !arePointNumbers && !isForesightTheTarget) return;
  changeRole(table, "backsight", "back");
  changeRole(table, "foresight", "to");
}

/** Only an angle has a back target. In levelling, the backsight's point is where the line starts. */
export function backsightPointStartsLine(table: Table): void {
  if (!has(table, "back") || has(table, ...ANGULAR)) return;
  // Beside the names of both staffs' points, the station is where the level stands.
  if (has(table, ...STAFF)) changeRole(table, "from", "setUp");
  if (!has(table, "from", "name")) changeRole(table, "back", "from");
}

/** An angle may be booked as at, from and to. “From” is then its back target. */
export function atFromTo(table: Table): void {
  const stations = columnsOf(table, "from");
  const from = stations.find(({ text }) => /^(from|od)/.test(plainWord(text)));
  if (from && stations.length === 2 && !has(table, "back")) from.role = "back";
}

/** A column headed “Point” or “Name” is whichever of station and target is missing. If neither is, it is a remark. */
export function pointIsMissingEnd(table: Table): void {
  for (const column of columnsOf(table, "name")) {
    // A level book needs only one name in a row.
    const isMissing = !has(table, "to") || (!has(table, "from") && !has(table, ...STAFF));
    const hasStation = has(table, "from") || hasStationLines(table);
    column.role = !isMissing ? "note" : hasStation && !has(table, "to") ? "to" : "from";
  }
}

/** A level book with no column of names may name its points among the remarks. */
export function pointsAmongRemarks(table: Table): void {
  const remarks = columnsOf(table, "note").find((column) => column.cells.length > 1 && !holdsNumbers(column));
  if (remarks && has(table, ...STAFF) && !has(table, "from", "to")) askRole(table, remarks, ["from", "note"]);
}

/** Under a known header, a column of whole numbers with an unknown header is asked about, and is not taken for names. */
function unnamedNameColumns(table: Table): Column[] {
  return unnamedColumns(table).filter((column) => (table.hasKnownHeader ? !holdsNumbers(column) : holdsNames(column)));
}

/** Whether the column holds words and has numbers to its right, so that it is no remark. */
function holdsWordsBeforeNumbers(table: Table, column: Column | undefined): boolean {
  return column !== undefined && !holdsNumbers(column) && table.columns.slice(column.index + 1).some(holdsNumbers);
}

/** A column that counts up, before two columns of words, holds row numbers. */
export function rowNumbersBeforeNames(table: Table): void {
  const [first, second, third] = unnamedNameColumns(table);
  if (holdsWordsBeforeNumbers(table, second) && holdsWordsBeforeNumbers(table, third) && isRunningNumber(first))
    first.role = "index";
}

/** Three columns of names are an angle's points: station, back target and target, or the back target first. */
export function threeNamesOfAngle(table: Table): void {
  const [first, second, third] = unnamedNameColumns(table);
  if (table.hasKnownHeader || !holdsWordsBeforeNumbers(table, third)) return;
  askRole(table, first, ["from", "back"], { isTriable: true });
  second.role = first.role === "from" ? "back" : "from";
  third.role = "to";
}

/** The first columns of names are the station and the target, as far as these are still missing. */
export function stationThenTarget(table: Table): void {
  const names = unnamedNameColumns(table);
  const isNeeded = { from: !hasStationLines(table), to: !has(table, ...STAFF) };
  // With no header this order goes without saying.
  const certainty = table.hasHeader ? "presumed" : "stated";
  for (const role of ["from", "to"] as const) {
    const column = isNeeded[role] && !has(table, role) ? names.shift() : undefined;
    if (column) askRole(table, column, [role, "ignore"], { certainty });
  }
}
