import { expect, test } from "vitest";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { caseNamed } from "../../testing/helpers";
import { plainText } from "../../text/message";
import { solveCustomTask } from "../custom/custom-variant";
import { draw } from "../drawing/draw";
import { measured } from "../drawing/figure";
import { buildSheet } from "./build";

const taskOf = (problem, tuning = {}, notation = PLAIN_NOTATION) =>
  buildSheet(solveCustomTask(problem, "", tuning), notation)
    .opening.flatMap(({ phrases, head = [], rows = [] }) => phrases ?? [...head, ...rows.flat()])
    .map((cell) => cell.text ?? plainText(cell, "en"))
    .join(" ");

test("a network's statement keeps its points' punctuation, and rounds a σ that a rule gave", () => {
  const task = taskOf({
    network: {
      points: [{ name: "1.1", z: 10, fixed: "z" }, { name: "1/1" }],
      observations: [{ kind: "height", from: "1.1", to: "1/1", value: "1.002", length: "2 km" }],
      precisions: { levelling: 1 },
    },
  });
  expect(task.replace(/\s/g, " ")).toContain("Δh_1.1,1/1 1.002 m 1.4142 mm");
  expect(task.replace(/\s/g, " ")).toContain("New point H₀ 1/1 11.002 m");
});

test.each([
  [1, 1, true],
  [1, "converge", false],
  [10, 1, false],
])("from x₀ = %s with %s iterations, a caution that it stops too early is %s", (approx, iterations, isCautioned) => {
  const task = taskOf({
    method: "parametric",
    observations: ["100.01", "100.02"].map((value, i) => ({ name: `s${i}`, value, sigma: 0.01 })),
    unknowns: [{ name: "x", approx }],
    equations: ["s0 = x^2", "s1 = x^2"],
    iterations,
  });
  expect(task.includes("These results are not final")).toBe(isCautioned);
});

test("the task says what was changed further down the sheet", () => {
  expect(taskOf(caseNamed("parallelogram"), { iterations: "3" })).toContain("show iteration 3");
  const { name } = caseNamed("levelling-blunder").observations[4];
  expect(taskOf(caseNamed("levelling-blunder"), { leftOut: name })).toContain("Adjusted again without");
});

test("a task in gon has the digits to be worked from", () =>
  expect(taskOf(caseNamed("parallelogram"), {}, { ...PLAIN_NOTATION, angles: "gon" })).toContain(
    "α = 66.66667 gon ± 0.555556 gon",
  ));

test("a flagged observation is drawn over a sound one on the same line", () => {
  const marks = ["d", "r"].map((name) => measured(name, { y: 0, x: 0 }, { y: 9, x: 9 }, { isUnlabelled: true }));
  const { shapes } = draw({ marks, flagged: ["d"], isSketch: true }, [100, 100], PLAIN_NOTATION);
  expect(shapes.map(({ stroke }) => stroke)).toEqual(["measured", "flagged"]);
});
