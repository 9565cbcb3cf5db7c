import type { Texts } from "../message";

export const FREE_NETWORK = {
  title: ["Free network", "Prosta mreža"],
  summary: [
    "Switch the datum: coordinates and ellipses change, residuals and tests do not.",
    "Zamenjajte datum: koordinate in elipse se spremenijo, popravki opazovanj in testi pa ne.",
  ],
  statement: [
    "Four pillars $A$, $B$, $C$ and $D$ are known only roughly. All six distances between them and three angles are measured. That settles the figure’s shape and size, but not where it lies. Choose a datum, and adjust the network.",
    "Položaj štirih stebrov $A$, $B$, $C$ in $D$ poznamo le približno. Izmerili smo vseh šest dolžin med njimi in tri kote. S tem sta določeni oblika in velikost mreže, njena lega pa ne. Izberite datum in mrežo izravnajte.",
  ],
  datum: ["Datum", "Datum"],
} satisfies Texts;

export const DATUM_CHOICES = {
  all: ["Free, all points", "Prosta, vse točke"],
  two: ["Free, on A and B", "Prosta, na A in B"],
  pivot: ["A fixed", "Dana A"],
  fixed: ["A and B fixed", "Dani A in B"],
} satisfies Texts;
