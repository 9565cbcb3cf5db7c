import type { Texts } from "../message";

export const BOUNDARY = {
  counts: [
    "Two numbers fix the line, and each of the five points needs one more for its place along it. So $n_0 = 2 + 5 = 7$: two points would give the line, and the other three check it.",
    "Premico določata dve števili, vsaka od petih točk pa potrebuje še eno za svojo lego na njej. Zato je $n_0 = 2 + 5 = 7$: premico bi dali dve točki, druge tri jo kontrolirajo.",
  ],
  unknowns: [
    "The unknowns are the line’s intercept $a$, where it crosses $y = 0$, and its slope $b$.",
    "Neznanki sta odsek $a$, pri katerem premica seka $y = 0$, in smerni koeficient $b$.",
  ],
  equations: [
    "Each adjusted point must lie on the line. Both of its coordinates were read from the plan, so both wear a hat, and an equation with two observations calls for the general model.",
    "Vsaka izravnana točka mora ležati na premici. Z načrta smo odčitali obe njeni koordinati, zato imata obe strešico, enačba z dvema opazovanjema pa zahteva splošni model.",
  ],
  weights: [
    "Here each point gets one weight for both coordinates: its misclosure has the variance $\\sigma_x^2 + b^2\\sigma_y^2$. Point {most} counts the most, {ratio} times as much as point {least}.",
    "Tu dobi vsaka točka eno utež za obe koordinati: varianca njenega odstopanja je $\\sigma_x^2 + b^2\\sigma_y^2$. Največ šteje točka {most}, in sicer {ratio}-krat toliko kot točka {least}.",
  ],
  residuals: [
    "A point goes to the line by the shortest way only if its coordinates are equally precise; otherwise it leans towards the poorer one. The largest residual, {size}, falls to {name}, whose $\\sigma$ is {sigma}.",
    "Po najkrajši poti se točka približa premici le, če sta njeni koordinati enako natančni; sicer se premakne bolj v smeri slabše. Največji popravek, {size}, dobi {name}, kjer je $\\sigma$ enak {sigma}.",
  ],
  result: [
    "The slope is {slope}. The line keeps close to the points that are good in both coordinates, and lets the others come to it. Regression, which corrects $x$ alone, is right only when the errors of $y$ are too small to matter.",
    "Smerni koeficient je {slope}. Premica se drži točk, ki so dobre v obeh koordinatah, druge pa se primaknejo k njej. Regresija, ki popravlja le $x$, je pravilna samo, kadar so pogreški $y$ zanemarljivi.",
  ],
  ideaUnknowns: ["what fixes a straight line’s place and direction", "kar določa lego in smer premice"],
  ideaPoint: ["point {point}, lying on the line", "točka {point}, ki leži na premici"],
} satisfies Texts;
