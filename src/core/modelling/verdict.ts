import type { Fault } from "../fault";
import type { Cause } from "../marking/verdict";
import type { Dimension } from "../measure/dimension";

/** What is wrong with one formula. */
export type Flaw =
  /** `gap` is the left side less the right, for the adjusted figure. */
  | { code: "doesNotHold"; gap: number; dimension: Dimension | undefined; cause?: Cause }
  | { code: "onlyTheseData" | "undefined" | "saysNothing" }
  | { code: "dependent"; rows: number[] }
  | { code: "undetermined"; names: string[] }
  | { code: "otherValues"; cause?: Cause }
  /** It reads, but could not be an equation of this kind: it mixes dimensions, say. */
  | { code: "refused"; fault: Fault };

export type FormulaVerdict =
  | { kind: "right" }
  /** A derivative that was simplified by the equations, and so holds for the adjusted figure only. */
  | { kind: "follows" }
  | { kind: "unreadable"; fault: Fault }
  | { kind: "wrong"; flaw: Flaw };

/** What keeps the equations, as a set, from being a sound model. */
export type Shortfall =
  | { code: "noUnknowns" | "notEquivalent" }
  | { code: "tooFew" | "tooMany" | "tooFewUnknowns" | "tooManyUnknowns"; count: number }
  | { code: "missingObservations"; names: string[] };

export const RIGHT: FormulaVerdict = { kind: "right" };

export function flawed(flaw: Flaw): FormulaVerdict {
  return { kind: "wrong", flaw };
}
