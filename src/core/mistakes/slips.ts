import { at, mapEntries } from "../algebra/matrix";
import { range } from "../lists";
import { ARC_SECOND, fromSexagesimal } from "../measure/angle";
import { isAngle, sameDimension } from "../measure/dimension";
import { PLAIN_NOTATION, printGiven, shortestDecimals } from "../measure/print";
import type { Unit } from "../measure/units";
import type { Solution } from "../methods/solve";
import { traitsOf } from "../worksheet/catalogue";
import type { Entry, Quantity } from "../worksheet/quantity";
import type { MistakeCode } from "./codes";
import { FORMULA_QUANTITIES, withModel } from "./formulas";
import { changing, changingEntries, type Mistake, mistakeAt, RARITY, type WrongRule } from "./mistake";
import { SIBLING_STEPS } from "./siblings";

/** How a number is written: the size of its last digit, and whether in degrees, minutes and seconds. */
export interface NumberFormat {
  lastDigit: number;
  isSexagesimal: boolean;
}

function digitsIn(value: number, { lastDigit, isSexagesimal }: NumberFormat): string {
  if (!isSexagesimal) return Math.round(Math.abs(value) / lastDigit).toFixed(0);
  const seconds = Math.round(Math.abs(value) / ARC_SECOND);
  return String(Math.floor(seconds / 3600) * 10000 + (Math.floor(seconds / 60) % 60) * 100 + (seconds % 60));
}

function valueOf(digits: string, { lastDigit, isSexagesimal }: NumberFormat): number {
  const whole = Number(digits);
  return isSexagesimal
    ? fromSexagesimal(Math.floor(whole / 10000), Math.floor(whole / 100) % 100, whole % 100)
    : whole * lastDigit;
}

/** A number with more digits was pasted, and not copied by hand. */
const MOST_DIGITS = 10;

/** What the value becomes when two of its digits are swapped, or one is wrong. */
function miswritten(value: number, format: NumberFormat): [MistakeCode, number][] {
  const digits = [...digitsIn(value, format)];
  if (value === 0 || !Number.isFinite(value) || digits.length > MOST_DIGITS) return [];
  const read = (changed: string[]): number => Math.sign(value) * valueOf(changed.join(""), format);
  return [
    ...range(digits.length - 1).map((k): [MistakeCode, number] => [
      "digitsSwapped",
      read(digits.toSpliced(k, 2, digits[k + 1], digits[k])),
    ]),
    ...digits.flatMap((_, k) =>
      range(10).map((digit): [MistakeCode, number] => ["digitWrong", read(digits.with(k, String(digit)))]),
    ),
  ];
}

/** Numbers that are close often differ in just one digit, so one wrong digit is weaker evidence than two swapped ones. */
function rarityOf(code: MistakeCode): number {
  return code === "digitsSwapped" ? RARITY.generated : RARITY.slip;
}

/** Slips in writing down one entry, whose value should have been `value`. */
export function penSlips({ id, row, column }: Entry, value: number, format: NumberFormat): Mistake[] {
  return miswritten(value, format).map(([code, slipped]) =>
    mistakeAt(
      id,
      code,
      changingEntries((right, i, j) => (i === row && j === column ? slipped : right)),
      { rarity: rarityOf(code), canBePartial: true },
    ),
  );
}

/** Numbers are mistyped by up to this many powers of ten; further off, it is a unit or an exponent's sign. */
const MOST_POWERS = 4;

export function powersOfTen({ id }: Quantity): Mistake[] {
  const shifted = range(MOST_POWERS).flatMap((k) => [10 ** (k + 1), 10 ** -(k + 1)]);
  const withExponentTurned = (value: number): number =>
    value && value * 10 ** (-2 * Math.floor(Math.log10(Math.abs(value))));
  return [...shifted.map((factor) => (value: number) => value * factor), withExponentTurned].map((change) =>
    mistakeAt(id, "powerOfTen", changingEntries(change), { canBePartial: true }),
  );
}

/** Two near rows, or columns, in each other's place. */
export function swappedLines({ id, rows, columns, isSymmetric }: Quantity): Mistake[] {
  const pairs = (count: number): [number, number][] =>
    range(count).flatMap((first) =>
      SIBLING_STEPS.filter((step) => step > 0 && first + step < count).map((step): [number, number] => [
        first,
        first + step,
      ]),
    );
  const swap = (index: number, [a, b]: [number, number]): number => (index === a ? b : index === b ? a : index);
  const ofRows = pairs(rows.length).map((pair) =>
    mistakeAt(
      id,
      "rowsSwapped",
      changing((matrix) => mapEntries(matrix, (_, i, j) => at(matrix, swap(i, pair), isSymmetric ? swap(j, pair) : j))),
      { quotes: () => ({ part: String(pair[0] + 1), other: String(pair[1] + 1) }) },
    ),
  );
  const ofColumns = pairs(isSymmetric ? 0 : columns.length).map((pair) =>
    mistakeAt(
      id,
      "columnsSwapped",
      changing((matrix) => mapEntries(matrix, (_, i, j) => at(matrix, i, swap(j, pair)))),
      { quotes: () => ({ part: String(pair[0] + 1), other: String(pair[1] + 1) }) },
    ),
  );
  return [...ofRows, ...ofColumns];
}

