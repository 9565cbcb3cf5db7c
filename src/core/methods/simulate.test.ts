import { expect, test } from "vitest";
import { caseNamed, solved, valuesOf } from "../../testing/helpers";
import { runs } from "../../testing/sweep";
import { range } from "../lists";
import { seededRandom } from "../random";
import { sampleDeviation, simulate } from "./simulate";
import { solve } from "./solve";

const RUNS = runs(1500, 500);
/** Three standard deviations of a share near 5 % or 95 %. */
const SPREAD = 3 * Math.sqrt((0.05 * 0.95) / RUNS);

/** The case measured again and again around its adjusted values, with noise drawn here. */
function remeasured(name, settings = {}) {
  const truth = solved({ ...caseNamed(name), ...settings, iterations: "converge" });
  const random = seededRandom(name);
  const lHat = valuesOf(truth, "lHat");
  const observed = () =>
    truth.model.observations.map((row, i) => ({ ...row, value: lHat[i] + row.precision * random.normal() }));
  return { truth, samples: range(RUNS).map(() => solve({ ...truth.model, observations: observed() })) };
}

test.each(["apriori", "aposteriori"])("95 % ellipses hold about 95 % of true points, %s", (scaleBy) => {
  const { truth, samples } = remeasured("bearing-across-north", { scaleBy });
  const inside = samples.filter((run) => {
    const [dy, dx] = valuesOf(run, "x").map((value, j) => valuesOf(truth, "x")[j] - value);
    const [a, b, theta] = ["confidenceA", "confidenceB", "ellipseTheta"].map((id) => valuesOf(run, id)[0]);
    return (
      Math.hypot(
        (dy * Math.cos(theta) + dx * Math.sin(theta)) / a,
        (dx * Math.cos(theta) - dy * Math.sin(theta)) / b,
      ) <= 1
    );
  });
  expect(Math.abs(inside.length / RUNS - 0.95)).toBeLessThan(SPREAD);
});

test("the global, w and τ tests each reject about α of clean data", () => {
  const { samples } = remeasured("levelling-blunder");
  const share = (rejects) => samples.filter((run) => rejects((id) => valuesOf(run, id)[0])).length / RUNS;
  expect(
    Math.abs(
      share((get) => get("varianceRatio") < get("globalLower") || get("varianceRatio") > get("globalUpper")) - 0.05,
    ),
  ).toBeLessThan(SPREAD);
  for (const id of ["w", "tau"])
    expect(Math.abs(share((get) => Math.abs(get(id)) > get(`${id}Critical`)) - 0.05)).toBeLessThan(SPREAD);
});

test.each([
  ["open-traverse", { correlations: [{ between: ["d_1", "d_2"], rho: 0.8 }] }],
  ["parallelogram", {}],
  ["repeated-distance-condition", {}],
])("the simulated deviations of %s match the propagated ones, and repeat with the seed", (name, settings) => {
  const solution = solved({ ...caseNamed(name), ...settings });
  const { results, failed } = simulate(solution, 2000, "1");
  expect(failed).toBe(0);
  results.forEach((values, i) =>
    expect(Math.abs(sampleDeviation(values) / valuesOf(solution, "stdY")[i] - 1)).toBeLessThan(0.05),
  );
  expect(simulate(solution, 5, "1").results[0]).toEqual(results[0].slice(0, 5));
});
