import { describe, expect, test } from "vitest";
import { methodsOffered } from "../../core/exercise/other-method";
import { parseProblem } from "../../core/files/schema";
import { range } from "../../core/lists";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { UNKNOWNS_KEY } from "../../core/modelling/keys";
import { markModel } from "../../core/modelling/model";
import { hashText } from "../../core/random";
import { entry } from "../../core/worksheet/quantity";
import { partFaults } from "../../sheet/exercise/asked";
import { exerciseTask } from "../../sheet/exercise/task";
import { buildSheet } from "../../sheet/outlines/build";
import { solveTask } from "../../sheet/task";
import { runs } from "../../testing/sweep";
import { drillProblem } from "./drills";
import { DRILLS } from "./listing";

const variants = (id, count) => range(count).map((index) => drillProblem(id, String(index)));
const typed = (equations) => Object.fromEntries(equations.map((text, i) => [`equation-${i + 1}`, text]));

/** n₀ counted from the sketch alone. */
const NECESSARY = {
  "drill-levelling": (points) => points.filter(({ style }) => style !== "fixed").length,
  "drill-station": (points) => points.length - 2,
  "drill-triangles": (points) => 2 * points.length - 4,
};

describe.each(Object.keys(DRILLS))("%s", (id) => {
  test("every variant is solved by each method, with the counts of its sketch and small residuals", () => {
    for (const problem of variants(id, runs(200))) {
      expect(methodsOffered(parseProblem(problem))).toEqual(DRILLS[id].methods);
      const residuals = DRILLS[id].methods.map((method) => {
        const solved = solveTask(exerciseTask(problem, method), { iterations: "converge" });
        const { worksheet } = solved.solution;
        expect([...solved.warnings, ...partFaults(buildSheet(solved, PLAIN_NOTATION, "practice"))]).toEqual([]);
        expect(worksheet.value(entry("n0"))).toBe(NECESSARY[id](problem.exercise.figure.points));
        return worksheet.get("v").data;
      });
      // Five times the noise: 3 mm, or 10″.
      for (const v of residuals[0]) expect(Math.abs(v)).toBeLessThan(id === "drill-levelling" ? 0.015 : 0.00025);
      residuals.at(-1).forEach((v, row) => expect(v).toBeCloseTo(residuals[0][row], 8));
    }
  });

  test("its figures differ in their counts", () => {
    const counts = variants(id, 60).map(({ observations, n0 }) => `${observations.length}/${n0}`);
    expect(new Set(counts).size).toBeGreaterThanOrEqual(6);
  });

  test("its observation equations are accepted when a student writes them with other names", () => {
    const renamed = (text) => text.replace(/\b([xy])_/g, (_, letter) => (letter === "x" ? "p_" : "q_"));
    for (const problem of variants(id, 12)) {
      const { unknowns, equations } = problem.exercise.otherMethod;
      const written = {
        ...typed(equations.map(renamed)),
        [UNKNOWNS_KEY]: renamed(unknowns.map(({ name }) => name).join(", ")),
      };
      expect(markModel(solveTask(exerciseTask(problem, "parametric")), written).problem).toBeDefined();
    }
  });

  test("another sound set of conditions is accepted, and one that says the same twice is not", () => {
    for (const problem of variants(id, 8).filter(({ equations }) => equations.length > 1)) {
      const solved = solveTask(exerciseTask(problem));
      const [first, second, ...rest] = problem.equations;
      const [[a, b], [c, d]] = [first, second].map((equation) => equation.split("="));
      expect(markModel(solved, typed([...rest, `${a} + (${c}) = ${b} + (${d})`, `${b} = ${a}`])).problem).toBeDefined();
      expect(markModel(solved, typed([...rest, first, `${b} = ${a}`])).problem).toBeUndefined();
    }
  });
});

test("a variant's figure and numbers stay as they were released", () => {
  const checksum = (id) =>
    hashText(JSON.stringify(variants(id, 20).map(({ observations, equations }) => [observations, equations])));
  expect(Object.keys(DRILLS).map(checksum)).toMatchInlineSnapshot(`
    [
      1751866245,
      2203564108,
      1843618553,
    ]
  `);
});
