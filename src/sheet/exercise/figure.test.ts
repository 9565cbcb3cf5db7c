import { expect, test } from "vitest";
import { solve } from "../../core/methods/solve";
import { compile } from "../../core/problem/compile";
import { exerciseFigure } from "./figure";

const TRIANGLE = {
  format: "izravnava/1",
  method: "condition",
  observations: ["alpha", "beta", "gamma"].map((name) => ({ name, value: "60°00′02″", sigma: "2″" })),
  equations: ["alpha + beta + gamma = 180°"],
};
const FIGURE = {
  points: [
    { name: "A", y: "0", x: "0" },
    { name: "B", y: "100", x: "0" },
  ],
};

test("a figure has a scale bar only if the problem has a length", () => {
  const isSketch = (problem) => exerciseFigure(FIGURE, solve(compile(problem))).isSketch;
  expect(isSketch(TRIANGLE)).toBe(true);
  expect(isSketch({ ...TRIANGLE, constants: [{ name: "c", value: "100 m" }] })).toBe(false);
});
