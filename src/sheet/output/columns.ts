import { range, sum } from "../../core/lists";
import type { Printed } from "../../core/measure/print";

const WHOLE_PART = { text: /^−?[\d\u202f]*/, tex: /^-?(?:\d|\\,(?=\d))*/ };

/** Angles in degrees have the same decimals down a column, so they line up on their last mark. */
function isSexagesimal(printed: Printed | undefined): boolean {
  return /\d″$/.test(printed?.text ?? "");
}

/** Each number cut at its decimal mark, or where one would stand. Among other numbers an angle is cut after its degrees. */
export function atMarks(rows: Printed[][], form: keyof Printed): [whole: string, rest: string][][] {
  const isOfAngles = rows[0].map((_, column) => rows.every((row) => isSexagesimal(row[column])));
  return rows.map((row) =>
    row.map(({ [form]: written }, column) => {
      const cut = isOfAngles[column] ? Infinity : (WHOLE_PART[form].exec(written)?.[0].length ?? 0);
      return [written.slice(0, cut), written.slice(cut)];
    }),
  );
}

/**
 * How wide KaTeX sets each character of a number, in ems. Columns line up by the digits, the minus and the thin space
 * between thousands, so those three are exact. The others only estimate a matrix's width.
 */
const ADVANCES: [characters: RegExp, ems: number][] = [
  [/\d/, 0.5],
  [/[−×]/, 0.778],
  [/[.,]/, 0.278],
  [/\u202f/, 0.1667],
  [/\s/, 0.2],
  [/[⁰¹²³⁴⁵⁶⁷⁸⁹°″]/, 0.42],
  [/′/, 0.24],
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
  const parts = atMarks(rows, "text").map((row) => row.map((sides) => sides.map(measure)));
  const widest = (side: number): number[] =>
    range(rows[0].length).map((column) => Math.max(...parts.map((row) => row[column]?.[side] ?? 0)));
  const [before, after] = [widest(0), widest(1)];
  return {
    indents: parts.map((row) => row.map(([whole], column) => (whole && before[column] - whole) || 0)),
    widths: before.map((whole, column) => whole + after[column]),
  };
}
