import type { Texts } from "../message";

export const WEIGHT_CASES = {
  equal: {
    title: ["Equal precision", "Enaka natančnost"],
    summary: ["When nothing is said, all weights are alike.", "Ko ni podatkov, so vse uteži enake."],
    statement: [
      "A new point is fixed by a distance and an angle, {observations}. Nothing is known of their precision or correlation.",
      "Novo točko določata dolžina in kot, {observations}. O njuni natančnosti in korelaciji ne vemo ničesar.",
    ],
  },
  ratio: {
    title: ["Precisions in a ratio", "Natančnosti v razmerju"],
    summary: ["Twice as precise is four times the weight.", "Dvakrat natančneje pomeni štirikrat večjo utež."],
    statement: [
      "Of a distance and an angle we know only how their precisions compare: {observations}.",
      "Za dolžino in kot vemo le, v kakšnem razmerju sta njuni natančnosti: {observations}.",
    ],
  },
  mixed: {
    title: ["A distance and an angle", "Dolžina in kot"],
    summary: ["Different kinds meet only in metres and radians.", "Različne vrste primerjamo le v metrih in radianih."],
    statement: [
      "A distance and an angle are measured independently, with {observations}.",
      "Dolžina in kot sta merjena neodvisno, z odklonoma {observations}.",
    ],
  },
  "correlation-only": {
    title: ["Only a correlation is known", "Znana je le korelacija"],
    summary: ["The weight matrix is no longer diagonal.", "Matrika uteži ni več diagonalna."],
    statement: [
      "The precision of the observations {observations} is unknown, but they are correlated: {correlations}.",
      "Opazovanji {observations} sta neznane natančnosti, a korelirani: {correlations}.",
    ],
  },
  "same-kind": {
    title: ["Two angles", "Dva kota"],
    summary: ["Observations of one kind keep their own unit.", "Istovrstna opazovanja obdržijo svojo enoto."],
    statement: [
      "A point is intersected by two independent angles, with {observations}.",
      "Točko določa zunanji urez z dvema neodvisnima kotoma; odklona sta {observations}.",
    ],
  },
  correlated: {
    title: ["Two correlated distances", "Dve korelirani dolžini"],
    summary: [
      "A full covariance matrix, and a well-chosen reference.",
      "Polna kovariančna matrika in spretno izbrana referenčna varianca.",
    ],
    statement: [
      "A point is intersected by two distances, with {observations} and {correlations}.",
      "Točko določa ločni presek dveh dolžin, za kateri velja {observations} in {correlations}.",
    ],
  },
  levelling: {
    title: ["Two levelling lines", "Dve nivelmanski liniji"],
    summary: ["The longer the line, the smaller its weight.", "Daljša ko je linija, manjša je njena utež."],
    statement: [
      "Two benchmarks are joined by two levelling lines, of lengths {observations}.",
      "Med reperjema potekata dve nivelmanski liniji z dolžinama {observations}.",
    ],
  },
} satisfies Record<string, Texts>;

export const WEIGHT_NOTES = {
  findAll: [
    "Find the covariance, cofactor and weight matrices.",
    "Določite kovariančno matriko, matriko kofaktorjev in matriko uteži.",
  ],
  findWeights: ["Find the weight and cofactor matrices.", "Določite matriko uteži in matriko kofaktorjev."],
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
    "A short and a long levelling line run from the benchmark A to the benchmark B.",
    "Od reperja A do reperja B vodita krajša in daljša nivelmanska linija.",
  ],
} satisfies Texts;
