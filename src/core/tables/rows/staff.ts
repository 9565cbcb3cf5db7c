import { fault, listed, refuse } from "../../fault";
import { groupBy, unique } from "../../lists";
import type { Line } from "../cells/lines";
import { columnsOf, has, readEach, type Table } from "../columns/table";
import { isAmong, STAFF } from "../vocabulary/roles";
import { type LevelledDifference, reduceLevelBook, type StaffRow } from "./level-book";
import { compareChecks, type LevelledRow } from "./level-checks";
import { particularsOf } from "./measured";
import type { RowObservation } from "./row-observation";
import type { Sight } from "./sights";
import { withTrueSigns } from "./staff-signs";
import { heightUnit } from "./units";
import { metresText, readLength, rowUnit } from "./values";

/** A name for the unnamed change point on this line, which no point of any table has. It is added to `takenNames`. */
function nameChangePoint(row: Line, takenNames: Set<string>): string {
  let name = `TP${row.number}`;
  while (takenNames.has(name)) name += "′";
  takenNames.add(name);
  return name;
}

/** A change point's name without the marks that set it apart from those of other books. */
export function withoutChangePointMarks(name: string): string {
  return name.replace(/^(TP\d+)′+$/, "$1");
}

/**
 * The staff readings of each row, with the names of their points.
 *
 * Most books have a row for each point. In one whose first row has both a backsight and a forward sight, a row with
 * a station and a target holds a whole set-up.
 */
function staffRowsOf(table: Table, sights: Sight[], unit: string, takenNames: Set<string>): StaffRow[] {
  const firstKinds = sights[0].readings.map(({ kind }) => kind);
  const hasRowPerSetUp = firstKinds.includes("backsight") && firstKinds.length > 1;
  const isTargetHeadedAsPoint = columnsOf(table, "to").some(({ headerRole }) => headerRole === "name");
  const named: string[] = [];
  const readRow = (sight: Sight): StaffRow[] => {
    const { row, from, to, readings } = sight;
    const [back, intermediate, fore] = STAFF.map((kind) => {
      const found = readings.find((reading) => reading.kind === kind);
      return found && readLength(found.column, found.text, found.column.unit ?? rowUnit(table, row) ?? unit).value;
    });
    const isUnnamed = !to && !from;
    if (isUnnamed && (back === undefined || fore === undefined)) refuse("empty", {}, { field: "name" });
    const point = to || from || nameChangePoint(row, takenNames);
    if (isUnnamed) named.push(point);
    const isWholeSetUp = hasRowPerSetUp && has(table, "to") && !isTargetHeadedAsPoint;
    if (isWholeSetUp && !from && back !== undefined) refuse("empty", {}, { field: "fromColumn" });
    const backPoint = isWholeSetUp && from ? from : point;
    return [{ sight, point, backPoint, back, intermediate, fore }];
  };
  const rows = readEach(table, sights, ({ row }) => row, readRow);
  if (named.length > 0) table.remarks.push(fault("changePointsNamed", { names: listed(named), count: named.length }));
  return rows;
}

function levelledRowsOf(rows: StaffRow[]): LevelledRow[] {
  const differences = groupBy(reduceLevelBook(rows).differences, ({ row }) => row);
  return rows.map((row) => {
    const found = differences.get(row)?.at(-1);
    return {
      row: row.sight.row,
      point: row.point,
      difference: found && { from: found.backRow.backPoint, value: found.value, rise: found.rise },
      backsight: row.back === undefined ? undefined : { point: row.backPoint, reading: row.back },
    };
  });
}

function observationOf(table: Table, { row, backRow, value }: LevelledDifference, lineUnit: string): RowObservation {
  const sightLength = ({ sight }: StaffRow, role: "backLength" | "foreLength"): number => {
    const [column] = columnsOf(table, role);
    return column && sight.row.cells[column.index] ? readLength(column, sight.row.cells[column.index]).value : NaN;
  };
  const length = sightLength(backRow, "backLength") + sightLength(row, "foreLength");
  return {
    row: row.sight.row,
    unit: "m",
    value,
    observation: {
      kind: "height",
      ...particularsOf(table, row.sight, "height", lineUnit),
      from: backRow.backPoint,
      to: row.point,
      value: metresText(value, 3),
      ...(length > 0 && { length: metresText(length, 1) }),
    },
  };
}

/**
 * Reads a level book, if the table is one.
 *
 * 1. Read the staff readings, and name the change points that have no name.
 * 2. Settle what their signs mean, with the help of the book's own heights.
 * 3. Reduce them to height differences.
 */
export function readLevelBook(
  table: Table,
  sights: Sight[],
  lineUnit: string,
  takenNames: Set<string>,
): { entries: RowObservation[]; levelled: LevelledRow[]; unit: string } | undefined {
  const withStaff = sights.filter(({ readings }) => readings.some(({ kind }) => isAmong(STAFF, kind)));
  if (withStaff.length === 0) return undefined;
  const unit = heightUnit(table, columnsOf(table, ...STAFF, "value"), "staff");
  const rows = withTrueSigns(table, staffRowsOf(table, withStaff, unit, takenNames), (tried) =>
    compareChecks(table, levelledRowsOf(tried), unit).filter(({ agrees }) => !agrees),
  );
  const { differences, faults } = reduceLevelBook(rows);
  // After a row that could not be read, the next rows would only seem to lack their backsight.
  if (table.faults.length === 0) table.faults.push(...faults);
  const lines = unique(differences.filter((one) => one.isAfterForesight).map(({ row }) => row.sight.row.number));
  if (lines.length > 0) table.remarks.push(fault("severalForesights", { lines: listed(lines), count: lines.length }));
  const entries = readEach(
    table,
    differences,
    ({ row }) => row.sight.row,
    (difference) => [observationOf(table, difference, lineUnit)],
  );
  return { entries, levelled: levelledRowsOf(rows), unit };
}
