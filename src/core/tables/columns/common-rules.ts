import { isAngle } from "../../measure/dimension";
import { findUnit } from "../../measure/units";
import { VECTOR_COVARIANCES } from "../../problem/network";
import {
  ANGULAR,
  type ColumnRole,
  COMPONENT_RHOS,
  COMPONENT_SIGMAS,
  FLAGS,
  isAmong,
  ROLES,
  SIGMAS,
  STAFF,
} from "../vocabulary/roles";
import { isBare, isMostly, isWhole, isWrittenAngle, numberIn } from "../vocabulary/shapes";
import { plainWord } from "../vocabulary/words";
import {
  askRole,
  changeRole,
  type Column,
  columnsOf,
  has,
  holdsNumbers,
  isRoleAsked,
  presumeRole,
  type Table,
  unnamedColumns,
} from "./table";

// The rules that tables of several subjects share, and those for the form's own tables.

/** A question lists only so many roles. Any other can be chosen over the column, or with `--answer`. */
const MOST_OFFERED = 6;
/** Without a header, a table of the form has its first three fields at most. */
const USUAL_FIELDS = 3;

/** Whether the cells count up from 0 or 1. */
export function isRunningNumber({ cells }: Column): boolean {
  return cells.length > 1 && Number(cells[0]) <= 1 && cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);
}

/** Whether the cells can be the minutes or seconds of an angle, or with `limit` 100 its c or cc. */
export function holdsAngleParts(column: Column | undefined, limit = 60): column is Column {
  const isPart = (cell: string): boolean => isBare(cell) && numberIn(cell) >= 0 && numberIn(cell) < limit;
  return column !== undefined && column.cells.length > 0 && column.cells.every(isPart);
}

export function assignInOrder({ columns }: Table, roles: readonly ColumnRole[]): void {
  for (const column of columns) column.role = roles[column.index] ?? "ignore";
}

/** An angle may take three columns: degrees, minutes and seconds, or gon, c and cc. */
export function angleInThreeColumns({ columns, subject }: Table): void {
  if (!isAmong(ROLES[subject], "minutes")) return;
  for (const whole of columns) {
    const [minutes, seconds] = columns.slice(whole.index + 1);
    if (!minutes || isAmong(["minutes", "seconds", ...SIGMAS], whole.role) || isAmong(SIGMAS, minutes.role)) continue;
    const headers = [whole, minutes, seconds].map((column) => plainWord(column?.text ?? "")).join(" ");
    const areHeadedDms = /d \S*m \S*s$/.test(headers);
    const areHeadedCc = /c \S*cc$/.test(headers);
    const shareOneHeader =
      (isAmong([...ANGULAR, "value"], whole.role) || isAngle(findUnit(whole.unit ?? "")?.dimension)) &&
      whole.text !== "" &&
      minutes.text === "" &&
      holdsAngleParts(minutes, whole.unit === "gon" ? 100 : 60) &&
      minutes.cells.every(isWhole);
    if (minutes.unit !== "′" && !areHeadedDms && !areHeadedCc && !shareOneHeader) continue;
    if (!isAmong(ANGULAR, whole.role)) whole.role = "value";
    if (areHeadedCc) whole.unit = "gon";
    minutes.role = "minutes";
    const looksLikeSeconds =
      seconds?.text === "" ? seconds.cells.length > 0 : seconds?.unit === "″" && !isAmong(SIGMAS, seconds.role);
    if (areHeadedDms || areHeadedCc || looksLikeSeconds) seconds.role = "seconds";
  }
}

/** A column headed “No.” holds row numbers only if its cells are whole numbers. */
export function rowNumbersAreWhole(table: Table): void {
  for (const column of columnsOf(table, "index"))
    if (!column.cells.every((cell) => /^\d+\.?$/.test(cell))) column.role = "ignore";
}

/** Of two columns that are headed as names, such as “ID” and “Name”, a first one that counts up holds row numbers. */
export function idBeforeName(table: Table): void {
  const [first, second] = columnsOf(table, "name");
  if (second && isRunningNumber(first)) first.role = "index";
}

/** In a problem of true errors, a column headed “error” holds true errors and not σs. */
export function errorIsTrueError(table: Table): void {
  if (table.formOrder?.includes("error")) changeRole(table, "sigma", "error");
}

/** Without a header, the columns come in the order of the form's fields. */
export function columnsInFormOrder(table: Table): void {
  assignInOrder(table, table.formOrder ?? ROLES[table.subject].slice(0, USUAL_FIELDS));
}

/** Unknown columns are taken for the usual fields in order. Beside known headers, only a missing first field is guessed. */
export function unknownHeadersInFormOrder(table: Table): void {
  const usual: ColumnRole[] = ROLES[table.subject].slice(0, table.hasKnownHeader ? 1 : USUAL_FIELDS);
  const lacking = usual.filter((role) => !has(table, role));
  unnamedColumns(table)
    .slice(0, lacking.length)
    .forEach((column, i) => (lacking[i] === "name" ? presumeRole : askRole)(table, column, [lacking[i], "ignore"]));
}

/** The roles that a column of numbers is likeliest to have beside the table's other columns. */
function likelyRoles(table: Table, column: Column): readonly ColumnRole[] {
  if (table.subject !== "networkObservations")
    return ROLES[table.subject].filter((role) => !isAmong(["name", "unit", "minutes", "seconds", ...FLAGS], role));
  if (isMostly(column.cells, isWrittenAngle)) return ["direction", "zenith", "elevation", "bearing"];
  if (has(table, "dx", "dy")) {
    const precisions = has(table, ...VECTOR_COVARIANCES)
      ? VECTOR_COVARIANCES
      : has(table, ...COMPONENT_SIGMAS)
        ? [...COMPONENT_SIGMAS, ...COMPONENT_RHOS]
        : (["sigma", ...COMPONENT_SIGMAS, ...VECTOR_COVARIANCES] as const);
    return ["dx", "dy", "dz", ...precisions];
  }
  if (has(table, ...STAFF)) return ["length", "sigma", "weight", "reducedLevel", "collimation"];
  if (has(table, "height")) return ["length", "sigma", "weight", "returned"];
  if (has(table, "zenith", "elevation")) return ["slope", "instrument", "target", "distance", "direction", "sigma"];
  return ["height", "distance", "sigma", "zenith", "set"];
}

/** A column of numbers is never left out without a question, unless it stands first and counts the rows. */
export function askAboutOtherNumbers(table: Table): void {
  for (const column of unnamedColumns(table).filter(holdsNumbers)) {
    if (isRoleAsked(table, column)) continue;
    const offered = likelyRoles(table, column).filter((role) => !has(table, role));
    if (column.index === 0 && isRunningNumber(column)) column.role = "index";
    else askRole(table, column, [...offered.slice(0, MOST_OFFERED), "ignore"]);
  }
}
