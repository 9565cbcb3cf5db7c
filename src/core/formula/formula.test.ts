import { expect, test } from "vitest";
import { between, faultsOf, fc } from "../../testing/helpers";
import { differentiate } from "./derivative";
import { evaluate } from "./evaluate";
import { literal } from "./expression";
import { linearise } from "./gradient";
import { nameTex } from "./names";
import { parseEquation, parseFormula } from "./parse";
import { plainTex } from "./plain";
import { typeset } from "./typeset";

const valueOf = (text, values = {}) => evaluate(parseFormula(text).expression, (name) => values[name]);
const derivative = (text, by) => differentiate(parseFormula(text).expression, (name) => literal(Number(name === by)));

test.each([
  ["2^3^2", 512],
  ["-2^2", -4],
  ["1 - 2 - 3", -4],
  ["8/2/2", 2],
  ["2^-1", 0.5],
  ["3²", 9],
  ["sin(180°)", 0],
  ["cos(59°59'60\")", 0.5],
  ["bearing(0, 0, -1, 0)", 1.5 * Math.PI],
])("%s", (text, value) => expect(valueOf(text)).toBeCloseTo(value, 14));

test("a declared name wins over the library's", () =>
  expect(
    valueOf("e*i + m - E + gamma*tau + sin + mod", { e: 2, i: 3, m: 5, E: 7, gamma: 11, tau: 13, sin: 1, mod: 1 }),
  ).toBe(149));

test.each([
  ["atan2(0,5,1,5)", "decimalComma", 7],
  ["a 2", "missingOperator", 2],
  ["a +", "unfinished", 3],
  ["(a", "unclosed", 0],
  ["a)", "unexpected", 1],
  ["a * * b", "unexpected", 4],
  ["atan2(a)", "argumentCount", 0],
  ["a = 1", "notAnEquation", 2],
  ["a.b", "badCharacter", 1],
  ["a[1]", "badCharacter", 1],
  ["import(a)", "unknownFunction", 0],
  ["constructor(a)", "unknownFunction", 0],
  ["a; b", "unexpected", 1],
  ["(".repeat(65) + "a" + ")".repeat(65), "limitDepth", 64],
  ["-".repeat(70) + "a", "limitDepth", undefined],
  ["a+".repeat(1000) + "a", "limitFormula", undefined],
])("refusal %#", (text, code, position) => {
  const [found] = faultsOf(() => parseFormula(text));
  expect([found.code, found.place.position]).toEqual([code, position]);
});

test("what is just within the limits is read", () => {
  expect(valueOf("(".repeat(64) + "2" + ")".repeat(64))).toBe(2);
  expect(valueOf("1+".repeat(999) + "1")).toBe(1000);
});

test("a fault on the right side of an equation is placed in the whole text", () =>
  expect(faultsOf(() => parseEquation("a = b + #"))[0].place.position).toBe(8));

const formulas = fc.letrec((tie) => ({
  any: fc.oneof(
    { maxDepth: 4, depthSize: "large" },
    fc.constantFrom("p", "q", "2", "0.5"),
    fc.tuple(tie("any"), fc.constantFrom("+", "-", "*"), tie("any")).map(([a, sign, b]) => `(${a} ${sign} ${b})`),
    fc
      .tuple(
        fc.constantFrom(
          "sin(#)",
          "cos(#)",
          "tan(sin(#))",
          "cot(2 + sin(#)/2)",
          "asin(sin(#)/2)",
          "acos(cos(#)/2)",
          "atan(#)",
          "sqrt(1 + (#)^2)",
          "exp(sin(#))",
          "log(2 + cos(#))",
          "abs(sin(#) - 2)",
          "-(#)",
          "p/(2 + sin(#))",
          "(2 + sin(#))^q",
          "atan2(#, 1 + q^2)",
          "bearing(p, #, 3 + p^2, q)",
        ),
        tie("any"),
      )
      .map(([outer, inner]) => outer.replace("#", inner)),
  ),
})).any;

test("derivatives in numbers and in symbols agree with finite differences", () => {
  fc.assert(
    fc.property(formulas, between(-2, 2), between(-2, 2), (text, p, q) => {
      const values = { p, q };
      const gradient = { p: 0, q: 0 };
      linearise(
        parseFormula(text).expression,
        (name) => values[name],
        (name, partial) => (gradient[name] += partial),
      );
      for (const name of ["p", "q"]) {
        const moved = (by) => valueOf(text, { ...values, [name]: values[name] + by });
        const slope = (moved(1e-6) - moved(-1e-6)) / 2e-6;
        for (const found of [gradient[name], evaluate(derivative(text, name), (own) => values[own])])
          expect(Math.abs(found - slope)).toBeLessThan(1e-6 * (1 + Math.abs(slope)));
      }
    }),
    { numRuns: 600 },
  );
});

test.each([
  ["x", "−(x − y cos A)/√(x² + y² − 2 x y cos A)"],
  ["y", "−(y − x cos A)/√(x² + y² − 2 x y cos A)"],
  ["A", "−(x y sin A)/√(x² + y² − 2 x y cos A)"],
])("the parallelogram's derivative by %s reads as the handout's (8)", (by, expected) => {
  expect(plainTex(typeset(derivative("c - sqrt(x^2 + y^2 - 2*x*y*cos(A))", by)))).toBe(expected);
});

test.each([
  ["a - (b - c)", "a - (b - c)"],
  ["(a + b)*c", "(a + b)\\,c"],
  ["a*(-b)", "a (-b)"],
  ["(a*b)^2", "(a\\,b)^{2}"],
  ["sin(a)*b", "\\sin a \\cdot b"],
  ["(-a)^2", "(-a)^{2}"],
])("%s keeps the brackets it needs", (text, tex) => expect(typeset(parseFormula(text).expression)).toBe(tex));

test("beta_1 and β_1 are both β₁", () =>
  expect(["beta_1", "β_1", "beta1"].map((name) => plainTex(nameTex(name)))).toEqual(["β₁", "β₁", "β₁"]));
