// Which column of a table that was read goes into which column of a model.
//
// 1. Score every pair by the header, the empty cells and the role, and take the pairs with the best scores first.
// 2. If the two systems of a transformation are then mirror images, exchange the coordinates of one of them.
import { holdsValues } from "../fits/columns";
import { cellText } from "../fits/rows";
import { sum } from "../lists";
import type { DataColumn } from "../problem/data-table";
import type { DataTable } from "../problem/problem";
import { dataHeading } from "./columns/data-rules";
import { axisOf, systemOf } from "./vocabulary/coordinates";
import { isBare, numberIn } from "./vocabulary/shapes";

/** For each observed or exact column of the model, in order, the index of the table's column that fills it. */
export type ColumnMatch = number[];

/** A sign with a higher score overrules those with lower ones. */
const SCORES = { chosenRole: 200, emptyCells: 40, sameName: 20, sameAxis: 4, otherAxis: -50, system: 3, role: 2 };
/** Points whose spread across a line is below about this share of the spread along it have no clear sense of turning. */
const NEARLY_COLLINEAR = 1e-3;

export interface MatchClues {
  /** Without a header the columns' names were made up, and say nothing. */
  hasHeader: boolean;
  /** The user has said which columns are observed, or they come from a list of their own. */
  hasChosenRoles: boolean;
}

function hasAxes(model: DataColumn[]): boolean {
  return (["east", "north"] as const).every((axis) => model.some(({ name }) => axisOf(name) === axis));
}

/** Whether these columns are a point's coordinates in two systems: as many exact as observed, with east and north in each. */
export function areTwoSystems(columns: DataColumn[]): boolean {
  const [source, target] = (["exact", "observed"] as const).map((role) => columns.filter((one) => one.role === role));
  return source.length === target.length && hasAxes(source) && hasAxes(target);
}

/** The places in the match of the source system's east and north, and then of the target's. Only in a plane. */
function planePlaces(model: DataColumn[]): number[] | undefined {
  if (model.length !== 4 || !areTwoSystems(model)) return undefined;
  return ["exact", "observed"].flatMap((role) =>
    ["east", "north"].map((axis) => model.findIndex((one) => one.role === role && axisOf(one.name) === axis)),
  );
}

/** Whether the common points turn clockwise in one system and anticlockwise in the other. No rotation can fit that. */
export function isMirrored(modelColumns: DataColumn[], { rows }: DataTable, match: ColumnMatch): boolean {
  const places = planePlaces(modelColumns.filter(holdsValues));
  if (!places) return false;
  const points = rows
    .map((row) => places.map((place) => numberIn(cellText(row[match[place]]))))
    .filter((point) => point.every(Number.isFinite));
  const means = places.map((_, k) => sum(points.map((point) => point[k])) / points.length);
  const moment = (i: number, j: number): number =>
    sum(points.map((point) => (point[i] - means[i]) * (point[j] - means[j])));
  const [a, b, c, d] = [moment(0, 2), moment(0, 3), moment(1, 2), moment(1, 3)];
  return a * d - b * c < -NEARLY_COLLINEAR * (a * a + b * b + c * c + d * d);
}

function bestPairs(model: DataColumn[], table: DataTable, { hasHeader, hasChosenRoles }: MatchClues): ColumnMatch {
  const hasAllNames = model.every(({ name }) => table.columns.some((column) => column.name === name.trim()));
  // In “Y, X, E, N” the Y is not the model's Y, so for two systems the names count only if all of them are there.
  const usesNames = hasHeader && (hasAllNames || !areTwoSystems(model));
  const usesAxes = hasHeader && hasAxes(model);
  // Where every column is observed, as in a circle, the roles say nothing about the order.
  const usesRoles = hasChosenRoles || model.some(({ role }) => role === "exact");
  const scoreOf = (wanted: DataColumn, column: DataColumn, index: number): number => {
    const isObserved = wanted.role === "observed";
    const [wantedAxis, axis] = usesAxes ? [axisOf(wanted.name), axisOf(column.name)] : [];
    const hasEmpty = table.rows.some((row) => !cellText(row[index]));
    return sum([
      !usesRoles || wanted.role !== column.role ? 0 : hasChosenRoles ? SCORES.chosenRole : SCORES.role,
      !hasEmpty ? 0 : isObserved ? SCORES.emptyCells : -SCORES.emptyCells,
      usesNames && wanted.name.trim() === column.name ? SCORES.sameName : 0,
      !wantedAxis || !axis ? 0 : wantedAxis === axis ? SCORES.sameAxis : SCORES.otherAxis,
      systemOf(column.name) === (isObserved ? "target" : "source") ? SCORES.system : 0,
    ]);
  };
  const pairs = model.flatMap((wanted, place) =>
    table.columns.flatMap((column, index) =>
      holdsValues(column) ? [{ place, index, score: scoreOf(wanted, column, index) }] : [],
    ),
  );
  const match = model.map(() => -1);
  // The sort is stable, so columns that nothing tells apart are matched in their order.
  for (const { place, index } of pairs.sort((a, b) => b.score - a.score))
    if (match[place] < 0 && !match.includes(index)) match[place] = index;
  return match;
}

