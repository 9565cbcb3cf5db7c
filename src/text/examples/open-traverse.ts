import type { Texts } from "../message";

export const TRAVERSE = {
  title: ["Open traverse", "Slepi poligon"],
  summary: ["How errors build up from leg to leg.", "Kako se pogreški kopičijo od stranice do stranice."],
  statement: [
    "A traverse leaves $B$, oriented on $A$. The coordinates {constants} are given, and the legs and angles {observations} are measured. Find the new points’ coordinates, their precisions and all their correlations.",
    "Poligon se začne v $B$ in je orientiran na $A$. Dane so koordinate {constants}, izmerjene pa stranice in koti {observations}. Določite koordinate novih točk, njihove natančnosti in vse korelacije.",
  ],
  figure: [
    "The traverse runs from the known points A and B through its new points.",
    "Poligon poteka od danih točk A in B prek novih točk.",
  ],
  add: ["Add a leg", "Dodaj stranico"],
  fullTurn: [
    "With the handout’s numbers the last formula gives $-18^\\circ 26'06''$; its printed bearing has $360^\\circ$ added.",
    "S podatki iz gradiva dobimo po zadnji formuli $-18^\\circ 26'06''$; natisnjenemu smernemu kotu je prištetih $360^\\circ$.",
  ],
  fifthColumn: [
    "The handout labels the fifth column $\\partial/\\partial d_1$; it is $\\partial/\\partial d_3$.",
    "V gradivu ima peti stolpec oznako $\\partial/\\partial d_1$; prav je $\\partial/\\partial d_3$.",
  ],
} satisfies Texts;
