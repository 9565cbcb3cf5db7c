import { attempt } from "../../fault";
import { findUnit } from "../../measure/units";
import { normalise, readValue } from "../../reading/read";

/** Stands for any mark that means “as above”. */
export const DITTO = "〃";

const QUADRANT = /^([NSJ])\s*(\d.*?)\s*([EWVZ])$/i;
const SEXAGESIMAL = /^-?\d{1,3}(?:\s*[°d]\s*\d|([ :-])\s*\d{1,2}\1\s*\d{1,2}(?:[.,]\d+)?$)/;

/** A number with no unit. */
export function isBare(cell: string): boolean {
  return /^[-+]?(?:\d+[.,]?\d*|[.,]\d+|\d{1,3}(?:[ .,]\d{3})+[.,]\d*)(?:e[-+]?\d+)?$/i.test(normalise(cell));
}

export function isWhole(cell: string): boolean {
  return /^[-+−]?\d+$/.test(cell);
}

export function numberIn(cell: string): number {
  const read = attempt(() => readValue(cell).value);
  return read.ok ? read.value : NaN;
}

export function decimalsIn(cell: string): number {
  return /[.,](\d+)$/.exec(cell)?.[1].length ?? 0;
}

export function isSexagesimal(cell: string): boolean {
  return SEXAGESIMAL.test(normalise(cell));
}

/** A bearing such as N 48°30′ E. With V or Z at its end the letters are Slovenian, where S is north. */
export function quadrantOf(cell: string): { angle: string; isSouth: boolean; isWest: boolean } | undefined {
  const [, pole, angle, side] = QUADRANT.exec(cell) ?? [];
  if (!angle) return undefined;
  return { angle, isSouth: pole.toUpperCase() === (/[VZ]/i.test(side) ? "J" : "S"), isWest: /[WZ]/i.test(side) };
}

export function isWrittenAngle(cell: string): boolean {
  return isSexagesimal(cell) || quadrantOf(cell) !== undefined;
}

/** A number with or without a unit, or an angle. A date is none. */
export function isNumeric(cell: string): boolean {
  const [, digits, unit] = /^±?\s*(.*[\d.,])\s*(\D{1,8}\d?)$/.exec(cell) ?? [];
  return isBare(cell) || isWrittenAngle(cell) || (unit !== undefined && isBare(digits) && !!findUnit(normalise(unit)));
}

export function isMostly(cells: string[], test: (cell: string) => boolean): boolean {
  return 2 * cells.filter(test).length > cells.length;
}
