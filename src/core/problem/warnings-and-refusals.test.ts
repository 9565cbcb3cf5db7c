import { expect, test } from "vitest";
import { faultsOf, solved, valuesOf } from "../../testing/helpers";
import { repliesTo } from "../reading/replies";
import { compile } from "./compile";
import { isUnfinished } from "./draft";

/** A problem with the result y. Each observation is its name and the rest of its row, or just its value. */
const problemOf = (formula, observations, rest = {}) => ({
  format: "izravnava/1",
  method: "propagation",
  observations: Object.entries(observations).map(([name, row]) => ({ name, ...(row.value ? row : { value: row }) })),
  results: [{ name: "y", formula }],
  ...rest,
});
const warningsOf = (...parts) => compile(problemOf(...parts)).warnings;

test.each([
  ["bareLength", "D + 5.5", { D: "100.00 ± 0.05 ft" }],
  ["labelWithLength", "PL/(AE)", { P: "50 ± 1 N", L: "30 ± 0.01 m", A: "2.5 ± 0.1 mm²", E: "2e5 ± 1e3 N/mm²" }],
  ["shareAsLabel", "L(1 + m)", { L: "300 ± 0.01 m", m: "12 ppm ± 1" }],
  ["readAsAngle", "m/a³", { m: "250.0 ± 0.1 g", a: "3.00 ± 0.01 cm" }],
  ["readAsAngle", "s/t", { s: "100 ± 1 m", t: "12.0 ± 0.1 sec" }],
  ["resultWithoutUnit", "Lt", { L: "328.08 ± 0.02 ft", t: "31.5 ± 0.5 °C" }],
  ["fractionSigma", "d", { d: { value: "640.2 m", sigma: "1/20000" } }],
])("%s is pointed out in %s", (code, formula, observations) =>
  expect(warningsOf(formula, observations).map((warning) => warning.code)).toEqual([code]),
);

test.each([
  ["D + 5.5", { D: "100.00 ± 0.05 m" }],
  ["2D + 5.5 ft", { D: "100.00 ± 0.05 ft" }],
  ["PL/(AE)", { P: "50 ± 1 N", L: "30 ± 0.01 m", A: "2.5 ± 0.1 mm²", E: "2e11 ± 1e9 N/m²" }],
  ["L(1 + m·10⁻⁶)", { L: "300 ± 0.01 m", m: "12 ppm ± 1" }],
  ["d sin α", { d: "100 ± 1 m", α: "52.345 ± 0.001 g" }],
  ["α - β", { α: "52.345 ± 0.001 g", β: "12.345 ± 0.001 g" }],
  ["d", { d: { value: "1482.615 m", sigma: "(3 + 2 ppm × D) mm" } }],
])("nothing is doubted in %s", (formula, observations) => expect(warningsOf(formula, observations)).toEqual([]));

test("a bare number among feet is mended where it was typed, with its own digits", () => {
  const constants = [{ name: "A", value: "100.00" }];
  const [constant, number] = warningsOf("A + D - 5,50 + A", { D: "10.00 ± 0.05 ft" }, { constants });
  expect([constant.place.section, repliesTo(constant, "100.00")[0].text]).toEqual(["constants", "100.00 ft"]);
  expect(repliesTo(number, "A + D - 5,50 + A")[0].text).toBe("A + D - 5,50 ft + A");
});

test("a true error may be a signed share, and an unlikely one is asked about", () => {
  const observations = { a: { value: "120.00 m", error: "−1:2000" }, z: { value: "85°10′20″", error: "-20" } };
  const problem = problemOf("2a", observations, { method: "errors" });
  expect(valuesOf(solved(problem), "dy")[0]).toBeCloseTo(-0.12, 12);
  expect(compile(problem).warnings[0].details.likely).toBe("-20″");
});

test("a covariance matrix is read as a book prints it", () => {
  const covariances = [
    {
      of: ["h₁", "h₂"],
      rows: [
        [4, -1],
        ["sym.", 9],
      ],
      unit: "m² × 10⁻⁶",
    },
  ];
  const problem = problemOf("h_1 + h_2", { h_1: "2 m", h_2: "3 m" }, { covariances });
  expect(valuesOf(solved(problem), "stdY")[0]).toBeCloseTo(Math.sqrt(11e-6), 12);
});

test.each(["value", "sigma", "variance"])("an overlong %s is refused by its limit", (field) => {
  const a = { value: "3 m", [field]: `0${" ".repeat(1e5)}(` };
  expect(faultsOf(() => compile(problemOf("a", { a })))[0].code).toBe("limitFormula");
});

test("a refused name or σ comes with the way out", () => {
  const refusal = (observations) => faultsOf(() => compile(problemOf("1", observations)))[0];
  expect(refusal({ "ν_A^B": "3°" }).details.likely).toBe("ν_AB");
  expect(refusal({ a: { value: "3 m", sigma: "0 mm" } }).code).toBe("zeroSigma");
});

test("a covariance matrix over no observation is only unfinished", () => {
  const problem = problemOf("a", { a: "3.00 ± 0.01 m" }, { covariances: [{ of: [], rows: [] }] });
  expect(faultsOf(() => compile(problem)).map(isUnfinished)).toEqual([true]);
});

test("a question about a negative true error keeps its sign", () => {
  const [{ details }] = warningsOf("z", { z: { value: "86°12′30″", error: "-25" } }, { method: "errors" });
  expect(details.read).toBe("−25°");
});

test("a word after a weight is not taken for a misspelt unit", () =>
  expect(faultsOf(() => warningsOf("a", { a: { value: "3 m", weight: "2 sets" } }))[0].code).toBe("needsNoUnit"));

test.each(["v1 + v2 + 0.009 = 0", "0.5 v1 - 2 v2 = 0.009"])("%s is seen to be written in residuals", (equation) => {
  const problem = problemOf("h1", { h1: "1 m", h2: "2 m" }, { method: "condition", equations: [equation] });
  expect(faultsOf(() => compile(problem))[0].code).toBe("undeclaredResidual");
});