/** An entry of a matrix exchanged with a near one in its row or column, or copied from it. */
export function misplacedEntries(quantity: Quantity, { id, row, column }: Entry): Mistake[] {
  const { rows, columns, isSymmetric, entrySymbol } = quantity;
  // In a vector, that is a swap of rows.
  if (rows.length === 1 || columns.length === 1) return [];
  const isAt = (i: number, j: number, [r, c]: number[]): boolean =>
    (i === r && j === c) || (isSymmetric === true && i === c && j === r);
  const near = SIBLING_STEPS.flatMap((step) => [
    [row, column + step],
    [row + step, column],
  ]).filter(([i, j]) => i in rows && j in columns);
  return near.flatMap(([i, j]) => {
    const moved = (isExchanged: boolean): WrongRule =>
      changing((matrix) =>
        mapEntries(matrix, (value, r, c) => {
          if (isAt(r, c, [row, column])) return at(matrix, i, j);
          return isExchanged && isAt(r, c, [i, j]) ? at(matrix, row, column) : value;
        }),
      );
    const quotes = (): Record<string, string> => ({ part: entrySymbol(row, column), other: entrySymbol(i, j) });
    return [
      mistakeAt(id, "entriesSwapped", moved(true), { quotes }),
      mistakeAt(id, "entryCopied", moved(false), { quotes, rarity: RARITY.slip, canBePartial: true }),
    ];
  });
}

interface Datum {
  value: number;
  unit: Unit;
  decimals?: number;
}

function dataOf({ model }: Solution, { id }: Quantity): Datum[] {
  if (id === "l") return model.observations;
  const isStatedPrecision = id === "precisions" || (id === "std" && model.stochastic.kind === "sigma");
  if (!isStatedPrecision) return [];
  return model.observations.map(({ precision, precisionUnit, precisionDecimals }) => ({
    value: precision,
    unit: precisionUnit,
    decimals: precisionDecimals,
  }));
}

/** In metres or radians, a change below this is rounding. */
const NOISE = 1e-9;

/** Tasks give their data to no more decimals than this. */
const MOST_DECIMALS = 4;

interface Copy {
  row: number;
  value: number;
  rarity: number;
  tex: () => string;
}

/** Each datum copied wrongly: a digit of it, its sign, or a near one in its place. */
function copiesOf(data: Datum[]): Copy[] {
  return data.flatMap(({ value, unit, decimals = 0 }, row) => {
    const needed = shortestDecimals(value / unit.factor, decimals, MOST_DECIMALS);
    const isSexagesimal = isAngle(unit.dimension) && unit.symbol === "°" && needed > decimals;
    const slipped = miswritten(value, { lastDigit: unit.factor * 10 ** -needed, isSexagesimal });
    const near = SIBLING_STEPS.map((step) => data[row + step]).filter(
      (other) => other && sameDimension(other.unit.dimension, unit.dimension),
    );
    const mistaken = [...near.map((other) => other.value), -value, value * 10, value / 10];
    return [...slipped, ...mistaken.map((copy): [MistakeCode, number] => ["miscopied", copy])].map(([code, copy]) => ({
      row,
      value: copy,
      rarity: rarityOf(code),
      tex: () => printGiven(copy, unit, PLAIN_NOTATION, decimals).tex,
    }));
  });
}

export function miscopiedData(solution: Solution, quantity: Quantity): Mistake[] {
  return copiesOf(dataOf(solution, quantity)).map(({ row, value, rarity, tex }) =>
    mistakeAt(
      quantity.id,
      "miscopied",
      changingEntries((right, i) => (i === row ? value : right)),
      {
        rarity,
        subject: quantity.entrySymbol(row, 0),
        quotes: () => ({ part: quantity.entrySymbol(row, 0), other: tex() }),
      },
    ),
  );
}

/** The constants are written down nowhere, so a miscopied one shows in the first values that are computed from them. */
export function miscopiedConstants(solution: Solution, { id }: Quantity): Mistake[] {
  const { model, worksheet } = solution;
  const values = FORMULA_QUANTITIES.filter((other) => worksheet.has(other) && !traitsOf(other).isJacobian);
  if (!values.includes(id)) return [];
  const before = values.filter((other) => worksheet.ancestors(id).has(other));
  const copies = copiesOf(model.constants).map(({ row, value, rarity, tex }): Mistake => {
    const constants = model.constants.with(row, { ...model.constants[row], value });
    const quotes = (): Record<string, string> => ({ part: constants[row].tex, other: tex() });
    return {
      code: "miscopied",
      site: id,
      overrides: withModel(solution, { ...model, constants }),
      rarity,
      subject: constants[row].name,
      quotes,
    };
  });
  const isSeenBefore = ({ overrides }: Mistake): boolean => {
    const made = worksheet.suppose(overrides);
    return before.some((other) =>
      made.get(other).data.some((value, k) => Math.abs(value - worksheet.get(other).data[k]) > NOISE),
    );
  };
  return copies.filter((mistake) => !isSeenBefore(mistake));
}
