import { unzipSync, zipSync } from "fflate";
import Papa from "papaparse";
import readWorkbook from "read-excel-file/universal";
import { Refusal, refuse } from "../../fault";
import { checkSize } from "../../files/decode";

/** A spreadsheet keeps 15 digits; the file has 17, of which the last are noise that would spoil a packed angle. */
const DIGITS = 15;

/** The library fills in every cell up to the farthest, so a sheet is as large as the rectangle that holds them. */
function checkExtent(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(/ r=["']([A-Z]*)(\d+)/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((total, letter) => 26 * total + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkSize(rows * columns);
}

/** The workbook with only its XML, stored plainly. No part unpacks to more than the size that it declares. */
function unpacked(bytes: Uint8Array): Uint8Array {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize, size: packed }) => {
      const isNeeded = /\.(xml|rels)$/.test(name);
      checkSize((size += isNeeded ? Math.max(originalSize, packed) : 0));
      return isNeeded;
    },
  });
  for (const [name, part] of Object.entries(parts))
    if (name.includes("worksheets/")) checkExtent(new TextDecoder().decode(part));
  return zipSync(parts, { level: 0 });
}

function cellText(cell: unknown): string {
  if (typeof cell === "number") return String(Number(cell.toPrecision(DIGITS)));
  // A date stays something that no one takes for a number.
  return cell !== null && typeof cell === "object" ? JSON.stringify(cell).replaceAll('"', "") : String(cell ?? "");
}

/** Each sheet of an .xlsx file that has anything in it, as text with tabs between its cells. */
export async function sheetsOf(bytes: Uint8Array): Promise<{ name: string; text: string }[]> {
  checkSize(bytes.length);
  try {
    const sheets = await readWorkbook(unpacked(bytes).slice().buffer);
    return sheets
      .map(({ sheet, data }) => ({
        name: sheet,
        text: Papa.unparse(
          data.map((row) => row.map(cellText)),
          { delimiter: "\t", newline: "\n" },
        ),
      }))
      .filter(({ text }) => text.trim() !== "");
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse("notAWorkbook");
  }
}
