import { expect, test } from "vitest";
import { faultsOf, fixture, rowsOf, solved, valuesOf } from "../../testing/helpers";
import { evaluate } from "../formula/evaluate";
import { plainTex } from "../formula/plain";
import { typeset } from "../formula/typeset";
import { baseUnit } from "../measure/units";
import { leaveOut } from "../restate/leave-out";
import { compile } from "./compile";

const compiled = (problem) => compile({ format: "izravnava/1", ...problem });
const expectEntries = (actual, expected, share = 1e-9) => {
  expect(actual.flat()).toHaveLength(expected.flat().length);
  expected
    .flat()
    .forEach((value, i) =>
      expect(Math.abs(actual.flat()[i] - value)).toBeLessThanOrEqual(share * Math.abs(value) + 1e-18),
    );
};

test.each([
  ["formulas-as-written", "y"],
  ["formulas-as-written", "stdY"],
  ["covariance-triangle", "stdY"],
  ["other-units", "stdY"],
  ["plus-minus", "stdY"],
  ["relative-precisions", "stdY"],
  ["variances", "stdY"],
  ["textbook-equations", "x"],
  ["textbook-equations", "stdDelta"],
])("%s gives %s", (name, id) => {
  const expected = fixture(`homework/${name}.expected.json`);
  expectEntries(
    rowsOf(solved(fixture(`homework/${name}.problem.json`)), id),
    (expected.quantities ?? expected)[id],
    1e-6,
  );
});

const observing = (equation, value) => ({
  method: "parametric",
  observations: [{ name: "l", value }],
  unknowns: [{ name: "x", approx: 1 }],
  equations: [equation],
});

test.each([
  ["x - 3 = l", "x − 3"],
  ["l - 3 + x = 0", "3 − x"],
  ["v = 2x - l", "2 x"],
  ["2(l + v) = x", "x/2"],
  ["l² = x² + 1", "√(x² + 1)"],
  ["tan l = x", "arctan x"],
])("%s is solved for its observation", (equation, right) =>
  expect(plainTex(typeset(compiled(observing(equation, 1)).equations[0].right))).toBe(right),
);

// Where x is what the equation gives for the measured l, solving for l must give the measured l back.
test.each([
  ["sin l = x", Math.sin],
  ["x = cos l", Math.cos],
  ["tg l - x = 0", Math.tan],
  ["cot(2l) = x", (l) => 1 / Math.tan(2 * l)],
  ["3/(1 - l²) = x", (l) => 3 / (1 - l * l)],
  ["-2^l = x", (l) => -(2 ** l)],
  ["ln √|l| = x", (l) => Math.log(Math.abs(l)) / 2],
])("%s keeps the branch of the measured value", (equation, xOf) => {
  for (const l of [-4, -2, -0.5, 0.5, 2, 4, 5.5])
    expect(evaluate(compiled(observing(equation, l)).equations[0].right, () => xOf(l))).toBeCloseTo(l, 10);
});

const propagating = (observations, more = {}) => ({
  method: "propagation",
  observations,
  results: [{ name: "y", formula: "a" }],
  ...more,
});
const ab = [
  { name: "a", value: "10 m" },
  { name: "b", value: "20 m" },
];
const withMatrix = (rows, unit, observations = ab) =>
  propagating(observations, { covariances: [{ of: ["a", "b"], rows, unit }] });

test.each([
  [
    [
      [4, -1],
      [-1, 9],
    ],
    "cm^2",
  ],
  [[[4], [-1, 9]], "cm²"],
  [[[4, -1], [9]], "10^-4 m²"],
  [
    [
      ["4 cm²", ""],
      ["-100 mm2", "0,0009"],
    ],
    undefined,
  ],
])("a covariance matrix, form %#", (rows, unit) =>
  expectEntries(rowsOf(solved(withMatrix(rows, unit)), "cov"), [4e-4, -1e-4, -1e-4, 9e-4]),
);

test("a covariance matrix of a length and an angle", () => {
  const mixed = [ab[0], { name: "b", value: "30°" }];
  const second = Math.PI / 648000;
  const expected = [4e-6, 3e-3 * second, 3e-3 * second, 25 * second ** 2];
  expectEntries(rowsOf(solved(withMatrix([[4], [3, 25]], "mm², ″²", mixed)), "cov"), expected);
  expectEntries(rowsOf(solved(withMatrix([["4 mm²"], ["3 mm·″", "25″²"]], undefined, mixed)), "cov"), expected);
  expect(faultsOf(() => compiled(withMatrix([[4], [3, 25]], "mm²", mixed)))[0].code).toBe("covarianceUnit");
});

const chained = (count) =>
  Array.from({ length: count }, (_, i) => ({ name: `y_${i + 1}`, formula: i ? `y_${i} y_${i}` : "a" }));

test.each([
  ["covarianceShape", withMatrix([[1, 0, 0], [1]])],
  [
    "notSymmetric",
    withMatrix([
      [4, 1],
      [2, 9],
    ]),
  ],
  ["covarianceTooLarge", withMatrix([[4], [6, 9]])],
  ["varianceNeeded", withMatrix([[4], [1, ""]])],
  ["notASquare", withMatrix([[4], [1, 9]], "cm")],
  ["precisionTwice", withMatrix([[4], [1, 9]], "cm²", [{ ...ab[0], sigma: "1 cm" }, ab[1]])],
  ["twoPrecisions", propagating([{ name: "a", value: "1 ± 0.1 m", variance: 1 }])],
  ["usedTooEarly", propagating(ab, { results: chained(2).reverse() })],
  ["resultsTooLong", propagating(ab, { results: chained(60) })],
  ["resultNotHere", propagating(ab, { definitions: [{ name: "d", formula: "2y" }] })],
])("%s", (code, problem) => expect(faultsOf(() => compiled(problem))[0].code).toBe(code));

test("an observation that is left out takes its row and column along", () => {
  const problem = {
    format: "izravnava/1",
    method: "parametric",
    observations: [...ab, { name: "c", value: "33 m" }],
    covariances: [{ of: ["a", "b", "c"], rows: [[4, 1, 2], [9, 3], [16]] }],
    unknowns: [{ name: "x", approx: "a" }],
    equations: ["x = a", "b + v = x", "c = x"],
  };
  expect(valuesOf(solved(leaveOut(problem, "b")), "cov").map((entry) => Math.round(entry))).toEqual([4, 2, 2, 16]);
});

test("a label is carried through sums, and dropped where it meets another unit", () => {
  const observations = [ab[0], { name: "t", value: "20 °C" }, { name: "u", value: "22°C" }];
  const results = ["m = (t + u)/2", "y = a/t", "z = a + 1e-5 a(t - 20 °C)"].map((formula) => ({
    name: formula[0],
    formula,
  }));
  expect(
    compiled(propagating(observations, { results })).results.map(({ dimension }) => baseUnit(dimension).symbol),
  ).toEqual(["°C", "", "m"]);
});

test("a target may be a share of its result", () => {
  const design = { method: "design", observations: ab, definitions: [{ name: "S", formula: "ab" }] };
  const { target } = compiled({
    ...design,
    results: [{ name: "y", formula: "S/2" }],
    target: { result: "y", sigma: "1:5000" },
  });
  expect(target.sigma).toBeCloseTo(0.02, 15);
});
