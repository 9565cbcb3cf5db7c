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
} satisfies Texts;
