import type { QuantityId } from "../worksheet/catalogue";
import type { Quantity } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import { FORMULA_QUANTITIES } from "./formulas";
import { changingEntries, type Mistake, RARITY, withKeys, type WrongRule } from "./mistake";

/** Common roundings of intermediate results. Four decimals are what MATLAB prints. */
const toDigits = (digits: number) => (value: number) => Number(value.toPrecision(digits));
const toDecimals = (decimals: number) => (value: number) => Number(value.toFixed(decimals));
const ROUNDINGS = [toDigits(4), toDigits(3), toDecimals(4), toDecimals(3), toDecimals(2)];

type Rounding = (value: number) => number;

/** Sines and cosines rounded before they are used. */
function withRoundedSines(round: Rounding): WrongRule {
  return withKeys({ sin: (angle) => round(Math.sin(angle)), cos: (angle) => round(Math.cos(angle)) });
}

/** Every intermediate result on the way to this quantity rounded, and the rounded number carried on. */
export function earlyRounding(worksheet: Worksheet, id: QuantityId): Mistake[] {
  const isRounded = ({ role, isStated, unit }: Quantity): boolean => role === "general" && !isStated && !unit;
  const ids = [...worksheet.ancestors(id)].filter((earlier) => isRounded(worksheet.quantity(earlier)));
  const ofFormulas = FORMULA_QUANTITIES.filter((site) => site === id || worksheet.ancestors(id).has(site));
  const roundedAt = (sites: QuantityId[], ruleFor: (round: Rounding) => WrongRule): Mistake[] =>
    (sites.length > 0 ? ROUNDINGS : []).map((round) => ({
      code: "roundedEarly",
      site: id,
      rarity: RARITY.slip,
      overrides: new Map(sites.map((site) => [site, { rule: ruleFor(round) }])),
    }));
  return [...roundedAt(ids, changingEntries), ...roundedAt(ofFormulas, withRoundedSines)];
}
