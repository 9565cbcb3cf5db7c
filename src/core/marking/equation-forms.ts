import { mapEntries, type Matrix } from "../algebra/matrix";
import { attempt } from "../fault";
import { type Expression, isLiteral, literal } from "../formula/expression";
import { minus, over, root, squared } from "../formula/operators";
import { parseEquation } from "../formula/parse";
import { groupBy } from "../lists";
import type { Solution } from "../methods/solve";
import { withFormulas } from "../mistakes/formulas";
import { METHODS } from "../problem/methods";
import type { ModelEquation } from "../problem/model";
import type { QuantityId } from "../worksheet/catalogue";
import type { Evaluation, Overrides, Worksheet } from "../worksheet/worksheet";
import { accountsFor, type Alternative, seenAs, supportFor } from "./alternatives";
import { type Entered, matches } from "./compare";
import { asWritten, combined, continuationsOf, outcomeOf, type Trail } from "./trail";

/** The quantities that hold a row for each equation. */
export const QUANTITIES_BY_EQUATION: QuantityId[] = ["A", "B", "f"];

/** Students often swap an equation's sides, double it or halve it. One entry is enough evidence for these factors; any other needs two. */
const PLAIN_FACTORS = [-1, 2, -2, 0.5, -0.5];

/** Forms that any equation has: both sides under a root, both squared, or as a quotient. */
const RESHAPINGS: ((left: Expression, right: Expression) => Expression)[] = [
  (left, right) => minus(root(left), root(right)),
  (left, right) => minus(squared(left), squared(right)),
  (left, right) => minus(over(left, right), literal(1)),
];

function otherForms({ solution, allowed }: Trail): Overrides[] {
  const { method, equations } = solution.model;
  // An observation equation has its observation alone on one side, which leaves it no other form.
  if (METHODS[method].hasObservationEquations) return [];
  // Later iterations are not worked by hand.
  if (solution.iterationIndex > 0) return [];
  const reshaped = (reshape: (typeof RESHAPINGS)[number]): Expression[] =>
    equations.map(({ left, right, expression, isAngle }: ModelEquation) =>
      isAngle || isLiteral(right, 0) ? expression : reshape(left, right),
    );
  const listed = (allowed.otherForms ?? [])
    .filter((set) => set.length === equations.length)
    .flatMap((set) => {
      const parsed = attempt(() => set.map((text) => parseEquation(text).expression));
      return parsed.ok ? [parsed.value] : [];
    });
  return [...listed, ...RESHAPINGS.map(reshaped)].map((set) =>
    withFormulas(solution, "equations", new Map(set.entries()), QUANTITIES_BY_EQUATION),
  );
}

/** Each equation multiplied by its factor. Observation equations with their sides swapped keep their residuals: v = BΔ − f. */
function scaledRows({ model, worksheet }: Solution, factorOf: (row: number) => number): Overrides {
  const by = (power: number) => (matrix: Matrix) => mapEntries(matrix, (value, i) => value * factorOf(i) ** power);
  const ids = QUANTITIES_BY_EQUATION.filter(worksheet.has);
  const scaled: Overrides = new Map(ids.map((id) => [id, { rule: (context, usual) => by(1)(usual(context)) }]));
  return METHODS[model.method].hasObservationEquations
    ? combined(scaled, ...ids.map((id) => seenAs(worksheet, id, by(-1))))
    : scaled;
}

function timesFactor(expected: Evaluation, factor: number): Evaluation {
  const get: Evaluation["get"] = (id) => mapEntries(expected.get(id), (value) => value * factor);
  return { get, derived: get, value: (place) => factor * expected.value(place) };
}

/** The factor that one equation's entries show, if they show any. */
function rowFactor(
  worksheet: Worksheet,
  row: Entered[],
  expected: Evaluation,
  isParametric: boolean,
): number | undefined {
  const nonZero = row.filter((entered) => expected.value(entered) !== 0);
  if (nonZero.length === 0) return undefined;
  if (nonZero.some((entered) => matches(worksheet, entered, expected))) return 1;
  const isMost = (factor: number, least: number): boolean => {
    const scaled = timesFactor(expected, factor);
    const support = nonZero.filter((entered) => matches(worksheet, entered, scaled)).length;
    return support >= least && 2 * support > nonZero.length;
  };
  if (isParametric) return isMost(-1, 1) ? -1 : undefined;
  const seen = nonZero
    .toSorted((a, b) => a.lastDigit() / Math.abs(a.value) - b.lastDigit() / Math.abs(b.value))
    .map((entered) => entered.value / expected.value(entered));
  return PLAIN_FACTORS.find((factor) => isMost(factor, 1)) ?? seen.find((factor) => factor !== 0 && isMost(factor, 2));
}

