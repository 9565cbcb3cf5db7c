import type { Texts } from "../message";

export const LEVELLING_NETWORK = {
  title: ["Levelling network", "Nivelmanska mreža"],
  summary: [
    "Heights from levelling, with weights from the lengths of the lines.",
    "Višine iz nivelmana, z utežmi iz dolžin linij.",
  ],
  statement: [
    "Three new benchmarks were levelled from the known height {constants}. Each line has a measured height difference and a length. Find the heights and their precisions {method}.",
    "Tri nove reperje smo z nivelmanom navezali na dano višino {constants}. Za vsako linijo poznamo višinsko razliko in dolžino. Višine in njihove natančnosti določite {method}.",
  ],
  figure: [
    "The known benchmark A and the new benchmarks B, C and D, joined by six levelling lines",
    "Dani reper A in novi reperji B, C in D, povezani s šestimi nivelmanskimi linijami",
  ],
} satisfies Texts;
