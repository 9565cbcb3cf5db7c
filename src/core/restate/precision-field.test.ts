import { expect, test } from "vitest";
import { solved, valuesOf } from "../../testing/helpers";
import { unlikelySigmas } from "../problem/observations";
import { otherPrecisionFields, withPrecisionField } from "./precision-field";

test.each([
  ["1.234 m", "1.2 km", ["dwarfingSigma"], ["lineLength"]],
  ["-45.120 m", "0.3 km", ["dwarfingSigma"], ["lineLength"]],
  ["1.234", "800 m", ["dwarfingSigma"], ["lineLength"]],
  ["1.234 m", "250 m", ["unlikelySigma"], ["lineLength"]],
  ["1.234 m", "2", ["unlikelySigma"], ["weight", "lineLength"]],
  ["47°23′15″", "2", ["unlikelySigma"], ["weight"]],
  ["0.003 m", "2 cm", [], []],
  ["0.0000 m", "50 cm", [], []],
])("%s with %s under σ", (value, sigma, codes, fields) => {
  const questions = unlikelySigmas({ method: "condition", observations: [{ name: "h", value, sigma }] });
  expect(questions.map(({ code }) => code)).toEqual(codes);
  expect(otherPrecisionFields({ value, sigma })).toEqual(fields);
});

test("σs taken as weights give the weighted mean", () => {
  const observations = [
    { name: "a", value: "10.00 m", sigma: "1" },
    { name: "b", value: "10.04 m", sigma: "3" },
  ];
  const problem = { method: "parametric", observations, unknowns: [{ name: "x" }], equations: ["a = x", "b = x"] };
  expect(valuesOf(solved(withPrecisionField(problem, "sigma", "weight")), "x")[0]).toBeCloseTo(10.03, 10);
});
