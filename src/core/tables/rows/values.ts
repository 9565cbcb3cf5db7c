import { refuse, within } from "../../fault";
import { isAngle } from "../../measure/dimension";
import { unitNamed } from "../../measure/units";
import { type ParsedValue, readValue } from "../../reading/read";
import type { Line } from "../cells/lines";
import { cellOf, type Column, columnsOf, type Table } from "../columns/table";
import { unitWord } from "../vocabulary/headings";
import { isBare, isWhole } from "../vocabulary/shapes";

/** A length that is worked out is written to a tenth of a micrometre at most. */
const MOST_DECIMALS = 7;

/** A column's cell, joined with the minutes and seconds, or the c and cc, of the two columns after it. */
function withAngleParts({ columns }: Table, { cells }: Line, column: Column): string {
  const [minutes, seconds] = ["minutes", "seconds"].map((role, i) => {
    const index = column.index + 1 + i;
    return columns[index]?.role === role ? (cells[index] ?? "").replace(/\s*['′"″]+$/, "") : "";
  });
  const typed = cells[column.index] ?? "";
  if (!minutes && !seconds) return typed;
  const whole = typed.replace(/\s*°$/, "");
  if (!isWhole(whole)) refuse("notANumber", { text: [typed, minutes, seconds].join(" ").trim() });
  if (column.unit !== "gon") return `${whole}°${minutes || "0"}'${seconds && `${seconds}"`}`;
  const [cc, fraction = ""] = (seconds || "0").split(/[.,]/);
  return `${whole}.${minutes.padStart(2, "0")}${cc.padStart(2, "0")}${fraction} gon`;
}

/** The whole text of a column's value in this row, with its minutes and seconds, and a bearing with its quadrant. */
export function textIn(table: Table, row: Line, column: Column): string {
  const text = withAngleParts(table, row, column);
  if (!text || column.role !== "bearing") return text;
  const letters = columnsOf(table, "quadrant")
    .map(({ index }) => row.cells[index] ?? "")
    .join("");
  return letters ? `${letters[0]} ${text} ${letters.slice(1)}` : text;
}

export function isAngleUnit(unit: string): boolean {
  return unit === "packed" || isAngle(unitNamed(unit).dimension);
}

/** The unit that a row names for its value, or for its σ. */
export function rowUnit(table: Table, row: Line, role: "unit" | "sigmaUnit" = "unit"): string | undefined {
  const typed = cellOf(table, row, role);
  return typed ? (unitWord(typed) ?? within({ field: "unit" }, () => unitNamed(typed).symbol)) : undefined;
}

/** Records the unit in which a bare number was read, for the preview to show over its column. */
export function noteUnit(column: Column, cell: string, unit: string): void {
  if (isBare(cell) && !column.readIn.includes(unit)) column.readIn.push(unit);
}

/** Reads a length. Its `complete` text is for the form, where a bare number is in metres. */
export function readLength(column: Column, cell: string, unit = column.unit ?? "m"): ParsedValue {
  return within({ field: column.text || column.role }, () => {
    const reading = readValue(isBare(cell) ? `${cell} ${unit}` : cell, unitNamed("m"));
    noteUnit(column, cell, unit);
    return unit === "m" ? { ...reading, complete: cell } : reading;
  });
}

/** A length that was worked out, with at least so many decimals, and no minus before a zero. */
export function metresText(value: number, fewestDecimals: number): string {
  return value
    .toFixed(MOST_DECIMALS)
    .replace(new RegExp(`0{1,${MOST_DECIMALS - fewestDecimals}}$`), "")
    .replace(/^-(?=[0.]+$)/, "");
}

/** A function that does its work only once for each key. Every row asks for what is worked out for a whole column. */
export function perKey<Value>(): (key: string, work: () => Value) => Value {
  const done = new Map<string, Value>();
  return (key, work) => {
    if (!done.has(key)) done.set(key, work());
    return done.get(key) as Value;
  };
}
