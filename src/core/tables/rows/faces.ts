import { fault } from "../../fault";
import { groupBy } from "../../lists";
import { DEGREE, toBearing, toHalfTurn, TURN } from "../../measure/angle";
import type { Line } from "../cells/lines";
import { askOfTable, type Table } from "../columns/table";
import { angleText } from "./angles";
import { ofKind, type RowObservation } from "./row-observation";

/** Two readings of one target that agree this well, or are half a turn apart, are from one position of the circle. */
const SAME_READING = DEGREE;

function rewrite(entry: RowObservation, value: number): void {
  entry.value = toBearing(value);
  entry.observation.value = angleText(entry.value, entry.unit === "gon");
}

function isNear(a: number, b: number): boolean {
  return Math.abs(toHalfTurn(a - b)) < SAME_READING;
}

export function isSameInEitherFace(a: number, b: number): boolean {
  return isNear(a, b) || isNear(a, b + Math.PI);
}

function setsOf(entries: RowObservation[]): RowObservation[][] {
  return [...groupBy(entries, ({ observation: { from, set } }) => `${from}\n${set ?? ""}`).values()];
}

/** Where a target comes again with quite another reading, that is a blunder, or the circle was moved for a new set. */
function splitWhereCircleMoved(table: Table, directions: RowObservation[]): void {
  let firstReadings = new Map<string | undefined, number>();
  let setNumber = 1;
  for (const { observation, value } of directions) {
    const { from, to, set } = observation;
    const earlier = firstReadings.get(to);
    if (earlier !== undefined && !isSameInEitherFace(value, earlier)) {
      const question = { certainty: "presumed", isTriable: true, example: `${from}–${to}` } as const;
      if (askOfTable(table, "sets", { ...question, options: ["one", "several"] }) === "one") return;
      firstReadings = new Map();
      setNumber++;
    }
    if (!firstReadings.has(to)) firstReadings.set(to, value);
    if (setNumber > 1) observation.set = set ? `${set}.${setNumber}` : String(setNumber);
  }
}

/**
 * Turns the second-face readings of one set by 180°, and returns how many there were. A reading is in the second face if
 * the table says so, if its row's zenith angle is, or if it is opposite to an earlier reading of its target.
 */
function turnSecondFace(set: RowObservation[], secondFaceRows: Set<Line>): number {
  const isMarked = ({ face, row }: RowObservation): boolean => (face ? face === "second" : secondFaceRows.has(row));
  const firstReadings = new Map<string | undefined, number>();
  let count = 0;
  for (const entry of [...set.filter((one) => !isMarked(one)), ...set.filter(isMarked)]) {
    const earlier = firstReadings.get(entry.observation.to) ?? NaN;
    // A book may have turned its second face already.
    const needsTurning = isMarked(entry) ? !isNear(entry.value, earlier) : isNear(entry.value, earlier + Math.PI);
    if (needsTurning) {
      rewrite(entry, entry.value + Math.PI);
      count++;
    }
    if (Number.isNaN(earlier)) firstReadings.set(entry.observation.to, entry.value);
  }
  return count;
}

/** Brings the readings of the second face into the first. Each stays an observation of its own. */
export function intoFirstFace(table: Table, entries: RowObservation[]): void {
  const zeniths = ofKind(entries, "zenith");
  const reversed = zeniths.filter(({ value }) => value > Math.PI);
  // A row with a zenith angle in each face says nothing about the face of its direction.
  const firstFaceRows = new Set(zeniths.filter(({ value }) => value <= Math.PI).map(({ row }) => row));
  const secondFaceRows = new Set(reversed.map(({ row }) => row).filter((row) => !firstFaceRows.has(row)));
  for (const entry of reversed) rewrite(entry, TURN - entry.value);

  const directions = ofKind(entries, "direction");
  for (const set of setsOf(directions)) splitWhereCircleMoved(table, set);
  let count = reversed.length;
  for (const set of [...setsOf(directions), ...setsOf(ofKind(entries, "bearing"))])
    count += turnSecondFace(set, secondFaceRows);
  if (count > 0) table.remarks.push(fault("secondFace", { count }));
}
