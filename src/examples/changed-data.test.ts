import { describe, expect, test } from "vitest";
import { plainTex } from "../core/formula/plain";
import { PLAIN_NOTATION } from "../core/measure/print";
import { entry } from "../core/worksheet/quantity";
import { workingInNumbers, workingInSymbols } from "../core/worksheet/working";
import { displaysIn } from "../sheet/blanks";
import { originOf } from "../sheet/entry-origin";
import { buildSheet } from "../sheet/outlines/build";
import { sheetAsText } from "../sheet/output/terminal";
import { printedSteps, stepsFor } from "../sheet/sheet";
import { solveTask } from "../sheet/task";
import { plainText } from "../text/message";
import { EXPLAIN } from "../text/quantities";
import { loadAllExamples } from "./contents";
import { exampleTask } from "./form";

// What the sheets say must stay true with exact, grossly wrong, equal and the fewest data, and in gon.

const examples = await loadAllExamples();
const cases = examples.flatMap(({ id, methods }) => methods.map((method) => [id, method]));
const GON = { ...PLAIN_NOTATION, angles: "gon" };

function sheetOf(id, inputs = {}, { method, mode, tuning, notation = PLAIN_NOTATION } = {}) {
  const example = examples.find((candidate) => candidate.id === id);
  return buildSheet(solveTask(exampleTask(example, inputs, method), tuning), notation, mode);
}
const textOf = (...args) => sheetAsText(sheetOf(...args), "en").replace(/\s+/g, " ");
const sentencesIn = (steps) =>
  steps
    .flatMap(({ blocks }) => blocks.flatMap(({ phrases = [] }) => phrases))
    .map((said) => plainText(said, "en"))
    .join(" ");
const EQUAL_READINGS = { d_2: "32.51", d_3: "32.51", d_4: "32.51" };
const allEqual = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));
const EQUAL_LINES = allEqual(
  ["A_B", "B_C", "D_A", "A_C"].map((ends) => `dh_${ends}.lineLength`),
  "500",
);
const EXACT_ANGLES = allEqual(["beta_1.sigma", "beta_2.sigma", "beta_3.sigma"], "0.001");
const LEVEL_LINE = allEqual(["x_1", "x_2", "x_3", "x_4", "x_5"], "4");

test.each([
  ["parallelogram", { c: "71.0" }, /Do not use this result/, /agree with one another|The area is/],
  // 3, 4 and 5 make a right angle, and the area is 3 × 4.
  [
    "parallelogram",
    { a: "3", b: "4", c: "5", alpha: "90" },
    /The area is 12\.00/,
    /not quite|Do not use|would depend on/,
  ],
  ["triangle", { a: "1000" }, /Do not use this result/, /The area is \d/],
  ["weights-correlation-only", { rho: "0" }, /the observations are uncorrelated/, /they are correlated|as a whole/],
  ["open-traverse", { count: "1" }, /moves T₁ by/, /fifth column|further along the traverse|strongest|least precise/],
  ["repeated-distance", EQUAL_READINGS, /cannot be estimated/, /To halve the|negatively correlated/],
  // Four measurements of 1 cm give a mean of 5 mm, whatever their scatter.
  ["repeated-distance", { "d_1.sigma": "1" }, /± 5\.0 mm.*one measurement, 1\.0 cm \(as given\)/, /sample standard/],
  ["free-network", { d_A_B: "332.5" }, /Do not use this result/, /mean point error/],
  // The observations are the example's good ones, and only an approximate coordinate is wrong.
  ["free-network", { y_A: "1030" }, /Iterate to convergence before you leave one out/, /Leave out only the worst/],
  ["boundary-stone", { y_T: "100", x_T: "150" }, /or a poor approximate value/, /check the data for a blunder/],
  ["boundary-stone", { y_B: "200", x_B: "100", x_T: "100" }, /lies on the line/, /must remove exactly/],
  ["baseline-network", { cov_zz: "16", cov_xz: "0", cov_yz: "0" }, /unusual with GNSS/, /times that of x/],
  ["road-grade", { h_3: "133" }, /Check h₃ for a blunder/, /The predicted height is/],
  ["similarity", { Y_A: "621.63" }, /same scale as the points.*Check Y_A for a blunder/, /1 times/],
  ["levelling-network", { dh_A_B: "23.14" }, /Check Δh_A,B for a blunder/, /for one kilometre/],
  ["levelling-network", EQUAL_LINES, /All three heights have/, /range from/],
  ["open-traverse", EXACT_ANGLES, /no check against blunders/, /improve that measurement first/],
  ["line-fit", LEVEL_LINE, /would not change the adjusted values.*not yet converged/, /would change nothing/],
  [
    "line-fit",
    {},
    /Convert the standard deviations to metres.*fail the w test\. Their test statistics have the same absolute value/,
    /radians/,
  ],
])("%s with %j says what is true", (id, inputs, said, unsaid) => {
  expect(textOf(id, inputs)).toMatch(said);
  expect(textOf(id, inputs)).not.toMatch(unsaid);
});

