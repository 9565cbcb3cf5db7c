import type { Texts } from "../message";

export const BOUNDARY_STONE = {
  title: ["A stone on the boundary", "Mejnik na meji"],
  summary: ["A constraint that the unknowns must meet exactly.", "Vez, ki jo morata neznanki natanko izpolniti."],
  statement: [
    "A boundary stone $T$ is known to stand exactly on the straight line from $A$ to $B$. Its distances from $A$, $C$ and $D$ are measured: {observations}. The coordinates {constants} are given. Starting from {approximations}, find the stone’s coordinates and their precision.",
    "Za mejnik $T$ vemo, da stoji natanko na daljici od $A$ do $B$. Do njega so izmerjene dolžine s točk $A$, $C$ in $D$: {observations}. Dane so koordinate {constants}. Iz približnih vrednosti {approximations} določite koordinati mejnika in njuno natančnost.",
  ],
  figure: [
    "The stone T on the line AB, with the distances measured to it from A, C and D.",
    "Mejnik T na daljici AB in dolžine, izmerjene do njega s točk A, C in D.",
  ],
  comparison: ["With the constraint and without", "Z vezjo in brez nje"],
  difference: [
    "Without the constraint the stone may leave the line, so the distances fit better. With it, the position across the line is known without error, and all three distances go to finding the place along it.",
    "Brez vezi se mejnik lahko odmakne z daljice, zato se dolžine bolje ujemajo. Z vezjo je njegova lega prečno na daljico znana brez pogreška, vse tri dolžine pa določajo le še lego vzdolž nje.",
  ],
  unconstrained: ["Without the constraint", "Brez vezi"],
} satisfies Texts;
