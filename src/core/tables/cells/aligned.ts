import { countNamedRoles, FEWEST_NAMED_ROLES, HEADER_WITHIN_LINES, headingOf } from "../vocabulary/headings";
import { ANGULAR, isAmong, type Subject } from "../vocabulary/roles";
import { isComment, isNumeric, isWhole, isWrittenAngle } from "../vocabulary/shapes";
import { cutterAtGaps, wordsOf } from "./gaps";

// Text whose cells are separated by spaces.

const TAB_STOP = 8;
/** Headers of two words, of which the second could also be a header by itself. */
const TWO_WORD_HEADER =
  /^(height difference|slope distance|zenith angle|horizontal \w+|višinska razlika|smerni kot|poševna dolžina|zenitna razdalja|point (id|name))$/i;
/** Three words and then a number, as in “Measured on the 4th of May”. */
const SENTENCE_WITH_NUMBER = /\p{L}{3} \p{L}{2,} \p{L}{3}.*\d/u;

function withTabsAsSpaces(line: string): string {
  return line
    .split("\t")
    .reduce((done, next) => done.padEnd(TAB_STOP * (Math.floor(done.length / TAB_STOP) + 1)) + next);
}

/** A header may be written as a comment. Its mark becomes a space, so that the columns stay where they are. */
function withoutCommentMark(line: string): string {
  return line.replace(/^(\s*)[#%](?=\s)/, "$1 ");
}

/** Splits a header at its wide gaps if that gives known headers. Otherwise, words that mean one thing are joined. */
function headerCellsOf(line: string, subject: Subject): string[] {
  const text = withoutCommentMark(line).trim();
  const atWideGaps = text.split(/\s{2,}/);
  if (atWideGaps.length > 1 && atWideGaps.every((cell) => !cell.includes(" ") || headingOf(cell, subject).role))
    return atWideGaps;
  const cells: string[] = [];
  for (const word of wordsOf(text)) {
    const joined = `${cells.at(-1)} ${word}`;
    const alone = headingOf(word, subject);
    const continues = TWO_WORD_HEADER.test(joined) || (headingOf(joined, subject).role && !alone.role && !alone.unit);
    if (cells.length > 0 && continues) cells[cells.length - 1] = joined;
    else cells.push(word);
  }
  return cells;
}

/** The index of the line that names the most roles, or −1. Of several such lines above the data it is the last. */
function headerIndexOf(lines: string[], subject: Subject): number {
  const counts = lines
    .slice(0, HEADER_WITHIN_LINES)
    .map((line) => countNamedRoles(headerCellsOf(line, subject), subject));
  const most = Math.max(...counts);
  if (most < FEWEST_NAMED_ROLES) return -1;
  const firstRow = lines.findIndex((line, i) => i > counts.indexOf(most) && /\d/.test(line));
  return counts.lastIndexOf(most, firstRow);
}

/** Where a row has more words than there are headers, three numbers may be one angle, and the last words one remark. */
function joinedUnderHeader(words: string[], header: string[], subject: Subject): string[] {
  const cells = [...words];
  for (let i = 0; i < header.length && cells.length > header.length; i++) {
    const { role } = headingOf(header[i], subject);
    const angle = cells.slice(i, i + 3).join(" ");
    if (isAmong([...ANGULAR, "value"], role) && isWrittenAngle(angle)) cells.splice(i, 3, angle);
    else if (role === "note" && i === header.length - 1) cells.splice(i, Infinity, cells.slice(i).join(" "));
  }
  return cells;
}

function shapeOf(cell: string): "angle" | "number" | "name" {
  if (isWrittenAngle(cell)) return "angle";
  return isNumeric(cell) && !isWhole(cell) ? "number" : "name";
}

/** A short row lacks its last cells, unless its cells match a full row's only when it lacks the first, its station. */
function alignedWith(fullRow: string[], cells: string[]): string[] {
  const matchesFrom = (start: number): boolean =>
    cells.every((cell, i) => fullRow[start + i] !== undefined && shapeOf(cell) === shapeOf(fullRow[start + i]));
  return cells.length < fullRow.length && !matchesFrom(0) && matchesFrom(1) ? ["", ...cells] : cells;
}

/**
 * Splits lines whose columns are separated by spaces.
 *
 * 1. Find the header, and the rows of data under it.
 * 2. If every row has a word for each column, the words are the cells.
 * 3. Otherwise cut the lines at the gaps that they share. If they share none, align each short row with a full one.
 *
 * A title, a comment or a sentence stays whole, as one cell.
 */
export function splitAligned(typed: string[], subject: Subject): string[][] {
  const lines = typed.map(withTabsAsSpaces);
  const headerIndex = headerIndexOf(lines, subject);
  const headerLine = headerIndex >= 0 ? withoutCommentMark(lines[headerIndex]) : undefined;
  const header = headerLine ? headerCellsOf(headerLine, subject) : undefined;
  const isRow = lines.map((line, i) => {
    if (i <= headerIndex || isComment(line)) return false;
    return header ? /\d/.test(line) : wordsOf(line).slice(1).some(isNumeric) && !SENTENCE_WITH_NUMBER.test(line);
  });
  const rows = lines.filter((_, i) => isRow[i]);
  const wordCellsOf = (line: string): string[] =>
    header ? joinedUnderHeader(wordsOf(line), header, subject) : wordsOf(line);
  const rowCells = rows.map(wordCellsOf);
  const fullRow = rowCells.reduce((longest, cells) => (cells.length > longest.length ? cells : longest), []);
  const isRegular = rowCells.every((cells) => cells.length === (header ?? fullRow).length);
  const cut = isRegular ? undefined : cutterAtGaps(headerLine, rows);

  const isSentence = (line: string, i: number): boolean => {
    const words = wordsOf(line);
    const isRowOfUnits = words.every((word) => headingOf(word, subject).unit);
    const isUnknownHeader = !header && isRow[i + 1] && words.length === fullRow.length;
    return !isRow[i] && words.length > 2 && !isRowOfUnits && !isUnknownHeader;
  };
  return lines.map((line, i) => {
    if (i < headerIndex || (i > headerIndex && isComment(line))) return [line.trim()];
    if (header && line === lines[headerIndex]) return cut ? cut(withoutCommentMark(line)) : header;
    if (isSentence(line, i)) return [line.trim()];
    const cells = cut?.(line);
    const losesNothing = cells?.join("").replace(/\s/g, "") === line.replace(/\s/g, "");
    return cells && losesNothing ? cells : alignedWith(fullRow, wordCellsOf(line));
  });
}
