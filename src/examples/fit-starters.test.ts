import { expect, it } from "vitest";
import { parseProblem } from "../core/files/schema";
import { PLAIN_NOTATION } from "../core/measure/print";
import { solveCustomTask } from "../sheet/custom/custom-variant";
import { buildSheet } from "../sheet/outlines/build";
import { sheetAsLatex } from "../sheet/output/latex";
import { FIT_STARTERS } from "./fit-starters";
import { starterProblem } from "./starters";

it.each(FIT_STARTERS.map((starter) => [starter.title[0], starter]))(
  "the starter %s solves and is drawn",
  (title, starter) => {
    const problem = parseProblem(starterProblem(starter, title));
    for (const variant of ["", "Ana"]) {
      const solved = solveCustomTask(problem, variant, {});
      expect(solved.warnings).toEqual([]);
      // The data were made with errors of at most two centimetres.
      expect(solved.solution.worksheet.get("sigma0Hat").data[0]).toBeLessThan(0.05);
      const latex = sheetAsLatex(buildSheet(solved, PLAIN_NOTATION), "sl", false);
      expect(latex).toContain("tikzpicture");
      expect(latex).not.toContain("NaN");
    }
  },
);
