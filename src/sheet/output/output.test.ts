import { expect, test } from "vitest";
import { build } from "../../core/algebra/matrix";
import { readBlock } from "../../core/files/block";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { readValue } from "../../core/reading/read";
import { caseNamed, fixture } from "../../testing/helpers";
import { customVariant, solveCustomTask } from "../custom/custom-variant";
import { buildSheet } from "../outlines/build";
import { coordinatesAsCsv } from "./csv";
import { sheetAsLatex } from "./latex";
import { latexText } from "./latex-text";
import { matrixAs } from "./matrix-text";

test.each(["cells", "MATLAB/Octave", "NumPy"])("a matrix copied for %s reads back unrounded", (format) => {
  const matrix = build(2, 3, (i, j) => ((i ? -1 : 1) * 10 ** (4 * j - 8)) / 3);
  expect(
    readBlock(matrixAs(format, matrix, "N", ","))
      .flat()
      .map((cell) => readValue(cell).value),
  ).toEqual([...matrix.data]);
});

test("a matrix in LaTeX", () =>
  expect(
    matrixAs(
      "LaTeX",
      build(1, 2, (_, j) => [1.5, 2e-7][j]),
      "N",
      ",",
    ),
  ).toContain("1{,}5 & 2\\times10^{-7}"));

test("text stays text in LaTeX", () => {
  expect(latexText("\\input{x} 50% $a_b$ čšž α 中")).toBe(
    "\\textbackslash{}input\\{x\\} 50\\% \\$a\\_b\\$ čšž $\\alpha$ U+4E2D ",
  );
});

test.each([..."#$%&_{}"])("%s is escaped in LaTeX", (sign) => expect(latexText(sign)).toBe(`\\${sign}`));

test("the LaTeX exercise has blanks where the solution has numbers", () => {
  const solved = solveCustomTask(caseNamed("parallelogram"), "", {});
  const latex = (mode) => sheetAsLatex(buildSheet(solved, PLAIN_NOTATION, mode), "en");
  expect(latex("solution")).toContain("41.148");
  expect(latex("practice")).not.toMatch(/41\.1|66\.05/);
  expect(latex("practice")).toContain("\\blank{5em}");
});

test.each(["=1+1", "+1+1", "-1+1", "@SUM(1)"])("the point's name %s cannot become a spreadsheet formula", (name) => {
  const network = {
    points: [{ name: "A", z: -2, fixed: "z" }, { name }],
    observations: [{ kind: "height", from: "A", to: name, value: 0.5, sigma: 2 }],
  };
  const { solution, task } = solveCustomTask({ format: "izravnava/1", method: "parametric", network }, "", {});
  expect(coordinatesAsCsv(solution, task.networkIndex, ",").split("\r\n").slice(1, 3)).toEqual([
    "A;-2,00000;",
    `'${name};-1,50000;0,00200`,
  ]);
});

test("a variant of one's own problem is that of version 1", () => {
  expect(customVariant(caseNamed("parallelogram"), "26200417").observations).toEqual(
    fixture("version-1.json").ownVariant,
  );
});

test("a Cyrillic name is set in LaTeX with its Latin form to fall back on", () =>
  expect(latexText("Тачка 1, Ђорђе")).toBe("\\incyrillic{Тачка}{Tačka} 1, \\incyrillic{Ђорђе}{Đorđe}"));

test("a Greek name is set in LaTeX with its accents, its final sigma and the capitals that look Latin", () =>
  expect(latexText("Νίκος").replaceAll("${}$", " ")).toBe("$\\mathrm{N} \\acute{\\iota} \\kappa o \\varsigma$"));

test("two hyphens or commas stay two in LaTeX", () => expect(latexText("a--b,,c")).toBe("a-{}-b,{},c"));
