import type { Texts } from "../message";

export const PRACTICE = {
  about: ["{entries}: {verdict}", "{entries}: {verdict}"],
  progress: ["Progress", "Napredek"],
  total: ["{done} of {count} right", "Pravilno: {done} od {count}"],
  followed: [
    "{count} {count|follows|follow} from earlier entries",
    "{count} {count|sledi|sledita|sledijo|sledi} iz prejšnjih vnosov",
  ],
  mistakes: ["{count} to correct", "{count} je treba popraviti"],
  revealed: ["{count} revealed", "{count} {count|razkrit|razkrita|razkriti|razkritih}"],
  complete: ["Every required blank is done.", "Vsa obvezna polja so rešena."],
  step: ["Step {number}: {done} of {count}", "{number}. korak: {done} od {count}"],
  firstMistake: ["Go to the first mistake", "Na prvo napako"],
  clear: ["Clear answers", "Počisti odgovore"],
  restore: ["Bring the answers back", "Vrni odgovore"],
  help: ["Help with this blank", "Pomoč pri tem polju"],
  hint: ["Hint", "Namig"],
  numbers: ["Put the numbers in", "Vstavi števila"],
  reveal: ["Show the answer", "Pokaži odgovor"],
  hadTyped: ["You had typed {text}.", "Vpisali ste {text}."],
  operands: ["What it is computed from", "Iz česa ga računamo"],
  goToOrigin: ["Go there", "Pojdi tja"],
  insert: ["Type {text}", "Vpiši {text}"],
  count: ["Count these in the task.", "Preštejte jih v nalogi."],
  n0: [
    "How many of the observations would be just enough to construct the figure?",
    "Koliko opazovanj bi ravno zadoščalo za enolično rešitev?",
  ],
  stated: ["Take it from the task, in metres or radians.", "Podatek vzemite iz naloge, v metrih ali radianih."],
  inRadians: [
    "An angle goes in as radians: divide seconds by $206\\,265$, or multiply degrees by $\\pi/180$. For a variance, square it only then.",
    "Kot vstavimo v radianih: sekunde delimo z $206\\,265$, stopinje pa množimo s $\\pi/180$. Za varianco ga kvadriramo šele nato.",
  ],
  choice: [
    "This is yours to choose; any sensible value is accepted.",
    "To izberete sami; sprejeta je vsaka smiselna vrednost.",
  ],
  fromYourDerivative: [
    "Put the values into your formula for this derivative.",
    "V svojo formulo za ta odvod vstavite vrednosti.",
  ],
  whole: [
    "Work out the whole matrix, and read this entry from it.",
    "Izračunajte celotno matriko in iz nje odčitajte ta element.",
  ],
  sexagesimal: ["Degrees, minutes and seconds, as in 36 33 54.", "Stopinje, minute in sekunde, na primer 36 33 54."],
} satisfies Texts;
