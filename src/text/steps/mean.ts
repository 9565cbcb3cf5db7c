import type { Texts } from "../message";
import { METHOD_NAMES } from "./methods";

export const MEAN = {
  name: ["Weighted mean", "Utežena sredina"],
  mean: [
    "Every observation measures the same quantity, so its best estimate is their mean, in which each counts as much as its weight.",
    "Vsa opazovanja merijo isto količino, zato je njena najboljša ocena sredina, v kateri vsako šteje toliko, kolikor znaša njegova utež.",
  ],
  residuals: [
    "A residual takes an observation to the mean. As a check, the weighted residuals add up to zero: $\\sum p_i v_i = 0$.",
    "Popravek pripelje opazovanje do sredine. Za kontrolo mora biti vsota uteženih popravkov nič: $\\sum p_i v_i = 0$.",
  ],
  precisionTitle: ["Precision of the mean", "Natančnost sredine"],
  precision: [
    "The weight of the mean is the sum of all the weights, so it is more precise than any one observation.",
    "Utež sredine je vsota vseh uteži, zato je sredina natančnejša od vsakega posameznega opazovanja.",
  ],
} satisfies Texts;

/** The kinds of task that the editor offers. */
export const KIND_NAMES = { ...METHOD_NAMES, mean: MEAN.name } satisfies Texts;
