import type { Texts } from "../message";

export const BASELINE_NETWORK = {
  title: ["Network of GNSS baselines", "Mreža vektorjev GNSS"],
  summary: [
    "Four vectors, each three correlated observations, fix two points in space.",
    "Štirje vektorji, vsak s tremi koreliranimi opazovanji, določajo dve točki v prostoru.",
  ],
  statement: [
    "Four GNSS baselines tie the new points $C$ and $D$ to two known ones, {constants}. They have been turned into local axes with $z$ upwards: {observations}. All four have the same covariance matrix, with the correlations {correlations}, and are independent of one another. Find the coordinates of $C$ and $D$.",
    "Štirje vektorji GNSS povezujejo novi točki $C$ in $D$ z dvema danima, {constants}. Zasukani so v lokalni sistem z osjo $z$ navzgor: {observations}. Vsi štirje imajo enako kovariančno matriko s korelacijami {correlations}, med seboj pa so neodvisni. Določite koordinate točk $C$ in $D$.",
  ],
} satisfies Texts;
