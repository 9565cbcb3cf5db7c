import type { LinkedBlank } from "./dependencies";

/**
 * What the student's answers show of one blank. It is `sound` if it is right, or comes from rounding or from another
 * valid way of working. It is `skipped` if the student has no number of their own for it.
 */
export type BlankState = "sound" | "off" | "unseen" | "skipped";

export type StateOf = (blank: LinkedBlank) => BlankState;

/** The blanks met on the way back from one entry. The way ends at sound entries, and passes those that `isPassed`. */
function walkBack(from: LinkedBlank, stateOf: StateOf, isPassed: (blank: LinkedBlank) => boolean): LinkedBlank[] {
  const met = new Set([from]);
  for (const blank of met)
    if (blank === from || isPassed(blank))
      for (const input of blank.inputs) if (stateOf(input) !== "sound") met.add(input);
  return [...met];
}

/** Every blank where the mistake that shows in this entry could have been made, the entry included. */
export function possibleSources(wrong: LinkedBlank, stateOf: StateOf): LinkedBlank[] {
  return walkBack(wrong, stateOf, () => true);
}

/**
 * What other steps hand to this entry's step on the way to it, as far as it has not been seen to be sound. Once none is
 * left, a wrong entry shows a mistake in its own step. Behind a skipped input, that input's own inputs are listed too.
 */
export function uncheckedInputs(entry: LinkedBlank, stateOf: StateOf): LinkedBlank[] {
  const isPassed = (blank: LinkedBlank): boolean => blank.step === entry.step || stateOf(blank) === "skipped";
  return walkBack(entry, stateOf, isPassed).filter(({ step }) => step !== entry.step);
}
