import type { Texts } from "../message";

export const BLUNDER = {
  title: ["Levelling network with a blunder", "Nivelmanska mreža z grobim pogreškom"],
  summary: [
    "Detect it, locate it, and adjust again without it.",
    "Zaznamo ga in poiščemo, nato izravnamo znova brez njega.",
  ],
  statement: [
    "The height differences {observations} tie the benchmarks $P$, $Q$ and $R$ to {constants}. Adjust the network and test it: one of the lines may have been misread.",
    "Višinske razlike {observations} povezujejo reperje $P$, $Q$ in $R$ z danima višinama {constants}. Mrežo izravnajte in testirajte: v eni od linij je morda napačen odčitek.",
  ],
  figure: [
    "A levelling network of the fixed benchmarks A and B and the new P, Q and R; arrows show the direction of levelling.",
    "Nivelmanska mreža danih reperjev A in B ter novih P, Q in R; puščice kažejo smer niveliranja.",
  ],
} satisfies Texts;
