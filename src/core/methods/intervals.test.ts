import { expect, test } from "vitest";
import { expectClose, solved, valuesOf } from "../../testing/helpers";

const mean = (rest) => ({
  method: "parametric",
  observations: [10.1, 9.9, 10.3, 9.7].map((value, i) => ({ name: `d_${i}`, value, sigma: 0.2 })),
  unknowns: [{ name: "D" }],
  equations: [0, 1, 2, 3].map((i) => `d_${i} = D`),
  results: [{ name: "twice", formula: "2*D" }],
  ...rest,
});

// The factors are those of printed tables: the normal distribution's, and Student's for three degrees of freedom.
test.each([
  [{}, 1.959964 * 0.1],
  [{ alpha: 0.01 }, 2.575829 * 0.1],
  [{ scaleBy: "aposteriori" }, 3.182446 * Math.sqrt(0.2 / 3 / 4)],
])("the interval of a mean, with %j", (rest, margin) => {
  const solution = solved(mean(rest));
  const limits = ["xLower", "xUpper", "yLower", "yUpper"].map((id) => valuesOf(solution, id));
  expectClose(limits, [10 - margin, 10 + margin, 20 - 2 * margin, 20 + 2 * margin], 1e-7);
});

test("a propagation has intervals only where its σs are numbers", () => {
  const propagated = (precision) =>
    solved({
      method: "propagation",
      observations: [{ name: "a", value: 3, ...precision }],
      results: [{ name: "S", formula: "a^2" }],
    });
  expectClose(valuesOf(propagated({ sigma: 0.1 }), "yMargin"), [1.959964 * 0.6], 1e-6);
  expect(propagated({ ratio: 2 }).worksheet.has("yMargin")).toBe(false);
});
