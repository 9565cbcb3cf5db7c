import type { Texts } from "../message";

/** The names of a problem's tables and settings, and of their fields. */
export const SECTION_NAMES: Texts = {
  constants: ["Constants", "Konstante"],
  observations: ["Observations", "Opazovanja"],
  correlations: ["Correlations", "Korelacije"],
  unknowns: ["Unknowns", "Neznanke"],
  definitions: ["Definitions", "Vmesne količine"],
  equations: ["Equations", "Enačbe"],
  results: ["Results", "Iskane količine"],
  points: ["Points with an ellipse", "Točke z elipso"],
  target: ["Target", "Zahtevana natančnost"],
  referenceVariance: ["Reference variance", "Referenčna varianca"],
  n0: ["Necessary observations n₀", "Število nujnih opazovanj n₀"],
  iterations: ["Iterations", "Iteracije"],
  scaleBy: ["Variance for the precisions", "Varianca za izračun natančnosti"],
  alpha: ["Significance level α", "Stopnja značilnosti α"],
  networkPoints: ["Points", "Točke"],
  networkObservations: ["Observations", "Opazovanja"],
  precisions: ["Precisions by kind", "Natančnosti po vrstah"],
};

export const FIELD_NAMES: Texts = {
  name: ["name", "ime"],
  value: ["value", "vrednost"],
  sigma: ["sigma", "standardni odklon"],
  ratio: ["ratio", "razmerje"],
  weight: ["weight", "utež"],
  lineLength: ["line length", "dolžina linije"],
  length: ["line length", "dolžina linije"],
  between: ["between", "med"],
  rho: ["rho", "korelacija"],
  approx: ["approximate value", "približna vrednost"],
  unit: ["unit", "enota"],
  formula: ["formula", "formula"],
  result: ["result", "iskana količina"],
  kind: ["kind", "vrsta"],
  from: ["from", "od"],
  to: ["to", "do"],
  back: ["backsight", "nazaj"],
  set: ["set", "skupina"],
  fixed: ["fixed", "dana"],
};
