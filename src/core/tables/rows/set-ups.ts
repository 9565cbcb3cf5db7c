import { fault, listed } from "../../fault";
import { groupBy, unique } from "../../lists";
import type { NetworkObservation } from "../../problem/network";
import { columnsOf, type Table } from "../columns/table";
import { keyOf } from "../vocabulary/question";
import { ofKind, type RowObservation } from "./row-observation";
import type { Sight } from "./sights";

// Each time that an instrument is set up, its circle has another orientation. The directions of a new set-up on a
// station are therefore given a set of their own.

/** Directions that follow each other at one station, in one set. */
interface Round {
  directions: NetworkObservation[];
  /** How strongly the table suggests that the instrument was set up anew before it. */
  isNew: "likely" | "possible";
}

const DAY = /^(date|day|session|datum|dan)\b/i;

function stationAndSet({ from, set }: NetworkObservation): string {
  return `${from}\n${set ?? ""}`;
}

/** Whether a sight may begin a new set-up, by how it differs from the sight above. */
function beginsSetUp(table: Table, sight: Sight, above: Sight, isZeroAtNewTarget: boolean): Round["isNew"] | undefined {
  const isOtherDay = columnsOf(table, "note").some(({ text, index }) => {
    const [day, dayAbove] = [sight, above].map(({ row }) => row.cells[index]?.split(/[ T]\d\d?:/)[0]);
    return DAY.test(text) && day && dayAbove && day !== dayAbove;
  });
  const isChanged = (["from", "setUp", "instrument"] as const).some((field) => sight[field] !== above[field]);
  if (isChanged || isOtherDay || isZeroAtNewTarget) return "likely";
  // The station may be written again only because a new page or the second face begins.
  return sight.isStationWritten && !above.isStationWritten ? "possible" : undefined;
}

function roundsOf(table: Table, sights: Sight[], entries: RowObservation[]): Round[] {
  const directionsIn = groupBy(ofKind(entries, "direction"), ({ row }) => row);
  const rounds: Round[] = [];
  // The target on which the circle was set to 0 in this round.
  let zeroTarget: string | undefined;
  sights.forEach((sight, i) => {
    const directions = directionsIn.get(sight.row) ?? [];
    const isZero = directions[0]?.value === 0;
    const isZeroAtNewTarget = isZero && zeroTarget !== undefined && zeroTarget !== sight.to;
    const isNew = i === 0 ? "likely" : beginsSetUp(table, sight, sights[i - 1], isZeroAtNewTarget);
    if (isNew) {
      rounds.push({ directions: [], isNew });
      zeroTarget = undefined;
    }
    if (isZero) zeroTarget = sight.to;
    rounds[rounds.length - 1].directions.push(...directions.map(({ observation }) => observation));
  });
  return rounds.flatMap(({ directions, isNew }) =>
    [...groupBy(directions, stationAndSet).values()].map((ofSet) => ({ directions: ofSet, isNew })),
  );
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

/** One question for all the likely set-ups of a table, and one for all the merely possible ones. */
function isTakenAsNew({ index: table, inquiry }: Table, isNew: Round["isNew"], station: string): boolean {
  const answer = inquiry.ask({
    key: keyOf(isNew === "likely" ? "setUps" : "restated", table),
    topic: "setUps",
    options: isNew === "likely" ? ["new", "same"] : ["same", "new"],
    certainty: "presumed",
    isTriable: true,
    table,
    example: station,
  });
  return answer === "new";
}

/**
 * Gives each round a new set if its station and set have been met before and it is a new set-up. A round that cannot be
 * oriented by itself stays with the set-up before it, and the user is told.
 */
function separateRounds(table: Table, rounds: Round[], earlier: NetworkObservation[], placed: Set<string>): void {
  const all = [...earlier, ...rounds.flatMap(({ directions }) => directions)];
  const latest = groupBy(earlier, stationAndSet);
  const joined: string[] = [];
  for (const { directions, isNew } of rounds) {
    const { from } = directions[0];
    const key = stationAndSet(directions[0]);
    const before = latest.get(key) ?? [];
    const isSeparable = before.length > 0 && canBeOrientedApart(before, directions, placed);
    if (isSeparable && isTakenAsNew(table, isNew, from)) {
      const set = unusedSet(directions[0], all);
      for (const direction of directions) direction.set = set;
      latest.set(key, directions);
      continue;
    }
    if (before.length > 0 && !isSeparable && isNew !== "possible") joined.push(from);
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
  const rounds = [...groupBy(directions, stationAndSet).values()].map((ofSet): Round => ({
    directions: ofSet,
    isNew: "likely",
  }));
  separateRounds(table, rounds, earlierDirections, placed);
}
