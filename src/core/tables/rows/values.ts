import { refuse, within } from "../../fault";
import { isAngle } from "../../measure/dimension";
import { unitNamed } from "../../measure/units";
import { type ParsedValue, readValue } from "../../reading/read";
import type { Line } from "../cells/lines";
import { cellOf, type Column, type Table } from "../columns/table";
import { unitWord } from "../vocabulary/headings";
import { keyOf } from "../vocabulary/question";
import { unitsFor } from "../vocabulary/roles";
import { isBare, isWhole, numberIn } from "../vocabulary/shapes";

/** A cell of a column, joined with the minutes and seconds that follow it, and with a bearing's quadrant. */
export function textIn(table: Table, row: Line, column: Column): string {
  const text = withParts(table, row, column);
  const letters = table.columns.map(({ role, index }) => (role === "quadrant" && row.cells[index]) || "").join("");
  return text && letters && column.role === "bearing" ? `${letters[0]} ${text} ${letters.slice(1)}` : text;
}

function withParts({ columns }: Table, { cells }: Line, column: Column): string {
  const part = (offset: number, role: string): string =>
    columns[column.index + offset]?.role === role
      ? (cells[column.index + offset] ?? "").replace(/\s*['′"″]+$/, "")
      : "";
  const [typed, minutes, seconds] = [cells[column.index] ?? "", part(1, "minutes"), part(2, "seconds")];
  if (!minutes && !seconds) return typed;
  const whole = typed.replace(/\s*°$/, "");
  if (!isWhole(whole)) refuse("notANumber", { text: [typed, minutes, seconds].join(" ").trim() });
  if (column.unit !== "gon") return `${whole}°${minutes || "0"}'${seconds && `${seconds}"`}`;
  const [cc, fraction = ""] = (seconds || "0").split(/[.,]/);
  return `${whole}.${minutes.padStart(2, "0")}${cc.padStart(2, "0")}${fraction} gon`;
}

export function isAngleUnit(unit: string): boolean {
  return unit === "packed" || isAngle(unitNamed(unit).dimension);
}

/** The unit that a row names for its value, or for its σ. */
export function rowUnit(table: Table, row: Line, role: "unit" | "sigmaUnit" = "unit"): string | undefined {
  const typed = cellOf(table, row, role);
  return typed ? (unitWord(typed) ?? within({ field: "unit" }, () => unitNamed(typed).symbol)) : undefined;
}

export function noteUnit(column: Column, cell: string, unit: string): void {
  if (isBare(cell) && !column.readIn.includes(unit)) column.readIn.push(unit);
}

/** A length as the form takes it, where a bare number is in metres. */
export function readLength(column: Column, cell: string, unit = column.unit ?? "m"): ParsedValue {
  return within({ field: column.text || column.role }, () => {
    const reading = readValue(isBare(cell) ? `${cell} ${unit}` : cell, unitNamed("m"));
    noteUnit(column, cell, unit);
    return unit === "m" ? { ...reading, complete: cell } : reading;
  });
}

/** Where a table has points for decimals, 1,420 may be over a thousand, and likewise with the marks exchanged. */
export function withoutThousandsMarks(table: Table): Table {
  const numeric = table.columns.filter(({ role }) => unitsFor(role).length > 0);
  const cells = numeric.flatMap((column) => column.cells.filter(isBare));
  const isGrouped = (cell: string, mark: string): boolean =>
    new RegExp(`^[-+]?[1-9]\\d{0,2}\\${mark}\\d{3}$`).test(cell);
  const endingIn = (mark: string): string[] => cells.filter((cell) => /[.,](?=\d*$)/.exec(cell)?.[0] === mark);
  const mark = [",", "."].find(
    (one) =>
      endingIn(one).length > 0 &&
      endingIn(one).every((cell) => isGrouped(cell, one)) &&
      endingIn(one === "," ? "." : ",").length > 0,
  );
  if (!mark) return table;
  const example = endingIn(mark)[0];
  const answer = table.inquiry.ask({
    key: keyOf("thousands", table.index),
    topic: "thousands",
    options: ["decimal", "thousands"],
    certainty: "open",
    isTriable: true,
    table: table.index,
    example,
  });
  if (answer === "decimal") return table;
  const plain = (cell: string): string => (isGrouped(cell, mark) ? cell.replace(mark, "") : cell);
  for (const column of numeric) column.cells = column.cells.map(plain);
  return {
    ...table,
    rows: table.rows.map((row) => ({
      ...row,
      cells: row.cells.map((cell, i) => (numeric.includes(table.columns[i]) ? plain(cell) : cell)),
    })),
  };
}

export function largestIn(cells: string[]): number {
  return cells.filter(isBare).reduce((most, cell) => Math.max(most, Math.abs(numberIn(cell))), 0);
}
