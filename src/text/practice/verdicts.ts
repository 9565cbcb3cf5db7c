import type { Texts } from "../message";

export const VERDICTS = {
  right: ["Right.", "Pravilno."],
  rightByRounding: [
    "Right. Your value differs slightly from the solution, but the allowed rounding in the earlier steps explains the difference.",
    "Pravilno. Vaša vrednost se malo razlikuje od rešitve, vendar le zaradi dovoljenega zaokroževanja v prejšnjih korakih.",
  ],
  revealed: ["This answer was shown to you.", "Ta odgovor smo vam pokazali."],
  imprecise: [
    "The number is rounded too much. Give at least {digits} significant {digits|digit|digits}.",
    "Število je preveč zaokroženo. Podajte vsaj {digits} {digits|značilno števko|značilni števki|značilne števke|značilnih števk}.",
  ],
  impreciseAngle: [
    "The angle is rounded too much. Give it at least to the nearest second (in gon, to at least four decimals).",
    "Vrednost kota je preveč zaokrožena. Podajte jo vsaj na sekundo natančno (v gonih vsaj na štiri decimalke).",
  ],
  printMoreDigits: [
    "If the number comes from MATLAB or Octave, type “format long” there to print more digits.",
    "Če računate v MATLAB-u ali Octavu, tam vpišite »format long«, da se izpiše več števk.",
  ],
  roundedOnTheWay: [
    "Your value is not precise enough. Did you round the earlier results? Compute again with all their digits.",
    "Vaša vrednost ni dovolj natančna. Ste vmesne rezultate zaokrožili? Račun ponovite z nezaokroženimi vmesnimi rezultati.",
  ],
  unreadable: [
    "This entry could not be read, so it is not marked. {cause}",
    "Tega vnosa ni mogoče prebrati, zato ga nismo preverili. {cause}",
  ],
  wrong: ["This is not right.", "To ni pravilno."],
  searching: ["This is not right. Looking for the cause …", "To ni pravilno. Iščemo vzrok …"],
  madeIn: [
    "Look at an earlier step ({quantity}). {cause}",
    "Poglejte enega od prejšnjih korakov ({quantity}). {cause}",
  ],
  madeEarlier: ["Look at the earlier steps. {cause}", "Poglejte prejšnje korake. {cause}"],
  contrast: [
    "Your numbers match the formula {used}, but the right formula is {right}.",
    "Vaša števila ustrezajo izrazu {used}, pravilen izraz pa je {right}.",
  ],
  otherCause: ["Another possible cause: {cause}", "Drug možen vzrok: {cause}"],
  otherCauseIn: [
    "Another possible cause, in an earlier step ({quantity}): {cause}",
    "Drug možen vzrok, v enem od prejšnjih korakov ({quantity}): {cause}",
  ],
  narrow: [
    "Fill in the earlier steps to find out for certain.",
    "Izpolnite še prejšnje korake, da bo vzrok zanesljivo znan.",
  ],
  namedQuantity: ["{name} {symbol}", "{name} {symbol}"],
  sizeOff: ["This number is {direction} by one.", "To število je za 1 {direction}."],
  oneTooLarge: ["too large", "preveliko"],
  oneTooSmall: ["too small", "premajhno"],
  joined: ["{first} {second}", "{first} {second}"],
} satisfies Texts;

/** For an answer that was typed with its standard deviation, as in 32.510 ± 0.011. */
export const PLUS_MINUS = {
  deviationOff: [
    "The value is accepted, but check the standard deviation after the ±.",
    "Vrednost je sprejeta, preverite pa standardni odklon za znakom ±.",
  ],
  deviationNotMarked: [
    "The part after the ± was not marked. Type the standard deviation, with its unit, into its own blank if there is one.",
    "Vrednosti za znakom ± nismo preverili. Če ima vaja posebno polje za standardni odklon, ga vpišite tja, skupaj z enoto.",
  ],
} satisfies Texts;

