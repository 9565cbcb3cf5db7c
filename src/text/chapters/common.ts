import type { Texts } from "../message";

export const CHAPTER = {
  predict: ["Check your understanding", "Preverite svoje razumevanje"],
  howTo: [
    "Choose an answer. The figure then shows what happens.",
    "Izberite odgovor. Slika nato pokaže, kaj se zgodi.",
  ],
  right: ["Right.", "Pravilno."],
  wrong: ["That is not right.", "To ni pravilno."],
  again: ["Show again", "Pokaži znova"],
  key: ["Answers", "Odgovori"],
  figure: ["The figure and its settings", "Slika in njene nastavitve"],
  kicker: ["Chapter {number} · Introduction", "{number}. poglavje · Uvod"],
  examples: ["Worked examples", "Rešeni primeri"],
  exercises: ["Exercises for this chapter", "Naloge k temu poglavju"],
  example: ["An example in numbers", "Številski zgled"],
  derivation: ["Where the formulas come from", "Izpeljava formul"],
  next: ["Next chapter: {title} →", "Naslednje poglavje: {title} →"],
  print: ["Print", "Natisni"],
} satisfies Texts;
