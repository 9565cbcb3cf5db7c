import { type Message, type Phrase, phrase } from "../text/message";
import type { Facts } from "./facts";
import type { Anchor, Content } from "./sheet";
import type { SolvedTask } from "./task";

/**
 * What a remark gives away, which decides where it is shown. `model` spells out a formula or the choice of unknowns, so
 * Practice shows it unless the student is to write those. `answer` tells a blank's value, and stays in the solution.
 */
export type Reveals = "nothing" | "model" | "answer";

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

function isMessage(idea: Message | (Message | Phrase)[]): idea is Message {
  return typeof idea[0] === "string";
}

/** The idea behind the example's own unknowns or one of its formulas, for a hint. */
export function ideaAt({ task, leftOut }: SolvedTask, anchor: Anchor, row = 0): Phrase | undefined {
  // Without an observation the rows are no longer the example's.
  const ideas = leftOut.length > 0 ? undefined : task.reasoning?.ideas?.[anchor];
  const idea: Message | Phrase | undefined = ideas && (isMessage(ideas) ? ideas : ideas[row]);
  return idea && ("message" in idea ? idea : phrase(idea));
}
