import { type Message, type Phrase, phrase } from "../text/message";
import type { Anchor } from "./block";
import type { SolvedTask } from "./task";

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
