import { unique } from "../../lists";
import { ANGULAR, type ColumnRole, isAmong, STAFF } from "../vocabulary/roles";
import { isBare, isMostly, isWhole, isZero, numberIn } from "../vocabulary/shapes";
import { plainWord } from "../vocabulary/words";
import { askRole, changeRole, type Column, columnsOf, has, presumeRole, type Table } from "./table";
import { likelyKinds } from "./unnamed-rules";

// The rules for headers that can mean more than one kind of observation.

/** No σ in millimetres or seconds is as large as this. */
const LARGEST_SIGMA = 100;
/** Beside height differences, a number below this is likelier a σ in millimetres than a line's length. */
const LARGEST_LEVELLING_SIGMA = 10;
/** Nearly all sights are less steep than this, in degrees or gon. */
const STEEPEST = 40;
/** A vertical circle that is counted from the horizon reads about one of these, in degrees or gon, in either face. */
const LEVEL_READINGS = { first: [0, 360, 400], second: [180, 200] };

/** Columns of the letters N or S and E or W complete the bearing beside them. */
export function quadrantLetters(table: Table): void {
  const letters = columnsOf(table, "ignore").filter(
    ({ cells }) => cells.length > 0 && cells.every((cell) => /^(?:[NSJ][EWVZ]?|[EWVZ])$/.test(cell)),
  );
  const makeOneQuadrant = letters.map(({ cells }) => cells[0]).join("").length === 2;
  if (!makeOneQuadrant || !has(table, "to") || has(table, "kind")) return;
  for (const column of letters) column.role = "quadrant";
  const [angle] = columnsOf(table, "value", "angle", "direction");
  if (angle && !has(table, "bearing")) angle.role = "bearing";
}

/** Beside i, the instrument's height, and a zenith angle, the letter l is the target's height and no length. */
export function letterLIsTargetHeight(table: Table): void {
  if (!has(table, "instrument") || !has(table, "zenith")) return;
  for (const column of columnsOf(table, "length")) if (/^l\b/.test(column.text)) column.role = "target";
}

/** Whether the column could hold the slope distances that belong to the table's horizontal ones, if it has any. */
function isNoShorterThanDistance(table: Table, column: Column): boolean {
  return columnsOf(table, "distance", "length").every(({ index }) =>
    table.rows.every(({ cells }) => !(numberIn(cells[column.index] ?? "") < numberIn(cells[index] ?? ""))),
  );
}

/** SD is a slope distance as often as a standard deviation. It is presumed only where the other columns leave one meaning. */
export function sdIsSlopeOrSigma(table: Table): void {
  for (const column of columnsOf(table, "sigma").filter(({ text }) => /^sd(m|mm|ft)?$/.test(plainWord(text)))) {
    const { cells } = column;
    const isSmall = cells.every((cell) => !isBare(cell) || numberIn(cell) < LARGEST_SIGMA);
    const completesZenith =
      has(table, "zenith", "elevation") &&
      !has(table, "slope") &&
      !cells.every(isWhole) &&
      isNoShorterThanDistance(table, column);
    const isOfLevelling =
      has(table, "height", ...STAFF) && cells.every((cell) => numberIn(cell) < LARGEST_LEVELLING_SIGMA);
    const lengths: ColumnRole[] = has(table, "height")
      ? ["length"]
      : has(table, "distance", "length")
        ? ["slope"]
        : ["distance", "slope"];
    if (completesZenith) presumeRole(table, column, ["slope", "sigma"]);
    else if (isSmall && (has(table, "kind", "dx", "dy") || isOfLevelling))
      presumeRole(table, column, ["sigma", "ignore"]);
    else askRole(table, column, isSmall ? ["sigma", ...lengths, "ignore"] : [...lengths, "sigma", "ignore"]);
  }
}

/** With no column of kinds, a column headed “value” holds one kind, which its numbers suggest. */
export function valueWithoutKind(table: Table): void {
  if (has(table, "kind")) return;
  for (const column of columnsOf(table, "value")) {
    const kinds = likelyKinds(table, column);
    if (kinds[0] === "angle" || (kinds[0] === "height" && has(table, "length"))) column.role = kinds[0];
    else askRole(table, column, unique<ColumnRole>([...kinds, "height", "distance"]), { isTriable: true });
  }
}

/** Where each row has a kind and a value, a column of distances holds the lengths of the levelling lines. */
export function distanceBesideKinds(table: Table): void {
  if (has(table, "kind") && has(table, "value") && !has(table, "length")) changeRole(table, "distance", "length");
}

/** Outside levelling, a length is a distance. Beside a zenith angle it may be a slope distance, unless headed as horizontal. */
export function lengthIsDistance(table: Table): void {
  if (has(table, "kind") || (has(table, "height", ...STAFF) && !has(table, ...ANGULAR, "slope"))) return;
  const mayBeSlope = has(table, "zenith", "elevation") && !has(table, "slope");
  for (const column of columnsOf(table, "length", "distance")) {
    const isVague =
      column.role === "length" ? !has(table, "distance") : /^(distance|razdalja)/.test(plainWord(column.text));
    if (isVague && mayBeSlope) askRole(table, column, ["slope", "distance"]);
    else if (isVague) column.role = "distance";
  }
}

/** An angle with no back target is a direction, and a direction with a back target may be an angle. */
export function angleNeedsBackTarget(table: Table): void {
  if (has(table, "kind") || (has(table, "angle") && has(table, "direction"))) return;
  const hasBackTarget = columnsOf(table, "back").some(({ cells }) => cells.length > 0);
  const [column] = columnsOf(table, hasBackTarget ? "direction" : "angle");
  if (column && hasBackTarget) askRole(table, column, ["angle", "direction"]);
  else if (column) presumeRole(table, column, ["direction", "bearing", "zenith"]);
}

/** Whether vertical angles are counted from the horizon: as zenith angles, most of them would be nearly vertical. */
export function areCountedFromHorizon(cells: string[]): boolean {
  const angles = cells.filter((cell) => !isZero(cell)).map((cell) => Math.abs(parseFloat(cell.replace("−", "-"))));
  const isNear = (angle: number, readings: number[]): boolean =>
    readings.some((level) => Math.abs(angle - level) < STEEPEST);
  return isMostly(angles, (angle) => isNear(angle, [...LEVEL_READINGS.first, ...LEVEL_READINGS.second]));
}

/** A vertical circle may read 0 at the horizon, and 357° or −3° just below it. */
export function verticalFromHorizon(table: Table): void {
  for (const column of columnsOf(table, "zenith"))
    if (!isAmong(["rad", "mrad"], column.unit) && areCountedFromHorizon(column.cells))
      askRole(table, column, ["elevation", "zenith"], { certainty: "presumed", isTriable: true });
}

/** Beside Δx and Δy, a height difference and its σ are a vector's third component. Without them, Δz is levelled. */
export function heightOrComponent(table: Table): void {
  if (has(table, "dx", "dy")) {
    if (has(table, "dz") && has(table, "height")) return;
    changeRole(table, "height", "dz");
    changeRole(table, "heightSigma", "sz");
  } else {
    if (!has(table, "kind")) changeRole(table, "dz", "height");
    changeRole(table, "sz", "heightSigma");
  }
}
