import type { Texts } from "../message";

export const COMMENTARY = {
  apriori: [
    "The values after ± are computed with the a-priori $\\sigma_0^2$.",
    "Vrednosti za znakom ± so izračunane iz variance a-priori $\\sigma_0^2$.",
  ],
  aposteriori: [
    "The values after ± are computed with the a-posteriori $\\hat{\\sigma}_0^2$.",
    "Vrednosti za znakom ± so izračunane iz variance a-posteriori $\\hat{\\sigma}_0^2$.",
  ],
  fails: ["{basis} The global test fails: {comparison}.", "{basis} Globalni test ne uspe: {comparison}."],
  inMetres: ["Enter the lengths of the lines in metres: {example}.", "Dolžine linij vstavimo v metrih: {example}."],
  perKilometre: [
    "Per kilometre of levelling, the standard deviation is {deviation}.",
    "Standardni odklon za en kilometer nivelmana je {deviation}.",
  ],
} satisfies Texts;
