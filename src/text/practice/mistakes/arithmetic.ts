import type { MistakeTexts } from "./mistake-text";

/** Mistakes in evaluating any formula, and slips in writing numbers down. */
export const ARITHMETIC_MISTAKES = {
  signOfEntry: {
    statement: ["The sign of {part} is wrong.", "Vrednost {part} ima napačen predznak."],
    question: ["Does your {part} have the wrong sign?", "Ima vaša vrednost {part} napačen predznak?"],
    advice: [
      "Go through its formula again and check every minus sign.",
      "Še enkrat preglejte formulo zanjo in preverite vsak minus.",
    ],
  },
  roundedEarly: {
    statement: ["You rounded intermediate results too much.", "Vmesne rezultate ste preveč zaokrožili."],
    question: ["Did you round intermediate results too much?", "Ste vmesne rezultate preveč zaokrožili?"],
    advice: [
      "Keep them in the calculator’s memory, or write them down with at least five significant digits.",
      "Shranite jih v pomnilnik kalkulatorja ali pa jih zapišite z vsaj petimi značilnimi števkami.",
    ],
  },
  squareKeepsSign: {
    statement: [
      "The square of a negative number came out negative.",
      "Kvadrat negativnega števila vam je ostal negativen.",
    ],
    question: [
      "Did the square of a negative number come out negative?",
      "Vam je kvadrat negativnega števila ostal negativen?",
    ],
    advice: [
      "Put a negative number in brackets before you square it: $(-2)^2 = 4$.",
      "Negativno število pred kvadriranjem postavite v oklepaj: $(-2)^2 = 4$.",
    ],
  },
  termLeftOut: {
    statement: ["You left out the term {part}.", "Izpustili ste člen {part}."],
    question: ["Did you leave out the term {part}?", "Ste izpustili člen {part}?"],
    advice: ["Include it, with its sign.", "Upoštevajte ga skupaj z njegovim predznakom."],
  },
  termSign: {
    statement: ["The term {part} has the wrong sign.", "Člen {part} ima napačen predznak."],
    question: ["Does the term {part} have the wrong sign?", "Ima člen {part} napačen predznak?"],
    advice: ["Change its sign and compute again.", "Spremenite mu predznak in ponovite račun."],
  },
  oneTermOnly: {
    statement: ["You used only one term of a sum.", "Upoštevali ste le en člen vsote."],
    question: ["Did you use only one term of a sum?", "Ste upoštevali le en člen vsote?"],
    advice: ["Add up all the terms.", "Seštejte vse člene."],
  },
  factorLeftOut: {
    statement: ["You left out the factor {part}.", "Izpustili ste faktor {part}."],
    question: ["Did you leave out the factor {part}?", "Ste izpustili faktor {part}?"],
    advice: ["Multiply by it too.", "Pomnožite še z njim."],
  },
  divisionLeftOut: {
    statement: ["You left out the denominator {part}.", "Izpustili ste imenovalec {part}."],
    question: ["Did you leave out the denominator {part}?", "Ste izpustili imenovalec {part}?"],
    advice: ["Divide by it.", "Delite z njim."],
  },
  multipliedForDivided: {
    statement: [
      "You mixed up multiplying and dividing by {part}.",
      "Zamenjali ste množenje in deljenje s količino {part}.",
    ],
    question: [
      "Did you mix up multiplying and dividing by {part}?",
      "Ste zamenjali množenje in deljenje s količino {part}?",
    ],
    advice: [
      "Check in the formula whether it belongs in the numerator or in the denominator.",
      "V formuli preverite, ali spada v števec ali v imenovalec.",
    ],
  },
  powerMissing: {
    statement: ["You left out the exponent of {part}.", "Pri izrazu {part} ste izpustili eksponent."],
    question: ["Did you leave out the exponent of {part}?", "Ste pri izrazu {part} izpustili eksponent?"],
    advice: ["Raise it to the power that the formula gives.", "Potencirajte ga, kot zahteva formula."],
  },
  powerExtra: {
    statement: ["You squared {part}.", "Kvadrirali ste {part}."],
    question: ["Did you square {part}?", "Ste kvadrirali {part}?"],
    advice: ["Use it without squaring.", "Tega kvadrata v formuli ni, zato ga izpustite."],
  },
  doubledForSquared: {
    statement: [
      "You doubled {part} instead of squaring it.",
      "Izraz {part} ste podvojili, namesto da bi ga kvadrirali.",
    ],
    question: [
      "Did you double {part} instead of squaring it?",
      "Ste izraz {part} podvojili, namesto da bi ga kvadrirali?",
    ],
    advice: ["Multiply it by itself.", "Pomnožite ga s samim seboj."],
  },
  rootMissing: {
    statement: ["You left out a square root.", "Izpustili ste kvadratni koren."],
    question: ["Did you leave out a square root?", "Ste izpustili kvadratni koren?"],
    advice: ["Take the square root where the formula has one.", "Korenite povsod, kjer je v formuli koren."],
  },
  rootExtra: {
    statement: ["You took the square root of {part}.", "Korenili ste {part}."],
    question: ["Did you take the square root of {part}?", "Ste korenili {part}?"],
    advice: ["Use it without the root.", "Tega korena v formuli ni, zato ga izpustite."],
  },
  takenTermByTerm: {
    statement: ["You squared a sum, or took its root, term by term.", "Vsoto ste kvadrirali ali korenili po členih."],
    question: ["Did you square a sum, or take its root, term by term?", "Ste vsoto kvadrirali ali korenili po členih?"],
    advice: [
      "Work out the sum first, and then its square or root.",
      "Najprej izračunajte vsoto in šele nato njen kvadrat ali koren.",
    ],
  },
  constantFactor: {
    statement: ["Your value has an extra factor of {part}.", "Vaša vrednost ima odvečen faktor {part}."],
    question: ["Does your value have an extra factor of {part}?", "Ima vaša vrednost odvečen faktor {part}?"],
    advice: [
      "Check each factor of 2 in the formula. Also check that no term is counted twice.",
      "Preverite vsak faktor 2 v formuli. Poglejte tudi, ali ste kateri člen šteli dvakrat.",
    ],
  },
  reciprocal: {
    statement: ["You swapped the numerator and the denominator.", "Zamenjali ste števec in imenovalec."],
    question: ["Did you swap the numerator and the denominator?", "Ste zamenjali števec in imenovalec?"],
    advice: ["Divide the other way round.", "Delite v obratnem vrstnem redu."],
  },
  sinForCos: {
    statement: ["You mixed up the sine and the cosine of {part}.", "Zamenjali ste sinus in kosinus kota {part}."],
    question: ["Did you mix up the sine and the cosine of {part}?", "Ste zamenjali sinus in kosinus kota {part}?"],
    advice: ["Check in the formula which of the two belongs here.", "V formuli preverite, kateri od njiju spada sem."],
  },
  operandForNeighbour: {
    statement: ["You used {other} in place of {part}.", "Uporabili ste {other} namesto {part}."],
    question: ["Did you use {other} in place of {part}?", "Ste uporabili {other} namesto {part}?"],
    advice: ["Compute again with {part}.", "V račun vstavite {part}."],
  },
  quantityForNeighbour: {
    statement: ["You gave {other} in place of {part}.", "Navedli ste {other} namesto {part}."],
    question: ["Did you give {other} in place of {part}?", "Ste navedli {other} namesto {part}?"],
    advice: ["Work out {part} from its own formula.", "Količino {part} izračunajte po njeni formuli."],
  },
  digitsSwapped: {
    statement: ["Two neighbouring digits are swapped.", "Dve sosednji števki sta zamenjani."],
    question: ["Did you swap two neighbouring digits?", "Ste zamenjali dve sosednji števki?"],
    advice: ["Copy the number again, digit by digit.", "Število prepišite znova, števko za števko."],
  },
  digitWrong: {
    statement: ["One digit is wrong.", "Ena števka je napačna."],
    question: ["Did you copy one digit wrongly?", "Ste eno števko prepisali narobe?"],
    advice: [
      "Compute the number again, and compare it with your entry digit by digit.",
      "Število izračunajte znova in ga primerjajte števko za števko.",
    ],
  },
  powerOfTen: {
    statement: [
      "The digits are right, but the power of ten is wrong.",
      "Števke so pravilne, potenca števila 10 pa je napačna.",
    ],
    question: ["Is the power of ten wrong?", "Je potenca števila 10 napačna?"],
    advice: ["Check the decimal point, the exponent and the units.", "Preverite decimalno vejico, eksponent in enote."],
  },
  rowsSwapped: {
    statement: ["Rows {part} and {other} are swapped.", "Vrstici {part} in {other} sta zamenjani."],
    question: ["Did you swap rows {part} and {other}?", "Ste zamenjali vrstici {part} in {other}?"],
    advice: ["Write the rows in the order that the task uses.", "Vrstice zapišite v enakem vrstnem redu kot v nalogi."],
  },
  columnsSwapped: {
    statement: ["Columns {part} and {other} are swapped.", "Stolpca {part} in {other} sta zamenjana."],
    question: ["Did you swap columns {part} and {other}?", "Ste zamenjali stolpca {part} in {other}?"],
    advice: [
      "Write the columns in the order that the task uses.",
      "Stolpce zapišite v enakem vrstnem redu kot v nalogi.",
    ],
  },
  entriesSwapped: {
    statement: ["The entries {part} and {other} are swapped.", "Elementa {part} in {other} sta zamenjana."],
    question: ["Did you swap the entries {part} and {other}?", "Ste zamenjali elementa {part} in {other}?"],
    advice: ["Check the row and the column of each.", "Pri obeh preverite vrstico in stolpec."],
  },
  entryCopied: {
    statement: [
      "You wrote the value of {other} in the place of {part}.",
      "Na mesto elementa {part} ste vpisali vrednost elementa {other}.",
    ],
    question: [
      "Did you write the value of {other} in the place of {part}?",
      "Ste na mesto elementa {part} vpisali vrednost elementa {other}?",
    ],
    advice: ["Check the row and the column of this entry.", "Preverite vrstico in stolpec tega elementa."],
  },
  countOffByOne: {
    statement: ["{part} is {direction} by one.", "Število {part} je za 1 {direction}."],
    question: ["Is your {part} {direction} by one?", "Je vaše število {part} za 1 {direction}?"],
    advice: ["Count again.", "Preštejte znova."],
  },
  miscopied: {
    statement: ["You copied {part} from the task as {other}.", "Podatek {part} ste iz naloge prepisali kot {other}."],
    question: ["Did you copy {part} from the task as {other}?", "Ste podatek {part} iz naloge prepisali kot {other}?"],
    advice: ["Compare your value with the task.", "Svojo vrednost primerjajte z nalogo."],
  },
} satisfies MistakeTexts;
