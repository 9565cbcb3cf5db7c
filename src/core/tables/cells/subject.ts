import { attempt, type Outcome } from "../../fault";
import { range, unique } from "../../lists";
import { axisOf, type MapAxis } from "../vocabulary/coordinates";
import { type ColumnRole, isAmong, isRead, MEASURED, STAFF } from "../vocabulary/roles";
import { isBare, isMostly, isNumeric, isWhole, numberIn } from "../vocabulary/shapes";
import { cellsOf, type TableCells } from "./cells";
import type { Source } from "./source";

// What a table is about. Its cells are made once for each subject that it may have, and the rules choose among those.

/** Chooses one of the candidates, which come in the order of the source's subjects, or passes. */
type SubjectRule = (candidates: TableCells[], source: Source) => TableCells | undefined;

/** A second number is a coordinate, and no σ, if it is over 50 and over a twentieth of the first. */
const COORDINATE = { smallest: 50, smallestShareOfFirst: 1 / 20 };

/** Fewer pairs of numbers without a header may as well be benchmarks with their heights. */
const FEWEST_DATA_ROWS = 4;

/** Between two systems, the distance of two points changes by less than this share. */
const SAME_DISTANCE = 0.02;
/** Two pairs of numbers that differ by less than this are one measurement made twice. */
const REPEATED_WITHIN = 1;
/** This many rows are enough to compare their distances. */
const ROWS_COMPARED = 200;

