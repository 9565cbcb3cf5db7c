import type { GeneratedCode } from "../../core/mistakes/codes";
import type { Message } from "../message";

/** Worded as the familiar ones are. `part` is what was changed, and `other` what was put in its place. */
export const GENERATED_MISTAKES: Record<GeneratedCode, Message> = {
  termLeftOut: ["the term {part} is left out", "izpustimo člen {part}"],
  termSign: ["the term {part} has the wrong sign", "ima člen {part} napačen predznak"],
  oneTermOnly: [
    "only one term of the sum is kept, and the others are left out",
    "od vsote obdržimo le en člen, druge pa izpustimo",
  ],
  factorLeftOut: ["the factor {part} is left out", "izpustimo faktor {part}"],
  divisionLeftOut: ["the division by {part} is left out", "ne delimo s količino {part}"],
  multipliedForDivided: [
    "multiplying and dividing by {part} are mixed up",
    "zamenjamo množenje in deljenje s količino {part}",
  ],
  coefficientsNotSquared: [
    "each coefficient is taken once, though it stands on both sides of the product and so is squared",
    "vsak koeficient vzamemo le enkrat, čeprav stoji na obeh straneh produkta in ga je treba kvadrirati",
  ],
  powerMissing: [
    "{part} is not squared, or not raised to its power",
    "izraza {part} ne kvadriramo oziroma ne potenciramo",
  ],
  powerExtra: ["{part} is squared, where it should not be", "po nepotrebnem kvadriramo {part}"],
  doubledForSquared: ["{part} is doubled, not squared", "izraz {part} podvojimo, namesto da bi ga kvadrirali"],
  rootMissing: ["the square root is left out", "izpustimo koren"],
  rootExtra: ["the square root of {part} is taken, where it should not be", "po nepotrebnem korenimo {part}"],
  takenTermByTerm: ["a sum is squared or rooted term by term", "vsoto kvadriramo ali korenimo po členih"],
  constantFactor: ["there is a factor {part} too many", "je v računu odvečen faktor {part}"],
  reciprocal: [
    "a fraction is upside down, so that its reciprocal is taken",
    "ulomek obrnemo in dobimo obratno vrednost",
  ],
  sinForCos: ["the sine and the cosine of {part} are confused", "zamenjamo sinus in kosinus kota {part}"],
  otherAxis: [
    "the sine and the cosine of {part} are confused, as when an angle is counted from the other axis (a zenith angle taken for an elevation)",
    "zamenjamo sinus in kosinus kota {part}, kakor da bi ga šteli od druge osi (zenitna razdalja namesto višinskega kota)",
  ],
  argumentsSwapped: [
    "the arguments are swapped, so that an angle is taken from the wrong end or axis",
    "zamenjamo argumenta in tako računamo kot z napačnega konca ali od napačne osi",
  ],
  operandForNeighbour: ["{other} is used in place of {part}", "uporabimo {other} namesto {part}"],
  quantityForNeighbour: ["{other} is given in place of {part}", "navedemo {other} namesto {part}"],
  transposeMisplaced: [
    "the transpose is missing or on the wrong side",
    "transponiranje manjka ali je na napačni strani",
  ],
  factorOrder: ["the matrices are multiplied in the wrong order", "matrike množimo v napačnem vrstnem redu"],
  productByEntry: [
    "the matrices are multiplied entry by entry (.* in MATLAB, * in NumPy)",
    "matrike množimo po elementih (.* v MATLAB-u, * v NumPyju)",
  ],
  onlyDiagonal: ["only the diagonal of {part} is used", "upoštevamo le diagonalo matrike {part}"],
  notInverted: ["{part} is not inverted", "matrike {part} ne invertiramo"],
  inverseByEntry: [
    "{part} is inverted entry by entry (1./ in MATLAB), not as a matrix",
    "matriko {part} invertiramo po elementih (1./ v MATLAB-u) in ne kot celoto",
  ],
  onlyDiagonalInverted: ["only the diagonal of {part} is inverted", "invertiramo le diagonalo matrike {part}"],
  inverseSigns: [
    "the signs off the diagonal are not changed in the inverse",
    "v inverzu ne spremenimo predznakov zunaj diagonale",
  ],
  inverseNotSwapped: [
    "the two diagonal entries are not swapped in a 2 × 2 inverse",
    "v inverzu matrike 2 × 2 ne zamenjamo diagonalnih elementov",
  ],
  determinantLeftOut: ["the inverse is not divided by the determinant", "pri inverzu ne delimo z determinanto"],
  determinantWrong: [
    "the determinant in the inverse takes the entries off the diagonal wrongly",
    "v determinanti inverza napačno upoštevamo elemente zunaj diagonale",
  ],
  unitMisread: ["the unit {part} is taken for {other}", "enoto {part} beremo kot {other}"],
  conversionReversed: [
    "a unit is converted the wrong way round, multiplying where one should divide",
    "enoto pretvorimo v napačno smer in množimo, namesto da bi delili",
  ],
  halfTurn: ["an angle is off by $180^\\circ$", "je kot napačen za $180^\\circ$"],
  wholeTurn: ["a full turn of $360^\\circ$ is left in an angle", "v kotu ostane polni krog ($360^\\circ$)"],
  otherSideOfAngle: [
    "an angle is taken on its other side, as $180^\\circ$ or $360^\\circ$ less the measured one",
    "namesto merjenega kota vzamemo njegovo dopolnilo do $180^\\circ$ ali $360^\\circ$",
  ],
  innerDerivative: [
    "the chain rule’s inner derivative is left out",
    "pri verižnem pravilu izpustimo odvod notranje funkcije",
  ],
  rootDerivative: [
    "a square root is differentiated wrongly (the chain rule needs the ½ in $(\\sqrt{u})' = u'/(2\\sqrt{u})$)",
    "napačno odvajamo koren (po verižnem pravilu je $(\\sqrt{u})' = u'/(2\\sqrt{u})$, s faktorjem ½)",
  ],
  powerDerivative: [
    "a power is differentiated wrongly (the factor 2 comes down and the power drops: $(u^2)' = 2u\\,u'$)",
    "napačno odvajamo potenco (eksponent 2 postane faktor, stopnja pa se zniža: $(u^2)' = 2u\\,u'$)",
  ],
  trigonometricSign: [
    "the derivative of a sine or a cosine has the wrong sign ($\\sin' = \\cos$, but $\\cos' = -\\sin$)",
    "ima odvod sinusa ali kosinusa napačen predznak ($\\sin' = \\cos$, toda $\\cos' = -\\sin$)",
  ],
  functionKept: [
    "the outer function is not differentiated, as when sin is kept for cos",
    "zunanje funkcije ne odvajamo, na primer pustimo sinus namesto kosinusa",
  ],
  quotientDerivative: [
    "a quotient is differentiated wrongly by its denominator ($(1/u)' = -u'/u^2$)",
    "količnik napačno odvajamo po imenovalcu ($(1/u)' = -u'/u^2$)",
  ],
  derivativeLeftOut: [
    "the derivative by {part} is left at zero, as if that were a constant without error",
    "odvod po {part} pustimo enak nič, kot da bi šlo za konstanto brez pogreška",
  ],
  coarsePi: ["$\\pi$ is rounded to two decimals", "število $\\pi$ zaokrožimo na dve decimalki"],
  signsLost: ["the minus signs off the diagonal are lost", "izgubimo minuse zunaj diagonale"],
  formsMixed: [
    "the misclosure is taken from another form of the equation than its derivatives, with both sides squared or rooted",
    "odstopanje računamo iz druge oblike enačbe kot odvode, s kvadriranima ali korenjenima stranema",
  ],
  diagonalSpread: [
    "the diagonal of {part} is added as a number or a vector, which a program repeats in every row",
    "diagonalo matrike {part} prištejemo kot število ali vektor, ki ga program ponovi v vsaki vrstici",
  ],
  onlyTriangle: [
    "only the upper triangle of {part} is keyed in before it is inverted",
    "pred invertiranjem vnesemo le zgornji trikotnik matrike {part}",
  ],
  digitsSwapped: ["two neighbouring digits are swapped", "zamenjamo dve sosednji števki"],
  digitWrong: ["one digit is written wrongly", "eno števko zapišemo narobe"],
  powerOfTen: [
    "the power of ten is wrong, or the decimal point misplaced",
    "je potenca števila 10 napačna ali decimalna vejica premaknjena",
  ],
  rowsSwapped: ["rows {part} and {other} are swapped", "zamenjamo vrstici {part} in {other}"],
  columnsSwapped: ["columns {part} and {other} are swapped", "zamenjamo stolpca {part} in {other}"],
  countOffByOne: ["the count {part} is off by one", "se pri številu {part} uštejemo za ena"],
  miscopied: ["{part} is miscopied from the task as {other}", "podatek {part} iz naloge prepišemo kot {other}"],
};
