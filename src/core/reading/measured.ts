import { attempt, refuse } from "../fault";
import { joinUnit, NO_UNIT, type Unit, unitNamed } from "../measure/units";
import { type ParsedValue, PLUS_MINUS, readValue, textOf } from "./read";
import { powerAfterSigma } from "./shared-power";
import { type ParsedSigma, readSigma } from "./sigma";

export interface MeasuredTexts {
  value: string;
  sigma?: string;
}

/** (32.51 ± 0.02) m, where what follows the bracket belongs to both. */
const BRACKETED = /^\(([^()]*)\)(.*)$/s;
/** 32.51(2) m, with the σ in units of the last digit. */
const CONCISE = /^([-−+]?\d+[.,](\d+))\((\d{1,3})\)(.*)$/s;
/** 32.51 (± 0.02) m. */
const SIGMA_APART = /(?!^)\(\s*((?:±|\+\/?-)[^()]*)\)/;
const BARE = /[\d.,⁰¹²³⁴-⁹]$/u;

/** For a σ in a small unit, the larger unit that a value written without one is probably in. */
const COARSER: Record<string, string> = {
  dm: "m",
  cm: "m",
  mm: "m",
  in: "ft",
  "′": "°",
  "″": "°",
  mgon: "gon",
  cc: "gon",
};

function splitAtPlusMinus(text: string): [string, string] | undefined {
  const sign = PLUS_MINUS.exec(text);
  return sign?.index ? [text.slice(0, sign.index).trim(), text.slice(sign.index + sign[0].length).trim()] : undefined;
}

/** Gives a value without a unit its σ's unit, as in 32.51 ± 0.02 m. Where that is unlikely, as in 32.51 ± 2 cm, it asks. */
function withSharedUnit(typed: string, value: string, sigma: string, field: Unit): string {
  const alone = readValue(value);
  const other = attempt(() => readSigma(sigma, alone.value, NO_UNIT));
  if (alone.unit.symbol || !BARE.test(value) || !other.ok || !other.value.unit.symbol) return value;
  const { unit, decimals, rule } = other.value;
  const coarser = COARSER[unit.symbol];
  const isTime = /(?:min|sec)$/.test(sigma) && decimals > 0;
  const isDoubtful =
    rule !== undefined || (unit.dimension?.angle === 1 && !isTime) || alone.decimals - decimals > Math.min(1, decimals);
  if (!coarser || !isDoubtful || unit.symbol === field.symbol) return joinUnit(value, unit);
  if (field.symbol) return value;
  const [first, second] = [unitNamed(coarser), unit].map((choice) => `${joinUnit(value, choice)} ± ${sigma}`);
  return refuse("sigmaUnitUnclear", { text: typed, first, second });
}

/** A value and the σ written with it, as two texts that each stand alone. */
export function splitMeasured(input: string | number, field: Unit = NO_UNIT): MeasuredTexts {
  const typed = textOf(input).replace(SIGMA_APART, "$1");
  const [, number, decimals, lastDigits, tail] = CONCISE.exec(typed) ?? [];
  if (number)
    return {
      value: number + tail,
      sigma: (Number(lastDigits) / 10 ** decimals.length).toFixed(Math.min(20, decimals.length)) + tail,
    };
  const scaled = powerAfterSigma(typed);
  if (scaled?.belongsTo === "both")
    return splitMeasured(`${scaled.value}${scaled.power} ± ${scaled.sigma}${scaled.power}${scaled.unit}`, field);
  const [, inner = "", shared] = BRACKETED.exec(typed) ?? [];
  const bracketed = splitAtPlusMinus(inner);
  const parts = bracketed?.map((part) => part + shared) ?? splitAtPlusMinus(typed);
  if (!parts) return { value: typed };
  const [value, sigma] = parts;
  if (sigma === "") refuse("sigmaMissing");
  return { value: withSharedUnit(typed, value, sigma, field), sigma };
}

/** Reads a value that may carry its σ: 41.15+-0.37, 41.15 ± 0.37 m², 20.00 m ± 3 cm, (2.5 ± 0.1)·10⁻³. */
export function readMeasured(
  input: string | number,
  field: Unit = NO_UNIT,
): { value: ParsedValue; sigma?: ParsedSigma } {
  const texts = splitMeasured(input, field);
  const value = readValue(texts.value, field);
  return texts.sigma === undefined ? { value } : { value, sigma: readSigma(texts.sigma, value.value, value.unit) };
}
