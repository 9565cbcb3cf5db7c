import type { AssignmentFault } from "./faults/assignments";
import type { ExerciseFault } from "./faults/exercises";
import type { FileFault } from "./faults/files";
import type { FitFault } from "./faults/fits";
import type { FormulaFault } from "./faults/formulas";
import type { ModelFault } from "./faults/models";
import type { NetworkFault } from "./faults/networks";
import type { ProblemFault } from "./faults/problems";
import type { TableFault } from "./faults/tables";
import type { ValueFault } from "./faults/values";

/** The code of a reason for refusing input, or for a warning. `src/text/faults` has the sentence for each code. */
export type FaultCode =
  | AssignmentFault
  | ExerciseFault
  | ValueFault
  | FormulaFault
  | ProblemFault
  | ModelFault
  | FileFault
  | TableFault
  | NetworkFault
  | FitFault;

/** Where in the input a fault lies, from the table down to the character (all counted from 0, lines from 1). */
export interface Place {
  section?: string;
  index?: number;
  name?: string;
  field?: string;
  /** The column of a table of data, whose row is `index`. */
  column?: number;
  position?: number;
  line?: number;
}

type Details = Record<string, string | number>;

export interface Fault {
  code: FaultCode;
  place: Place;
  details: Details;
}

export class Refusal extends Error {
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    super(faults.map(({ code }) => code).join(", "));
    this.faults = faults;
  }
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; faults: Fault[] };

export function fault(code: FaultCode, details: Details = {}, place: Place = {}): Fault {
  return { code, place, details };
}

export function refuse(code: FaultCode, details: Details = {}, place: Place = {}): never {
  throw new Refusal([fault(code, details, place)]);
}

export function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { ok: true, value: work() };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, faults: error.faults };
    throw error;
  }
}

/** Runs `work`. If it throws a Refusal, `place` is added to each of its faults. */
export function within<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.faults.map((found) => ({ ...found, place: { ...place, ...found.place } })));
  }
}

const MOST_FAULTS = 20;

/** Maps every item before refusing, so that all faulty rows are reported together. */
export function mapAll<T, R>(items: readonly T[], work: (item: T, index: number) => R): R[] {
  const faults: Fault[] = [];
  const values: R[] = [];
  for (let index = 0; index < items.length && faults.length < MOST_FAULTS; index++) {
    try {
      values.push(work(items[index], index));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      faults.push(...error.faults);
    }
  }
  if (faults.length > 0) throw new Refusal(faults);
  return values;
}

const MOST_NAMES = 12;

export function listed(names: readonly (string | number)[]): string {
  return names.slice(0, MOST_NAMES).join(", ") + (names.length > MOST_NAMES ? ", …" : "");
}
