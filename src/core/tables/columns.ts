import { fault } from "../fault";
import { groupBy, unique } from "../lists";
import { isAngle, isLength } from "../measure/dimension";
import { findUnit } from "../measure/units";
import { VECTOR_COVARIANCES } from "../problem/network";
import type { Layout } from "./layout";
import { type Inquiry, keyOf } from "./question";
import { ANGULAR, COMPONENT_RHOS, COMPONENT_SIGMAS, isAmong, MEASURED, type Role, ROLES, SIGMAS, STAFF, UNREAD } from "./roles";
import { isBare, isMostly, isWhole, isWrittenAngle, numberIn } from "./shapes";
import { askOfColumn, type Column, columnsOf, has, type Table } from "./table";
import { guessUnnamed, holdsNumbers, holdsSixtieths, isRunningNumber, likelyKinds } from "./unnamed";
import { plainWord } from "./words";

/** No σ in millimetres or seconds is as large as this. */
const LARGEST_SIGMA = 100;
/** A vertical angle below this, in degrees or gon, is counted from the horizon. */
const STEEPEST = 40;
/** Roles that several columns can have. */
const REPEATABLE: Role[] = [...UNREAD, ...MEASURED, "minutes", "seconds", "angleSigma", "lengthSigma"];

function decide(table: Table, column: Column, options: Role[], certainty: "open" | "presumed" = "open"): void {
  column.role = askOfColumn(table, column, "role", { options, certainty }) as Role;
}

/** Finds the minutes and seconds that follow a column of degrees, or the c and cc that follow gon. */
function joinAngleParts({ columns }: Table): void {
  columns.forEach((whole, i) => {
    const [minutes, seconds] = [columns[i + 1], columns[i + 2]];
    if (!minutes || isAmong(["minutes", "seconds", ...SIGMAS], whole.role) || isAmong(SIGMAS, minutes.role)) return;
    const isAngular = isAmong([...ANGULAR, "value"], whole.role) || isAngle(findUnit(whole.unit ?? "")?.dimension);
    const [first, second] = [minutes, seconds].map((column) => plainWord(column?.text ?? "?").slice(-2));
    const isLettered = (/m$/.test(first) && /s$/.test(second) && /d$/.test(plainWord(whole.text))) || (/c$/.test(first) && second === "cc");
    const isUnheaded = isAngular && minutes.text === "" && whole.text !== "" && holdsSixtieths(minutes, whole.unit === "gon" ? 100 : 60) && minutes.cells.every(isWhole);
    if (minutes.unit !== "′" && !isLettered && !isUnheaded) return;
    if (!isAmong(ANGULAR, whole.role)) whole.role = "value";
    if (isLettered && second === "cc") whole.unit = "gon";
    minutes.role = "minutes";
    const hasSeconds = isLettered || (seconds?.text === "" ? seconds.cells.length > 0 : seconds?.unit === "″" && !isAmong(SIGMAS, seconds.role));
    if (hasSeconds) seconds.role = "seconds";
  });
}

/** BS and FS are staff readings in a level book, and the names of points beside an angle. */
function settleSights(table: Table): void {
  const areNames = has(table, "value", "kind", ...ANGULAR) || !columnsOf(table, ...STAFF).every((column) => holdsNumbers(column) || column.cells.length === 0);
  const isPair = !areNames && has(table, "height") && columnsOf(table, ...STAFF).every(({ cells }) => cells.every(isWhole)) && !has(table, "from", "name");
  if (areNames || isPair || (!has(table, "backsight") && has(table, "from"))) {
    const isLine = !has(table, "from", "name") && !has(table, ...ANGULAR);
    for (const column of columnsOf(table, "backsight")) column.role = isLine ? "from" : "back";
    for (const column of columnsOf(table, "foresight")) column.role = "to";
  }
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
  for (const column of columnsOf(table, "instrument", "height", "computed"))
    if (isLevelBook) column.role = "computed";
    else if (column.role === "computed") column.role = "ignore";
}

