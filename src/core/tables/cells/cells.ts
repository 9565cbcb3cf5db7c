import { type Fault, fault, refuse } from "../../fault";
import { headerScore, type Heading, headingOf, unitWord } from "../vocabulary/headings";
import { ROLES, type Subject } from "../vocabulary/roles";
import { DITTO, isNumeric } from "../vocabulary/shapes";
import { FACES, plainWord, TOTALS } from "../vocabulary/words";
import { COMMENT } from "./aligned";
import { type Line, splitTable, TOP_LINES } from "./lines";

export interface Skipped {
  line: number;
  text: string;
  reason: "title" | "comment" | "header" | "total" | "text" | "faulty";
}

/** A table's lines, sorted into header, rows and the rest. */
export interface TableLayout {
  subject: Subject;
  /** One for each column; their texts are empty where there is no header. */
  headings: (Heading & { text: string })[];
  /** How many things its header names. */
  score: number;
  hasHeader: boolean;
  rows: Line[];
  skipped: Skipped[];
  faults: Fault[];
}

export function skip({ number, cells }: Line, reason: Skipped["reason"]): Skipped {
  return { line: number, text: cells.filter(Boolean).join("  "), reason };
}

function filledIn({ cells }: Line): string[] {
  return cells.filter(Boolean);
}

/** Where the header is: the row that names most, or else a row of words over the first numbers. */
function findHeader(lines: Line[], subject: Subject): { top: number; score: number } {
  const scores = lines.slice(0, TOP_LINES).map(({ cells }) => headerScore(cells, subject));
  const score = Math.max(...scores);
  if (score >= Math.min(2, ROLES[subject].length)) return { top: scores.indexOf(score), score };
  const first = lines.findIndex(({ cells }) => cells.slice(1).some(isNumeric));
  const above = lines[first - 1];
  const isHeader =
    above &&
    filledIn(above).length > 1 &&
    filledIn(above).length >= filledIn(lines[first]).length &&
    !COMMENT.test(above.cells[0]);
  // A new point, with its word for “new”, has no number either.
  return { top: isHeader && !filledIn(above).some(isNumeric) ? first - 1 : -1, score: 0 };
}

/** A second row of the header holds units, the parts of an angle, or faces. */
function isSubheader(line: Line | undefined): line is Line {
  const isPart = (cell: string): boolean => !!unitWord(cell) || /^[[(]?(?:[dmsc]|[-/])?[\])]?$/.test(cell);
  const isFace = (cell: string): boolean => FACES.has(plainWord(cell)) && !/^\d$/.test(cell);
  const cells = line ? filledIn(line) : [];
  return (
    cells.length > 0 && cells.every((cell) => isPart(cell) || isFace(cell)) && (cells.length > 1 || !line?.cells[0])
  );
}

function headingsOf(header: string[], below: string[], width: number, subject: Subject): TableLayout["headings"] {
  return Array.from({ length: width }, (_, i) => {
    const [upper, lower] = [header[i] ?? "", below[i] ?? ""].map((cell) => cell.replace(DITTO, '"'));
    const text = `${upper} ${lower}`.trim();
    if (!lower) return { text, ...headingOf(upper, subject) };
    if (!unitWord(lower) && FACES.has(plainWord(lower)) && lower !== "d")
      return { text, ...headingOf(`${header.slice(0, i + 1).findLast(Boolean)} ${lower}`, subject) };
    const heading = headingOf(upper, subject);
    return { text, ...heading, unit: heading.unit ?? unitWord(lower) };
  });
}

/** A label, or several words with no reading among them. A row that was not split into its cells is neither. */
function isSentence(text: string): boolean {
  return /\p{L}:/u.test(text) || (/\S\s+\S+\s+\S/.test(text) && !/(^|[\s;])[-+]?\d+[.,]\d{2,}($|[\s;])/.test(text));
}

function reasonToSkip(line: Line, header: string[], subject: Subject): Skipped["reason"] | undefined {
  const filled = filledIn(line);
  if (COMMENT.test(filled[0]) || (filled.length === 1 && /^#\D/.test(filled[0]))) return "comment";
  if (header.length > 0 && line.cells.every((cell, i) => cell === (header[i] ?? ""))) return "header";
  const isTotal = TOTALS.has(plainWord(filled[0])) && (filled[0] !== "σ" || subject === "networkObservations");
  if ((isTotal || filled[0] === "∑") && filled.length > 1 && filled.slice(1).every(isNumeric)) return "total";
  const isProse =
    filled.length === 1 && !(ROLES[subject] as readonly string[]).includes("formula") && isSentence(filled[0]);
  return isProse || filled.every((cell) => /^[-=_+:*\s]+$/.test(cell)) ? "text" : undefined;
}

export function layOut(text: string, subject: Subject): TableLayout {
  const lines = splitTable(text, subject);
  if (lines.length === 0) refuse("noRows");
  const { top, score } = findHeader(lines, subject);
  const header = lines[top]?.cells ?? [];
  const below = top >= 0 && isSubheader(lines[top + 1]) ? lines[top + 1].cells : undefined;
  const firstWide = lines.findIndex((line) => filledIn(line).length > 1);
  const isTitle = (line: Line, i: number): boolean =>
    top >= 0 ? i < top : i < firstWide && /\s/.test(filledIn(line)[0]);
  const layout: TableLayout = { subject, headings: [], score, hasHeader: top >= 0, rows: [], skipped: [], faults: [] };
  lines.forEach((line, i) => {
    if (i === top || (below && i === top + 1)) return;
    const reason = isTitle(line, i) ? "title" : reasonToSkip(line, header, subject);
    const above = layout.rows.at(-1)?.cells;
    if (reason) layout.skipped.push(skip(line, reason));
    else if (top >= 0 && line.cells.slice(Math.max(header.length, below?.length ?? 0)).some(Boolean))
      layout.faults.push(fault("raggedRow", {}, { line: line.number }));
    else
      layout.rows.push({ ...line, cells: line.cells.map((cell, j) => (cell === DITTO ? (above?.[j] ?? "") : cell)) });
  });
  if (layout.rows.length + layout.faults.length === 0) refuse("noRows");
  const width = layout.rows.reduce(
    (most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    header.findLastIndex(Boolean) + 1,
  );
  return { ...layout, headings: headingsOf(header, below ?? [], width, subject) };
}
