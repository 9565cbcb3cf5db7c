import type { Texts } from "../message";

export const PASTE = {
  abridged: [
    "These matrices were not used, because the program printed “…” in place of some entries: {names}. Print them in full.",
    "Teh matrik nismo uporabili: {names}. Vaš program je namesto nekaterih elementov izpisal »…«. Izpišite vse elemente.",
  ],
} satisfies Texts;
