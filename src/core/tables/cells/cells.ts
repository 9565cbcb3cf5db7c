import { type Fault, fault, listed, refuse } from "../../fault";
import {
  countNamedRoles,
  FEWEST_NAMED_ROLES,
  HEADER_WITHIN_LINES,
  type Heading,
  headingOf,
  unitWord,
} from "../vocabulary/headings";
import { hasFormulas, ROLES, type Subject } from "../vocabulary/roles";
import { DITTO, isComment, isNumeric } from "../vocabulary/shapes";
import { FACES, plainWord, TOTALS } from "../vocabulary/words";
import { type Line, linesOf } from "./lines";
import type { Source } from "./source";

/** A line that is not read. It is `faulty` if the user has left it out. */
export interface Skipped {
  line: number;
  text: string;
  reason: "title" | "comment" | "header" | "total" | "text" | "hidden" | "faulty";
}

/** The result of the first stage: a table's lines, sorted into its header, its rows and the rest. */
export interface TableCells {
  subject: Subject;
  /** One for each column. Their texts are empty if there is no header. */
  headings: (Heading & { text: string })[];
  hasHeader: boolean;
  /** Whether the header was found by its words. One in an unknown language is found by its place above the numbers. */
  hasKnownHeader: boolean;
  rows: Line[];
  skipped: Skipped[];
  faults: Fault[];
  /** What needs no answer, but should be known. */
  remarks: Fault[];
}

export function skip({ number, cells }: Line, reason: Skipped["reason"]): Skipped {
  return { line: number, text: cells.filter(Boolean).join("  "), reason };
}

function filledCells({ cells }: Line): string[] {
  return cells.filter(Boolean);
}

/** The line near the top that names the most roles, if it names enough. */
function knownHeader(lines: Line[], subject: Subject): Line | undefined {
  const counts = lines.slice(0, HEADER_WITHIN_LINES).map(({ cells }) => countNamedRoles(cells, subject));
  const most = Math.max(...counts);
  return most >= Math.min(FEWEST_NAMED_ROLES, ROLES[subject].length) ? lines[counts.indexOf(most)] : undefined;
}

/** The line of words directly above the first numbers or their row of units, if it has a word for each of their cells. */
function unknownHeader(lines: Line[]): Line | undefined {
  const firstRow = lines.findIndex(({ cells }) => cells.slice(1).some(isNumeric));
  const [upper, lower] = [lines[firstRow - 2], lines[firstRow - 1]];
  const hasUnitsRow = upper && isSubheader(lower) && filledCells(upper).length >= filledCells(lines[firstRow]).length;
  const above = hasUnitsRow ? upper : lower;
  if (!above || isComment(above.cells[0])) return undefined;
  const words = filledCells(above);
  // A new point such as “T;;;new” has no number either, but it has fewer cells.
  return words.length > 1 && words.length >= filledCells(lines[firstRow]).length && !words.some(isNumeric)
    ? above
    : undefined;
}

/** Whether a line is a second row of the header: it holds only units, the parts of an angle (d, m, s), or faces. */
function isSubheader(line: Line): boolean {
  const isUnitOrPart = (cell: string): boolean => !!unitWord(cell) || /^[[(]?(?:[dmsc]|[-/])?[\])]?$/.test(cell);
  const isFace = (cell: string): boolean => FACES.has(plainWord(cell)) && !/^\d$/.test(cell);
  const cells = filledCells(line);
  const isLoneName = cells.length === 1 && line.cells[0] !== "";
  return !isLoneName && cells.every((cell) => isUnitOrPart(cell) || isFace(cell));
}

function headingAt(column: number, header: string[], subheader: string[], subject: Subject): TableCells["headings"][0] {
  // In a header, what looks like a ditto mark is the sign for seconds.
  const [upper, lower] = [header, subheader].map((cells) => (cells[column] ?? "").replace(DITTO, '"'));
  const text = `${upper} ${lower}`.trim();
  const isFace = !unitWord(lower) && FACES.has(plainWord(lower)) && lower !== "d";
  // One header may stand over the columns of both faces.
  if (isFace) return { text, ...headingOf(`${header.slice(0, column + 1).findLast(Boolean)} ${lower}`, subject) };
  const heading = headingOf(upper, subject);
  return { text, ...heading, unit: heading.unit ?? unitWord(lower) };
}

/** A label with a colon, or three words with no measured value among them. A row that failed to split is neither. */
function isSentence(text: string): boolean {
  return /\p{L}:/u.test(text) || (/\S\s+\S+\s+\S/.test(text) && !/(^|[\s;])[-+]?\d+[.,]\d{2,}($|[\s;])/.test(text));
}