/** A length is a levelling line's beside height differences, and otherwise a distance. */
function settleLengths(table: Table): void {
  if (has(table, "kind")) {
    if (has(table, "value") && !has(table, "length")) for (const column of columnsOf(table, "distance")) column.role = "length";
    return;
  }
  const isLevelling = has(table, "height", ...STAFF) && !has(table, ...ANGULAR, "slope");
  for (const column of columnsOf(table, "length", "distance")) {
    const isFirstSight = has(table, ...STAFF) && !has(table, "to") && numberIn(table.rows[0].cells[column.index] ?? "") > 0;
    const isChainage = has(table, ...STAFF) && !has(table, "to") && table.rows[0].cells[column.index] && column.cells.length > 2 && column.cells.every((cell, i, all) => i === 0 || numberIn(cell) > numberIn(all[i - 1]));
    if (isFirstSight || isChainage) decide(table, column, ["ignore", "length"]);
    else if (isLevelling) column.role = "length";
    else if (column.role === "length" && has(table, "zenith") && !has(table, "slope", "distance")) decide(table, column, ["slope", "distance"]);
    else if (column.role === "distance" && has(table, "zenith") && !has(table, "slope") && /^(distance|razdalja)/.test(plainWord(column.text))) decide(table, column, ["slope", "distance"]);
    else if (column.role === "length" && !has(table, "distance")) column.role = "distance";
  }
}

/** SD is a slope distance as often as a standard deviation, so it is read only where the other columns leave one meaning. */
function settleSD(table: Table, column: Column): void {
  const isSmall = column.cells.every((cell) => !isBare(cell) || numberIn(cell) < LARGEST_SIGMA);
  if (has(table, "zenith") && !has(table, "slope", "distance", "length") && !column.cells.every(isWhole)) return decide(table, column, ["slope", "sigma"], "presumed");
  if (isSmall && (has(table, "kind", "dx", "dy") || (has(table, "height", ...STAFF) && column.cells.every((cell) => numberIn(cell) < 10)))) return decide(table, column, ["sigma", "ignore"], "presumed");
  const lengths: Role[] = has(table, "height") ? ["length"] : has(table, "distance", "length") ? ["slope"] : ["distance", "slope"];
  decide(table, column, isSmall ? ["sigma", ...lengths, "ignore"] : [...lengths, "sigma", "ignore"]);
}

function sigmaFor(role: Role | undefined): Role {
  if (role === "zenith" || role === "elevation") return "zenithSigma";
  return role === "height" ? "heightSigma" : isAmong(ANGULAR, role) ? "angleSigma" : "lengthSigma";
}

/** Among several kinds of observation, a σ is of the kind that its unit, or its place among other σs, points to. */
function settleSigmas(table: Table): void {
  const measured = columnsOf(table, ...MEASURED);
  const kinds = [...new Set(measured.map(({ role }) => sigmaFor(role)))];
  const sigmas = columnsOf(table, "sigma");
  const isShared = table.rows.some(({ cells }) => new Set(measured.filter(({ index }) => cells[index]).map(({ role }) => sigmaFor(role))).size > 1);
  if (has(table, "kind") || (!isShared && sigmas.length < 2)) return;
  for (const column of sigmas) {
    const { dimension } = findUnit(column.unit ?? /[^\d\s.,]+$/.exec(column.cells[0] ?? "")?.[0] ?? "") ?? {};
    const fitting = kinds.filter((kind) => !dimension || isLength(dimension) === (kind === "lengthSigma" || kind === "heightSigma"));
    const before = table.columns.slice(0, column.index).findLast(({ role }) => role !== "minutes" && role !== "seconds");
    if (sigmas.length > 1 && isAmong(MEASURED, before?.role)) column.role = sigmaFor(before.role);
    else if (fitting.length === 1) column.role = fitting[0];
    else decide(table, column, [...fitting, "ignore"]);
  }
}

function settleSightings(table: Table): void {
  for (const column of columnsOf(table, "sigma")) if (/^sd(m|mm|ft)?$/.test(plainWord(column.text))) settleSD(table, column);
  for (const column of has(table, "kind") ? [] : columnsOf(table, "value")) {
    const kinds = likelyKinds(table, column);
    if (has(table, "length") && kinds[0] === "height") column.role = "height";
    else if (kinds[0] === "angle") column.role = "angle";
    else column.role = askOfColumn(table, column, "role", { options: unique([...kinds, "height", "distance"]), certainty: "open", isTriable: true }) as Role;
  }
  settleLengths(table);
  const hasBack = columnsOf(table, "back").some(({ cells }) => cells.length > 0);
  for (const column of has(table, "kind") ? [] : table.columns) {
    if (column.role === "angle" && !hasBack && !has(table, "direction")) decide(table, column, ["direction", "bearing", "zenith"], "presumed");
    else if (column.role === "direction" && hasBack && !has(table, "angle")) decide(table, column, ["angle", "direction"]);
    else if (column.role === "zenith" && column.cells.length > 0 && column.cells.every((cell) => Math.abs(parseFloat(cell.replace("−", "-"))) < STEEPEST) && column.unit !== "rad")
      decide(table, column, ["elevation", "zenith"], "presumed");
  }
  if (has(table, "dx", "dy") && !has(table, "dz")) for (const column of columnsOf(table, "height")) column.role = "dz";
  else if (!has(table, "dx", "dy", "kind")) for (const column of columnsOf(table, "dz")) column.role = "height";
  settleSigmas(table);
}

