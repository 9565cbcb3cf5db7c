import { type ColumnRole, isAmong, MEASURED, SIGHTING_ORDER, STAFF } from "../vocabulary/roles";
import {
  decimalsIn,
  isMostly,
  isSexagesimal,
  isWhole,
  isWrittenAngle,
  numberIn,
  quadrantOf,
} from "../vocabulary/shapes";
import { KINDS_BY_WORD, plainWord } from "../vocabulary/words";
import { assignInOrder, holdsAngleParts } from "./common-rules";
import {
  answeredRole,
  askRole,
  type Column,
  has,
  holdsNumbers,
  isRoleAsked,
  presumeRole,
  type Table,
  unnamedColumns,
} from "./table";

// The rules that find what was measured, where no header says it.

/** A height difference is rarely larger than this, in metres, and a distance rarely smaller. */
const SHORT = 30;
const FULL_CIRCLE_IN_GON = 400;
/** A line's length is booked roughly, a distance to centimetres or millimetres, and a decimal angle more finely. */
const DECIMALS = { lineLength: 1, fewestOfDistance: 2, mostOfDistance: 3 };

function hasNegatives({ cells }: Column): boolean {
  return cells.some((cell) => numberIn(cell) < 0);
}

function hasObservations(table: Table): boolean {
  return has(table, "value", "dx", "dy", ...MEASURED, ...STAFF);
}

/** The columns of numbers that have no role and have not been asked about. */
function unnamedNumbers(table: Table): Column[] {
  return unnamedColumns(table).filter((column) => holdsNumbers(column) && !isRoleAsked(table, column));
}

/** What a column of numbers may have measured, the likeliest first. */
export function likelyKinds(table: Table, column: Column): ColumnRole[] {
  const { cells } = column;
  if (cells.some((cell) => quadrantOf(cell))) return ["bearing"];
  if (has(table, "back")) return ["angle"];
  const angles: ColumnRole[] = ["direction", "bearing"];
  if (isMostly(cells, isSexagesimal) || table.columns[column.index + 1]?.role === "minutes") return angles;
  if (hasNegatives(column)) return ["height"];
  const values = cells.map(numberIn);
  if (values.every((value) => value < SHORT)) return ["height", "distance"];
  if (!values.every((value) => value <= FULL_CIRCLE_IN_GON)) return ["distance"];
  const areFine = isMostly(cells, (cell) => decimalsIn(cell) > DECIMALS.mostOfDistance);
  return areFine ? [...angles, "distance"] : ["distance", ...angles];
}

/** A column of words such as “distance” and “angle” holds the kinds. With no header, if it is first, the form's order holds. */
export function kindsByTheirCells(table: Table): void {
  // One or two letters are more likely a point's name, except for d, dh and the like.
  const isKind = (cell: string): boolean => KINDS_BY_WORD.has(plainWord(cell)) && (cell.length > 2 || /^d/.test(cell));
  const column = unnamedColumns(table).find(({ cells }) => cells.every(isKind));
  if (column?.index === 0 && !table.hasHeader) assignInOrder(table, SIGHTING_ORDER);
  else if (column && !has(table, "kind")) column.role = "kind";
}

/** Beside a column of kinds, the first numbers are the values. */
export function valuesAfterKinds(table: Table): void {
  const [first] = unnamedNumbers(table);
  if (first && has(table, "kind") && !hasObservations(table)) askRole(table, first, ["value", "ignore"]);
}

/** Whole numbers, then whole numbers below 60, then numbers below 60, are one angle. */
export function threeNumbersOfAngle(table: Table): void {
  const [degrees, minutes, seconds] = unnamedNumbers(table);
  if (hasObservations(table) || !holdsAngleParts(minutes) || !holdsAngleParts(seconds)) return;
  if ([degrees, minutes].every(({ cells }) => cells.every(isWhole)))
    [minutes.role, seconds.role] = ["minutes", "seconds"];
}

/**
 * Height differences may stand after the lengths of their lines. The second numbers are height differences if the user
 * says so, or if they are small and some are negative while the first are all positive.
 */
export function lengthBeforeHeightDifference(table: Table): void {
  const [first, second, third] = unnamedNumbers(table);
  if (!second || hasObservations(table) || has(table, "minutes")) return;
  const mayBeLengths = first.cells.every(
    (cell) => numberIn(cell) > 0 && !isWrittenAngle(cell) && decimalsIn(cell) <= DECIMALS.mostOfDistance,
  );
  const areSmall = second.cells.every((cell) => Math.abs(numberIn(cell)) < SHORT);
  const looksLikeHeights = hasNegatives(second) && areSmall && !third;
  if (!mayBeLengths || !(looksLikeHeights || answeredRole(table, second) === "height")) return;
  askRole(table, second, ["height", "ignore"], { isTriable: true });
  // Small numbers could be σs, weights or counts of set-ups as well as kilometres.
  const areMetres = first.cells.every((cell) => numberIn(cell) >= SHORT && decimalsIn(cell) <= DECIMALS.lineLength);
  if (areMetres && second.role === "height") presumeRole(table, first, ["length", "distance", "weight", "ignore"]);
}

/** Three columns of numbers, with negative ones after the first, may be a vector. */
export function threeComponentsOfVector(table: Table): void {
  const [first, second, third] = unnamedNumbers(table);
  if (!third || hasObservations(table) || has(table, "minutes") || ![second, third].some(hasNegatives)) return;
  askRole(table, first, ["dx", "ignore"]);
  if (first.role === "dx") [second.role, third.role] = ["dy", "dz"];
}

/** Otherwise the first numbers are the observations. With no header at all, their likely kinds are tried. */
export function firstNumbersAreObserved(table: Table): void {
  const [first] = unnamedNumbers(table);
  if (!first || hasObservations(table)) return;
  askRole(table, first, [...likelyKinds(table, first), "ignore"], { isTriable: !table.hasHeader });
}

/** With no header, numbers with the decimals of a distance that follow horizontal angles are their distances. */
export function distanceAfterAngle(table: Table): void {
  const angles = table.columns.find(({ role }) => isAmong(["direction", "angle", "bearing"], role));
  const next = angles && unnamedNumbers(table).find(({ index }) => index > angles.index);
  const isDistance = (cell: string): boolean =>
    decimalsIn(cell) >= DECIMALS.fewestOfDistance && numberIn(cell) > 1 && !isWrittenAngle(cell);
  if (next?.cells.every(isDistance)) presumeRole(table, next, ["distance", "slope", "ignore"]);
}
