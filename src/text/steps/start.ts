import type { Texts } from "../message";

export const START = {
  leftOut: [
    "Values that the problem does not give are chosen here.",
    "Vrednosti, ki jih naloga ne podaja, izberemo sami.",
  ],
  forFirst: [
    "Values that the problem does not give were chosen for the first iteration.",
    "Vrednosti, ki jih naloga ne podaja, smo izbrali za prvo iteracijo.",
  ],
  pair: ["{name} from {equation}", "{name} iz {equation}"],
  equation: [
    "With the measured values put in, an equation that has one unknown left gives that unknown: {pairs}.",
    "Ko vstavimo merjene vrednosti, izrazimo neznanko iz enačbe, v kateri ostane edina: {pairs}.",
  ],
  zero: [
    "The equations are linear, so any start gives the same solution, and zero is taken for {names}.",
    "Enačbe so linearne, zato vsak približek vodi do iste rešitve; za {names} vzamemo kar nič.",
  ],
  fit: [
    "For {names} the equations are linear, so a preliminary fit to the measured values gives the start, rounded.",
    "Za {names} so enačbe linearne, zato približek dobimo s predhodnim prilagajanjem merjenim vrednostim in ga zaokrožimo.",
  ],
  search: [
    "For {names}, many starts were tried and improved numerically, and the one that fits the measured values best was rounded. By hand, a sketch would serve.",
    "Za {names} smo preizkusili več začetnih vrednosti, jih numerično izboljšali in zaokrožili tisto, ki se meritvam najbolje prilega. Pri ročnem računu bi zadoščala skica.",
  ],
  positive: [
    "For {names}, many starts were tried and improved numerically. Solutions with opposite signs fit equally well, and the positive one was taken; if you mean another, give its approximate values.",
    "Za {names} smo preizkusili več začetnih vrednosti in jih numerično izboljšali. Rešitve z nasprotnimi predznaki se prilegajo enako dobro in izbrali smo pozitivno; če želite drugo, podajte njene približne vrednosti.",
  ],
} satisfies Texts;
