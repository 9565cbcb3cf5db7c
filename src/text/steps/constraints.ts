import type { Texts } from "../message";

export const CONSTRAINTS = {
  counts: [
    "Count the observations $n$, the unknowns $u$ and the constraints $d$. A constraint is an equation that the unknowns must satisfy exactly. Each constraint reduces the number of necessary observations by one, so $n_0 = u - d$ and $r = n - u + d$.",
    "Preštejemo opazovanja ($n$), neznanke ($u$) in vezi ($d$). Vez je enačba, ki jo morajo neznanke natanko izpolniti. Vsaka vez nadomesti eno nujno potrebno opazovanje, zato je $n_0 = u - d$ in $r = n - u + d$.",
  ],
  unknowns: [
    "Choose unknowns from which every observation can be computed. You may choose more than $n_0$ unknowns, if you add one constraint for each extra unknown.",
    "Izberemo neznanke, s katerimi lahko izrazimo vsako opazovanje. Lahko jih je več kot $n_0$, če za vsako odvečno dodamo eno vez.",
  ],
  generalEquations: [
    "With $d$ constraints, write $n_F = r + u - d$ equations. Each may contain several adjusted observations (marked with a hat) and unknowns.",
    "Ob $d$ vezeh zapišemo $n_F = r + u - d$ enačb. V vsaki lahko nastopa več izravnanih opazovanj (označenih s strešico) in neznank.",
  ],
  stated: [
    "Write each constraint as an equation that the unknowns must satisfy exactly. It contains no observation, so it has no residual and no weight.",
    "Vsako vez zapišemo kot enačbo, ki jo morajo neznanke natanko izpolniti. V njej ni opazovanj, zato nima ne popravka ne uteži.",
  ],
  linearised: [
    "Write the constraints as $\\mathbf{C}\\boldsymbol{\\Delta} = \\mathbf{g}$. The matrix $\\mathbf{C}$ holds the derivatives of the constraints with respect to the unknowns. To get $\\mathbf{g}$, put the approximate values into each constraint, and **change the sign**.",
    "Vezi zapišemo v obliki $\\mathbf{C}\\boldsymbol{\\Delta} = \\mathbf{g}$. V matriki $\\mathbf{C}$ so njihovi odvodi po neznankah. Za $\\mathbf{g}$ v vsako vez vstavimo približne vrednosti in **spremenimo predznak**.",
  ],
  normalEquations: [
    "First compute $\\mathbf{N}$ and $\\mathbf{t}$ as if there were no constraints.",
    "Najprej izračunamo $\\mathbf{N}$ in $\\mathbf{t}$, kot da vezi ne bi bilo.",
  ],
  bordered: [
    "For each constraint, add one row and one column to $\\mathbf{N}$, and one entry to $\\mathbf{t}$. This gives the bordered matrix $\\mathbf{M}$ and the right side $\\mathbf{h}$. Each constraint also adds one unknown, called a Lagrange multiplier. The vector $\\mathbf{k}_c$ holds these multipliers.",
    "Za vsako vez dodamo eno vrstico in en stolpec. Dobimo razširjeno matriko $\\mathbf{M}$ in desno stran $\\mathbf{h}$. Vsaka vez doda tudi eno neznanko, Lagrangeev multiplikator v vektorju $\\mathbf{k}_c$.",
  ],
  solved: [
    "Compute $\\mathbf{M}^{-1}\\mathbf{h}$. Its first $u$ rows are the corrections, and its last $d$ rows are the multipliers.",
    "Izračunamo $\\mathbf{M}^{-1}\\mathbf{h}$. V prvih $u$ vrsticah so popravki približnih vrednosti, v zadnjih $d$ pa multiplikatorji.",
  ],
  multipliers: [
    "A multiplier is zero if its constraint does not conflict with the observations.",
    "Multiplikator je enak nič, če je njegova vez izpolnjena že pri izravnavi brez te vezi.",
  ],
} satisfies Texts;
