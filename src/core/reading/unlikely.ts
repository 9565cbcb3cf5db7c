import { attempt, type Fault, fault } from "../fault";
import { joinUnit, NO_UNIT, unitNamed } from "../measure/units";
import { readValue } from "./read";
import { lastDigitOf } from "./step";

/** The units that a σ is usually given in, for a value in a coarse one. */
const FINER: Record<string, string[]> = {
  m: ["cm", "mm"],
  km: ["m", "cm", "mm"],
  "°": ["′", "″"],
  gon: ["mgon", "cc"],
};

/**
 * From how many units of its value's last digit a σ is questioned. The limit is low for an angle, since one that is read to
 * seconds never has a σ of degrees, and high for a length, since a fitted point given to centimetres may be a metre off.
 * It is lowest for a σ without a unit, and high for a decimal fraction such as 0.5°, which was probably meant as typed.
 */
const SUSPECT_FROM = { bare: 20, angle: 100, length: 1000, fraction: 1000 };
/** A bare σ of this share of its value is suspect however few digits the value has. */
const SUSPECT_SHARE = 0.25;
/** A σ is typically a few units of the last digit. */
const TYPICAL = 3;

/** The σ's text, or its constant part as in 3 + 2 ppm, if that is a number in the value's own unit or in none. */
const LEADING = /^([-−+±(\s]*)(\d+(?:[.,]\d+)?)\s*(°|k?m|gon)?(?=\s*(?:$|\+))/u;

/** 1/20000 is a number, but a task that writes it means a share of the value. */
const FRACTION = /^[-−+±]?1 ?\/ ?\d[\d., ]{3,}$/;

/** A question about a σ in any unit that exceeds both its value and the value's digits, as a line length does. */
export function dwarfingSigma(valueText: string, sigmaText: string): Fault | undefined {
  const dwarfs = attempt(() => {
    const { value, unit } = readValue(valueText);
    const sigma = readValue(sigmaText, unit).value;
    if (value === 0 || sigma <= Math.abs(value)) return false;
    const step = lastDigitOf(valueText, (text) => readValue(text, NO_UNIT).value);
    return step > 0 && sigma >= SUSPECT_FROM.length * step;
  });
  return dwarfs.ok && dwarfs.value ? fault("dwarfingSigma", { text: sigmaText, value: valueText }) : undefined;
}

/** A question about a σ that is too large for the digits of its value, with the text that was likely meant. */
export function unlikelySigma(valueText: string, sigmaText: string, symbol = "σ"): Fault | undefined {
  if (FRACTION.test(sigmaText)) return fault("fractionSigma", { text: sigmaText, likely: sigmaText.replace("/", ":") });
  const [leading, before, digits, written] = LEADING.exec(sigmaText) ?? [];
  const count = Number(digits?.replace(",", "."));
  const reading = count >= 0.1 ? attempt(() => readValue(valueText)) : undefined;
  if (!leading || !reading?.ok || /\) ?mm$/.test(sigmaText)) return undefined;
  const { value, unit } = reading.value;
  if (!Object.hasOwn(FINER, unit.symbol) || (written && written !== unit.symbol)) return undefined;
  const step = lastDigitOf(valueText, (text) => readValue(text, NO_UNIT).value);
  const sigma = count * unit.factor;
  const kind = unit.dimension?.angle ? "angle" : "length";
  if (count < 1 && kind === "length") return undefined;
  const least = SUSPECT_FROM[count < 1 ? "fraction" : written ? kind : "bare"];
  const isLarge = !written && count >= 1 && sigma >= SUSPECT_SHARE * Math.abs(value);
  if (!isLarge && !(step > 0 && Math.round(sigma / step) >= least)) return undefined;
  const misfit = (finer: string): number =>
    Math.abs(Math.log((count * unitNamed(finer).factor) / (TYPICAL * step || sigma)));
  const [likely] = FINER[unit.symbol].toSorted((a, b) => misfit(a) - misfit(b));
  return fault("unlikelySigma", {
    symbol,
    text: sigmaText,
    read: (/[-−]/.test(before) ? "−" : "") + joinUnit(digits, unit),
    value: valueText,
    likely: before + joinUnit(digits, unitNamed(likely)) + sigmaText.slice(leading.length).replace(/^\+/, " +"),
  });
}
