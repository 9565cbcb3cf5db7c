import type { Texts } from "../message";

export const LEVELLING_NETWORK = {
  title: ["Levelling network", "Nivelmanska mreža"],
  summary: [
    "From a field book, weighted by the lengths of the lines.",
    "Iz terenskega zapisnika, z utežmi po dolžinah linij.",
  ],
  statement: [
    "Three new benchmarks are levelled from {constants}. The table has the height differences and the lengths of their lines. Find the heights and their precisions.",
    "Trije novi reperji so z nivelmanom navezani na dano višino {constants}. V preglednici so višinske razlike in dolžine linij. Določite višine in njihove natančnosti.",
  ],
} satisfies Texts;
