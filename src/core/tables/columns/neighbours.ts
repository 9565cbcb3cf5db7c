import { unique } from "../../lists";
import { isLength } from "../../measure/dimension";
import { findUnit } from "../../measure/units";
import { ANGULAR, type ColumnRole, isAmong, MEASURED, STAFF } from "../vocabulary/roles";
import { isBare, isMostly, isNumeric, isWhole, numberIn } from "../vocabulary/shapes";
import { plainWord } from "../vocabulary/words";
import { askOfColumn, type Column, columnsOf, decide, has, type Table } from "./table";
import { likelyKinds } from "./unnamed";

// The headers of a field book whose meaning depends on the columns beside them.

/** No σ in millimetres or seconds is as large as this. */
const LARGEST_SIGMA = 100;
/** A vertical angle below this, in degrees or gon, is counted from the horizon. */
const STEEPEST = 40;
/** The two runs of a levelling line agree within this, in metres. */
const RUNS_AGREE = 0.05;

/** Forward and back may be the two runs of a levelling line, which are as large as each other in every row. */
function settleRuns(table: Table): void {
  const [[back], [fore]] = [columnsOf(table, "backsight"), columnsOf(table, "foresight")];
  if (!back || !fore || !has(table, "from") || !has(table, "to")) return;
  const pairs = table.rows
    .map(({ cells }) => [back, fore].map(({ index }) => numberIn(cells[index] ?? "")))
    .filter((pair) => pair.every(Number.isFinite));
  const [areAlike, areOpposed] = [
    pairs.filter(([a, b]) => Math.abs(Math.abs(a) - Math.abs(b)) < RUNS_AGREE),
    pairs.filter(([a, b]) => a * b < 0),
  ].map(({ length }) => 2 * length > pairs.length);
  if (!areAlike && !areOpposed) return;
  decide(table, fore, ["height", "foresight"], areOpposed ? "presumed" : "open");
  if (fore.role === "height") back.role = "returned";
}

/** BS and FS are staff readings in a level book, and the names of points beside an angle. */
export function settleSights(table: Table): void {
  for (const column of columnsOf(table, "back")) if (!has(table, "from", "name", ...ANGULAR)) column.role = "from";
  const areNames =
    has(table, "value", "kind", ...ANGULAR) ||
    !isMostly(
      columnsOf(table, ...STAFF).flatMap(({ cells }) => cells),
      isNumeric,
    );
  const isPair =
    !areNames &&
    has(table, "height") &&
    columnsOf(table, ...STAFF).every(({ cells }) => cells.every(isWhole)) &&
    !has(table, "from", "name");
  if (areNames || isPair || (!has(table, "backsight") && has(table, "from"))) {
    const isLine = !has(table, "from", "name") && !has(table, ...ANGULAR);
    for (const column of columnsOf(table, "backsight")) column.role = isLine ? "from" : "back";
    for (const column of columnsOf(table, "foresight")) column.role = "to";
  }
  settleRuns(table);
  // An angle may be booked as at, from and to; and beside i, the instrument's height, l is the target's.
  const stations = columnsOf(table, "from");
  const back = stations.length === 2 && stations.find(({ text }) => /^(from|od)/.test(plainWord(text)));
  if (back && !has(table, "back")) back.role = "back";
  for (const column of columnsOf(table, "length"))
    if (has(table, "instrument") && has(table, "zenith") && /^l\b/.test(column.text)) column.role = "target";
  const isLevelBook = has(table, ...STAFF);
  for (const column of columnsOf(table, "name")) {
    const isEnd = isLevelBook ? !has(table, "to") : !has(table, "from") || !has(table, "to");
    const isTarget = has(table, "from") || table.rows.some(({ station }) => station);
    column.role = !isEnd ? "note" : isTarget ? "to" : "from";
  }
  // A level book often names its points among the remarks.
  const [remarks] = columnsOf(table, "note").filter(({ cells }) => cells.length > 1 && !isMostly(cells, isNumeric));
  if (isLevelBook && remarks && !has(table, "from", "to")) decide(table, remarks, ["from", "note"]);
  const [rise, fall] = ["rise", "fall"].map((word) =>
    columnsOf(table, "computed").find(({ text }) => plainWord(text).startsWith(word)),
  );
  if (rise && fall && !isLevelBook && !has(table, "height")) [rise.role, fall.role] = ["height", "fall"];
  const letters = columnsOf(table, "ignore").filter(
    ({ cells }) => cells.length > 0 && cells.every((cell) => /^(?:[NSJ][EWVZ]?|[EWVZ])$/.test(cell)),
  );
  if (letters.map(({ cells }) => cells[0]).join("").length === 2 && has(table, "to") && !has(table, "kind")) {
    for (const column of letters) column.role = "quadrant";
    for (const column of has(table, "bearing") ? [] : columnsOf(table, "value", "angle", "direction").slice(0, 1))
      column.role = "bearing";
  }
  for (const column of columnsOf(table, "instrument", "height", "computed"))
    if (isLevelBook) column.role = "computed";
    else if (column.role === "computed") column.role = "ignore";
}

