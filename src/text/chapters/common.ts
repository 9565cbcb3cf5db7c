import type { Texts } from "../message";

export const CHAPTER = {
  predict: ["Predict, then look", "Najprej napovejte"],
  howTo: [
    "Choose an answer before you try it. The figure then makes the change and shows what happens.",
    "Odgovor izberite, preden poskusite. Slika nato izvede spremembo in pokaže, kaj se zgodi.",
  ],
  right: ["Yes.", "Drži."],
  wrong: ["Not quite.", "Ne povsem."],
  again: ["Show again", "Pokaži znova"],
  key: ["Answers", "Odgovori"],
  figure: ["The figure and its settings", "Slika in njene nastavitve"],
  kicker: ["Chapter {number} · Introduction", "{number}. poglavje · Uvod"],
  examples: ["Worked examples", "Rešeni primeri"],
  next: ["Next chapter: {title} →", "Naslednje poglavje: {title} →"],
  print: ["Print", "Natisni"],
} satisfies Texts;
