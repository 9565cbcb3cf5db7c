import type { Texts } from "../message";

export const TASK = {
  task: ["The task", "Naloga"],
  untitled: ["Untitled problem", "Naloga brez naslova"],
  observations: ["Observations: {list}.", "Opazovanja: {list}."],
  trueErrors: ["True errors: {list}.", "Pravi pogreški: {list}."],
  constants: ["Given without error: {list}.", "Dano brez pogreškov: {list}."],
  covariances: ["Covariance matrix: {list}.", "Kovariančna matrika: {list}."],
  correlations: ["Correlations: {list}.", "Korelacije: {list}."],
  approximations: ["Approximate values: {list}.", "Približne vrednosti: {list}."],
  target: ["Required: {list}.", "Zahtevano: {list}."],
  method: ["Method: {method}.", "Postopek: {method}."],
  observation: ["Observation", "Opazovanje"],
  given: ["Given", "Dano"],
  value: ["Value", "Vrednost"],
  sigma: ["$\\sigma$", "$\\sigma$"],
  ratio: ["Multiple of $\\sigma$", "Večkratnik $\\sigma$"],
  weight: ["Weight", "Utež"],
  lineLength: ["Line length", "Dolžina linije"],
  optional: ["optional", "neobvezno"],
  noBlanks: [
    "This sheet has no blanks for {list}. Use separate paper for what you need of that.",
    "Na tem listu ni polj za {list}. Kar od tega potrebujete, izračunajte na posebnem listu.",
  ],
  magnified: ["ellipses × {factor}", "elipse × {factor}"],
  answer: ["Answer", "Rezultat"],
  answerIsPart: ["The steps also give {names}", "V korakih so izračunani še: {names}"],
} satisfies Texts;
