import { expect, test } from "vitest";
import { attempt } from "../fault";
import { range, sum } from "../lists";
import { readValue } from "../reading/read";
import { variantsOf } from "./variant";

const DEGREE = Math.PI / 180;
const triangle = (draws, sigma = "0.01 mm", angleSigma = "0.01″") => ({
  format: "izravnava/1",
  method: "condition",
  observations: [
    ...Object.entries({ a: "30.000 m", b: "40.000 m", c: "50.000 m" }).map(([name, value]) => ({ name, value, sigma })),
    { name: "gamma", value: "90°", sigma: angleSigma },
  ],
  equations: ["c^2 = a^2 + b^2 - 2*a*b*cos(gamma)"],
  exercise: { draws },
});
const RANGES = [
  { name: "a", from: "100 m", to: "200 m" },
  { name: "b", from: "a/2", to: "a" },
  { name: "gamma", from: 40, to: 130 },
];
const levelling = (draws) => ({
  format: "izravnava/1",
  method: "parametric",
  constants: [{ name: "H_A", value: "300.00 m" }],
  observations: [
    { name: "h_1", value: "1.204 m", lineLength: "1 km" },
    { name: "h_2", value: "1.200 m", lineLength: "4 km" },
  ],
  unknowns: [{ name: "H_B", approx: "301 m" }],
  equations: ["h_1 = H_B - H_A", "h_2 = H_B - H_A"],
  exercise: { draws },
});
const valuesOf = ({ observations }) => observations.map(({ value }) => readValue(value).value);
const variants = (problem, count) => range(count).map(String).map(variantsOf(problem));

test("the drawn values lie in their ranges, and the others follow from the equations", () => {
  for (const drawn of variants(triangle({ values: RANGES }), 30)) {
    const [a, b, c, gamma] = valuesOf(drawn);
    expect([
      a > 99.99,
      a < 200.01,
      b > a / 2 - 0.01,
      b < a + 0.01,
      gamma > 39.9 * DEGREE,
      gamma < 130.1 * DEGREE,
    ]).not.toContain(false);
    expect(c).toBeCloseTo(Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(gamma)), 3);
  }
});

test("a value keeps its unit and its digits, and gets more only where its σ needs them", () => {
  const [{ observations }] = variants(triangle({ values: RANGES }, "1 cm", "20″"), 1);
  expect(observations[0].value).toMatch(/^\d+\.\d{3} m$/);
  expect(observations[3].value).toMatch(/^\d+°\d\d′\d\d″$/);
  expect(variants(triangle({ values: RANGES }, "1 mm"), 1)[0].observations[0].value).toMatch(/^\d+\.\d{4} m$/);
});

test("the noise of a levelling line grows with the root of its length, and the approximate height follows the benchmark", () => {
  const values = [
    { name: "H_A", from: 200, to: 500 },
    { name: "H_B", formula: "H_A + 2" },
  ];
  const drawn = variants(levelling({ values, noise: "3 mm" }), 400);
  const deviation = (row) => Math.sqrt(sum(drawn.map((problem) => (valuesOf(problem)[row] - 2) ** 2)) / drawn.length);
  // A standard deviation from 400 values is good to 1/√800, or 3.5 %.
  expect(Math.abs(deviation(0) / 0.003 - 1)).toBeLessThan(0.12);
  expect(Math.abs(deviation(1) / 0.006 - 1)).toBeLessThan(0.12);
  for (const { constants, unknowns } of drawn) {
    expect(constants[0].value).toMatch(/^\d+\.\d\d m$/);
    expect(Math.abs(readValue(unknowns[0].approx).value - readValue(constants[0].value).value - 2)).toBeLessThan(1);
  }
});

test("a choice of precision is shared by its observations, unless each has its own", () => {
  const sigmasOf = (each) =>
    variants(triangle({ precisions: [{ of: ["a", "b"], choices: ["1 cm", "2 cm"], each }] }), 30).map(
      ({ observations: [a, b] }) => a.sigma + b.sigma,
    );
  expect(new Set(sigmasOf(false))).toEqual(new Set(["1 cm1 cm", "2 cm2 cm"]));
  expect(new Set(sigmasOf(true)).size).toBe(4);
});

test("a choice of precision may be for a whole column of a table", () => {
  const fit = {
    format: "izravnava/1",
    method: "parametric",
    table: { columns: [{ name: "h", role: "observed", unit: "m", sigma: "1 cm" }], rows: [["2.01"], ["1.99"]] },
    unknowns: [{ name: "H" }],
    equations: ["h = H"],
    exercise: { draws: { precisions: [{ of: ["h"], choices: ["2 cm", "3 cm"] }] } },
  };
  expect(new Set(variants(fit, 20).map(({ table }) => table.columns[0].sigma))).toEqual(new Set(["2 cm", "3 cm"]));
});

test.each(["d", "g"])("a number before the name %s is a product, not an angle", (name) => {
  const values = [
    { name, formula: "70" },
    { name: "a", formula: `0.5 ${name}` },
  ];
  expect(valuesOf(variants(triangle({ values }), 1)[0])[0]).toBeCloseTo(35, 3);
});

test("a blunder has the size that was asked for, in one of the named observations", () => {
  const [clean, spoilt] = [{}, { blunder: { of: ["a", "b"], from: 8, to: 10 } }].map((draws) =>
    variants(triangle(draws, "1 cm"), 20).map(valuesOf),
  );
  spoilt.forEach((values, i) => {
    const [a, b, c] = values.map((value, row) => Math.abs(value - clean[i][row]));
    expect([Math.min(a, b), c]).toEqual([0, 0]);
    expect(Math.abs(a + b - 0.09)).toBeLessThan(0.0111);
  });
});

test("rewording an exercise or adding a range leaves the other numbers as they were", () => {
  const [before] = variants(triangle({ values: RANGES.slice(0, 1) }), 1);
  const [after] = variants({ ...triangle({ values: RANGES }), title: "Another title" }, 1);
  expect(after.observations[0]).toEqual(before.observations[0]);
});

test.each([
  [[{ name: "a", from: 5 }], "rangeOrFormula"],
  [[{ name: "a", from: 5, to: 4 }], "emptyRange"],
  [[{ name: "a", formula: "b" }], "undeclared"],
  [
    [
      { name: "a", formula: "1" },
      { name: "b", formula: "1" },
      { name: "c", formula: "5" },
    ],
    "impossibleFigure",
  ],
])("faulty draws are refused: %j", (values, code) => {
  expect(attempt(() => variants(triangle({ values }), 1)).faults[0].code).toMatch(code);
});
