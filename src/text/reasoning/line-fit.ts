import type { Texts } from "../message";

export const BOUNDARY = {
  counts: [
    "Two numbers determine the line, and each of the five points needs one more number for its position on the line. So $n_0 = 2 + 5 = 7$.",
    "Za premico potrebujemo dve števili, za lego vsake od petih točk na njej pa še po eno. Zato je $n_0 = 2 + 5 = 7$.",
  ],
  unknowns: [
    "Take the intercept $a$ (the value of $x$ at $y = 0$) and the slope $b$ as the unknowns.",
    "Za neznanki izberemo odsek $a$ (vrednost $x$ pri $y = 0$) in smerni koeficient $b$.",
  ],
  equations: [
    "Each adjusted point must lie on the line. Both of its coordinates are observations, which is why the general model is used.",
    "Vsaka izravnana točka mora ležati na premici. Obe njeni koordinati sta opazovanji, zato uporabimo splošni model.",
  ],
  weights: [
    "Each point has one equation, and so one weight. This weight comes from the variance of the equation’s misclosure, $\\sigma_x^2 + b^2\\sigma_y^2$.",
    "Vsaka točka ima eno enačbo in zato eno utež. To utež dobimo iz variance odstopanja enačbe, $\\sigma_x^2 + b^2\\sigma_y^2$.",
  ],
  residuals: [
    "The residuals move each point towards the line. A point moves at right angles to the line only if its two coordinates are equally precise.",
    "Popravki premaknejo vsako točko proti premici. Premik je pravokoten na premico le, če sta koordinati točke enako natančni.",
  ],
  result: [
    "The slope is {slope}. Ordinary regression corrects only $x$, so use it only when the errors of $y$ are negligible.",
    "Smerni koeficient je {slope}. Navadna regresija popravi le $x$, zato jo uporabimo samo, kadar so pogreški koordinat $y$ zanemarljivi.",
  ],
  ideaUnknowns: ["the position and the direction of the line", "lega in smer premice"],
  ideaPoint: ["point {point}, lying on the line", "točka {point}, ki leži na premici"],
} satisfies Texts;
