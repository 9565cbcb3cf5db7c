import { refuse } from "../../fault";
import { decodeText } from "../../files/decode";
import { LIMITS } from "../../limits";
import type { Subject } from "../vocabulary/roles";
import type { Source } from "./source";

const ZIP_SIGNATURE = [0x50, 0x4b, 0x03, 0x04];

export function isWorkbook(bytes: Uint8Array): boolean {
  return ZIP_SIGNATURE.every((byte, i) => bytes[i] === byte);
}

/** The largest file of this name that is read. A workbook may be larger than a text, because it may hold photographs. */
export function sizeLimitOf(name: string): number {
  return /\.xls[xm]$/i.test(name) ? LIMITS.workbookBytes : LIMITS.bytes;
}

/** The tables in a file: its text, or the sheets of a workbook. The workbook reader is loaded only when it is needed. */
export async function sourcesIn(name: string, bytes: Uint8Array, subjects: Subject[]): Promise<Source[]> {
  if (!isWorkbook(bytes)) return [{ name, text: decodeText(bytes), subjects }];
  const { sheetsOf } = await import("./workbook");
  const sheets = sheetsOf(bytes, sizeLimitOf(name));
  if (sheets.length === 0) refuse("noRows");
  const isSheet = sheets.filter(({ details }) => !details.isHidden).length > 1;
  return sheets.map((sheet) => ({
    name: sheets.length > 1 ? `${name}, ${sheet.name}` : name,
    text: sheet.text,
    subjects,
    isSheet,
    sheet: sheet.details,
  }));
}
