import type { Texts } from "../message";

export const DOUBTS = {
  gross: [
    "Do not use this result. A residual is {ratio} times the standard deviation of its observation, so check the data for a blunder.",
    "Tega rezultata ne uporabite. Eden od popravkov je {ratio}-krat večji od standardnega odklona svojega opazovanja, zato preverite, ali je v podatkih grobi pogrešek.",
  ],
  grossOrPoorStart: [
    "Do not use this result. A residual is {ratio} times the standard deviation of its observation. The cause is a blunder in the data or a poor approximate value.",
    "Tega rezultata ne uporabite. Eden od popravkov je {ratio}-krat večji od standardnega odklona svojega opazovanja. Vzrok je grobi pogrešek v podatkih ali slaba približna vrednost.",
  ],
  outlier: [
    "Check {name} for a blunder before you use this result. It does not agree with the other observations.",
    "Preden uporabite ta rezultat, preverite, ali je v opazovanju {name} grobi pogrešek. To opazovanje se ne ujema z drugimi.",
  ],
  unconverged: [
    "This result is not final. Iterate to convergence before you use it.",
    "Ta rezultat ni končen. Preden ga uporabite, iterirajte do konvergence.",
  ],
  noResiduals: [
    "All residuals are zero, so the precision cannot be estimated from them. The standard deviation of zero does not mean that the result has no error.",
    "Vsi popravki so nič, zato iz njih natančnosti ne moremo oceniti. Standardni odklon nič ne pomeni, da je rezultat brez pogreška.",
  ],
} satisfies Texts;
