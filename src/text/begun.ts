import type { WorkProgress } from "../core/learning/progress";
import { type Phrase, phrase, type Texts } from "./message";

export const BEGUN = {
  resume: ["Continue: {title}", "Nadaljujte: {title}"],
  partly: ["{done} of {count} done; go on at step {step}", "Rešeno: {done} od {count}; nadaljujte pri {step}. koraku"],
  complete: ["Exercise complete", "Vaja je končana"],
  revealed: ["Not solved yet: {revealed} revealed", "Še ni rešeno; razkritih odgovorov: {revealed}"],
  formulas: ["Correct formulas so far: {formulas}", "Doslej pravilnih formul: {formulas}"],
  answered: ["Begun, with {answers} {answers|entry|entries}", "Začeto: {answers} {answers|vnos|vnosa|vnosi|vnosov}"],
} satisfies Texts;

export function standingOfWork({ entries, progress }: { entries: number; progress?: WorkProgress }): Phrase {
  if (!progress) return phrase(BEGUN.answered, { answers: entries });
  const { done, count, revealed, isComplete, isSolved, step = 1, formulas } = progress;
  if (formulas !== undefined) return phrase(BEGUN.formulas, { formulas });
  if (isComplete && !isSolved) return phrase(BEGUN.revealed, { revealed });
  return phrase(isComplete ? BEGUN.complete : BEGUN.partly, { done, count, step });
}