test.each([
  ["road-grade", allEqual(["h_1", "h_2", "h_3", "h_4", "h_5"], "12")],
  ["repeated-distance", EQUAL_READINGS],
  ["levelling-network", { dh_D_A: "-4.593", dh_A_C: "1.187", dh_B_D: "2.279" }],
])("the Answer of %s with exact data explains its ± 0", (id, inputs) =>
  expect(plainText(sheetOf(id, inputs).point, "en")).toMatch(/does not mean that the result has no error/),
);

test.each(["road-grade", "similarity", "levelling-network", "repeated-distance"])(
  "the Answer of %s has no warning with its own data",
  (id) => expect(sheetOf(id).point).toBeUndefined(),
);

test.each(examples.filter(({ methods }) => methods.length > 1))("$id names the chosen method only", (example) => {
  const named = (text) => example.methods.filter((method) => text.includes(method));
  expect(named(example.summary[0]).length).not.toBe(1);
  for (const method of example.methods)
    expect(named(sentencesIn([{ blocks: sheetOf(example.id, {}, { method }).opening }]))).toEqual([method]);
});

test("the mean is compared with one measurement's σ from the chosen reference variance", () =>
  // √(0.0014 m² / 3) = 2.2 cm, as in the handout.
  expect(textOf("repeated-distance", { "d_1.sigma": "1" }, { tuning: { scaleBy: "aposteriori" } })).toMatch(
    /± 0\.011.*one measurement, 2\.2 cm \(estimated from the residuals\)/,
  ));

test.each([
  // The instrument's height alone gives h its own σ.
  [{ "i.sigma": "6" }, /cannot be reached.* give 6\.0 mm/, ["\\sigma_{h}"]],
  [{ "i.sigma": "6", "s.sigma": "1", "z.sigma": "1" }, /cannot be reached/, ["\\sigma_{h}"]],
  [{ "s.sigma": "1", "z.sigma": "1" }, /meet the required/, ["\\sigma_{s}", "\\sigma_{z}", "\\sigma_{i}"]],
  // A level sight does not depend on the distance.
  [{ z: "90" }, /Any precision will do for s/, ["\\sigma_{z}", "\\sigma_{i}"]],
])("the Answer of a design with %j tells the outcome", (inputs, outcome, symbols) => {
  const { point, answer, answerIsPart } = sheetOf("trig-height-design", inputs);
  expect(plainText(point, "en").replace(/\s/g, " ")).toMatch(outcome);
  expect(answer.map(({ symbol }) => symbol)).toEqual(symbols);
  expect(answerIsPart).toBeUndefined();
});

test("a computed entry is not explained as given", () => {
  const { solution } = sheetOf("parallelogram");
  expect(["l", "nextChange", "n"].map((id) => originOf(solution, id))).toEqual([
    EXPLAIN.stated,
    EXPLAIN.nextChange,
    EXPLAIN.counted,
  ]);
});

test("a working with 90° in it has its other angle in degrees too", () => {
  const { worksheet } = sheetOf("polar-point").solution;
  const working = worksheet.working(entry("ellipseBearing"));
  expect(plainTex(workingInNumbers(worksheet, working, PLAIN_NOTATION))).toMatch(/^90° − \(−60°33′\d\d″\)$/);
});

describe.each(cases)("%s by %s", (id, method) => {
  test("in gon, neither the sheet nor a working has degrees", () => {
    const sheet = sheetOf(id, {}, { method, notation: GON });
    const { worksheet } = sheet.solution;
    const workings = worksheet.quantities
      .map((quantity) => worksheet.working(entry(quantity.id, quantity.rows.length - 1)))
      .filter(Boolean)
      .flatMap((working) => [workingInSymbols, workingInNumbers].map((write) => write(worksheet, working, GON)));
    expect(sheetAsText(sheet, "en") + workings.map(plainTex).join()).not.toMatch(/.{0,30}[°′″]/);
  });

  test("its exercise does not state σ₀² or the datum defect and then ask for it", () => {
    const steps = stepsFor(sheetOf(id, {}, { method, mode: "practice" }));
    const asked = steps.flatMap(({ blocks }) => blocks.flatMap(displaysIn)).map((display) => display.id);
    if (asked.includes("sigma0Sq")) expect(sentencesIn(steps)).not.toMatch(/σ₀² = /);
    expect(sentencesIn(steps)).not.toMatch(/\d motions?|defect would be|D₀ = 0/);
  });

  test("on paper, no sentence asks for a click", () => {
    for (const mode of ["solution", "practice"])
      expect(sentencesIn(printedSteps(sheetOf(id, {}, { method, mode }), true))).not.toMatch(
        /\b(select|drag|click|switch|in the form)\b/i,
      );
  });
});

test("paper names a matrix whose blanks it leaves out", () =>
  expect(sentencesIn(printedSteps(sheetOf("open-traverse", {}, { mode: "practice" }), false))).toMatch(
    /no blanks for Σ_yy = J/,
  ));
