import type { Texts } from "../message";

export const TRAVERSE = {
  title: ["Open traverse", "Slepi poligon"],
  summary: [
    "How the errors of distances and angles accumulate along a traverse.",
    "Kako se pogreški dolžin in kotov kopičijo vzdolž poligona.",
  ],
  statement: [
    "An open traverse starts at $B$, with a backsight to $A$. The coordinates {constants} are given, and the observations are {observations}. Compute the coordinates of each new point. Find their standard deviations and all their correlations by the propagation of variances and covariances.",
    "Slepi poligon se začne v točki $B$ in je orientiran na točko $A$. Dane so koordinate {constants}, izmerili pa smo {observations}. Izračunajte koordinati vsake nove točke. Z zakonom o prenosu varianc in kovarianc določite še standardne odklone koordinat in vse korelacije.",
  ],
  figure: [
    "The traverse runs from the known points A and B through its new points.",
    "Poligon poteka od danih točk A in B prek novih točk.",
  ],
  add: ["Add a leg", "Dodaj stranico"],
} satisfies Texts;
