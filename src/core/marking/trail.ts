import type { Expression } from "../formula/expression";
import type { Solution } from "../methods/solve";
import type { Model } from "../problem/model";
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

/** The student's wrong equations or functions, in the places of ours. */
export interface WrongModel {
  formulas: Partial<Pick<Model, "definitions" | "equations" | "results">>;
}

export type WrittenFormula = WrittenDerivative | WrongModel;

/** What the task leaves to the student. */
export interface AllowedChoices {
  /** Other usual ways of writing the equations, each a whole set in the problem's order. */
  otherForms?: string[][];
  /** Whether the task says which reference variance scales the precisions. */
  prescribesVariance?: boolean;
  /** The quantities that have blanks, where not all do. Advice names only these as ones to fill in. */
  asked?: QuantityId[];
  /** The quantities that the parts of an exercise ask for, where it has parts. */
  required?: QuantityId[];
  /** Set where the student writes formulas. Our derivatives are then shown in no message. */
  written?: WrittenFormula[];
}

/** An entry where the student's work starts to differ from the solution, and the changed rules that give it, if known. */
export interface Departure {
  entered: Entered;
  reason: Reason;
  rules?: Overrides;
}

/** The student's work as far as it has been marked, and what is still to come. */
export interface Trail {
  readonly solution: Solution;
  readonly allowed: AllowedChoices;
  /** The entries marked so far, and those among them whose verdict is not "right". */
  readonly earlier: readonly Entered[];
  readonly notRight: readonly Entered[];
  readonly departures: readonly Departure[];
  /** The entries of the quantities after the one being marked. */
  readonly later: readonly Entered[];
}

/** Several sets of overrides as one. Where two change the same quantity's rule, the earlier wraps the later. */
export function combined(...all: Overrides[]): Overrides {
  const merged = new Map<QuantityId, Override>();
  for (const [id, { rule: inner, entries }] of all.flatMap((overrides) => [...overrides])) {
    const { rule: outer, entries: before } = merged.get(id) ?? {};
    const nested: Override["rule"] =
      outer && inner ? (context, usual) => outer(context, (changed) => inner(changed, usual)) : (outer ?? inner);
    merged.set(id, {
      rule: nested,
      entries: before && entries ? new Map([...before, ...entries]) : (entries ?? before),
    });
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

/** One guess at how the student went on from their earlier entries, and what it gives. */
export interface Continuation {
  overrides: Overrides;
  outcome(): Evaluation;
}

export interface Continuations {
  /** With the changed rules found so far, and with all the digits that a calculator or a program keeps. */
  unrounded: Continuation;
  /** With those rules, from the numbers as they were typed. */
  written: Continuation;
  /** Those two, and the other guesses that an entry may follow from. */
  all: Continuation[];
}

/** The changed rules of these departures, as they apply when the quantity `id` is marked. */
function rulesFor(id: QuantityId, departures: readonly Departure[]): Overrides[] {
  return departures.flatMap(({ rules, reason }) => {
    if (!rules) return [];
    // Repeating a mistake at `id` is a new mistake, not a consequence. Derivatives of a wrong formula are a consequence.
    const isRepeated = (site: QuantityId): boolean =>
      site === id && reason.code === "mistake" && !reason.isInModel && !traitsOf(id).isJacobian;
    return [new Map([...rules].filter(([site]) => !isRepeated(site)))];
  });
}

/** The ways in which the student may have got from their earlier entries to the quantity `id`. */
export function continuationsOf(
  { solution: { worksheet }, earlier, notRight, departures }: Trail,
  id: QuantityId,
): Continuations {
  const continuation = (entries: readonly Entered[], rules: Overrides[]): Continuation => {
    const overrides = combined(...rules, asWritten(worksheet, entries));
    return { overrides, outcome: lazy(() => outcomeOf(worksheet, overrides)) };
  };
  const entriesOf = (chosen: Departure[]): Entered[] => chosen.map(({ entered }) => entered);
  const rules = rulesFor(id, departures);
  const withoutRules = departures.filter((departure) => !departure.rules);
  const notRounding = withoutRules.filter(({ reason }) => reason.code !== "rounding");
  const unrounded = continuation(entriesOf(notRounding), rules);
  const written = continuation(earlier, rules);
  const all = [unrounded, written];
  // Entries that were rounded too coarsely may have been used as typed, and the others unrounded.
  if (notRounding.length < withoutRules.length) all.push(continuation(entriesOf(withoutRules), rules));
  // A mistake may have been made only in the entries that were typed, and not throughout its quantity.
  if (departures.length > 0) {
    const valid = rulesFor(
      id,
      departures.filter(({ reason }) => reason.code !== "mistake"),
    );
    all.push(continuation(notRight, valid), continuation(earlier, valid));
  }
  return { unrounded, written, all };
}
