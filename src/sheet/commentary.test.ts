import { expect, test } from "vitest";
import { PLAIN_NOTATION } from "../core/measure/print";
import { plainText } from "../text/message";
import { customTask } from "./custom/custom-task";
import { buildSheet } from "./outlines/build";
import { stepsFor } from "./sheet";
import { solveTask } from "./task";

const solvedOf = (problem) => solveTask(customTask({ format: "izravnava/1", ...problem }));
const sheetOf = (problem, mode?) => buildSheet(solvedOf(problem), PLAIN_NOTATION, mode);

/** Two values 2 cm apart, so that vᵀv = 2 cm² and r = 1. */
const meanOf = (precision, rest = {}) => ({
  method: "parametric",
  mean: "x",
  observations: ["10.00 m", "10.02 m"].map((value, i) => ({ name: `l${i + 1}`, value, ...precision })),
  ...rest,
});

test.each([
  [meanOf({ sigma: "1 cm" }), /a-priori[^:]*$/],
  [meanOf({ weight: 2 }), /a-posteriori[^:]*$/],
  [meanOf({ sigma: "2 mm" }), /a-priori.*fails: T ?= ?50 ?> ?5\.02/],
  [meanOf({ sigma: "2 mm" }, { scaleBy: "aposteriori" }), /a-posteriori.*fails/],
  [meanOf({ sigma: "50 cm" }), /fails: T ?= ?0\.0008 ?</],
])("the Answer names its reference variance and a failed global test (%#)", (problem, expected) =>
  expect(plainText(sheetOf(problem).answerBasis, "en")).toMatch(expected),
);

test("a propagation has no reference variance to name", () => {
  const observations = [{ name: "a", value: "2.00 ± 0.01 m" }];
  const results = [{ name: "y", formula: "2a" }];
  expect(sheetOf({ method: "propagation", observations, results }).answerBasis).toBeUndefined();
});

const sentencesOf = (...parts) =>
  stepsFor(sheetOf(...parts))
    .flatMap(({ blocks }) => blocks.flatMap((block) => block.phrases ?? []))
    .map((said) => plainText(said, "en"))
    .join("\n");

test("line lengths are said to be in metres, and σ̂₀ is given per √km in the solution alone", () => {
  // vᵀPv = 200 mm² / 0.5 km.
  const inKilometres = meanOf({ lineLength: "0.5 km" });
  expect(sentencesOf(inKilometres)).toMatch(/in metres: 0\.5\s?km ?= ?500\s?m.*deviation is 20\s?mm/s);
  expect(sentencesOf({ ...inKilometres, referenceVariance: 250 })).toMatch(/deviation is 20\s?mm/);
  expect(sentencesOf(inKilometres, "practice")).toContain("in metres:");
  expect(sentencesOf(inKilometres, "practice")).not.toContain("Per kilometre");
  expect(sentencesOf(meanOf({ lineLength: "500 m" }))).not.toContain("in metres:");
  expect(sentencesOf(meanOf({ sigma: "1 cm" }))).not.toMatch(/in metres:|Per kilometre/);
});

test("a bare value with a σ in cm is restated in metres", () => {
  const [{ phrases }] = sheetOf(meanOf({ value: "300.02", sigma: "1 cm" })).opening;
  expect(plainText(phrases[0], "en")).toMatch(/300\.02\s?m ?± ?1\s?cm/);
});

test.each([
  ["h1 + h5 + h3 = 0", { lineLength: "1 km" }, [4.21]],
  ["h1 + h5 - h3 = 0", { lineLength: "1 km" }, []],
  // The misclosure is 7 mm, and its σ is √3 σ.
  ["h1 + h5 - h3 = 0", { sigma: "0.1 mm" }, [0.007]],
  ["h1 + h5 - h3 = 0", { sigma: "0.2 mm" }, []],
  ["h1 + h5 - h3 = 0.5 m", { sigma: "30 cm" }, []],
])("the misclosure of %s with %o is pointed out as %o", (equation, precision, sizes) => {
  const values = { h1: "1.234 m", h3: "2.110 m", h5: "0.869 m" };
  const observations = Object.entries(values).map(([name, value]) => ({ name, value, ...precision }));
  const place = { section: "equations", index: 0 };
  expect(solvedOf({ method: "condition", observations, equations: [equation] }).warnings).toEqual(
    sizes.map((size) => ({ code: "grossMisclosure", place, details: { size, unit: " m" } })),
  );
});
