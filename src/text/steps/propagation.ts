import type { Texts } from "../message";

export const PROPAGATION = {
  observations: [
    "The measured values go into $\\mathbf{x}$ in metres and radians, and their variances into $\\boldsymbol{\\Sigma}_{xx}$ in the same order.",
    "Merjene vrednosti zberemo v $\\mathbf{x}$ v metrih in radianih, njihove variance pa v enakem zaporedju v $\\boldsymbol{\\Sigma}_{xx}$.",
  ],
  sought: [
    "The quantities to compute make up $\\mathbf{y}$. Their order fixes the rows of every matrix below.",
    "Količine, ki jih računamo, tvorijo $\\mathbf{y}$. Njihovo zaporedje določa vrstice vseh nadaljnjih matrik.",
  ],
  functions: [
    "Each is written as a function of the observations and evaluated.",
    "Vsako izrazimo z opazovanji in jo izračunamo.",
  ],
  definitions: [
    "These intermediate quantities keep the formulas short:",
    "Formule skrajšamo s temi vmesnimi količinami:",
  ],
  jacobian: [
    "A partial derivative says how far a result moves when one observation does. Row by row they make $\\mathbf{J}$.",
    "Parcialni odvod pove, za koliko se premakne rezultat, ko se spremeni eno opazovanje. Odvodi po vrsticah tvorijo $\\mathbf{J}$.",
  ],
  moreDerivatives: [
    "The remaining derivatives follow the same pattern; select an entry to see its own.",
    "Preostali odvodi so podobni; za posamezen odvod izberite element matrike.",
  ],
  law: [
    "The Jacobian carries the observations’ uncertainty over to the results, and ties together those that share an observation.",
    "Jakobijeva matrika prenese negotovost opazovanj na rezultate in poveže tiste, ki izhajajo iz istega opazovanja.",
  ],
  deviations: [
    "The roots of the diagonal are the standard deviations. A covariance divided by both deviations is a correlation.",
    "Koreni diagonalnih elementov so standardni odkloni. Kovarianca, deljena s produktom obeh odklonov, je korelacija.",
  ],
  cross: [
    "The results are also correlated with what they were computed from. This matters when both go into a later computation.",
    "Rezultati so korelirani tudi s količinami, iz katerih so izračunani. To je pomembno, ko oboje uporabimo v poznejšem računu.",
  ],
} satisfies Texts;
