import { expect, test } from "vitest";
import { parseProblem } from "../../core/files/schema";
import { solveProblem } from "../../core/results/solve-problem";
import { asShown } from "./as-shown";
import { solveCustomTask } from "./custom-variant";

const START = { format: "izravnava/1", method: "parametric" };
const VALUES = [32.51, 32.48, 32.9, 32.53];
const saved = (problem, tuning) => parseProblem(JSON.parse(JSON.stringify(asShown(problem, tuning))));
const unknownsOf = (problem) => [...solveProblem(problem).solution.worksheet.get("x").data];

const levelled = {
  ...START,
  network: {
    points: [{ name: "A", z: 0, fixed: "z" }, { name: "B" }],
    observations: VALUES.map((value) => ({ kind: "height", from: "A", to: "B", value, sigma: "1 cm" })),
  },
};

test("a file keeps the settings chosen on the sheet", () =>
  expect(saved(levelled, { iterations: "1", alpha: "0.01", scaleBy: "aposteriori", shown: "0" })).toEqual({
    ...levelled,
    iterations: "1",
    alpha: "0.01",
    scaleBy: "aposteriori",
  }));

test("a measurement stays left out when an earlier one of the same line is removed", () => {
  const file = saved(levelled, { leftOut: "dh_A_B_3" });
  expect(unknownsOf(file)[0]).toBeCloseTo((32.51 + 32.48 + 32.53) / 3, 9);
  file.network.observations.splice(1, 1);
  expect(unknownsOf(file)[0]).toBeCloseTo(32.52, 9);
  expect(solveCustomTask(file, "", {}).leftOut).toEqual(["dh_A_B_2"]);
  expect(solveCustomTask(file, "7", {}).leftOut).toEqual([]);
});

test("a row of a plain mean is left out", () => {
  const observations = VALUES.map((value, i) => ({ name: `d_${i + 1}`, value }));
  const file = saved({ ...START, mean: "D", observations }, { leftOut: "d_1\nd_3" });
  expect(unknownsOf(file)[0]).toBeCloseTo(32.505, 9);
});

test("one component of a vector is left out", () => {
  const vectors = [1, 2, 9].map((dy) => ({ from: "A", to: "B", dx: dy, dy, dz: 5, sigma: "1 cm" }));
  const points = [{ name: "A", x: 0, y: 0, z: 0, fixed: "xyz" }, { name: "B" }];
  const file = saved({ ...START, network: { points, observations: [], vectors } }, { leftOut: "Δy_A_B_3" });
  expect(file.network.vectors.map(({ leftOut }) => leftOut)).toEqual([undefined, undefined, "y"]);
  expect(unknownsOf(file).map((value) => Number(value.toFixed(6)))).toEqual([4, 1.5, 5]);
});
