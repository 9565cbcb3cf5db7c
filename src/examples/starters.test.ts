import { expect, test } from "vitest";
import { attempt } from "../core/fault";
import { parseProblem } from "../core/files/schema";
import { PLAIN_NOTATION } from "../core/measure/print";
import { draftFaults, isUnfinished, nextName } from "../core/problem/draft";
import { followingObservations, gridOf, pastedCells, withPasted } from "../core/restate/covariance-grid";
import { solveCustomTask } from "../sheet/custom/custom-variant";
import { buildSheet } from "../sheet/outlines/build";
import { knownSoFar, nextNeeded } from "../sheet/so-far";
import { solveTask } from "../sheet/task";
import { valuesOf } from "../testing/helpers";
import { plainText } from "../text/message";
import { loadExample } from "./contents";
import { exampleTask } from "./form";
import { emptyProblem, kindOf, KINDS, starterProblem, STARTERS } from "./starters";

const solvedTask = (problem) => solveCustomTask(problem, "", {});

test.each(STARTERS.map((starter) => [starter.title[0], starter]))(
  "the starter “%s” solves without a remark",
  (title, starter) => {
    const problem = parseProblem(starterProblem(starter, title));
    const solved = solvedTask(problem);
    expect([kindOf(problem), solved.warnings]).toEqual([starter.kind, []]);
    expect(buildSheet(solved, PLAIN_NOTATION).answer.length).toBeGreaterThan(0);
  },
);

test.each(KINDS)("%s has a starter, and empty it asks for what comes first", (kind) => {
  expect(STARTERS.some((starter) => starter.kind === kind)).toBe(true);
  const problem = emptyProblem(kind);
  const [first] = draftFaults(problem, attempt(() => solvedTask(problem)).faults);
  expect(isUnfinished(first)).toBe(true);
  expect(plainText(nextNeeded(problem, first), "en")).toMatch(
    kind === "network" ? /^List the points/ : /^Type the observations/,
  );
});

test("an Answer that leaves results out says so", () => {
  const results = [1, 2, 3, 4, 5, 6, 7].map((i) => ({ name: `y_${i}`, formula: `${i}a` }));
  const partOf = (rows) =>
    buildSheet(
      solvedTask({ ...emptyProblem("propagation"), observations: [{ name: "a", value: "2 ± 1" }], results: rows }),
      PLAIN_NOTATION,
    ).answerIsPart;
  expect(plainText(partOf(results), "en")).toMatch(/^The steps also give y(_1|₁)$/);
  expect(partOf(results.slice(1))).toBeUndefined();
});

test("a weighted mean takes four steps", () => {
  const observations = [10, 13].map((value, i) => ({ name: `l_${i + 1}`, value, weight: 2 - i }));
  const solved = solvedTask({ ...emptyProblem("mean"), observations });
  expect(buildSheet(solved, PLAIN_NOTATION).steps.filter(({ isOptional }) => !isOptional)).toHaveLength(4);
  // v = 1 and −2, so σ̂₀² = 6, and the mean's variance is 6/3.
  expect(valuesOf(solved.solution, "x")[0]).toBeCloseTo(11, 12);
  expect(valuesOf(solved.solution, "stdDelta")[0]).toBeCloseTo(Math.SQRT2, 12);
});

test("an incomplete problem shows what can be read, and a mistake in a row comes before a missing table", () => {
  const observations = [
    { name: "a", value: "8.00 ± 0.02 m" },
    { name: "b", value: "six", sigma: "1 cm" },
  ];
  const problem = { ...emptyProblem("propagation"), observations };
  expect(knownSoFar(problem, PLAIN_NOTATION).map((said) => plainText(said, "en"))).toEqual([
    "Observations: a = 8.00 m ± 0.02 m",
  ]);
  expect(draftFaults(problem, attempt(() => solvedTask(problem)).faults).map(({ code }) => code)).toEqual([
    "notANumber",
  ]);
});

test("numbered names go on", () =>
  expect([["h_9"], ["l₁"], ["a"], ["d2", "d1"]].map(nextName)).toEqual(["h_10", "l₂", undefined, undefined]));

test.each([
  "4\t1.5\n1.5\t9\n",
  "4\n1.5 9",
  "4 1.5\n  9",
  "[4 1.5; 1.5 9]",
  "S = np.array([[4, 1.5],\n [1.5, 9]])",
  "4;1.5\n1.5;9",
  "4,1.5\n1.5,9",
])("a pasted matrix, form %#", (text) =>
  expect(gridOf(withPasted({ of: ["a"], rows: [[""]] }, 0, 0, pastedCells(text), ["b", "c"]))).toEqual([
    ["4", "1.5"],
    ["1.5", "9"],
  ]),
);

test("a matrix follows its observations when they are renamed or removed", () => {
  const before = {
    observations: [{ name: "a" }, { name: "b" }],
    covariances: [{ of: ["a", "b"], rows: [[4], [1, 9]] }],
  };
  expect(followingObservations(before, ["a", "c"])[0].of).toEqual(["a", "c"]);
  expect(followingObservations(before, ["b"], [1])).toEqual([{ of: ["b"], rows: [[9]] }]);
});

test("an example's form takes a value with its σ, and a σ as a share", async () => {
  const inputs = { a: "8.00 +- 0.02", "b.sigma": "1:600", "c.sigma": "0.3 + 500 ppm", c: "7.2", b: "6" };
  const { solution } = solveTask(exampleTask(await loadExample("parallelogram"), inputs));
  [0.02, 0.01, 0.0066].forEach((sigma, i) => expect(solution.model.observations[i].precision).toBeCloseTo(sigma, 12));
});

test("the answer is in the unit that a result asks for, or in feet where all was measured in feet", () => {
  const observations = [
    { name: "L", value: "40.00 ± 0.03 ft" },
    { name: "W", value: "20.00 ± 0.02 ft" },
  ];
  const results = ["", "m²", "yd²"].map((unit, i) => ({ name: `S_${i}`, formula: "LW", unit }));
  const { answer } = buildSheet(solvedTask({ ...emptyProblem("propagation"), observations, results }), PLAIN_NOTATION);
  expect(answer.map(({ value, deviation }) => `${value.text} ± ${deviation.text}`)).toEqual([
    "800.0 ± 1.0 ft²",
    "74.322 ± 0.093 m²",
    "88.89 ± 0.11 yd²",
  ]);
});
