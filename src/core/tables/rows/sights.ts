import { refuse } from "../../fault";
import { endFields } from "../../network/kinds";
import { OBSERVATION_KINDS } from "../../problem/network";
import type { Line } from "../cells/lines";
import { cellOf, type Column, columnsOf, has, readRows, skipRow, type Table } from "../columns/table";
import { keyOf } from "../vocabulary/question";
import { ANGULAR, isAmong, MEASURED, STAFF, UNREAD } from "../vocabulary/roles";
import { decimalsIn, isBare, isWrittenAngle } from "../vocabulary/shapes";
import { KINDS_BY_WORD, plainWord } from "../vocabulary/words";
import { textIn } from "./values";

type SightKind = NonNullable<ReturnType<typeof KINDS_BY_WORD.get>>;

/** A row with what it takes over from those above. */
export interface Sight {
  row: Line;
  from: string;
  to: string;
  set: string;
  face: string;
  instrument: string;
  /** What was read in it, each with its text. */
  readings: { kind: SightKind; column: Column; text: string }[];
}

/** A number where a name is due means that the row's cells have slipped. */
function checkedName(name: string, field: string): string {
  if (
    name.split(/[\s;]+/).some((word) => isBare(word) && decimalsIn(word) > 2) ||
    (isWrittenAngle(name) && /[°'′]|\d{2,}-\d\d-\d\d/.test(name))
  )
    refuse("valueForName", { text: name }, { field });
  return name;
}

function readingsIn(table: Table, row: Line, word: string): Sight["readings"] {
  const filled = (columns: Column[]): Omit<Sight["readings"][number], "kind">[] =>
    columns.map((column) => ({ column, text: textIn(table, row, column) })).filter(({ text }) => text);
  const byColumn = filled(columnsOf(table, ...MEASURED, ...STAFF, "returned", "fall", "dx", "dy", "dz")).map(
    (reading) => ({
      ...reading,
      kind: reading.column.role.replace(/returned|fall/, "height") as SightKind,
    }),
  );
  for (const reading of byColumn)
    if (reading.column.role === "fall") reading.text = `-${reading.text.replace(/^[-−]/, "")}`;
  const values = filled(columnsOf(table, "value"));
  if (values.length === 0) return byColumn;
  if (!word) refuse("noKind");
  const kind =
    KINDS_BY_WORD.get(plainWord(word)) ??
    refuse("unknownWord", { text: word, known: OBSERVATION_KINDS.join(", ") }, { field: "kind" });
  return [...values.map((reading) => ({ ...reading, kind })), ...byColumn];
}

/** In levelling, a row without a start may go on from the end of the row above. */
function isChained(table: Table): boolean {
  if (!has(table, "height") || has(table, ...ANGULAR) || table.rows.some(({ station }) => station)) return false;
  const key = keyOf("chain", table.index);
  return (
    table.inquiry.ask({
      key,
      topic: "chain",
      options: ["station", "chain"],
      certainty: "open",
      isTriable: true,
      table: table.index,
    }) === "chain"
  );
}

/** The rows that hold a reading. The station, and what belongs to it, is written on its first row only or on all. */
export function sightsOf(table: Table): Sight[] {
  const isLevelBook = has(table, ...STAFF);
  let above = { from: "", to: "", set: "", face: "", instrument: "", kind: "" };
  let unused: Line | undefined;
  const sights = readRows(table, (row): Sight[] => {
    const cell = (role: Parameters<typeof cellOf>[2]): string => cellOf(table, row, role);
    const to = checkedName(cell("to"), "toColumn");
    const named = checkedName(cell("from"), "fromColumn") || row.station;
    const from = named || (isLevelBook ? "" : above.to && to && isChained(table) ? above.to : above.from);
    const kept = from === above.from ? above : undefined;
    const sight = {
      row,
      from,
      to,
      set: cell("set") || kept?.set || "",
      face: cell("face") || (cell("set") && cell("set") !== kept?.set ? "" : kept?.face) || "",
      instrument: cell("instrument") || kept?.instrument || "",
    };
    const kind = cell("kind") || above.kind;
    const readings = readingsIn(table, row, kind);
    // The second face of a target often stands under the first with no name.
    if (!to && !cell("from") && readings.some((reading) => reading.kind === "direction") && kept) sight.to = kept.to;
    above = { ...sight, kind };
    if (unused && cell("from")) skipRow(table, unused);
    unused = undefined;
    if (readings.length > 0) {
      for (const { kind: read } of readings) {
        const ends = isAmong(STAFF, read) ? [] : endFields(read === "elevation" ? "zenith" : read);
        const lacking = ends.find((end) => !(end === "back" ? cell("back") : sight[end]));
        if (lacking) refuse(has(table, lacking) ? "empty" : "noColumn", {}, { field: `${lacking}Column` });
      }
      return [{ ...sight, readings }];
    }
    const isStationLine = table.columns.every(
      ({ role, index }) => !row.cells[index] || isAmong([...UNREAD, "from", "set", "instrument", "kind"], role),
    );
    if (!isStationLine) refuse("empty", {}, { field: "value" });
    unused = row;
    return [];
  });
  if (unused) skipRow(table, unused);
  return sights;
}
