import type { Texts } from "../message";
import { METHOD_NAMES } from "./methods";

export const MEAN = {
  name: ["Weighted mean", "Utežena sredina"],
  meanTitle: ["Compute the weighted mean", "Izračunamo uteženo sredino"],
  mean: [
    "Multiply each observation by its weight, add the products, and divide by the sum of the weights.",
    "Vsako opazovanje pomnožimo z njegovo utežjo, produkte seštejemo in vsoto delimo z vsoto uteži.",
  ],
  residuals: [
    "Compute each residual as **the mean minus the observation**. Check that $\\sum p_i v_i = 0$.",
    "Vsak popravek izračunamo kot **sredino minus opazovanje**. Za kontrolo mora veljati $\\sum p_i v_i = 0$.",
  ],
  precisionTitle: ["Find the precision of the mean", "Izračunamo natančnost sredine"],
  precision: [
    "The weight of the mean is the sum of all the weights, so its cofactor is $1/\\sum p_i$.",
    "Utež sredine je vsota vseh uteži, zato je njen kofaktor $1/\\sum p_i$.",
  ],
} satisfies Texts;

/** The kinds of task that the editor offers. */
export const KIND_NAMES = { ...METHOD_NAMES, mean: MEAN.name } satisfies Texts;
