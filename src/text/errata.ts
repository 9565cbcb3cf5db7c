import type { Texts } from "./message";

export const ERRATA = {
  title: ["Misprints in the handouts", "Popravki gradiv"],
  intro: [
    "This page is for instructors. The workbook computes every number itself, so it differs from the course’s handouts in the places listed here. All other printed results agree with it.",
    "Ta stran je namenjena učiteljem. Delovni zvezek vsa števila izračuna sam, zato se od gradiv predmeta razlikuje na spodaj naštetih mestih. Vsi drugi natisnjeni rezultati se z njim ujemajo.",
  ],
  see: ["See it in the workbook", "Poglej v zvezku"],
} satisfies Texts;

export const HANDOUTS = {
  weights: ["Weights", "Uteži"],
  traverse: ["Open traverse", "Slepi poligon"],
  parallelogram: ["Parallelogram", "Paralelogram"],
  precision: ["Precision after adjustment", "Natančnost po izravnavi"],
  formulas: ["Formula sheet", "Formule"],
} satisfies Texts;

export const MISPRINTS = {
  inverse: [
    "**Equation (1-6)** divides $\\mathbf{P}^{-1}$ by $\\sigma_0^2$. It should multiply: $\\boldsymbol{\\Sigma} = \\sigma_0^2\\,\\mathbf{P}^{-1}$.",
    "**V enačbi (1-6)** je $\\mathbf{P}^{-1}$ deljena s $\\sigma_0^2$. Morala bi biti pomnožena: $\\boldsymbol{\\Sigma} = \\sigma_0^2\\,\\mathbf{P}^{-1}$.",
  ],
  fullTurn: [
    "**In (5)** the formula for the third bearing gives $-18^\\circ 26'06''$. The printed $341^\\circ 33'54''$ is right, but the handout does not say that $360^\\circ$ was added.",
    "**V enačbi (5)** dobimo po formuli za tretji smerni kot $-18^\\circ 26'06''$. Natisnjena vrednost $341^\\circ 33'54''$ je pravilna, vendar v gradivu ne piše, da je prištetih $360^\\circ$.",
  ],
  fifthColumn: [
    "**In (12)** the fifth column of $\\mathbf{J}$ is written with $\\partial/\\partial d_1$. It holds the derivatives with respect to $d_3$.",
    "**V enačbi (12)** je peti stolpec matrike $\\mathbf{J}$ zapisan z $\\partial/\\partial d_1$. V njem so odvodi po $d_3$.",
  ],
  radians: [
    "**In (17)** the fourth entry is marked in metres. It is an angle in radians.",
    "**V enačbi (17)** ima četrti element enoto meter. Gre za kot v radianih.",
  ],
  misclosure: [
    "**Equation (6)** has $\\mathbf{f} = \\mathbf{d} - \\mathbf{l}$. It should be $\\mathbf{f} = \\mathbf{d} - \\mathbf{A}\\mathbf{l}$.",
    "**V enačbi (6)** piše $\\mathbf{f} = \\mathbf{d} - \\mathbf{l}$. Pravilno je $\\mathbf{f} = \\mathbf{d} - \\mathbf{A}\\mathbf{l}$.",
  ],
  converged: [
    "**Section 1.4** says that the condition and the parametric adjustment give the same results. For a nonlinear problem they do so only after the iterations have converged.",
    "**V razdelku 1.4** piše, da dajeta pogojna in posredna izravnava enake rezultate. Pri nelinearni nalogi to velja šele, ko iteracije konvergirajo.",
  ],
  lastRow: [
    "**In (20), (22) and (31)** the last row of $\\mathbf{Q}_{vv}$ and of $\\boldsymbol{\\Sigma}_{vv}$ repeats the third. The large entry of the last row belongs on the diagonal.",
    "**V enačbah (20), (22) in (31)** je zadnja vrstica matrik $\\mathbf{Q}_{vv}$ in $\\boldsymbol{\\Sigma}_{vv}$ enaka tretji. Največji element zadnje vrstice sodi na diagonalo.",
  ],
  size: [
    "**Before (23)** the size of $\\hat{\\mathbf{l}}$ is given as $4 \\times 4$. It is $4 \\times 1$.",
    "**Pred enačbo (23)** je navedeno, da je $\\hat{\\mathbf{l}}$ velikosti $4 \\times 4$. Pravilno je $4 \\times 1$.",
  ],
  rho: [
    "**In (26) and (36)** the correlation of the adjusted observations is written $\\sigma$. It should be $\\rho$.",
    "**V enačbah (26) in (36)** je korelacija izravnanih opazovanj označena s $\\sigma$. Pravilna oznaka je $\\rho$.",
  ],
  root: [
    "**After (34)** the text says that $\\sigma_D$ falls with $n$. It falls with $\\sqrt{n}$.",
    "**Za enačbo (34)** piše, da $\\sigma_D$ pada z $n$. Pada s $\\sqrt{n}$.",
  ],
  indices: [
    "**In (8) and (20)** $\\mathbf{P}\\,e$ stands for $\\mathbf{P}_e$, and in (33) $\\boldsymbol{\\Sigma}_{\\hat{u}\\hat{u}}$ stands for $\\boldsymbol{\\Sigma}_{\\hat{l}\\hat{l}}$.",
    "**V enačbah (8) in (20)** zapis $\\mathbf{P}\\,e$ pomeni $\\mathbf{P}_e$, v enačbi (33) pa $\\boldsymbol{\\Sigma}_{\\hat{u}\\hat{u}}$ pomeni $\\boldsymbol{\\Sigma}_{\\hat{l}\\hat{l}}$.",
  ],
  capitalI: [
    "**In the general model** a capital $\\mathbf{I}$ stands for the observations $\\mathbf{l}$: read $\\hat{\\mathbf{l}} = \\mathbf{l} + \\mathbf{v}$ and $\\mathbf{Q}_{\\hat{l}\\hat{l}}$. Only the $\\mathbf{I}$ in $\\mathbf{Q}_{vv}$ is the identity matrix.",
    "**Pri splošnem modelu** je namesto vektorja opazovanj $\\mathbf{l}$ natisnjena velika črka $\\mathbf{I}$: pravilno je $\\hat{\\mathbf{l}} = \\mathbf{l} + \\mathbf{v}$ in $\\mathbf{Q}_{\\hat{l}\\hat{l}}$. Enotska matrika je le $\\mathbf{I}$ v izrazu za $\\mathbf{Q}_{vv}$.",
  ],
  critical: [
    "**In the tests for blunders** $N_{\\alpha/2}$ and $\\tau_{\\alpha/2}$ mean the upper, positive critical values.",
    "**Pri iskanju grobih pogreškov** oznaki $N_{\\alpha/2}$ in $\\tau_{\\alpha/2}$ pomenita zgornji, pozitivni kritični vrednosti.",
  ],
} satisfies Texts;
