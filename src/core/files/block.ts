import { refuse } from "../fault";
import { checkSize } from "./decode";

const HEADING = /^\s*(?:[\p{L}\w.]+\s*=\s*$|Columns? \d.*$|Diagonal Matrix\s*$|#.*$)/u;
/** A line that was typed at a prompt of MATLAB, Octave, Python or IPython, and the label that IPython gives a result. */
const PROMPT = /^[ \t]*(?:(?:K?>>>?|octave(?:-\w+)?:\d+>|In ?\[\d+\]:).*$|Out\[\d+\]:)/gm;
/** The size that a MATLAB live script prints over a matrix. */
const SIZE = /(^|=)[ \t]*\d+[ \t]*[×x][ \t]*\d+(?: double)?[ \t]*$/gm;
/** The factor taken out of a printed matrix: on a line of its own, or before its bracket. */
const COMMON_FACTOR = /(?:^|=)[ \t]*(\d[\d.]*e[+-]?\d+|10\^\(?-?\d+\)?)[ \t]*[*×][ \t]*(?=\[|$)/im;

export function withoutPrompts(text: string): string {
  return text.replace(PROMPT, "").replace(SIZE, "$1");
}

function splitRow(row: string, isBracketed: boolean): string[] {
  if (row.includes("\t")) return row.split("\t").map((cell) => cell.trim());
  if (!isBracketed && row.includes(";")) return row.split(";").map((cell) => cell.trim());
  // A comma between digits is a decimal mark, unless the row has decimal points, or is in brackets and has no spaces
  // between its numbers.
  const commaSeparates = row.includes(".") || (isBracketed && !/\d\s+[-+]?\d/.test(row));
  return row
    .trim()
    .split(commaSeparates ? /\s*,\s*|\s+/ : /,\s+|\s+/)
    .filter(Boolean);
}

/** Multiplies a cell by the common factor as text, so that it keeps its printed digits, trailing zeros included. */
function timesFactor(cell: string, factor: string): string {
  const power = Math.log10(Number(factor));
  // MATLAB prints an exact zero as 0, and a number that is too small for the factor as 0.0000.
  if (!Number.isFinite(Number(cell)) || (Number(cell) === 0 && !cell.includes("."))) return cell;
  if (Number.isInteger(power) && !/e/i.test(cell)) return `${cell}e${power}`;
  return String(Number((Number(cell) * Number(factor)).toPrecision(12)));
}

/** The cells of a block copied from a spreadsheet, or from what MATLAB, Octave or NumPy print. */
export function readBlock(copied: string): string[][] {
  checkSize(copied.length);
  const printed = withoutPrompts(copied.replace(/\r\n?/g, "\n"));
  const factor = COMMON_FACTOR.exec(printed)?.[1].replace(/^10\^\(?(-?\d+)\)?/, "1e$1");
  const pasted = printed.replace(COMMON_FACTOR, (found) => (found.startsWith("=") ? "=" : ""));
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
  let continued: number | undefined;
  for (const line of text.split("\n")) {
    // A wide matrix is printed as groups of columns, one under another.
    if (/^\s*Columns? \d/.test(line) && rows.length > 0) continued = 0;
    if (line.trim() === "" || HEADING.test(line)) continue;
    const cells = splitRow(line.replace(/^\s*[\p{L}\w]+\s*=/u, ""), isBracketed);
    const scaled = cells.map((cell) => (factor ? timesFactor(cell, factor) : cell));
    if (continued === undefined) rows.push(scaled);
    else rows[continued++]?.push(...scaled);
  }
  if (rows.length === 0) refuse("empty");
  return rows;
}

/**
 * Places a pasted block in a matrix, starting at a given cell. A single row may fill a column vector. Returns [row,
 * column, text] for each cell.
 */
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
