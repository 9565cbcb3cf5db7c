import type { NetworkVector } from "../../problem/network";
import { columnsOf, type Table } from "../columns/table";
import { intoFirstFace } from "./faces";
import { compareChecks, type LevelledRow, reportChecks, startingHeight } from "./level-checks";
import { readMeasured } from "./measured";
import { ofKind, type RowObservation } from "./row-observation";
import { separateSetUps } from "./set-ups";
import { sightsOf } from "./sights";
import { withSigmas } from "./sigmas";
import { readLevelBook } from "./staff";
import { type Conventions, lineUnit } from "./units";
import { isVector, vectorsOf } from "./vectors";
import { rowsWithoutFillerZeros } from "./zeros";

/** What the rows of one table need to know about the rest of the field book. */
export interface Surroundings extends Conventions {
  /** Every name that a point has so far. A level book adds those that it gives its change points. */
  takenNames: Set<string>;
  /** The points that have coordinates or are stations, and so can orient a set-up. */
  placed: Set<string>;
}

/** The result of the third stage for a table of observations. */
export interface ObservationRows {
  table: Table;
  entries: RowObservation[];
  vectors: NetworkVector[];
  /** The height, in metres, that a level book gives its first point. */
  start?: { name: string; height: number };
}

/** The rows of a list of height differences, for its column of heights to be compared. A second run is passed over. */
function levelledRowsOf(entries: RowObservation[]): LevelledRow[] {
  return ofKind(entries, "height")
    .filter(({ column }) => column?.role !== "returned")
    .map(({ row, value, observation: { from, to = "" } }) => ({
      row,
      point: to,
      difference: { from, value, rise: value },
    }));
}

/**
 * The third stage, for a field book's observations: from rows to observations.
 *
 * 1. Empty the cells whose 0 is no reading.
 * 2. Give each row its station, target and set, from the rows above where its own cells are empty.
 * 3. Read the values, the staff readings, and their σs.
 * 4. Compare the columns that the book has worked out for itself.
 * 5. Give each new set-up a set of its own, and turn the second face into the first.
 */
export function readObservations(table: Table, surroundings: Surroundings): ObservationRows {
  const sights = sightsOf(table, rowsWithoutFillerZeros(table));
  const scalars = sights.filter((sight) => !isVector(sight));
  const [lineLengths] = columnsOf(table, "length");
  const unitOfLines = lineLengths ? lineUnit(table, lineLengths, surroundings) : "m";
  const measured = readMeasured(table, scalars, unitOfLines, surroundings);
  const levelBook = readLevelBook(table, scalars, unitOfLines, surroundings.takenNames);
  const entries = withSigmas(table, [...measured, ...(levelBook?.entries ?? [])]);

  const levelled = levelBook?.levelled ?? levelledRowsOf(measured);
  const heightUnit = levelBook?.unit ?? ofKind(measured, "height")[0]?.unit ?? "m";
  reportChecks(table, compareChecks(table, levelled, heightUnit));

  separateSetUps(table, scalars, entries, surroundings.placed);
  intoFirstFace(table, entries);
  return {
    table,
    entries,
    vectors: vectorsOf(table, sights.filter(isVector)),
    start: startingHeight(table, levelled, heightUnit),
  };
}
