import { groupBy, unique } from "../lists";
import type { BlankHistory, MadeMistake, MarkedBlank, Tries } from "./tries";

/**
 * How a blank came to be filled in. `followed` was first computed correctly from an earlier mistake, and `unknown` has
 * no history.
 */
export type BlankEnding = "firstTry" | "corrected" | "followed" | "revealed" | "unknown";

export interface RecapMistake<Blank> {
  mistake: MadeMistake;
  /** Every blank in which it was made. */
  blanks: Blank[];
}

export interface ExerciseRecap<Blank> {
  /** The blanks that are settled. */
  endings: Record<BlankEnding, Blank[]>;
  mistakes: RecapMistake<Blank>[];
  /** Whether some blank was filled in after the Solution had been opened. */
  isAfterSolution: boolean;
}

function endingOf({ outcome }: MarkedBlank, history: BlankHistory | undefined): BlankEnding | undefined {
  if (outcome === "revealed") return "revealed";
  if (outcome !== "right") return undefined;
  if (history?.aid === "revealed") return "revealed";
  const first = history?.first ?? "unknown";
  return first === "right" ? "firstTry" : first === "wrong" ? "corrected" : first;
}

/** Mistakes with the same key are told once. A guess is kept apart from a certain finding of the same cause. */
function mistakeKey({ cause, isCertain, isImprecise, skill, flaw }: MadeMistake, { key }: MarkedBlank): string {
  // Each count has a rule of its own, whatever was typed for it.
  if (skill === "counting") return key;
  return JSON.stringify(
    cause ? [cause.code, cause.quotes, cause.miscount, isCertain === true] : [isImprecise, skill, flaw],
  );
}

export function recapOf<Blank extends MarkedBlank>(blanks: Blank[], tries: Tries): ExerciseRecap<Blank> {
  const ending = (wanted: BlankEnding): Blank[] =>
    blanks.filter((blank) => endingOf(blank, tries.blanks[blank.key]) === wanted);
  const made = blanks.flatMap((blank) =>
    (tries.blanks[blank.key]?.mistakes ?? []).map((mistake) => ({ blank, mistake })),
  );
  return {
    endings: {
      firstTry: ending("firstTry"),
      corrected: ending("corrected"),
      followed: ending("followed"),
      revealed: ending("revealed"),
      unknown: ending("unknown"),
    },
    mistakes: [...groupBy(made, ({ mistake, blank }) => mistakeKey(mistake, blank)).values()].map((same) => ({
      mistake: same[0].mistake,
      blanks: unique(same.map(({ blank }) => blank)),
    })),
    isAfterSolution: blanks.some(({ key }) => tries.blanks[key]?.aid === "solution"),
  };
}
