import type { Texts } from "../message";

export const CONVERGENCE = {
  mayBeWrong: ["**This answer may be wrong.** {warning}", "**Ta rezultat je morda napačen.** {warning}"],
  notYet: [
    "After {count} {count|iteration|iterations}; not yet converged.",
    "Po {count} {count|iteraciji|iteracijah|iteracijah|iteracijah}; rešitev se še spreminja.",
  ],
  fails: [
    "After {count} {count|iteration|iterations}. Further iterations do not converge, so do not rely on these values.",
    "Po {count} {count|iteraciji|iteracijah|iteracijah|iteracijah}. Nadaljnje iteracije ne konvergirajo, zato tem vrednostim ne zaupajte.",
  ],
  value: ["converged: {value}", "po konvergenci: {value}"],
  converge: ["Converge", "Iteriraj do konca"],
  inFile: [
    'For the converged solution, write "iterations": "converge" in the file.',
    'Za končno rešitev v datoteko zapišite "iterations": "converge".',
  ],
} satisfies Texts;
