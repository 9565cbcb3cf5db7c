import { refuse } from "../fault";
import { LIMITS } from "../limits";
import { ARC_MINUTE, ARC_SECOND, DEGREE, GON } from "./angle";
import { ANGLE, type Dimension, LENGTH, NUMBER, product } from "./dimension";

export interface Unit {
  /** The unit as text. Reading this text gives the same unit. */
  readonly symbol: string;
  readonly tex: string;
  /** Its size in metres and radians. */
  readonly factor: number;
  readonly dimension: Dimension | undefined;
}

export const NO_UNIT: Unit = { symbol: "", tex: "", factor: 1, dimension: undefined };

const MARKS: Record<string, string> = { "°": "{}^\\circ", "′": "{}'", "″": "{}''" };
const SUPERSCRIPTS = ["", "", "²", "³", "⁴"];

const AREA: Dimension = { length: 2, angle: 0 };

const TABLE: [spellings: string, factor: number, dimension: Dimension][] = [
  ["m metre metres meter meters metra metri metrov", 1, LENGTH],
  ["km", 1000, LENGTH],
  ["dm", 0.1, LENGTH],
  ["cm", 0.01, LENGTH],
  ["mm", 0.001, LENGTH],
  ["µm μm um", 1e-6, LENGTH],
  ["nm", 1e-9, LENGTH],
  ["ft foot feet", 0.3048, LENGTH],
  ["in inch inches", 0.0254, LENGTH],
  ["yd yard yards", 0.9144, LENGTH],
  ["mi mile miles", 1609.344, LENGTH],
  ["ha", 10000, AREA],
  ["ar are ares", 100, AREA],
  ["ac acre acres", 4046.8564224, AREA],
  ["rad radian radians", 1, ANGLE],
  ["mrad", 0.001, ANGLE],
  ["° deg degree degrees", DEGREE, ANGLE],
  ["′ ' min arcmin", ARC_MINUTE, ANGLE],
  ['″ " sec arcsec', ARC_SECOND, ANGLE],
  ["gon g ᵍ grad gons grads", GON, ANGLE],
  ["cgon ᶜ", GON / 100, ANGLE],
  ["mgon", GON / 1000, ANGLE],
  ["cc ᶜᶜ", GON / 10000, ANGLE],
];

/** A unit as TeX. Only letters, digits and a few marks are kept, so a typed unit cannot inject a TeX command. */
function symbolTex(symbol: string): string {
  const marks: Record<string, string> = {
    "°": "{}^{\\circ}",
    "%": "\\%",
    "/": "/",
    "*": "{\\cdot}",
    µ: "\\mu ",
    μ: "\\mu ",
    Ω: "\\Omega ",
  };
  const tex = symbol.replace(/\^(-?\d)|[^A-Za-z\d]/gu, (mark, power?: string) =>
    power ? `{}^{${power}}` : (marks[mark] ?? (/\p{L}/u.test(mark) ? `\\text{${mark}}` : "")),
  );
  return `\\,\\mathrm{${tex}}`;
}

const UNITS = new Map<string, Unit>(
  TABLE.flatMap(([spellings, factor, dimension]) => {
    const [symbol] = spellings.split(" ");
    const unit = { symbol, tex: MARKS[symbol] ?? symbolTex(symbol), factor, dimension };
    return spellings.split(" ").map((spelling): [string, Unit] => [spelling, unit]);
  }),
);

export function raised(unit: Unit, power: number): Unit {
  if (power === 1 || unit === NO_UNIT) return unit;
  if (unit.dimension?.label) return labelUnit(unit.dimension.label.text, unit.dimension.label.power * power);
  if (power === 2 && unit.symbol.endsWith("²")) return raised(unitNamed(unit.symbol.slice(0, -1)), 4);
  return {
    symbol: unit.symbol + (SUPERSCRIPTS[power] || `^${power}`),
    tex: `${unit.tex}{}^{${power}}`,
    factor: unit.factor ** power,
    dimension: product({ length: 0, angle: 0 }, unit.dimension, power),
  };
}

/**
 * Respells a unit at the end of a text in the form that the reader expects. It handles forms from books, such as sq ft,
 * (″)², [cm²] and 52g 34c 56cc.
 */
