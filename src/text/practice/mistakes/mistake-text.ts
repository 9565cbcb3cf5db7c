import type { MistakeCode } from "../../../core/mistakes/codes";
import type { Message } from "../../message";

/** In all three, `{part}` is the part of the formula that was changed, and `{other}` is what was put in its place. */
export interface MistakeText {
  /** What was done, where that is certain. */
  statement: Message;
  /** The same where it is only likely. */
  question: Message;
  /** What to do instead. It follows either of the two. */
  advice: Message;
  /** More advice, where the method has observation equations. */
  forObservationEquations?: Message;
}

export type MistakeTexts = Partial<Record<MistakeCode, MistakeText>>;
