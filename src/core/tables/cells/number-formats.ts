import { format, getFormatDateInfo, isDateFormat } from "numfmt";
import { findUnit } from "../../measure/units";
import { isSexagesimal } from "../vocabulary/shapes";
import type { CellNote } from "./source";

/** The text that is read from a cell, and what else should be known about it. */
export interface CellReading {
  text: string;
  note?: Omit<CellNote, "column">;
}

/** A spreadsheet keeps 15 digits. The file has 17, and the last two would spoil a packed angle. */
const DIGITS = 15;
const DAYS_FROM_1900_TO_1904 = 1462;
const SECONDS_IN_A_DAY = 86400;
/** An angle that is kept as a time is read to this many decimals of a second. */
const SECOND_DECIMALS = 4;
const LOCAL_DATE = "yyyy-mm-dd";

/** The formats that a file gives only by number (ECMA-376, 18.8.30). The others show a number as it is. */
const BUILT_IN: Record<number, string> = {
  1: "0",
  2: "0.00",
  14: LOCAL_DATE,
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: `${LOCAL_DATE} h:mm`,
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
};

/** A time, which is stored in days, as hours, minutes and seconds. Read as an angle, the hours are degrees. */
function timeAsAngle(days: number): string {
  const total = Number((Math.abs(days) * SECONDS_IN_A_DAY).toFixed(SECOND_DECIMALS));
  const parts = [Math.floor(total / 60) % 60, Number((total % 60).toFixed(SECOND_DECIMALS))];
  const [minutes, seconds] = parts.map((part) => (part < 10 ? `0${part}` : String(part)));
  return `${days < 0 ? "-" : ""}${Math.floor(total / 3600)}:${minutes}:${seconds}`;
}

function readDateOrTime(value: number, code: string, countsFrom1904: boolean): CellReading {
  const { year, month, day, hours } = getFormatDateInfo(code);
  if (hours && !year && !month && !day) return { text: timeAsAngle(value) };
  const shown = format(code, countsFrom1904 ? value + DAYS_FROM_1900_TO_1904 : value, { throws: false });
  return { text: shown, note: { kind: "date", shown } };
}

/**
 * Reads a number of a workbook together with its format.
 *
 * 1. A time is an angle, and a date is noted as a date.
 * 2. If the format shows the same number with more zeros (1.10, 007), shows an angle (1911815 as 191°18′15″), or hides
 *    a zero, the cell is read as it is shown.
 * 3. Otherwise it is read with all its stored digits, and with the unit that the format writes after it. What is shown
 *    is noted, in case the cell is a name.
 */
export function readFormattedNumber(stored: number, cellFormat: string | number, countsFrom1904: boolean): CellReading {
  const value = Number(stored.toPrecision(DIGITS));
  const code = typeof cellFormat === "number" ? BUILT_IN[cellFormat] : cellFormat;
  if (!code || /^(general|@)$/i.test(code)) return { text: String(value) };
  if (isDateFormat(code)) return readDateOrTime(stored, code, countsFrom1904);
  const shown = format(code, value, { throws: false, invalid: String(value) }).trim();
  if (Number(shown) === value) return { text: shown };
  if (isSexagesimal(shown) && /^\D*\d+\D+\d+\D+\d/.test(shown)) return { text: shown };
  if (value === 0 && /^[-–—]$/.test(shown)) return { text: "" };
  const [, digits, suffix] = /^([-+]?[\d.,]+)\s*(\D+)$/.exec(shown) ?? [];
  const unit = digits && findUnit(suffix) ? ` ${suffix}` : "";
  return { text: `${value}${unit}`, note: { kind: "formatted", shown } };
}
