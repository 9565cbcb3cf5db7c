import { expect, test } from "vitest";
import { solveTask } from "../sheet/task";
import { exampleTask, variantInputs } from "./form";
import example from "./levelling-network";

test.each(["", "7"])(
  "the loops give the heights and standard deviations of the parametric adjustment (variant '%s')",
  (variant) => {
    const [byHeights, byLoops] = ["parametric", "condition"].map(
      (method) => solveTask(exampleTask(example, variantInputs(example, variant), method)).solution.worksheet,
    );
    for (const [unknowns, results] of [
      ["x", "y"],
      ["stdDelta", "stdY"],
    ])
      expect([...byLoops.get(results).data]).toEqual(
        [...byHeights.get(unknowns).data].map((value) => expect.closeTo(value, 9)),
      );
  },
);
