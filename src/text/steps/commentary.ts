import type { Texts } from "../message";

export const COMMENTARY = {
  apriori: ["± from the a-priori $\\sigma_0^2$.", "± iz variance a-priori $\\sigma_0^2$."],
  aposteriori: ["± from the a-posteriori $\\hat{\\sigma}_0^2$.", "± iz variance a-posteriori $\\hat{\\sigma}_0^2$."],
  fails: ["{basis} The global test fails: {comparison}.", "{basis} Globalni test ne uspe: {comparison}."],
} satisfies Texts;
