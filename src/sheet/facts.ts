import { range } from "../core/lists";
import { type Notation, type Printed, printFixed, printShort, withUnit } from "../core/measure/print";
import { printSmallAngle } from "../core/measure/print-small";
import { unitNamed } from "../core/measure/units";
import type { Solution } from "../core/methods/solve";
import type { QuantityId } from "../core/worksheet/catalogue";
import { entry } from "../core/worksheet/quantity";
import { printAsAngle, printEntry } from "../core/worksheet/shown";

export type Tex = Pick<Printed, "tex">;

/** A solution's current numbers, in the forms that a sentence quotes them in. */
export interface Facts extends Solution {
  notation: Notation;
  value(id: QuantityId, row?: number, column?: number): number;
  values(id: QuantityId): number[];
  /** An entry with the digits and the unit that it has on the sheet; an angle in degrees or gon. */
  shown(id: QuantityId, row?: number, column?: number): Printed;
  /** The symbol of a quantity's row. */
  label(id: QuantityId, row: number): Tex;
  /** A number to a few significant digits. */
  number(value: number, digits?: number): Printed;
  fixed(value: number, decimals: number): Printed;
  percent(share: number): Tex;
  /** A length of a few millimetres or centimetres, given in metres. */
  length(metres: number): Printed;
  /** An angle of a few seconds or minutes, given in radians. */
  angle(radians: number): Printed;
}

/** Up to these sizes, in metres, a length rounds to under 10 mm and under 100 cm. */
const [MILLIMETRES, CENTIMETRES] = [0.00995, 0.9995];

export function factsOf(solution: Solution, notation: Notation): Facts {
  const { worksheet } = solution;
  return {
    ...solution,
    notation,
    value: (id, row, column) => worksheet.value(entry(id, row, column)),
    values: (id) => [...worksheet.get(id).data],
    shown: (id, row, column) => {
      const place = entry(id, row, column);
      return printAsAngle(worksheet, place, notation) ?? printEntry(worksheet, place, notation);
    },
    label: (id, row) => ({ tex: worksheet.quantity(id).rows[row].tex }),
    number: (value, digits = 3) => printShort(value, digits, notation),
    fixed: (value, decimals) => printFixed(value, decimals, notation),
    percent: (share) => ({ tex: `${printFixed(100 * share, 0, notation).tex}\\,\\%` }),
    length: (metres) => {
      const size = Math.abs(metres);
      const unit = unitNamed(size < MILLIMETRES ? "mm" : size < CENTIMETRES ? "cm" : "m");
      return withUnit(printFixed(metres / unit.factor, 1, notation), unit);
    },
    angle: (radians) => printSmallAngle(radians, 0, notation),
  };
}

/** Where the value of the largest size stands. */
export function indexOfLargest(values: readonly number[]): number {
  return range(values.length).reduce((best, i) => (Math.abs(values[i]) > Math.abs(values[best] || 0) ? i : best), 0);
}

export function indexOfSmallest(values: readonly number[]): number {
  return range(values.length).reduce((best, i) => (Math.abs(values[i]) < Math.abs(values[best]) ? i : best), 0);
}
