/**
 * Two mistakes can give the same number for two reasons. They may be one mistake described twice, as "σ in centimetres"
 * and "a wrong power of ten" are. Or they may agree by coincidence of the data, as "the factor cos α left out" and
 * "a factor 2 too many" do for α = 60°. Only the first kind still agree when the data are changed a little.
 */
import { mapEntries, type Matrix } from "../algebra/matrix";
import type { QuantityId } from "../worksheet/catalogue";
import type { RuleContext } from "../worksheet/quantity";
import type { Evaluation, Override, Worksheet } from "../worksheet/worksheet";
import type { Mistake } from "./mistake";

/** Far above floating-point error, and too small to move an angle into another quadrant. */
const CHANGE_SHARE = 1e-3;

const DATA: QuantityId[] = ["l", "x0", "std"];

/** The work with this mistake, for data that each differ slightly from the task's, and each by another share. */
export function withChangedData(worksheet: Worksheet, { overrides }: Mistake): Evaluation {
  const changed = DATA.filter(worksheet.has).map((id, k): [QuantityId, Override] => {
    const wrongRule = overrides.get(id)?.rule;
    const rule: Override["rule"] = (context, usual) => {
      const shifted = (given: RuleContext): Matrix =>
        mapEntries(usual(given), (value, row) => value * (1 + CHANGE_SHARE * Math.sin(1 + k + DATA.length * row)));
      return wrongRule ? wrongRule(context, shifted) : shifted(context);
    };
    return [id, { rule }];
  });
  return worksheet.suppose(new Map([...overrides, ...changed]));
}
