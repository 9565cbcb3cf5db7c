import type { Texts } from "./message";

export const BEGUN = {
  resume: ["Continue: {title}", "Nadaljujte: {title}"],
  partly: ["{done} of {count} done; go on at step {step}", "Rešeno: {done} od {count}; nadaljujte pri {step}. koraku"],
  complete: ["Exercise complete", "Vaja je končana"],
  answered: ["Begun, with {answers} {answers|entry|entries}", "Začeto: {answers} {answers|vnos|vnosa|vnosi|vnosov}"],
} satisfies Texts;