interface EquationForm {
  rules: Overrides;
  factor: number;
  support: number;
}

/** One form of the equations with the factor that fits each row, and how many of the typed entries it gives. */
function fittedForm(trail: Trail, typed: Entered[], form: Overrides): EquationForm {
  const { solution } = trail;
  const { worksheet, model } = solution;
  const expected = outcomeOf(worksheet, form, continuationsOf(trail, typed[0].id).unrounded.overrides);
  const factors = new Map(
    [...groupBy(typed, ({ row }) => row)].map(([row, entries]) => [
      row,
      rowFactor(worksheet, entries, expected, METHODS[model.method].hasObservationEquations),
    ]),
  );
  const shown = [...new Set([...factors.values()].filter((factor) => factor !== undefined))];
  // If all the typed rows show the same factor, the rows that were not typed are taken to have it too.
  const usual = shown.length === 1 ? shown[0] : 1;
  const rules = combined(
    scaledRows(solution, (row) => factors.get(row) ?? usual),
    form,
  );
  return { rules, factor: shown.find((factor) => factor !== 1) ?? 1, support: supportFor(trail, typed, rules) };
}

/** The same, recognised from a later quantity, where no entry of A, B or f was typed. */
function fromLaterStep(trail: Trail, entries: Entered[]): Alternative | undefined {
  const { solution } = trail;
  const scaled = (factor: number): Overrides => scaledRows(solution, () => factor);
  const candidates: Alternative[] = [
    ...(METHODS[solution.model.method].hasObservationEquations ? [] : [-1]).map((factor) => ({
      reason: { code: "scaledEquation" as const, factor, isOpen: true },
      rules: scaled(factor),
    })),
    ...otherForms(trail).flatMap((form) =>
      [1, -1].map((factor) => ({ reason: { code: "otherForm" as const }, rules: combined(scaled(factor), form) })),
    ),
  ];
  const after = trail.later.filter(({ id }) => !QUANTITIES_BY_EQUATION.includes(id));
  const asTyped = asWritten(solution.worksheet, entries);
  return candidates.find(
    ({ rules }) =>
      accountsFor(trail, entries, rules) && supportFor(trail, after, rules) >= supportFor(trail, after, asTyped),
  );
}

/** The equations with their sides swapped, multiplied by a factor or in another form, if the entries of A, B and f show that. */
export function otherEquations(trail: Trail, entries: Entered[]): Alternative | undefined {
  const { worksheet } = trail.solution;
  const isKnown = trail.departures.some(
    ({ reason }) => reason.code === "scaledEquation" || reason.code === "otherForm",
  );
  if (isKnown || !worksheet.has("f")) return undefined;
  if (!QUANTITIES_BY_EQUATION.includes(entries[0].id)) return fromLaterStep(trail, entries);
  const typed = [...entries, ...trail.earlier, ...trail.later].filter(({ id }) => QUANTITIES_BY_EQUATION.includes(id));
  const usual = fittedForm(trail, typed, new Map());
  const best = otherForms(trail)
    .map((form) => fittedForm(trail, typed, form))
    .reduce((most, next) => (next.support > most.support ? next : most), usual);
  if (supportFor(trail, entries, best.rules) <= supportFor(trail, entries)) return undefined;
  if (best.support <= supportFor(trail, typed)) return undefined;

  // Later entries tell whether the rest of each equation changed along with what was written of it.
  const after = trail.later.filter(({ id }) => !QUANTITIES_BY_EQUATION.includes(id));
  const advantage = supportFor(trail, after, best.rules) - supportFor(trail, after, asWritten(worksheet, typed));
  if (advantage < 0) return undefined;
  if (best !== usual) return { reason: { code: "otherForm" }, rules: best.rules };
  const changed = typed.filter((entered) => supportFor(trail, [entered]) === 0);
  const hasBothSides = changed.some(({ id }) => id === "f") && changed.some(({ id }) => id !== "f");
  return {
    reason: { code: "scaledEquation", factor: best.factor, isOpen: advantage === 0 && !hasBothSides },
    rules: best.rules,
  };
}
