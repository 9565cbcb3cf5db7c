import type { Texts } from "../message";

export const WEIGHTS = {
  equal: [
    "No precision is stated, so each observation gets the same unknown $\\sigma$.",
    "Natančnosti ne poznamo, zato vsako opazovanje dobi isti neznani $\\sigma$.",
  ],
  ratio: [
    "Only the proportions are known, so each deviation is written as a multiple of one unknown $\\sigma$ and then squared.",
    "Znana so le razmerja, zato vsak odklon izrazimo z istim neznanim $\\sigma$ in ga nato kvadriramo.",
  ],
  mixed: [
    "The diagonal holds the squared deviations. Lengths go in as metres and angles as radians, or the entries could not be compared.",
    "Na diagonali so kvadrati odklonov. Dolžine vnesemo v metrih in kote v radianih, sicer elementi ne bi bili primerljivi.",
  ],
  oneKind: [
    "The diagonal holds the squared deviations. All observations are of one kind, so their own unit can stay: it cancels in $\\mathbf{Q}$.",
    "Na diagonali so kvadrati odklonov. Ker so opazovanja istovrstna, lahko enota ostane, kakršna je: v $\\mathbf{Q}$ se okrajša.",
  ],
  uncorrelated: ["With no correlation, the rest is zero.", "Ker korelacij ni, so drugi elementi enaki nič."],
  correlated: [
    "Off the diagonal stands $\\sigma_{ij} = \\rho_{ij}\\,\\sigma_i\\,\\sigma_j$.",
    "Zunaj diagonale je $\\sigma_{ij} = \\rho_{ij}\\,\\sigma_i\\,\\sigma_j$.",
  ],
  reference: [
    "Any positive $\\sigma_0^2$ will do, since only the ratios of the weights matter. A good choice keeps the numbers simple.",
    "Ustreza vsaka pozitivna varianca $\\sigma_0^2$, saj štejejo le razmerja uteži. Z dobro izbiro ostanejo števila preprosta.",
  ],
  cofactors: [
    "Dividing by $\\sigma_0^2$ leaves each variance relative to the reference.",
    "Po deljenju s $\\sigma_0^2$ vsaka varianca pove, kolikšna je v primerjavi z referenčno.",
  ],
  weights: [
    "The inverse turns the scale round: the more precise an observation, the more it counts.",
    "Inverz razmerja obrne: natančnejše opazovanje ima večji vpliv.",
  ],
  levelling: [
    "The variance of a levelled height difference grows with the length of its line, so the weight is $p_i = 1/d_i$.",
    "Varianca nivelirane višinske razlike raste z dolžino linije, zato je utež $p_i = 1/d_i$.",
  ],
  statedWeights: [
    "The weights are stated, and go straight onto the diagonal.",
    "Uteži so podane in jih vpišemo neposredno na diagonalo.",
  ],
  cofactorsBack: ["The cofactors follow by inverting.", "Kofaktorje dobimo z invertiranjem."],
  whole: [
    "Multiplying all weights by one number changes no result. This factor makes them whole, as a $\\sigma_0^2$ that many times larger would have.",
    "Če vse uteži pomnožimo z istim številom, se rezultati ne spremenijo. S tem faktorjem postanejo cele, kakor bi bile pri tolikokrat večji varianci $\\sigma_0^2$.",
  ],
  chosen: ["The reference variance is {reference}.", "Za referenčno varianco vzamemo {reference}."],
  identity: [
    "The observations are equally precise and independent, so each has the same weight.",
    "Opazovanja so enako natančna in neodvisna, zato ima vsako enako utež.",
  ],
} satisfies Texts;
