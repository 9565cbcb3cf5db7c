import { fault, listed } from "../../fault";
import { groupBy } from "../../lists";
import { isAngle } from "../../measure/dimension";
import { findUnit } from "../../measure/units";
import { VECTOR_COVARIANCES } from "../../problem/network";
import type { TableCells } from "../cells/cells";
import { type Inquiry, keyOf } from "../vocabulary/question";
import {
  ANGULAR,
  type ColumnRole,
  COMPONENT_RHOS,
  COMPONENT_SIGMAS,
  isAmong,
  MEASURED,
  ROLES,
  SIGMAS,
  STAFF,
  UNREAD,
} from "../vocabulary/roles";
import { isBare, isMostly, isWhole, isWrittenAngle } from "../vocabulary/shapes";
import { plainWord } from "../vocabulary/words";
import { applyCellNotes } from "./cell-notes";
import { settleSightings, settleSights } from "./neighbours";
import { type Column, columnsOf, decide, has, type Table } from "./table";
import { guessUnnamed, holdsNumbers, holdsSixtieths, isRunningNumber } from "./unnamed";

/** Roles that several columns can have. */
const REPEATABLE: ColumnRole[] = [
  ...UNREAD,
  ...MEASURED,
  "minutes",
  "seconds",
  "quadrant",
  "angleSigma",
  "lengthSigma",
];

/** Finds the minutes and seconds that follow a column of degrees, or the c and cc that follow gon. */
function joinAngleParts({ columns }: Table): void {
  columns.forEach((whole, i) => {
    const [minutes, seconds] = [columns[i + 1], columns[i + 2]];
    if (!minutes || isAmong(["minutes", "seconds", ...SIGMAS], whole.role) || isAmong(SIGMAS, minutes.role)) return;
    const isAngular = isAmong([...ANGULAR, "value"], whole.role) || isAngle(findUnit(whole.unit ?? "")?.dimension);
    const [first, second] = [minutes, seconds].map((column) => plainWord(column?.text ?? "?").slice(-2));
    const isLettered =
      (/m$/.test(first) && /s$/.test(second) && /d$/.test(plainWord(whole.text))) ||
      (/c$/.test(first) && second === "cc");
    const isUnheaded =
      isAngular &&
      minutes.text === "" &&
      whole.text !== "" &&
      holdsSixtieths(minutes, whole.unit === "gon" ? 100 : 60) &&
      minutes.cells.every(isWhole);
    if (minutes.unit !== "′" && !isLettered && !isUnheaded) return;
    if (!isAmong(ANGULAR, whole.role)) whole.role = "value";
    if (isLettered && second === "cc") whole.unit = "gon";
    minutes.role = "minutes";
    const hasSeconds =
      isLettered ||
      (seconds?.text === "" ? seconds.cells.length > 0 : seconds?.unit === "″" && !isAmong(SIGMAS, seconds.role));
    if (hasSeconds) seconds.role = "seconds";
  });
}

/** The roles that a column of numbers with no known header is likeliest to have. */
function offeredFor(table: Table, column: Column): ColumnRole[] {
  const bySubject: ColumnRole[] =
    table.subject !== "networkObservations"
      ? [...ROLES[table.subject]].filter((role) => !isAmong(["name", "unit", "fixed", "minutes", "seconds"], role))
      : isMostly(column.cells, isWrittenAngle)
        ? ["direction", "zenith", "bearing"]
        : has(table, "height", ...STAFF)
          ? ["length", "sigma", "weight", "returned"]
          : ["height", "distance", "sigma", "zenith", "set"];
  return [...bySubject.filter((role) => !has(table, role)).slice(0, 5), "ignore"];
}