/** Why an entry that differs from the solution is not wrong. */
export const REASONS = {
  wrongModel: [
    "You computed this correctly, but from a wrong formula. Correct that formula first.",
    "To ste izračunali pravilno, vendar iz napačne enačbe. Najprej popravite to enačbo.",
  ],
  mistake: [
    "You computed this correctly, but from a wrong earlier value. Correct {origin} first.",
    "To ste izračunali pravilno, vendar iz napačne prejšnje vrednosti. Najprej popravite {origin}.",
  ],
  rounding: [
    "You computed this correctly from your own numbers. It differs from the solution because {origin} was rounded.",
    "Iz svojih števil ste to izračunali pravilno. Rezultat se razlikuje od rešitve, ker je vrednost {origin} zaokrožena.",
  ],
  radians: [
    "You converted correctly, but you started from a value in radians that differs from the solution. Check that value.",
    "Iz radianov ste pretvorili pravilno, vendar se že vaša vrednost v radianih razlikuje od rešitve. Preverite to vrednost.",
  ],
  referenceVariance: [
    "This is right for another reference variance $\\sigma_0^2$, which you first used in {origin}. You may choose any reference variance; the final results stay the same.",
    "To je pravilno za drugačno referenčno varianco $\\sigma_0^2$, ki ste jo prvič uporabili pri {origin}. Izberete lahko katero koli; končni rezultati ostanejo enaki.",
  ],
  approximateValues: [
    "This is right for your own approximate value {origin}.",
    "To je pravilno za vašo približno vrednost {origin}.",
  ],
  otherVariance: [
    "This is right, but you and the solution use different reference variances. The task allows both the a-priori and the a-posteriori variance, so state which one you used.",
    "To je pravilno, le da ste uporabili drugo referenčno varianco kot rešitev (a-priori namesto a-posteriori ali obratno). Naloga dopušča obe, zato navedite, katero ste uporabili.",
  ],
  absoluteValue: [
    "You gave the absolute value. That is enough, because the test does not use the sign.",
    "Navedli ste absolutno vrednost. To zadošča, saj test predznaka ne upošteva.",
  ],
  otherForm: [
    "This is right for another form of the same equations. The adjusted values stay the same.",
    "To je pravilno za drugo obliko istih enačb. Izravnane vrednosti ostanejo enake.",
  ],
  writtenDerivative: [
    "This is right for your own formula for {origin}.",
    "To je pravilno po vaši formuli za {origin}.",
  ],
  iterated: [
    "This is right. You made more iterations than the solution does.",
    "To je pravilno, le da ste naredili več iteracij, kot jih je v rešitvi.",
  ],
  fromConstant: [
    "This is right if you subtracted {from} from your unknowns. The corrections and the residuals stay the same.",
    "To je pravilno, če ste od neznank odšteli {from}. Popravki neznank in opazovanj ostanejo enaki.",
  ],
  fromRoundNumber: [
    "This is right if you subtracted a round number from your unknowns. The corrections and the residuals stay the same.",
    "To je pravilno, če ste od neznank odšteli okroglo število. Popravki neznank in opazovanj ostanejo enaki.",
  ],
  turned: [
    "This is right for the equation with its two sides swapped. Its derivatives and its misclosure all change sign, and the results stay the same.",
    "To je pravilno za enačbo z zamenjanima stranema. Vsi njeni odvodi in odstopanje spremenijo predznak, rezultati pa ostanejo enaki.",
  ],
  turnedOpen: [
    "Did you swap the two sides of the equation? If so, this is right, and you must change the sign of the equation’s misclosure and of all its derivatives. If not, the sign is wrong.",
    "Ste zamenjali strani enačbe? V tem primeru je vnos pravilen, predznak pa morate spremeniti vsem odvodom te enačbe in njenemu odstopanju. Če strani niste zamenjali, ima vnos napačen predznak.",
  ],
  scaled: [
    "This is right for the equation multiplied by a constant. Its derivatives and its misclosure are all multiplied by that constant, and the results stay the same.",
    "To je pravilno za enačbo, pomnoženo s konstanto. Z isto konstanto so pomnoženi vsi odvodi in odstopanje, rezultati pa ostanejo enaki.",
  ],
  scaledOpen: [
    "Did you multiply the whole equation by a constant? If so, this is right, and you must multiply the equation’s misclosure and all its derivatives by that constant. If not, you have a wrong factor.",
    "Ste celo enačbo pomnožili s konstanto? V tem primeru je vnos pravilen, z isto konstanto pa morate pomnožiti vse odvode in odstopanje. Če enačbe niste množili, je v vnosu napačen faktor.",
  ],
} satisfies Texts;

