import { fault } from "../../fault";
import { groupBy } from "../../lists";
import { unitNamed } from "../../measure/units";
import type { Line } from "../cells/lines";
import { type Column, columnsOf, labelOf, type Table } from "../columns/table";
import { CHECKS, type ColumnRole } from "../vocabulary/roles";
import { decimalsIn, isBare, isWhole, numberIn } from "../vocabulary/shapes";
import { noteUnit } from "./values";

// A level book's own reductions (RL, HI, rise and fall, Δh) are compared with what its readings give.

/** A row of a level book or of a list of height differences, as far as its checks need it. Lengths are in metres. */
export interface LevelledRow {
  row: Line;
  /** The point whose height the row's RL is. */
  point: string;
  difference?: { from: string; value: number; rise: number };
  backsight?: { point: string; reading: number };
}

/** A cell of a check, with the value that the readings give for it, in the cell's unit. */
export interface Comparison {
  row: Line;
  column: Column;
  expected: string;
  agrees: boolean;
  /** The points whose staff readings went into it. */
  points: string[];
}

/** A column of checks, with the size of its unit in metres and the decimals to which it is booked. */
interface Check {
  column: Column;
  factor: number;
  decimals: number;
}

/** Two booked heights are each rounded by half a unit of their last place. The rest allows for binary fractions. */
const ALLOWED_IN_LAST_PLACE = 1.01;
const MOST_TOLD = 5;

/** Where readings are in whole millimetres, the heights are often in metres, and then have decimals. */
function checkOf(column: Column, readingUnit: string): Check {
  const isLikeReadings = readingUnit === "ft" || (column.cells.length > 1 && column.cells.every(isWhole));
  const unit = column.unit ?? (isLikeReadings ? readingUnit : "m");
  noteUnit(column, column.cells.find(isBare) ?? "", unit);
  return {
    column,
    factor: unitNamed(unit).factor,
    decimals: Math.max(0, ...column.cells.map(decimalsIn)),
  };
}

/** In metres. NaN where the table has no such check, or the row has no number in it. */
function bookedIn(check: Check | undefined, row: Line): number {
  const cell = row.cells[check?.column.index ?? -1];
  return check && cell ? numberIn(cell) * (isBare(cell) ? check.factor : 1) : NaN;
}

function checksOf(table: Table, readingUnit: string): Map<ColumnRole, Check> {
  const byRole = groupBy(columnsOf(table, ...CHECKS), ({ role }) => role);
  return new Map([...byRole].map(([role, [first]]) => [role, checkOf(first, readingUnit)]));
}

/**
 * Compares each booked RL, HI, rise, fall and Δh with the readings.
 *
 * Each height is worked out from the last height that the book gives, and not from the benchmark. A slip then disagrees
 * in its own row, and not in all the rows below it.
 */
export function compareChecks(table: Table, rows: LevelledRow[], readingUnit: string): Comparison[] {
  const checks = checksOf(table, readingUnit);
  const heights = new Map<string, number>();
  const comparisons: Comparison[] = [];
  for (const { row, point, difference, backsight } of rows) {
    const booked = (role: ColumnRole): number => bookedIn(checks.get(role), row);
    const heightOf = (name: string): number => heights.get(name) ?? NaN;
    const compare = (role: ColumnRole, value: number, expected: number, points: string[]): void => {
      const check = checks.get(role);
      if (!check || Number.isNaN(value - expected)) return;
      const { column, factor, decimals } = check;
      const agrees = Math.abs(value - expected) / factor <= ALLOWED_IN_LAST_PLACE * 10 ** -decimals;
      comparisons.push({ row, column, agrees, points, expected: (expected / factor).toFixed(Math.min(decimals, 9)) });
    };
    const compareCollimation = ({ point: name, reading }: NonNullable<LevelledRow["backsight"]>): void => {
      compare("collimation", booked("collimation"), heightOf(name) + reading, [name]);
      if (!Number.isNaN(booked("collimation"))) heights.set(name, booked("collimation") - reading);
    };

    if (backsight && backsight.point !== point) compareCollimation(backsight);
    if (difference) {
      const { from, value, rise } = difference;
      const ends = [point, from];
      heights.set(point, heightOf(from) + value);
      compare("reducedLevel", booked("reducedLevel"), heightOf(point), ends);
      // The unused one of rise and fall may hold a 0.
      if (Math.abs(booked("fallCheck")) > 0) compare("fallCheck", Math.abs(booked("fallCheck")), -rise, ends);
      else compare("riseCheck", booked("riseCheck"), rise, ends);
      // Δh may be counted from the backsight, or from the sight before.
      const isFromBacksight = Math.abs(booked("differenceCheck") - value) <= Math.abs(booked("differenceCheck") - rise);
      compare("differenceCheck", booked("differenceCheck"), isFromBacksight ? value : rise, ends);
    }
    if (!Number.isNaN(booked("reducedLevel"))) heights.set(point, booked("reducedLevel"));
    if (backsight?.point === point) compareCollimation(backsight);
  }
  return comparisons;
}

/** Says where the checks disagree with the readings, which of them agree throughout, and which could not be compared. */
export function reportChecks(table: Table, comparisons: Comparison[]): void {
  const wrong = comparisons.filter(({ agrees }) => !agrees);
  for (const { row, column, expected } of wrong.slice(0, MOST_TOLD)) {
    const details = { column: labelOf(column), booked: row.cells[column.index], expected };
    table.remarks.push(fault("checkDisagrees", details, { line: row.number }));
  }
  if (wrong.length > MOST_TOLD) table.remarks.push(fault("moreChecksDisagree", { count: wrong.length - MOST_TOLD }));
  const checks = columnsOf(table, ...CHECKS).filter(({ cells }) => cells.length > 0);
  const isIn = (found: Comparison[], check: Column): boolean => found.some(({ column }) => column === check);
  const groups = {
    checksAgree: checks.filter((check) => isIn(comparisons, check) && !isIn(wrong, check)),
    checksNotCompared: checks.filter((check) => !isIn(comparisons, check)),
  };
  for (const code of ["checksAgree", "checksNotCompared"] as const)
    if (groups[code].length > 0)
      table.remarks.push(fault(code, { names: groups[code].map(labelOf).join(", "), count: groups[code].length }));
}

/** The first point of the book with the height that the book gives it, in metres: by its RL, its HI, or the next RL. */
export function startingHeight(
  table: Table,
  [first]: LevelledRow[],
  readingUnit: string,
): { name: string; height: number } | undefined {
  if (!first) return undefined;
  const checks = checksOf(table, readingUnit);
  const { row, point, difference, backsight } = first;
  const height = [
    bookedIn(checks.get("reducedLevel"), row) - (difference?.value ?? 0),
    bookedIn(checks.get("collimation"), row) - (backsight?.reading ?? NaN),
  ].find(Number.isFinite);
  return height === undefined ? undefined : { name: difference?.from ?? point, height };
}
