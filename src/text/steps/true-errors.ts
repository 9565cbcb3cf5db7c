import type { Texts } from "../message";

export const TRUE_ERROR_TITLES = {
  observations: ["Observations and their true errors", "Opazovanja in njihovi pravi pogreški"],
  propagation: ["Propagation of the errors", "Prenos pravih pogreškov"],
  trueValues: ["True values", "Prave vrednosti"],
} satisfies Texts;

export const TRUE_ERRORS = {
  observations: [
    "Here each error is known, sign and all: the true value is the measured one plus its error, $\\overline{x} = x + \\Delta x$. Lengths go in metres and angles in radians.",
    "Tu poznamo vsak pogrešek, tudi njegov predznak: prava vrednost je vsota merjene vrednosti in pogreška, $\\overline{x} = x + \\Delta x$. Dolžine zapišemo v metrih, kote v radianih.",
  ],
  terms: [
    "A small error in one observation moves a result by that error times the derivative. Each row lists these contributions to one result.",
    "Majhen pogrešek enega opazovanja premakne iskano količino za produkt pogreška in odvoda. V vsaki vrstici so ti prispevki k eni iskani količini.",
  ],
  law: [
    "The contributions are added with their signs and are not squared, so they may cancel.",
    "Prispevke seštejemo s predznaki in jih ne kvadriramo, zato se lahko med seboj izničijo.",
  ],
  trueValues: [
    "Adding its error to each result gives its true value.",
    "Ko iskani količini prištejemo njen pogrešek, dobimo njeno pravo vrednost.",
  ],
  check: [
    "As a check, put the true observations into the functions themselves. Any difference is what linearising left out, and it grows with the square of the errors.",
    "Za kontrolo vstavimo prave vrednosti opazovanj kar v funkcijske zveze. Morebitna razlika je tisto, kar smo zanemarili z linearizacijo, in narašča s kvadratom pogreškov.",
  ],
} satisfies Texts;