/** What is known of a wrong entry whose cause was not found, and what to do next. */
export const CLUES = {
  tooLarge: ["{extent} is {factor} times too large.", "{extent} je {factor}-krat prevelika."],
  tooSmall: ["{extent} is {factor} times too small.", "{extent} je {factor}-krat premajhna."],
  sameFactor: ["{extent} is off by the same factor.", "{extent} je napačna za isti faktor."],
  sameOffset: ["{extent} is off by the same amount.", "{extent} odstopa od pravilne za isto število."],
  restIsRight: ["Your other entries of this quantity are accepted.", "Vaši drugi vnosi te količine so sprejeti."],
  close: [
    "It is close to the right value. Did you round too early, or mistype a digit?",
    "Vrednost je blizu pravilne. Ste prezgodaj zaokrožili ali se zatipkali pri kateri števki?",
  ],
  needsAllDigits: [
    "Did you round the earlier results? Rounding them can change this value greatly, so compute with all their digits.",
    "Ste vmesne rezultate zaokrožili? Zaokroževanje lahko to vrednost močno spremeni, zato računajte z vsemi števkami.",
  ],
  sign: ["Start by checking its sign.", "Najprej preverite predznak."],
  magnitude: [
    "It is far too large or too small. Are all your numbers in the right units?",
    "Vrednost je veliko prevelika ali premajhna. So vsa vaša števila v pravih enotah?",
  ],
  correlationTooLarge: [
    "A correlation coefficient always lies between −1 and 1.",
    "Korelacijski koeficient je vedno med −1 in 1.",
  ],
  negativeDiagonal: [
    "An entry on the diagonal of this matrix cannot be negative.",
    "Element na diagonali te matrike ne more biti negativen.",
  ],
  likeAnotherForm: [
    "Did you write this equation in another form? To have your entries checked against your own equations, choose “Set up the model myself” under “Exercise options”.",
    "Ste to enačbo zapisali v drugi obliki? Če želite preverjanje po svojih enačbah, pod »Možnosti vaje« izberite »Model sestavim sam(a)«.",
  ],
  otherScale: [
    "You used the task’s reference variance $\\sigma_0^2$ here, but another one in your other entries. Use the same $\\sigma_0^2$ in all of them.",
    "Tu ste uporabili referenčno varianco $\\sigma_0^2$ iz naloge, v preostalih vnosih pa drugo. V vseh uporabite isto $\\sigma_0^2$.",
  ],
  operandsRight: [
    "Your own earlier entries ({operands}) give a different value, so work through this step’s formula again.",
    "Iz vaših prejšnjih vnosov ({operands}) sledi drugačna vrednost, zato ta korak znova izračunajte po formuli.",
  ],
  checkOperands: [
    "To see whether the mistake is in an earlier step, fill in the entries from which this one is computed: {operands}.",
    "Vpišite še količine, iz katerih to računamo: {operands}. Tako boste videli, ali je napaka nastala že prej.",
  ],
  firstSlip: [
    "Your other answers show that the earlier steps are right, so work through this step again.",
    "Vaši drugi odgovori kažejo, da so prejšnji koraki pravilni, zato znova izračunajte ta korak.",
  ],
  checkTask: [
    "Compare the numbers and the units that you used with those in the task.",
    "Števila in enote, ki ste jih uporabili, primerjajte s podatki v nalogi.",
  ],
} satisfies Texts;

/** The subjects of the first four clues. */
export const EXTENTS = {
  entry: ["The value", "Vrednost"],
  row: ["Every value that you typed in this row", "Vsaka vrednost, ki ste jo vpisali v to vrstico,"],
  column: ["Every value that you typed in this column", "Vsaka vrednost, ki ste jo vpisali v ta stolpec,"],
  all: ["Every value that you typed here", "Vsaka vrednost, ki ste jo vpisali sem,"],
} satisfies Texts;
