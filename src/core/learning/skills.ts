import type { Cause } from "../marking/verdict";
import type { MistakeCode } from "../mistakes/codes";
import { type QuantityId, traitsOf } from "../worksheet/catalogue";
import { digitsOf } from "../worksheet/digits";
import type { Entry } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";

/** In the order in which a solution needs them. The ids are stored. */
export const SKILLS = [
  "counting",
  "units",
  "weights",
  "equations",
  "derivatives",
  "normalEquations",
  "precisions",
  "ellipses",
  "tests",
] as const;
export type Skill = (typeof SKILLS)[number];

function all<const Key extends string, const Value>(value: Value, keys: Key[]): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, value])) as Record<Key, Value>;
}

// prettier-ignore
const SKILL_OF_QUANTITY: Record<QuantityId, Skill> = {
  ...all("counting", ["n", "n0", "r", "u", "d", "c", "m", "BSize", "NSize", "tSize", "xSize"]),
  ...all("units", ["constants", "l", "std", "dx", "stdTarget"]),
  ...all("weights", ["rho", "precisions", "cov", "sigma0Sq", "Q", "P", "weightFactor", "PBar", "sigma0SqBar"]),
  ...all("equations", [
    "x0", "l0", "definitions0", "f", "g", "definitions", "y", "yRecomputed", "knownBearings", "traverseAngles", "angleSum",
    "angularMisclosure", "angleCorrection", "sideBearings", "sideLengths", "sideDy", "sideDx", "misclosureY", "misclosureX",
    "linearMisclosure",
  ]),
  ...all("derivatives", ["A", "B", "C", "J"]),
  ...all("normalEquations", [
    "Qe", "Pe", "k", "N", "t", "NInv", "NBordered", "tBordered", "NBorderedInv", "kC", "Delta", "DeltaAngles", "x", "xAngles",
    "v", "vAngles", "lHat", "lHatAngles", "nextChange",
  ]),
  ...all("precisions", [
    "QDelta", "QV", "QLHat", "QDeltaLHat", "vPv", "sigma0HatSq", "sigma0Hat", "sigmaSq", "covDelta", "stdDelta",
    "stdDeltaAngles", "corrDelta", "covV", "stdV", "stdVAngles", "corrV", "covLHat", "stdLHat", "stdLHatAngles", "corrLHat",
    "covJoint", "covY", "covYX", "stdY", "stdYAngles", "corrY", "dyTerms", "dy", "dyAngles", "yTrue", "lTrue",
    "intervalFactor", "xMargin", "xLower", "xUpper", "yMargin", "yLower", "yUpper", "sharing", "budget", "stdRequired",
    "stdRequiredAngles", "shares", "stdCheck",
  ]),
  ...all("ellipses", [
    "ellipseCov", "ellipseLambda", "ellipseA", "ellipseB", "ellipseTheta", "ellipseBearing", "confidenceFactor", "confidenceA",
    "confidenceB", "relativeCov", "relativeLambda", "relativeA", "relativeB", "relativeTheta", "relativeBearing",
  ]),
  ...all("tests", [
    "angularLimit", "alpha", "varianceRatio", "globalLower", "globalUpper", "redundancy", "w", "wCritical", "tau",
    "tauCritical", "power", "delta0", "residualWeight", "wFull", "mdb", "mdbEffect", "mdbLargestEffect", "mdbDistortion",
  ]),
};

/** Mistakes that belong to one skill wherever they show. Slips of the pen and of rounding belong to none. */
// prettier-ignore
const SKILL_OF_MISTAKE: Partial<Record<MistakeCode, Skill | "none">> = {
  ...all("counting", ["countOffByOne"]),
  ...all("units", [
    "notRadians", "notMetres", "notBlankUnit", "unitNotSquared", "packedAngle", "calculatorMode", "unitMisread",
    "conversionReversed",
  ]),
  ...all("weights", [
    "sigmaNotSquared", "rhoAsCovariance", "qForP", "equalWeights", "correlationLeftOut", "weightsByLength", "weightsBySquare",
    "weightsByRoot", "weightsBySigma",
  ]),
  ...all("equations", ["signOfF"]),
  ...all("derivatives", ["signOfA", "signOfB"]),
  ...all("none", ["digitsSwapped", "digitWrong", "miscopied", "roundedEarly", "coarsePi"]),
};

/** Whether an entry needs an angle to be converted to radians, or back from them. */
function convertsAngle(worksheet: Worksheet, place: Entry): boolean {
  const { unit, isSexagesimal } = digitsOf(worksheet, place);
  const isInRadians = !isSexagesimal && unit.factor === 1 && (unit.dimension?.angle ?? 0) > 0;
  return isInRadians || traitsOf(place.id).anglesOf !== undefined;
}

/** What a right entry shows. The first is the blank's own skill. */
export function skillsOfEntry(worksheet: Worksheet, place: Entry): Skill[] {
  const blankSkill = SKILL_OF_QUANTITY[place.id];
  return blankSkill !== "units" && convertsAngle(worksheet, place) ? [blankSkill, "units"] : [blankSkill];
}

function skillOfCause({ code, madeIn }: Cause, blankSkill: Skill): Skill | "none" {
  return SKILL_OF_MISTAKE[code] ?? (madeIn ? SKILL_OF_QUANTITY[madeIn] : blankSkill);
}

/** The skill that a wrong entry counts against: that of its causes if they agree on one, and otherwise the blank's own. */
export function skillAtFault(causes: Cause[], blankSkill: Skill): Skill | undefined {
  const [first = blankSkill, ...others] = causes.map((cause) => skillOfCause(cause, blankSkill));
  const skill = others.every((other) => other === first) ? first : blankSkill;
  return skill === "none" ? undefined : skill;
}
