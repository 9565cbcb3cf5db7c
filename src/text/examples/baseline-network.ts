import type { Texts } from "../message";

export const BASELINE_NETWORK = {
  title: ["Network of GNSS baselines", "Mreža vektorjev GNSS"],
  summary: [
    "Two new points in three dimensions, from vectors with correlated components.",
    "Dve novi točki v prostoru, določeni iz vektorjev s koreliranimi komponentami.",
  ],
  statement: [
    "Four GNSS baselines connect the new points $C$ and $D$ to the known points $A$ and $B$. Each baseline is a measured vector, given in a local system whose $z$ axis points up. The vectors are independent of one another. Every vector, from any point $P$ to any point $Q$, has the same covariance matrix $\\boldsymbol{\\Sigma}_{PQ}$. Find the coordinates of $C$ and $D$ by a parametric adjustment.",
    "Štirje vektorji GNSS povezujejo novi točki $C$ in $D$ z danima točkama $A$ in $B$. Podani so v lokalnem sistemu, v katerem os $z$ kaže navzgor. Med seboj so neodvisni. Vektor med poljubnima točkama $P$ in $Q$ ima vedno isto kovariančno matriko $\\boldsymbol{\\Sigma}_{PQ}$. S posredno izravnavo določite koordinate točk $C$ in $D$.",
  ],
} satisfies Texts;
