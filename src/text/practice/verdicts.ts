import type { Texts } from "../message";

export const VERDICTS = {
  right: ["Right.", "Pravilno."],
  rightByRounding: [
    "Right. The last digit differs from the solution’s, but rounding the earlier steps as instructed explains that.",
    "Pravilno. Zadnja števka se razlikuje od rešitve, vendar le toliko, kolikor prinese dovoljeno zaokroževanje v prejšnjih korakih.",
  ],
  printMoreDigits: [
    "If the number comes from MATLAB or Octave, type “format long” there and print it again.",
    "Če je število iz MATLAB-a ali Octava, tam vpišite »format long« in ga izpišite znova.",
  ],
  revealed: ["Revealed.", "Razkrito."],
  imprecise: [
    "Rounded too coarsely: {digits} significant {digits|digit is|digits are} needed.",
    "Preveč zaokroženo: {digits|potrebna je|potrebni sta|potrebne so|potrebnih je} {digits} {digits|značilna števka|značilni števki|značilne števke|značilnih števk}.",
  ],
  impreciseAngle: [
    "Rounded too coarsely: give the angle to the second or finer (in gon, to four decimals).",
    "Preveč zaokroženo: kot podajte vsaj na sekundo (v gonih na štiri decimalke).",
  ],
  roundedOnTheWay: [
    "The method is right, but earlier results were rounded too coarsely. Carry five digits from step to step.",
    "Postopek je pravilen, a so vmesni rezultati preveč zaokroženi. Iz koraka v korak prenašajte pet števk.",
  ],
  unreadable: ["Not read, and not counted: {cause}", "Vnosa ni mogoče prebrati, zato ne šteje: {cause}"],
  comesOut: ["It is what comes out when {causes}.", "To dobimo, če {causes}."],
  couldItBe: ["Could it be that {causes}?", "Je vzrok morda v tem, da {causes}?"],
  likewise: ["The same comes out when {causes}.", "Enako dobimo, če {causes}."],
  orThat: ["{first}, or that {second}", "{first}, ali pa v tem, da {second}"],
  orWhen: ["{first}, or when {second}", "{first}, pa tudi, če {second}"],
  madeIn: ["{cause} (in {quantity})", "{cause} (pri {quantity})"],
  contrast: ["You seem to have used {used} for {right}.", "Videti je, da ste računali {used} namesto {right}."],
  narrow: ["An earlier step would settle it.", "To bi razjasnil kateri od prejšnjih korakov."],
  wrong: ["Wrong.", "Napačno."],
  searching: ["Wrong. Looking for the cause …", "Napačno. Iščemo vzrok …"],
  joined: ["{first} {second}", "{first} {second}"],
} satisfies Texts;

/** Why an entry that differs from the solution is not wrong. */
export const REASONS = {
  mistake: [
    "Follows from your own numbers. The difference began at {origin}.",
    "Sledi iz vaših števil. Razlika je nastala pri {origin}.",
  ],
  rounding: [
    "Follows from your own numbers. The difference comes from rounding at {origin}.",
    "Sledi iz vaših števil. Razlika izvira iz zaokroževanja pri {origin}.",
  ],
  radians: ["Follows from your value in radians.", "Sledi iz vaše vrednosti v radianih."],
  referenceVariance: [
    "Fine: it goes with another choice of $\\sigma_0^2$, first seen at {origin}. Final results stay the same.",
    "V redu: ustreza drugačni izbiri $\\sigma_0^2$, ki se prvič pokaže pri {origin}. Končni rezultati ostanejo enaki.",
  ],
  approximateValues: [
    "Fine: it goes with your own approximate value {origin}.",
    "V redu: ustreza vaši približni vrednosti {origin}.",
  ],
  otherVariance: [
    "Fine: you scale the precisions by the other reference variance, and the task prescribes neither. Say which one you used.",
    "V redu: natančnosti računate z drugo referenčno varianco, naloga pa ne predpisuje nobene. Navedite, katero ste uporabili.",
  ],
  absoluteValue: [
    "Fine: this is the absolute value, which is all that the test compares.",
    "V redu: to je absolutna vrednost, test pa z mejo primerja le njo.",
  ],
  otherForm: [
    "Fine: it goes with another usual form of the same equations. The adjusted values stay the same.",
    "V redu: ustreza drugi običajni obliki istih enačb. Izravnane vrednosti ostanejo enake.",
  ],
  writtenDerivative: ["Fine: it follows from your formula for {origin}.", "V redu: sledi iz vaše formule za {origin}."],
  iterated: [
    "Fine: this is what further iterations give. The sheet stops earlier.",
    "V redu: to dobimo z nadaljnjimi iteracijami. Vaja se ustavi prej.",
  ],
  fromConstant: [
    "Fine: your unknowns are counted from {from}. Corrections and residuals stay the same.",
    "V redu: neznanke štejete od {from}. Popravki neznank in opazovanj ostanejo enaki.",
  ],
  fromRoundNumber: [
    "Fine: your unknowns are shortened by a round number. Corrections and residuals stay the same.",
    "V redu: neznanke ste skrajšali za okroglo število. Popravki neznank in opazovanj ostanejo enaki.",
  ],
  turned: [
    "Fine: your equation is the other way round, so its derivatives and its misclosure change sign together. The results stay the same.",
    "V redu: enačbo ste zapisali obrnjeno, zato odvodi in odstopanje hkrati spremenijo predznak. Rezultati ostanejo enaki.",
  ],
  turnedOpen: [
    "Fine if you wrote the equation the other way round; then all its derivatives and its misclosure change sign together. If you did not, the sign is wrong.",
    "V redu, če ste enačbo zapisali obrnjeno; tedaj vsi njeni odvodi in odstopanje hkrati spremenijo predznak. Če je niste, je predznak napačen.",
  ],
  scaled: [
    "Fine: your equation is a multiple of ours, so its derivatives and its misclosure are scaled together. The results stay the same.",
    "V redu: vaša enačba je večkratnik naše, zato se odvodi in odstopanje pomnožijo z istim faktorjem. Rezultati ostanejo enaki.",
  ],
  scaledOpen: [
    "Fine if you multiplied the whole equation by a constant; then all its derivatives and its misclosure are scaled together. If you did not, a factor is missing or extra.",
    "V redu, če ste s konstanto pomnožili celo enačbo; tedaj se z njo pomnožijo vsi odvodi in odstopanje. Če je niste, kak faktor manjka ali je odveč.",
  ],
} satisfies Texts;

