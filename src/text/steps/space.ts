import type { Texts } from "../message";

export const SPACE = {
  title: ["Set up the model in three dimensions", "Nastavimo model v prostoru"],
  cartesian: [
    "Use Cartesian coordinates, with no reduction to an ellipsoid or a map projection.",
    "Računamo v kartezičnih koordinatah, brez redukcij na elipsoid ali v projekcijo.",
  ],
  vertical: [
    "Take all plumb lines as parallel to the third axis, and ignore the Earth’s curvature and refraction.",
    "Privzamemo, da so vse težiščnice vzporedne s tretjo osjo, ukrivljenost Zemlje in refrakcijo pa zanemarimo.",
  ],
  sights: [
    "A line of sight runs from the instrument, at height $i$ above $P$, to the target, at height $t$ above $Q$. It rises by $h$ over the horizontal distance $d$.",
    "Vizura poteka od instrumenta na višini $i$ nad točko $P$ do signala na višini $t$ nad točko $Q$. Na horizontalni dolžini $d$ se dvigne za $h$.",
  ],
  vectors: [
    "Count a vector from $P$ to $Q$ as three observations, one for each coordinate difference. Its $3 \\times 3$ covariance matrix is one block on the diagonal of $\\boldsymbol{\\Sigma}$.",
    "Vektor od $P$ do $Q$ štejemo kot tri opazovanja, po eno za vsako koordinatno razliko. Njegova kovariančna matrika velikosti $3 \\times 3$ je blok na diagonali matrike $\\boldsymbol{\\Sigma}$.",
  ],
} satisfies Texts;
