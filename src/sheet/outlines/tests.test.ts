import { expect, test } from "vitest";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { customTask } from "../custom/custom-task";
import { sheetAsText } from "../output/terminal";
import { solveTask } from "../task";
import { buildSheet } from "./build";

/** Forty readings with σ = 1, whose mean is 100: the others are off by `usual`, and w = error / √(39/40). */
function textFor(errors, usual, language = "en") {
  const all = [...errors, ...Array(20 - errors.length).fill(usual)].flatMap((error) => [error, -error]);
  const observations = all.map((error, i) => ({ name: `l_${i + 1}`, value: 100 + error, sigma: 1 }));
  const problem = {
    format: "izravnava/1",
    method: "parametric",
    observations,
    unknowns: [{ name: "x", approx: 100 }],
    equations: observations.map(({ name }) => `${name} = x`),
  };
  return sheetAsText(buildSheet(solveTask(customTask(problem)), PLAIN_NOTATION), language).replace(/\s+/g, " ");
}

test("as many failures as chance gives are no blunder", () => {
  expect(textFor([2.2], 0.8)).toMatch(/= 2 good observations are expected to fail by chance/);
  expect(textFor([2.2], 0.8, "sl")).toMatch(/po naključju/);
});

test.each([
  ["the global test fails", [2.2], 1.5],
  ["too many fail", [2.1, 2.1, 2.2], 0.6],
  ["one fails by far", [3.6], 0.7],
])("chance is not blamed where %s", (_, errors, usual) => {
  expect(textFor(errors, usual)).toMatch(/blunder, you need more observations to find out which one/);
});
