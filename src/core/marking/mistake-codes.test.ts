/**
 * Every mistake code has a case whose number is worked out apart from the rule that finds it: here by plain arithmetic,
 * or in `marking-cases.json` by a separate script.
 */
import { expect, test } from "vitest";
import { caseNamed, fixture, solved } from "../../testing/helpers";
import { MISTAKE_CODES } from "../mistakes/codes";
import { review } from "./review";

const { PI, sqrt, sin, cos, atan2, abs } = Math;

const [a, b, gamma] = [31.7, 18.3, (47.25 * PI) / 180];
const SIDES = [
  { name: "a", value: "31.7 m", sigma: "3 cm" },
  { name: "b", value: "18.3 m", sigma: "2 cm" },
];
const ANGLE = { name: "gamma", value: "47°15'", sigma: '40"' };
const propagation = (observations, formulas) => ({
  method: "propagation",
  observations,
  results: formulas.map((formula, k) => ({ name: `R_${k}`, formula })),
});
const ofSides = (...formulas) => propagation(SIDES, formulas);
const withAngle = (formula = "a*b*sin(gamma)") => propagation([...SIDES, ANGLE], [formula]);
const WEIGHTS = { method: "weights", observations: SIDES };

const LINES = [130, 270, 410];
const LEVELLING_LINES = {
  method: "weights",
  observations: LINES.map((length, k) => ({ name: `h_${k}`, lineLength: `${length} m` })),
};

const READINGS = [32.514, 32.547, 32.498];
const mean = (READINGS[0] + READINGS[1] + READINGS[2]) / 3;
const sumOfResiduals = (term) => READINGS.reduce((total, reading) => total + term(mean - reading), 0);
const MEAN = {
  method: "parametric",
  observations: READINGS.map((value, k) => ({ name: `d_${k}`, value: `${value} m`, sigma: "2 cm" })),
  unknowns: [{ name: "D", approx: "32.4 m" }],
  equations: READINGS.map((_, k) => `d_${k} = D`),
};

/** N = [5, −3; −3, 10], whose determinant is 41, and t = [2·0.0234 + 3·0.0429, 7·0.0118 − 3·0.0429]. */
const TWO_HEIGHTS = {
  method: "parametric",
  constants: [{ name: "H", value: "100 m" }],
  observations: [
    { name: "h_1", value: "1.0234 m", weight: 2 },
    { name: "h_2", value: "1.9571 m", weight: 3 },
    { name: "h_3", value: "3.0118 m", weight: 7 },
  ],
  unknowns: [
    { name: "U", approx: "101 m" },
    { name: "V", approx: "103 m" },
  ],
  equations: ["h_1 = U - H", "h_2 = V - U", "h_3 = V - H"],
};

const TRIANGLE = {
  method: "condition",
  observations: Object.entries({ alpha: "50°", beta: "60°", gamma: "70°00'26\"" }).map(([name, value]) => ({
    name,
    value,
  })),
  equations: ["alpha + beta + gamma = 180°"],
};

const PARALLELOGRAM = caseNamed("parallelogram");
/** The third row of the parallelogram's B, with the sign changed: the derivatives of the diagonal. */
const DIAGONAL_SLOPES = [5, 2, 48 * sin(PI / 3)].map((top) => top / sqrt(52));

const matrix = (id, rows) =>
  Object.fromEntries(rows.flatMap((row, i) => row.map((value, j) => [`${id}:${i},${j}`, value])));
const degrees = (angle) => `${((angle * 180) / PI).toFixed(6)}°`;

