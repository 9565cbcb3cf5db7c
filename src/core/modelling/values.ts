import type { Expression } from "../formula/expression";
import { largestMagnitude } from "../lists";
import type { Cause } from "../marking/verdict";
import { toHalfTurn } from "../measure/angle";
import type { MistakeCode } from "../mistakes/codes";
import { formulaTex, leavesOf } from "../mistakes/formulas";
import { variantsOf } from "../mistakes/variants";
import type { Model } from "../problem/model";

/** Equivalent formulas may differ by these shares of their values' spread (from convergence) and size (from rounding). */
const SPREAD_SHARE = 1e-5;
const SIZE_SHARE = 1e-9;

/** Whether a formula's values are the right ones, wherever those are defined. Angles may differ by whole turns. */
export function sameValues(values: number[], right: number[], isAngle = false): boolean {
  const defined = right.filter(Number.isFinite);
  const spread = isAngle ? 0 : Math.max(...defined) - Math.min(...defined);
  const tolerance = SPREAD_SHARE * spread + SIZE_SHARE * Math.max(largestMagnitude(defined), isAngle ? Math.PI : 0);
  const gapAt = (k: number): number => (isAngle ? toHalfTurn(values[k] - right[k]) : values[k] - right[k]);
  return defined.length > 0 && right.every((value, k) => !Number.isFinite(value) || Math.abs(gapAt(k)) <= tolerance);
}

export interface ChangedFormula {
  cause: Cause;
  expression: Expression;
}

/** What a right formula becomes by one small change. */
export function changedFormulas(model: Model, right: Expression, symbol: string): ChangedFormula[] {
  const timesFactor = (code: MistakeCode, value: number, part: string): ChangedFormula => ({
    cause: { code, quotes: { part } },
    expression: { kind: "call", operation: "multiply", args: [{ kind: "number", value }, right] },
  });
  const texOf = (part: Expression | undefined): string => (part ? formulaTex(model, part) : "");
  return [
    timesFactor("signOfEntry", -1, symbol),
    ...variantsOf(right, leavesOf(model)).map(({ code, expression, part, other }) => ({
      cause: { code, quotes: { part: texOf(part), other: texOf(other) } },
      expression,
    })),
    timesFactor("constantFactor", 2, "2"),
    timesFactor("constantFactor", 1 / 2, "\\tfrac{1}{2}"),
  ];
}
