import { askOfColumn, type Column, type Table } from "../columns/table";
import { keyOf } from "../vocabulary/question";
import { isBare, isWhole } from "../vocabulary/shapes";
import { ANGLE_UNITS, angleReadings } from "./angles";
import { largestIn } from "./values";

/** Below this a bare σ is too small for millimetres or seconds to go without saying, and below 1 it could be another unit. */
const SMALL_SIGMA = 0.1;
/** A σ below this is as usual in mgon as in cc. */
const SMALL_IN_CC = 2;
/** Lines that are all shorter than this were measured in kilometres. */
const SHORTEST_LINE = 20;
/** Whole numbers that reach this are too large for staff readings in metres, and suspect as height differences. */
const MILLIMETRES_FROM = 100;

/** What the form or the command's flags have settled already. */
export interface Conventions {
  /** The unit of the bare angles that the form has or expects. */
  angles?: "degrees" | "gon";
  isInForm: boolean;
  hasLevellingPrecision: boolean;
}

/** The unit of a column's bare angles; `stated` is what its header or its rows say. */
export function angleUnit(
  table: Table,
  column: Column,
  bare: string[],
  all: string[],
  stated: string | undefined,
  { angles }: Conventions,
): string {
  if (stated === "°" && angleReadings(bare).includes("packed")) {
    // A calculator's degrees are headed as degrees too.
    const options = table.inquiry.answers.angles === "packed" ? ["packed", "°"] : ["°", "packed"];
    return askOfColumn(table, column, "unit", { options, certainty: "stated", isTriable: true, example: bare[0] });
  }
  if (stated) return stated;
  const readings = angleReadings(all);
  const options = angles ? [angles, ...readings.filter((reading) => reading !== angles)] : readings;
  const example = all.find((cell) => /[.,]\d*[1-9]/.test(cell)) ?? all[0];
  // The zero of a set is the same in any unit.
  if (largestIn(all) === 0) return ANGLE_UNITS[options[0]];
  const certainty = options.length === 1 || (angles && !options.includes("packed")) ? "presumed" : "open";
  return ANGLE_UNITS[
    table.inquiry.ask({
      key: "angles",
      topic: "angles",
      options,
      certainty,
      isTriable: true,
      table: table.index,
      example,
    })
  ];
}

/** The unit of bare σs, where the values are in `valueUnit`. One column may have a question for angles and one for lengths. */
export function sigmaUnit(table: Table, column: Column, cells: string[], valueUnit: string, isStated: boolean): string {
  const largest = largestIn(cells);
  const isLength = !["°", "packed", "gon", "rad"].includes(valueUnit);
  const fine = isLength ? "mm" : valueUnit === "gon" ? "cc" : "″";
  const coarse = valueUnit === "packed" ? "°" : valueUnit;
  const ask = (options: string[], certainty: "open" | "presumed" | "stated"): string =>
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
  if (largest === 0) return fine;
  if (largest < SMALL_SIGMA)
    return isStated ? ask([coarse, fine], "presumed") : ask([fine, isLength ? "m" : coarse], "open");
  if (fine === "cc" && largest < SMALL_IN_CC) return ask(["cc", "mgon"], "open");
  return isLength && largest < 1 ? ask(["mm", "cm", "m"], "stated") : fine;
}

/** The unit of a vector's bare variances and covariances. */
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

/** As weights only the lengths' ratios count, so their unit is open only beside a precision per √km. */
export function lineUnit(table: Table, column: Column, { isInForm, hasLevellingPrecision }: Conventions): string {
  const largest = largestIn(column.cells);
  if (column.unit || largest === 0 || largest >= SHORTEST_LINE || isInForm) return column.unit ?? "m";
  return askOfColumn(table, column, "unit", {
    options: ["km", "m"],
    certainty: "presumed",
    isTriable: hasLevellingPrecision,
  });
}

/** Height differences and staff readings are often booked in whole millimetres. */
export function heightUnit(table: Table, columns: Column[], areReadings: boolean): string {
  const stated = columns.find(({ unit }) => unit)?.unit;
  const cells = columns.flatMap((column) => column.cells);
  if (stated || !cells.every(isWhole) || largestIn(cells) < MILLIMETRES_FROM) return stated ?? "m";
  return askOfColumn(
    table,
    columns[0],
    "unit",
    areReadings
      ? { options: ["mm", "cm"], certainty: "presumed" }
      : { options: ["m", "mm"], certainty: "open", isTriable: true },
  );
}