const UNIT_IN_BRACKETS = /[[(][^[(]*[\])]$/;

function namedRoles({ headings }: TableCells): ColumnRole[] {
  return unique(headings.flatMap(({ role }) => (role && isRead(role) ? [role] : [])));
}

/** Whether the header has the columns without which the table cannot be about its subject. */
function namesEssentials(table: TableCells): boolean {
  const names = (...roles: readonly ColumnRole[]): boolean => namedRoles(table).some((role) => roles.includes(role));
  if (!table.hasKnownHeader) return false;
  if (table.subject === "networkPoints") return names("y", "z", "fixed");
  if (table.subject !== "networkObservations") return true;
  const namesValues = names("value", "length", "dx", "dy", "minutes", ...MEASURED, ...STAFF);
  return names("to") || (names("from", "kind", ...STAFF) && namesValues);
}

function expectedAmong(candidates: TableCells[], { isExpected, subjects }: Source): TableCells | undefined {
  return candidates.find(({ subject }) => isExpected && subject === subjects[0]);
}

/** The subject of which the header names the most roles. A tie goes to the expected one, then to a book's observations. */
function bestNamedByHeader(candidates: TableCells[], source: Source): TableCells | undefined {
  const complete = candidates.filter(namesEssentials);
  const most = Math.max(...complete.map((table) => namedRoles(table).length));
  const best = complete.filter((table) => namedRoles(table).length === most);
  return expectedAmong(best, source) ?? best.find(({ subject }) => subject === "networkObservations") ?? best[0];
}

function partlyNamedByHeader(candidates: TableCells[]): TableCells | undefined {
  return candidates.find(({ hasKnownHeader }) => hasKnownHeader);
}

/** A book's observations begin with two names, or repeat a station. A list of points does neither. */
function rowsJoinTwoPoints(candidates: TableCells[]): TableCells | undefined {
  return candidates.find(({ subject, rows }) => {
    if (subject !== "networkObservations") return false;
    const firsts = new Set(rows.map(({ cells }) => cells[0]));
    const isName = (cell: string): boolean => !isNumeric(cell) || (isWhole(cell) && firsts.has(cell));
    return firsts.size < rows.length || isMostly(rows, ({ cells }) => !!cells[1] && !!cells[2] && isName(cells[1]));
  });
}

function rowsHoldCoordinates(candidates: TableCells[]): TableCells | undefined {
  const isPosition = ([, first = "", second = ""]: string[]): boolean =>
    isBare(first) &&
    isBare(second) &&
    numberIn(second) > Math.max(COORDINATE.smallest, COORDINATE.smallestShareOfFirst * numberIn(first));
  return candidates.find(
    ({ subject, rows }) => subject === "networkPoints" && rows.some(({ cells }) => isPosition(cells)),
  );
}

/** A book's observations come last here, because the rows do not look like them. */
function likeliestOfTheRest(candidates: TableCells[]): TableCells | undefined {
  return candidates.find(({ subject }) => subject !== "networkObservations") ?? candidates[0];
}

/** Where the open problem has a table of data, that is the likeliest subject whatever the header says. */
function dataWhereExpected([first]: TableCells[]): TableCells | undefined {
  return first?.subject === "table" ? first : undefined;
}

/** Whether four neighbouring columns are two pairs of coordinates that give the same distances between the rows' points. */
function givesSameDistances({ rows, headings }: TableCells): boolean {
  return range(Math.max(0, headings.length - 3)).some((first) => {
    const points = rows
      .slice(0, ROWS_COMPARED)
      .map(({ cells }) => range(4).map((k) => cells[first + k] ?? ""))
      .filter((cells) => cells.every(isBare))
      .map((cells) => cells.map(numberIn));
    const sides = points.slice(1).map((to, i) => to.map((value, k) => value - points[i][k]));
    // Columns that repeat each other, as the two faces of a field book do, are not two systems.
    const isRepeated = isMostly(points, ([y, x, Y, X]) => Math.hypot(Y - y, X - x) < REPEATED_WITHIN);
    const agrees = ([y, x, Y, X]: number[]): boolean =>
      Math.abs(Math.hypot(Y, X) / Math.hypot(y, x) - 1) < SAME_DISTANCE;
    return sides.length >= 2 && !isRepeated && isMostly(sides, agrees);
  });
}

/** Whether the columns of east and north are empty, and two others of no known meaning are full of numbers. */
function hasEmptySecondSystem({ rows, headings }: TableCells): boolean {
  const isEmpty = (axis: MapAxis): boolean =>
    headings.some(
      ({ text }, k) =>
        axisOf(text.replace(UNIT_IN_BRACKETS, "").trim()) === axis && rows.every(({ cells }) => !cells[k]),
    );
  const unknown = headings.filter(
    ({ role }, k) => !(role && isRead(role)) && rows.every(({ cells }) => isBare(cells[k] ?? "")),
  );
  return rows.length > 0 && isEmpty("east") && isEmpty("north") && unknown.length >= 2;
}

/** A list of points in two systems has two headers for east, or else two pairs of columns that give the same distances. */
function rowsHoldTwoSystems(candidates: TableCells[]): TableCells | undefined {
  const data = candidates.find(({ subject }) => subject === "table");
  if (!data) return undefined;
  const points = candidates.find(({ subject }) => subject === "networkPoints");
  if (points && points.headings.filter(({ role }) => role === "y").length > 1) return data;
  if (points && hasEmptySecondSystem(points)) return data;
  if (data.headings.filter(({ text }) => axisOf(text) === "east").length > 1) return data;
  const isBook = candidates.some((table) => table.subject === "networkObservations" && namesEssentials(table));
  // Four coordinates and the point's number. Columns of text, such as remarks, do not count.
  const hasFewNumbers = data.rows.every(({ cells }) => cells.filter(isBare).length <= 5);
  return !isBook && hasFewNumbers && givesSameDistances(data) ? data : undefined;
}

/**
 * Plain numbers without a column of names are data for a fit. With more than two columns of numbers, the header must be
 * symbols such as x, and not words that may be a field book's.
 */
function rowsAreData(candidates: TableCells[]): TableCells | undefined {
  const data = candidates.find(({ subject }) => subject === "table");
  if (!data) return undefined;
  const roles = candidates.flatMap(({ headings }) => headings.map(({ role }) => role));
  const isNumbers = data.rows.every(({ cells }) => isBare(cells[0]) && cells.every((cell) => !cell || isBare(cell)));
  if (!isNumbers || roles.some((role) => isAmong(["name", "from", "to", "first"], role))) return undefined;
  if (!data.hasHeader) return data.headings.length === 2 && data.rows.length >= FEWEST_DATA_ROWS ? data : undefined;
  const areSymbols = data.headings.every(({ text }) => /^(?:σ|sigma|\p{L}(?!\p{L}))/u.test(text));
  return data.headings.length === 2 || areSymbols ? data : undefined;
}

/** The first rule that chooses decides. */
const SUBJECT_RULES: SubjectRule[] = [
  dataWhereExpected,
  rowsHoldTwoSystems,
  rowsAreData,
  bestNamedByHeader,
  expectedAmong,
  partlyNamedByHeader,
  rowsJoinTwoPoints,
  rowsHoldCoordinates,
  likeliestOfTheRest,
];

/**
 * A source's cells under the subject that fits it best. There are none for a sheet that is left out: a hidden one, or
 * one of several whose header names no subject.
 */
export function cellsOfBestSubject(source: Source): Outcome<TableCells> | undefined {
  if (source.sheet?.isHidden) return undefined;
  const outcomes = source.subjects.map((subject) => attempt(() => cellsOf(source, subject)));
  const [likeliest] = outcomes;
  // Only a header can overrule what is expected.
  if (source.isExpected && !(likeliest.ok && likeliest.value.hasHeader)) return likeliest;
  const candidates = outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
  for (const rule of source.isSheet ? [dataWhereExpected, rowsHoldTwoSystems, bestNamedByHeader] : SUBJECT_RULES) {
    const chosen = rule(candidates, source);
    if (chosen) return { ok: true, value: chosen };
  }
  return source.isSheet ? undefined : likeliest;
}
