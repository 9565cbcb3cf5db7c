import type { Texts } from "../message";

export const REPEATED = {
  title: ["Repeated distance", "Večkrat merjena dolžina"],
  summary: [
    "One answer by two methods, with all its precisions.",
    "En rezultat po dveh postopkih, z vsemi natančnostmi.",
  ],
  statement: [
    "The distance $D$ from $A$ to $B$ is taped {count} times: {observations}. Find $D$, the residuals and the adjusted observations, each with its precision.",
    "Razdalja $D$ od $A$ do $B$ je s trakom izmerjena {count}-krat: {observations}. Določite $D$, popravke in izravnana opazovanja, vse z natančnostmi.",
  ],
  figure: [
    "The distance from A to B, with each of its measurements drawn below it.",
    "Razdalja od A do B, pod njo pa vse njene meritve.",
  ],
  add: ["Add a measurement", "Dodaj meritev"],
  misclosure: [
    "The handout’s (6) has $\\mathbf{d} - \\mathbf{l}$; it should be $\\mathbf{d} - \\mathbf{A}\\mathbf{l}$.",
    "V gradivu je v (6) $\\mathbf{d} - \\mathbf{l}$; prav je $\\mathbf{d} - \\mathbf{A}\\mathbf{l}$.",
  ],
  lastRow: [
    "In the handout the last row repeats the third; its large entry belongs on the diagonal.",
    "V gradivu zadnja vrstica ponovi tretjo; njen veliki element sodi na diagonalo.",
  ],
  size: [
    "Before (23) the handout calls this vector $4 \\times 4$; it is a single column.",
    "Pred (23) je v gradivu ta vektor velikosti $4 \\times 4$; v resnici ima en sam stolpec.",
  ],
  rho: [
    "The handout writes $\\sigma$ for this correlation; it is $\\rho$.",
    "V gradivu je ta korelacija označena s $\\sigma$; prav je $\\rho$.",
  ],
  root: [
    "The handout says $\\sigma_D$ falls with $n$; it falls with $\\sqrt{n}$.",
    "V gradivu piše, da $\\sigma_D$ pada z $n$; v resnici pada s $\\sqrt{n}$.",
  ],
  converged: [
    "The handout’s §1.4 says the methods always agree. For a nonlinear problem they do only once converged.",
    "Po razdelku 1.4 v gradivu se izravnavi vedno ujemata. Pri nelinearni nalogi to velja šele po konvergenci.",
  ],
} satisfies Texts;
