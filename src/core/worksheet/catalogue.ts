/** The properties that a quantity has in every problem. Those that depend on the problem are declared with its rule. */
export interface Traits {
  /** An angle that gives an axis, which is the same line after half a turn. */
  isAxis?: boolean;
  /** Its rows are the problem's definitions, each of which may use those above it. */
  buildsOnItself?: boolean;
  /** It holds partial derivatives. Its zeros follow from the formulas, so they are not computed. */
  isJacobian?: boolean;
  /** A student may choose its values, as long as they are reasonable. */
  isChosen?: boolean;
  /** A student's entry in it fixes which σ₀² the later steps use. */
  settlesScale?: boolean;
  /** It repeats this vector's angles in degrees or gon. */
  anglesOf?: QuantityId;
  /** The quantity, usually of standard deviations, beside which its entries count as small. It sets their digits. */
  precisionIn?: QuantityId;
  /** It holds this matrix's numbers of rows and columns. */
  sizeOf?: QuantityId;
}

const CATALOGUE = {
  // Counts
  n: {},
  n0: {},
  r: {},
  u: {},
  d: {},
  c: {},
  m: {},

  // Observations and weights
  constants: {},
  l: { precisionIn: "std" },
  std: {},
  rho: {},
  precisions: {},
  cov: {},
  sigma0Sq: { isChosen: true, settlesScale: true },
  Q: { settlesScale: true },
  P: { settlesScale: true },
  weightFactor: { isChosen: true },
  PBar: {},
  sigma0SqBar: {},

  // Functional model
  x0: { isChosen: true },
  l0: { precisionIn: "std" },
  definitions0: { buildsOnItself: true },
  A: { isJacobian: true },
  B: { isJacobian: true },
  BSize: { sizeOf: "B" },
  f: { precisionIn: "stdLHat" },
  C: { isJacobian: true },
  g: { precisionIn: "stdDelta" },
  Qe: {},
  Pe: {},
  k: {},
  N: {},
  NSize: { sizeOf: "N" },
  t: {},
  tSize: { sizeOf: "t" },
  NInv: {},
  NBordered: {},
  tBordered: {},
  NBorderedInv: {},
  kC: {},
  Delta: { precisionIn: "stdDelta" },
  DeltaAngles: { anglesOf: "Delta" },
  x: {},
  xSize: { sizeOf: "x" },
  xAngles: { anglesOf: "x" },
  v: { precisionIn: "stdLHat" },
  vAngles: { anglesOf: "v" },
  lHat: {},
  lHatAngles: { anglesOf: "lHat" },
  nextChange: { precisionIn: "stdDelta" },

  // Stochastic model
  QDelta: {},
  QV: {},
  QLHat: {},
  QDeltaLHat: {},
  vPv: {},
  sigma0HatSq: {},
  sigma0Hat: {},
  sigmaSq: {},

  // Precision
  covDelta: {},
  stdDelta: {},
  stdDeltaAngles: { anglesOf: "stdDelta" },
  corrDelta: {},
  covV: {},
  stdV: {},
  stdVAngles: { anglesOf: "stdV" },
  corrV: {},
  covLHat: {},
  stdLHat: {},
  stdLHatAngles: { anglesOf: "stdLHat" },
  corrLHat: {},

  // Results
  definitions: { buildsOnItself: true },
  y: {},
  J: { isJacobian: true },
  covJoint: {},
  covY: {},
  covYX: {},
  stdY: {},
  stdYAngles: { anglesOf: "stdY" },
  corrY: {},

  // True errors
  dx: {},
  dyTerms: { precisionIn: "dy" },
  dy: {},
  dyAngles: { anglesOf: "dy" },
  yTrue: { precisionIn: "stdY" },
  lTrue: { precisionIn: "std" },
  yRecomputed: { precisionIn: "stdY" },

  // Confidence intervals
  intervalFactor: {},
  xMargin: {},
  xLower: { precisionIn: "stdDelta" },
  xUpper: { precisionIn: "stdDelta" },
  yMargin: {},
  yLower: { precisionIn: "stdY" },
  yUpper: { precisionIn: "stdY" },

  // Required precision
  stdTarget: {},
  sharing: {},
  budget: {},
  stdRequired: {},
  stdRequiredAngles: { anglesOf: "stdRequired" },
  shares: {},
  stdCheck: {},

  // Ellipses
  ellipseCov: {},
  ellipseLambda: {},
  ellipseA: {},
  ellipseB: {},
  ellipseTheta: { isAxis: true },
  ellipseBearing: { isAxis: true },
  confidenceFactor: {},
  confidenceA: {},
  confidenceB: {},
  relativeCov: {},
  relativeLambda: {},
  relativeA: {},
  relativeB: {},
  relativeTheta: { isAxis: true },
  relativeBearing: { isAxis: true },

  // Misclosures of a traverse
  knownBearings: {},
  traverseAngles: {},
  angleSum: {},
  angularMisclosure: {},
  angularLimit: {},
  angleCorrection: {},
  sideBearings: { buildsOnItself: true },
  sideLengths: {},
  sideDy: {},
  sideDx: {},
  misclosureY: {},
  misclosureX: {},
  linearMisclosure: {},

  // Tests
  alpha: {},
  varianceRatio: {},
  globalLower: {},
  globalUpper: {},
  redundancy: {},
  w: {},
  wCritical: {},
  tau: {},
  tauCritical: {},

  // Reliability
  power: {},
  delta0: {},
  residualWeight: {},
  wFull: {},
  mdb: {},
  mdbEffect: { precisionIn: "stdDelta" },
  mdbLargestEffect: { precisionIn: "stdDelta" },
  mdbDistortion: {},
} as const;

/** The ids are public and must not change: saved answers, the page's attributes and the command's JSON use them. */
export type QuantityId = keyof typeof CATALOGUE;

const TRAITS: Record<QuantityId, Traits> = CATALOGUE;

const QUANTITY_IDS = Object.keys(CATALOGUE) as QuantityId[];

export function isQuantityId(text: string): text is QuantityId {
  return Object.hasOwn(CATALOGUE, text);
}

export function traitsOf(id: QuantityId): Traits {
  return TRAITS[id];
}

/** The quantity that repeats this one's angles, or holds its size. */
export function companionOf(id: QuantityId, trait: "anglesOf" | "sizeOf"): QuantityId | undefined {
  return QUANTITY_IDS.find((other) => TRAITS[other][trait] === id);
}
