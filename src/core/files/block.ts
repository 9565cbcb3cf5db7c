import { refuse } from "../fault";
import { checkSize } from "./decode";

const HEADING = /^\s*(?:[\p{L}\w.]+\s*=\s*$|Columns? \d.*$|Diagonal Matrix\s*$|#.*$)/u;
const COMMON_FACTOR = /^\s*(\d[\d.]*e[+-]\d+)\s*\*\s*$/i;

function splitRow(row: string, isBracketed: boolean): string[] {
  if (row.includes("\t")) return row.split("\t").map((cell) => cell.trim());
  if (!isBracketed && row.includes(";")) return row.split(";").map((cell) => cell.trim());
  // Between digits a comma is a decimal mark, unless the row has points for that or is code with nothing else between.
  const commaSeparates = row.includes(".") || (isBracketed && !/\d\s+[-+]?\d/.test(row));
  return row
    .trim()
    .split(commaSeparates ? /\s*,\s*|\s+/ : /,\s+|\s+/)
    .filter(Boolean);
}

/** The cells of a block copied from a spreadsheet, or from what MATLAB, Octave or NumPy print. */
export function readBlock(pasted: string): string[][] {
  checkSize(pasted.length);
  const isBracketed = pasted.includes("[");
  const text = isBracketed
    ? pasted
        .slice(pasted.indexOf("["))
        .replace(/\][^\]]*$/, "")
        .replace(/\n(?![\s,]*\[)/g, /\[\s*\[/.test(pasted) ? " " : "\n")
        .replace(/\]\s*,?|;/g, "\n")
        .replaceAll("[", "")
    : pasted;
  const rows: string[][] = [];
  let factor: string | undefined;
  let continued: number | undefined;
  for (const line of text.split(/\r\n?|\n/)) {
    factor = COMMON_FACTOR.exec(line)?.[1] ?? factor;
    // A wide matrix is printed as groups of columns, one under another.
    if (/^\s*Columns? \d/.test(line) && rows.length > 0) continued = 0;
    if (line.trim() === "" || HEADING.test(line) || COMMON_FACTOR.test(line)) continue;
    const cells = splitRow(line.replace(/^\s*[\p{L}\w]+\s*=/u, ""), isBracketed);
    const scaled = cells.map((cell) =>
      factor && Number.isFinite(Number(cell)) ? String(Number((Number(cell) * Number(factor)).toPrecision(12))) : cell,
    );
    if (continued === undefined) rows.push(scaled);
    else rows[continued++]?.push(...scaled);
  }
  if (rows.length === 0) refuse("empty");
  return rows;
}

/** Lays a block into a matrix from a cell on; a row fills a column vector. Gives [row, column, text] for each cell. */
export function fitBlock(
  block: string[][],
  rows: number,
  columns: number,
  top: number,
  left: number,
): [number, number, string][] {
  const laid = columns === 1 && block.length === 1 ? block[0].map((cell) => [cell]) : block;
  const width = laid.reduce((most, row) => Math.max(most, row.length), 0);
  const [first, start] = laid.length === rows && width === columns ? [0, 0] : [top, left];
  if (first + laid.length > rows || start + width > columns)
    refuse("pasteShape", { found: `${laid.length} × ${width}`, room: `${rows - top} × ${columns - left}` });
  return laid.flatMap((row, i) =>
    row.flatMap((cell, j): [number, number, string][] => (cell === "" ? [] : [[first + i, start + j, cell]])),
  );
}
