import { minus, plus, times } from "../formula/operators";
import { isAdjustment } from "../problem/methods";
import type { Model, Variable } from "../problem/model";
import { normalQuantile, studentQuantile } from "../statistics";
import { column, type QuantityOptions, scalar } from "../worksheet/declare";
import { lookedUp, ofEntries } from "../worksheet/entrywise";
import type { Quantity } from "../worksheet/quantity";

const DEVIATIONS = { x: "stdDelta", y: "stdY" } as const;

/**
 * The factor of a confidence interval. An a-posteriori variance is itself an estimate, so it takes Student's
 * distribution.
 */
function intervalFactor(model: Model): Quantity {
  const rule =
    isAdjustment(model.method) && model.scaleBy === "aposteriori"
      ? lookedUp("t_{1-⟦0⟧/2,\\,⟦1⟧}", ["alpha", "r"], (alpha, r) => studentQuantile(1 - alpha / 2, r))
      : lookedUp("N_{1-⟦0⟧/2}", ["alpha"], (alpha) => normalQuantile(1 - alpha / 2));
  return scalar("intervalFactor", "k_{\\alpha}", "general", rule);
}

function intervalsOf(id: "x" | "y", rows: readonly (Variable & { isBearing?: boolean })[]): Quantity[] {
  if (rows.length === 0) return [];
  const [deviations, margin] = [DEVIATIONS[id], `${id}Margin`] as const;
  const limit = (name: "Lower" | "Upper", end: string): Quantity => {
    const particulars: QuantityOptions = {
      deviations,
      inAngleUnits: true,
      isBearing: (i) => rows[i].isBearing === true,
      entrySymbol: (i) => `\\left(${rows[i].tex}\\right)_{\\mathrm{${end}}}`,
    };
    const rule = ofEntries([id, margin], name === "Lower" ? minus : plus, [id, margin]);
    return column(`${id}${name}`, `\\mathbf{${id}}_{\\mathrm{${end}}}`, rows, "value", rule, particulars);
  };
  return [
    column(
      margin,
      `\\mathbf{e}_{${id}}`,
      rows,
      "small",
      ofEntries(["intervalFactor", deviations], times, [deviations]),
      {
        inAngleUnits: true,
        entrySymbol: (i) => `e_{${rows[i].tex}}`,
      },
    ),
    limit("Lower", "min"),
    limit("Upper", "max"),
  ];
}

/** The two-sided confidence interval of each unknown and each result, at the level 1 − α. */
export function intervalQuantities(model: Model): Quantity[] {
  const intervals = [...intervalsOf("x", model.unknowns), ...intervalsOf("y", model.results)];
  return intervals.length > 0 ? [intervalFactor(model), ...intervals] : [];
}
