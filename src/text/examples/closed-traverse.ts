import type { Texts } from "../message";

export const CLOSED_TRAVERSE = {
  title: ["Traverse between known points", "Priklepni poligon"],
  summary: [
    "Compute the angular and linear misclosures, then adjust.",
    "Izračunamo kotno in linearno odstopanje, nato poligon izravnamo.",
  ],
  statement: [
    "A traverse runs from the known point $B$ through the new points 1 and 2 to the known point $C$. The distant point $A$ is sighted from $B$, and the distant point $D$ is sighted from $C$. The bearings from $A$ to $B$ and from $C$ to $D$ are known without error. The given values are {constants}, and the observations are {observations}. Compute the misclosures, then find the new points by a parametric adjustment.",
    "Poligon poteka od dane točke $B$ prek novih točk 1 in 2 do dane točke $C$. Z njegovih koncev viziramo oddaljeni točki $A$ in $D$. Smerna kota od $A$ proti $B$ in od $C$ proti $D$ poznamo brez pogreška. Dane količine so {constants}, opazovanja pa {observations}. Izračunajte odstopanja, nato pa s posredno izravnavo določite novi točki.",
  ],
} satisfies Texts;
