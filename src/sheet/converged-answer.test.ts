import { expect, test } from "vitest";
import { PLAIN_NOTATION } from "../core/measure/print";
import { caseNamed } from "../testing/helpers";
import { buildSheet } from "./outlines/build";
import { sheetAsText } from "./output/terminal";
import { solveTask } from "./task";

const sheetOf = (problem, tuning) =>
  buildSheet(solveTask({ problem: { format: "izravnava/1", ...problem } }, tuning), PLAIN_NOTATION);

/** Two equal measurements of a square's area: one Newton step from 4 gives 5.125 for the side 5. */
const square = (approx, area = "25 m^2") => ({
  method: "parametric",
  observations: ["p", "q"].map((name) => ({ name, value: area, sigma: "0.1 m^2" })),
  unknowns: [{ name: "a", approx }],
  equations: ["p = a^2", "q = a^2"],
});

test("the Answer keeps the first iteration, and gives the converged value beside it", () => {
  const sheet = sheetOf(square("4 m"));
  expect([sheet.answer[0].value.text, sheet.answer[0].converged.value.text]).toEqual([
    expect.stringMatching(/^5\.125/),
    expect.stringMatching(/^5\.000/),
  ]);
  expect(sheetAsText(sheet, "en")).toMatch(
    /a = 5\.125.*\(converged: 5\.000.*\)\n\nAfter 1 iteration.*"iterations": "converge"/s,
  );
});

test.each([
  ["a close start", square("5.0001 m"), {}],
  ["a linear problem", caseNamed("levelling-blunder"), {}],
  ["a converged one", square("4 m"), { iterations: "converge" }],
])("%s needs no caution", (_, problem, tuning) => expect(sheetOf(problem, tuning).answerCaution).toBeUndefined());

test("looking back at an early iteration brings the caution back", () => {
  expect(sheetOf(square("4 m"), { iterations: "converge", shown: "1" }).answerCaution.said.params).toEqual({
    count: 2,
  });
});

test("where iterating leads nowhere, the Answer says that", () => {
  expect(sheetOf(square("4 m", "-25 m^2")).answerCaution.canConverge).toBe(false);
});
