import type { Texts } from "../message";

export const BOUNDARY_STONE = {
  title: ["A stone on the boundary", "Mejnik na meji"],
  summary: [
    "An adjustment in which the unknowns must satisfy a constraint.",
    "Izravnava, pri kateri morata neznanki izpolniti vez.",
  ],
  statement: [
    "A boundary stone $T$ stands exactly on the straight line from $A$ to $B$. Its distances from $A$, $C$ and $D$ were measured: {observations}. The coordinates {constants} are given. Find the coordinates of $T$ and their precision by a parametric adjustment with a constraint. Use the approximate values {approximations}.",
    "Mejnik $T$ stoji natanko na daljici od $A$ do $B$. S točk $A$, $C$ in $D$ smo do njega izmerili dolžine {observations}. Dane so koordinate {constants}. S posredno izravnavo z vezjo določite koordinati mejnika in njuno natančnost. Za približni vrednosti vzemite {approximations}.",
  ],
  figure: [
    "The stone T on the line AB, with the distances measured to it from A, C and D.",
    "Mejnik T na daljici AB in dolžine, izmerjene do njega s točk A, C in D.",
  ],
  comparison: ["Compare with the result without the constraint", "Primerjamo z rezultatom brez vezi"],
  difference: [
    "Without the constraint, the adjusted point may lie off the line. With the constraint, the three distances determine only the position along the line.",
    "Brez vezi lahko izravnana točka leži zunaj daljice. Z vezjo tri dolžine določajo le še lego točke vzdolž daljice.",
  ],
  unconstrained: ["Without the constraint", "Brez vezi"],
} satisfies Texts;
