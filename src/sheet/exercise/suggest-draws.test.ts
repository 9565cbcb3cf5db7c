import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseProblem } from "../../core/files/schema";
import { runs } from "../../testing/sweep";
import { suggestDraws } from "./suggest-draws";
import { tryVariants } from "./trial";

const caseOf = (name) =>
  parseProblem(
    JSON.parse(readFileSync(new URL(`../../testing/fixtures/cases/${name}.problem.json`, import.meta.url), "utf8")),
  );

// Each count is the problem's n₀: as many values as fix its figure.
test.each([
  ["parallelogram", 3],
  ["parallelogram-condition-converged", 3],
  ["repeated-distance-condition", 1],
  ["levelling-blunder", 3],
  ["open-traverse", 6],
])("%s gets ranges for %i independent observations, and variants that differ", (name, count) => {
  const problem = caseOf(name);
  const draws = suggestDraws(problem);
  expect(draws.values).toHaveLength(count);
  const { failed, answers } = tryVariants({ ...problem, exercise: { draws } }, runs(60, 16));
  expect(failed).toEqual([]);
  for (const { copyPasses } of answers) expect(copyPasses).toBeLessThan(0.05);
});

test("points that must stay on a circle get fewer ranges, so that no variant fails", () => {
  const problem = caseOf("circle-general");
  expect(tryVariants({ ...problem, exercise: { draws: suggestDraws(problem) } }, runs(100, 20)).failed).toEqual([]);
});

test("a range is written in round numbers, in the unit of its value", () => {
  const { values, precisions } = suggestDraws(caseOf("parallelogram"));
  expect(values[0]).toEqual({
    name: "a",
    from: expect.stringMatching(/^6\.4\sm$/),
    to: expect.stringMatching(/^9\.6\sm$/),
  });
  expect(precisions.map(({ of }) => of)).toEqual([["a", "b", "c"], ["alpha"]]);
});
