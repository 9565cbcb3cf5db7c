import type { Texts } from "../message";

export const FREE_NETWORK_REASONS = {
  scale: [
    "The measured distances determine the scale. With angles alone, the defect would be 4.",
    "Merilo je določeno z merjenimi dolžinami. Če bi merili samo kote, bi bil defekt 4.",
  ],
  pivot: [
    "Fixing $A$ prevents both shifts. The remaining constraint lets $B$ move only along the line $AB$, which is the same as fixing the bearing of that line.",
    "Dana točka $A$ prepreči oba premika. Preostala vez dovoli točki $B$ le premik vzdolž zveznice $AB$, kar je enako, kot da bi bil dan njen smerni kot.",
  ],
  overconstrained: [
    "Two fixed points give four fixed coordinates, but three would be enough. They also fix the distance $AB$, so this datum is not minimal and $r$ is larger by one.",
    "Z dvema danima točkama so dane štiri koordinate, zadoščale pa bi tri. Dana je torej tudi razdalja $AB$, zato ta datum ni minimalen in je $r$ večji za 1.",
  ],
  sameResiduals: [
    "These residuals are the same for every minimal datum, because they depend only on the observations. A free network uses no known coordinates, so errors in such coordinates cannot affect its residuals. This makes a free network best for finding blunders.",
    "Ti popravki so pri vsakem minimalnem datumu enaki, saj so odvisni le od opazovanj. Pri takem datumu nanje ne morejo vplivati pogreški danih koordinat. Zato grobe pogreške iščemo v prosti mreži.",
  ],
  otherResiduals: [
    "Unlike those of a free network, these residuals also contain any error in the given distance between $A$ and $B$.",
    "Za razliko od proste mreže je v teh popravkih tudi morebitni pogrešek dane razdalje med $A$ in $B$.",
  ],
  allEllipses: [
    "No point is fixed, so all four points have an ellipse. No other minimal datum gives a smaller sum of variances.",
    "Nobena točka ni dana, zato ima vsaka od štirih točk svojo elipso. Noben drug minimalni datum ne da manjše vsote varianc.",
  ],
  twoEllipses: [
    "The precision is now relative to $A$ and $B$, whose ellipses have become short lines along $AB$. Only the datum has changed, not the quality of the measurements.",
    "Natančnost je zdaj izražena glede na $A$ in $B$, katerih elipsi sta postali daljici vzdolž zveznice $AB$. Spremenil se je le datum, ne kakovost meritev.",
  ],
  pivotEllipses: [
    "$A$ has no ellipse, and that of $B$ is a short line. This comes from the choice of datum, and does not mean that they were measured better.",
    "Točka $A$ nima elipse, elipsa točke $B$ pa je daljica. To je posledica izbire datuma in ne pomeni, da sta bolje izmerjeni.",
  ],
  fixedEllipses: [
    "These ellipses assume that the coordinates of $A$ and $B$ have no error.",
    "Te elipse veljajo ob predpostavki, da so koordinate točk $A$ in $B$ brez pogreškov.",
  ],
  point: [
    "To get the mean point error, average $\\sigma_y^2 + \\sigma_x^2$ over all points and take the square root. This error depends on the datum, and is {spread} here. The ratio $\\hat{\\sigma}_0^2/\\sigma_0^2$ = {ratio} is the same for every minimal datum.",
    "Srednji položajni pogrešek dobimo tako, da za vsako točko izračunamo $\\sigma_y^2 + \\sigma_x^2$ in povprečje teh vsot korenimo. Odvisen je od datuma in tu znaša {spread}. Razmerje $\\hat{\\sigma}_0^2/\\sigma_0^2$ = {ratio} je pri vsakem minimalnem datumu enako.",
  ],
  strainedPoint: [
    "This datum is not minimal, so it also affects the ratio $\\hat{\\sigma}_0^2/\\sigma_0^2$, which is now {ratio}.",
    "Ta datum ni minimalen, zato vpliva tudi na razmerje $\\hat{\\sigma}_0^2/\\sigma_0^2$, ki je zdaj {ratio}.",
  ],
  unknownsIdea: ["the coordinates of every point that is not fixed", "koordinate vseh točk, ki niso dane"],
  equationIdea: [
    "the observation, expressed in the coordinates of its points",
    "opazovanje, izraženo s koordinatami njegovih točk",
  ],
} satisfies Texts;
