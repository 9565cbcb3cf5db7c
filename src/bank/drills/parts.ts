import type { ExercisePart, Wording } from "../../core/problem/exercise";
import { DRILL_PARTS as TEXT } from "../../text/drills";
import type { Message } from "../../text/message";

export function wordingOf([en, sl]: Message): Wording {
  return { en, sl };
}

/** What every drill asks: the counts, and then the conditions or the observation equations. */
export function drillParts(
  countHint: Message,
  task: "conditions" | "observationEquations",
  hint: Message,
): ExercisePart[] {
  return [
    { text: wordingOf(TEXT.counts), points: 1, hint: wordingOf(countHint), asks: ["n", "n0", "r"] },
    { text: wordingOf(TEXT[task]), points: 2, hint: wordingOf(hint), formulas: ["equations"] },
  ];
}
