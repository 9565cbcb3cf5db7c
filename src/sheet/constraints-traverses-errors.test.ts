import katex from "katex";
import { describe, expect, test } from "vitest";
import { parseProblem } from "../core/files/schema";
import { mark } from "../core/marking/mark";
import { PLAIN_NOTATION } from "../core/measure/print";
import { sampleDeviation, simulate } from "../core/methods/simulate";
import { entry } from "../core/worksheet/quantity";
import { printEntry } from "../core/worksheet/shown";
import { workingInNumbers, workingInSymbols } from "../core/worksheet/working";
import { caseNamed, expectClose, fixture, valuesOf } from "../testing/helpers";
import { blanksOf } from "./blanks";
import { solveCustomTask } from "./custom/custom-variant";
import { buildSheet } from "./outlines/build";
import { sheetAsText } from "./output/terminal";

const area = { ...caseNamed("constraint-area"), iterations: 1 };
const errors = caseNamed("true-errors");
const PROBLEMS = {
  constrained: area,
  "general, correlated and without approximate values": {
    ...area,
    method: "general",
    unknowns: [{ name: "x" }, { name: "y" }],
    correlations: [{ between: ["c", "e"], rho: 0.5 }],
    results: [{ name: "phi", formula: "atan(y/x)" }],
  },
  traverse: { ...fixture("homework/traverse-fixed-bearings.problem.json"), iterations: 1 },
  "true errors": { ...errors, results: [...errors.results, { name: "phi", formula: "atan(a*sin(γ)/b)" }] },
};

describe.each(Object.entries(PROBLEMS))("%s", (_, problem) => {
  const solved = solveCustomTask(parseProblem(problem), "", {});
  const { worksheet } = solved.solution;
  const sheet = buildSheet(solved, PLAIN_NOTATION);

  test("is typeset, explained and printed soundly", () => {
    const lines = sheet.steps
      .flatMap(({ blocks }) => blocks)
      .flatMap((block) => [block.lines, block.formulas, block.items?.flatMap(({ lead }) => lead)].flat());
    const workings = worksheet.quantities
      .flatMap(({ id, rows }) => (rows.length > 0 && worksheet.working(entry(id, rows.length - 1))) || [])
      .flatMap((working) => [
        workingInSymbols(worksheet, working),
        workingInNumbers(worksheet, working, PLAIN_NOTATION),
      ]);
    for (const tex of [...lines, ...workings].filter(Boolean))
      expect(() => katex.renderToString(tex, { output: "mathml" }), tex).not.toThrow();
    expect(sheetAsText(sheet, "sl")).not.toMatch(/NaN|undefined|nabla|overline|style|[«⟦]/);
  });

  test("has a solution that is marked right, and variants", () => {
    const shown = sheet.steps
      .flatMap((step) => blanksOf(worksheet, step))
      .map((place) => [place, { text: printEntry(worksheet, place, PLAIN_NOTATION).text }]);
    expect([...mark(solved.solution, shown)].filter(([, { kind }]) => kind !== "right")).toEqual([]);
    const id = worksheet.has("dy") ? "dy" : "x";
    expect(valuesOf(solveCustomTask(problem, "17", {}).solution, id)).not.toEqual(valuesOf(solved.solution, id));
  });
});

test("the Sheet says how approximate values were chosen", () => {
  const solved = solveCustomTask({ ...area, unknowns: [{ name: "x" }, { name: "y" }] }, "", {});
  expect(sheetAsText(buildSheet(solved, PLAIN_NOTATION), "en").replaceAll("\n", " ")).toContain("x from F₁, y from F₂");
});

test("a slip in g is followed through the bordered equations", () => {
  const { solution } = solveCustomTask(area, "", {});
  // By hand: on the line 40 δx + 30 δy = g, a larger g moves the unknowns along N⁻¹Cᵀ, and N = I + ½ (0.6, 0.8)ᵀ(0.6, 0.8).
  const along = [(1.32 * 40 - 0.24 * 30) / 1.5, (1.18 * 30 - 0.24 * 40) / 1.5];
  const moved = valuesOf(solution, "Delta")[0] + (5 * along[0]) / (40 * along[0] + 30 * along[1]);
  const verdicts = mark(solution, [
    [entry("g"), { text: "5" }],
    [entry("Delta"), { text: moved.toFixed(4) }],
  ]);
  expect([...verdicts.values()].map(({ kind }) => kind)).toEqual(["wrong", "follows"]);
});

test("simulated surveys keep to the constraint, and scatter as its cofactors say", () => {
  const { solution } = solveCustomTask(area, "", {});
  expectClose(simulate(solution, 500, "a").unknowns.map(sampleDeviation), valuesOf(solution, "stdDelta"), 0.1);
});
