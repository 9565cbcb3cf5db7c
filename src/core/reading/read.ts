import { attempt, refuse } from "../fault";
import { evaluate } from "../formula/evaluate";
import { parseFormula } from "../formula/parse";
import { LIMITS } from "../limits";
import { fromSexagesimal, TURN } from "../measure/angle";
import { dimensionName, isAngle, isLength, NUMBER, sameDimension } from "../measure/dimension";
import { findLabel, findUnit, joinUnit, NO_UNIT, type Unit, unitNamed, withPlainUnit } from "../measure/units";

/** How far rounding may take a typed multiple of σ from growing exactly as its power does. */
const PROPORTIONAL_WITHIN = 1e-9;

export interface ParsedValue {
  /** In metres and radians. */
  value: number;
  /** The unit that was written, or else the field's. */
  unit: Unit;
  /** The text with its unit spelt out, so that it means the same in any field. */
  complete: string;
  /** Whether it was a plain number in the field's unit, which needs no confirming. */
  isPlain: boolean;
  /** How many decimals were written, so that 8.00 can be quoted as 8.00. */
  decimals: number;
}

export const PLUS_MINUS = /±|\+\s?\/?\s?[-−–]|[-−]\+/u;

const SUPERSCRIPT_RUN = /[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/gu;
/** 2.538×108 is 2.538×10⁸ that lost its superscript when it was copied from a PDF. */
const LOST_SUPERSCRIPT = /^(\s*[-−+]?[1-9][.,]\d+\s?[×·⋅]\s?10)(?=[1-9]\d?(?![\d.,⁰¹²³⁴-⁹]))/u;
/** 2.538*10-8 is 2.538×10⁻⁸ in the same way, and not a subtraction. */
const LOST_SIGNED_SUPERSCRIPT = /^([-+]?[\d.,]+ ?\* ?10) ?([-+]) ?(?=\d{1,3}(?![\d.,]| ?[-+*/^]))/;

/** Undoes what keyboards, word processors and PDF viewers do to a number. */
export function normalise(text: string): string {
  if (/^-?[\d.,]+(?: [a-z]+)?$/.test(text)) return text;
  const plain = text
    .replace(/\p{Cf}/gu, "")
    .replace(LOST_SUPERSCRIPT, "$1^")
    .replace(SUPERSCRIPT_RUN, (run) => `^${run.normalize("NFKC")}`)
    .replace(/[−–—‐‑]/gu, "-")
    .replace(/[º˚]/gu, "°")
    .replace(/[′’‘´`]/gu, "'")
    .replace(/[″”“]|''/gu, '"')
    .replace(/[×·⋅∙]|(?<=\d\s?)x(?=\s?10\s?[-+^])/gu, "*")
    .replace(/℃/gu, "°C")
    .replace(/∶/gu, ":")
    .replace(/π/gu, "pi")
    .replace(/\s+/gu, " ")
    .trim()
    .replace(/^(±|\+\/?-)\s?/u, "")
    .replace(LOST_SIGNED_SUPERSCRIPT, "$1^$2");
  return withPlainUnit(plain);
}

/** A single comma or point is the decimal mark. Thousands must be groups of three digits, split by a different mark or a space. */
function withDecimalPoint(digits: string): string {
  if (/^\d*[.,]?\d*$/.test(digits)) return digits.replace(",", ".");
  const [, whole, group, mark = "", fraction = ""] =
    /^([1-9]\d{0,2}([ .,])\d{3}(?:\2\d{3})*)(?:([.,])(\d*))?$/.exec(digits) ?? [];
  return whole && group !== mark ? `${whole.replaceAll(group, "")}.${fraction}` : "?";
}

function readNumber(text: string, typed: string): number {
  const plain = text.replace(/[\d.,]+(?: \d[\d.,]*)*/g, withDecimalPoint);
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain)) return Number(plain);
  const formula = attempt(() => parseFormula(plain));
  // Arithmetic on angles would be in radians whatever the field's unit, and (6.1) is how a spreadsheet may write −6.1.
  // 32.51(2) is a value with its σ, and 1:2 a ratio or a time.
  if (
    !formula.ok ||
    /^\([\d.]+\)$/.test(plain) ||
    /[°'":]|\d ?[([][\d.]+[)\]]/.test(plain) ||
    formula.value.names.some(({ name }) => name !== "pi")
  )
    refuse("notANumber", { text: typed });
  return evaluate(formula.value.expression, () => Math.PI);
}

const PART = String.raw`(\d+(?:[.,]\d*)?)`;
const MARKED = new RegExp(`^(?:${PART} ?° ?)?(?:${PART} ?' ?)?(?:${PART} ?"?)?$`);
const LETTERED = new RegExp(`^${PART} ?d ?(?:${PART} ?m ?(?:${PART} ?s)?)?$`, "i");
const SPACED = /^(\d{1,3})([ :-])(\d{1,2}(?:[.,]\d*)?)(?:\2(\d{1,2}(?:[.,]\d*)?))?$/;

function sexagesimalParts(text: string, field: Unit): (string | undefined)[] | undefined {
  const spaced = SPACED.exec(text);
  if (spaced)
    return spaced[4] || (field.symbol === "°" && spaced[2] !== "-") ? [spaced[1], spaced[3], spaced[4]] : undefined;
  const parts = MARKED.exec(text)?.slice(1);
  if (!parts || parts.filter(Boolean).length < 2) return LETTERED.exec(text)?.slice(1);
  // In 60°30 the unmarked part is the next smaller one.
  return parts[1] || text.endsWith('"') ? parts : [parts[0], parts[2], undefined];
}

function readSexagesimal(text: string, field: Unit, typed: string): ParsedValue | undefined {
  const [, sign, rest] = /^([+-]?) ?(.*)$/s.exec(text) ?? [];
  const parts = sexagesimalParts(rest, field);
  if (!parts) return undefined;
  const given = parts.filter((part) => part !== undefined);
  if (given.slice(0, -1).some((part) => /[.,]/.test(part))) refuse("notANumber", { text: typed });
  if (given.slice(1).some((part) => Number(part.replace(",", ".")) >= 60)) refuse("sexagesimalRange", { text: typed });
  const [degrees, minutes, seconds] = parts.map((part) => Number(part?.replace(",", ".") ?? 0));
  return {
    value: (sign === "-" ? -1 : 1) * fromSexagesimal(degrees, minutes, seconds),
    unit: unitNamed("°"),
    complete: sign + parts.map((part, i) => (part ? part + "°'\""[i] : "")).join(""),
    isPlain: field.symbol === "°" && rest.includes("°"),
    decimals: 0,
  };
}

function parsedValue(
  value: number,
  digits: string,
  written: Unit | undefined,
  field: Unit,
  typed: string,
): ParsedValue {
  const unit = written ?? field;
  const mark = digits.search(/[.,]\d*$/);
  return {
    // Dividing by 100 is exact where multiplying by 0.01 is not.
    value: Number.isInteger(1 / unit.factor) ? value / (1 / unit.factor) : value * unit.factor,
    unit,
    complete: written ? typed : joinUnit(typed, unit),
    decimals: mark >= 0 && /^[-+]?\d*[.,]\d*$/.test(digits) ? digits.length - mark - 1 : 0,
    isPlain: unit.symbol === field.symbol && /^-?\d+([.,]\d+)?$/.test(digits),
  };
}

/** A short cut for "8.25" and "8.25 m", which is nearly all of a large file. */
function readUsual(text: string, field: Unit, typed: string): ParsedValue | undefined {
  const match = /^(-?\d+(?:\.\d+)?)(?: ([a-z]+))?$/.exec(text);
  const written = match?.[2] ? findUnit(match[2]) : undefined;
  return match && (written || !match[2]) ? parsedValue(Number(match[1]), match[1], written, field, typed) : undefined;
}

const WITH_UNIT = /^(.*?(?:[\d.,)¼-¾⅐-⅞]|pi)) ?((?!pi$)(?:\p{L}+|[°'"]) ?(?:\^?\d)?)$/u;
/** After a space, any word is a label. With no space, only the commonest units are, since 2a is more likely a typing error. */
const WITH_LABEL =
  /^(.*?[\d.,)])(?: (?!pi\b)(?=[\p{L}(%°]|1\/|\/ ?(?!pi\b)\p{L}+$)| ?(?=\/ ?°|° ?[CF]|%|(?:s|k?[NW]|kg|lb|[KVAJ]|[hkM]?Pa|Hz|ppm|m\/s)\b))(.+)$/u;

/** A label is read only in a field that does not expect a length, an area or an angle. */
function readLabelled(text: string, field: Unit, typed: string): ParsedValue | undefined {
  const [, digits, label] = (field.dimension && !field.dimension.label ? undefined : WITH_LABEL.exec(text)) ?? [];
  const unit = label && !findUnit(label) ? findLabel(label) : undefined;
  return unit && parsedValue(readNumber(digits, typed), digits, unit, field, typed);
}

function readFeetAndInches(text: string, field: Unit, typed: string): ParsedValue | undefined {
  const [, sign, feet, inches] = /^(-?)(\d+) ?(?:ft|feet|foot) ?(\d.*?) ?in(?:ch|ches)?$/i.exec(text) ?? [];
  if (!feet) return undefined;
  const value = Number(feet) + readNumber(inches.replace(/(?<=^\d+)[ -](?=\d+\/)/, "+"), typed) / 12;
  return parsedValue(sign ? -value : value, text, unitNamed("ft"), field, typed);
}

/** N 60°30′ W, as its bearing from north. */
function readQuadrant(text: string, typed: string): ParsedValue | undefined {
  const [, from, angle, towards] = /^([NS]) ?(\d.*?) ?([EW])$/.exec(text) ?? [];
  if (!angle) return undefined;
  const reading = readValue(angle, unitNamed("°"));
  if (reading.value > TURN / 4) refuse("notANumber", { text: typed });
  const east = from === "N" ? reading.value : TURN / 2 - reading.value;
  const value = towards === "E" ? east : (TURN - east) % TURN;
  return { ...reading, value, complete: `${from} ${reading.complete} ${towards}`, isPlain: false };
}

/** In 100 cos 60° the unit belongs to the function's argument, and not to the whole value. */
const ENDS_IN_ANGLE_ARGUMENT = /(?:sin|cos|tan|cot|tg)[-+^*/\d., ]+$/i;

function readWithUnit(text: string, field: Unit, typed: string): ParsedValue {
  const [, number, unitText] = WITH_UNIT.exec(text) ?? [];
  const hasUnit = unitText !== undefined && !/^e\d?$/i.test(unitText);
  const digits = hasUnit ? number : text;
  const value = readNumber(digits, typed);
  const unit = hasUnit ? findUnit(unitText) : undefined;
  if (isAngle(unit?.dimension) && ENDS_IN_ANGLE_ARGUMENT.test(digits)) refuse("notANumber", { text: typed });
  const expectsPlainNumber = field.dimension && sameDimension(field.dimension, NUMBER);
  if (hasUnit && !unit)
    return expectsPlainNumber ? refuse("needsNoUnit", { text: typed }) : refuse("unknownUnit", { unit: unitText });
  return parsedValue(value, digits, unit, field, typed);
}

function checkDimension({ dimension }: Unit, field: Unit, text: string): void {
  if (!dimension || !field.dimension || sameDimension(dimension, field.dimension)) return;
  if (isAngle(dimension) && isLength(field.dimension)) refuse("angleForLength", { text });
  if (isLength(dimension) && isAngle(field.dimension)) refuse("lengthForAngle", { text });
  refuse(sameDimension(field.dimension, NUMBER) ? "needsNoUnit" : "wrongUnit", {
    text,
    unit: dimensionName(field.dimension),
  });
}

/** The text of a field, which is refused before any pattern is tried on it if it is too long. */
export function textOf(input: string | number): string {
  const typed = String(input).trim();
  if (typed.length > LIMITS.formulaLength) refuse("limitFormula", { limit: LIMITS.formulaLength });
  return typed;
}

/** Reads a value as a person types it. A bare number takes the field's unit. */
export function readValue(input: string | number, field: Unit = NO_UNIT): ParsedValue {
  const typed = textOf(input);
  const text = normalise(typed);
  if (text === "") refuse("empty");
  if (PLUS_MINUS.test(text)) refuse("sigmaNotHere", { text: typed });
  const reading =
    readUsual(text, field, typed) ??
    readSexagesimal(text, field, typed) ??
    readQuadrant(text, typed) ??
    readFeetAndInches(text, field, typed) ??
    readLabelled(text, field, typed) ??
    readWithUnit(text, field, typed);
  if (!Number.isFinite(reading.value)) refuse("notFinite", { text: typed });
  checkDimension(reading.unit, field, typed);
  return reading;
}

export function readPositive(input: string | number, field: Unit = NO_UNIT): ParsedValue {
  const reading = readValue(input, field);
  if (!(reading.value > 0)) refuse("notPositive", { text: String(input) });
  return reading;
}

const SIGMA = /sigma|σ|s(?![a-z])/giu;

/** Reads a multiple of σ or σ², such as `4σ²` or `(2 sigma)^2`, and returns its factor. A bare number is the factor. */
export function readSigmaMultiple(typed: string, power: number): number {
  const text = normalise(typed)
    .replace(SIGMA, "σ")
    .replace(/σ2/g, "σ^2")
    .replace(/([\d.,)]) ?(?=[σ(])/g, "$1*");
  if (!text.includes("σ")) return readValue(typed, { ...NO_UNIT, dimension: { length: 0, angle: 0 } }).value;
  const [once, twice] = [1, 2].map((sigma) => readNumber(text.replaceAll("σ", `(+${sigma})`), typed));
  if (!Number.isFinite(once)) refuse("notFinite", { text: typed });
  if (Math.abs(twice - once * 2 ** power) > PROPORTIONAL_WITHIN * Math.abs(twice))
    refuse("wrongSigmaPower", { power: power === 2 ? "σ²" : "σ" });
  return once;
}
