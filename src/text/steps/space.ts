import type { Texts } from "../message";

export const SPACE = {
  title: ["The model in space", "Model v prostoru"],
  cartesian: [
    "The model is Cartesian: three straight axes at right angles, with no reduction to an ellipsoid or a map.",
    "Model je kartezičen: tri ravne, med seboj pravokotne osi, brez redukcij na elipsoid ali v projekcijo.",
  ],
  vertical: [
    "All plumb lines are taken as parallel to the third axis, so the Earth’s curvature and refraction are left out.",
    "Privzamemo, da so vse težiščnice vzporedne s tretjo osjo, zato ukrivljenosti Zemlje in refrakcije ne upoštevamo.",
  ],
  sights: [
    "A sight runs from an instrument $i$ above the point $P$ to a target $t$ above $Q$. It climbs by $h$ over the horizontal distance $d$.",
    "Vizura poteka od instrumenta na višini $i$ nad točko $P$ do signala na višini $t$ nad točko $Q$. Na horizontalni dolžini $d$ se dvigne za $h$.",
  ],
  vectors: [
    "A vector from $P$ to $Q$ is three observations, each linear in the coordinates. Its $3 \\times 3$ covariance matrix is one block on the diagonal of $\\boldsymbol{\\Sigma}$.",
    "Vektor od $P$ do $Q$ pomeni tri opazovanja, ki so v koordinatah linearna. Njegova kovariančna matrika velikosti $3 \\times 3$ je blok na diagonali matrike $\\boldsymbol{\\Sigma}$.",
  ],
} satisfies Texts;