/** For each code: the problem, and the student's entries. The first entry is the one whose cause is checked. */
const CASES = {
  notMetres: [withAngle(), { cov: 3 ** 2 }],
  unitNotSquared: [withAngle(), { cov: 3 ** 2 / 100 }],
  conversionReversed: [withAngle(), { "cov:2,2": (40 * 206264.806) ** 2 }],
  notBlankUnit: [WEIGHTS, { cov: 0.03 ** 2 }],
  halfTurn: [withAngle(), { "l:2": gamma + PI }],
  otherSideOfAngle: [withAngle(), { "l:2": PI - gamma }],
  wholeTurn: [TRIANGLE, { f: 2 * PI - ((26 / 3600) * PI) / 180 }],

  varianceSquared: [WEIGHTS, { sigma0Sq: 9 ** 2 }],
  correlationLeftOut: [caseNamed("weights-correlated"), { "cov:0,1": 0 }],
  equalWeights: [PARALLELOGRAM, { "P:3,3": "1", "P:0,0": "1", "P:1,1": "1", "P:2,2": "1" }],
  weightsByRoot: [LEVELLING_LINES, Object.fromEntries(LINES.map((length, k) => [`P:${k},${k}`, 1 / sqrt(length)]))],

  oneTermOnly: [ofSides("a*b + a^2 + b^2"), { y: a * b }],
  divisionLeftOut: [ofSides("a^2/b"), { y: a * a }],
  multipliedForDivided: [ofSides("a^2/b"), { y: a * a * b }],
  reciprocal: [ofSides("a^2/b"), { y: b / (a * a) }],
  powerMissing: [ofSides("a^2*b"), { y: a * b }],
  powerExtra: [ofSides("a*b"), { y: a * a * b }],
  doubledForSquared: [ofSides("a^2*b"), { y: 2 * a * b }],
  takenTermByTerm: [ofSides("(a + b)^2"), { y: a * a + b * b }],
  constantFactor: [ofSides("a*b"), { y: 2 * a * b }],
  sinForCos: [withAngle("a*b*sin(3*gamma)"), { y: a * b * cos(3 * gamma) }],
  argumentsSwapped: [ofSides("atan2(a, b)"), { y: degrees(atan2(b, a)) }],

  innerDerivative: [withAngle("a*b*sin(3*gamma)"), { "J:0,2": a * b * cos(3 * gamma) }],
  quotientDerivative: [ofSides("a/b"), { "J:0,1": -a / b }],
  signOfA: [caseNamed("repeated-distance-condition"), { "A:0,0": "1", "A:0,1": "-1", f: "0.03" }],
  signOfB: [PARALLELOGRAM, { "B:2,0": DIAGONAL_SLOPES[0], "B:2,2": DIAGONAL_SLOPES[2], "f:2": sqrt(52) - 7.1 }],
  firstIteration: [caseNamed("parallelogram-converged"), { "B:2,0": -DIAGONAL_SLOPES[0] }],

  transposed: [ofSides("a*b", "a/b"), { "J:0,1": 1 / b, "J:1,0": a, "J:0,0": b, "J:1,1": -a / b ** 2 }],
  columnsSwapped: [
    ofSides("a*b", "a/b"),
    matrix("J", [
      [a, b],
      [-a / b ** 2, 1 / b],
    ]),
  ],
  entriesSwapped: [PARALLELOGRAM, { "B:2,0": -DIAGONAL_SLOPES[1], "B:2,1": -DIAGONAL_SLOPES[0], "B:0,0": "-1" }],
  entryCopied: [
    PARALLELOGRAM,
    { "N:0,1": DIAGONAL_SLOPES[0] * DIAGONAL_SLOPES[2], "N:0,2": DIAGONAL_SLOPES[0] * DIAGONAL_SLOPES[2] },
  ],
  digitWrong: [PARALLELOGRAM, { "N:2,2": "68.059" }],
  // Σ J Jᵀ for J Σ Jᵀ.
  factorOrder: [
    ofSides("a*b", "a/b"),
    { "covY:0,0": 0.03 ** 2 * (b * b + a * a), "covY:1,1": 0.02 ** 2 * (1 / b ** 2 + a ** 2 / b ** 4) },
  ],
  coefficientsNotSquared: [ofSides("a*b"), { covY: b * 0.03 ** 2 + a * 0.02 ** 2 }],
  notInverted: [
    TWO_HEIGHTS,
    matrix("NInv", [
      [5, -3],
      [-3, 10],
    ]),
  ],
  inverseNotSwapped: [
    TWO_HEIGHTS,
    matrix("NInv", [
      [5 / 41, 3 / 41],
      [3 / 41, 10 / 41],
    ]),
  ],
  determinantLeftOut: [
    TWO_HEIGHTS,
    matrix("NInv", [
      [10, 3],
      [3, 5],
    ]),
  ],
  onlyDiagonal: [
    TWO_HEIGHTS,
    matrix("Delta", [[(10 / 41) * (2 * 0.0234 + 3 * 0.0429)], [(5 / 41) * (7 * 0.0118 - 3 * 0.0429)]]),
  ],

  correctionSubtracted: [MEAN, { x: 32.4 - (mean - 32.4) }],
  residualSubtracted: [MEAN, { lHat: READINGS[0] - (mean - READINGS[0]) }],
  residualsNotSquared: [MEAN, { vPv: sumOfResiduals(abs) }],
  wrongVariance: [MEAN, { sigmaSq: sumOfResiduals((v) => v * v) / 2 }],
  varianceForDeviation: [MEAN, { stdDelta: 0.02 ** 2 / 3 }],
  deviationsAdded: [ofSides("a*b"), { stdY: b * 0.03 + a * 0.02 }],
  alphaNotHalved: [MEAN, { wCritical: "1.645" }],
};

function firstVerdict(problem, entries) {
  const answers = Object.entries(entries).map(([key, value]) => {
    const [id, row = 0, column = 0] = key.split(/[:,]/);
    const text = typeof value === "string" ? value : value.toPrecision(8);
    return [{ id, row: Number(row), column: Number(column) }, { text }];
  });
  const [[{ id, row, column }]] = answers;
  return review(solved(problem), answers, { prescribesVariance: true }).get(`${id}:${row},${column}`);
}

test.each(Object.keys(CASES))("%s is named", (code) =>
  expect(firstVerdict(...CASES[code]).causes?.[0]?.code).toBe(code),
);

test("every code has a case", () => {
  // `marking-cases.test.ts` requires the first cause to be one of a case's `causes`.
  const inFixture = fixture("marking-cases.json")
    .filter(({ kind, causes }) => kind === "mistake" && causes.length === 1)
    .map(({ causes }) => causes[0]);
  expect(MISTAKE_CODES.filter((code) => !(code in CASES) && !inFixture.includes(code))).toEqual([]);
});
