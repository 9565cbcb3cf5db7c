import { at, scale } from "../algebra/matrix";
import type { Solution } from "../methods/solve";
import { startsFromWeights } from "../methods/weights";
import type { Overrides } from "../worksheet/worksheet";
import { agrees, type Entered, overridesOf } from "./compare";

export type ChoiceCode = "referenceVariance" | "approximateValues";

/** The weights multiplied by a factor, as another σ₀² would have them. */
function rescaled({ model }: Solution, factor: number): Overrides {
  return new Map([
    [startsFromWeights(model) ? "P" : "sigma0Sq", { rule: (context, usual) => scale(usual(context), factor) }],
  ]);
}

/** The factors that come of σ₀² = 1, of σ₀² as any one observation's variance, or of a usual unit. */
function usualFactors({ model }: Solution): number[] {
  const { Q, reference, kind } = model.stochastic;
  const units = kind === "sigma" ? [1, 1e-4, 1e-6] : kind === "lineLength" ? [100, 1000] : [1];
  return [...new Set([...units.map((unit) => unit / reference.value), ...Q.map((row, i) => row.get(i) ?? 1)])];
}

/**
 * Another σ₀², found from entries of one quantity that are all off by the same factor. It takes most of the entries to
 * show one, and at least two unless it is a usual choice.
 */
export function otherReference(solution: Solution, entries: Entered[], earlier: Entered[]): Overrides | undefined {
  const { worksheet } = solution;
  if (!worksheet.has("P")) return undefined;
  const under = (factor: number): ReturnType<typeof worksheet.suppose> =>
    worksheet.suppose(overridesOf(worksheet, earlier, rescaled(solution, factor)));
  const [plain, doubled] = [under(1), under(2)];
  const power = (entered: Entered): number =>
    Math.round(2 * Math.log2(doubled.value(entered) / plain.value(entered))) / 2;
  const scaling = entries
    .filter((entered) => entered.row <= entered.column || entered.column === 0)
    .filter((entered) => power(entered));
  if (scaling.every((entered) => agrees(worksheet, entered, plain))) return undefined;
  const support = (factor: number): number => {
    const evaluation = under(factor);
    return scaling.filter((entered) => agrees(worksheet, entered, evaluation)).length;
  };
  const shown = scaling.slice(0, 6).map((entered) => (entered.value / plain.value(entered)) ** (1 / power(entered)));
  const isMost = (factor: number, least: number): boolean =>
    factor > 0 && support(factor) >= Math.max(least, (scaling.length + 1) / 2);
  const isWeights = entries[0].id === "P" || entries[0].id === "Q";
  const factor =
    usualFactors(solution).find((usual) => isMost(usual, 1)) ??
    (isWeights ? shown.find((seen) => isMost(seen, 2)) : undefined);
  return factor !== undefined && support(factor) > support(1) ? rescaled(solution, factor) : undefined;
}

/** Approximate values are the student's to choose, as long as one iteration from them still reaches the solution. */
export function isSoundApproximation({ worksheet }: Solution, entered: Entered): boolean {
  const reached = worksheet.suppose(overridesOf(worksheet, [entered])).get("x");
  return worksheet.get("x").data.every((value, j) => {
    const allowed = worksheet.has("stdDelta") ? at(worksheet.get("stdDelta"), j) : 0;
    return Math.abs(at(reached, j) - value) <= Math.max(allowed, 1e-9 * Math.abs(value), 1e-6);
  });
}
