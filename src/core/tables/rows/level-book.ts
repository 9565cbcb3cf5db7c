import { type Fault, fault } from "../../fault";
import type { Sight } from "./sights";

// The arithmetic of a level book. It asks nothing and changes nothing, so it can be run to try other signs.

/** The staff readings of one row, in metres. */
export interface StaffRow {
  sight: Sight;
  /** The point of its intermediate sight or foresight. */
  point: string;
  /** The point of its backsight. It differs from `point` where a row holds a whole set-up. */
  backPoint: string;
  back?: number;
  intermediate?: number;
  fore?: number;
}

export interface LevelledDifference {
  row: StaffRow;
  /** The row with the set-up's backsight. */
  backRow: StaffRow;
  /** From the backsight's point to the row's point. */
  value: number;
  /** From the point sighted before it to the row's point, as a column of rises and falls has it. */
  rise: number;
  /** It follows another foresight of the same set-up. */
  isAfterForesight: boolean;
}

interface SetUp {
  backRow: StaffRow;
  back: number;
  lastReading: number;
  isUsed: boolean;
  hasForesight: boolean;
}

/**
 * The height differences of a level book: from the point of each backsight to every point sighted before the next backsight.
 *
 * At a change point, a row's foresight ends one set-up before its backsight begins the next. In a row that holds a whole
 * set-up, the backsight comes first.
 */
export function reduceLevelBook(rows: StaffRow[]): { differences: LevelledDifference[]; faults: Fault[] } {
  const differences: LevelledDifference[] = [];
  const faults: Fault[] = [];
  let setUp: SetUp | undefined;
  const endSetUp = (row: StaffRow): void => {
    if (setUp && !setUp.isUsed)
      faults.push(fault("noForesight", { name: setUp.backRow.backPoint }, { line: row.sight.row.number }));
  };
  const takeBacksight = (row: StaffRow): void => {
    if (row.back === undefined) return;
    endSetUp(row);
    setUp = { backRow: row, back: row.back, lastReading: row.back, isUsed: false, hasForesight: false };
  };
  const takeSight = (row: StaffRow, reading: number | undefined, isForesight: boolean): void => {
    if (reading === undefined) return;
    const startsElsewhere = row.backPoint !== row.point && row.backPoint !== setUp?.backRow.backPoint;
    // A change point's row may carry the number of the set-up that its backsight begins.
    const isRenumbered = row.sight.setUp !== setUp?.backRow.sight.setUp && row.back === undefined;
    if (!setUp || (setUp.hasForesight && (startsElsewhere || isRenumbered))) {
      faults.push(fault("noBacksight", {}, { line: row.sight.row.number }));
      return;
    }
    const { backRow, back, lastReading, hasForesight } = setUp;
    differences.push({
      row,
      backRow,
      value: back - reading,
      rise: lastReading - reading,
      isAfterForesight: hasForesight,
    });
    setUp = { ...setUp, lastReading: reading, isUsed: true, hasForesight: hasForesight || isForesight };
  };
  for (const row of rows) {
    const isWholeSetUp = row.backPoint !== row.point;
    if (isWholeSetUp) takeBacksight(row);
    takeSight(row, row.intermediate, false);
    takeSight(row, row.fore, true);
    if (!isWholeSetUp) takeBacksight(row);
  }
  if (rows.length > 0) endSetUp(rows[rows.length - 1]);
  return { differences, faults };
}
