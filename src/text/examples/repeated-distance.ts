import type { Texts } from "../message";

export const REPEATED = {
  title: ["Repeated distance", "Večkrat merjena dolžina"],
  summary: [
    "One answer by two methods, with all its precisions.",
    "En rezultat po dveh postopkih, z vsemi natančnostmi.",
  ],
  statement: [
    "The distance $D$ from $A$ to $B$ is taped {count} times: {observations}. Find $D$, the residuals and the adjusted observations, each with its precision.",
    "Razdalja $D$ od $A$ do $B$ je s trakom izmerjena {count}-krat: {observations}. Določite $D$, popravke in izravnana opazovanja, vse z natančnostmi.",
  ],
  figure: [
    "The distance from A to B, with each of its measurements drawn below it.",
    "Razdalja od A do B, pod njo pa vse njene meritve.",
  ],
  add: ["Add a measurement", "Dodaj meritev"],
} satisfies Texts;
