import { fault, listed } from "../../fault";
import { unique } from "../../lists";
import { askOfTable, columnsOf, type Table } from "../columns/table";
import { keyOf } from "../vocabulary/question";
import { isMostly } from "../vocabulary/shapes";
import type { StaffRow } from "./level-book";
import type { Comparison } from "./level-checks";

// A staff that is held upside down, against a ceiling, has a negative reading. Books differ in how they use the sign.

/** The comparisons with the book's own heights that disagree, if the readings are these. */
type Disagreements = (rows: StaffRow[]) => Comparison[];

const INVERTED = /inverted|inv\.? ?staff|upside|obrnjen|narobe/i;
/** A book with more disagreements than this has some other fault than an inverted staff. */
const MOST_SUSPECTS = 8;

function negated(reading: number | undefined): number | undefined {
  return reading === undefined ? undefined : -reading;
}

function isMostlyNegative(readings: (number | undefined)[]): boolean {
  return isMostly(
    readings.filter((reading) => reading !== undefined),
    (reading) => reading < 0,
  );
}

/** Some books write a minus before each foresight, only to say that it is subtracted. The book's own heights can tell. */
function withoutSubtractionSigns(table: Table, rows: StaffRow[], disagreements: Disagreements): StaffRow[] {
  if (!isMostlyNegative(rows.map(({ fore }) => fore))) return rows;
  const areIntermediatesSigned = isMostlyNegative(rows.map(({ intermediate }) => intermediate));
  const unsigned = rows.map((row) => ({
    ...row,
    fore: negated(row.fore),
    intermediate: areIntermediatesSigned ? negated(row.intermediate) : row.intermediate,
  }));
  const [ifSubtracted, ifInverted] = [unsigned, rows].map((tried) => disagreements(tried).length);
  const answer = askOfTable(table, "signs", {
    options: ifSubtracted <= ifInverted ? ["subtracted", "inverted"] : ["inverted", "subtracted"],
    certainty: ifSubtracted === ifInverted ? "open" : "presumed",
    isTriable: true,
  });
  return answer === "subtracted" ? unsigned : rows;
}

/** The rows with every reading on this point made negative. */
function invertedAt(name: string, rows: StaffRow[]): StaffRow[] {
  const inverted = (point: string, reading: number | undefined): number | undefined =>
    point === name && reading !== undefined ? -Math.abs(reading) : reading;
  return rows.map((row) => ({
    ...row,
    back: inverted(row.backPoint, row.back),
    intermediate: inverted(row.point, row.intermediate),
    fore: inverted(row.point, row.fore),
  }));
}

function isNegative({ back, intermediate, fore }: StaffRow): boolean {
  return [back, intermediate, fore].some((reading) => reading !== undefined && reading < 0);
}

/**
 * An inverted staff may be booked without a minus. It is presumed where the row's remark says so and the book's heights do
 * not contradict it. Where only the heights suggest it, it is asked, since adding in place of subtracting looks the same.
 */
function withUnsignedInversions(table: Table, booked: StaffRow[], disagreements: Disagreements): StaffRow[] {
  const remarks = columnsOf(table, "note", "ignore");
  const remarked = booked
    .filter((row) => !isNegative(row) && remarks.some(({ index }) => INVERTED.test(row.sight.row.cells[index] ?? "")))
    .map(({ point }) => point);
  const suspects = unique(disagreements(booked).flatMap(({ points }) => points)).slice(0, MOST_SUSPECTS);
  let rows = booked;
  for (const name of unique([...remarked, ...suspects])) {
    const inverted = invertedAt(name, rows);
    const [before, after] = [rows, inverted].map((tried) => disagreements(tried).length);
    if (!remarked.includes(name) && after >= before) continue;
    const answer = table.inquiry.ask({
      key: `${keyOf("inverted", table.index)}:${name}`,
      topic: "inverted",
      options: ["inverted", "upright"],
      certainty: remarked.includes(name) && after <= before ? "presumed" : "open",
      isTriable: true,
      table: table.index,
      example: name,
    });
    if (answer === "inverted") rows = inverted;
  }
  return rows;
}

/** The readings with a minus exactly where the staff was inverted. */
export function withTrueSigns(table: Table, booked: StaffRow[], disagreements: Disagreements): StaffRow[] {
  const rows = withoutSubtractionSigns(table, booked, disagreements);
  const lines = rows.filter(isNegative).map(({ sight }) => sight.row.number);
  if (lines.length > 0) table.remarks.push(fault("negativeReadings", { lines: listed(lines), count: lines.length }));
  return withUnsignedInversions(table, rows, disagreements);
}
