import type { Texts } from "../message";

export const BASELINE_NETWORK = {
  title: ["Network of GNSS baselines", "Mreža vektorjev GNSS"],
  summary: [
    "Four vectors, each three correlated observations, fix two points in space.",
    "Štirje vektorji, vsak s tremi koreliranimi opazovanji, določajo dve točki v prostoru.",
  ],
  statement: [
    "Four GNSS baselines tie the new points $C$ and $D$ to the known $A$ and $B$. The vectors have been turned into local axes with $z$ upwards. They are independent of one another, and all have the covariance matrix $\\boldsymbol{\\Sigma}_{PQ}$. Find the coordinates of $C$ and $D$.",
    "Štirje vektorji GNSS povezujejo novi točki $C$ in $D$ z danima $A$ in $B$. Zasukani so v lokalni sistem z osjo $z$ navzgor. Med seboj so neodvisni, vsi pa imajo kovariančno matriko $\\boldsymbol{\\Sigma}_{PQ}$. Določite koordinate točk $C$ in $D$.",
  ],
} satisfies Texts;
