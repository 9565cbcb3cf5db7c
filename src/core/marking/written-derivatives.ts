import { mapEntries } from "../algebra/matrix";
import { evaluate } from "../formula/evaluate";
import { lineariserOf } from "../methods/formulas";
import type { Solution } from "../methods/solve";
import { siteOf } from "../mistakes/formulas";
import type { WrongRule } from "../mistakes/mistake";
import type { Departure, WrittenDerivative } from "./trail";

/** A derivative that the student wrote differently from ours, as a departure that their later numbers can follow from. */
export function departureAt(
  { model, worksheet }: Solution,
  { place, expression, isSound }: WrittenDerivative,
): Departure {
  const site = siteOf(worksheet.quantity(place.id));
  const rule: WrongRule = (context, usual) => {
    const written = evaluate(expression, lineariserOf(model, site, context).valueOf, context.arithmetic);
    return mapEntries(usual(context), (value, i, j) => (i === place.row && j === place.column ? written : value));
  };
  const rules = new Map([[place.id, { rule }]]);
  const entered = { ...place, value: worksheet.suppose(rules).value(place), lastDigit: () => 0 };
  return { entered, rules, reason: { code: isSound ? "writtenDerivative" : "mistake" } };
}
