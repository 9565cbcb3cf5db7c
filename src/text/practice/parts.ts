import type { Texts } from "../message";

export const PART_PROGRESS = {
  blanks: ["Go to part {label}: {done}/{count} blanks done", "Pojdi na del {label}: opravljena polja {done}/{count}"],
  andFormulas: ["+ formulas", "+ formule"],
  formulasOpen: [
    "Go to part {label}: {done}/{count} blanks done, and the formulas are not finished",
    "Pojdi na del {label}: opravljena polja {done}/{count}, formule še niso dokončane",
  ],
  formulasDone: [
    "Go to part {label}: {done}/{count} blanks done, and the formulas are right",
    "Pojdi na del {label}: opravljena polja {done}/{count}, formule so pravilne",
  ],
  done: ["Go to part {label}, which is done", "Pojdi na del {label}, ki je opravljen"],
  revealed: ["Go to part {label}, which has revealed answers", "Pojdi na del {label}, ki ima razkrite odgovore"],
  open: ["Go to the formulas that part {label} needs", "Pojdi na formule, ki jih potrebuje del {label}"],
} satisfies Texts;
