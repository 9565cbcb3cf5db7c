import type { Texts } from "../message";

export const FREE_NETWORK_REASONS = {
  scale: [
    "Scale is not among the motions, as the distances give it. With angles alone the defect would be 4.",
    "Merila ni med njimi, ker ga določajo dolžine. Če bi merili samo kote, bi bil defekt 4.",
  ],
  pivot: [
    "Fixing $A$ has stopped both shifts. The one constraint left lets $B$ move only along the line from $A$, which is the same as giving that bearing.",
    "Z dano točko $A$ smo odpravili oba premika. Preostala vez dovoli točki $B$ le premik vzdolž zveznice z $A$, kar je enako, kot da bi bil dan ta smerni kot.",
  ],
  overconstrained: [
    "Two fixed points hold four coordinates, where three would place the network. The fourth forces their distance on it, so this datum is not minimal and $r$ grows by one.",
    "Dve dani točki določata štiri koordinate, za lego mreže pa zadoščajo tri. Četrta mreži vsili razdaljo med njima, zato ta datum ni minimalen in $r$ se poveča za ena.",
  ],
  sameResiduals: [
    "Switch among the first three datums, and these residuals stay as they are. They come from the measurements alone, which is why blunders are best sought in a free network.",
    "Preklopite med prvimi tremi datumi: ti popravki se ne spremenijo. Odvisni so le od meritev, zato grobe pogreške najraje iščemo v prosti mreži.",
  ],
  otherResiduals: [
    "These residuals are not those of the free network. Any error in the coordinates of $A$ and $B$ now passes for an error of measurement.",
    "Ti popravki niso enaki kot v prosti mreži. Vsak pogrešek v koordinatah točk $A$ in $B$ je zdaj videti kot pogrešek meritev.",
  ],
  allEllipses: [
    "All four points share the uncertainty, and no datum gives a smaller sum of variances without straining the figure.",
    "Negotovost si delijo vse štiri točke; manjše vsote varianc ne da noben datum, ki mreže ne deformira.",
  ],
  twoEllipses: [
    "The ellipses of $A$ and $B$ have shrunk to strokes along their line, and those of $C$ and $D$ have grown. Nothing was measured better or worse: precision is now told relative to $A$ and $B$.",
    "Elipsi točk $A$ in $B$ sta se skrčili v daljici vzdolž njune zveznice, elipsi točk $C$ in $D$ pa sta zrasli. Nič ni izmerjeno bolje ali slabše: natančnost je zdaj izražena glede na $A$ in $B$.",
  ],
  pivotEllipses: [
    "$A$ has no ellipse and that of $B$ is a stroke, by our choice and not by their merit. The others carry all the uncertainty.",
    "Točka $A$ nima elipse, elipsa točke $B$ pa je daljica, in to le zaradi naše izbire. Vso negotovost nosita drugi dve.",
  ],
  fixedEllipses: [
    "These ellipses take $A$ and $B$ to be free of error, so they are only as trustworthy as those coordinates.",
    "Te elipse predpostavljajo, da sta $A$ in $B$ brez pogreška, zato jim lahko zaupamo le toliko kot njunim koordinatam.",
  ],
  point: [
    "The mean point error, {spread}, depends on the datum. The variance ratio, {ratio}, does not.",
    "Srednji položajni pogrešek, {spread}, je odvisen od datuma, razmerje varianc, {ratio}, pa ne.",
  ],
  strainedPoint: [
    "This datum strains the figure, so the variance ratio changes too: it is now {ratio}.",
    "Ta datum mrežo deformira, zato se spremeni tudi razmerje varianc: zdaj je {ratio}.",
  ],
  unknownsIdea: ["the coordinates of every point that is not fixed", "koordinate vseh točk, ki niso dane"],
  equationIdea: [
    "the observation as the coordinates of its points give it",
    "opazovanje, izraženo s koordinatami njegovih točk",
  ],
} satisfies Texts;
