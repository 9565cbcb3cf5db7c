import { fault, listed } from "../../fault";
import { LIMITS } from "../../limits";
import { groupBy, unique } from "../../lists";
import { isAngular, isInclined } from "../../network/kinds";
import { type Axes, frameOf, type Network, type NetworkObservation, type NetworkPoint } from "../../problem/network";
import { skip, type TableCells } from "../cells/cells";
import { queryUnused, withColumns } from "../columns/columns";
import { columnsOf, has, type Table } from "../columns/table";
import type { FaceObservation } from "../rows/faces";
import { readSightings } from "../rows/observations";
import { type PlainRow, readPlain } from "../rows/plain";
import { allGiven, readPoints } from "../rows/points";
import type { Conventions } from "../rows/units";
import { withoutThousandsMarks } from "../rows/values";
import { type Inquiry, inquiryWith, keyOf, type TableAnswers } from "../vocabulary/question";
import { ANGULAR, type ColumnRole, isBookSubject, type Subject } from "../vocabulary/roles";

/** Where the tables go. */
export interface Destination {
  /** The field book that they are added to. */
  network?: Network;
  /** The roles of the columns of a table with no header, where the form's order is meant. */
  orders?: Partial<Record<Subject, readonly ColumnRole[]>>;
  /** The cells were pasted into a row of the form, so they follow its conventions. */
  isInForm?: boolean;
}

/** The tables as read with one set of answers. */
export interface Pass {
  inquiry: Inquiry;
  tables: (Table & { read?: PlainRow[]; count: number })[];
  network?: Network;
  /** The points that only the observations name. */
  added: string[];
}

const EMPTY: Network = { points: [], observations: [] };
const PLANE: ColumnRole[] = ["y", "x", "dy", "dx", "xx", "yy", "xz", "yz", "sx", "sy", "rxz", "ryz"];

export function exchanged(axes: Axes = "ne"): Axes {
  return (axes[1] + axes[0]) as Axes;
}

/** Settles where x and y point, and gives the columns that name east and north their roles in those axes. */
function settleAxes(tables: Table[], base: Network, { isInForm }: Destination, inquiry: Inquiry): Axes | undefined {
  const columns = tables.flatMap((table) =>
    columnsOf(table, "y", "x", "dy", "dx").map((column) => ({ ...column, table: table.index })),
  );
  const lettered = columns.filter(({ isCompass }) => !isCompass);
  const hasPlane = base.points.some(({ y }) => y !== undefined && y !== "");
  let { axes } = base;
  if (lettered.length > 0 && !hasPlane && !isInForm && !inquiry.asked.has("east")) {
    // Whoever writes y before x follows the course. Distances and heights are the same in a mirror.
    const sightings = tables.filter(({ subject }) => subject === "networkObservations");
    const isMirrorable =
      sightings.length > 0 &&
      lettered.length === columns.length &&
      !sightings.some((table) => has(table, "kind", ...ANGULAR));
    const certainty = isMirrorable ? "stated" : /y/.test(lettered[0].role) ? "presumed" : "open";
    const east = inquiry.ask({
      key: "east",
      topic: "east",
      options: ["y", "x"],
      certainty,
      isTriable: !isMirrorable,
      table: lettered[0].table,
    });
    if (east !== frameOf(axes).east.axis) axes = exchanged(axes);
  }
  if (frameOf(axes).east.axis === "x")
    for (const column of tables.flatMap((table) => columnsOf(table, ...PLANE)))
      if (column.isCompass)
        column.role = column.role.replace(/[xy]/g, (letter) => (letter === "x" ? "y" : "x")) as ColumnRole;
  return axes;
}

/** Without any known height, slope distances serve a plane network, reduced by the zenith angles of their rows. */
function reducedToPlane(entries: FaceObservation[]): FaceObservation[] {
  const rows = groupBy(entries, ({ row }) => row);
  return entries.flatMap((entry): FaceObservation[] => {
    const { kind, instrument: _, target: __, ...rest } = entry.observation;
    const beside = (wanted: string): FaceObservation | undefined =>
      rows.get(entry.row)?.find(({ observation }) => observation.kind === wanted);
    const zenith = beside("zenith");
    if (kind === "zenith" || (kind === "slope" && beside("distance"))) return [];
    if (kind !== "slope" || !zenith) return [entry];
    return [
      {
        ...entry,
        observation: { ...rest, kind: "distance", value: (entry.value * Math.sin(zenith.value)).toFixed(5) },
      },
    ];
  });
}

export function namesIn({ observations, vectors = [] }: Network): string[] {
  return [...observations, ...vectors]
    .flatMap((row) => [row.from, row.to, "back" in row ? row.back : undefined])
    .filter((name): name is string => !!name?.trim());
}

function renamed<Row extends Pick<NetworkObservation, "from" | "to" | "back">>(row: Row, answers: TableAnswers): Row {
  const ends = (["from", "to", "back"] as const).filter((end) => row[end] && answers[`name:${row[end]}`]);
  return { ...row, ...Object.fromEntries(ends.map((end) => [end, answers[`name:${row[end]}`]])) };
}

/** A list that does not say which points are fixed is a list of the known ones. */
function withKnownFixed(table: Table, points: NetworkPoint[], observed: string[], isInForm: boolean): NetworkPoint[] {
  const known = points.filter(allGiven);
  if (has(table, "fixed") || isInForm || known.length === 0) return points;
  const isAllKnown =
    observed.length > 0 &&
    observed.every((name) =>
      known.some((point) => point.name === name && (point.y ? point.z || !has(table, "z") : !has(table, "y"))),
    );
  const answer = table.inquiry.ask({
    key: keyOf("known", table.index),
    topic: "known",
    options: isAllKnown ? ["approximate", "fixed"] : ["fixed", "approximate"],
    certainty: isAllKnown ? "open" : "presumed",
    table: table.index,
    example: listed(known.map(({ name }) => name)),
  });
  return answer === "fixed"
    ? points.map((point) => (allGiven(point) ? { ...point, fixed: allGiven(point) } : point))
    : points;
}

