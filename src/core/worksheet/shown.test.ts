import { expect, test } from "vitest";
import { between, caseNamed, CASES, fc, solved } from "../../testing/helpers";
import { ARC_SECOND, GON } from "../measure/angle";
import { PLAIN_NOTATION } from "../measure/print";
import { printSmallAngle } from "../measure/print-small";
import { readValue } from "../reading/read";
import { answerDecimals } from "./answer-digits";
import { digitsOf } from "./digits";
import { entry } from "./quantity";
import { printAsAngle, printEntry } from "./shown";
import { shownMatrix } from "./shown-matrix";

const sheetOf = (name) => solved(caseNamed(name)).worksheet;
const text = (worksheet, id, row = 0) => printEntry(worksheet, entry(id, row), PLAIN_NOTATION).text;
const texts = ({ rows }) => rows.map((row) => row.map((printed) => printed.text));
const mean = (values, approx, sigma) =>
  solved({
    method: "parametric",
    observations: values.map((value, i) => ({ name: `d${i}`, value, sigma })),
    unknowns: [{ name: "D", approx }],
    equations: values.map((_, i) => `d${i} = D`),
  }).worksheet;

test.each([
  [2.9, 1, "2.9″"],
  [-0.04, 1, "0.0″"],
  [59.96, 1, "1′00.0″"],
  [-1566, 0, "−26′06″"],
  [3605, 0, "1°00′05″"],
])("%s seconds to %s decimals read %s", (seconds, decimals, expected) =>
  expect(printSmallAngle(seconds * ARC_SECOND, decimals, PLAIN_NOTATION).text).toBe(expected),
);

test("what rounding leaves of large values does not pad an exact entry with zeros", () => {
  // t is the sum of the misclosures, 3 mm and 2 mm, which doubles miss in the eleventh digit.
  const worksheet = mean(["2954.821 m", "2954.820 m"], "2954.818 m", "1 mm");
  expect(Math.abs(worksheet.value(entry("t")))).not.toBe(0.005);
  expect(text(worksheet, "t")).toBe("0.005");
});

test("a small angle reads back, and in gon is counted in cc", () => {
  fc.assert(
    fc.property(between(-4000, 4000), (seconds) => {
      const printed = printSmallAngle(seconds * ARC_SECOND, 1, PLAIN_NOTATION).text;
      expect(Math.abs(readValue(printed).value / ARC_SECOND - seconds)).toBeLessThan(0.0501);
    }),
  );
  expect(printSmallAngle(0.0009 * GON, 1, { ...PLAIN_NOTATION, angles: "gon" }).text).toBe("9.0 cc");
});

test("millimetres read in mm, a value has its deviation's digits, and the blank stays in metres", () => {
  const worksheet = mean(["10.001 m", "10.004 m"], "10 m", "2 mm");
  expect(["l", "v", "lHat", "stdDelta"].map((id) => text(worksheet, id))).toEqual([
    "10.001 m",
    "1.5 mm",
    "10.0025 m",
    "1.4 mm",
  ]);
  expect(digitsOf(worksheet, entry("v")).unit.symbol).toBe("m");
  expect(answerDecimals(worksheet, entry("x"))).toBe(4);
});

test("the handout's centimetres stay in metres, and its answer is quoted to its deviation", () => {
  expect(text(sheetOf("repeated-distance-parametric"), "stdDelta")).toBe("0.011 m");
  expect(answerDecimals(sheetOf("parallelogram"), entry("y"))).toBe(2);
});

test("a correction has the decimals of the value that it gives", () => {
  const worksheet = mean([448.1081, 448.1093], 0, 0.001);
  expect([text(worksheet, "Delta"), text(worksheet, "x")].map(Number)).toEqual([448.1087, 448.1087]);
});

test("radians have their seconds, and lengths none", () => {
  const worksheet = sheetOf("parallelogram");
  expect([0, 3].map((row) => printAsAngle(worksheet, entry("l", row), PLAIN_NOTATION)?.text)).toEqual([
    undefined,
    "60°00′00″",
  ]);
});

test("a common power and unit go outside, and the handouts' small matrices keep theirs", () => {
  const residuals = shownMatrix(sheetOf("repeated-distance-condition"), "covV", PLAIN_NOTATION, true);
  expect([residuals.power, residuals.unit.symbol, texts(residuals)[0]]).toEqual([
    -4,
    "m²",
    ["3.5", "−1.1667", "−1.1667", "−1.1667"],
  ]);
  expect(texts(shownMatrix(sheetOf("weights-correlated"), "cov", PLAIN_NOTATION, true))[1]).toEqual(["1 cm²", "4 cm²"]);
  expect(texts(shownMatrix(sheetOf("weights-mixed"), "cov", PLAIN_NOTATION, true))).toEqual([
    ["1 × 10⁻⁴ m²", "0"],
    ["0", "2.1154 × 10⁻⁸"],
  ]);
});

test.each(CASES)("%s: each matrix has one notation, and with its factor reads back within tolerance", (name) => {
  const worksheet = sheetOf(name);
  for (const { id, role, sigmaPower, columns } of worksheet.quantities) {
    if (role !== "general" || sigmaPower || columns.length > 8) continue;
    const shown = shownMatrix(worksheet, id, PLAIN_NOTATION, true);
    const all = texts(shown).flat();
    if (all.some((cell) => cell.includes("×")))
      expect(
        all.filter((cell) => /^−?(0\.|\d\d)/.test(cell) && !cell.includes("×")),
        id,
      ).toEqual([]);
    all.forEach((cell, index) => {
      const { value, tolerance } = digitsOf(
        worksheet,
        entry(id, Math.floor(index / columns.length), index % columns.length),
      );
      if (cell === "—") return;
      const read = readValue(cell).value * 10 ** shown.power * (shown.unit?.factor ?? 1);
      expect(Math.abs(read - value), `${id} ${cell}`).toBeLessThanOrEqual(tolerance);
    });
  }
});
