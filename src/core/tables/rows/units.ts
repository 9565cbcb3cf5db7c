import { askOfColumn, type Column, type Table } from "../columns/table";
import { keyOf, type TableQuestion } from "../vocabulary/question";
import { isBare, isWhole, largestIn } from "../vocabulary/shapes";
import { ANGLE_UNITS, angleReadings } from "./angles";
import { isAngleUnit } from "./values";

// The units of numbers that are written without one.

/** A bare σ below this is too small to be millimetres or seconds without saying so. */
const SMALL_SIGMA = 0.1;
/** A σ below this is as usual in mgon as in cc. */
const SMALL_IN_CC = 2;
/** Lines that are all shorter than this were measured in kilometres. */
const SHORTEST_LINE = 20;
/** Whole numbers that reach this are too large for staff readings in metres, and doubtful as height differences. */
const MILLIMETRES_FROM = 100;

/** What the form or the command's flags have settled already. */
export interface Conventions {
  /** The unit of the bare angles that the form has or expects. */
  angles?: "degrees" | "gon";
  isPastedIntoRow: boolean;
  hasLevellingPrecision: boolean;
}

/**
 * Asks how a table's bare angles are written. The first table that has any is asked under the key `angles`. A later one
 * is asked under its own key, and is presumed to follow the first if its numbers allow that.
 */
function askAboutAngles({ index: table, inquiry }: Table, numbers: string[], expected: string | undefined): string {
  const possible = angleReadings(numbers);
  const first = inquiry.asked.get("angles");
  const isLater = first !== undefined && first.table !== table;
  const ofFirst = isLater ? inquiry.ask(first) : undefined;
  const followsFirst =
    ofFirst !== undefined && (possible.includes(ofFirst) || (ofFirst === "packed" && numbers.every(isWhole)));
  const options = [...new Set([followsFirst ? ofFirst : (expected ?? possible[0]), ...possible])];
  const isPresumed = followsFirst || options.length === 1 || (expected !== undefined && !options.includes("packed"));
  return inquiry.ask({
    key: isLater ? keyOf("angles", table) : "angles",
    topic: "angles",
    options,
    certainty: isPresumed ? "presumed" : "open",
    isTriable: true,
    table,
    example: numbers.find((cell) => /[.,]\d*[1-9]/.test(cell)) ?? numbers[0],
  });
}

/** The unit of bare angles. `stated` is what their header or their rows say, if anything. */
export function angleUnit(
  table: Table,
  column: Column,
  numbers: string[],
  stated: string | undefined,
  conventions: Conventions,
): string {
  if (stated === "°" && angleReadings(numbers).includes("packed")) {
    // Packed angles are often headed as degrees too.
    const options = table.inquiry.answers.angles === "packed" ? ["packed", "°"] : ["°", "packed"];
    return askOfColumn(table, column, "unit", { options, certainty: "stated", isTriable: true, example: numbers[0] });
  }
  if (stated) return stated;
  // The zero of a set is the same in any unit.
  if (largestIn(numbers) === 0) return ANGLE_UNITS[conventions.angles ?? "degrees"];
  return ANGLE_UNITS[askAboutAngles(table, numbers, conventions.angles)];
}

/**
 * The unit of bare σs, whose values are in `valueUnit`: millimetres, seconds or cc, unless the numbers are too small for
 * that. One column may have a question for its angles and another for its lengths.
 */
export function sigmaUnit(
  table: Table,
  column: Column,
  cells: string[],
  valueUnit: string,
  isUnitInRow: boolean,
): string {
  const largest = largestIn(cells);
  const isLength = !isAngleUnit(valueUnit);
  const usual = isLength ? "mm" : valueUnit === "gon" ? "cc" : "″";
  const ofValues = valueUnit === "packed" ? "°" : valueUnit;
  const ask = (options: string[], certainty: TableQuestion["certainty"]): string =>
    table.inquiry.ask({
      key: keyOf(isLength ? "length" : "angle", table.index, column.index),
      topic: "unit",
      table: table.index,
      column: column.index,
      example: cells.find(isBare),
      options: [...new Set(options)],
      certainty,
      isTriable: true,
    });
  if (largest === 0) return usual;
  if (largest < SMALL_SIGMA && isUnitInRow) return ask([ofValues, usual], "presumed");
  if (largest < SMALL_SIGMA) return ask([usual, isLength && valueUnit !== "ft" ? "m" : ofValues], "open");
  if (usual === "cc" && largest < SMALL_IN_CC) return ask(["cc", "mgon"], "open");
  return isLength && largest < 1 ? ask(["mm", "cm", "m"], "stated") : usual;
}

/** The unit of a vector's bare variances and covariances: mm², unless they are all below 1. */
export function covarianceUnit(table: Table, columns: Column[]): string {
  const stated = columns.find(({ unit }) => unit)?.unit;
  const largest = largestIn(columns.flatMap(({ cells }) => cells));
  if (stated || largest === 0 || largest >= 1) return stated ?? "mm²";
  const isSmall = largest < SMALL_SIGMA ** 2;
  return askOfColumn(table, columns[0], "unit", {
    options: isSmall ? ["mm²", "m²"] : ["mm²", "cm²"],
    certainty: isSmall ? "open" : "stated",
    isTriable: true,
  });
}

/** The unit of levelling lines' lengths. As weights only their ratios count, so a trial needs a precision per √km to tell. */
export function lineUnit(
  table: Table,
  column: Column,
  { isPastedIntoRow, hasLevellingPrecision }: Conventions,
): string {
  const largest = largestIn(column.cells);
  if (column.unit || largest === 0 || largest >= SHORTEST_LINE || isPastedIntoRow) return column.unit ?? "m";
  const options = ["km", "m"];
  return askOfColumn(table, column, "unit", { options, certainty: "presumed", isTriable: hasLevellingPrecision });
}

/** The unit of staff readings or height differences, which are often booked in whole millimetres. */
export function heightUnit(table: Table, columns: Column[], holding: "staff" | "differences"): string {
  const stated = columns.find(({ unit }) => unit)?.unit;
  const cells = columns.flatMap((column) => column.cells);
  if (stated || !cells.every(isWhole) || largestIn(cells) < MILLIMETRES_FROM) return stated ?? "m";
  if (holding === "staff")
    return askOfColumn(table, columns[0], "unit", { options: ["mm", "cm"], certainty: "presumed" });
  return askOfColumn(table, columns[0], "unit", { options: ["m", "mm"], certainty: "open", isTriable: true });
}
