import type { QuantityId } from "../worksheet/catalogue";
import type { Quantity } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import { changingEntries, type Mistake, RARITY } from "./mistake";

/** How people round what they carry to the next step; MATLAB prints four decimals. */
const toDigits = (digits: number) => (value: number) => Number(value.toPrecision(digits));
const toDecimals = (decimals: number) => (value: number) => Number(value.toFixed(decimals));
const ROUNDINGS = [toDigits(4), toDigits(3), toDecimals(4), toDecimals(3), toDecimals(2)];

/** Every intermediate result on the way to this quantity rounded, and the rounded number carried on. */
export function earlyRounding(worksheet: Worksheet, id: QuantityId): Mistake[] {
  const isRounded = ({ role, isStated, unit }: Quantity): boolean => role === "general" && !isStated && !unit;
  const ids = [...worksheet.ancestors(id)].filter((earlier) => isRounded(worksheet.quantity(earlier)));
  return (ids.length > 0 ? ROUNDINGS : []).map((round) => ({
    code: "roundedEarly",
    site: id,
    rarity: RARITY.slip,
    overrides: new Map(ids.map((earlier) => [earlier, { rule: changingEntries(round) }])),
  }));
}
