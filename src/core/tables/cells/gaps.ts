import { attempt } from "../../fault";
import { findUnit } from "../../measure/units";
import { readValue } from "../../reading/read";
import { isBare, isNumeric, isWrittenAngle } from "../vocabulary/shapes";

// The two ways to split a line that has no delimiter: at every space, or at the gaps that all the lines share.

/** The first character of a column, and the one after its last. */
type Span = [start: number, end: number];

/** What counts as one word, although it may have spaces in it. */
const WORD = new RegExp(
  [
    /"[^"\s][^"]*"(?=\s|$)/, // "iron pin"
    /(?<=^|\s)[NSJns] ?\d+[ °-][\d .,°′″'"-]*[EWVZew](?=\s|$)/, // N 48 30 13 E
    /\d+° ?\d+['′](?: ?[\d.,]+["″']+)?/, // 48° 30′ 13″
    /\S+(?: ?[[(][^\])]*[\])])?/, // anything else, with a bracket that follows it: dh [m]
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** Splits a line at its spaces. A unit stays with the number before it. */
export function wordsOf(line: string): string[] {
  const words: string[] = [];
  for (const word of line.match(WORD) ?? []) {
    // In capitals, M and G are more likely points than units.
    const isUnit = /^[a-z]+[²2]?$/.test(word) && findUnit(word) !== undefined;
    if (isUnit && isBare(words.at(-1) ?? "")) words[words.length - 1] += ` ${word}`;
    else words.push(word.replace(/^"(.+)"$/, "$1"));
  }
  return words;
}

/** The spans of positions at which at least one of the lines has a character. */
function filledSpans(lines: string[]): Span[] {
  const marks: string[] = [];
  for (const line of lines)
    for (let i = 0; i < line.length; i++) marks[i] = /\s/.test(line[i]) ? (marks[i] ?? " ") : "x";
  return [...marks.join("").matchAll(/x+/g)].map(({ index, 0: run }) => [index, index + run.length]);
}

/** The spans of the columns. Two words of a header are one column if the rows have nothing under one of them. */
function columnSpans(header: string | undefined, rows: string[]): Span[] {
  const isEmptyBelow = ([start, end]: Span): boolean => rows.every((row) => row.slice(start, end).trim() === "");
  const spans: Span[] = [];
  for (const next of filledSpans(header ? [header, ...rows] : rows)) {
    const last = spans.at(-1);
    const areHeaderWords = last && /^\S \S$/.test(header?.slice(last[1] - 1, next[0] + 1) ?? "");
    if (areHeaderWords && (isEmptyBelow(last) || isEmptyBelow(next))) last[1] = next[1];
    else spans.push(next);
  }
  return spans;
}

/** Whether the text is one cell, and not two that a gap in the wrong place has left together. */
function isOneCell(text: string, mayBeRemark: boolean): boolean {
  const words = wordsOf(text);
  if (words.length <= 1 || isWrittenAngle(text)) return true;
  if (mayBeRemark && !words.some(isNumeric)) return true;
  const isNameOfTwoWords = /^\p{L}+ \w+$/u.test(text);
  const mayBeValueWithUnit = /^\d/.test(text) && !/\d$/.test(text);
  return isNameOfTwoWords || (mayBeValueWithUnit && attempt(() => readValue(text)).ok);
}

/**
 * A function that cuts a line at the gaps that run down through all the lines, so that an empty cell keeps its place.
 * There is none if the columns do not line up.
 */
export function cutterAtGaps(header: string | undefined, rows: string[]): ((line: string) => string[]) | undefined {
  const spans = columnSpans(header, rows);
  const cut = (line: string): string[] =>
    spans.map(([start, end]) => line.slice(start, end).trim().replace(/\s+/g, " "));
  // A remark stands last, after at least a name and a value.
  const mayBeRemark = (column: number): boolean => column === spans.length - 1 && column > 1;
  const linesUp = spans.length > 1 && rows.every((row) => cut(row).every((cell, i) => isOneCell(cell, mayBeRemark(i))));
  return linesUp ? cut : undefined;
}
