import { headerWordsOf, twoPartsOf } from "../vocabulary/headings";
import { FLAGS } from "../vocabulary/roles";
import { isMostly, isNumeric, isWhole } from "../vocabulary/shapes";
import { FIXITY, FLAG_HEADERS, FLAGGED_PARTS, plainWord, YES_OR_NO } from "../vocabulary/words";
import { isRunningNumber } from "./common-rules";
import { askRole, changeRole, type Column, columnsOf, has, holdsNumbers, type Table, unnamedColumns } from "./table";

// The rules for a list of points.

/** A flag of 0 and 1 can only follow a name and two coordinates. Before that, such numbers are coordinates. */
const FIRST_COLUMN_OF_NUMERIC_FLAG = 3;

/** A point's name is a word or a whole number. */
export function holdsNames({ cells }: Column): boolean {
  return isMostly(cells, (cell) => !isNumeric(cell) || isWhole(cell));
}

/** Whether every cell says fixed or new, is a tick, or lists the axes that are fixed. */
function holdsFlags({ cells }: Column): boolean {
  return cells.every((cell) => FIXITY.has(plainWord(cell)) || /^(?:(xy|yx)?[zh]?|[*+✓✔])$/i.test(cell));
}

/** Where no column is headed as a name, the one headed “No.” names the points. */
export function numberIsName(table: Table): void {
  if (!has(table, "name")) changeRole(table, "index", "name");
}

/** “fixed_e”, “H fixed”, “dana višina”: a flag for one axis. Over a coordinate, the same words mean the coordinate. */
export function flagForEachAxis(table: Table): void {
  for (const column of table.columns.filter(holdsFlags)) {
    const isOnlyCoordinate = column.role !== "ignore" && columnsOf(table, column.role).length === 1;
    if (isOnlyCoordinate) continue;
    for (const [flag, part] of twoPartsOf(headerWordsOf(column.text))) {
      const role = FLAGGED_PARTS.get(part);
      if (role && FLAG_HEADERS.has(flag))
        Object.assign(column, { role, isCompass: false, isNegated: FLAG_HEADERS.get(flag) === "new" });
    }
  }
}

/** Under a header such as “new” or “adjust”, yes means that the point is not fixed. */
export function flagForNewPoints(table: Table): void {
  for (const column of unnamedColumns(table).filter(holdsFlags))
    if (FLAG_HEADERS.get(plainWord(column.text)) === "new" && !has(table, "fixed"))
      Object.assign(column, { role: "fixed", isNegated: true });
}

/** The names are in the first column that can hold names, or in the second if the first counts the rows. */
export function firstColumnNamesPoints(table: Table): void {
  const unnamed = unnamedColumns(table);
  const [first, second, ...rest] = unnamed;
  if (has(table, "name") || !first) return;
  if (second && isRunningNumber(first) && !holdsNumbers(second) && rest.some(holdsNumbers))
    [first.role, second.role] = ["index", "name"];
  else (unnamed.find(holdsNames) ?? first).role = "name";
}

/**
 * A column with no known header whose cells are flags says which points are fixed. It is asked about if there are
 * several, or if it only says yes and no to a header that is not understood.
 */
export function flagsByTheirCells(table: Table): void {
  if (has(table, "fixed")) return;
  const mayBeNumericFlag = ({ index, cells }: Column): boolean =>
    index >= FIRST_COLUMN_OF_NUMERIC_FLAG && cells.includes("1") && cells.includes("0");
  const flags = unnamedColumns(table).filter(
    (column) => holdsFlags(column) && (!holdsNumbers(column) || mayBeNumericFlag(column)),
  );
  for (const column of flags) {
    const answersUnknownHeader = column.text !== "" && column.cells.every((cell) => YES_OR_NO.has(plainWord(cell)));
    if (flags.length > 1 || has(table, ...FLAGS))
      askRole(table, column, ["fixedPosition", "fixedHeight", "fixed", "ignore"]);
    else if (answersUnknownHeader) askRole(table, column, ["fixed", "ignore"], { certainty: "presumed" });
    else column.role = "fixed";
  }
}

/** Without a known header, one column of numbers holds heights, two hold positions, and three hold both. */
export function coordinatesByTheirCount(table: Table): void {
  if (table.hasKnownHeader) return;
  const numbers = unnamedColumns(table).filter(holdsNumbers);
  if (numbers.length === 1 || numbers.length === 3) numbers[numbers.length - 1].role = "z";
  if (numbers.length !== 2 && numbers.length !== 3) return;
  const [first, second] = numbers;
  // The first column is called y here, so the answer y says that it runs east.
  const answer = table.inquiry.ask({
    key: "east",
    topic: "east",
    options: ["y", "x"],
    certainty: "open",
    isTriable: true,
    table: table.index,
    column: first.index,
  });
  const [east, north] = answer === "y" ? [first, second] : [second, first];
  Object.assign(east, { role: "y", isCompass: true });
  Object.assign(north, { role: "x", isCompass: true });
}
