import { fault } from "../../fault";
import { groupBy } from "../../lists";
import { DEGREE, toBearing, toHalfTurn, TURN } from "../../measure/angle";
import type { NetworkObservation } from "../../problem/network";
import type { Line } from "../cells/lines";
import type { Table } from "../columns/table";
import { keyOf } from "../vocabulary/question";
import { angleText } from "./angles";

/** An observation with what is needed to bring it into the first face. */
export interface FaceObservation {
  row: Line;
  observation: NetworkObservation;
  /** In metres and radians. */
  value: number;
  isGon?: boolean;
  face?: "first" | "second";
}

/** Two readings of one target that agree this well, or half a turn apart, are from one position of the circle. */
const SAME_READING = DEGREE;

function rewrite(entry: FaceObservation, value: number): void {
  entry.value = toBearing(value);
  entry.observation.value = angleText(entry.value, entry.isGon === true);
}

function isNear(a: number, b: number): boolean {
  return Math.abs(toHalfTurn(a - b)) < SAME_READING;
}

/** Where a target comes again with quite another reading, the circle may have been moved for a new set. */
function splitSets(table: Table, directions: FaceObservation[]): void {
  let [first, count] = [new Map<string | undefined, number>(), 1];
  for (const { observation, value } of directions) {
    const earlier = first.get(observation.to);
    if (earlier !== undefined && !isNear(value, earlier) && !isNear(value, earlier + Math.PI)) {
      const question = {
        key: keyOf("sets", table.index),
        topic: "sets",
        certainty: "presumed",
        isTriable: true,
        table: table.index,
        example: `${observation.from}–${observation.to}`,
      } as const;
      if (table.inquiry.ask({ ...question, options: ["one", "several"] }) === "one") return;
      [first, count] = [new Map(), count + 1];
    }
    if (!first.has(observation.to)) first.set(observation.to, value);
    if (count > 1) observation.set = `${observation.set ?? ""}${observation.set ? "." : ""}${count}`;
  }
}

/** Turns each second-face reading by 180°, and takes a zenith angle from the full circle. Each stays an observation. */
export function intoFirstFace(table: Table, entries: FaceObservation[]): void {
  const ofKind = (kind: string): FaceObservation[] => entries.filter(({ observation }) => observation.kind === kind);
  const sets = (): FaceObservation[][] => [
    ...groupBy(ofKind("direction"), ({ observation: { from, set } }) => `${from}\n${set ?? ""}`).values(),
  ];
  const reversed = ofKind("zenith").filter(({ value }) => value > Math.PI);
  const upright = new Set(
    ofKind("zenith")
      .filter(({ value }) => value <= Math.PI)
      .map(({ row }) => row),
  );
  const reversedRows = new Set(reversed.map(({ row }) => row).filter((row) => !upright.has(row)));
  for (const entry of reversed) rewrite(entry, TURN - entry.value);
  let count = reversed.length;
  for (const set of sets()) splitSets(table, set);
  for (const set of [...sets(), ...groupBy(ofKind("bearing"), ({ observation }) => observation.from).values()]) {
    const isSecond = ({ face, row }: FaceObservation): boolean => (face ? face === "second" : reversedRows.has(row));
    const first = new Map<string | undefined, number>();
    for (const entry of [...set.filter((one) => !isSecond(one)), ...set.filter(isSecond)]) {
      const earlier = first.get(entry.observation.to);
      // A book may have its second face reduced already.
      const isTurned =
        earlier === undefined || isSecond(entry)
          ? isSecond(entry) && !isNear(entry.value, earlier ?? NaN)
          : isNear(entry.value, earlier + Math.PI);
      if (isTurned) rewrite(entry, entry.value + Math.PI);
      count += Number(isTurned);
      if (earlier === undefined) first.set(entry.observation.to, entry.value);
    }
  }
  if (count > 0) table.remarks.push(fault("secondFace", { count }));
}
