import { refuse } from "../fault";
import { checkSize } from "./decode";
import { withoutLabels } from "./frames";

const HEADING = /^\s*(?:[\p{L}\w.]+\s*=\s*$|Columns? \d.*$|Diagonal Matrix\s*$|#.*$)/u;
/** A line that was typed at a prompt of MATLAB, Octave, Python or IPython, and the label that IPython gives a result. */
const PROMPT = /^[ \t]*(?:(?:K?>>>?|octave(?:-\w+)?:\d+>|In ?\[\d+\]:).*$|Out\[\d+\]:)/gm;
/** The size that a MATLAB live script prints over a matrix. */
const SIZE = /(^|=)[ \t]*\d+[ \t]*[×x][ \t]*\d+(?: double)?[ \t]*$/gm;
/** The factor taken out of a printed matrix: on a line of its own, or before its bracket. */
const COMMON_FACTOR = /(?:^|=)[ \t]*(\d[\d.]*e[+-]?\d+|10\^\(?-?\d+\)?)[ \t]*[*×][ \t]*(?=\[|$)/im;

const CONTINUED = /\.\.\.[ \t]*\n/g;

/** Also shortens long runs of spaces and of empty lines, on which the other patterns would be slow. */
export function withoutPrompts(text: string): string {
  const shortened = text.replace(/([ \t]{100})[ \t]+/g, "$1").replace(/\n(?: *\n){2,}/g, "\n\n");
  return shortened.replace(PROMPT, "").replace(SIZE, "$1");
}

/** Takes off the types that NumPy and Julia print with their numbers: np.float64(0.25), dtype=float32, 3×3 Matrix{Float64}. */
export function withoutTypes(text: string): string {
  return text
    .replace(/\b(?:(?:np|numpy)\.)?(?:float\d*|int\d+|array)\(([^()[\]\n,]+)\)/g, "$1")
    .replace(/,\s*(?:dtype=[\w.]+|shape=\([\d, ]*\))/g, "")
    .replace(/\d+(?:×\d+|-element) \w+\{.*\}:/g, "");
}

/** NumPy, pandas and MATLAB leave out the middle of a large array. MATLAB's own code goes on after "..." and has semicolons. */
export function isAbridged(text: string): boolean {
  return /\.\.\.|[…⋮]|^\s*:\s*$/m.test(text.includes(";") ? text.replace(CONTINUED, " ") : text);
}

/** A number with marks between its thousands, in Slovenian and in English. The first group is that mark. */
const GROUPED = [
  /^[-−]?[1-9]\d{0,2}([. \u00a0\u202f])\d{3}(?:\1\d{3})*,\d+$/,
  /^[-−]?[1-9]\d{0,2}([, \u00a0\u202f])\d{3}(?:\1\d{3})*\.\d+$/,
];

/**
 * Removes the thousands marks from a spreadsheet's cells, such as 1.234,5, so that they are not taken for separators.
 * One such cell shows that the 1.234 beside it is a whole number too. Where each line has a single cell, it could also
 * be two cells of a CSV file, so that is read only for a vector.
 */
function withoutGrouping(text: string, isVector: boolean): string {
  const lines = text.trim().split("\n");
  const isColumn = isVector && lines.length > 1 && !/[\t;]| {2}/.test(text);
  const separator = isColumn ? /(\n)/ : /[\t;]/.test(text) ? /([\t;\n])/ : /(\s+)/;
  if (!isColumn && !lines.some((line) => separator.test(line.trim()))) return text;
  const parts = text.split(separator);
  const [, mark] = parts.flatMap((part) => GROUPED.map((pattern) => pattern.exec(part.trim()))).find(Boolean) ?? [];
  if (!mark) return text;
  const thousands = new RegExp(`(?<=\\d)[${mark}](?=\\d{3}(?!\\d))`, "g");
  return parts.map((part) => (/^\s*[-−]?0/.test(part) ? part : part.replace(thousands, ""))).join("");
}

function splitRow(row: string, isBracketed: boolean, hasPoints: boolean): string[] {
  if (row.includes("\t")) return row.split("\t").map((cell) => cell.trim());
  if (!isBracketed && row.includes(";")) return row.split(";").map((cell) => cell.trim());
  // A comma between digits is a decimal mark, unless the block has decimal points, or is in brackets and has no spaces
  // between its numbers.
  const commaSeparates = hasPoints || row.includes(".") || (isBracketed && !/\d\s+[-+]?\d/.test(row));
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

/**
 * The cells of a block copied from a spreadsheet, or from what MATLAB, Octave, NumPy, pandas or R print. With `isVector`,
 * a vector that was wrapped over several lines is one row.
 */
export function readBlock(copied: string, isVector = false): string[][] {
  checkSize(copied.length);
  const whole = withoutTypes(withoutPrompts(copied.replace(/\r\n?/g, "\n")));
  if (isAbridged(whole)) refuse("pasteAbridged");
  // A Python tuple is read like a list.
  const listed = whole.includes(", ") ? whole.replace(/^\s*\(([^()]*)\)\s*$/, "[$1]") : whole;
  const printed = withoutLabels(listed.replace(CONTINUED, " "));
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
    : withoutGrouping(pasted, isVector);
  const hasPoints = /\d\.\d/.test(text);
  const rows: string[][] = [];
  let continued: number | undefined;
  for (const line of text.split("\n")) {
    // A wide matrix is printed as groups of columns, one under another.
    if (/^\s*Columns? \d/.test(line) && rows.length > 0) continued = 0;
    if (line.trim() === "" || HEADING.test(line)) continue;
    const cells = splitRow(line.replace(/^\s*[\p{L}\w]+\s*=/u, ""), isBracketed, hasPoints);
    const scaled = cells.map((cell) => (factor ? timesFactor(cell, factor) : cell));
    if (continued === undefined) rows.push(scaled);
    else rows[continued++]?.push(...scaled);
  }
  if (rows.length === 0) refuse("empty");
  const isWrapped = isBracketed ? !/\[\s*\[|;/.test(pasted) : /^\s*\[1\] /m.test(whole);
  return isVector && isWrapped && rows[0].length > 1 ? [rows.flat()] : rows;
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
