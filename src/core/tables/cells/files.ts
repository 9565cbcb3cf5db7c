import { refuse } from "../../fault";
import { decodeText } from "../../files/decode";
import type { Source } from "../read";
import type { Subject } from "../vocabulary/roles";

export function isWorkbook(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 0x03, 0x04].every((byte, i) => bytes[i] === byte);
}

/** The tables in a file: its text, or the sheets of a workbook, whose reader is loaded only now. */
export async function sourcesIn(name: string, bytes: Uint8Array, subjects: Subject[]): Promise<Source[]> {
  if (!isWorkbook(bytes)) return [{ name, text: decodeText(bytes), subjects }];
  const sheets = await (await import("./workbook")).sheetsOf(bytes);
  if (sheets.length === 0) refuse("noRows");
  const isSheet = sheets.length > 1;
  return sheets.map((sheet) => ({
    name: isSheet ? `${name}, ${sheet.name}` : name,
    text: sheet.text,
    subjects,
    isSheet,
  }));
}