function isTotal([label, ...sums]: string[], subject: Subject): boolean {
  // Outside a field book, σ may be the name of a quantity.
  const isLabel =
    label === "∑" || (TOTALS.has(plainWord(label)) && (label !== "σ" || subject === "networkObservations"));
  return isLabel && sums.length > 0 && sums.every((cell) => isNumeric(cell) || cell.startsWith("="));
}

function reasonToSkip(line: Line, header: Line | undefined, subject: Subject): Skipped["reason"] | undefined {
  const filled = filledCells(line);
  const isAlone = filled.length === 1;
  // #1 is a point's name.
  if (isComment(filled[0]) || (isAlone && /^#\D/.test(filled[0]))) return "comment";
  if (header && line.cells.every((cell, i) => cell === (header.cells[i] ?? ""))) return "header";
  if (isTotal(filled, subject)) return "total";
  const isRuledLine = filled.every((cell) => /^[-=_+:*\s]+$/.test(cell));
  return isRuledLine || (isAlone && !hasFormulas(subject) && isSentence(filled[0])) ? "text" : undefined;
}

/** The lines above the header. Without a header, the lines of several words in one cell that stand above the first row. */
function titlesAmong(lines: Line[], header: Line | undefined): Line[] {
  if (header) return lines.slice(0, lines.indexOf(header));
  const firstRow = lines.findIndex((line) => filledCells(line).length > 1);
  return lines.filter((line, i) => i < firstRow && /\s/.test(filledCells(line)[0]));
}

/** Replaces each ditto mark by the cell above it, with what is noted about that cell. */
function withDittosFilled(line: Line, above: Line | undefined): Line {
  if (!line.cells.includes(DITTO)) return line;
  const repeatedNotes = above?.notes?.filter(({ column }) => line.cells[column] === DITTO) ?? [];
  return {
    ...line,
    cells: line.cells.map((cell, column) => (cell === DITTO ? (above?.cells[column] ?? "") : cell)),
    notes: [...(line.notes ?? []), ...repeatedNotes],
  };
}

/**
 * The first stage: from text to cells.
 *
 * 1. Split the text into lines of cells.
 * 2. Find the header, and its second row if it has one.
 * 3. Make every other line a row, a skipped line with its reason, or a fault if it is wider than the header.
 * 4. List what the workbook hides.
 */
export function cellsOf(source: Pick<Source, "text" | "sheet">, subject: Subject): TableCells {
  const lines = linesOf(source, subject);
  const known = knownHeader(lines, subject);
  const header = known ?? unknownHeader(lines);
  const underHeader = header && lines[lines.indexOf(header) + 1];
  const subheader = underHeader && isSubheader(underHeader) ? underHeader : undefined;
  const [headerCells, subheaderCells] = [header?.cells ?? [], subheader?.cells ?? []];
  const titles = new Set(titlesAmong(lines, header));

  const rows: Line[] = [];
  const faults: Fault[] = [];
  const { hiddenRows = [], hiddenColumns = [] } = source.sheet ?? {};
  const skipped = hiddenRows.map((row): Skipped => ({ ...row, reason: "hidden" }));
  // A sheet's cells are in their columns for certain, so a remark beside the table is only a column with no header.
  const mostCells = header && !source.sheet ? Math.max(headerCells.length, subheaderCells.length) : Infinity;
  for (const line of lines) {
    if (line === header || line === subheader) continue;
    const reason = titles.has(line) ? "title" : reasonToSkip(line, header, subject);
    if (reason) skipped.push(skip(line, reason));
    else if (line.cells.slice(mostCells).some(Boolean)) faults.push(fault("raggedRow", {}, { line: line.number }));
    else rows.push(withDittosFilled(line, rows.at(-1)));
  }
  if (rows.length + faults.length === 0) refuse(hiddenRows.length > 0 ? "onlyHiddenRows" : "noRows");

  const width = Math.max(
    ...[headerCells, ...rows.map(({ cells }) => cells)].map((cells) => cells.findLastIndex(Boolean) + 1),
  );
  const hidden = { names: listed(hiddenColumns), count: hiddenColumns.length };
  return {
    subject,
    headings: Array.from({ length: width }, (_, column) => headingAt(column, headerCells, subheaderCells, subject)),
    hasHeader: header !== undefined,
    hasKnownHeader: known !== undefined,
    rows,
    skipped,
    faults,
    remarks: hidden.count > 0 ? [fault("hiddenColumns", hidden)] : [],
  };
}
