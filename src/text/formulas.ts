import type { Message, Texts } from "./message";

export const FORMULAS = {
  intro: [
    "Select a formula to open a worked example that uses it.",
    "Vsaka formula vodi do rešenega primera, v katerem je uporabljena.",
  ],
  print: ["Print", "Natisni"],
  link: ["{formula}, in the example {title}", "{formula}, v primeru {title}"],
  constraints: ["Constraints among the unknowns", "Vezi med neznankami"],
  precision: ["Precision after any adjustment", "Natančnost po vsaki izravnavi"],
  symbols: ["Symbols", "Oznake"],
  glossary: ["Slovenian–English glossary", "Slovensko-angleški slovarček"],
  conventions: [
    "$y$ points east and $x$ north, and bearings run clockwise from north. An observation equation is written $F \\equiv \\hat{l} - g(x) = 0$, and $\\mathbf{B} = \\partial F / \\partial x$. So $\\mathbf{B}$ has the opposite sign to the design matrix of most English textbooks.",
    "Os $y$ kaže na vzhod in os $x$ na sever, smerne kote štejemo od severa v smeri urnega kazalca. Enačbo popravkov zapišemo kot $F \\equiv \\hat{l} - g(x) = 0$ in velja $\\mathbf{B} = \\partial F / \\partial x$. Zato ima $\\mathbf{B}$ nasproten predznak kot matrika koeficientov v večini angleških učbenikov.",
  ],
} satisfies Texts;

/** In Slovenian alphabetical order. */
export const GLOSSARY: Message[] = [
  ["error ellipse", "elipsa pogreškov"],
  ["observation equation", "enačba popravkov"],
  ["blunder", "grobi pogrešek"],
  ["adjustment", "izravnava"],
  ["cofactor", "kofaktor"],
  ["intersection by distances", "ločni presek"],
  ["least squares", "metoda najmanjših kvadratov"],
  ["redundancy", "nadštevilnost"],
  ["precision", "natančnost"],
  ["unknown", "neznanka"],
  ["levelling", "nivelman"],
  ["resection", "notranji urez"],
  ["misclosure", "odstopanje"],
  ["observation", "opazovanje"],
  ["condition adjustment", "pogojna izravnava"],
  ["residual", "popravek opazovanja"],
  ["correction", "popravek približne vrednosti"],
  ["parametric adjustment", "posredna izravnava"],
  ["propagation of variances", "prenos varianc in kovarianc"],
  ["benchmark", "reper"],
  ["open traverse", "slepi poligon"],
  ["grid bearing", "smerni kot"],
  ["general (Gauss–Helmert) model", "splošni model"],
  ["standard deviation", "standardni odklon"],
  ["station", "stojišče"],
  ["weight", "utež"],
  ["height difference", "višinska razlika"],
  ["intersection by angles", "zunanji urez"],
];
