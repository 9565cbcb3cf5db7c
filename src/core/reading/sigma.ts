import { refuse } from "../fault";
import { isAngle, isLength, NUMBER, product } from "../measure/dimension";
import { findLabel, findUnit, NO_UNIT, raised, type Unit, unitNamed } from "../measure/units";
import { normalise, type ParsedValue, readPositive, textOf } from "./read";

export interface ParsedSigma extends ParsedValue {
  /** In TeX, the rule that gave it, such as 3 mm + 2 ppm. */
  rule?: string;
}

const PLAIN: Unit = { ...NO_UNIT, dimension: NUMBER };
const RATIO = /^(?:([\d.,]+)(?: ?: ?| (?:parts? )?in )|[dls] ?\/ ?)(\d[\d., ']*(?:e\d|(?:\* ?10)?\^\d)?)$/i;
/** A share may name what it is a share of: 2 ppm·D. */
const SHARE = /^(.*?[\d.,)]) ?(ppm|[mc]m ?\/ ?km|%|‰)(?: ?[*x]? ?\p{L}[\d_₀-₉]*)?$/iu;
/** 5 mm/√3, the σ of a mean. */
const FACTOR_AFTER_UNIT = /^([\d.,]+) ?(\p{L}+|[°′″'"]+) ?([*·×/] ?(?:√ ?\d+|(?:√|sqrt)\(\d+\)))$/u;
const TIMES_LENGTH = /^(.*?(?:10\^\(?-\d+\)?|\de-\d+)) ?\*? ?[dls]$/i;
const SHARES: Record<string, [size: number, tex: string]> = {
  ppm: [1e-6, "\\,\\mathrm{ppm}"],
  "mm/km": [1e-6, "\\,\\mathrm{mm/km}"],
  "cm/km": [1e-5, "\\,\\mathrm{cm/km}"],
  "%": [0.01, "\\,\\%"],
  "‰": [0.001, "\\cdot 10^{-3}"],
};

function numberTex(value: number): string {
  return String(Number(value.toPrecision(12))).replace(/e(-?)\+?(\d+)/, "\\cdot 10^{$1$2}");
}

/** The share of the value that a term such as 2 ppm or 1:20 000 stands for. */
function shareOf(term: string, field: Unit): { size: number; tex: string } | undefined {
  const [, above = "1", below] = RATIO.exec(term) ?? [];
  // On an angle, 1:30 is degrees and minutes.
  if (below && !(isAngle(field.dimension) && /^\d\d?([.,]\d\d?)?$/.test(below))) {
    // No ratio is given to three decimals, so 1:20,000 has a thousands mark.
    const [one, many] = [above, below.replace(/[., '](?=\d{3}(?!\d))/g, "")].map(
      (part) => readPositive(part, PLAIN).value,
    );
    return { size: one / many, tex: `${numberTex(one)} : ${numberTex(many)}` };
  }
  const [, digits, word] = SHARE.exec(term) ?? (field.dimension?.label ? undefined : TIMES_LENGTH.exec(term)) ?? [];
  // A value that is itself in % has a σ in %.
  if (!digits || word === field.symbol || (!word && !isLength(field.dimension))) return undefined;
  const [size, tex] = word ? SHARES[word.toLowerCase().replaceAll(" ", "")] : [1, "\\,d"];
  const count = readPositive(digits, PLAIN).value;
  return { size: count * size, tex: numberTex(count) + tex };
}

/** The unit in which a σ that a rule gave is easiest to read. */
function fineUnit(unit: Unit): Unit {
  return unit.symbol === "°" ? unitNamed("″") : unit.symbol === "m" || unit.symbol === "km" ? unitNamed("mm") : unit;
}

function plainSum(typed: string): string {
  if (!/[:∶%‰(+±/]|ppm| in |[dls]$/i.test(typed)) return "";
  // Instrument data sheets write (3 + 2 ppm × D) mm.
  return normalise(typed)
    .replace(/^\(([^()]*)\)$/, "$1")
    .replace(/^\(([\d.,]+)( ?\+[^()]*ppm[^()]*)\) ?mm$/i, "$1 mm$2");
}

function termsOf(sum: string): string[] {
  return sum.split(/ ?(?:±|\+\/?-|(?<![e^])\+) ?/i);
}

/** Whether a σ depends on its value. */
export function isShare(typed: string, field: Unit): boolean {
  return termsOf(plainSum(typed)).some((term) => shareOf(term, field));
}

/** Reads a standard deviation: a value, or a plain sum with shares of `value`, as in 3 mm + 2 ppm or 1:20000. */
export function readSigma(input: string | number, value: number, field: Unit): ParsedSigma {
  // A kelvin is as large as a degree Celsius.
  const typed = textOf(input)
    .replace(/(?<=[\d ])K$/, field.symbol === "°C" ? "°C" : "K")
    .replace(FACTOR_AFTER_UNIT, "$1$3 $2");
  const text = plainSum(typed);
  if (text === "") return readPositive(typed, field);
  const terms = termsOf(text);
  const shares = terms.map((term) => shareOf(term, field));
  if (!shares.some(Boolean)) return readPositive(/^±? ?\([^()]*[^\d.)]\)$/.test(typed) ? text : typed, field);
  if (!(Math.abs(value) > 0)) refuse("relativeNeedsValue", { text: typed });
  const parts = terms.map((term, i): { value: number; tex: string; unit?: Unit } => {
    const share = shares[i];
    if (share) return { value: share.size * Math.abs(value), tex: share.tex };
    const { value: size, unit } = readPositive(term, field);
    return { value: size, unit, tex: numberTex(size / unit.factor) + unit.tex };
  });
  return {
    value: parts.reduce((total, part) => total + part.value, 0),
    unit: parts.find(({ unit }) => unit)?.unit ?? fineUnit(field),
    complete: terms.map((term, i) => (shares[i] ? term : readPositive(term, field).complete)).join(" + "),
    rule: parts.map(({ tex }) => tex).join(" + "),
    isPlain: false,
    decimals: 0,
  };
}

/** The unit whose square this is. */
export function rootOf({ symbol, dimension }: Unit): Unit | undefined {
  if (!dimension) return NO_UNIT;
  const { label } = dimension;
  if (label) return label.power === 2 ? findLabel(label.text) : undefined;
  return /[²⁴]$/.test(symbol) ? findUnit(symbol.replace(/²$/, "").replace("⁴", "²")) : undefined;
}

/** Reads a variance, such as 4 cm² or (2 cm)², and gives its σ. A bare number is in the square of `field`. */
export function readVariance(input: string | number, field: Unit): ParsedValue {
  const typed = textOf(input);
  const [, root] = /^\(([^()]*)\) ?\^? ?2$/.exec(normalise(typed)) ?? [];
  if (root) return readPositive(root, field);
  const squared = field.symbol ? raised(field, 2) : { ...field, dimension: product(field.dimension, field.dimension) };
  const reading = readPositive(typed, squared);
  const unit = reading.unit === squared ? field : (rootOf(reading.unit) ?? refuse("notASquare", { text: typed }));
  return { ...reading, value: Math.sqrt(reading.value), unit, decimals: 0 };
}
