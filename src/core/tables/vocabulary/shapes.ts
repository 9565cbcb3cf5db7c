import { attempt } from "../../fault";
import { findUnit } from "../../measure/units";
import { normalise, readValue } from "../../reading/read";

// What a cell's text looks like, whatever its column.

/** Stands for any mark that means “as above”. */
export const DITTO = "〃";

const QUADRANT_BEARING = /^([NSJ])\s*(\d.*?)\s*([EWVZ])$/i;
const SEXAGESIMAL = /^-?\d{1,3}(?:\s*[°d]\s*\d|([ :-])\s*\d{1,2}\1\s*\d{1,2}(?:[.,]\d+)?$)/;

/** Whether the text begins with a mark that programs use for comments: #, //, %, ! or *. */
export function isComment(text: string): boolean {
  return /^\s*(?:(?:#+|\/\/|%|!|\*)(?:\s|$)|\/\/|```)/.test(text);
}

/** A bare number is one with no unit. */
export function isBare(cell: string): boolean {
  return /^[-+]?(?:\d+[.,]?\d*|[.,]\d+|\d{1,3}(?:[ .,]\d{3})+[.,]\d*)(?:e[-+]?\d+)?$/i.test(normalise(cell));
}

export function isWhole(cell: string): boolean {
  return /^[-+−]?\d+$/.test(cell);
}

/** The cell's value, in metres or radians if it has a unit. NaN if it is no value. */
export function numberIn(cell: string): number {
  const read = attempt(() => readValue(cell).value);
  return read.ok ? read.value : NaN;
}

/** The largest magnitude among the bare numbers, or 0 if there are none. */
export function largestIn(cells: string[]): number {
  return cells.filter(isBare).reduce((most, cell) => Math.max(most, Math.abs(numberIn(cell))), 0);
}

export function decimalsIn(cell: string): number {
  return /[.,](\d+)$/.exec(cell)?.[1].length ?? 0;
}

/** Degrees, minutes and seconds, such as 48°30′13″, 48-30-13 or 48 30 13. */
export function isSexagesimal(cell: string): boolean {
  return SEXAGESIMAL.test(normalise(cell));
}

/** The parts of a bearing such as N 48°30′ E. With V or Z at its end the letters are Slovenian, where S is north. */
export function quadrantOf(cell: string): { angle: string; isSouth: boolean; isWest: boolean } | undefined {
  const [, pole, angle, side] = QUADRANT_BEARING.exec(cell) ?? [];
  if (!angle) return undefined;
  return { angle, isSouth: pole.toUpperCase() === (/[VZ]/i.test(side) ? "J" : "S"), isWest: /[WZ]/i.test(side) };
}

/** Whether the cell can only be an angle, by the way it is written. */
export function isWrittenAngle(cell: string): boolean {
  return isSexagesimal(cell) || quadrantOf(cell) !== undefined;
}

/** A number with or without a unit, or an angle. A date is not numeric. */
export function isNumeric(cell: string): boolean {
  const [, digits, unit] = /^±?\s*(.*[\d.,])\s*(\D{1,8}\d?)$/.exec(cell) ?? [];
  return isBare(cell) || isWrittenAngle(cell) || (unit !== undefined && isBare(digits) && !!findUnit(normalise(unit)));
}

/** A zero in any notation, such as 0, 0.000 or 0°00′00″. */
export function isZero(cell: string): boolean {
  return !/[1-9]/.test(cell) && isNumeric(cell);
}

/** Whether more than half of the items pass the test. */
export function isMostly<Item>(items: Item[], test: (item: Item) => boolean): boolean {
  return 2 * items.filter(test).length > items.length;
}
