import { refuse } from "../../fault";
import { endFields } from "../../network/kinds";
import { OBSERVATION_KINDS } from "../../problem/network";
import { skip } from "../cells/cells";
import type { Line } from "../cells/lines";
import { areCountedFromHorizon } from "../columns/kind-rules";
import { askOfTable, cellOf, type Column, columnsOf, has, readEach, type Table } from "../columns/table";
import { ANGULAR, type ColumnRole, isAmong, isRead, MEASURED, STAFF } from "../vocabulary/roles";
import { decimalsIn, isBare, isWrittenAngle } from "../vocabulary/shapes";
import { KINDS_BY_WORD, plainWord } from "../vocabulary/words";
import { textIn } from "./values";

/** One filled cell of a row, still as text, with the kind of observation or staff reading that it is. */
export interface Reading {
  kind: NonNullable<ReturnType<typeof KINDS_BY_WORD.get>>;
  column: Column;
  text: string;
}

/** What a row says about where it was measured. An empty cell is filled in from the rows above, where they still hold. */
interface Circumstances {
  from: string;
  to: string;
  setUp: string;
  set: string;
  face: string;
  instrument: string;
  /** The cell in the column of kinds. */
  kindWord: string;
}

/** A row that holds at least one reading. */
export interface Sight extends Circumstances {
  row: Line;
  readings: Reading[];
  /** The station's name is written in this row, or alone in the row above. */
  isStationWritten: boolean;
}

const NOTHING_ABOVE: Circumstances = { from: "", to: "", setUp: "", set: "", face: "", instrument: "", kindWord: "" };
/** A row with nothing but these begins a station, and needs no reading. */
const STATION_ROLES: ColumnRole[] = ["from", "setUp", "set", "instrument", "kind"];
/** A point may be named 1.10, but a number with more decimals than this is a reading. */
const MOST_DECIMALS_IN_NAME = 2;

/** A reading in a column of names means that the row's cells have slipped to the left. */
function checkedName(name: string, field: string): string {
  const hasNumber = name.split(/[\s;]+/).some((word) => isBare(word) && decimalsIn(word) > MOST_DECIMALS_IN_NAME);
  const isAngle = isWrittenAngle(name) && /[°'′]|\d{2,}-\d\d-\d\d/.test(name);
  return hasNumber || isAngle ? refuse("valueForName", { text: name }, { field }) : name;
}

/** In levelling, a row without a start may go on from the end of the row above, and not from its start. */
function continuesFromTarget(table: Table): boolean {
  if (!has(table, "height") || has(table, ...ANGULAR) || table.rows.some(({ station }) => station)) return false;
  return askOfTable(table, "chain", { options: ["station", "chain"], certainty: "open", isTriable: true }) === "chain";
}

function circumstancesOf(table: Table, row: Line, above: Circumstances): Circumstances {
  const cell = (role: ColumnRole): string => cellOf(table, row, role);
  const to = checkedName(cell("to"), "toColumn");
  let from = checkedName(cell("from"), "fromColumn") || row.station || "";
  // A level book's row without a name is a change point, which takes no name from above.
  if (!from && !has(table, ...STAFF)) from = above.to && to && continuesFromTarget(table) ? above.to : above.from;
  const setUp = cell("setUp") || above.setUp;
  const held = from === above.from && setUp === above.setUp ? above : NOTHING_ABOVE;
  const set = cell("set") || held.set;
  // The second face of a target often stands under the first, with no name.
  const isSecondFace = !cell("from") && (cell("direction") !== "" || cell("value") !== "");
  const kindWord = cell("kind") || above.kindWord;
  const isDirection = cell("value") === "" || KINDS_BY_WORD.get(plainWord(kindWord)) === "direction";
  return {
    from,
    to: to || (isSecondFace && isDirection ? held.to : ""),
    setUp,
    set,
    face: cell("face") || (set === held.set ? held.face : ""),
    instrument: cell("instrument") || held.instrument,
    kindWord,
  };
}

function kindOfValue(word: string): Reading["kind"] {
  if (!word) refuse("noKind");
  const known = OBSERVATION_KINDS.join(", ");
  return KINDS_BY_WORD.get(plainWord(word)) ?? refuse("unknownWord", { text: word, known }, { field: "kind" });
}

function readingsIn(table: Table, row: Line, kindWord: string): Reading[] {
  if (cellOf(table, row, "fall") && cellOf(table, row, "height")) refuse("riseAndFall");
  const columns = [
    ...columnsOf(table, "value"),
    ...columnsOf(table, ...MEASURED, ...STAFF, "returned", "fall", "dx", "dy", "dz"),
  ];
  return columns.flatMap((column): Reading[] => {
    const { role } = column;
    const text = textIn(table, row, column);
    if (!text) return [];
    if (role === "value") return [{ column, text, kind: kindOfValue(kindWord) }];
    if (role === "fall") return [{ column, text: `-${text.replace(/^[-−+]/, "")}`, kind: "height" }];
    return [{ column, text, kind: role === "returned" ? "height" : (role as Reading["kind"]) }];
  });
}

function checkEndsAreNamed(table: Table, sight: Sight): void {
  const names = { from: sight.from, to: sight.to, back: cellOf(table, sight.row, "back") };
  for (const { kind } of sight.readings) {
    if (isAmong(STAFF, kind)) continue;
    const lacking = endFields(kind === "elevation" ? "zenith" : kind).find((end) => !names[end]);
    if (lacking) refuse(has(table, lacking) ? "empty" : "noColumn", {}, { field: `${lacking}Column` });
  }
}

/** What the column rule `verticalFromHorizon` does for a column, this does for the rows whose kind is a vertical angle. */
function askAboutVerticalValues(table: Table, sights: Sight[]): void {
  const verticals = sights.flatMap(({ row, readings }) =>
    readings.filter(({ kind, column }) => {
      const isInRadians = /rad/.test(cellOf(table, row, "unit") || (column.unit ?? ""));
      return kind === "zenith" && column.role === "value" && !isInRadians;
    }),
  );
  if (!areCountedFromHorizon(verticals.map(({ text }) => text))) return;
  const options = ["horizon", "zenith"];
  if (askOfTable(table, "vertical", { options, certainty: "presumed", isTriable: true }) === "horizon")
    for (const reading of verticals) reading.kind = "elevation";
}

/**
 * The rows that hold a reading, each with its station, target and set.
 *
 * A row without a reading may name the station for the rows below it. If no row takes that station, it is listed as skipped.
 */
export function sightsOf(table: Table, rows: Line[]): Sight[] {
  let above = NOTHING_ABOVE;
  let stationRow: Line | undefined;
  const readRow = (row: Line): Sight[] => {
    const circumstances = circumstancesOf(table, row, above);
    above = circumstances;
    const hasStation = cellOf(table, row, "from") !== "";
    const isStationWritten = hasStation || stationRow !== undefined;
    if (stationRow && hasStation) table.skipped.push(skip(stationRow, "text"));
    stationRow = undefined;
    const sight = { ...circumstances, row, isStationWritten, readings: readingsIn(table, row, circumstances.kindWord) };
    checkEndsAreNamed(table, sight);
    if (sight.readings.length > 0) return [sight];
    if (table.columns.some(({ role, index }) => row.cells[index] && isRead(role) && !STATION_ROLES.includes(role)))
      refuse("empty", {}, { field: "value" });
    stationRow = row;
    return [];
  };
  const sights = readEach(table, rows, (row) => row, readRow);
  if (stationRow) table.skipped.push(skip(stationRow, "text"));
  askAboutVerticalValues(table, sights);
  return sights;
}
