import { fault } from "../../fault";
import { LIMITS } from "../../limits";
import { unique } from "../../lists";
import { dependsOn, isAngular } from "../../network/kinds";
import type { Network, NetworkObservation, NetworkPoint } from "../../problem/network";
import { cellOf, type Table } from "../columns/table";
import { type ObservationRows, readObservations, type Surroundings } from "../rows/observations";
import { readPoints } from "../rows/points";
import { separateFromEarlierSetUps } from "../rows/set-ups";
import type { Inquiry, TableAnswers } from "../vocabulary/question";
import type { ColumnRole } from "../vocabulary/roles";
import { exchanged, isMirrored, settleAxes } from "./axes";
import { askAboutFeet } from "./feet";
import { settleInclined } from "./inclined";
import { withListedPointsFixed, withStartingHeight } from "./known-points";
import { repeatsToLeaveOut, withPointsAdded } from "./merge";
import { checkUnusedColumns } from "./unused-columns";
import { withoutUnknownCoordinates } from "./zero-coordinates";

/** The result of the fourth stage: the field book with the tables in it. */
export interface AssembledBook {
  network: Network;
  /** How many points or observations each table gave. */
  counts: Map<Table, number>;
  /** The points that only the observations name. */
  added: string[];
}

type Ends = Pick<NetworkObservation, "from" | "to" | "back">;

const ENDS = ["from", "to", "back"] as const;

function namesIn(rows: Ends[]): string[] {
  return unique(rows.flatMap((row) => ENDS.map((end) => row[end]?.trim() ?? "")).filter(Boolean));
}

/** The row with each name replaced by the one that the user has said it means. */
function renamed<Row extends Ends>(row: Row, answers: TableAnswers): Row {
  const ends = ENDS.filter((end) => row[end] && answers[`name:${row[end]}`]);
  return { ...row, ...Object.fromEntries(ends.map((end) => [end, answers[`name:${row[end]}`]])) };
}

function surroundingsOf(tables: Table[], base: Network, isPastedIntoRow: boolean): Surroundings {
  const namesUnder = (role: ColumnRole, beside: ColumnRole = role): string[] =>
    tables.flatMap((table) =>
      table.rows.filter((row) => cellOf(table, row, beside)).map((row) => cellOf(table, row, role)),
    );
  const stations = [
    ...base.observations.map(({ from }) => from),
    ...namesUnder("from"),
    ...tables.flatMap(({ rows }) => rows.flatMap(({ station }) => station ?? [])),
  ];
  const listed = [...base.points.map(({ name }) => name), ...namesUnder("name")];
  const withPosition = [...base.points.filter(({ y }) => y).map(({ name }) => name), ...namesUnder("name", "y")];
  return {
    isPastedIntoRow,
    angles: base.angles ?? (isPastedIntoRow ? "degrees" : undefined),
    hasLevellingPrecision: base.precisions?.levelling !== undefined,
    takenNames: new Set([...listed, ...stations, ...namesIn(base.observations), ...namesUnder("to")]),
    placed: new Set([...withPosition, ...stations]),
  };
}

/** The points of one table, with its zeros and its fixed points settled by what is observed. */
function pointsOf(
  table: Table,
  observed: Pick<Network, "observations" | "vectors">,
  isPastedIntoRow: boolean,
): NetworkPoint[] {
  const points = readPoints(table);
  if (isPastedIntoRow) return points;
  const { observations, vectors = [] } = observed;
  const areHeightsObserved =
    observations.length === 0 || vectors.length > 0 || observations.some(({ kind }) => dependsOn(kind, "height"));
  const given = withoutUnknownCoordinates(table, points, areHeightsObserved);
  return withListedPointsFixed(table, given, namesIn([...observations, ...vectors]));
}

