import type { Texts } from "../message";

export const PARALLELOGRAM = {
  title: ["Parallelogram parcel", "Parcela v obliki paralelograma"],
  summary: [
    "Four measurements where three would do, adjusted in eleven steps.",
    "Štiri meritve, kjer bi zadoščale tri, izravnane v enajstih korakih.",
  ],
  statement: [
    "Two sides of a parcel, the diagonal between their ends and the angle they enclose are measured: {observations}. They do not quite agree. Adjust them, and find the parcel’s area $S$.",
    "Na parceli so izmerjeni dve stranici, diagonala med njunima krajiščema in vmesni kot: {observations}. Meritve se ne ujemajo povsem. Izravnajte jih in določite površino $S$.",
  ],
  figure: [
    "A parallelogram with the sides a and b, the angle α between them, and the diagonal c.",
    "Paralelogram s stranicama a in b, vmesnim kotom α in diagonalo c.",
  ],
} satisfies Texts;
