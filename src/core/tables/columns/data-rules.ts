// The columns of a table of data. Its header holds the user's own symbols, so the roles are guessed from the cells.
import { findLabel } from "../../measure/units";
import { headingOf, unitWord } from "../vocabulary/headings";
import type { ColumnRole } from "../vocabulary/roles";
import { isWhole } from "../vocabulary/shapes";
import { type Column, holdsNumbers, type Table } from "./table";

const SIGMA_HEADER = /^(?:σ|sigma|std|stdev|sd)(?:[\s_]*(.*))?$/iu;
const NAME_HEADER = /^(?:#|no\.?|nr\.?|id|name|point|pt|ime|št\.?|to[čc]ka)$/iu;

/** A header such as `h [mm]`, `t (days)` or `h / mm`, as its symbol and its unit. */
export function dataHeading({ text }: Pick<Column, "text">): { symbol: string; unit?: string } {
  const [, symbol, inside] = /^(.+?)\s*[[(]([^\])]*)[\])]$/.exec(text) ?? [];
  if (symbol) return { symbol, unit: unitWord(inside) ?? findLabel(inside)?.symbol };
  const [, before, last] = /^(.+?)(?:\s+(?:in|v)\s+|\s*[\s/,]\s*)(\S+)$/.exec(text) ?? [];
  const unit = last && unitWord(last);
  return unit ? { symbol: before, unit } : { symbol: text };
}

/** For a header such as `σ_h`, the h. It is empty for a plain `σ`, and undefined for any other header. */
export function sigmaOwnerIn(column: Pick<Column, "text">): string | undefined {
  const match = SIGMA_HEADER.exec(dataHeading(column).symbol);
  return match ? (match[1] ?? "") : undefined;
}

function isNameHeader(column: Pick<Column, "text">): boolean {
  return (
    NAME_HEADER.test(column.text) || (column.text.length > 2 && headingOf(column.text, "networkPoints").role === "name")
  );
}

function holdsText(column: Column): boolean {
  return (
    column.cells.length > 0 &&
    !holdsNumbers(column) &&
    !column.cells.every((cell) => /^[-+−(]?[\d.,]+\s*[±(]/.test(cell))
  );
}

/** Before four or six coordinates, a first column of different whole numbers holds the points' names. */
function numbersPoints(column: Column, columns: Column[]): boolean {
  const { cells } = column;
  const isBeforeCoordinates = column === columns[0] && [5, 7].includes(columns.length) && columns.every(holdsNumbers);
  return (
    isBeforeCoordinates &&
    new Set(cells).size === cells.length &&
    cells.every((cell) => isWhole(cell) || /^\p{L}/u.test(cell))
  );
}

/**
 * Text is a name, and the last column of numbers is observed. Four or six columns of numbers are the points of two
 * systems, so their second half is observed. A table that is as wide as the one it replaces keeps that one's roles.
 */
export function dataColumnRoles({ columns, formOrder }: Table): void {
  const evident = columns.map((column): ColumnRole | undefined => {
    if (column.cells.length === 0) return "ignore";
    if (
      holdsText(column) ||
      isNameHeader(column) ||
      (formOrder?.length !== columns.length && numbersPoints(column, columns))
    )
      return "name";
    return sigmaOwnerIn(column) === undefined ? undefined : "sigma";
  });
  const keepsRoles =
    formOrder?.length === columns.length && evident.every((role, k) => role !== "name" || formOrder[k] === role);
  const numbers = columns.filter((_, k) => !evident[k]);
  const firstObserved = [4, 6].includes(numbers.length) ? numbers.length / 2 : numbers.length - 1;
  columns.forEach((column, k) => {
    const guessed = numbers.indexOf(column) < firstObserved ? "exact" : "observed";
    column.role = evident[k] ?? (keepsRoles ? formOrder[k] : guessed);
    column.unit = dataHeading(column).unit;
  });
}