/** The field book with one more table's observations, without those that it has already. */
function withObservationsAdded(
  book: Network,
  read: ObservationRows,
  base: Network,
  surroundings: Surroundings,
): Network {
  const { table, entries } = read;
  const { answers } = table.inquiry;
  const isPlane = book.points.some(({ y }) => y) && !book.points.some(({ z }) => z) && !surroundings.isPastedIntoRow;
  const observations = settleInclined(table, entries, isPlane).map(({ observation }) => renamed(observation, answers));
  const vectors = read.vectors.map((vector) => renamed(vector, answers));
  if (table.faults.length === 0) checkUnusedColumns(table, entries);

  const inBase = [...base.observations, ...(base.vectors ?? [])];
  const inOtherTables = [
    ...book.observations.slice(base.observations.length),
    ...(book.vectors ?? []).slice(base.vectors?.length),
  ];
  const repeats = repeatsToLeaveOut(table, [...observations, ...vectors], inBase, inOtherTables);
  const newObservations = observations.filter((row) => !repeats.has(row));
  const allVectors = [...(book.vectors ?? []), ...vectors.filter((row) => !repeats.has(row))];
  // Rows that are pasted into the form have their sets typed as the form shows them.
  if (!surroundings.isPastedIntoRow)
    separateFromEarlierSetUps(table, newObservations, book.observations, surroundings.placed);
  return {
    ...book,
    observations: [...book.observations, ...newObservations],
    ...(allVectors.length > 0 && { vectors: allVectors }),
  };
}

function countOf({ observations, vectors = [] }: Network): number {
  return observations.length + vectors.length;
}

/** A field book that had no angles takes gon as its unit if all the new angles are in gon. */
function isInGon(base: Network, read: ObservationRows[]): boolean {
  const angles = read.flatMap(({ entries }) => entries).filter(({ observation }) => isAngular(observation.kind));
  const hadAngles = base.observations.some(({ kind }) => isAngular(kind));
  return !hadAngles && angles.length > 0 && angles.every(({ unit }) => unit === "gon");
}

/**
 * The fourth stage: from the tables to one field book, added to `base`.
 *
 * 1. Settle what concerns all the tables: the axes, and feet.
 * 2. Read the rows of the observations.
 * 3. Add the points. They come after that, because what is observed tells which of them are fixed.
 * 4. Add the observations. They come after the points, which tell whether the network is plane.
 * 5. Add the points that only the observations name, and a level book's starting height.
 */
export function assembleBook(
  tables: Table[],
  base: Network,
  isPastedIntoRow: boolean,
  inquiry: Inquiry,
): AssembledBook {
  const axes = settleAxes(tables, base, isPastedIntoRow, inquiry);
  if (!isPastedIntoRow) askAboutFeet(tables, base);

  const surroundings = surroundingsOf(tables, base, isPastedIntoRow);
  const read = tables
    .filter(({ subject }) => subject === "networkObservations")
    .map((table) => readObservations(table, surroundings));
  const observed = {
    observations: [
      ...base.observations,
      ...read.flatMap(({ entries }) => entries.map(({ observation }) => renamed(observation, inquiry.answers))),
    ],
    vectors: [
      ...(base.vectors ?? []),
      ...read.flatMap(({ vectors }) => vectors.map((row) => renamed(row, inquiry.answers))),
    ],
  };

  const counts = new Map<Table, number>();
  let network: Network = { ...base, ...(axes && { axes }), ...(isInGon(base, read) && { angles: "gon" }) };
  for (const table of tables.filter(({ subject }) => subject === "networkPoints")) {
    const points = pointsOf(table, observed, isPastedIntoRow);
    counts.set(table, points.length);
    network = { ...network, points: withPointsAdded(table, network.points, points) };
  }
  for (const rows of read) {
    const before = countOf(network);
    network = withObservationsAdded(network, rows, base, surroundings);
    counts.set(rows.table, countOf(network) - before);
  }
  const { points, observations, vectors = [] } = network;
  if (observations.length + 3 * vectors.length > LIMITS.observations)
    tables[0].faults.push(fault("limitObservations", { limit: LIMITS.observations }));

  const listedNames = new Set(points.map(({ name }) => name.trim()));
  const unlisted = namesIn([...observations, ...vectors]).filter((name) => !listedNames.has(name));
  network = read.reduce(withStartingHeight, { ...network, points: [...points, ...unlisted.map((name) => ({ name }))] });
  if (isMirrored(network, inquiry)) network = { ...network, axes: exchanged(axes) };
  const added = network.points.slice(points.length).flatMap(({ name, fixed }) => (fixed ? [] : [name]));
  return { network, counts, added };
}
