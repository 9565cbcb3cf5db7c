import { mapEntries } from "../algebra/matrix";
import { evaluate } from "../formula/evaluate";
import { lineariserOf } from "../methods/formulas";
import type { Solution } from "../methods/solve";
import { siteOf, withModel } from "../mistakes/formulas";
import type { WrongRule } from "../mistakes/mistake";
import { type Entered, matches } from "./compare";
import { type Departure, outcomeOf, type WrittenDerivative, type WrittenFormula, type WrongModel } from "./trail";

/** A derivative that the student wrote differently from ours, as a departure that their later numbers can follow from. */
function departureAt({ model, worksheet }: Solution, { place, expression, isSound }: WrittenDerivative): Departure {
  const site = siteOf(worksheet.quantity(place.id));
  const rule: WrongRule = (context, usual) => {
    const written = evaluate(expression, lineariserOf(model, site, context).valueOf, context.arithmetic);
    return mapEntries(usual(context), (value, i, j) => (i === place.row && j === place.column ? written : value));
  };
  const rules = new Map([[place.id, { rule }]]);
  const entered = { ...place, value: worksheet.suppose(rules).value(place), lastDigit: () => 0 };
  return { entered, rules, reason: { code: isSound ? "writtenDerivative" : "mistake" } };
}

/** It starts at the first entry that only the wrong formulas give. Without one, the student did not compute with them. */
function departuresByModel(solution: Solution, { formulas }: WrongModel, entries: Entered[]): Departure[] {
  const { model, worksheet } = solution;
  const rules = withModel(solution, { ...model, ...formulas }, formulas.equations && ["A", "B", "f"]);
  const outcome = outcomeOf(worksheet, rules);
  const entered = entries.find((one) => matches(worksheet, one, outcome) && !matches(worksheet, one, worksheet));
  return entered ? [{ entered, rules, reason: { code: "mistake", isInModel: true } }] : [];
}

/** `entries` are in the order of the computation. A derivative's rule changes one entry of a model's rule, so it comes first. */
export function writtenDepartures(solution: Solution, written: WrittenFormula[], entries: Entered[]): Departure[] {
  return [
    ...written.flatMap((one) => ("place" in one ? [departureAt(solution, one)] : [])),
    ...written.flatMap((one) => ("formulas" in one ? departuresByModel(solution, one, entries) : [])),
  ];
}
