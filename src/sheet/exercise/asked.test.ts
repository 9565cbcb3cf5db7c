import { expect, test } from "vitest";
import { plainTex } from "../../core/formula/plain";
import { solveProblem } from "../../core/results/solve-problem";
import { askedSymbol } from "./asked";

test("asked results are shown by their own names, and a matrix by its symbol", () => {
  const { worksheet } = solveProblem({
    format: "izravnava/1",
    method: "propagation",
    observations: ["a", "b"].map((name) => ({ name, value: "10 m", sigma: "1 cm" })),
    results: [
      { name: "S", formula: "a*b" },
      { name: "o", formula: "2*(a + b)" },
    ],
  }).solution;
  expect(plainTex(askedSymbol(worksheet, "y"))).toBe("S, o");
  expect(askedSymbol(worksheet, "stdY")).toMatch(/^\\sigma_\{S\},.*\\sigma_\{o\}$/);
  for (const id of ["J", "covY"]) expect(askedSymbol(worksheet, id)).toBe(worksheet.quantity(id).symbol);
});
