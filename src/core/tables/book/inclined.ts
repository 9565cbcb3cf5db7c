import { attempt, fault, listed } from "../../fault";
import { groupBy, unique } from "../../lists";
import { isInclined } from "../../network/kinds";
import { askOfColumn, askOfTable, cellOf, columnsOf, has, type Table } from "../columns/table";
import { ofKind, type RowObservation } from "../rows/row-observation";
import { readLength } from "../rows/values";
import { isMostly, isZero, numberIn } from "../vocabulary/shapes";

// Slope distances and zenith angles, which are read differently in a plane network and in space.

/** What an instrument works out from a slope distance agrees with it to within the rounding of both, in metres. */
const ROUNDING = 0.0011;

/** Replaces each slope distance by its horizontal distance, unless its row has one, and drops the zenith angles. */
function reducedToPlane(entries: RowObservation[]): RowObservation[] {
  const rows = groupBy(entries, ({ row }) => row);
  return entries.flatMap((entry): RowObservation[] => {
    const { kind, instrument: _, target: __, ...rest } = entry.observation;
    const inRow = rows.get(entry.row) ?? [];
    const [zenith] = ofKind(inRow, "zenith");
    if (kind === "zenith" || (kind === "slope" && ofKind(inRow, "distance").length > 0)) return [];
    if (kind !== "slope" || !zenith) return [entry];
    const value = (entry.value * Math.sin(zenith.value)).toFixed(5);
    return [{ ...entry, observation: { ...rest, kind: "distance", value } }];
  });
}

/** A target's height is often written only where it changes, so an empty cell is presumed to repeat the one above. */
function fillTargetHeights(table: Table, inclined: RowObservation[]): void {
  const [column] = columnsOf(table, "target");
  const lastWritten = new Map<number, string>();
  let last = "";
  for (const row of table.rows) {
    last = cellOf(table, row, "target") || last;
    lastWritten.set(row.number, last);
  }
  for (const { observation, row } of inclined) {
    const above = lastWritten.get(row.number);
    if (observation.target || !above) continue;
    const options = ["above", "zero"];
    if (askOfTable(table, "targets", { options, certainty: "presumed", isTriable: true }) === "zero") return;
    // A height that cannot be read is a fault in its own row.
    const read = attempt(() => readLength(column, above).complete);
    if (read.ok) observation.target = read.value;
  }
}

/** In a table that books such heights at all, says where the instrument or the target is taken to be on its point. */
function reportMissingHeights(table: Table, inclined: RowObservation[]): void {
  if (!has(table, "instrument", "target")) return;
  const lacking = (field: "instrument" | "target"): RowObservation[] =>
    inclined.filter(({ observation }) => isZero(String(observation[field] ?? 0)));
  const stations = unique(lacking("instrument").map(({ observation }) => observation.from));
  const lines = unique(lacking("target").map(({ row }) => row.number));
  if (stations.length > 0)
    table.remarks.push(fault("noInstrumentHeight", { names: listed(stations), count: stations.length }));
  if (lines.length > 0) table.remarks.push(fault("noTargetHeight", { lines: listed(lines), count: lines.length }));
}

/** What a row's slope distance and zenith angle give for its horizontal distance, or for its height difference with and without the heights of instrument and target. */
function workedOut(kind: "distance" | "height", inRow: RowObservation[]): number[] {
  const [[slope], [zenith]] = [ofKind(inRow, "slope"), ofKind(inRow, "zenith")];
  if (!slope || !zenith) return [];
  if (kind === "distance") return [slope.value * Math.sin(zenith.value)];
  const [instrument, target] = [slope.observation.instrument, slope.observation.target].map((height) =>
    numberIn(String(height ?? 0)),
  );
  const rise = slope.value * Math.cos(zenith.value);
  return [rise + instrument - target, rise];
}

/**
 * A total station also records the horizontal distance and height difference that it works out. A column that agrees with
 * the slope distances and zenith angles in most rows is such a check, and the rows where it disagrees are named.
 */
function withoutWorkedOut(table: Table, entries: RowObservation[], kind: "distance" | "height"): RowObservation[] {
  const rows = groupBy(entries, ({ row }) => row);
  const compared = ofKind(entries, kind)
    .map((entry) => ({ entry, expected: workedOut(kind, rows.get(entry.row) ?? []) }))
    .filter(({ expected }) => expected.length > 0);
  const agrees = ({ entry, expected }: (typeof compared)[number]): boolean =>
    expected.some((value) => Math.abs(entry.value - value) <= ROUNDING);
  const column = compared[0]?.entry.column;
  if (!column || !isMostly(compared, agrees)) return entries;
  const options = ["check", "observed"];
  if (askOfColumn(table, column, "derived", { options, certainty: "presumed" }) === "observed") return entries;
  for (const { entry, expected } of compared.filter((one) => !agrees(one))) {
    const details = {
      column: column.text,
      booked: entry.row.cells[column.index],
      expected: `${expected[0].toFixed(3)} m`,
    };
    table.remarks.push(fault("checkDisagrees", details, { line: entry.row.number }));
  }
  const checks = new Set(compared.map(({ entry }) => entry));
  return entries.filter((entry) => !checks.has(entry));
}

/** A table's observations, reduced to the horizontal if no point has a height, and otherwise made ready for space. */
export function settleInclined(table: Table, entries: RowObservation[], isPlane: boolean): RowObservation[] {
  const inclined = entries.filter(({ observation }) => isInclined(observation.kind));
  if (inclined.length === 0) return entries;
  const mayBeReduced = isPlane && has(table, "zenith", "elevation");
  if (mayBeReduced && askOfTable(table, "inclined", { options: ["plane", "space"], certainty: "presumed" }) === "plane")
    return reducedToPlane(entries);
  fillTargetHeights(table, inclined);
  reportMissingHeights(table, inclined);
  return withoutWorkedOut(table, withoutWorkedOut(table, entries, "distance"), "height");
}
