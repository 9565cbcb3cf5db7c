/** The example, the field typed in, how its text starts, and the quantity scrolled to: a place where much changes. */
export const LONG = [
  ["parallelogram", "a", "8.", "NInv"],
  ["open-traverse", "d_1", "75.", "J"],
  ["repeated-distance", "d_1", "32.", "covV"],
];
export const SHORT = [
  ["weights-equal", "referenceVariance", "1.", "Q"],
  ["weights-ratio", "alpha.ratio", "2.", "Q"],
  ["weights-same-kind", "alpha.sigma", "30.", "Q"],
  ["weights-mixed", "s.sigma", "1.", "Q"],
  ["weights-levelling", "dh_1.lineLength", "100.", "Q"],
  ["weights-correlated", "a.sigma", "1.", "Q"],
  ["weights-correlation-only", "rho", "0.", "Q"],
];
