import { type ColumnRole, isAmong, MEASURED, ROLES, STAFF } from "../vocabulary/roles";
import {
  decimalsIn,
  isBare,
  isMostly,
  isNumeric,
  isSexagesimal,
  isWhole,
  isWrittenAngle,
  numberIn,
  quadrantOf,
} from "../vocabulary/shapes";
import { FIXITY, KINDS_BY_WORD, plainWord } from "../vocabulary/words";
import { askOfColumn, type Column, has, type Table } from "./table";

/** A height difference is rarely larger than this, in metres, and a distance rarely smaller. */
const SHORT = 30;
const FULL_CIRCLE_IN_GON = 400;

export function holdsNumbers({ cells }: Column): boolean {
  return isMostly(cells, isNumeric);
}

/** A point's name is a word or a whole number. */
function holdsNames({ cells }: Column): boolean {
  return isMostly(cells, (cell) => !isNumeric(cell) || isWhole(cell));
}

export function isRunningNumber({ cells }: Column): boolean {
  return cells.length > 1 && cells.every((cell, i) => Number(cell) === Number(cells[0]) + i) && Number(cells[0]) <= 1;
}

export function holdsSixtieths(column: Column | undefined, base = 60): column is Column {
  return (
    !!column?.cells.length && column.cells.every((cell) => isBare(cell) && numberIn(cell) >= 0 && numberIn(cell) < base)
  );
}

function guessPoints(table: Table, open: Column[]): void {
  const [first, second] = open;
  if (!has(table, "name") && first) {
    const isCounted = second && isRunningNumber(first) && !holdsNumbers(second) && open.slice(2).some(holdsNumbers);
    const name = isCounted ? second : (open.find(holdsNames) ?? first);
    if (isCounted) first.role = "index";
    name.role = "name";
  }
  const left = open.filter(({ role }) => role === "ignore");
  const word = left.find(
    (column) =>
      (!holdsNumbers(column) || (column.index > 2 && column.cells.includes("1") && column.cells.includes("0"))) &&
      column.cells.every((cell) => FIXITY.has(plainWord(cell)) || /^(xy|yx)?[zh]?$/i.test(cell)),
  );
  if (word && !has(table, "fixed")) word.role = "fixed";
  const numbers = left.filter((column) => column !== word && holdsNumbers(column));
  if (table.hasKnownHeader) return;
  if (numbers.length === 1 || numbers.length === 3) numbers[numbers.length - 1].role = "z";
  if (numbers.length < 2 || numbers.length > 3) return;
  const east = table.inquiry.ask({
    key: "east",
    topic: "east",
    options: ["y", "x"],
    certainty: "open",
    isTriable: true,
    table: table.index,
    column: numbers[0].index,
  });
  Object.assign(numbers[0], { role: east === "y" ? "y" : "x", isCompass: true });
  Object.assign(numbers[1], { role: east === "y" ? "x" : "y", isCompass: true });
}

/** What the first column of numbers may have measured, the likeliest first. */
export function likelyKinds(table: Table, column: Column): ColumnRole[] {
  const { cells } = column;
  const next = table.columns[column.index + 1];
  const angles: ColumnRole[] = has(table, "back") ? ["angle"] : ["direction", "bearing"];
  if (cells.some((cell) => quadrantOf(cell))) return ["bearing"];
  if (isMostly(cells, isSexagesimal) || next?.role === "minutes" || has(table, "back")) return angles;
  const values = cells.map(numberIn);
  if (values.some((value) => value < 0)) return ["height"];
  const mayBeAngles = values.every((value) => value <= FULL_CIRCLE_IN_GON);
  if (values.every((value) => value < SHORT)) return ["height", "distance"];
  if (!mayBeAngles) return ["distance"];
  return isMostly(cells, (cell) => decimalsIn(cell) > 3) ? [...angles, "distance"] : ["distance", ...angles];
}

