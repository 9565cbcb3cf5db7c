import type { Texts } from "../message";

export const PROPAGATION = {
  observations: [
    "Put the observations into the vector $\\mathbf{x}$, with **lengths in metres and angles in radians**. In the same order, put their variances, **the squares of the standard deviations**, on the diagonal of $\\boldsymbol{\\Sigma}_{xx}$.",
    "Opazovanja zapišemo v vektor $\\mathbf{x}$, **dolžine v metrih in kote v radianih**. Variance, torej **kvadrate standardnih odklonov**, v istem vrstnem redu vpišemo na diagonalo matrike $\\boldsymbol{\\Sigma}_{xx}$.",
  ],
  sought: [
    "Put the $m$ quantities to be found into the vector $\\mathbf{y}$. Keep this order in all later steps.",
    "Vseh $m$ iskanih količin zapišemo v vektor $\\mathbf{y}$. Ta vrstni red ohranimo v vseh nadaljnjih korakih.",
  ],
  functions: [
    "Write each quantity as a function of the observations, and compute its value.",
    "Vsako iskano količino izrazimo z opazovanji in izračunamo njeno vrednost.",
  ],
  definitions: ["The formulas use these intermediate quantities:", "V formulah nastopajo te vmesne količine:"],
  jacobian: [
    "Differentiate each function (a row of $\\mathbf{J}$) with respect to each observation (a column). Then put in the values of the observations.",
    "Vsako funkcijo (vrstica matrike $\\mathbf{J}$) odvajamo po vsakem opazovanju (stolpec). Nato vstavimo vrednosti opazovanj.",
  ],
  moreDerivatives: [
    "Find any remaining derivatives in the same way.",
    "Morebitne preostale odvode izračunamo na enak način.",
  ],
  law: [
    "Apply the law of propagation of variances and covariances. It gives the covariance matrix of the results.",
    "Uporabimo zakon o prenosu varianc in kovarianc. Dobimo kovariančno matriko iskanih količin.",
  ],
  deviations: [
    "To get a standard deviation, **take the square root** of the variance on the diagonal. To get a correlation, divide the covariance by the product of the two standard deviations.",
    "Standardni odklon dobimo tako, da varianco z diagonale **korenimo**. Korelacijo dobimo tako, da kovarianco delimo z obema standardnima odklonoma.",
  ],
  cross: [
    "Compute the covariances between the results and the quantities they were computed from. You need these covariances if a later computation uses both a result and one of those quantities.",
    "Izračunamo kovariance med rezultati in količinami, iz katerih smo jih dobili. Potrebujemo jih, če v poznejšem računu uporabimo oboje.",
  ],
} satisfies Texts;
