import { expect, test } from "vitest";
import { caseNamed, expectClose, faultsOf, solved, valuesOf } from "../../testing/helpers";
import { withOtherErrors } from "../restate/other-errors";
import { canSimulate } from "./simulate";

const rectangle = (a, b) => ({
  method: "errors",
  observations: [
    { name: "a", value: "20 m", ...a },
    { name: "b", value: "10 m", ...b },
  ],
  definitions: [{ name: "half", formula: "a/2" }],
  results: [{ name: "S", formula: "2*half*b" }],
});

test("errors keep their signs, and the law leaves out just their product", () => {
  const solution = solved(rectangle({ error: "4 cm" }, { error: -0.03 }));
  expectClose(valuesOf(solution, "dyTerms"), [0.4, -0.6]);
  expectClose(
    ["dy", "yTrue", "yRecomputed"].map((id) => valuesOf(solution, id)),
    [-0.2, 199.8, 199.8 - 0.04 * 0.03],
  );
});

test("an error is asked for where it is missing or of another kind, and a σ is pointed out as unused", () => {
  const places = (a) =>
    faultsOf(() => solved(rectangle(a, { error: 0 }))).map(({ code, place }) => [code, place.field]);
  expect([places({}), places({ error: "3°" })]).toEqual([[["noTrueError", "error"]], [["angleForLength", "error"]]]);
  const both = solved(rectangle({ error: 0.01, sigma: 0.01 }, { error: 0, sigma: 0.01 }));
  expect([both.model.warnings.map(({ code }) => code), canSimulate(both)]).toEqual([["unusedPrecisions"], false]);
});

test("a variant has other errors of about the same size", () => {
  const problem = caseNamed("true-errors");
  const given = solved(problem);
  const drawn = valuesOf(solved(withOtherErrors(problem, given.model, "7")), "dx");
  expect(drawn).not.toEqual(valuesOf(given, "dx"));
  drawn.forEach((error, i) => expect(Math.abs(Math.abs(error / valuesOf(given, "dx")[i]) - 1)).toBeLessThan(0.55));
});
