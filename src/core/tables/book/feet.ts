import { fault } from "../../fault";
import type { Network } from "../../problem/network";
import { isGiven } from "../../problem/problem";
import { askOfTable, type Column, columnsOf, has, labelOf, type Table } from "../columns/table";
import { isAmong, SURVEYED_LENGTHS } from "../vocabulary/roles";
import { isBare } from "../vocabulary/shapes";

// A bare length is in metres. A survey in feet, though, often names its unit in one place only.

const ENDS_IN_FEET = /(?:^|[\d\s])(?:ft|feet|foot)\.?$/i;
const TITLE_SAYS_FEET = /(?:\bin |\bunits?\W+|[[(])(?:\w+ ){0,2}(?:feet|ft)\b|\bv čevljih/i;

function hasTitleInFeet({ skipped }: Table): boolean {
  return skipped.some(({ text }) => TITLE_SAYS_FEET.test(text));
}

function mentionsFeet(table: Table): boolean {
  const columns = columnsOf(table, ...SURVEYED_LENGTHS, "value", "unit", "reducedLevel");
  return (
    hasTitleInFeet(table) ||
    columns.some(({ unit, cells }) => unit === "ft" || cells.some((cell) => ENDS_IN_FEET.test(cell)))
  );
}

/** The texts of the coordinates and lengths in a field book. */
function lengthsIn({ points, observations }: Network): string[] {
  const lengths = observations.filter(({ kind }) => isAmong(SURVEYED_LENGTHS, kind)).map(({ value }) => value);
  return [...points.flatMap(({ y, z }) => [y, z]), ...lengths].filter(isGiven).map(String);
}

/** The columns of lengths for which nothing names a unit. A column of units speaks for the observations of its rows. */
function bareLengthColumns(table: Table): Column[] {
  const columns = has(table, "unit")
    ? columnsOf(table, "instrument", "target")
    : columnsOf(table, ...SURVEYED_LENGTHS, "value");
  return columns.filter(({ unit, cells }) => !unit && cells.some(isBare));
}

/** If feet are named anywhere, asks for each table whether its bare lengths are in feet too. */
export function askAboutFeet(tables: Table[], base: Network): void {
  const inBook = lengthsIn(base);
  const isBookInFeet = inBook.some((text) => ENDS_IN_FEET.test(text));
  const inFeet = tables.find(mentionsFeet);
  if (!inFeet && !isBookInFeet) return;
  if (inFeet && !isBookInFeet && inBook.some(isBare)) inFeet.remarks.push(fault("feetBesideMetres"));
  for (const table of tables) {
    const columns = bareLengthColumns(table);
    if (columns.length === 0) continue;
    const unit = askOfTable(table, "feet", {
      options: ["ft", "m"],
      certainty: hasTitleInFeet(table) ? "presumed" : "open",
      isTriable: true,
      example: columns.map(labelOf).join(", "),
      count: columns.length,
    });
    if (unit === "ft") for (const column of columns) column.unit = unit;
  }
}
