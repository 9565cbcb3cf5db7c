import type { ValueFault } from "../../core/faults/values";
import type { Message } from "../message";

export const VALUE_FAULTS: Record<ValueFault, Message> = {
  empty: ["This is empty.", "Polje je prazno."],
  notANumber: ["“{text}” is not a number.", "»{text}« ni število."],
  unknownUnit: [
    "“{unit}” is not a known unit. Try m, cm, mm, ft, °, ′, ″, gon, cc or rad.",
    "Enote »{unit}« ne poznamo. Uporabite m, cm, mm, ft, °, ′, ″, gon, cc ali rad.",
  ],
  angleForLength: ["“{text}” is an angle, but a length belongs here.", "»{text}« je kot, sem pa sodi dolžina."],
  lengthForAngle: ["“{text}” is a length, but an angle belongs here.", "»{text}« je dolžina, sem pa sodi kot."],
  wrongUnit: [
    "The unit of “{text}” does not fit a quantity in {unit}.",
    "Enota v »{text}« ne ustreza količini z enoto {unit}.",
  ],
  needsNoUnit: [
    "“{text}” has a unit, but a plain number belongs here.",
    "»{text}« ima enoto, sem pa sodi število brez enote.",
  ],
  sexagesimalRange: [
    "In “{text}”, minutes and seconds must be below 60.",
    "V »{text}« morajo biti minute in sekunde manjše od 60.",
  ],
  notFinite: ["“{text}” is not a finite number.", "»{text}« ni končno število."],
  notPositive: ["This must be greater than zero, and {text} is not.", "Vrednost mora biti večja od nič, {text} pa ni."],
  outOfRange: ["This must lie between {low} and {high}.", "Vrednost mora biti med {low} in {high}."],
  wholeRange: ["This must be a whole number from {low} to {high}.", "Vpišite celo število od {low} do {high}."],
  angleNeedsUnit: [
    "Write the unit of this angle, as in {text}°; a bare number would be radians.",
    "Kotu pripišite enoto, na primer {text}°; število brez enote bi pomenilo radiane.",
  ],
  sigmaNotHere: [
    "“{text}” has a ±, but only one number belongs here.",
    "»{text}« vsebuje ±, sem pa sodi eno samo število.",
  ],
  sigmaMissing: ["The σ must follow the ±.", "Za znakom ± mora slediti σ."],
  notASquare: [
    "A variance has a squared unit, such as cm², and “{text}” has not.",
    "Varianca ima kvadrirano enoto, na primer cm², »{text}« pa je nima.",
  ],
  sigmaUnitUnclear: [
    "In “{text}” the unit of the value is not clear. Do you mean {first} or {second}?",
    "V »{text}« enota vrednosti ni jasna. Mislite {first} ali {second}?",
  ],
  relativeNeedsValue: [
    "“{text}” is a share of the value, so the value must be given and not be zero.",
    "»{text}« je delež vrednosti, zato mora biti vrednost podana in različna od nič.",
  ],
  unlikelySigma: [
    "{symbol} = {read} is unusually large for {value}. Did you mean {likely}?",
    "{symbol} = {read} je za {value} nenavadno velik. Ste mislili {likely}?",
  ],
  dwarfingSigma: [
    "σ = {text} is larger than the value {value} itself. Is it really a standard deviation?",
    "σ = {text} je večji od same vrednosti {value}. Je to res standardni odklon?",
  ],
  fractionSigma: [
    "“{text}” counts as a number in the value’s unit. For a share of the value write {likely}.",
    "»{text}« beremo kot število v enoti vrednosti. Za delež vrednosti napišite {likely}.",
  ],
  chainage: [
    "“{text}” is added up as a sum. If it is a chainage, write it as one number: {likely}.",
    "»{text}« seštejemo kot vsoto. Če je to stacionaža, jo zapišite z enim številom: {likely}.",
  ],
  powerOfSigmaOnly: [
    "The power of ten is applied to the σ only. If it belongs to the value too, write {likely}.",
    "Potenco števila 10 upoštevamo le pri σ. Če velja tudi za vrednost, napišite {likely}.",
  ],
  zeroSigma: [
    "An observation’s σ must be greater than zero. A quantity without error belongs among the constants.",
    "σ opazovanja mora biti večji od nič. Količina brez pogreška sodi med konstante.",
  ],
  labelWithLength: [
    "The unit {unit} is never converted, while lengths are computed in metres. Use a unit made with metres, or leave all units out.",
    "Enote {unit} ne pretvarjamo, dolžine pa računamo v metrih. Uporabite enoto, izraženo z metri, ali pa vse enote izpustite.",
  ],
  shareAsLabel: [
    "The unit {unit} is never converted, so this counts as {value}. For a share, multiply by its power of ten in the formula.",
    "Enote {unit} ne pretvarjamo, zato to vrednost beremo kot {value}. Če gre za delež, ga v formuli pomnožite z ustrezno potenco števila 10.",
  ],
  readAsAngle: [
    "“{value}” counts as an angle. For a time write s or minutes, for a mass kg or grams, for feet ft.",
    "»{value}« beremo kot kotno vrednost. Za čas napišite s ali minut, za maso kg ali gramov, za čevlje ft.",
  ],
  resultWithoutUnit: [
    "The formula does not tell this result’s unit, and lengths enter it in metres. If it is a length, give it the unit {unit}.",
    "Iz formule enota te količine ni razvidna, dolžine pa vanjo vstopajo v metrih. Če je dolžina, ji pripišite enoto {unit}.",
  ],
  wrongSigmaPower: ["This entry is a multiple of {power}.", "Ta element je večkratnik {power}."],
};
