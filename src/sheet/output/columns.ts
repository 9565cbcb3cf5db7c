import { range, sum } from "../../core/lists";
import type { Printed } from "../../core/measure/print";

const WHOLE_PART = { text: /^−?[\d\u202f]*/, tex: /^-?(?:\d|\\,(?=\d))*/ };

/** An angle in degrees has the decimals of its column, so it lines up on its last mark. */
function isSexagesimal({ text }: Printed): boolean {
  return /\d″$/.test(text);
}

/** A number cut at its decimal mark, or where one would stand. */
export function atMark(printed: Printed, form: keyof Printed): [whole: string, rest: string] {
  const cut = isSexagesimal(printed) ? Infinity : (WHOLE_PART[form].exec(printed[form])?.[0].length ?? 0);
  return [printed[form].slice(0, cut), printed[form].slice(cut)];
}

/** The advances of KaTeX's roman, in ems, with the narrow space of the class `figures`. Its digits are half an em. */
const ADVANCES: [characters: RegExp, ems: number][] = [
  [/\d/, 0.5],
  [/[−×]/, 0.778],
  [/[.,]/, 0.278],
  [/\s/, 0.2],
  [/[⁰¹²³⁴⁵⁶⁷⁸⁹°″]/, 0.36],
  [/′/, 0.2],
  [/m/, 0.833],
];
const USUAL_ADVANCE = 0.56;

export function emsOfText(text: string): number {
  return sum([...text].map((character) => ADVANCES.find(([kind]) => kind.test(character))?.[1] ?? USUAL_ADVANCE));
}

/** How far each entry is set in so that its column lines up on the decimal mark, and how wide each column then is. */
export function linedUp(
  rows: Printed[][],
  measure: (text: string) => number,
): { indents: number[][]; widths: number[] } {
  const parts = rows.map((row) => row.map((printed) => atMark(printed, "text").map(measure)));
  // Among lengths an angle has no mark to share, so it starts where they do.
  for (const [i, row] of rows.entries())
    for (const [j, printed] of row.entries())
      if (isSexagesimal(printed) && rows.some((other) => !isSexagesimal(other[j]))) parts[i][j].reverse();
  const widest = (side: number): number[] =>
    range(rows[0].length).map((column) => Math.max(...parts.map((row) => row[column]?.[side] ?? 0)));
  const [before, after] = [widest(0), widest(1)];
  return {
    indents: parts.map((row) => row.map(([whole], column) => (whole && before[column] - whole) || 0)),
    widths: before.map((whole, column) => whole + after[column]),
  };
}
