import jStat from "jstat";
import { describe, expect, it } from "vitest";
import { dataModelOf, modelTest, parameterTests } from "../../core/fits/compare";
import { curveAxesOf, curveIn } from "../../core/fits/curve";
import { fisherQuantile } from "../../core/fits/fisher";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { fixture } from "../../testing/helpers";
import { solveCustomTask } from "../custom/custom-variant";
import { withLeftOut } from "../custom/left-out-rows";
import { buildSheet } from "../outlines/build";
import { tableAsCsv } from "../output/table-csv";
import { sheetAsText } from "../output/terminal";
import { studentModel } from "../practice/model-level";

const X = [-2, -1, 0, 1, 2];
// h = 1 + 2x + 0.5(x² − 2) + 0.1·(−1, 2, 0, −2, 1), in polynomials that are orthogonal on these x.
const H = [-2.1, -1.3, 0, 2.3, 6.1];
const model = (equation, names) => ({ unknowns: [...names].map((name) => ({ name })), equations: [equation] });
const fit = (parts, table = {}) => ({
  format: "izravnava/1",
  method: "parametric",
  iterations: "converge",
  table: {
    columns: [
      { name: "x", role: "exact" },
      { name: "h", role: "observed" },
    ],
    rows: [...X.map((x, i) => [x, H[i]]), [3, ""]],
    ...table,
  },
  ...parts,
});
const LINE = fit(model("h = a + b x", "ab"));
const PARABOLA = fit(model("h = p + q x + s x²", "pqs"));
const solved = (problem) => solveCustomTask(problem, "", {});
const tableOf = (problem) => {
  const task = solved(problem);
  return { ...task, tableIndex: task.task.tableIndex };
};
const textOf = (problem) => sheetAsText(buildSheet(solved(problem), PLAIN_NOTATION), "en").replace(/\s+/g, " ");
const STUDENT_3 = jStat.studentt.inv(0.975, 3);

describe("the sheet of a table", () => {
  it("gives the equation and its derivatives once, for row i", () => {
    const lines = buildSheet(solved(PARABOLA), PLAIN_NOTATION).steps.flatMap(({ blocks }) =>
      blocks.filter(({ anchor }) => /^(equations|F\d)$/.test(anchor)).flatMap((block) => block.lines),
    );
    expect(lines).toHaveLength(4);
    expect(lines[0]).toMatch(/^F_\{i\} \\equiv \\hat\{h\}_\{i\} -/);
    expect(lines[3]).toBe("\\frac{\\partial F_{i}}{\\partial s} = -x_{i}^{2}");
  });

  it("draws a line's band as t·σ̂₀·√(1/n + x²/Σx²)", () => {
    const table = tableOf(LINE);
    const curve = curveIn(table, curveAxesOf(table), [
      [-3, -9],
      [3, 9],
    ]);
    expect(curve.length).toBeGreaterThan(50);
    for (const { at, edges } of curve) {
      expect(at[1]).toBeCloseTo(1 + 2 * at[0], 9);
      expect(edges[1][1] - at[1]).toBeCloseTo(STUDENT_3 * Math.sqrt((3.6 / 3) * (1 / 5 + at[0] ** 2 / 10)), 5);
    }
  });

  it("traces a circle all the way round", () => {
    const table = tableOf(fixture("fits/circle.problem.json"));
    const [[y], [x], [radius]] = fixture("fits/circle.expected.json").x;
    const curve = curveIn(table, curveAxesOf(table), [
      [370, 140],
      [450, 220],
    ]);
    expect(curve.at(-1)).toBe(curve[0]);
    expect(curve.length).toBeGreaterThan(100);
    for (const { at } of curve) expect(Math.hypot(at[0] - y, at[1] - x)).toBeCloseTo(radius, 3);
  });

  it("marks the cell that is left out, and says so", () => {
    const marked = withLeftOut(LINE, ["h_2"]);
    expect(marked.table.leftOut).toEqual([{ row: 2, column: "h" }]);
    expect(solved(marked).solution.model.observations).toHaveLength(4);
    expect(withLeftOut(marked, [])).toEqual(LINE);
  });

  it("downloads each row's results and the unknowns", () => {
    const lines = tableAsCsv(tableOf(LINE), ",", ([english]) => english).split("\r\n");
    expect(lines[0]).toBe("\uFEFFrow;x;h;h adjusted;v_h;σ_h adjusted");
    expect(lines[1]).toMatch(/^1;-2;-2,1;-3;-0,9;0,848528/);
    expect(lines[6]).toMatch(/^6;3;;7;;1,148912/);
    expect(lines[10]).toMatch(/^b;2;0,346410/);
  });

  it("lets a student write the equation once", () => {
    const kindOf = (equation) =>
      studentModel(solved(LINE), { unknowns: "m, n", "equation-1": equation, "result-1": "n + m x" });
    const right = kindOf("h = mx + n");
    expect([right.verdicts.get("equation-1").kind, right.verdicts.get("result-1").kind]).toEqual(["right", "right"]);
    expect(right.solved.solution.model.equations).toHaveLength(5);
    expect(kindOf("h = m x² + n").solved).toBeUndefined();
  });
});

describe("comparing two models", () => {
  const solutionOf = (problem) => solved(problem).solution;

  it("has Fisher's quantiles", () => {
    for (const [m, n] of [
      [1, 1],
      [1, 2],
      [2, 4],
      [3, 17],
      [7, 993],
    ])
      for (const level of [0.5, 0.95, 0.999])
        expect(fisherQuantile(level, m, n) / jStat.centralF.inv(level, m, n)).toBeCloseTo(1, 5);
  });

  it("tests a line against a parabola, whichever is pinned", () => {
    // The squares of the residuals sum to 0.25·14 + 0.01·10 for the line, and to 0.01·10 for the parabola.
    const [line, parabola] = [LINE, PARABOLA].map(solutionOf);
    for (const test of [modelTest(line, parabola), modelTest(parabola, line)]) {
      expect(test.smaller).toBe(line);
      expect(test.freedoms).toEqual([1, 2]);
      expect(test.statistic).toBeCloseTo(70, 8);
    }
    const tests = parameterTests(parabola);
    expect(tests[2].ratio ** 2).toBeCloseTo(70, 8);
    expect(tests.map(({ isSignificant }) => isSignificant)).toEqual([false, true, true]);
  });

  it("has no F test where neither model contains the other", () => {
    expect(modelTest(solutionOf(fit(model("h = c x³", "c"))), solutionOf(PARABOLA))).toBe("notNested");
    expect(modelTest(solutionOf(LINE), solutionOf(fit(model("h = a + b x³", "ab"))))).toBe("notNested");
  });

  it("shows the pinned model on the sheet, or says why not", () => {
    const pinned = (other) => ({ ...PARABOLA, table: { ...PARABOLA.table, pinned: dataModelOf(other) } });
    expect(textOf(pinned(LINE))).toMatch(/= 70\.00.*= 18\.51.*the current model, which has more unknowns/);
    expect(textOf(pinned(fit(model("h = a + b z", "ab"))))).toContain("cannot be solved");
  });
});
