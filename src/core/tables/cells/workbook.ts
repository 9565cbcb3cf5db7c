import Papa from "papaparse";
import { Refusal, refuse } from "../../fault";
import { checkSize } from "../../files/decode";
import { type CellReading, readFormattedNumber } from "./number-formats";
import type { SheetDetails } from "./source";
import { readXlsx, type StoredCell, type StoredSheet, type StoredWorkbook } from "./xlsx";

export interface ShownSheet {
  name: string;
  /** One line for each row, with tabs between the cells. */
  text: string;
  details: SheetDetails;
}

/** Some programs calculate nothing: they store 0 for every formula, and ask the spreadsheet to calculate on opening. */
function storesZeroForFormulas({ sheets, asksForCalculation }: StoredWorkbook): boolean {
  const cells = sheets.flatMap(({ rows }) => rows.flatMap((row) => row.cells));
  return asksForCalculation && cells.every(({ formula, value }) => formula === undefined || value === "0");
}

function cellReader(workbook: StoredWorkbook): (cell: StoredCell) => CellReading {
  const isUncalculated = storesZeroForFormulas(workbook);
  return ({ type, value, formula, format }) => {
    // A formula whose result is an empty text has been calculated.
    if (formula !== undefined && (isUncalculated || (value === "" && type !== "text")))
      return { text: `=${formula || "…"}`, note: { kind: "uncalculated", shown: `=${formula || "…"}` } };
    if (value === "" || type === "text") return { text: value };
    if (type === "boolean") return { text: value === "0" ? "false" : "true" };
    if (type === "number") {
      if (!Number.isFinite(Number(value))) return { text: value };
      return readFormattedNumber(Number(value), format, workbook.countsFrom1904);
    }
    return { text: value, note: { kind: type === "error" ? "error" : "date", shown: value } };
  };
}

/** A, B, … Z, AA, AB, … for 0, 1, … */
function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

/** Writes a sheet as text. What is hidden is left out of the text, and listed in the details. */
function shownSheet(sheet: StoredSheet, read: (cell: StoredCell) => CellReading): ShownSheet {
  const details: SheetDetails = { isHidden: sheet.isHidden, hiddenRows: [], hiddenColumns: [], notes: {} };
  const lines: string[] = [];
  let size = 0;
  for (const { line, isHidden, cells } of sheet.rows) {
    const texts: string[] = [];
    for (const cell of cells) {
      const { column } = cell;
      const { text, note } = read(cell);
      if (text.trim() === "") continue;
      if (sheet.hiddenColumns.some(([first, last]) => first <= column && column <= last)) {
        if (!details.hiddenColumns.includes(lettersOf(column))) details.hiddenColumns.push(lettersOf(column));
        continue;
      }
      texts[column] = text.replace(/\s*[\t\r\n]\s*/g, " ");
      if (note) (details.notes[line] ??= []).push({ column, ...note });
    }
    if (texts.length === 0) continue;
    size += texts.join(" ").length;
    checkSize(size);
    if (isHidden) details.hiddenRows.push({ line, text: texts.filter(Boolean).join("  ") });
    else lines[line - 1] = Papa.unparse([Array.from(texts)], { delimiter: "\t" });
  }
  return { name: sheet.name, text: lines.join("\n"), details };
}

/** The sheets of an .xlsx file that have anything in them, as the spreadsheet shows them. */
export function sheetsOf(bytes: Uint8Array, sizeLimit: number): ShownSheet[] {
  checkSize(bytes.length, sizeLimit);
  try {
    const workbook = readXlsx(bytes);
    const read = cellReader(workbook);
    return workbook.sheets
      .map((sheet) => shownSheet(sheet, read))
      .filter(({ text, details }) => text !== "" || details.hiddenRows.length > 0);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse("notAWorkbook");
  }
}
