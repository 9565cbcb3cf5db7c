import { PLAIN_NOTATION } from "../measure/print";
import { readSigmaMultiple, readValue } from "../measure/read";
import { digitsOf, shownUnit } from "../worksheet/digits";
import type { Entry } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";

export interface Answer {
  text: string;
  /** Set where the blank asked for gon, so that a bare number keeps its meaning when the setting changes. */
  angles?: "gon";
}

export interface ReadAnswer {
  value: number;
  /** One unit of the last digit that was written; 0 for a fraction or a root. */
  lastDigit: number;
}

const LAST_DIGIT = /^(.*?)(\d)([.,]?\s*(?:e[+\-−]?\d+|[*×·x]\s*10.*|[\p{L}°'"′″’”]+\s*\^?[\d²]?)?\s*)$/iu;

export function readAnswer(worksheet: Worksheet, place: Entry, { text, angles }: Answer): ReadAnswer {
  const { sigmaPower } = worksheet.quantity(place.id);
  const unit = shownUnit(digitsOf(worksheet, place), { ...PLAIN_NOTATION, angles: angles ?? "degrees" });
  // The handouts write m for metre-radians, which is not that dimension.
  const field = unit.dimension?.length && unit.dimension.angle ? { ...unit, dimension: undefined } : unit;
  const read = (typed: string): number =>
    sigmaPower ? readSigmaMultiple(typed, sigmaPower) : readValue(typed, field).value;
  const value = read(text);
  // Changing the last digit and reading again gives its size in any unit or notation.
  const [, head, digit, tail] =
    (/[/(]|sqrt/.test(text.replace(/\^\(.*\)/, "")) ? undefined : LAST_DIGIT.exec(text)) ?? [];
  return {
    value,
    lastDigit: digit ? Math.abs(read(`${head}${digit === "1" ? 2 : Math.abs(Number(digit) - 1)}${tail}`) - value) : 0,
  };
}
