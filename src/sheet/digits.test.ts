import { expect, test } from "vitest";
import { mark } from "../core/marking/mark";
import { PLAIN_NOTATION } from "../core/measure/print";
import { compile } from "../core/problem/compile";
import { readValue } from "../core/reading/read";
import { lastDigitOf } from "../core/reading/step";
import { entry, entryKey } from "../core/worksheet/quantity";
import { printEntry } from "../core/worksheet/shown";
import { between, caseNamed, fc, fixture, solved } from "../testing/helpers";
import { runs } from "../testing/sweep";
import { answerOf } from "./answer";
import { solveCustomTask } from "./custom/custom-variant";
import { buildSheet } from "./outlines/build";
import { sheetAsLatex } from "./output/latex";

const read = (text) => readValue(text).value;
const problemNamed = (name) => fixture(`digits/${name}.problem.json`);
const answerTexts = (problem) =>
  answerOf(solved(problem), PLAIN_NOTATION).map(({ value, deviation }) => `${value.text} ± ${deviation.text}`);

/** The text is the value, rounded to its last digit, and has digits enough to tell it from 0 and from its double. */
function expectRightDigits(text, value, what) {
  const off = Math.abs(read(text) - value);
  expect(off, `${what}: ${text} for ${value}`).toBeLessThanOrEqual(
    0.501 * lastDigitOf(text, read) + 1e-13 * Math.abs(value),
  );
  expect(off, `${what}: ${text} for ${value}`).toBeLessThan(0.26 * Math.abs(value));
}

function expectEntry(solution, place, value) {
  const { text } = printEntry(solution.worksheet, place, PLAIN_NOTATION);
  expectRightDigits(text, value, entryKey(place));
  const unit = solution.worksheet.quantity(place.id).dimension(place.row, place.column)?.angle === 1 ? " rad" : "";
  const isAccepted = (typed) =>
    ["right", "follows"].includes(mark(solution, [[place, { text: typed }]]).get(entryKey(place)).kind);
  expect([text, "0", `${2 * value}${unit}`].map(isAccepted), `${entryKey(place)} ${text}`).toEqual([
    true,
    false,
    false,
  ]);
}

/** A value from 10⁻¹⁵ to 10¹⁵ with four digits, and a σ from a millionth to a tenth of it. An angle stays under a radian. */
const measured = (unit) =>
  fc
    .tuple(
      fc.integer({ min: 1000, max: 9999 }),
      fc.integer({ min: -15, max: unit === "rad" ? -1 : 15 }),
      between(-6, -1),
    )
    .map(([digits, power, share]) => {
      const value = Number(`${digits}e${power - 3}`);
      const sigma = Number((value * 10 ** share).toPrecision(2));
      return {
        value,
        sigma,
        row: (name, by = 0) => ({ name, value: `${value + by} ${unit}`, sigma: `${sigma} ${unit}` }),
      };
    });
/** Two of one unit, so that each has a neighbour of quite another size. */
const pairs = fc
  .constantFrom("", "m", "m", "rad", "m^2", "s")
  .chain((unit) => fc.tuple(measured(unit), measured(unit)));

test("a propagated value keeps its digits at any magnitude, beside any other", () =>
  fc.assert(
    fc.property(pairs, (given) => {
      const solution = solved({
        method: "propagation",
        observations: given.map(({ row }, i) => row(`a_${i}`)),
        definitions: given.map((_, i) => ({ name: `d_${i}`, formula: `a_${i}/7` })),
        results: given.map((_, i) => ({ name: `y_${i}`, formula: `3d_${i}` })),
      });
      const answer = answerOf(solution, PLAIN_NOTATION);
      given.forEach(({ value, sigma }, i) => {
        expectEntry(solution, entry("l", i), value);
        expectEntry(solution, entry("definitions", i), value / 7);
        expectEntry(solution, entry("y", i), (3 * value) / 7);
        expectEntry(solution, entry("stdY", i), (3 * sigma) / 7);
        expectRightDigits(answer[i].value.text, (3 * value) / 7, "Answer");
        expectRightDigits(answer[i].deviation.text, (3 * sigma) / 7, "Answer's σ");
      });
    }),
    { numRuns: runs(60, 20) },
  ));

