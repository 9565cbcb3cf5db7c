import type { Texts } from "../message";

export const DESIGN = {
  target: [
    "The question runs backwards: the result’s precision is prescribed, and the observations’ is sought. Rough values are enough for planning.",
    "Vprašanje je obrnjeno: natančnost rezultata je predpisana, iščemo pa natančnost opazovanj. Za načrtovanje zadoščajo okvirne vrednosti.",
  ],
  equalShares: [
    "One equation cannot fix several deviations, so each observation is allowed an equal share of the result’s variance.",
    "Ena enačba ne more določiti več odklonov, zato vsakemu opazovanju dovolimo enak delež variance rezultata.",
  ],
  someFixed: [
    "The $k$ observations whose precision is fixed take their part first. The others share the rest equally.",
    "Najprej odštejemo delež tistih $k$ opazovanj, katerih natančnost je že določena. Druga opazovanja si ostanek razdelijo na enake dele.",
  ],
  exceeded: [
    "The fixed precisions alone use up the allowed variance, so no precision of the others can reach the target.",
    "Vso dovoljeno varianco porabijo že opazovanja, katerih natančnost je določena, zato zahteve z drugimi opazovanji ni mogoče izpolniti.",
  ],
  allFixed: [
    "Every precision is fixed, so there is none to find. The check shows whether they meet the target.",
    "Vse natančnosti so določene, zato ni česa iskati. Kontrola pokaže, ali zahtevi zadoščajo.",
  ],
  flat: [
    "The derivative by {names} is zero: here the result does not depend on it, any precision will do, and it takes no share.",
    "Odvod po {names} je nič: rezultat tu od take količine ni odvisen, zato zadošča vsaka natančnost in delež ji ne pripada.",
  ],
  required: [
    "The more strongly the result depends on an observation, the more precise that one must be.",
    "Bolj ko je rezultat odvisen od nekega opazovanja, natančnejše mora biti to opazovanje.",
  ],
  check: [
    "Propagating these deviations forward must give back the target.",
    "Ko te odklone prenesemo na rezultat, moramo dobiti zahtevano natančnost.",
  ],
  chart: ["Each observation’s share of the allowed variance.", "Delež dovoljene variance po opazovanjih."],
} satisfies Texts;
