import type { Texts } from "../message";

export const COMMENTARY = {
  apriori: ["± from the a-priori $\\sigma_0^2$.", "± iz variance a-priori $\\sigma_0^2$."],
  aposteriori: ["± from the a-posteriori $\\hat{\\sigma}_0^2$.", "± iz variance a-posteriori $\\hat{\\sigma}_0^2$."],
  fails: ["{basis} The global test fails: {comparison}.", "{basis} Globalni test ne uspe: {comparison}."],
  inMetres: ["The line lengths enter in metres: {example}.", "Dolžine linij vstavimo v metrih: {example}."],
  perKilometre: ["Per kilometre of levelling this is {deviation}.", "Na kilometer nivelmana je to {deviation}."],
} satisfies Texts;
