import { fault, listed } from "../../fault";
import { groupBy, unique } from "../../lists";
import type { NetworkObservation } from "../../problem/network";
import { askOfTable, columnsOf, type Table } from "../columns/table";
import { isSameInEitherFace } from "./faces";
import { ofKind, type RowObservation } from "./row-observation";
import type { Sight } from "./sights";

// Each time that an instrument is set up, its circle has another orientation. The directions of a new set-up on a
// station are therefore given a set of their own.

/** The directions that were read one after another at one station, in one set. */
type Round = NetworkObservation[];

const DAY = /^(date|day|session|datum|dan)\b/i;

function stationAndSet({ from, set }: NetworkObservation): string {
  return `${from}\n${set ?? ""}`;
}

function bySets(directions: NetworkObservation[]): Round[] {
  return [...groupBy(directions, stationAndSet).values()];
}

function isOtherDay(table: Table, sight: Sight, above: Sight): boolean {
  return columnsOf(table, "note").some(({ text, index }) => {
    const [day, dayAbove] = [sight, above].map(({ row }) => row.cells[index]?.split(/[ T]\d\d?:/)[0]);
    return DAY.test(text) && day && dayAbove && day !== dayAbove;
  });
}

/** Whether a sight may begin a new set-up. `direction` is its direction, and `round` has those read since the last one. */
function beginsRound(
  table: Table,
  sight: Sight,
  above: Sight,
  direction: RowObservation | undefined,
  round: RowObservation[],
): boolean {
  const isChanged = (["from", "setUp", "instrument"] as const).some((field) => sight[field] !== above[field]);
  if (isChanged || isOtherDay(table, sight, above)) return true;
  const ofTarget = round.filter(({ observation }) => observation.to === sight.to);
  const repeatsReading = ofTarget.some(({ value }) => isSameInEitherFace(value, direction?.value ?? NaN));
  const isZeroedAgain = direction?.value === 0 && round.some(({ value }) => value === 0);
  const isWrittenAgain = sight.isStationWritten && !above.isStationWritten;
  // Both also happen when the second face begins, but that repeats a reading.
  return (isZeroedAgain || isWrittenAgain) && !repeatsReading;
}

function roundsOf(table: Table, sights: Sight[], entries: RowObservation[]): Round[] {
  const directionsIn = groupBy(ofKind(entries, "direction"), ({ row }) => row);
  const groups: RowObservation[][] = [[]];
  sights.forEach((sight, i) => {
    const directions = directionsIn.get(sight.row) ?? [];
    if (i > 0 && beginsRound(table, sight, sights[i - 1], directions[0], groups[groups.length - 1])) groups.push([]);
    groups[groups.length - 1].push(...directions);
  });
  return groups.flatMap((group) => bySets(group.map(({ observation }) => observation)));
}

/** Whether two groups of directions can each have an orientation of their own: both sight a placed point, or a shared one. */
function canBeOrientedApart(earlier: NetworkObservation[], later: NetworkObservation[], placed: Set<string>): boolean {
  const [before, after] = [earlier, later].map((directions) => unique(directions.map(({ to = "" }) => to)));
  const shareTarget = after.some((name) => before.includes(name));
  const bothSightPlaced = [before, after].every((names) => names.some((name) => placed.has(name)));
  return after.length > 1 && (shareTarget || bothSightPlaced);
}

/** The set's label with the first number that the station does not use yet: 2, 3, … or, for set A, A.2, A.3, … */
function unusedSet({ from, set }: NetworkObservation, all: NetworkObservation[]): string {
  const used = new Set(all.filter((other) => other.from === from).map((other) => String(other.set)));
  const label = (number: number): string => (set ? `${set}.${number}` : String(number));
  let number = 2;
  while (used.has(label(number))) number++;
  return label(number);
}

/**
 * Gives each round a new set if its station and set have been met before and it is a new set-up. A round that cannot be
 * oriented by itself stays with the set-up before it, and the user is told.
 */
function separateRounds(table: Table, rounds: Round[], earlier: NetworkObservation[], placed: Set<string>): void {
  const all = [...earlier, ...rounds.flat()];
  const latest = groupBy(earlier, stationAndSet);
  const joined: string[] = [];
  for (const directions of rounds) {
    const { from } = directions[0];
    const key = stationAndSet(directions[0]);
    const before = latest.get(key) ?? [];
    const isSeparable = before.length > 0 && canBeOrientedApart(before, directions, placed);
    const question = { certainty: "presumed", isTriable: true, example: from } as const;
    if (isSeparable && askOfTable(table, "setUps", { ...question, options: ["new", "same"] }) === "new") {
      const set = unusedSet(directions[0], all);
      for (const direction of directions) direction.set = set;
      latest.set(key, directions);
      continue;
    }
    if (before.length > 0 && !isSeparable) joined.push(from);
    for (const direction of before[0]?.set === undefined ? [] : directions) direction.set = before[0].set;
    latest.set(key, [...before, ...directions]);
  }
  if (joined.length > 0) table.remarks.push(fault("sameSetUp", { names: listed(unique(joined)) }));
}

/** Separates the set-ups within one table. `placed` has the names of the points that can orient a set-up. */
export function separateSetUps(table: Table, sights: Sight[], entries: RowObservation[], placed: Set<string>): void {
  separateRounds(table, roundsOf(table, sights, entries), [], placed);
}

/** Separates a table's set-ups from those of the tables before it and of the field book that it is added to. */
export function separateFromEarlierSetUps(
  table: Table,
  observations: NetworkObservation[],
  earlier: NetworkObservation[],
  placed: Set<string>,
): void {
  const [directions, earlierDirections] = [observations, earlier].map((rows) =>
    rows.filter(({ kind }) => kind === "direction"),
  );
  separateRounds(table, bySets(directions), earlierDirections, placed);
}
