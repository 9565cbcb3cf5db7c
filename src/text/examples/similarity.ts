import type { Texts } from "../message";

export const SIMILARITY = {
  title: ["Similarity transformation", "Podobnostna transformacija"],
  summary: [
    "Find the transformation from three common points, and transform two new points.",
    "Iz treh veznih točk določimo transformacijo in z njo preračunamo dve novi točki.",
  ],
  statement: [
    "The points $A$, $B$ and $C$ have exact coordinates $y$, $x$ in a local system, and equally precise measured coordinates $Y$, $X$ in the target system. Reduce the local coordinates to the centroid $T$ of these three points, and find the similarity transformation by the parametric method. Compute its scale $m$ and rotation $\\alpha$. Then transform the new points 1 and 2, and compute the standard deviations of their coordinates.",
    "Točke $A$, $B$ in $C$ imajo točne koordinate $y$, $x$ v lokalnem sistemu in enako natančno izmerjene koordinate $Y$, $X$ v ciljnem sistemu. Lokalne koordinate reducirajte na težišče $T$ teh treh točk in s posredno izravnavo določite podobnostno transformacijo. Izračunajte njeno merilo $m$ in zasuk $\\alpha$. Nato transformirajte novi točki 1 in 2 ter izračunajte standardne odklone njunih koordinat.",
  ],
} satisfies Texts;