function assemble(tables: Pass["tables"], destination: Destination, inquiry: Inquiry): Pick<Pass, "network" | "added"> {
  const base = destination.network ?? EMPTY;
  const { isInForm = false } = destination;
  let axes = settleAxes(tables, base, destination, inquiry);
  const hasAngles = base.observations.some(({ kind }) => isAngular(kind));
  const conventions: Conventions = {
    isInForm,
    angles: base.angles ?? (isInForm ? "degrees" : undefined),
    hasLevellingPrecision: base.precisions?.levelling !== undefined,
  };
  const sightings = tables
    .filter(({ subject }) => subject === "networkObservations")
    .map((table) => ({ table, ...readSightings(table, conventions) }));
  const vectors = [
    ...(base.vectors ?? []),
    ...sightings.flatMap((read) => read.vectors.map((row) => renamed(row, inquiry.answers))),
  ];
  const observationsOf = (entries: FaceObservation[]): NetworkObservation[] =>
    entries.map(({ observation }) => renamed(observation, inquiry.answers));
  const observed = unique(
    namesIn({
      ...EMPTY,
      vectors,
      observations: [...base.observations, ...observationsOf(sightings.flatMap(({ entries }) => entries))],
    }),
  );
  const points = new Map(base.points.map((point, index) => [point.name.trim() || index, point]));
  for (const table of tables.filter(({ subject }) => subject === "networkPoints")) {
    const read = withKnownFixed(table, readPoints(table), observed, isInForm);
    table.count = read.length;
    for (const point of read) points.set(point.name, point);
  }
  const isPlane = [...points.values()].some(({ y }) => y) && ![...points.values()].some(({ z }) => z) && !isInForm;
  const entries = sightings.flatMap(({ table, entries: all, vectors: { length } }) => {
    const isReducible =
      isPlane && all.some(({ observation }) => isInclined(observation.kind)) && has(table, "zenith", "elevation");
    const question = {
      key: keyOf("inclined", table.index),
      topic: "inclined",
      certainty: "presumed",
      table: table.index,
    } as const;
    const kept =
      isReducible && inquiry.ask({ ...question, options: ["plane", "space"] }) === "plane" ? reducedToPlane(all) : all;
    if (table.faults.length === 0)
      queryUnused(
        table,
        all.every(({ observation }) => observation.kind === all[0].observation.kind),
      );
    table.count = kept.length + length;
    return kept;
  });
  const observations = [...base.observations, ...observationsOf(entries)];
  if (observations.length + 3 * vectors.length > LIMITS.observations)
    tables[0].faults.push(fault("limitObservations", { limit: LIMITS.observations }));
  const angular = entries.filter(({ observation }) => isAngular(observation.kind));
  const isOriented =
    observations.some(({ kind }) => isAngular(kind) && kind !== "zenith") && [...points.values()].some(({ y }) => y);
  if (
    isOriented &&
    !inquiry.asked.has("east") &&
    inquiry.ask({ key: "mirror", topic: "mirror", options: ["no", "yes"], certainty: "stated", isTriable: true }) ===
      "yes"
  )
    axes = exchanged(axes);
  const angles = !hasAngles && angular.length > 0 && angular.every(({ isGon }) => isGon) ? "gon" : base.angles;
  const added = observed.filter((name) => !points.has(name.trim()));
  const network: Network = {
    ...base,
    points: [...points.values(), ...added.map((name) => ({ name }))],
    observations,
    ...(vectors.length > 0 && { vectors }),
    ...(axes && { axes }),
    ...(angles && { angles }),
  };
  return { network, added };
}

/** Reads the tables once. `layouts` has no entry for a source that is left out. */
export function readOnce(layouts: (TableCells | undefined)[], destination: Destination, answers: TableAnswers): Pass {
  const inquiry = inquiryWith(answers);
  const tables = layouts.flatMap((layout, index): Pass["tables"] => {
    if (!layout) return [];
    const lines = answers[keyOf("skip", index)]?.split(",").map(Number) ?? [];
    const isKept = (line: number | undefined): boolean => !lines.includes(line ?? 0);
    const kept: TableCells = {
      ...layout,
      rows: layout.rows.filter(({ number }) => isKept(number)),
      faults: layout.faults.filter(({ place }) => isKept(place.line)),
      skipped: [
        ...layout.skipped,
        ...lines.map((number) =>
          skip(layout.rows.find((row) => row.number === number) ?? { number, cells: [] }, "faulty"),
        ),
      ],
    };
    return [
      { ...withoutThousandsMarks(withColumns(kept, index, inquiry, destination.orders?.[layout.subject])), count: 0 },
    ];
  });
  for (const table of tables.filter(({ subject }) => !isBookSubject(subject))) {
    table.read = readPlain(table);
    table.count = table.read.length;
    if (table.count > LIMITS.rows) table.faults.push(fault("limitObservations", { limit: LIMITS.observations }));
  }
  const ofBook = tables.filter(({ subject }) => isBookSubject(subject));
  return { inquiry, tables, ...(ofBook.length > 0 ? assemble(ofBook, destination, inquiry) : { added: [] }) };
}