/** Asks about each column of numbers that qualifies observations of which the table has none. */
export function queryUnused(table: Table, isOneKind: boolean): void {
  for (const column of columnsOf(table, "weight"))
    if (has(table, ...SIGMAS)) table.remarks.push(fault("unusedColumn", { name: column.text || column.index + 1 }));
    else if (!isOneKind && column.cells.length > 0)
      table.faults.push(fault("mixedWeights", { name: column.text || column.index + 1 }));
  const qualifiers = columnsOf(
    table,
    ...SIGMAS,
    ...VECTOR_COVARIANCES,
    ...COMPONENT_SIGMAS,
    ...COMPONENT_RHOS,
    "length",
    "backLength",
    "foreLength",
    "instrument",
    "target",
  );
  for (const column of qualifiers.filter(({ cells, readIn }) => readIn.length === 0 && cells.some(isBare))) {
    const isChosen = keyOf("role", table.index, column.index) in table.inquiry.answers;
    if (isChosen || column.role === "instrument" || column.role === "target")
      table.remarks.push(fault("unusedColumn", { name: column.text || column.index + 1 }));
    else decide(table, column, column.role === "length" ? ["distance", "ignore"] : ["ignore"]);
  }
}

/** The table with a role for each column: by its header, by its neighbours, by what it holds, or by asking. */
export function withColumns(layout: TableCells, index: number, inquiry: Inquiry, order?: readonly ColumnRole[]): Table {
  const { headings, ...rest } = layout;
  const columns = headings.map((heading, i): Column => {
    const cells = layout.rows.map((row) => row.cells[i] ?? "").filter(Boolean);
    return { ...heading, index: i, role: heading.role ?? "ignore", cells, readIn: [] };
  });
  const table: Table = {
    ...rest,
    skipped: [...rest.skipped],
    faults: [...rest.faults],
    index,
    columns,
    inquiry,
    remarks: [...rest.remarks],
  };
  const chosen = (column: Column): ColumnRole | undefined =>
    inquiry.answers[keyOf("role", index, column.index)] as ColumnRole | undefined;
  const isSightings = table.subject === "networkObservations";
  if (table.hasHeader && isAmong(ROLES[table.subject], "minutes")) joinAngleParts(table);
  if (isSightings && table.hasHeader) settleSights(table);
  if (table.subject === "networkPoints" && !has(table, "name"))
    for (const column of columnsOf(table, "index")) column.role = "name";
  for (const column of columnsOf(table, "index"))
    if (!column.cells.every((cell) => /^\d+\.?$/.test(cell))) column.role = "ignore";
  // A row number and a name may both be headed as an id.
  const [first, second] = columnsOf(table, "name");
  if (second && isRunningNumber(first)) first.role = "index";
  if (order?.includes("error")) for (const column of columnsOf(table, "sigma")) column.role = "error";
  guessUnnamed(
    table,
    columns.filter(({ role, cells }) => role === "ignore" && cells.length > 0),
    order,
  );
  for (const column of columnsOf(table, "ignore").filter(holdsNumbers)) {
    if (inquiry.asked.has(keyOf("role", index, column.index))) continue;
    if (isRunningNumber(column) && column.index === 0) column.role = "index";
    else decide(table, column, offeredFor(table, column));
  }
  if (isSightings && table.hasHeader) settleSightings(table);
  for (const column of columns) {
    const role = chosen(column);
    if (role && role !== column.role) Object.assign(column, { role, isCompass: false });
    column.unit = inquiry.answers[keyOf("unit", index, column.index)] ?? column.unit;
  }
  for (const [role, alike] of groupBy(columns, (column) => column.role))
    if (alike.length > 1 && !REPEATABLE.includes(role))
      table.faults.push(fault("repeatedColumn", { name: alike[1].text || alike[1].index + 1 }));
  const unasked = (role: ColumnRole): (string | number)[] =>
    columnsOf(table, role)
      .filter(
        (column) =>
          column.cells.length > 0 && !chosen(column) && !inquiry.asked.has(keyOf("role", index, column.index)),
      )
      .map((column) => column.text || column.index + 1);
  table.remarks.push(...unasked("ignore").map((name) => fault("unknownColumn", { name })));
  if (unasked("computed").length > 0)
    table.remarks.push(fault("computedColumn", { names: listed(unasked("computed")) }));
  applyCellNotes(table);
  return table;
}
