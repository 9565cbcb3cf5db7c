import type { Expression } from "../formula/expression";
import type { Solution } from "../methods/solve";
import { lazy } from "../remember";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import type { Entry } from "../worksheet/quantity";
import type { Evaluation, Override, Overrides, Worksheet } from "../worksheet/worksheet";
import type { Entered } from "./compare";
import type { Reason } from "./verdict";

/** A derivative that the student wrote as a formula, and that is not ours. */
export interface WrittenDerivative {
  place: Entry;
  expression: Expression;
  /** It equals ours for the adjusted values. */
  isSound: boolean;
}

/** What the task leaves to the student. */
export interface AllowedChoices {
  /** Other usual ways of writing the equations, each a whole set in the problem's order. */
  otherForms?: string[][];
  /** Whether the task says which reference variance scales the precisions. */
  prescribesVariance?: boolean;
  /** Set where the student writes the derivatives. Ours are then shown in no message. */
  written?: WrittenDerivative[];
}

/** An entry where the student's work left the solution, and the changed rules that account for it, if any are known. */
export interface Departure {
  entered: Entered;
  reason: Reason;
  rules?: Overrides;
}

/** The student's work as far as it has been marked, and what is still to come. */
export interface Trail {
  readonly solution: Solution;
  readonly allowed: AllowedChoices;
  readonly earlier: readonly Entered[];
  readonly notRight: readonly Entered[];
  readonly departures: readonly Departure[];
  readonly later: readonly Entered[];
}

/** Rules for one quantity nest, the earlier around the later. */
export function combined(...all: Overrides[]): Overrides {
  const merged = new Map<QuantityId, Override>();
  for (const [id, { rule: inner, entries }] of all.flatMap((overrides) => [...overrides])) {
    const { rule: outer, entries: before } = merged.get(id) ?? {};
    const nested: Override["rule"] =
      outer && inner ? (context, usual) => outer(context, (changed) => inner(changed, usual)) : (outer ?? inner);
    merged.set(id, { rule: nested, entries: entries ?? before });
  }
  return merged;
}

/** Entries in the place of the computed ones. A symmetric entry fills its mirror unless that was entered too. */
export function asWritten(
  worksheet: Worksheet,
  entries: readonly Pick<Entered, "id" | "row" | "column" | "value">[],
): Overrides {
  const written = new Map<QuantityId, Map<number, number>>();
  for (const { id, row, column, value } of entries) {
    const { columns, isSymmetric } = worksheet.quantity(id);
    const values = written.get(id) ?? new Map<number, number>();
    const mirror = column * columns.length + row;
    if (isSymmetric && !values.has(mirror)) values.set(mirror, value);
    written.set(id, values.set(row * columns.length + column, value));
  }
  return new Map([...written].map(([id, entries]) => [id, { entries }]));
}

/** Each quantity as its rule gives it under these overrides, before the student's entries of it are put in. */
export function outcomeOf(worksheet: Worksheet, ...overrides: Overrides[]): Evaluation {
  const { derived } = worksheet.suppose(combined(...overrides));
  return {
    derived,
    get: derived,
    value: ({ id, row, column }) => derived(id).data[row * derived(id).columns + column],
  };
}

/** One way in which the student may have carried their work on. */
export interface Continuation {
  overrides: Overrides;
  outcome(): Evaluation;
}

export interface Continuations {
  /** With the rules found so far, from numbers that the calculator kept. */
  unrounded: Continuation;
  /** With those rules, from the numbers as written. */
  written: Continuation;
  /** These two, and the same with each mistake confined to the entries that show it. */
  all: Continuation[];
}

/** A mistake made again at `id` itself is a new one, so no such rule counts there; but a wrong formula's derivatives follow. */
export function continuationsOf(
  { solution: { worksheet }, earlier, notRight, departures }: Trail,
  id: QuantityId,
): Continuations {
  const rulesOf = (chosen: readonly Departure[]): Overrides[] =>
    chosen.flatMap(({ rules, reason }) =>
      rules
        ? [new Map([...rules].filter(([site]) => site !== id || reason.code !== "mistake" || traitsOf(id).isJacobian))]
        : [],
    );
  const continuation = (entries: readonly Entered[], rules: Overrides[]): Continuation => {
    const overrides = combined(...rules, asWritten(worksheet, entries));
    return { overrides, outcome: lazy(() => outcomeOf(worksheet, overrides)) };
  };
  const unexplained = departures.filter(({ rules }) => !rules).map(({ entered }) => entered);
  const unrounded = continuation(unexplained, rulesOf(departures));
  const written = continuation(earlier, rulesOf(departures));
  const ways = rulesOf(departures.filter(({ reason }) => reason.code !== "mistake"));
  const confined = departures.length > 0 ? [continuation(notRight, ways), continuation(earlier, ways)] : [];
  return { unrounded, written, all: [unrounded, written, ...confined] };
}