/** A length is a levelling line's beside height differences, and otherwise a distance. */
function settleLengths(table: Table): void {
  if (has(table, "kind")) {
    if (has(table, "value") && !has(table, "length"))
      for (const column of columnsOf(table, "distance")) column.role = "length";
    return;
  }
  const isLevelling = has(table, "height", ...STAFF) && !has(table, ...ANGULAR, "slope");
  for (const column of columnsOf(table, "length", "distance")) {
    const isFirstSight =
      has(table, ...STAFF) && !has(table, "to") && numberIn(table.rows[0].cells[column.index] ?? "") > 0;
    const isChainage =
      has(table, ...STAFF) &&
      !has(table, "to") &&
      table.rows[0].cells[column.index] &&
      column.cells.length > 2 &&
      column.cells.every((cell, i, all) => i === 0 || numberIn(cell) > numberIn(all[i - 1]));
    if (isFirstSight || isChainage) decide(table, column, ["ignore", "length"]);
    else if (isLevelling) column.role = "length";
    else if (column.role === "length" && has(table, "zenith") && !has(table, "slope", "distance"))
      decide(table, column, ["slope", "distance"]);
    else if (
      column.role === "distance" &&
      has(table, "zenith") &&
      !has(table, "slope") &&
      /^(distance|razdalja)/.test(plainWord(column.text))
    )
      decide(table, column, ["slope", "distance"]);
    else if (column.role === "length" && !has(table, "distance")) column.role = "distance";
  }
}

/** SD is a slope distance as often as a standard deviation, so it is read only where the other columns leave one meaning. */
function settleSD(table: Table, column: Column): void {
  const isSmall = column.cells.every((cell) => !isBare(cell) || numberIn(cell) < LARGEST_SIGMA);
  if (has(table, "zenith") && !has(table, "slope", "distance", "length") && !column.cells.every(isWhole))
    return decide(table, column, ["slope", "sigma"], "presumed");
  if (
    isSmall &&
    (has(table, "kind", "dx", "dy") ||
      (has(table, "height", ...STAFF) && column.cells.every((cell) => numberIn(cell) < 10)))
  )
    return decide(table, column, ["sigma", "ignore"], "presumed");
  const lengths: ColumnRole[] = has(table, "height")
    ? ["length"]
    : has(table, "distance", "length")
      ? ["slope"]
      : ["distance", "slope"];
  decide(table, column, isSmall ? ["sigma", ...lengths, "ignore"] : [...lengths, "sigma", "ignore"]);
}

function sigmaFor(role: ColumnRole | undefined): ColumnRole {
  if (role === "zenith" || role === "elevation") return "zenithSigma";
  return role === "height" ? "heightSigma" : isAmong(ANGULAR, role) ? "angleSigma" : "lengthSigma";
}

/** Among several kinds of observation, a σ is of the kind that its unit, or its place among other σs, points to. */
function settleSigmas(table: Table): void {
  const measured = columnsOf(table, ...MEASURED);
  const kinds = [...new Set(measured.map(({ role }) => sigmaFor(role)))];
  const sigmas = columnsOf(table, "sigma");
  const isShared = table.rows.some(
    ({ cells }) => new Set(measured.filter(({ index }) => cells[index]).map(({ role }) => sigmaFor(role))).size > 1,
  );
  if (has(table, "kind") || (!isShared && sigmas.length < 2)) return;
  for (const column of sigmas) {
    const { dimension } = findUnit(column.unit ?? /[^\d\s.,]+$/.exec(column.cells[0] ?? "")?.[0] ?? "") ?? {};
    const fitting = kinds.filter(
      (kind) => !dimension || isLength(dimension) === (kind === "lengthSigma" || kind === "heightSigma"),
    );
    const before = table.columns
      .slice(0, column.index)
      .findLast(({ role }) => role !== "minutes" && role !== "seconds");
    if (sigmas.length > 1 && isAmong(MEASURED, before?.role)) column.role = sigmaFor(before.role);
    else if (fitting.length === 1) column.role = fitting[0];
    else decide(table, column, [...fitting, "ignore"]);
  }
}

export function settleSightings(table: Table): void {
  for (const column of columnsOf(table, "sigma"))
    if (/^sd(m|mm|ft)?$/.test(plainWord(column.text))) settleSD(table, column);
  for (const column of has(table, "kind") ? [] : columnsOf(table, "value")) {
    const kinds = likelyKinds(table, column);
    if (has(table, "length") && kinds[0] === "height") column.role = "height";
    else if (kinds[0] === "angle") column.role = "angle";
    else
      column.role = askOfColumn(table, column, "role", {
        options: unique([...kinds, "height", "distance"]),
        certainty: "open",
        isTriable: true,
      }) as ColumnRole;
  }
  settleLengths(table);
  const hasBack = columnsOf(table, "back").some(({ cells }) => cells.length > 0);
  for (const column of has(table, "kind") ? [] : table.columns) {
    if (column.role === "angle" && !hasBack && !has(table, "direction"))
      decide(table, column, ["direction", "bearing", "zenith"], "presumed");
    else if (column.role === "direction" && hasBack && !has(table, "angle"))
      decide(table, column, ["angle", "direction"]);
    else if (
      column.role === "zenith" &&
      column.cells.length > 0 &&
      column.cells.every((cell) => Math.abs(parseFloat(cell.replace("−", "-"))) < STEEPEST) &&
      column.unit !== "rad"
    )
      decide(table, column, ["elevation", "zenith"], "presumed");
  }
  if (has(table, "dx", "dy") && !has(table, "dz")) for (const column of columnsOf(table, "height")) column.role = "dz";
  else if (!has(table, "dx", "dy", "kind")) for (const column of columnsOf(table, "dz")) column.role = "height";
  settleSigmas(table);
}