export function withPlainUnit(text: string): string {
  return text
    .replace(/(?<=^|\d ?)\[([\p{L}°'"][^[\]]*)\]$/u, "$1")
    .replace(/(?<=\p{L})\*\*(?=\d$)/u, "^")
    .replace(/(?<=^|\d ?)\((\p{L}+|[°'"])\)(?=\^2$)/u, "$1")
    .replace(/(?<![a-z])(ft|in|yd|mi)\.(?!\d)/g, "$1")
    .replace(
      /(?<![a-z])(sq|cu)\.? ?(\p{L}+)$/u,
      (_, power: string, unit: string) => `${unit}^${power === "sq" ? 2 : 3}`,
    )
    .replace(/^([-+]?\d+) ?[gᵍ] ?(\d\d) ?[cᶜ](?: ?(\d\d)(?:[.,](\d+))? ?[cᶜ]{2})?$/u, "$1.$2$3$4 gon");
}

export function findUnit(text: string): Unit | undefined {
  if (UNITS.has(text)) return UNITS.get(text);
  const [, name, power = "1"] = /^(\D+?)\s*(?:\^?([1-4²³⁴]))?$/u.exec(text.trim().toLowerCase()) ?? [];
  const unit = UNITS.get(name);
  return unit && raised(unit, Number(power.normalize("NFKC")));
}

const LABEL_PART = String.raw`(?:°?\p{L}{1,12}|%)(?:\^-?\d)?`;
const LABEL = new RegExp(`^(?:1/)?${LABEL_PART}(?:[/*]${LABEL_PART}){0,3}$`, "u");

function labelUnit(text: string, power: number): Unit {
  const dimension = { ...NUMBER, label: { text, power } };
  if (power === 1) return { symbol: text, tex: symbolTex(text), factor: 1, dimension };
  const isCompound = /[/*^]/.test(text);
  const symbol = (isCompound ? `(${text})` : text) + (SUPERSCRIPTS[power] || `^${power}`);
  return {
    symbol,
    tex: `${isCompound ? `\\,(\\!${symbolTex(text)})` : symbolTex(text)}{}^{${power}}`,
    factor: 1,
    dimension,
  };
}

/** Any other unit, such as °C, s or m/s, as a label. */
export function findLabel(typed: string): Unit | undefined {
  const text = typed
    .replace(/⁻?[¹²³⁴]/g, (power) => `^${power.normalize("NFKC").replace("−", "-")}`)
    .replace("℃", "°C")
    .replace(/[·⋅]/g, "*")
    .replace(/(?<=[°/*])\s|\s(?=[/*])/g, "")
    .trim()
    .replace(/^(?:\/|per )/, "1/")
    .replace("mm Hg", "mmHg")
    // Only these spaces mean multiplication. Any other may start a remark, as in “5 cm long”.
    .replace(/ (?=\p{L}+\^-\d)|(?<=^k?N) (?=m$)/gu, "*")
    .replace(/\/\((\p{L}+)[* ](\p{L}+)\)$/u, "/$1/$2")
    .replace(/^(\p{L}+)\^2\/(\p{L}+)\^2$/u, (whole, above: string, below: string) =>
      findUnit(below) ? whole : `(${above}/${below})^2`,
    );
  const [, simple, compound, power = "1"] = /^(?:([^/*^()]+)|\((.+)\))\^(-?\d)$/.exec(text) ?? [];
  const label = simple ?? compound ?? text;
  return LABEL.test(label) && Number(power) !== 0 ? labelUnit(label, Number(power)) : undefined;
}

export function unitNamed(text: string): Unit {
  if (text.trim().length > LIMITS.nameLength) refuse("unknownUnit", { unit: text.slice(0, LIMITS.nameLength) });
  return text.trim() === ""
    ? NO_UNIT
    : (findUnit(text) ?? findUnit(withPlainUnit(text)) ?? findLabel(text) ?? refuse("unknownUnit", { unit: text }));
}

/** The unit that the handouts write after an entry: powers of the metre, and nothing for radians. */
export function baseUnit(dimension: Dimension | undefined): Unit {
  if (dimension?.label && Number.isInteger(dimension.label.power))
    return labelUnit(dimension.label.text, dimension.label.power);
  if (!dimension || !Number.isInteger(dimension.length) || dimension.length < 1) return { ...NO_UNIT, dimension };
  return { ...raised(unitNamed("m"), dimension.length), dimension };
}

/** A number and its unit as a person writes them: `5 cm`, but `30″`. */
export function joinUnit(number: string, unit: Unit): string {
  return unit.symbol === "" || /^[°′″](?!\p{L})/u.test(unit.symbol) ? number + unit.symbol : `${number} ${unit.symbol}`;
}
