import { describe, expect, test } from "vitest";
import { math } from "./mathjs";
import { runLines } from "./run";
import { linesOfScript } from "./tokens";

const datum = (name, value, kind = "other") => ({
  spellings: [name],
  tex: name,
  grid: [[{ value, kind }]],
  isData: true,
});
const run = (lines, names = []) => [...runLines({ names, lines: [lines].flat(), tooSlow: [] })];
const last = (lines, names) => run(lines, names).at(-1);
const DEGREE = Math.PI / 180;
const A = "A = [1 2 3; 4 5 6];";

function expectValue(lines, expected, names) {
  const { values, failure } = last(lines, names);
  expect(failure).toBeUndefined();
  const rows = typeof expected === "number" ? [[expected]] : expected;
  expect(values.at(-1).grid.map((row) => row.map(({ value }) => value))).toEqual(
    rows.map((row) => row.map((value) => (value === 0 ? 0 : expect.closeTo(value, 11 - Math.log10(Math.abs(value)))))),
  );
}

// prettier-ignore
describe("what a MATLAB user types", () => {
  test.each([
    ["[1 2; 3 4]'", [[1, 3], [2, 4]]],
    ["[1 -2, 3 - 1 +4]", [[1, -2, 2, 4]]],
    ["[1 234]", [[1, 234]]],
    ["a = 2; [a (3) a' -a]", [[2, 3, 2, -2]]],
    ["[[1;2] [3;4]; 5 6;]", [[1, 3], [2, 4], [5, 6]]],
    ["[2 1; 1 1]^-1", [[1, -1], [-1, 2]]],
    ["N = [2 1; 1 1]; N⁻¹ * N", [[1, 0], [0, 1]]],
    ["N = [0.3 0.1; 0.1 0.7]; inv(N) * N", [[1, 0], [0, 1]]],
    ["[2 1; 1 1] \\ [3; 2]", [[1], [1]]],
    ["[3 2] / [2 1; 1 1]", [[1, 1]]],
    ["[1 0; 1 1; 1 2] \\ [0; 2; 1]", [[0.5], [0.5]]],
    ["inv([1e-18 0; 0 4])", [[1e18, 0], [0, 0.25]]],
    ["[1 2].*[3 4] + 1./[1 2] + [1 2].^2", [[5, 12.5]]],
    ["-2^2 + 2^-1 + 2^3^2", 60.5],
    ["diag([1 2]) + eye(2) + zeros(2,2) + ones(2,1)*[0 1]", [[2, 1], [0, 4]]],
    ["diag([1 2; 3 4])", [[1], [4]]],
    ["blkdiag(1, [2 3])", [[1, 0, 0], [0, 2, 3]]],
    [`${A} A(2,3) + A(2) + A(end,1)`, 14],
    [`${A} A(2,:)`, [[4, 5, 6]]],
    [`${A} A(:,2:end)ᵀ`, [[2, 5], [3, 6]]],
    [`${A} A^T`, [[1, 4], [2, 5], [3, 6]]],
    [`${A} A(1,2) = 9; A(2,:) = [7 7 7]`, [[1, 9, 3], [7, 7, 7]]],
    ["B(2,2) = 5", [[0, 0], [0, 5]]],
    [`${A} [sum(A); mean(A); size(A) max(A(:))]`, [[5, 7, 9], [2.5, 3.5, 4.5], [2, 3, 6]]],
    ["eig([2 1; 1 2] * 1e-14)", [[1e-14], [3e-14]]],
    ["det([2 1; 1 2]) + trace([2 1; 1 2]) + norm([3 4]) + dot([1 2], [3; 4])", 23],
    ["pinv([1 -1; -1 1])", [[0.25, -0.25], [-0.25, 0.25]]],
    ["mod(-10, 360) + round(2.345, 1)", 352.3],
    ["0:0.1:0.3", [[0, 0.1, 0.2, 0.3]]],
    ["sind(30) + sin(pi) % a comment, with 1,5", 0.5],
    ["cosd(90)", 0],
    ["sind(30°)", 0.5],
    ["60°30'", 60.5 * DEGREE],
    ["-0° 30′ 36″", -0.51 * DEGREE],
    ["[60° 30°]", [[60 * DEGREE, 30 * DEGREE]]],
    ["111.11 gon", (111.11 * Math.PI) / 200],
    ["[5 cm 2mm]", [[0.05, 0.002]]],
    ["4 cm^2 + 4 cm² + (2 cm)^2", 0.0012],
    ["α = 2; σ₀² = 3; l̂ = 5; alpha * sigma_0^2 * lHat", 30],
    ["a = 3; 2a × 2 − 1", 11],
    [["2 + 3;", "ans * 2"], 10],
  ])("%s", (lines, expected) => expectValue(lines, expected));
});

