import type { Texts } from "../message";

export const LEVELS = {
  label: ["Level", "Stopnja"],
  given: ["Equations given", "Enačbe so dane"],
  model: ["Set up the model myself", "Model sestavim sam(a)"],
  none: [
    "This problem has no equations to write by hand, so you get the usual exercise.",
    "Pri tej nalogi ni enačb, ki bi jih zapisovali ročno, zato rešujete običajno vajo.",
  ],
  otherConditions: ["Did you write other conditions?", "Ste zapisali druge pogoje?"],
  savedConditions: [
    "This exercise uses the conditions that you wrote.",
    "Ta vaja uporablja pogoje, ki ste jih zapisali.",
  ],
  usualConditions: ["Use the usual conditions", "Uporabi običajne pogoje"],
} satisfies Texts;

export const MODELLING = {
  intro: [
    "Write the formulas as you would on paper, for example 2ab cos α or √(x² + y²). Your model may differ from the solution’s. Once your model is correct, the next steps use it.",
    "Formule zapišite tako kot na papirju, na primer 2ab cos α ali √(x² + y²). Vaš model se sme razlikovati od tistega v rešitvi. Ko bo vaš model pravilen, boste vajo nadaljevali z njim.",
  ],
  unknowns: ["Your unknowns", "Vaše neznanke"],
  unknownsExample: ["their names, separated by commas", "njihova imena, ločena z vejicami"],
  equation: ["Equation {number}", "{number}. enačba"],
  formulaOf: ["Formula for {symbol}", "Formula za {symbol}"],
  derivatives: [
    "Write a formula for each partial derivative that is not a constant.",
    "Zapišite formulo za vsak parcialni odvod, ki ni konstanta.",
  ],
  waiting: [
    "Write your model first. The next steps open when it is correct.",
    "Najprej zapišite svoj model. Naslednji koraki se odprejo, ko bo pravilen.",
  ],
  sound: [
    "Your model is correct. The next steps use your equations.",
    "Vaš model je pravilen. Naslednji koraki uporabljajo vaše enačbe.",
  ],
  keys: ["Symbols", "Simboli"],
  nextHint: ["Next hint", "Naslednji namig"],
  progress: ["Correct formulas: {done}", "Pravilne formule: {done}"],
  done: ["All the required formulas are correct", "Vse zahtevane formule so pravilne"],
} satisfies Texts;

export const MODEL_HINTS = {
  idea: ["Start from this: {idea}.", "Izhodišče: {idea}."],
  form: [
    "Put a symbol into each box of this formula: {form}.",
    "V vsak kvadratek te formule vstavite en simbol: {form}.",
  ],
  formula: ["One correct answer is {formula}.", "Eden od pravilnih odgovorov je {formula}."],
  ourUnknowns: [
    "This formula uses the solution’s unknowns, {names}. Rewrite it with your own unknowns.",
    "Ta formula je zapisana z neznankami iz rešitve: {names}. Zapišite jo s svojimi neznankami.",
  ],
  unknowns: [
    "Choose only as many quantities as you need to draw the whole figure. Leave out any quantity that can be computed from the others.",
    "Izberite ravno toliko količin, da lahko iz njih narišete ves lik. Izpustite vsako količino, ki jo lahko izračunate iz ostalih.",
  ],
  unknownCount: [
    "The solution has {count} {count|unknown|unknowns}.",
    "Rešitev ima {count} {count|neznanko|neznanki|neznanke|neznank}.",
  ],
  observationEquation: [
    "Write one observation on the left side. On the right side, compute it from the unknowns as if you knew their values.",
    "Na levo stran zapišite eno opazovanje. Na desni ga izrazite z neznankami, kot da bi njihove vrednosti že poznali.",
  ],
  condition: [
    "Find an equation that the observations would satisfy exactly if they had no errors.",
    "Poiščite enačbo, ki bi jo opazovanja natanko izpolnjevala, če ne bi imela pogreškov.",
  ],
  result: [
    "Look at the figure, and write how you would compute this quantity. Use symbols in place of the numbers.",
    "Poglejte skico in zapišite, kako bi to količino izračunali. Namesto števil uporabite simbole.",
  ],
  derivative: [
    "Treat all the other variables as constants, and use the chain rule: differentiate the outer function, then multiply by the derivative of the inner function.",
    "Vse druge spremenljivke obravnavajte kot konstante in uporabite verižno pravilo: odvajajte zunanjo funkcijo, nato pomnožite z odvodom notranje.",
  ],
} satisfies Texts;

