import type { Texts } from "../message";

export const RIVER_WIDTH = {
  title: ["Across a river", "Čez reko"],
  summary: [
    "Known errors keep their signs, and may cancel.",
    "Znani pogreški ohranijo predznake in se lahko izničijo.",
  ],
  statement: [
    "A tree $T$ on the far bank is sighted from both ends of the baseline $AB$: {observations}. A later, much better survey shows the true errors of these measurements: {trueErrors}. Find the distance $d$ from $A$ to the tree and its distance $w$ from the baseline, their true errors and their true values.",
    "Drevo $T$ na drugem bregu viziramo z obeh krajišč baze $AB$: {observations}. Poznejša, veliko natančnejša izmera razkrije prave pogreške teh meritev: {trueErrors}. Določite razdaljo $d$ od $A$ do drevesa in njegovo oddaljenost $w$ od baze, njuna prava pogreška in pravi vrednosti.",
  ],
  figure: [
    "The baseline b from A to B, and the angles α and β at its ends towards the tree T across the river.",
    "Baza b od A do B ter kota α in β v njenih krajiščih proti drevesu T onkraj reke.",
  ],
} satisfies Texts;
