import type { Fault } from "../fault";
import type { Cause } from "../marking/verdict";
import type { Dimension } from "../measure/dimension";

/** What is wrong with one formula. */
export type Flaw =
  /** `gap` is the left side minus the right side, for the adjusted figure. */
  | { code: "doesNotHold"; gap: number; dimension: Dimension | undefined; cause?: Cause }
  | { code: "onlyTheseData" | "undefined" | "saysNothing" }
  | { code: "dependent"; rows: number[] }
  | { code: "undetermined"; names: string[] }
  /** An unknown has the name of something in the task, or of another unknown. */
  | { code: "nameTaken" | "nameRepeated"; name: string }
  | { code: "otherValues"; cause?: Cause }
  /** It can be read, but cannot be right: it adds a length to an area, say, or has 180 for 180°. */
  | { code: "refused"; fault: Fault };

export type FormulaVerdict =
  | { kind: "right" }
  /**
   * A derivative that was simplified by the equations, and so holds for the adjusted figure only. With `isOfWrongModel`,
   * it is the right derivative of the student's wrong formula.
   */
  | { kind: "follows"; isOfWrongModel?: boolean }
  | { kind: "unreadable"; fault: Fault }
  | { kind: "wrong"; flaw: Flaw };

/** Equations of which at least one is wrong, where nothing shows which. */
export interface Conflict {
  code: "conflict";
  rows: number[];
  /** Those that compute something, if the others only set an observation equal to an unknown. */
  checkFirst: number[];
  /** A change to the only one of those, after which they would all hold. */
  cause?: Cause;
}

/** What keeps the equations, as a set, from being a sound model. */
export type Shortfall =
  | Conflict
  | { code: "noUnknowns" | "notEquivalent" }
  | { code: "tooFew" | "tooMany" | "tooFewUnknowns" | "tooManyUnknowns"; count: number }
  | { code: "missingObservations"; names: string[] };

export const RIGHT: FormulaVerdict = { kind: "right" };

export function flawed(flaw: Flaw): FormulaVerdict {
  return { kind: "wrong", flaw };
}
