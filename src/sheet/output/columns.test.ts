import { expect, test } from "vitest";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { caseNamed } from "../../testing/helpers";
import { solveCustomTask } from "../custom/custom-variant";
import { buildSheet } from "../outlines/build";
import { sheetAsLatex } from "./latex";
import { sheetAsText } from "./terminal";

const sheetOf = (name, decimalMark = ".") =>
  buildSheet(solveCustomTask(caseNamed(name), "", {}), { ...PLAIN_NOTATION, decimalMark });

test("the terminal lines a column up on its mark, with seconds beside radians", () => {
  const text = sheetAsText(sheetOf("parallelogram"), "en");
  expect(text).toMatch(/\[ {2}0 {8}−1 {9}0 +\]\n +\[ −0\.69338 {2}−0\.27735 {2}−5\.7646 \]/);
  expect(text).toContain("[ 1.047198 ]  60°00′00″");
});

test("LaTeX cuts each number at its mark, and sets the common factor outside", () => {
  const latex = sheetAsLatex(sheetOf("repeated-distance-condition", ","), "sl");
  expect(latex).toContain("10^{-4}\\left[\\begin{array}{@{}r@{}lr@{}lr@{}lr@{}l@{}}\n3 & {,}5 & -1 & {,}1667 &");
  expect(latex).toContain("\\right]\\,\\mathrm{m}{}^{2}");
});
