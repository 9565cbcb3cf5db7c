import type { Texts } from "../message";

export const PASTE = {
  abridged: [
    "These matrices were not used, because the program printed “…” in place of some entries: {names}. Print them in full.",
    "Tega nismo uporabili, ker je program namesto nekaterih elementov izpisal »…«: {names}. Izpišite vse elemente.",
  ],
} satisfies Texts;
