import type { FormulaFault } from "../../core/faults/formulas";
import type { Message } from "../message";

export const FORMULA_FAULTS: Record<FormulaFault, Message> = {
  badCharacter: [
    "“{text}” cannot stand in a formula, which may only do arithmetic.",
    "Znak »{text}« ne sodi v formulo; v njej so dovoljene le računske operacije.",
  ],
  unexpected: ["“{text}” is not expected here.", "»{text}« ne sodi na to mesto."],
  unfinished: [
    "The formula stops short: a number or a name must follow.",
    "Formula ni dokončana: slediti mora število ali ime.",
  ],
  unclosed: ["This bracket is never closed.", "Ta oklepaj nima zaklepaja."],
  missingOperator: [
    "An operator is missing before “{text}”. Write * for a product.",
    "Pred »{text}« manjka operator. Za množenje napišite *.",
  ],
  ambiguous: [
    "“{text}” can be read in two ways. Do you mean {first} or {second}?",
    "»{text}« lahko preberemo na dva načina. Mislite {first} ali {second}?",
  ],
  needsArgument: ["{name} needs an argument: write {name}(…).", "Za {name} manjka argument: napišite {name}(…)."],
  notAnEquation: ["Only the formula belongs here, without “=”.", "Sem sodi le formula, brez enačaja."],
  decimalComma: [
    "Here a comma could also separate arguments: write {fixed}, or put “;” between the arguments.",
    "Tu bi vejica lahko tudi ločevala argumente: napišite {fixed} ali pa argumente ločite s podpičjem.",
  ],
  unknownFunction: [
    "“{name}” is neither a function nor a declared name. The functions are {known}.",
    "»{name}« ni niti funkcija niti določeno ime. Funkcije so {known}.",
  ],
  argumentCount: [
    "{name} takes {count} {count|argument|arguments}.",
    "Funkcija {name} zahteva {count} {count|argument|argumenta|argumente|argumentov}.",
  ],
  oneEquals: ["An equation has exactly one “=”.", "Enačba ima natanko en enačaj."],
  undeclared: [
    "“{name}” is not declared. Add it as an observation, a constant, an unknown or a definition.",
    "Ime »{name}« ni določeno. Dodajte ga med opazovanja, konstante, neznanke ali vmesne količine.",
  ],
  undeclaredNear: [
    "“{name}” is not declared. Did you mean “{nearest}”?",
    "Ime »{name}« ni določeno. Ste mislili »{nearest}«?",
  ],
  undeclaredExponential: [
    "“e” is not declared. For a power of Euler’s number write exp(…).",
    "Ime »e« ni določeno. Za potenco Eulerjevega števila napišite exp(…).",
  ],
  undeclaredUnit: [
    "“{name}” is not declared. If it is a unit, write “{unit}” after a space.",
    "Ime »{name}« ni določeno. Če je to enota, za presledkom napišite »{unit}«.",
  ],
  undeclaredResidual: [
    "“{name}” is not declared. Write conditions and equations in the observations, as in h1 + h2 = 3.5 m; the form with residuals is derived from that. A residual may only stand beside its observation, as in l + v.",
    "Ime »{name}« ni določeno. Pogoje in enačbe pišite z opazovanji, na primer h1 + h2 = 3,5 m; obliko s popravki izpelje program. Popravek sme stati le ob svojem opazovanju, kot v l + v.",
  ],
  usedTooEarly: [
    "“{name}” is used before it has a value. Move its row above this one.",
    "Ime »{name}« nastopa, preden ima vrednost. Njegovo vrstico premaknite višje.",
  ],
  usesItself: ["“{name}” cannot be computed from itself.", "Količine »{name}« ne moremo izračunati iz nje same."],
  resultNotHere: [
    "“{name}” is a result, which only later results can use. To use it here, make it a definition.",
    "»{name}« je iskana količina, ki lahko nastopa le v poznejših iskanih količinah. Če jo potrebujete tu, jo vpišite med vmesne količine.",
  ],
  resultsTooLong: [
    "With the earlier results written out, this formula has over {limit} terms. Make those results definitions.",
    "Ko vstavimo prejšnje iskane količine, ima formula več kot {limit} členov. Te količine vpišite med vmesne.",
  ],
  mixedDimensions: [
    "Different dimensions cannot be added or equated: one term is in {first}, the other in {second}.",
    "Različnih dimenzij ni mogoče sešteti ali enačiti: en člen ima enoto {first}, drugi {second}.",
  ],
  bareAngle: [
    "“{text}” has no unit, so it counts as radians. For degrees write {value}°.",
    "»{text}« nima enote, zato vrednost beremo v radianih. Za stopinje napišite {value}°.",
  ],
  bareLength: [
    "“{text}” has no unit, so it counts as metres, though the lengths are measured in {unit}. Did you mean {likely}?",
    "»{text}« nima enote, zato vrednost beremo v metrih, čeprav so dolžine merjene v {unit}. Ste mislili {likely}?",
  ],
  unitMisfit: [
    "The formula gives a quantity in {found}, so the unit {unit} is not used.",
    "Formula daje količino z enoto {found}, zato enote {unit} ne upoštevamo.",
  ],
  unitDoubted: [
    "The formula gives a quantity in {found}, but the stated unit is {unit}. Check both. If a number in the formula is a length, write its unit after it.",
    "Formula daje količino z enoto {found}, navedena enota pa je {unit}. Preverite oboje. Če je katero od števil v formuli dolžina, mu pripišite enoto.",
  ],
  angleConvertedTwice: [
    "“{text}” seems to convert an angle. Angles with a unit are converted automatically, so it would be converted twice. Did you mean {likely}?",
    "Videti je, da »{text}« pretvarja kot. Kote z enoto program pretvori sam, zato bi bil pretvorjen dvakrat. Ste mislili {likely}?",
  ],
  lengthConvertedTwice: [
    "“{text}” seems to convert a unit. Lengths and areas with a unit are converted automatically, also into the result’s unit, so it would be converted twice. Did you mean {likely}?",
    "Videti je, da »{text}« pretvarja enoto. Dolžine in površine z enoto program pretvori sam, tudi v enoto iskane količine, zato bi bila vrednost pretvorjena dvakrat. Ste mislili {likely}?",
  ],
  bareCircle: [
    "The angle is already converted to radians, but it is divided by {text} without a unit. Did you mean {likely}?",
    "Kot je že pretvorjen v radiane, delite pa ga s številom {text} brez enote. Ste mislili {likely}?",
  ],
  fractionExponent: [
    "In “{text}” only the first number is the exponent, and the power is then divided. For a square root or another fractional exponent, use brackets: {likely}.",
    "V »{text}« je eksponent le prvo število, potenco pa nato delimo. Za koren ali drug ulomljen eksponent uporabite oklepaj: {likely}.",
  ],
  nameOrUnit: [
    "“{text}” is read as a product, because “{name}” matches your declared names. If you meant the unit, write the number alone, in metres: {first}. For the product write {second}.",
    "»{text}« beremo kot produkt, ker se »{name}« ujema z imeni vaših količin. Če ste mislili enoto, napišite samo število v metrih: {first}. Za produkt napišite {second}.",
  ],
  angleOrProduct: [
    "“{text}” is read as an angle, although “{name}” is also one of your declared names. For the product write {first}; for the angle write {second}.",
    "»{text}« beremo kot vrednost kota, čeprav je »{name}« tudi ime ene od vaših količin. Za produkt napišite {first}, za kot pa {second}.",
  ],
  lostSquare: [
    "“{text}” is read as {second}. Did you mean the square, {first}?",
    "»{text}« beremo kot {second}. Ste mislili kvadrat, {first}?",
  ],
  excelAtan2: [
    "Here atan2 takes the opposite side first, as in MATLAB; Excel’s ATAN2 takes it second. If the formula comes from Excel, write {first}; otherwise write {second}.",
    "Tu je prvi argument funkcije atan2 nasprotna kateta, kot v MATLAB-u; v Excelovi funkciji ATAN2 je drugi. Če je formula iz Excela, napišite {first}, sicer pa {second}.",
  ],
  excelLog: [
    "Here LOG is the natural logarithm; in Excel it has the base 10. Write {first} or {second}.",
    "Tu je LOG naravni logaritem, v Excelu pa desetiški. Napišite {first} ali {second}.",
  ],
  undefinedValue: [
    "The formula is undefined at the present values of {names}: look for a division by zero, or a root, logarithm or arcsine out of range.",
    "Formula pri trenutnih vrednostih ({names}) ni definirana: preverite deljenje z nič ter argumente korenov, logaritmov in krožnih funkcij.",
  ],
  undefinedDerivative: [
    "The formula has no derivative at the present values of {names}, as with a distance of zero.",
    "Formula pri trenutnih vrednostih ({names}) ni odvedljiva, kot na primer pri dolžini nič.",
  ],
  coincident: [
    "The two points coincide ({names}), so there is no bearing between them.",
    "Točki sovpadata ({names}), zato smerni kot med njima ni določen.",
  ],
};
