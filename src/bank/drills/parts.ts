import type { ExercisePart, ExerciseSection, ExerciseTasks, Wording } from "../../core/problem/exercise";
import { DRILL_PARTS as TEXT } from "../../text/drills";
import type { Message } from "../../text/message";

export function wordingOf([en, sl]: Message): Wording {
  return { en, sl };
}

/** What every drill asks: the counts, and then the conditions or the observation equations. */
function drillParts(countHint: Message, task: "conditions" | "observationEquations", hint: Message): ExercisePart[] {
  return [
    { text: wordingOf(TEXT.counts), points: 1, hint: wordingOf(countHint), asks: ["n", "n0", "r"] },
    { text: wordingOf(TEXT[task]), points: 2, hint: wordingOf(hint), formulas: ["equations"] },
  ];
}

type DrillTexts<Keys extends string> = Record<Keys | "countHint", Message>;

/** The texts and the parts of a drill that asks for conditions. */
export function byConditions(
  text: DrillTexts<"title" | "statement" | "conditionIdea" | "conditionHint">,
): Omit<ExerciseSection<never>, "otherMethod"> {
  return {
    title: wordingOf(text.title),
    statement: wordingOf(text.statement),
    idea: wordingOf(text.conditionIdea),
    parts: drillParts(text.countHint, "conditions", text.conditionHint),
  };
}

/** What differs when the same drill asks for observation equations. */
export function byObservationEquations(text: DrillTexts<"equationIdea" | "equationHint">): ExerciseTasks {
  return {
    idea: wordingOf(text.equationIdea),
    parts: drillParts(text.countHint, "observationEquations", text.equationHint),
  };
}
