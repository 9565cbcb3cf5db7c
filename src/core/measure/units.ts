import { refuse } from "../fault";
import { ARC_MINUTE, ARC_SECOND, DEGREE, GON } from "./angle";
import { ANGLE, type Dimension, LENGTH, product } from "./dimension";

export interface Unit {
  /** How it is written; reads back as this unit. */
  readonly symbol: string;
  readonly tex: string;
  /** Its size in metres and radians. */
  readonly factor: number;
  readonly dimension: Dimension | undefined;
}

export const NO_UNIT: Unit = { symbol: "", tex: "", factor: 1, dimension: undefined };

const MARKS: Record<string, string> = { "°": "{}^\\circ", "′": "{}'", "″": "{}''" };
const SUPERSCRIPTS = ["", "", "²", "³", "⁴"];

const TABLE: [spellings: string, factor: number, dimension: Dimension][] = [
  ["m", 1, LENGTH],
  ["km", 1000, LENGTH],
  ["dm", 0.1, LENGTH],
  ["cm", 0.01, LENGTH],
  ["mm", 0.001, LENGTH],
  ["ha", 10000, { length: 2, angle: 0 }],
  ["rad", 1, ANGLE],
  ["mrad", 0.001, ANGLE],
  ["° deg", DEGREE, ANGLE],
  ["′ ' min arcmin", ARC_MINUTE, ANGLE],
  ['″ " sec arcsec', ARC_SECOND, ANGLE],
  ["gon g grad", GON, ANGLE],
  ["mgon", GON / 1000, ANGLE],
  ["cc", GON / 10000, ANGLE],
];

const UNITS = new Map<string, Unit>(
  TABLE.flatMap(([spellings, factor, dimension]) => {
    const [symbol] = spellings.split(" ");
    const unit = { symbol, tex: MARKS[symbol] ?? `\\,\\mathrm{${symbol}}`, factor, dimension };
    return spellings.split(" ").map((spelling): [string, Unit] => [spelling, unit]);
  }),
);

export function raised(unit: Unit, power: number): Unit {
  if (power === 1 || unit === NO_UNIT) return unit;
  return {
    symbol: unit.symbol + (SUPERSCRIPTS[power] || `^${power}`),
    tex: `${unit.tex}{}^{${power}}`,
    factor: unit.factor ** power,
    dimension: product({ length: 0, angle: 0 }, unit.dimension, power),
  };
}

export function findUnit(text: string): Unit | undefined {
  if (UNITS.has(text)) return UNITS.get(text);
  const [, name, power = "1"] = /^(\D+?)\s*(?:\^?([1-4²³⁴]))?$/u.exec(text.trim().toLowerCase()) ?? [];
  const unit = UNITS.get(name);
  return unit && raised(unit, Number(power.normalize("NFKC")));
}

export function unitNamed(text: string): Unit {
  return text.trim() === "" ? NO_UNIT : (findUnit(text) ?? refuse("unknownUnit", { unit: text }));
}

/** The unit that the handouts write after an entry: powers of the metre, and nothing for radians. */
export function baseUnit(dimension: Dimension | undefined): Unit {
  if (!dimension || !Number.isInteger(dimension.length) || dimension.length < 1) return { ...NO_UNIT, dimension };
  return { ...raised(unitNamed("m"), dimension.length), dimension };
}

/** A number and its unit as a person writes them: `5 cm`, but `30″`. */
export function joinUnit(number: string, unit: Unit): string {
  return unit.symbol === "" || unit.symbol[0] in MARKS ? number + unit.symbol : `${number} ${unit.symbol}`;
}