export const FLAWS = {
  doesNotHold: [
    "Check this equation against the figure. The equation does not hold: with the adjusted observations, its two sides differ by {gap}.",
    "To enačbo preverite na skici. Če vanjo vstavimo izravnana opazovanja, se leva in desna stran razlikujeta za {gap}.",
  ],
  onlyTheseData: [
    "Write this equation with symbols in place of numbers. It holds for these measurements, but would not hold for others.",
    "To enačbo zapišite s simboli namesto s števili. Zdaj velja le za te merjene vrednosti.",
  ],
  undefined: [
    "This formula cannot be computed with the task’s numbers. Look for a division by zero, the root of a negative number, or an arcsine or arccosine of a number above 1.",
    "Te formule s podatki iz naloge ni mogoče izračunati. Preverite, ali je v njej deljenje z nič, koren negativnega števila ali pa arkus sinus ali arkus kosinus števila, večjega od 1.",
  ],
  saysNothing: [
    "Replace this equation. It is true for any measured values, so it puts no condition on the observations.",
    "To enačbo zamenjajte. Velja ne glede na to, kaj smo izmerili, zato opazovanjem ne postavlja nobenega pogoja.",
  ],
  dependent: [
    "Replace or remove this equation. It holds, but it follows from {count|equation|equations} {rows}, and the equations must be independent.",
    "To enačbo zamenjajte ali izbrišite. Enačba sicer velja, vendar sledi iz {count|enačbe|enačb|enačb|enačb} {rows}. Enačbe morajo biti neodvisne.",
  ],
  undetermined: [
    "The equations do not determine {names}. Remove an unknown, or add a constraint between the unknowns.",
    "Iz enačb ni mogoče določiti {names}. Odstranite eno neznanko ali pa dodajte vez med neznankami.",
  ],
  nameTaken: [
    "Choose another name for the unknown {name}. The task already uses that name for another quantity.",
    "Za neznanko {name} izberite drugo ime. V nalogi to ime že označuje drugo količino.",
  ],
  nameRepeated: [
    "List each unknown only once. You have listed {name} twice.",
    "Vsako neznanko navedite le enkrat. Neznanko {name} ste navedli dvakrat.",
  ],
  otherValues: [
    "This formula does not give the right value. Check each term, its sign and its factors.",
    "Ta formula ne da prave vrednosti. Preverite vsak člen, njegov predznak in faktorje.",
  ],
  follows: [
    "You may keep this form. You used your equations to simplify the derivative, so this form is exact only for the adjusted values. Your later numbers are checked against your form.",
    "To obliko lahko obdržite. Odvod ste poenostavili z enačbami modela. Te veljajo le za izravnane vrednosti, zato je tudi vaš odvod točen le zanje. Nadaljnji račun preverjamo po vaši obliki.",
  ],
} satisfies Texts;

export const SHORTFALLS = {
  conflict: [
    "**At least one of the equations {rows} is wrong:** no values of your unknowns satisfy all the equations together. Mark your unknowns in a sketch, and check these equations against it.",
    "**Vsaj ena od enačb {rows} je napačna:** pri nobenih vrednostih vaših neznank ne veljajo vse enačbe hkrati. Svoje neznanke označite na skici in na njej preverite te enačbe.",
  ],
  checkFirst: [
    "Check {count|equation|equations} {rows} first. Each of the others only says that an observation equals an unknown.",
    "Začnite z {count|enačbo|enačbama|enačbami|enačbami} {rows}, saj ostale enačbe povedo le, da je opazovanje enako neznanki.",
  ],
  noUnknowns: ["List your unknowns first.", "Najprej navedite svoje neznanke."],
  notEquivalent: [
    "Try writing the equations in a simpler form. They hold, but an adjustment with them does not give the right adjusted observations.",
    "Enačbe poskusite zapisati v preprostejši obliki. Vaše enačbe sicer veljajo, vendar izravnava z njimi ne da pravih izravnanih opazovanj.",
  ],
  tooFew: ["Write {count} more {count|equation|equations}.", "Zapišite še {count} {count|enačbo|enačbi|enačbe|enačb}."],
  tooMany: [
    "Remove {count} {count|equation|equations}. You have written more than the model needs.",
    "Izbrišite {count} {count|enačbo|enačbi|enačbe|enačb}. Zapisali ste jih več, kot jih model potrebuje.",
  ],
  tooFewUnknowns: [
    "Add {count} more {count|unknown|unknowns}. There are too few to determine the whole figure.",
    "Dodajte še {count} {count|neznanko|neznanki|neznanke|neznank}. Zdaj jih je premalo, da bi določale ves lik.",
  ],
  tooManyUnknowns: [
    "Remove {count} {count|unknown|unknowns}. You have too many unknowns: some of them can be computed from the others.",
    "Odstranite {count} {count|neznanko|neznanki|neznanke|neznank}. Imate jih preveč, saj lahko nekatere izračunate iz ostalih.",
  ],
  missingObservations: [
    "Use every observation. These observations do not appear in any equation yet: {names}.",
    "Uporabite vsa opazovanja. Naslednja opazovanja še niso v nobeni enačbi: {names}.",
  ],
} satisfies Texts;