test("an adjusted value, its correction and its residuals keep their digits at any magnitude, beside any other", () =>
  fc.assert(
    fc.property(pairs, (given) => {
      // Two readings that are 6σ apart, and a start 4σ under the first.
      const solution = solved({
        method: "parametric",
        observations: given.flatMap(({ row, sigma }, i) => [row(`a_${i}`), row(`b_${i}`, 6 * sigma)]),
        unknowns: given.map(({ row, sigma }, i) => ({ name: `x_${i}`, approx: row("", -4 * sigma).value })),
        equations: given.flatMap((_, i) => [`a_${i} = x_${i}`, `b_${i} = x_${i}`]),
      });
      given.forEach(({ value, sigma }, i) => {
        expectEntry(solution, entry("x", i), value + 3 * sigma);
        expectEntry(solution, entry("stdDelta", i), sigma / Math.SQRT2);
        expectRightDigits(printEntry(solution.worksheet, entry("Delta", i), PLAIN_NOTATION).text, 7 * sigma, "Δ");
        expectEntry(solution, entry("v", 2 * i), 3 * sigma);
      });
    }),
    { numRuns: runs(30, 10) },
  ));

test("a correction that is small beside its σ is not right as 0, if the page prints a digit of it", () => {
  let checked = 0;
  fc.assert(
    fc.property(pairs, between(0.005, 0.2), ([{ row, sigma }], share) => {
      // The start and the third reading are a share of σ away from the mean, beside residuals of 3σ.
      const solution = solved({
        method: "parametric",
        observations: [row("a", -3 * sigma), row("b", 3 * sigma), row("c", 1.5 * share * sigma)],
        unknowns: [{ name: "x", approx: row("", -0.5 * share * sigma).value }],
        equations: ["a = x", "b = x", "c = x"],
      });
      for (const place of [entry("Delta"), entry("v", 2)]) {
        const { text } = printEntry(solution.worksheet, place, PLAIN_NOTATION);
        const kindOf = (typed) => mark(solution, [[place, { text: typed }]]).get(entryKey(place)).kind;
        expect(kindOf(text), text).toBe("right");
        if (read(text) === 0) continue;
        expect(["imprecise", "wrong"], text).toContain(kindOf("0"));
        checked++;
      }
    }),
    { numRuns: 15 },
  );
  expect(checked).toBeGreaterThan(8);
});

test("a cubic's coefficients are no lengths, and keep their digits", () => {
  // From NumPy's polyfit.
  expect(answerTexts(problemNamed("cubic"))).toEqual([
    "300.0026 m ± 2.9 mm",
    "0.019985 ± 0.000023",
    "−2.9973 × 10⁻⁵ ± 4.7 × 10⁻⁸",
    "1.1986 × 10⁻⁸ ± 2.6 × 10⁻¹¹",
  ]);
});

test.each([
  [["a + b*1", "a + b*2", "a + b*3"], undefined],
  [["a + 2b", "a + 4b", "a + 6b"], undefined],
  [["a + b*35.2", "a + b*35.2", "a"], undefined],
  [["2a + 2b", "a", "a + b/2"], 1],
  [["a + 100b", "a + 2*pi*b", "b"], 1],
])("in %j, b has the length power %s", (sides, power) => {
  const { unknowns } = compile({
    method: "parametric",
    observations: sides.map((_, i) => ({ name: `l_${i}`, value: `${i + 5} m` })),
    unknowns: [{ name: "a" }, { name: "b" }],
    equations: sides.map((side, i) => `l_${i} = ${side}`),
  });
  expect(unknowns.map(({ dimension }) => dimension?.length)).toEqual([1, power]);
});

test("results of unlike sizes keep their own digits, in LaTeX too", () => {
  expect(answerTexts(problemNamed("unlike-results"))).toEqual(["3.98571 × 10¹⁴ ± 4.1 × 10¹⁰", "9.8195 ± 0.0010"]);
  const latex = (name) => sheetAsLatex(buildSheet(solveCustomTask(problemNamed(name), "", {}), PLAIN_NOTATION), "en");
  expect(latex("unlike-results")).not.toMatch(/00000000/);
  expect(latex("nanometres")).not.toMatch(/0\.000\b/);
});

test("a zero with a rounding error is printed as zero", () => {
  const line = solved({
    method: "parametric",
    observations: [0.3, 0.7, 1.1].map((x, i) => ({ name: `y_${i}`, value: `${(0.7 * x).toFixed(2)} m` })),
    unknowns: [{ name: "a" }, { name: "b" }],
    equations: [0.3, 0.7, 1.1].map((x, i) => `y_${i} = a + b*${x}`),
  });
  expect(printEntry(line.worksheet, entry("x"), PLAIN_NOTATION).text).toMatch(/^0\.000 m$/);
  const { worksheet } = solved({
    ...caseNamed("repeated-distance-condition"),
    observations: [1, 2, 3].map((i) => ({ name: `d_${i}`, value: `${10.1 * i} m`, sigma: `${i + 0.3} cm` })),
    n0: 2,
    referenceVariance: undefined,
    equations: ["d_1 + d_2 + d_3 = 60.61 m"],
    results: ["d_1 + d_2 + d_3", "d_1"].map((formula, i) => ({ name: `s_${i}`, formula })),
  });
  expect(worksheet.value(entry("stdY"))).toBe(0);
});
