/** Mistakes that students of the course commonly make. */
const FAMILIAR = [
  "notRadians",
  "notMetres",
  "notBlankUnit",
  "unitNotSquared",
  "packedAngle",
  "sigmaNotSquared",
  "rhoAsCovariance",
  "qForP",
  "equalWeights",
  "correlationLeftOut",
  "weightsByLength",
  "weightsBySquare",
  "weightsByRoot",
  "weightsBySigma",
  "signOfF",
  "signOfB",
  "signOfA",
  "signOfV",
  "signOfEntry",
  "transposed",
  "weightsLeftOut",
  "residualSubtracted",
  "correctionSubtracted",
  "dividedByN",
  "wrongVariance",
  "varianceForDeviation",
  "deviationOfOne",
  "covariancesIgnored",
  "deviationsAdded",
  "axesSwapped",
  "halfTurnDropped",
  "bearingQuadrant",
  "calculatorMode",
  "thetaQuadrant",
  "eigenvalueForAxis",
  "oneDimensionalFactor",
  "alphaNotHalved",
  "boundsNotDivided",
  "deviationOfObservation",
  "nForRootN",
  "fixedShareIgnored",
  "notAdjusted",
  "firstIteration",
  "roundedEarly",
  "ratioInverted",
  "squareKeepsSign",
  "earlierLeftOut",
  "deviationsSubtracted",
  "ellipseWithoutCovariance",
  "varianceSquared",
  "referenceMisplaced",
  "squaredAfterSum",
  "residualsNotSquared",
  "diagonalForInverse",
  "notNormalised",
  "errorsWithoutSigns",
  "otherDistribution",
] as const;

/** One small change to a rule's structure. */
const GENERATED = [
  "termLeftOut",
  "termSign",
  "oneTermOnly",
  "factorLeftOut",
  "divisionLeftOut",
  "multipliedForDivided",
  "coefficientsNotSquared",
  "powerMissing",
  "powerExtra",
  "doubledForSquared",
  "rootMissing",
  "rootExtra",
  "takenTermByTerm",
  "constantFactor",
  "reciprocal",
  "sinForCos",
  "otherAxis",
  "argumentsSwapped",
  "operandForNeighbour",
  "quantityForNeighbour",
  "transposeMisplaced",
  "factorOrder",
  "productByEntry",
  "onlyDiagonal",
  "notInverted",
  "inverseByEntry",
  "onlyDiagonalInverted",
  "inverseSigns",
  "inverseNotSwapped",
  "determinantLeftOut",
  "determinantWrong",
  "unitMisread",
  "conversionReversed",
  "halfTurn",
  "wholeTurn",
  "otherSideOfAngle",
  "innerDerivative",
  "rootDerivative",
  "powerDerivative",
  "trigonometricSign",
  "functionKept",
  "quotientDerivative",
  "derivativeLeftOut",
  "coarsePi",
  "signsLost",
  "formsMixed",
  "diagonalSpread",
  "onlyTriangle",
] as const;

/** Slips in copying or writing down a number. */
const SLIPS = [
  "digitsSwapped",
  "digitWrong",
  "powerOfTen",
  "rowsSwapped",
  "columnsSwapped",
  "entriesSwapped",
  "entryCopied",
  "countOffByOne",
  "miscopied",
] as const;

export const MISTAKE_CODES = [...FAMILIAR, ...GENERATED, ...SLIPS];

export type MistakeCode = (typeof MISTAKE_CODES)[number];

export function isSlip(code: MistakeCode): boolean {
  return SLIPS.some((slip) => slip === code);
}

const MOVING: MistakeCode[] = ["transposed", "rowsSwapped", "columnsSwapped", "entriesSwapped", "entryCopied"];

/** Whether the mistake only puts right values in wrong places. */
export function movesEntries(code: MistakeCode): boolean {
  return MOVING.includes(code);
}

const OF_UNITS: MistakeCode[] = ["notRadians", "notMetres", "unitMisread", "packedAngle", "sigmaNotSquared"];

/** Whether the mistake takes a number of the task in a wrong unit, or without the square that its unit needs. */
export function isUnitMistake(code: MistakeCode): boolean {
  return OF_UNITS.includes(code);
}
