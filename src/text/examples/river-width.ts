import type { Texts } from "../message";

export const RIVER_WIDTH = {
  title: ["Across a river", "Čez reko"],
  summary: [
    "Propagate true errors, whose signs are known.",
    "Prenos pravih pogreškov, pri katerih poznamo tudi predznak.",
  ],
  statement: [
    "A tree $T$ on the far bank of a river was sighted from both ends of the baseline $AB$: {observations}. A later, much more precise survey gave the true errors: {trueErrors}. Compute the tree’s distance $d$ from $A$ and its distance $w$ from the baseline. Find the true errors and the true values of $d$ and $w$ by the propagation of true errors.",
    "Drevo $T$ na drugem bregu smo vizirali z obeh krajišč baze $AB$: {observations}. Iz poznejše, veliko natančnejše izmere poznamo prave pogreške: {trueErrors}. Izračunajte oddaljenost drevesa od točke $A$ ($d$) in od baze ($w$). Z zakonom o prenosu pravih pogreškov določite še njuna prava pogreška in pravi vrednosti.",
  ],
  figure: [
    "The baseline b from A to B, and the angles α and β at its ends towards the tree T across the river.",
    "Baza b od A do B ter kota α in β v njenih krajiščih proti drevesu T onkraj reke.",
  ],
} satisfies Texts;
