import type { Fault } from "../fault";
import type { MistakeCode } from "../mistakes/codes";
import type { Contrast } from "../mistakes/mistake";
import type { QuantityId } from "../worksheet/catalogue";
import type { Entry } from "../worksheet/quantity";

/** A correct way of working that differs from the solution's. */
export type ValidAlternative =
  | {
      code:
        | "referenceVariance"
        | "approximateValues"
        | "otherVariance"
        | "absoluteValue"
        | "otherForm"
        | "iterated"
        | "writtenDerivative";
    }
  /** The unknowns are counted from a constant of the task, which `from` names, or from a round number. */
  | { code: "otherOrigin"; from?: string }
  /** Equations multiplied by a factor. `isOpen` is set while the entries so far could as well be a mistake. */
  | { code: "scaledEquation"; factor: number; isOpen: boolean };

/** `isInModel` is set where the mistake is in an equation or a function that the student wrote, and not in a number. */
export type Reason = ValidAlternative | { code: "rounding" } | { code: "mistake"; isInModel?: boolean };

export interface Cause {
  code: MistakeCode;
  /** The quantity where it was made, if that is an earlier one. */
  madeIn?: QuantityId;
  quotes?: Record<string, string>;
  contrast?: Contrast;
  /** For a count: by how much it is too large. */
  miscount?: number;
}

/** What is known of a wrong entry without a cause. */
export type Clue =
  | { code: "multiple"; factor: number; extent: Extent }
  | { code: "sameFactor" | "sameOffset"; extent: Extent }
  | {
      code:
        | "restIsRight"
        | "close"
        | "sign"
        | "magnitude"
        | "correlationTooLarge"
        | "negativeDiagonal"
        | "likeAnotherForm"
        | "needsAllDigits"
        | "otherScale";
    }
  | { code: "operandsRight" | "checkOperands"; ids: QuantityId[] }
  | { code: "checkTask" | "countAgain" | "firstSlip" };

export type Extent = "entry" | "row" | "column" | "all";

export type Verdict =
  /** `isByRounding` is set where it differs from the solution, but no more than the allowed rounding explains. */
  | { kind: "right"; isByRounding?: boolean }
  | { kind: "follows"; origin: Entry; reason: Reason }
  /**
   * `digits` is how many significant digits are needed; without it, earlier values were rounded too coarsely.
   * `isShortFormat` is set where the entry has the four decimals that MATLAB prints by default.
   */
  | { kind: "imprecise"; digits?: number; isAngle: boolean; isShortFormat?: boolean }
  | { kind: "unreadable"; fault: Fault }
  /** `isCertain` is set where there is one cause and its rivals are ruled out. Otherwise the causes are put as questions. */
  | { kind: "wrong"; causes: Cause[]; isCertain: boolean; clues: Clue[] };

/** For the entry where a homework first goes wrong: there is no need to look further back. */
export function asFirstSlip(verdict: Verdict): Verdict {
  if (verdict.kind !== "wrong") return verdict;
  return {
    ...verdict,
    clues: verdict.clues.map((clue) => (clue.code === "checkOperands" ? { code: "firstSlip" } : clue)),
  };
}