/** The roles that a column of numbers with no known header is likeliest to have. */
function offeredFor(table: Table, column: Column): Role[] {
  const bySubject: Role[] =
    table.subject !== "networkObservations"
      ? [...ROLES[table.subject]].filter((role) => !isAmong(["name", "unit", "fixed", "minutes", "seconds"], role))
      : isMostly(column.cells, isWrittenAngle)
        ? ["direction", "zenith", "bearing"]
        : has(table, "height", ...STAFF)
          ? ["length", "sigma", "weight"]
          : ["distance", "sigma", "zenith", "set"];
  return [...bySubject.filter((role) => !has(table, role)).slice(0, 4), "ignore"];
}

/** Asks about each column of numbers that qualifies observations of which the table has none. */
export function queryUnused(table: Table): void {
  const qualifiers = columnsOf(table, ...SIGMAS, ...VECTOR_COVARIANCES, ...COMPONENT_SIGMAS, ...COMPONENT_RHOS, "length", "backLength", "foreLength", "instrument", "target");
  for (const column of qualifiers.filter(({ cells, readIn }) => readIn.length === 0 && cells.some(isBare))) {
    const isChosen = keyOf("role", table.index, column.index) in table.inquiry.answers;
    if (isChosen || column.role === "instrument" || column.role === "target") table.remarks.push(fault("unusedColumn", { name: column.text || column.index + 1 }));
    else decide(table, column, column.role === "length" ? ["distance", "ignore"] : ["ignore"]);
  }
}

/** The table with a role for each column: by its header, by its neighbours, by what it holds, or by asking. */
export function withColumns(layout: Layout, index: number, inquiry: Inquiry, order?: readonly Role[]): Table {
  const { headings, ...rest } = layout;
  const columns = headings.map((heading, i): Column => {
    const cells = layout.rows.map((row) => row.cells[i] ?? "").filter(Boolean);
    return { ...heading, index: i, role: heading.role ?? "ignore", cells, readIn: [] };
  });
  const table: Table = { ...rest, skipped: [...rest.skipped], faults: [...rest.faults], index, columns, inquiry, remarks: [] };
  const chosen = (column: Column): Role | undefined => inquiry.answers[keyOf("role", index, column.index)] as Role | undefined;
  const isSightings = table.subject === "networkObservations";
  if (table.hasHeader && isAmong(ROLES[table.subject], "minutes")) joinAngleParts(table);
  if (isSightings && table.hasHeader) settleSights(table);
  if (table.subject === "networkPoints" && !has(table, "name")) for (const column of columnsOf(table, "index")) column.role = "name";
  for (const column of columnsOf(table, "index")) if (!column.cells.every((cell) => /^\d+\.?$/.test(cell))) column.role = "ignore";
  // A row number and a name may both be headed as an id.
  const [first, second] = columnsOf(table, "name");
  if (second && isRunningNumber(first)) first.role = "index";
  if (order?.includes("error")) for (const column of columnsOf(table, "sigma")) column.role = "error";
  guessUnnamed(table, columns.filter(({ role, cells }) => role === "ignore" && cells.length > 0), order);
  if (isSightings && table.hasHeader) settleSightings(table);
  for (const column of columns) {
    const isAsked = inquiry.asked.has(keyOf("role", index, column.index));
    if (column.role === "ignore" && !isAsked && column.cells.length > 0) {
      if (isRunningNumber(column) && column.index === 0) column.role = "index";
      else if (holdsNumbers(column)) decide(table, column, offeredFor(table, column));
    }
    const role = chosen(column);
    if (role && role !== column.role) Object.assign(column, { role, isCompass: false });
    column.unit = inquiry.answers[keyOf("unit", index, column.index)] ?? column.unit;
  }
  for (const [role, alike] of groupBy(columns, (column) => column.role))
    if (alike.length > 1 && !REPEATABLE.includes(role)) table.faults.push(fault("repeatedColumn", { name: alike[1].text || alike[1].index + 1 }));
  for (const column of columnsOf(table, "ignore", "computed"))
    if (column.cells.length > 0 && !chosen(column) && !inquiry.asked.has(keyOf("role", index, column.index)))
      table.remarks.push(fault(column.role === "computed" ? "computedColumn" : "unknownColumn", { name: column.text || column.index + 1 }));
  return table;
}
