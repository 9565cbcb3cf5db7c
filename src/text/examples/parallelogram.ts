import type { Texts } from "../message";

export const PARALLELOGRAM = {
  title: ["Parallelogram parcel", "Parcela v obliki paralelograma"],
  summary: [
    "The area of a parcel, from the adjustment of three lengths and an angle.",
    "Površina parcele iz izravnave treh dolžin in kota.",
  ],
  statement: [
    "A parcel is a parallelogram. Two sides, one diagonal and one angle were measured: {observations}. Find the adjusted observations and the area $S$ {method}.",
    "Parcela je paralelogram. Izmerili smo dve stranici, kot med njima in diagonalo nasproti tega kota: {observations}. Opazovanja izravnajte {method} in določite površino $S$.",
  ],
  figure: [
    "A parallelogram with the sides a and b, the angle α between them, and the diagonal c.",
    "Paralelogram s stranicama a in b, vmesnim kotom α in diagonalo c.",
  ],
} satisfies Texts;
