import type { LineMessage } from "../../core/calculator/stop";
import { type Message, type Phrase, phrase } from "../message";

const MESSAGES: Record<LineMessage["code"], Message> = {
  unexpected: [
    "Check character {position}: “{text}” cannot stand there.",
    "Preverite {position}. znak: »{text}« tam ne more stati.",
  ],
  unfinished: [
    "Finish the line: a number or a name is missing at its end.",
    "Dokončajte vrstico: na koncu manjka število ali ime.",
  ],
  unclosed: ["Close the bracket “{text}”.", "Zaprite oklepaj »{text}«."],
  missingOperator: [
    "Put an operator, such as *, before “{text}” (character {position}).",
    "Pred »{text}« ({position}. znak) zapišite operator, na primer *.",
  ],
  decimalComma: [
    "Write {text} with a decimal point. Here, as in MATLAB, a comma separates entries.",
    "Število {text} zapišite z decimalno piko. Vejica tu, tako kot v MATLAB-u, ločuje elemente.",
  ],
  badAngle: [
    "Check the angle {text}. Minutes and seconds are below 60, and only the last part has decimals.",
    "Preverite kot {text}. Minute in sekunde so manjše od 60, decimalke pa ima le zadnji del.",
  ],
  unknownName: [
    "The name {name} is not known. **Names** lists those that you can use.",
    "Ime {name} ni znano. Katera lahko uporabite, pokaže gumb **Imena**.",
  ],
  failedName: [
    "Correct or remove line {line} first: it gave {name} no value.",
    "Najprej popravite ali odstranite {line}. vrstico: {name} v njej ni dobil vrednosti.",
  ],
  needsBrackets: [
    "Put the argument in brackets, as in {name}(x).",
    "Argument zapišite v oklepaju, na primer {name}(x).",
  ],
  needsIndex: [
    "Use a colon on its own only as an index, as in A(2,:).",
    "Samo dvopičje uporabite le kot indeks, na primer A(2,:).",
  ],
  switchedOff: ["The function {name} is switched off here.", "Funkcija {name} je tu izklopljena."],
  lacks: [
    "Fill in {entries} first. The calculator knows only the entries that you have made.",
    "Najprej vpišite {entries}. Kalkulator pozna le elemente, ki ste jih vpisali.",
  ],
  argumentCount: [
    "Check the brackets after {name}. The number of values in them must be {count}.",
    "Preverite oklepaj za {name}. Število vrednosti v njem mora biti {count}.",
  ],
  sizes: ["The sizes do not agree: {left} and {right}.", "Velikosti se ne ujemata: {left} in {right}."],
  productSizes: [
    "A {left} matrix cannot be multiplied by a {right} matrix. Is a transpose (') missing, or did you mean .* ?",
    "Matrike {left} ni mogoče pomnožiti z matriko {right}. Ali manjka transponiranje (') ali ste mislili .* ?",
  ],
  unevenParts: [
    "Give all rows of the matrix the same length, and all its columns too. One has {first} and another {second}.",
    "Vse vrstice matrike morajo biti enako dolge, prav tako vsi stolpci. Tu sta dolžini {first} in {second}.",
  ],
  notSquare: ["This needs a square matrix, and yours is {size}.", "Potrebna je kvadratna matrika, vaša pa je {size}."],
  notSingle: [
    "This needs a single number, and not a {size} matrix.",
    "Potrebno je eno samo število, ne matrika {size}.",
  ],
  notVector: ["This needs a vector, and not a {size} matrix.", "Potreben je vektor, ne matrika {size}."],
  notWhole: ["This needs a whole number, and not {value}.", "Potrebno je celo število, ne {value}."],
  matrixPower: [
    "Use .^ to raise each entry. With ^ the matrix must be square, and the power a whole number.",
    "Za potenciranje vsakega elementa uporabite .^ . Pri ^ mora biti matrika kvadratna, eksponent pa celo število.",
  ],
  singular: [
    "The matrix is singular, so it has no inverse. Check its entries.",
    "Matrika je singularna, zato nima inverza. Preverite njene elemente.",
  ],
  badIndex: [
    "A {size} matrix has no index {value}. Indices are whole numbers, counted from 1.",
    "Matrika {size} nima indeksa {value}. Indeksi so cela števila in se začnejo z 1.",
  ],
  notReal: [
    "The result is not a real number. Look for the root of a negative number, or a sine or cosine above 1.",
    "Rezultat ni realno število. Poiščite koren negativnega števila ali pa sinus ali kosinus, večji od 1.",
  ],
  notFinite: [
    "The result is not a finite number. Is there a division by zero?",
    "Rezultat ni končno število. Ali kje delite z nič?",
  ],
  empty: ["The matrix would have no entries.", "Matrika ne bi imela nobenega elementa."],
  tooLarge: [
    "The line was stopped, because it needs too much memory. A matrix may have up to {limit} entries.",
    "Izračun je ustavljen, ker potrebuje preveč pomnilnika. Matrika ima lahko največ {limit} elementov.",
  ],
  tooMuchKept: [
    "The line was stopped, because the variables take too much memory. Remove some lines with large matrices.",
    "Izračun je ustavljen, ker spremenljivke zasedajo preveč pomnilnika. Odstranite nekaj vrstic z velikimi matrikami.",
  ],
  tooLong: [
    "Split this line into several. It is too long, or has too many brackets within brackets.",
    "Vrstico razdelite na več vrstic. Je predolga ali pa ima preveč vgnezdenih oklepajev.",
  ],
  tooSlow: [
    "The line was stopped, because it took too long. Your other lines are kept.",
    "Izračun je ustavljen, ker je trajal predolgo. Druge vrstice so ohranjene.",
  ],
  cannotCompute: [
    "This could not be computed. Try it in smaller steps.",
    "Tega ni bilo mogoče izračunati. Poskusite v manjših korakih.",
  ],
  commaSeparates: [
    "{text} was read as two numbers. If you meant one, write it with a decimal point.",
    "Zapis {text} je prebran kot dve števili. Če ste mislili eno, ga zapišite z decimalno piko.",
  ],
  entryNotVector: [
    "Here {name} is the entry {name}({row}), and not the whole vector.",
    "Tu je {name} element {name}({row}) in ne cel vektor.",
  ],
  nameNotUnit: [
    "Here {name} is the value of that name, and not a unit.",
    "Tu je {name} vrednost s tem imenom in ne enota.",
  ],
};

export function describeLineMessage({ code, details }: LineMessage): Phrase {
  return phrase(MESSAGES[code], details);
}
