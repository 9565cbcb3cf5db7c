import type { Texts } from "../message";

export const INTERVALS = {
  title: ["Compute the confidence intervals", "Izračunamo intervale zaupanja"],
  name: ["Confidence intervals", "Intervali zaupanja"],
  meaning: [
    "Multiply the standard deviation by the factor $k_\\alpha$. The lower limit is the computed value minus this product, and the upper limit is the computed value plus this product. Such an interval contains the true value in {level}\u00a0% of repeated surveys.",
    "Standardni odklon pomnožimo s faktorjem $k_\\alpha$. Spodnja meja je izračunana vrednost minus ta produkt, zgornja pa izračunana vrednost plus ta produkt. Tak interval vsebuje pravo vrednost v {level}\u00a0% ponovljenih izmer.",
  ],
  normal: [
    "Take the factor from the normal distribution, because the reference variance is known a priori.",
    "Faktor vzamemo iz normalne porazdelitve, ker varianco poznamo a-priori.",
  ],
  student: [
    "Take the factor from Student’s $t$ distribution with $r$ degrees of freedom, because the reference variance is estimated from the residuals.",
    "Faktor vzamemo iz Studentove porazdelitve z $r$ prostostnimi stopnjami, ker je varianca ocenjena iz popravkov.",
  ],
} satisfies Texts;
