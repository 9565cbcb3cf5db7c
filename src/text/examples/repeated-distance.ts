import type { Texts } from "../message";

export const REPEATED = {
  title: ["Repeated distance", "Večkrat merjena dolžina"],
  summary: [
    "A distance and its precision, by a condition and by a parametric adjustment.",
    "Dolžina in njena natančnost s pogojno in s posredno izravnavo.",
  ],
  statement: [
    "The distance $D$ from $A$ to $B$ was taped {count} times: {observations}. Find $D$, the residuals and the adjusted observations {method}, and give the precision of each.",
    "Razdaljo $D$ od $A$ do $B$ smo s trakom izmerili {count}-krat: {observations}. Določite jo {method}. Izračunajte še popravke, izravnana opazovanja in natančnosti vseh teh količin.",
  ],
  figure: [
    "The distance from A to B, with each of its measurements drawn below it.",
    "Razdalja od A do B, pod njo pa vse njene meritve.",
  ],
  add: ["Add a measurement", "Dodaj meritev"],
} satisfies Texts;
