import type { Texts } from "../message";

export const WEIGHTS = {
  equal: [
    "No precision is given, so give every observation the same standard deviation $\\sigma$. The variances go on the diagonal of $\\boldsymbol{\\Sigma}$.",
    "Natančnosti niso podane, zato vsem opazovanjem pripišemo isti standardni odklon $\\sigma$. Na diagonalo matrike $\\boldsymbol{\\Sigma}$ vpišemo variance.",
  ],
  ratio: [
    "Write each standard deviation as a multiple of one unknown $\\sigma$. **Square each one** to get the variance, which goes on the diagonal of $\\boldsymbol{\\Sigma}$.",
    "Vsak standardni odklon zapišemo kot večkratnik istega neznanega $\\sigma$. **Odklone kvadriramo** in dobljene variance vpišemo na diagonalo matrike $\\boldsymbol{\\Sigma}$.",
  ],
  mixed: [
    "**Convert lengths to metres and angles to radians.** Then **square each standard deviation** to get the variance, which goes on the diagonal of $\\boldsymbol{\\Sigma}$.",
    "**Dolžine pretvorimo v metre, kote pa v radiane.** Nato **vsak standardni odklon kvadriramo** in dobljeno varianco vpišemo na diagonalo matrike $\\boldsymbol{\\Sigma}$.",
  ],
  lengths: [
    "**Convert the standard deviations to metres.** Then **square each one** to get the variance, which goes on the diagonal of $\\boldsymbol{\\Sigma}$.",
    "**Standardne odklone pretvorimo v metre.** Nato **vsakega kvadriramo** in dobljeno varianco vpišemo na diagonalo matrike $\\boldsymbol{\\Sigma}$.",
  ],
  oneKind: [
    "**Square each standard deviation** to get the variance, which goes on the diagonal of $\\boldsymbol{\\Sigma}$. The observations are all of one kind, so you may use any unit, as long as it is the same for all of them.",
    "**Vsak standardni odklon kvadriramo** in dobljeno varianco vpišemo na diagonalo matrike $\\boldsymbol{\\Sigma}$. Opazovanja so iste vrste, zato zadošča, da so vsa v isti enoti.",
  ],
  uncorrelated: [
    "There are no correlations, so $\\boldsymbol{\\Sigma}$ is diagonal.",
    "Korelacij ni, zato je matrika $\\boldsymbol{\\Sigma}$ diagonalna.",
  ],
  correlated: [
    "The covariances $\\sigma_{ij} = \\rho_{ij}\\,\\sigma_i\\,\\sigma_j$ go off the diagonal.",
    "Zunaj diagonale vpišemo kovariance $\\sigma_{ij} = \\rho_{ij}\\,\\sigma_i\\,\\sigma_j$.",
  ],
  reference: [
    "If the task names the a-priori reference variance $\\sigma_0^2$, take that one. Otherwise choose one that keeps the weights simple. Every positive value gives the same adjustment, because only the ratios of the weights matter.",
    "Če naloga določa referenčno varianco a-priori $\\sigma_0^2$, vzamemo to. Sicer jo izberemo tako, da bodo uteži čim preprostejše. Vsaka pozitivna vrednost da enako izravnavo, saj so pomembna le razmerja med utežmi.",
  ],
  cofactors: [
    "Divide every entry of $\\boldsymbol{\\Sigma}$ by $\\sigma_0^2$.",
    "Vsak element matrike $\\boldsymbol{\\Sigma}$ delimo s $\\sigma_0^2$.",
  ],
  weights: [
    "Invert $\\mathbf{Q}$. The smaller the variance of an observation, the larger its weight.",
    "Matriko $\\mathbf{Q}$ invertiramo. Čim manjša je varianca opazovanja, tem večja je njegova utež.",
  ],
  levelling: [
    "Give each height difference the weight $p_i = 1/d_i$, where $d_i$ is the length of its levelling line. **Do not square the length**, because the variance is proportional to the length itself.",
    "Vsaki višinski razliki damo utež $p_i = 1/d_i$, kjer je $d_i$ dolžina nivelmanske linije. **Dolžine ne kvadriramo**, saj je varianca sorazmerna kar z dolžino.",
  ],
  statedWeights: [
    "Put the given weights on the diagonal of $\\mathbf{P}$.",
    "Podane uteži vpišemo na diagonalo matrike $\\mathbf{P}$.",
  ],
  cofactorsBack: ["Invert $\\mathbf{P}$.", "Matriko $\\mathbf{P}$ invertiramo."],
  whole: [
    "Multiply all the weights by one factor that makes them whole numbers. This is the same as multiplying $\\sigma_0^2$ by that factor, so the adjusted values do not change.",
    "Vse uteži pomnožimo s takim faktorjem, da postanejo cela števila. To je enako, kot če bi z istim faktorjem pomnožili $\\sigma_0^2$, zato se izravnane vrednosti ne spremenijo.",
  ],
  chosen: [
    "Take {reference} as the reference variance, and compute the weight matrix $\\mathbf{P}$.",
    "Za referenčno varianco vzamemo {reference} in izračunamo matriko uteži $\\mathbf{P}$.",
  ],
  identity: [
    "Give all observations the same weight, because they are equally precise and uncorrelated.",
    "Vsem opazovanjem damo enako utež, saj so enako natančna in nekorelirana.",
  ],
} satisfies Texts;
