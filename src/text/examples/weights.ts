import type { Texts } from "../message";

export const WEIGHT_CASES = {
  equal: {
    title: ["Equal precision", "Enaka natančnost"],
    summary: ["If no precisions are given, all weights are equal.", "Če natančnosti niso podane, so vse uteži enake."],
    statement: [
      "A distance and an angle were measured to a new point: {observations}. Their precisions and their correlation are not given.",
      "Proti novi točki smo izmerili dolžino in kot: {observations}. Njuni natančnosti in korelacija niso podane.",
    ],
  },
  ratio: {
    title: ["Precisions in a ratio", "Natančnosti v razmerju"],
    summary: [
      "Half the standard deviation gives four times the weight.",
      "Pol manjši standardni odklon pomeni štirikrat večjo utež.",
    ],
    statement: [
      "A distance and an angle were measured. Only the ratio of their standard deviations is known: {observations}.",
      "Izmerili smo dolžino in kot. Poznamo le razmerje njunih standardnih odklonov: {observations}.",
    ],
  },
  mixed: {
    title: ["A distance and an angle", "Dolžina in kot"],
    summary: [
      "Convert to metres and radians before you compute the weights.",
      "Preden izračunamo uteži, standardna odklona pretvorimo v metre in radiane.",
    ],
    statement: [
      "A distance and an angle were measured independently, with the standard deviations {observations}.",
      "Dolžino in kot smo izmerili neodvisno, s standardnima odklonoma {observations}.",
    ],
  },
  "correlation-only": {
    title: ["Only a correlation is known", "Znana je le korelacija"],
    summary: [
      "With a correlation, the weight matrix is not diagonal.",
      "Pri koreliranih opazovanjih matrika uteži ni diagonalna.",
    ],
    statement: [
      "A distance and an angle were measured: {observations}. Their precisions are not given. Their correlation coefficient is {correlations}.",
      "Izmerili smo dolžino in kot: {observations}. Njuni natančnosti nista podani, korelacijski koeficient pa je {correlations}.",
    ],
  },
  "same-kind": {
    title: ["Two angles", "Dva kota"],
    summary: [
      "If all the observations are angles, they need not be converted to radians.",
      "Če so vsa opazovanja koti, jih ni treba pretvarjati v radiane.",
    ],
    statement: [
      "A new point is found by intersection from two independent angles, with the standard deviations {observations}.",
      "Novo točko določamo z zunanjim urezom iz dveh neodvisnih kotov s standardnima odklonoma {observations}.",
    ],
  },
  correlated: {
    title: ["Two correlated distances", "Dve korelirani dolžini"],
    summary: ["Weights from a covariance matrix that is not diagonal.", "Uteži iz polne kovariančne matrike."],
    statement: [
      "A new point is found by intersection from two distances, with the standard deviations {observations} and the correlation coefficient {correlations}.",
      "Novo točko določamo z ločnim presekom iz dveh dolžin s standardnima odklonoma {observations} in korelacijskim koeficientom {correlations}.",
    ],
  },
  levelling: {
    title: ["Two levelling lines", "Dve nivelmanski liniji"],
    summary: ["The longer the line, the smaller its weight.", "Daljša ko je linija, manjša je njena utež."],
    statement: [
      "The height difference between two benchmarks was levelled along two lines, of lengths {observations}.",
      "Višinsko razliko med reperjema smo nivelirali po dveh linijah z dolžinama {observations}.",
    ],
  },
} satisfies Record<string, Texts>;

export const WEIGHT_NOTES = {
  findAll: [
    "Form the covariance matrix $\\boldsymbol{\\Sigma}$, choose $\\sigma_0^2$, and compute the cofactor matrix $\\mathbf{Q}$ and the weight matrix $\\mathbf{P}$.",
    "Sestavite kovariančno matriko $\\boldsymbol{\\Sigma}$, izberite $\\sigma_0^2$ ter izračunajte matriko kofaktorjev $\\mathbf{Q}$ in matriko uteži $\\mathbf{P}$.",
  ],
  findWeights: [
    "Form the weight matrix $\\mathbf{P}$ and the cofactor matrix $\\mathbf{Q}$.",
    "Sestavite matriko uteži $\\mathbf{P}$ in matriko kofaktorjev $\\mathbf{Q}$.",
  ],
  polar: [
    "The distance s and the angle α lead from the known point A to the new point T.",
    "Dolžina s in kot α vodita od dane točke A do nove točke T.",
  ],
  angles: [
    "The angles α and β at the known points A and B meet in the new point T.",
    "Kraka kotov α in β z danih točk A in B se sekata v novi točki T.",
  ],
  distances: [
    "The distances a and b from the known points A and B meet in the new point T.",
    "Dolžini a in b z danih točk A in B določata novo točko T.",
  ],
  levelling: [
    "Two levelling lines run from the benchmark A to the benchmark B.",
    "Od reperja A do reperja B vodita dve nivelmanski liniji.",
  ],
} satisfies Texts;
