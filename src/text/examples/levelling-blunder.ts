import type { Texts } from "../message";

export const BLUNDER = {
  title: ["Levelling network with a blunder", "Nivelmanska mreža z grobim pogreškom"],
  summary: [
    "Find the blunder with statistical tests, and adjust again without it.",
    "S testi poiščemo grobi pogrešek in izravnavo ponovimo brez njega.",
  ],
  statement: [
    "The height differences {observations} connect the new benchmarks $P$, $Q$ and $R$ to the known heights {constants}. One of the height differences may contain a blunder. Make a parametric adjustment. Then apply the global test, and test each observation.",
    "Višinske razlike {observations} povezujejo nove reperje $P$, $Q$ in $R$ z danima višinama {constants}. V eni od višinskih razlik je morda grobi pogrešek. Mrežo izravnajte s posredno izravnavo, naredite globalni test in testirajte vsako opazovanje.",
  ],
  figure: [
    "A levelling network of the fixed benchmarks A and B and the new P, Q and R; arrows show the direction of levelling.",
    "Nivelmanska mreža danih reperjev A in B ter novih P, Q in R; puščice kažejo smer niveliranja.",
  ],
} satisfies Texts;