test.each([
  ...["1,5", "x = 2,5 * 3", "sqrt(2,25)", "(1,5)", "[1,5 2,5]", "[0,05]", "60°30,5'", "1,5e-3", "0,5°"].map((line) => [
    line,
    "decimalComma",
  ]),
  ["(1 + 2", "unclosed"],
  ["[1 2", "unclosed"],
  ["[", "unclosed"],
  ["1 +", "unfinished"],
  ["1 2", "missingOperator"],
  ["a = 1; 1/2a", "missingOperator"],
  ["1 $ 2", "unexpected"],
  ["60°75'", "badAngle"],
  ["[1 2; 3]", "unevenParts"],
  ["[1 2] * [3 4]", "productSizes"],
  ["[1 2] + [1 2 3]", "sizes"],
  ["inv([0.1 -0.1 0; -0.1 0.4 -0.3; 0 -0.3 0.3])", "singular"],
  ["[1 3; 0.1 0.3; 0.7 2.1] \\ [1; 2; 3]", "singular"],
  [`${A} A(0,1)`, "badIndex"],
  ["sqrt(-1)", "notReal"],
  ["(-8)^0.5", "notReal"],
  ["1/0", "notFinite"],
  ["tand(90)", "notFinite"],
  ["constructor", "unknownName"],
  ["toString(1)", "unknownName"],
  ...[
    "zeros(1e9)",
    "1:1e12",
    "x(1e9) = 1",
    "ones(1e4,1) * ones(1,1e4)",
    "ones(1e4,1) + ones(1,1e4)",
    "diag(1:9999)",
    "[eye(100) eye(100)]",
  ].map((line) => [line, "tooLarge"]),
  [Array.from({ length: 40 }, (_, i) => `a${i} = eye(100);`).join(""), "tooMuchKept"],
  ["(".repeat(500), "tooLong"],
])("refusal %#, of %s", (line, code) => expect(last(line).failure?.code).toBe(code));

test("a comma that could be either is a separator, and the student is told", () => {
  for (const line of ["[1,5; 2,5];", "max(1,5)"])
    expect(last(line).remarks.map(({ code }) => code)).toEqual(["commaSeparates"]);
  for (const line of ["[1, 5]", "[1.5,2.5]", "zeros(2,3)", "atan2(1,5)", `${A} A(1,2)`])
    expect(last(line).remarks).toEqual([]);
});

test("the task's names win over units, constants and functions", () => {
  const names = [datum("m", 7), datum("e", 3), datum("pi", 4), datum("g", 10), datum("sum", 1)];
  expectValue("2 m + e + pi + 2*g + sum", 42, names);
  expect(last("2 m", names).remarks[0].code).toBe("nameNotUnit");
});

test("angles are known as such through sums and indices, and not once they are converted", () => {
  const kinds = (line) =>
    last(line, [datum("alpha", 1, "angle"), datum("a", 8)])
      .values[0].grid.flat()
      .map(({ kind }) => kind === "angle");
  expect(kinds("[alpha/2, pi - alpha, atan2(a, 1), dms(0.1), a*alpha, alpha*180/pi, sin(alpha)]")).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test("a name whose line failed has no value, until a later line gives it one", () => {
  const outcomes = run(["a = 1/0", "a + 1", "a = 2;", "a + 1", "clc; clear all", "a"], [datum("a", 8)]);
  expect(outcomes[1].failure).toEqual({ code: "failedName", details: { name: "a", line: 1 } });
  expect(outcomes.slice(2).map(({ values }) => values[0]?.grid[0][0].value)).toEqual([undefined, 3, undefined, 8]);
});

test("the functions of mathjs's security notes are switched off, in a line and in mathjs itself", () => {
  for (const name of ["import", "createUnit", "reviver", "evaluate", "parse", "simplify", "derivative", "resolve"]) {
    for (const line of [`${name}(1)`, `${name}("2 + 3")`]) expect(last(line).failure.code).toBe("switchedOff");
    expect(() => math[name]("2 + 3")).toThrow("switchedOff");
  }
});

test("a pasted script keeps its matrices whole", () => {
  const lines = linesOfScript("% weights\r\nP = [1 0 % first\n  0 2\n];\n\nt = P * ...\n [1; 1]\n");
  expect(lines).toHaveLength(3);
  expectValue(lines, [[1], [2]]);
});