/** The match with `index` at `place`. If that column filled another place, the two are exchanged. */
export function withColumnAt(match: ColumnMatch, place: number, index: number): ColumnMatch {
  return match.map((other, k) => (k === place ? index : other === index ? match[place] : other));
}

export interface GuessedMatch {
  match: ColumnMatch;
  /** The two columns that were exchanged, if the headers' order gave a mirror image. */
  exchanged?: [number, number];
}

/** There is none if the table has too few columns of values. */
export function guessMatch(modelColumns: DataColumn[], table: DataTable, clues: MatchClues): GuessedMatch | undefined {
  const model = modelColumns.filter(holdsValues);
  if (table.columns.filter(holdsValues).length < model.length) return undefined;
  const match = bestPairs(model, table, clues);
  const places = planePlaces(model);
  if (!places || !isMirrored(model, table, match)) return { match };
  // E and N mean the same everywhere, but x is north to a surveyor and east in a drawing program.
  const isSourceCertain =
    clues.hasHeader && /(?:^|_)(?:e|east|easting|vzhod)(?:_|$)/i.test(table.columns[match[places[0]]].name);
  const [east, north] = isSourceCertain ? places.slice(2) : places;
  return { match: withColumnAt(match, east, match[north]), exchanged: [match[east], match[north]] };
}

/** A column keeps the model's name, role and σ, and takes the table's unit if that has one. It remembers its header `text`. */
function filledColumn({ header: _, ...model }: DataColumn, { unit }: DataColumn, text = ""): DataColumn {
  const header = dataHeading({ text }).symbol;
  const wanted = header && header !== model.name.trim() ? { ...model, header } : model;
  if (!unit || unit === wanted.unit) return wanted;
  const isBareSigma = wanted.unit && isBare(String(wanted.sigma ?? ""));
  return { ...wanted, unit, ...(isBareSigma && { sigma: `${wanted.sigma} ${wanted.unit}` }) };
}

/**
 * The table under the model's names: the rows' names, the matched columns, the σ columns of the observed ones, and last any
 * other text, such as remarks. `headers` has one text for each of the table's columns.
 */
export function matchedTable(
  model: DataTable,
  table: DataTable,
  match: ColumnMatch,
  headers: string[] = [],
): DataTable {
  const wanted = model.columns.filter(holdsValues);
  const ofRole = (role: DataColumn["role"]): [number, DataColumn][] =>
    [...table.columns.entries()].filter(([, column]) => column.role === role);
  const sigmas = ofRole("sigma").flatMap(([index, column]): [number, DataColumn][] => {
    const owner = wanted[match.findIndex((k) => table.columns[k].name === column.of)];
    return owner?.role === "observed" ? [[index, { ...column, of: owner.name }]] : [];
  });
  const kept = [
    ...ofRole("label").slice(0, 1),
    ...match.map((index, place): [number, DataColumn] => [
      index,
      filledColumn(wanted[place], table.columns[index], headers[index]),
    ]),
    ...sigmas,
    ...ofRole("label").slice(1),
  ];
  return {
    columns: kept.map(([, column]) => column),
    rows: table.rows.map((row) => kept.map(([index]) => row[index] ?? "")),
    ...(model.pinned && { pinned: model.pinned }),
  };
}
