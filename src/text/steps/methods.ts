import type { Texts } from "../message";

export const METHOD_NAMES = {
  errors: ["Propagation of true errors", "Prenos pravih pogreškov"],
  weights: ["Weights", "Uteži"],
  propagation: ["Propagation of variances", "Prenos varianc in kovarianc"],
  design: ["Required precision", "Potrebna natančnost"],
  parametric: ["Parametric adjustment", "Posredna izravnava"],
  condition: ["Condition adjustment", "Pogojna izravnava"],
  general: ["General model", "Splošni model"],
  ellipses: ["Error ellipses", "Elipse pogreškov"],
  tests: ["Tests and blunders", "Testi in grobi pogreški"],
  network: ["Survey networks", "Geodetske mreže"],
} satisfies Texts;

/** How a task names the method of an example that has two. */
export const BY_METHOD = {
  parametric: ["by a parametric adjustment", "s posredno izravnavo"],
  condition: ["by a condition adjustment", "s pogojno izravnavo"],
} satisfies Texts;
