import { expect, it } from "vitest";
import { usedCounts } from "./used-counts";

const observations = ["1.0", "1.1", "1.2"].map((value, i) => ({ name: "pqs"[i], value, leftOut: i === 1 }));

it.each([
  [{ method: "parametric", unknowns: [{ name: "d" }], equations: ["p = d", "q = d", "s = d"] }, 1],
  // The observation that is left out becomes an unknown.
  [{ method: "condition", n0: 1, equations: ["p - q = 0", "q - s = 0"] }, 1],
])("does not count an observation that is left out", (parts, u) => {
  expect(usedCounts({ format: "izravnava/1", observations, ...parts })).toEqual({ n: 2, u });
});
