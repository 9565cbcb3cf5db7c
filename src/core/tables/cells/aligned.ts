import { attempt } from "../../fault";
import { findUnit } from "../../measure/units";
import { readValue } from "../../reading/read";
import { headerScore, headingOf } from "../vocabulary/headings";
import { ANGULAR, isAmong, type Subject } from "../vocabulary/roles";
import { isBare, isNumeric, isWhole, isWrittenAngle } from "../vocabulary/shapes";

/** What is one cell in spite of its spaces: quoted text, a quadrant bearing, a marked angle, a bracket. */
const TOKEN =
  /"[^"\s][^"]*"(?=\s|$)|(?<=^|\s)[NSJns] ?\d+[ °-][\d .,°′″'"-]*[EWVZew](?=\s|$)|\d+° ?\d+['′](?: ?[\d.,]+["″']+)?|\S+(?: ?[[(][^\])]*[\])])?/g;
const TAB_STOP = 8;

export const COMMENT = /^\s*(?:(?:#+|\/\/|%|!|\*)(?:\s|$)|\/\/|```)/;

function tokensOf(line: string): string[] {
  const tokens: string[] = [];
  for (const token of line.match(TOKEN) ?? []) {
    const last = tokens.at(-1) ?? "";
    // In capitals, M and G are more likely points than units.
    if (/^[a-z]+[²2]?$/.test(token) && findUnit(token) && isBare(last)) tokens[tokens.length - 1] += ` ${token}`;
    else tokens.push(token.replace(/^"(.+)"$/, "$1"));
  }
  return tokens;
}

function withoutTabs(line: string): string {
  return line
    .split("\t")
    .reduce((done, next) => done.padEnd(TAB_STOP * (Math.floor(done.length / TAB_STOP) + 1)) + next);
}

/** A header's words, of which neighbours that mean something together are one cell. */
function headingsOf(line: string, subject: Subject): string[] {
  const text = line.replace(/^\s*[#%]\s/, "").trim();
  const wide = text.split(/\s{2,}|\t/);
  if (wide.length > 1 && wide.every((cell) => !cell.includes(" ") || headingOf(cell, subject).role)) return wide;
  return tokensOf(text).reduce<string[]>((cells, word) => {
    const joined = `${cells.at(-1)} ${word}`;
    const isOne =
      cells.length > 0 &&
      headingOf(joined, subject).role &&
      !headingOf(word, subject).role &&
      !headingOf(word, subject).unit;
    const isPair =
      /^(height difference|slope distance|zenith angle|horizontal \w+|višinska razlika|smerni kot|poševna dolžina|zenitna razdalja|point (id|name))$/i.test(
        joined,
      );
    return isOne || isPair ? [...cells.slice(0, -1), joined] : [...cells, word];
  }, []);
}

/** The stretches of characters between the gaps that run down through all the lines. */
function stretchesOf(lines: string[]): [number, number][] {
  const filled: string[] = [];
  for (const line of lines)
    for (let i = 0; i < line.length; i++) filled[i] = /\s/.test(line[i]) ? (filled[i] ?? " ") : "x";
  return [...filled.join("").matchAll(/x+/g)].map(({ index, 0: run }) => [index, index + run.length]);
}

/** Cuts the lines where their gaps line up, so that an empty cell keeps its place. */
function cutterFor(header: string | undefined, body: string[]): ((line: string) => string[]) | undefined {
  const stretches = stretchesOf(header ? [header, ...body] : body).reduce<[number, number][]>((done, next) => {
    const last = done.at(-1);
    const isEmpty = ([from, to]: [number, number]): boolean => body.every((line) => line.slice(from, to).trim() === "");
    // The words of one header may stand apart over a narrow column.
    const continues = last && next[0] - last[1] === 1 && header?.[last[1] - 1]?.trim() && header[next[0]]?.trim();
    return continues && (isEmpty(last) || isEmpty(next)) ? [...done.slice(0, -1), [last[0], next[1]]] : [...done, next];
  }, []);
  const cut = (line: string): string[] =>
    stretches.map(([from, to]) => line.slice(from, to).trim().replace(/\s+/g, " "));
  const isOneCell = (cell: string, column: number): boolean =>
    tokensOf(cell).length <= 1 ||
    isWrittenAngle(cell) ||
    (column === stretches.length - 1 && column > 1 && !tokensOf(cell).some(isNumeric)) ||
    (/\d$/.test(cell) && /^\d/.test(cell)
      ? false
      : /^\d/.test(cell)
        ? attempt(() => readValue(cell)).ok
        : /^\p{L}+ \w+$/u.test(cell));
  return stretches.length > 1 && body.every((line) => cut(line).every(isOneCell)) ? cut : undefined;
}

/** Under a header, three numbers may be one angle, and the last words one remark. */
function fitted(tokens: string[], headings: string[], subject: Subject): string[] {
  const cells = [...tokens];
  headings.forEach((heading, i) => {
    const { role } = headingOf(heading, subject);
    const parts = cells.slice(i, i + 3);
    if (cells.length <= headings.length) return;
    if ((isAmong(ANGULAR, role) || role === "value") && isWrittenAngle(parts.join(" ")))
      cells.splice(i, 3, parts.join(" "));
    else if (role === "note" && i === headings.length - 1) cells.splice(i, Infinity, cells.slice(i).join(" "));
  });
  return cells;
}

function shapeOf(cell: string): string {
  return isWrittenAngle(cell) ? "angle" : isNumeric(cell) && !isWhole(cell) ? "number" : "name";
}

/** A short row lacks its last cells, unless it only looks like a full one when it lacks the first: its station. */
function placed(cells: string[], full: string[]): string[] {
  const fitsFrom = (start: number): boolean =>
    cells.every((cell, i) => full[start + i] !== undefined && shapeOf(cell) === shapeOf(full[start + i]));
  return cells.length < full.length && !fitsFrom(0) && fitsFrom(1) ? ["", ...cells] : cells;
}

/** The cells of lines whose columns are set apart by spaces. */
export function splitAligned(typed: string[], subject: Subject): string[][] {
  const lines = typed.map(withoutTabs);
  const scores = lines.slice(0, 30).map((line) => headerScore(headingsOf(line, subject), subject));
  const best = Math.max(...scores);
  const top =
    best >= 2
      ? scores.lastIndexOf(
          best,
          lines.findIndex((line, i) => i > scores.indexOf(best) && /\d/.test(line)),
        )
      : -1;
  const headings = top >= 0 ? headingsOf(lines[top], subject) : undefined;
  const isData = (line: string, i: number): boolean =>
    i > top &&
    !COMMENT.test(line) &&
    (headings
      ? /\d/.test(line)
      : tokensOf(line).slice(1).some(isNumeric) && !/\p{L}{3} \p{L}{2,} \p{L}{3}.*\d/u.test(line));
  const body = lines.filter(isData);
  const tokens = body.map((line) => (headings ? fitted(tokensOf(line), headings, subject) : tokensOf(line)));
  const full = tokens.reduce((most, cells) => (cells.length > most.length ? cells : most), []);
  const isRegular = tokens.every((cells) => cells.length === (headings ?? full).length);
  const cut = isRegular ? undefined : cutterFor(headings && lines[top].replace(/^(\s*)[#%](?=\s)/, "$1 "), body);
  return lines.map((line, i) => {
    if (i === top) return cut ? cut(line.replace(/^(\s*)[#%](?=\s)/, "$1 ")) : (headings as string[]);
    if (i < top || COMMENT.test(line)) return [line.trim()];
    if (line === lines[top]) return cut ? cut(line) : (headings as string[]);
    const words = tokensOf(line);
    if (
      !isData(line, i) &&
      words.length > 2 &&
      !words.every((word) => headingOf(word, subject).unit) &&
      (headings || body.includes(lines[i + 1]) === false || words.length !== full.length)
    )
      return [line.trim()];
    if (cut && cut(line).join("").replace(/\s/g, "") === line.replace(/\s/g, "")) return cut(line);
    return placed(headings ? fitted(words, headings, subject) : words, full);
  });
}
