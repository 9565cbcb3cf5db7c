import { withoutPrompts, withoutTypes } from "./block";
import { checkSize } from "./decode";
import { FRAME_FOOTER } from "./frames";

/** IPython shows a value under the line that asked for it. */
const ECHOED = /^In ?\[\d+\]: *([\p{L}\d_]+)\s*\n+Out\[\d+\]:/gmu;
/** The comma of `n = 6, r = 3`. */
const NEXT_NAME = /(?<=[\d\]])[,;] +(?=\p{L}[\p{L}\d_]* ?[=:])/gu;
/** Lines that start with a letter, but are part of a matrix. */
const INSIDE_MATRIX = /^\s*(?:Columns? \d|Diagonal Matrix|(?:array|matrix|Matrix)\(|(?:nan|inf)\b)/i;
/** The dashes or stars around a heading, and a comment's sign. */
const DECORATION = /^\s*(?:[-=*#%_]{2,}|[#%])\s*(?=\p{L}|$)|\s[-=*#]{2,}\s*$/gu;
/** A caption with the start of its matrix on the same line: `Normal matrix: …`, `N [[…` or `s0 0.25`. */
const CAPTIONS = [
  /^([^=:]{1,80}?)\s*[=:]\s*(.*)$/,
  /^([^[]{1,80}?)\s+((?:array\()?\[[-[\s\d].*)$/,
  /^(\S+)\s+([-+]?\.?\d.*)$/,
];

/** A frame's header and its first row stand within this many lines of their caption. */
const HEADER_LINES = 6;
/** pandas abridges a longer series. */
const MOST_SERIES_ROWS = 60;

/** Whether a line that starts with a letter holds the labels of a pandas frame or series. `body` are the lines since the caption. */
function isLabelled(lines: string[], index: number, body: string[]): boolean {
  const line = lines[index];
  if (/[=:]/.test(line)) return false;
  const printed = body.slice(0, HEADER_LINES).filter((earlier) => earlier.trim() !== "");
  const hasHeader = printed.length > 0 && /^\s/.test(printed[0]) && !/[.[]/.test(printed[0]);
  // A header is indented, and the row under it is not.
  if (/^\s/.test(line)) return (printed.length === 0 || hasHeader) && /^\S+(\s+-?\d|\s*$)/.test(lines[index + 1] ?? "");
  if (hasHeader) return /^\S+(?:\s+-?\d[\d.e+-]*)+\s*$/.test(line) || (printed.length === 1 && !/\s/.test(line.trim()));
  const isRow = (other: string): boolean => /^[^\s=:]+\s+-?\d\S*\s*$/.test(other);
  let end = index;
  while (end < index + MOST_SERIES_ROWS && isRow(lines[end] ?? "")) end++;
  return end > index && FRAME_FOOTER.test(lines[end] ?? "");
}

/**
 * Splits what MATLAB, Octave or Python printed into the text of each matrix, by its caption. Any line that starts with a
 * word is a caption, and ends the matrix before it. A caption printed again keeps its last value, and one with no
 * numbers under it is left out.
 */
export function readPrintout(pasted: string): Map<string, string> {
  checkSize(pasted.length);
  const text = withoutTypes(withoutPrompts(pasted.replace(/\r\n?/g, "\n").replace(ECHOED, "$1 =")));
  const lines = text
    .replace(NEXT_NAME, "\n")
    .split("\n")
    .map((line) => line.replace(DECORATION, ""));
  const sections: [caption: string, body: string[]][] = [];
  let body: string[] = [];
  lines.forEach((line, index) => {
    const startsWithWord = /^\s*\p{L}/u.test(line) && !INSIDE_MATRIX.test(line) && !FRAME_FOOTER.test(line);
    if (!startsWithWord || isLabelled(lines, index, body)) return void body.push(line);
    const [, caption = line.trim(), rest = ""] =
      CAPTIONS.map((pattern) => pattern.exec(line.trim())).find(Boolean) ?? [];
    // MATLAB prints "ans =" for a value that a caption has already named.
    const [earlier] = caption === "ans" && body.every((above) => above.trim() === "") ? (sections.at(-1) ?? []) : [];
    body = [rest];
    sections.push([earlier ?? caption, body]);
  });
  return new Map(
    sections.map(([caption, under]) => [caption, under.join("\n")] as const).filter(([, under]) => /\d/.test(under)),
  );
}
