import type { MistakeTexts } from "./mistake-text";

/** Mistakes in the covariance matrix of the observations and in the weights. */
export const WEIGHT_MISTAKES = {
  sigmaNotSquared: {
    statement: [
      "You used a standard deviation where its variance is needed.",
      "Namesto variance ste uporabili standardni odklon.",
    ],
    question: [
      "Did you use a standard deviation where its variance is needed?",
      "Ste namesto variance uporabili standardni odklon?",
    ],
    advice: ["**Square it:** the variance is $\\sigma^2$.", "**Kvadrirajte ga:** varianca je $\\sigma^2$."],
  },
  varianceSquared: {
    statement: ["You squared a number that is already a variance.", "Kvadrirali ste število, ki je že varianca."],
    question: ["Did you square a number that is already a variance?", "Ste kvadrirali število, ki je že varianca?"],
    advice: ["Use the variance as it is.", "Varianco uporabite takšno, kot je."],
  },
  rhoAsCovariance: {
    statement: [
      "You wrote the correlation coefficient in place of the covariance.",
      "Namesto kovariance ste zapisali korelacijski koeficient.",
    ],
    question: [
      "Did you write the correlation coefficient in place of the covariance?",
      "Ste namesto kovariance zapisali korelacijski koeficient?",
    ],
    advice: [
      "Multiply it by the standard deviations of both observations.",
      "Pomnožite ga s standardnima odklonoma obeh opazovanj.",
    ],
  },
  correlationLeftOut: {
    statement: [
      "You left out the correlation between the observations.",
      "Korelacije med opazovanji niste upoštevali.",
    ],
    question: [
      "Did you leave out the correlation between the observations?",
      "Ste pozabili na korelacijo med opazovanji?",
    ],
    advice: [
      "Put the covariance $\\rho_{ij}\\,\\sigma_i\\,\\sigma_j$ on both sides of the diagonal of the covariance matrix.",
      "V kovariančno matriko na obe strani diagonale vpišite kovarianco $\\rho_{ij}\\,\\sigma_i\\,\\sigma_j$.",
    ],
  },
  ratioInverted: {
    statement: [
      "You gave the more precise observation the larger standard deviation.",
      "Natančnejšemu opazovanju ste pripisali večji standardni odklon.",
    ],
    question: [
      "Did you give the more precise observation the larger standard deviation?",
      "Ste natančnejšemu opazovanju pripisali večji standardni odklon?",
    ],
    advice: [
      "Give the more precise observation the smaller standard deviation: twice as precise means half the standard deviation.",
      "Pripišite mu manjšega: dvakrat natančnejše opazovanje ima pol manjši standardni odklon.",
    ],
  },
  referenceMisplaced: {
    statement: ["You multiplied the variances by $\\sigma_0^2$.", "Variance ste množili s $\\sigma_0^2$."],
    question: ["Did you multiply the variances by $\\sigma_0^2$?", "Ste variance množili s $\\sigma_0^2$?"],
    advice: [
      "Divide them by $\\sigma_0^2$ to get the cofactors.",
      "Kofaktorje dobite tako, da variance s $\\sigma_0^2$ delite.",
    ],
  },
  qForP: {
    statement: [
      "You mixed up the cofactors $\\mathbf{Q}$ and the weights $\\mathbf{P}$.",
      "Zamenjali ste kofaktorje $\\mathbf{Q}$ in uteži $\\mathbf{P}$.",
    ],
    question: [
      "Did you mix up the cofactors $\\mathbf{Q}$ and the weights $\\mathbf{P}$?",
      "Ste zamenjali kofaktorje $\\mathbf{Q}$ in uteži $\\mathbf{P}$?",
    ],
    advice: [
      "Invert one to get the other: $\\mathbf{P} = \\mathbf{Q}^{-1}$. A more precise observation has a larger weight.",
      "Eno matriko dobite z invertiranjem druge: $\\mathbf{P} = \\mathbf{Q}^{-1}$. Natančnejše opazovanje ima večjo utež.",
    ],
  },
  equalWeights: {
    statement: ["You gave every observation the weight 1.", "Vsem opazovanjem ste dali utež 1."],
    question: ["Did you give every observation the weight 1?", "Ste vsem opazovanjem dali utež 1?"],
    advice: [
      "The weights are all 1 only for equally precise, uncorrelated observations. Compute the weights from the precisions in the task.",
      "Vse uteži so lahko enake 1 le, če so opazovanja enako natančna in nekorelirana. Uteži izračunajte iz natančnosti, ki jih podaja naloga.",
    ],
  },
  weightsBySigma: {
    statement: [
      "You computed the weights from the standard deviations without squaring them.",
      "Uteži ste izračunali iz standardnih odklonov, ne da bi jih kvadrirali.",
    ],
    question: [
      "Did you compute the weights from the standard deviations without squaring them?",
      "Ste uteži izračunali iz standardnih odklonov, ne da bi jih kvadrirali?",
    ],
    advice: [
      "Divide the reference variance by the **variance** of each observation.",
      "Referenčno varianco delite z **varianco** posameznega opazovanja.",
    ],
  },
  weightsByLength: {
    statement: ["You gave a longer levelling line a larger weight.", "Daljši nivelmanski liniji ste dali večjo utež."],
    question: [
      "Did you give a longer levelling line a larger weight?",
      "Ste daljši nivelmanski liniji dali večjo utež?",
    ],
    advice: [
      "A longer line is less precise, so its weight is 1 divided by its length.",
      "Daljša linija je manj natančna, zato vzemite obratno vrednost njene dolžine.",
    ],
  },
  weightsBySquare: {
    statement: [
      "You squared the length of the levelling line in its weight.",
      "Pri računanju uteži ste dolžino nivelmanske linije kvadrirali.",
    ],
    question: [
      "Did you square the length of the levelling line in its weight?",
      "Ste pri računanju uteži dolžino nivelmanske linije kvadrirali?",
    ],
    advice: [
      "Take 1 divided by the length, because the variance is proportional to the length itself.",
      "Vzemite obratno vrednost dolžine, saj je varianca sorazmerna kar z dolžino.",
    ],
  },
  weightsByRoot: {
    statement: [
      "You computed the weight from the square root of the line’s length.",
      "Utež ste izračunali iz korena dolžine linije.",
    ],
    question: [
      "Did you compute the weight from the square root of the line’s length?",
      "Ste utež izračunali iz korena dolžine linije?",
    ],
    advice: [
      "Take 1 divided by the length. A weight comes from the variance, which is proportional to the length itself.",
      "Vzemite obratno vrednost dolžine. Utež računamo iz variance, ta pa je sorazmerna kar z dolžino.",
    ],
  },
} satisfies MistakeTexts;
