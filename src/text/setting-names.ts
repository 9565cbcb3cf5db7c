import type { Texts } from "./message";

/** The settings of a problem that a reader can also change from within the steps. */
export const SETTING_NAMES = {
  iterations: ["Iterations", "Iteracije"],
  scaleBy: ["Variance for the precisions", "Varianca za izračun natančnosti"],
  alpha: ["Significance level α", "Stopnja značilnosti α"],
  power: ["Power of the test", "Moč testa"],
} satisfies Texts;
