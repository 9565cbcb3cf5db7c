import type { Texts } from "../message";

export const CONSTRAINTS = {
  counts: [
    "The $u$ unknowns are tied by $d$ constraints, so only $n_0 = u - d$ of them are free. That many observations would just determine the figure, which leaves $r = n - u + d$ redundant.",
    "Neznank je $u$, povezuje pa jih $d$ vezi, zato je prostih le $n_0 = u - d$. Toliko opazovanj bi ravno zadoščalo za rešitev, nadštevilnih je torej $r = n - u + d$.",
  ],
  unknowns: [
    "There may be more unknowns than it takes to determine the figure, as the constraints take up the surplus.",
    "Neznank je lahko več, kot jih potrebujemo za enolično rešitev, saj presežek odpravijo vezi.",
  ],
  generalEquations: [
    "Here an equation may hold several observations together with the unknowns. With $d$ constraints it takes $n_F = r + u - d$ of them.",
    "V eni enačbi lahko tu nastopa več opazovanj skupaj z neznankami. Ob $d$ vezeh jih potrebujemo $n_F = r + u - d$.",
  ],
  stated: [
    "A constraint holds no observation, so it gets no residual: the unknowns must meet it exactly.",
    "Vez ne vsebuje nobenega opazovanja, zato nima popravka: neznanke jo morajo natanko izpolniti.",
  ],
  linearised: [
    "The constraints become $\\mathbf{C}\\boldsymbol{\\Delta} = \\mathbf{g}$, with their derivatives in $\\mathbf{C}$ and, in $\\mathbf{g}$, what the approximate values lack to meet them.",
    "Vezi preidejo v $\\mathbf{C}\\boldsymbol{\\Delta} = \\mathbf{g}$: v $\\mathbf{C}$ so njihovi odvodi, v $\\mathbf{g}$ pa tisto, kar približnim vrednostim manjka, da bi jih izpolnile.",
  ],
  normalEquations: [
    "$\\mathbf{N}$ and $\\mathbf{t}$ are formed as if there were no constraints.",
    "$\\mathbf{N}$ in $\\mathbf{t}$ sestavimo, kot da vezi ne bi bilo.",
  ],
  bordered: [
    "Each constraint adds a row and a column to the normal equations, and a multiplier to $\\mathbf{k}_c$. This bordered system, $\\mathbf{M}$ on the left and $\\mathbf{h}$ on the right, can be solved even where $\\mathbf{N}$ alone has no inverse.",
    "Vsaka vez doda normalnim enačbam vrstico in stolpec, vektorju $\\mathbf{k}_c$ pa en multiplikator. Razširjeni sistem z $\\mathbf{M}$ na levi in $\\mathbf{h}$ na desni je rešljiv tudi, kadar $\\mathbf{N}$ sama nima inverza.",
  ],
  solved: [
    "The first $u$ rows of $\\mathbf{M}^{-1}\\mathbf{h}$ are the corrections, and the last $d$ the multipliers.",
    "V prvih $u$ vrsticah produkta $\\mathbf{M}^{-1}\\mathbf{h}$ so popravki, v zadnjih $d$ pa multiplikatorji.",
  ],
  multipliers: [
    "A multiplier tells how hard its constraint pulls against the observations. It is zero for one that only settles what they leave open.",
    "Multiplikator pove, kako močno vez nasprotuje opazovanjem. Enak je nič, če vez le določi tisto, kar opazovanja pustijo nedoločeno.",
  ],
} satisfies Texts;
