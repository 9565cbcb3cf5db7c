import type { Texts } from "../message";

export const LEVELS = {
  label: ["Level", "Stopnja"],
  given: ["Equations given", "Enačbe so dane"],
  model: ["Set up the model myself", "Model sestavim sam(a)"],
  none: [
    "This problem has no model to write by hand, so the exercise is the usual one.",
    "Pri tej nalogi ni modela, ki bi ga zapisovali ročno, zato je vaja običajna.",
  ],
  otherConditions: ["Wrote other conditions?", "Ste zapisali druge pogoje?"],
  savedConditions: [
    "This exercise uses the conditions that you wrote.",
    "Ta vaja uporablja pogoje, ki ste jih zapisali.",
  ],
  usualConditions: ["Use the usual ones", "Uporabi običajne"],
} satisfies Texts;

export const MODELLING = {
  intro: [
    "Write the formulas as on paper, such as 2ab cos α or √(x² + y²). Any sound model is right, and from then on the sheet is worked with yours.",
    "Formule zapišite kot na papirju, na primer 2ab cos α ali √(x² + y²). Pravilen je vsak ustrezen model in vaja se nato nadaljuje z vašim.",
  ],
  unknowns: ["Your unknowns", "Vaše neznanke"],
  unknownsExample: ["their names, with commas between", "njihova imena, ločena z vejicami"],
  equation: ["Equation {number}", "{number}. enačba"],
  formulaOf: ["Formula of {symbol}", "Formula za {symbol}"],
  derivatives: ["Write the derivatives that are not constant.", "Zapišite odvode, ki niso konstantni."],
  waiting: ["The rest opens once your model is sound.", "Nadaljevali boste lahko, ko bo vaš model ustrezen."],
  sound: ["The model is sound. The sheet now uses yours.", "Model je ustrezen. Vaja zdaj uporablja vašega."],
  keys: ["Symbols", "Simboli"],
  nextHint: ["Next hint", "Naslednji namig"],
  progress: ["Formulas: {done} right", "Pravilne formule: {done}"],
} satisfies Texts;

export const MODEL_HINTS = {
  idea: ["Think of {idea}.", "Pomagajte si s tem: {idea}."],
  form: ["Its form is {form}.", "Oblika je {form}."],
  formula: ["One way to write it: {formula}.", "Ena od možnosti: {formula}."],
  ourUnknowns: [
    "That is in the unknowns {names}, which are not yours.",
    "Zapisana je z neznankami {names}, ki niso vaše.",
  ],
  unknowns: [
    "Choose quantities from which the whole figure could be constructed, and none to spare.",
    "Izberite količine, iz katerih bi lahko konstruirali ves lik, a nobene odveč.",
  ],
  unknownCount: [
    "The usual choice has {count} of them.",
    "Običajno izberemo {count} {count|neznanko|neznanki|neznanke|neznank}.",
  ],
  observationEquation: [
    "Take one observation, and compute it from the unknowns as if they were known.",
    "Vzemite eno opazovanje in ga izračunajte iz neznank, kot da bi bile znane.",
  ],
  condition: [
    "Find something that the observations would meet exactly if they had no errors.",
    "Poiščite zvezo, ki bi jo opazovanja natanko izpolnjevala, če ne bi imela pogreškov.",
  ],
  result: [
    "Compute it from the figure, with symbols in the place of numbers.",
    "Izračunajte jo iz skice, s simboli namesto števil.",
  ],
  derivative: [
    "Hold everything else constant. Differentiate the outermost function first, and multiply by the derivative of what stands inside it.",
    "Vse drugo naj bo konstantno. Najprej odvajajte zunanjo funkcijo, nato pomnožite z odvodom notranje.",
  ],
} satisfies Texts;

export const FLAWS = {
  doesNotHold: [
    "It does not hold for the figure: with the adjusted values, its sides differ by {gap}.",
    "Za ta lik ne velja: z izravnanimi vrednostmi se strani razlikujeta za {gap}.",
  ],
  onlyTheseData: [
    "It holds for these numbers only by chance, and fails for others. Write it with symbols.",
    "Za ta števila velja le po naključju, za druga pa ne velja. Zapišite jo s simboli.",
  ],
  undefined: [
    "It has no value for the figure: look for a root of a negative number or a division by zero.",
    "Za ta lik nima vrednosti: poiščite koren negativnega števila ali deljenje z nič.",
  ],
  saysNothing: [
    "It does not change when the observations do, so it puts no condition on them.",
    "Od opazovanj ni odvisna, zato jim ne postavlja nobenega pogoja.",
  ],
  dependent: [
    "It holds, but follows from {count|equation|equations} {rows}, so it says nothing new.",
    "Velja, a sledi iz {count|enačbe|enačb|enačb|enačb} {rows}, zato ne pove ničesar novega.",
  ],
  undetermined: [
    "The equations do not determine {names}. Leave an unknown out, or add a constraint among them.",
    "Iz enačb ni mogoče določiti {names}. Izpustite katero od neznank ali med njimi dodajte vez.",
  ],
  otherValues: [
    "It gives other values than it should. Check each term, its sign and its factors.",
    "Daje drugačne vrednosti, kot bi morala. Preverite vsak člen, njegov predznak in faktorje.",
  ],
  follows: [
    "Fine: you simplified it with the equations, so it is exact for the adjusted values. The numbers follow your form.",
    "V redu: poenostavili ste ga z enačbami, zato je točen za izravnane vrednosti. Nadaljnji račun upošteva vašo obliko.",
  ],
} satisfies Texts;

export const SHORTFALLS = {
  noUnknowns: ["Name your unknowns first.", "Najprej navedite neznanke."],
  notEquivalent: [
    "The equations hold, but adjusting with them does not reach the same observations. Try a simpler form.",
    "Enačbe veljajo, a izravnava z njimi ne da enakih izravnanih opazovanj. Poskusite s preprostejšo obliko.",
  ],
  tooFew: [
    "There are too few equations: {count} more {count|is|are} needed.",
    "Enačb je premalo: {count|manjka|manjkata|manjkajo|manjka} še {count}.",
  ],
  tooMany: ["There are too many equations, by {count}.", "Enačb je preveč, in sicer za {count}."],
  tooFewUnknowns: [
    "There are too few unknowns to describe the figure: {count} more {count|is|are} needed.",
    "Neznank je premalo, da bi opisale lik: {count|manjka|manjkata|manjkajo|manjka} še {count}.",
  ],
  tooManyUnknowns: [
    "There are too many unknowns, by {count}: the figure ties them together, and your equations do not.",
    "Neznank je preveč, in sicer za {count}: lik jih povezuje, vaše enačbe pa ne.",
  ],
  missingObservations: [
    "Observations that are in no equation yet: {names}.",
    "Opazovanja, ki še niso v nobeni enačbi: {names}.",
  ],
} satisfies Texts;
