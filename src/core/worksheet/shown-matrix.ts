import { range, sum } from "../lists";
import { magnitudeOf, type Notation, type Printed, printFixed, printScientific, withUnit } from "../measure/print";
import type { Unit } from "../measure/units";
import type { QuantityId } from "./catalogue";
import { type Digits } from "./digits";
import { type DisplayedNumber, writtenAs } from "./print-digits";
import { entry, type Quantity } from "./quantity";
import { printShown, shownDigits, unitAfter } from "./shown";
import type { Worksheet } from "./worksheet";

/**
 * The magnitudes that are written without a power of ten: up to four zeros after the mark and seven digits before it.
 */
const IN_FULL = { least: -5, most: 6 };
/** A power of ten is put before the bracket only if it saves more than this many characters. */
const FACTOR_COST = 8;
/** The smallest power that is factored out. 10⁻² would save little, and the reader would have to multiply. */
const LEAST_POWER = 3;
/**
 * A common unit is put after the bracket only from this many entries on. The handouts keep it inside 2 × 2 and diagonal
 * matrices.
 */
const LEAST_FOR_COMMON_UNIT = 5;

/** A quantity's entries in one notation. Each is to be multiplied by 10 to the `power`, and by `unit`. */
export interface ShownMatrix {
  rows: Printed[][];
  power: number;
  unit?: Unit;
}

interface Figure extends DisplayedNumber {
  magnitude: number;
  unit: Unit | undefined;
}

function inFull({ value, decimals }: Figure, power: number, notation: Notation): Printed {
  return printFixed(value / 10 ** power, decimals + power, notation);
}

/**
 * The power to factor out. It leaves the largest entry one digit before the mark, or two if the power is then a
 * multiple of three, such as 10⁻⁶ for mm².
 */
function leadingPower(magnitude: number): number {
  return (magnitude - 1) % 3 === 0 ? magnitude - 1 : magnitude;
}

/** The power of ten that all entries are written in: 0 for none, and undefined where each needs one of its own. */
function commonPower(figures: Figure[], canFactor: boolean, notation: Notation): number | undefined {
  const magnitudes = figures.map(({ magnitude }) => magnitude).sort((a, b) => a - b);
  const [lowest, highest] = [magnitudes[magnitudes.length - 1] - IN_FULL.most, magnitudes[0] - IN_FULL.least];
  const fitsInFull = lowest <= 0 && highest >= 0;
  const power = Math.max(lowest, Math.min(highest, leadingPower(magnitudes[magnitudes.length - 1])));
  if (!canFactor || lowest > highest) return fitsInFull ? 0 : undefined;
  // Do not factor out 10 or 10⁻¹: one more zero is easier to read.
  if (!fitsInFull) return Math.abs(power) === 1 ? 0 : power;
  const length = (at: number): number => sum(figures.map((figure) => inFull(figure, at, notation).text.length));
  return Math.abs(power) >= LEAST_POWER && length(power) + FACTOR_COST < length(0) ? power : 0;
}

function inOneNotation(quantity: Quantity, digits: Digits[][], notation: Notation, takesOut: boolean): ShownMatrix {
  const grid = digits.map((row) =>
    row.map((cell): Figure | undefined => {
      if (cell.value === 0 || !Number.isFinite(cell.value)) return undefined;
      const written = writtenAs(quantity, cell, notation);
      return { ...written, magnitude: magnitudeOf(written.value), unit: unitAfter(quantity, cell, notation) };
    }),
  );
  const figures = grid.flat().filter((figure) => figure !== undefined);
  const isOneUnit = figures.every(({ unit }) => unit?.symbol === figures[0].unit?.symbol);
  const isDiagonal = quantity.isSymmetric === true && figures.length <= grid.length;
  // A diagonal matrix with different units, such as the variances of a length and an angle, gets no common factor.
  const canFactor = takesOut && figures.length > 1 && (isOneUnit || !isDiagonal);
  const power = figures.length > 0 ? commonPower(figures, canFactor, notation) : 0;
  const isRepeated = takesOut && grid[0].length > 1 && figures.length >= LEAST_FOR_COMMON_UNIT;
  // If a power of ten is factored out, so is the unit. Otherwise an entry of 9.1 mm² would read as 9.1 m².
  const isUnitOut = isOneUnit && (isRepeated || Boolean(power));
  const print = (figure: Figure): Printed =>
    power === undefined && figure.magnitude !== 0
      ? printScientific(figure.value, figure.decimals + figure.magnitude + 1, notation)
      : inFull(figure, power ?? 0, notation);
  return {
    rows: grid.map((row, i) =>
      row.map((figure, j) =>
        figure
          ? withUnit(print(figure), isUnitOut ? undefined : figure.unit)
          : printShown(quantity, digits[i][j], notation, i),
      ),
    ),
    power: power ?? 0,
    unit: isUnitOut && figures[0].unit?.symbol ? figures[0].unit : undefined,
  };
}

/** Formats a matrix. With `takesOut`, a common power of ten and a common unit are factored out if that is shorter. */
export function shownMatrix(worksheet: Worksheet, id: QuantityId, notation: Notation, takesOut: boolean): ShownMatrix {
  const quantity = worksheet.quantity(id);
  const digits = range(quantity.rows.length).map((row) =>
    range(quantity.columns.length).map((column) => shownDigits(worksheet, entry(id, row, column))),
  );
  return quantity.role === "general" && !quantity.sigmaPower && digits.flat().length > 1
    ? inOneNotation(quantity, digits, notation, takesOut)
    : { rows: digits.map((row, i) => row.map((cell) => printShown(quantity, cell, notation, i))), power: 0 };
}
