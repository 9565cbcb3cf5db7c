import type { Texts } from "./message";

export const ALL_CASES = {
  title: ["Weights: all seven cases", "Uteži: vseh sedem primerov"],
  intro: [
    "Here are the seven cases of the handout, one after another, with its numbers.",
    "Tu je po vrsti zbranih vseh sedem primerov iz gradiva, z istimi podatki.",
  ],
  show: ["Show", "Pokaži"],
  print: ["Print", "Natisni"],
  case: ["Case {number}", "{number}. primer"],
  solution: ["Change the numbers of this case", "Spremeni podatke tega primera"],
  practice: ["Fill in this case on the screen", "Reši ta primer na zaslonu"],
} satisfies Texts;
