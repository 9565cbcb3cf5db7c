import { refuse } from "../../fault";
import { ARC_SECOND, GON, toBearing } from "../../measure/angle";
import { unitNamed } from "../../measure/units";
import { normalise, type ParsedValue, readValue } from "../../reading/read";
import { isBare, numberIn, quadrantOf } from "../vocabulary/shapes";

/** A round that closes on its first target may end a little past the full circle. */
const FULL_CIRCLE = { degrees: 361, gon: 401 };

export const ANGLE_UNITS: Record<string, string> = { degrees: "°", gon: "gon", packed: "packed" };

/** 329.1716 as 329°17′16″. A spreadsheet drops the zeros at the end, and an instrument may leave out the point. */
function unpacked(cell: string): string | undefined {
  const [, degrees, digits = ""] =
    /^([-+]?\d{1,3})(?:[.,](\d*))?$/.exec(normalise(cell).replace(/^(\d{1,3})(\d{4})$/, "$1.$2")) ?? [];
  const [, minutes, seconds, fraction] = /^([0-5]\d)([0-5]\d)(\d*)$/.exec(digits.padEnd(4, "0")) ?? [];
  return degrees && minutes && `${degrees}°${minutes}'${seconds}${fraction && `.${fraction}`}"`;
}

/** The bare number in an angle's cell, or between the letters of a quadrant bearing, if there is one. */
export function bareAngle(cell: string): string | undefined {
  const text = quadrantOf(cell)?.angle ?? cell;
  return isBare(text) ? text : undefined;
}

/** The units in which all these numbers are possible angles, degrees first. Whole numbers are the same packed as in degrees. */
export function angleReadings(cells: string[]): string[] {
  const values = cells.map(numberIn);
  if (values.some((value) => Math.abs(value) > FULL_CIRCLE.gon))
    return cells.every(unpacked) ? ["packed"] : ["degrees", "gon"];
  const areDegrees = values.every((value) => Math.abs(value) <= FULL_CIRCLE.degrees);
  const arePacked = areDegrees && cells.every(unpacked) && !values.every(Number.isInteger);
  return [...(areDegrees ? ["degrees"] : []), "gon", ...(arePacked ? ["packed"] : [])];
}

/** The text of an angle that was worked out: in gon to eight decimals, or to five decimals of a second, without trailing zeros. */
export function angleText(radians: number, isGon: boolean): string {
  if (isGon) return `${(radians / GON).toFixed(8).replace(/0{1,4}$/, "")} gon`;
  const steps = Math.round((radians / ARC_SECOND) * 1e5);
  const [degrees, minutes] = [Math.floor(steps / 3600e5), Math.floor(steps / 60e5) % 60];
  const seconds = ((steps % 60e5) / 1e5)
    .toFixed(5)
    .padStart(8, "0")
    .replace(/\.?0{0,5}$/, "");
  return `${degrees}°${String(minutes).padStart(2, "0")}'${seconds}"`;
}

/** Reads an angle in any notation; `unit` is that of a bare number. */
export function readAngle(cell: string, unit: string): Pick<ParsedValue, "value" | "complete"> & { isGon: boolean } {
  const quadrant = quadrantOf(cell);
  const text = quadrant?.angle.replace(/^(\d+)-(\d+)$/, "$1 $2") ?? cell;
  const written = unit === "packed" && isBare(text) ? (unpacked(text) ?? refuse("notPacked", { text: cell })) : text;
  // Where no length is due, 95-57 is degrees and minutes and no subtraction.
  const reading = readValue(
    written.replace(/^(\d+)-(\d\d?(?:[.,]\d+)?)$/, "$1 $2"),
    unitNamed(unit === "packed" || !isBare(text) ? "°" : unit),
  );
  const isGon = reading.unit.symbol === "gon";
  if (!quadrant) return { ...reading, isGon };
  if (reading.value > Math.PI / 2 + ARC_SECOND / 100) refuse("quadrantRange", { text: cell });
  const eastward = quadrant.isSouth ? Math.PI - reading.value : reading.value;
  const value = toBearing(quadrant.isWest ? -eastward : eastward);
  return { value, complete: angleText(value, isGon), isGon };
}
