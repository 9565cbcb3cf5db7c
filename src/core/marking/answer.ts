import { refuse } from "../fault";
import { isAngle } from "../measure/dimension";
import { PLAIN_NOTATION } from "../measure/print";
import { splitMeasured } from "../reading/measured";
import { readSigmaMultiple, readValue } from "../reading/read";
import { lastDigitOf } from "../reading/step";
import { lazy } from "../remember";
import { digitsOf } from "../worksheet/digits";
import { shownUnit } from "../worksheet/print-digits";
import type { Entry } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";

export interface TypedAnswer {
  text: string;
  /** Set where the blank asked for gon, so that a bare number keeps its meaning when the setting changes. */
  angles?: "gon";
}

export interface ReadAnswer {
  value: number;
  /** One unit of the last digit that was written; 0 for a fraction or a root. */
  lastDigit(): number;
  /** How many digits follow the decimal mark, before any power of ten. */
  decimals?: number;
}

export function readAnswer(worksheet: Worksheet, place: Entry, { text, angles }: TypedAnswer): ReadAnswer {
  const { sigmaPower } = worksheet.quantity(place.id);
  const unit = shownUnit(digitsOf(worksheet, place), { ...PLAIN_NOTATION, angles: angles ?? "degrees" });
  // The handouts write m for metre-radians, which is not that dimension.
  const field = unit.dimension?.length && unit.dimension.angle ? { ...unit, dimension: undefined } : unit;
  const read = (typed: string): number => {
    if (sigmaPower) return readSigmaMultiple(typed, sigmaPower);
    const reading = readValue(typed, field);
    if (isAngle(reading.unit.dimension) && !field.dimension)
      refuse("wrongUnit", { text: typed, unit: field.symbol || "1" });
    return reading.value;
  };
  // A result may be written with its σ, which has a blank of its own.
  const { value } = splitMeasured(text, field);
  const decimals = /[.,](\d+)/.exec(value)?.[1].length ?? 0;
  return { value: read(value), lastDigit: lazy(() => lastDigitOf(value, read)), decimals };
}
