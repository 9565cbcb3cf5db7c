import type { Texts } from "../message";

export const LEVELLING_NETWORK = {
  title: ["Levelling network", "Nivelmanska mreža"],
  summary: [
    "Heights from levelling, with weights from the lengths of the lines.",
    "Višine iz nivelmana, z utežmi iz dolžin linij.",
  ],
  statement: [
    "Three new benchmarks were levelled from the known height {constants}. Each line has a measured height difference and a length. Find the heights and their precisions by a parametric adjustment.",
    "Tri nove reperje smo z nivelmanom navezali na dano višino {constants}. Za vsako linijo poznamo višinsko razliko in dolžino. S posredno izravnavo določite višine in njihove natančnosti.",
  ],
} satisfies Texts;
