import type { Texts } from "../message";

export const FREE_NETWORK = {
  title: ["Free network", "Prosta mreža"],
  summary: [
    "How the choice of datum changes the coordinates and their precision.",
    "Kako izbira datuma vpliva na koordinate in njihovo natančnost.",
  ],
  statement: [
    "The coordinates of four pillars $A$, $B$, $C$ and $D$ are known only roughly. All six distances between them and three angles were measured. Define the datum, and find the coordinates by a parametric adjustment.",
    "Koordinate štirih stebrov $A$, $B$, $C$ in $D$ poznamo le približno. Izmerili smo vseh šest dolžin med njimi in tri kote. Določite datum in s posredno izravnavo izračunajte koordinate.",
  ],
  datum: ["Datum", "Datum"],
} satisfies Texts;

export const DATUM_CHOICES = {
  all: ["Free, all points", "Prosta, vse točke"],
  two: ["Free, on A and B", "Prosta, na A in B"],
  pivot: ["A fixed", "Dana A"],
  fixed: ["A and B fixed", "Dani A in B"],
} satisfies Texts;