function guessEnds(table: Table, open: Column[]): void {
  const names = open.filter((column) => (table.hasKnownHeader ? !holdsNumbers(column) : holdsNames(column)));
  const isWords = (column: Column | undefined): boolean =>
    !!column && !holdsNumbers(column) && table.columns.slice(column.index + 1).some(holdsNumbers);
  if (names.length > 2 && isRunningNumber(names[0]) && isWords(names[1]) && isWords(names[2]))
    (names.shift() as Column).role = "index";
  if (!table.hasKnownHeader && isWords(names[2])) {
    // Of the orders in which an angle's three points are written, these two are the common ones.
    const first = askOfColumn(table, names[0], "role", {
      options: ["from", "back"],
      certainty: "open",
      isTriable: true,
    });
    [names[0].role, names[1].role, names[2].role] = first === "from" ? ["from", "back", "to"] : ["back", "from", "to"];
    return;
  }
  const hasStationLines = table.rows.some(({ station }) => station);
  for (const role of ["from", "to"] as const) {
    const isNeeded = !has(table, role) && !(role === "to" ? has(table, ...STAFF) : hasStationLines);
    const column = isNeeded ? names.shift() : undefined;
    const certainty = table.hasHeader ? "presumed" : "stated";
    if (column)
      column.role = askOfColumn(table, column, "role", { options: [role, "ignore"], certainty }) as ColumnRole;
  }
}

function guessSightings(table: Table, open: Column[]): void {
  const kind = open.find(({ cells }) =>
    cells.every((cell) => KINDS_BY_WORD.has(plainWord(cell)) && (cell.length > 2 || /^d/.test(cell))),
  );
  if (kind?.index === 0 && !table.hasHeader) return inOrder(table, ROLES.networkObservations.slice(0, 8));
  if (kind && !has(table, "kind")) kind.role = "kind";
  guessEnds(
    table,
    open.filter(({ role }) => role === "ignore"),
  );
  if (has(table, "value", "dx", "dy", ...MEASURED, ...STAFF)) return;
  const numbers = open.filter((column) => column.role === "ignore" && holdsNumbers(column));
  const [first, second, third] = numbers;
  if (!first) return;
  if (has(table, "kind"))
    return void (first.role = askOfColumn(table, first, "role", {
      options: ["value", "ignore"],
      certainty: "open",
    }) as ColumnRole);
  const isSplit =
    first.cells.every(isWhole) && holdsSixtieths(second) && second.cells.every(isWhole) && holdsSixtieths(third);
  if (isSplit) [second.role, third.role] = ["minutes", "seconds"];
  const isVector = third && [second, third].some(({ cells }) => cells.some((cell) => numberIn(cell) < 0));
  const options: ColumnRole[] = isVector ? ["dx"] : likelyKinds(table, first);
  const isTriable = !table.hasHeader && !isVector;
  first.role = askOfColumn(table, first, "role", {
    options: [...options, ...(isTriable && options.length > 1 ? [] : ["ignore"])],
    certainty: "open",
    isTriable,
  }) as ColumnRole;
  if (first.role === "dx" && isVector) [second.role, third.role] = ["dy", "dz"];
  const next = numbers.find(({ role, index }) => role === "ignore" && index > first.index);
  const isDistance = next?.cells.every((cell) => decimalsIn(cell) >= 2 && numberIn(cell) > 1 && !isWrittenAngle(cell));
  if (next && isDistance && !table.hasHeader && isAmong(["direction", "angle", "bearing"], first.role))
    next.role = askOfColumn(table, next, "role", {
      options: ["distance", "slope", "ignore"],
      certainty: "presumed",
    }) as ColumnRole;
}

function inOrder({ columns }: Table, roles: readonly ColumnRole[]): void {
  for (const column of columns) column.role = roles[column.index] ?? "ignore";
}

/** Gives roles to the columns that no header names, by what they hold. `order` is that of the form they were pasted into. */
export function guessUnnamed(table: Table, open: Column[], order: readonly ColumnRole[] | undefined): void {
  const { subject, hasHeader, hasKnownHeader } = table;
  if (order && !hasHeader) return inOrder(table, order);
  if (subject === "networkPoints") return guessPoints(table, open);
  if (subject === "networkObservations") return guessSightings(table, open);
  const usual = ROLES[subject].slice(0, 3);
  if (!hasHeader) return inOrder(table, usual);
  const lacking = usual
    .filter((role) => !has(table, role))
    .slice(0, !hasKnownHeader ? 3 : Number(!has(table, usual[0])));
  lacking.forEach((role, i) => {
    if (open[i])
      open[i].role = askOfColumn(table, open[i], "role", {
        options: [role, "ignore"],
        certainty: role === "name" ? "presumed" : "open",
      }) as ColumnRole;
  });
}
