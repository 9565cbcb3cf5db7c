import type { Message, Phrase } from "../text/message";
import type { Anchor, Content, Reveals } from "./block";
import type { Facts } from "./facts";

/** A fixed sentence, or what the current numbers call for: sentences, any other block, or nothing. */
export type RemarkContent = Message | ((facts: Facts) => Phrase | (Phrase | false)[] | Content | undefined);

export interface Remark {
  /** A block's anchor, or any quantity in it. A remark whose anchor is not on the sheet is left out. */
  at: Anchor;
  /** `instead` replaces the general sentence that leads up to the block; a `lesson` ends the block's step. */
  place: "before" | "instead" | "after" | "lesson";
  reveals: Reveals;
  saying: RemarkContent;
  /** It still holds when the reader has left an observation out or written other equations. */
  holdsRestated?: boolean;
}

/** Why an example is set up as it is, and what its results mean. */
export interface Reasoning {
  remarks: Remark[];
  /**
   * The idea behind the `unknowns`, and behind each row of the `equations`, of the results `y` and of the `definitions`,
   * as a noun phrase that gives no formula away. A single phrase holds for every row.
   */
  ideas?: Partial<Record<Anchor, Message | (Message | Phrase)[]>>;
  /** What the Answer says first, where the example's point is not a number. It must hold for a restated problem too. */
  point?: (facts: Facts) => Phrase | undefined;
  /** The titles of the steps that another chapter teaches, which the solution folds to one line each. */
  folds?: Message[];
  /** The quantities that are the example's point, and so are never folded or optional. */
  keeps?: Anchor[];
}

function placed(place: Remark["place"]): (at: Anchor, reveals: Reveals, saying: RemarkContent) => Remark {
  return (at, reveals, saying) => ({ at, place, reveals, saying, holdsRestated: reveals === "nothing" });
}

export const before = placed("before");
export const instead = placed("instead");
export const after = placed("after");

/** What the result means. */
export function lesson(at: Anchor, saying: RemarkContent): Remark {
  return { at, place: "lesson", reveals: "answer", saying };
}
