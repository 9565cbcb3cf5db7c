import type { Texts } from "../message";

export const TRUE_ERROR_TITLES = {
  observations: ["List the observations and their true errors", "Zapišemo opazovanja in njihove prave pogreške"],
  propagation: ["Propagate the true errors", "Prenesemo prave pogreške"],
  trueValues: ["Compute the true values", "Izračunamo prave vrednosti"],
} satisfies Texts;

export const TRUE_ERRORS = {
  observations: [
    "Write the observations and their errors with **lengths in metres and angles in radians**. Keep the sign of each error: the true value is $\\overline{x} = x + \\Delta x$.",
    "Opazovanja in njihove pogreške zapišemo tako, da so **dolžine v metrih in koti v radianih**. Predznake pogreškov ohranimo: prava vrednost je $\\overline{x} = x + \\Delta x$.",
  ],
  terms: [
    "Multiply each derivative by the true error of its observation. Each row then holds the contributions to the error of one result.",
    "Vsak odvod pomnožimo s pravim pogreškom opazovanja, po katerem smo odvajali. V vsaki vrstici tako dobimo prispevke k pogrešku ene iskane količine.",
  ],
  law: [
    "Add the contributions in each row **with their signs, without squaring them**.",
    "Prispevke v vsaki vrstici seštejemo **s predznaki in brez kvadriranja**.",
  ],
  trueValues: [
    "Add each result’s true error to its computed value.",
    "Vsaki izračunani količini prištejemo njen pravi pogrešek.",
  ],
  check: [
    "As a check, put the true values of the observations into the original functions, and compare the results with the true values above. Any difference comes from the linearisation, and is small if the errors are small.",
    "Za kontrolo vstavimo prave vrednosti opazovanj v prvotne funkcijske zveze in rezultate primerjamo z zgornjimi pravimi vrednostmi. Morebitna razlika je posledica linearizacije in je pri majhnih pogreških majhna.",
  ],
} satisfies Texts;
