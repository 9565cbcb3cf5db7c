import type { Solution } from "../methods/solve";
import type { QuantityId } from "../worksheet/catalogue";
import type { Evaluation, Overrides } from "../worksheet/worksheet";
import type { ChoiceCode } from "./choices";
import { beforeOwnEntries, type Entered, overridesOf } from "./compare";
import type { Mistake } from "./mistakes";

/** An entry where the student's work left the solution, and the changed rules that account for it, if any are known. */
export interface Departure {
  entered: Entered;
  reason: "mistake" | "rounding" | ChoiceCode;
  rules?: Overrides;
}

/** What is known of the student's work so far. */
export interface Trail {
  solution: Solution;
  entered: Entered[];
  notRight: Entered[];
  departures: Departure[];
  mistakes: () => Mistake[];
  /** The solution with just one entry replaced. */
  alone: (entered: Entered) => Evaluation;
}

/**
 * The ways a student may have carried their work on: from the numbers as written or from unrounded ones, with or without
 * the rules found so far. A mistake made again at `id` itself is a new one, so no such rule counts there.
 */
export function continuations(
  { solution: { worksheet }, entered, notRight, departures }: Trail,
  id: QuantityId,
): Overrides[] {
  const rules = departures.flatMap(({ rules: held, reason }) =>
    held ? [new Map([...held].filter(([site]) => site !== id || reason !== "mistake"))] : [],
  );
  const unexplained = departures.filter((departure) => !departure.rules).map((departure) => departure.entered);
  const ways: [Entered[], Overrides[]][] = [
    [unexplained, rules],
    [entered, rules],
    [notRight, []],
  ];
  if (rules.length > 0) ways.push([entered, []]);
  return ways.map(([entries, held]) => overridesOf(worksheet, entries, ...held));
}

export function carriedOn({ solution: { worksheet } }: Trail, way: Overrides, mistake?: Mistake): Evaluation {
  const made = [...(mistake?.overrides ?? [])].map(([site, { rule }]) => [site, { ...way.get(site), rule }] as const);
  return beforeOwnEntries(worksheet.suppose(new Map([...way, ...made])));
}