export const CLUES = {
  tooLarge: [
    "{extent} is exactly {factor} times too large.",
    "{extent} presega pravo vrednost natanko za faktor {factor}.",
  ],
  tooSmall: [
    "{extent} is exactly {factor} times too small.",
    "{extent} zaostaja za pravo vrednostjo natanko za faktor {factor}.",
  ],
  sameFactor: ["{extent} is off by one common factor.", "{extent} odstopa za skupni faktor."],
  sameOffset: ["{extent} is off by the same amount throughout.", "{extent} povsod odstopa za enako vrednost."],
  restIsRight: ["Your other entries here are sound.", "Drugi vaši vnosi tu so v redu."],
  close: [
    "The first digits are right, so look for a slip or for rounding on the way.",
    "Prve števke so pravilne, zato poiščite spodrsljaj ali zaokroževanje med računom.",
  ],
  sign: ["Neither its sign nor its size is right.", "Napačna sta predznak in velikost."],
  magnitude: [
    "Its order of magnitude is off, which is often a matter of units.",
    "Napačen je velikostni red, za kar so pogosto krive enote.",
  ],
  impossible: [
    "It cannot be: no variance is negative, and no correlation exceeds 1 in size.",
    "To ni mogoče: varianca ni nikoli negativna, korelacija pa po velikosti ne preseže 1.",
  ],
  likeAnotherForm: [
    "The row looks like this equation in another form. To be marked against your own equations, choose “Set up the model myself” at the top.",
    "Vrstica je videti kot ista enačba v drugi obliki. Če želite preverjanje po svojih enačbah, na vrhu izberite »Model sestavim sam(a)«.",
  ],
  otherScale: [
    "It goes with the task’s $\\sigma_0^2$, but your other entries go with another. Any will do, as long as it is the same for all.",
    "Ta vnos ustreza varianci $\\sigma_0^2$ iz naloge, preostali pa neki drugi. Dobra je katera koli, le ista mora biti za vse.",
  ],
  operandsRight: [
    "What you entered of {operands} does not lead here, so go through this step’s formula again.",
    "Iz vaših vnosov za {operands} ta vrednost ne sledi, zato znova preverite formulo tega koraka.",
  ],
  checkOperands: [
    "It is computed from {operands}; enter those to see whether the mistake is earlier.",
    "Računamo ga iz {operands}; vnesite še te vrednosti in videli boste, ali je napaka nastala že prej.",
  ],
  firstSlip: [
    "Your other answers rule out the earlier steps, so work this step through again.",
    "Po vaših drugih odgovorih napaka ni v prejšnjih korakih, zato znova izračunajte ta korak.",
  ],
  checkTask: [
    "Check it against the task’s data and their units.",
    "Primerjajte ga s podatki naloge in njihovimi enotami.",
  ],
} satisfies Texts;

export const EXTENTS = {
  entry: ["This entry", "Ta vnos"],
  row: ["This row", "Ta vrstica"],
  column: ["This column", "Ta stolpec"],
  all: ["All that you entered here", "Vse, kar ste vnesli tu,"],
} satisfies Texts;
