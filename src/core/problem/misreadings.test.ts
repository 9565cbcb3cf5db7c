import { expect, test } from "vitest";
import { faultsOf, solved, valuesOf } from "../../testing/helpers";
import { readMeasured } from "../reading/measured";
import { repliesTo } from "../reading/replies";
import { compile } from "./compile";
import { isMisreading } from "./is-misreading";
import { likelyMisreadings } from "./misreadings";

const { sin, cos, tan, atan, atan2, hypot, log2, log10, PI } = Math;
const RAD = PI / 180;
const [a, b, d, α, γ, x, e, L] = [61.2, 34.75, 215.42, 38.5 * RAD, (52 * PI) / 200, 3.5, 0.012, 30.48];
const GIVEN = {
  a: "61.20 m",
  b: "34.75 m",
  d: "215.42 m",
  α: "38°30′",
  γ: "52 gon",
  x: "3.5",
  e: "12 mm",
  L: "100 ft",
};

const problemOf = (formula, unit, given = GIVEN) => ({
  method: "propagation",
  constants: [{ name: "ρ", value: "206265" }],
  observations: Object.entries(given).map(([name, value]) => ({ name, value })),
  results: [{ name: "y", formula, unit }],
});
const valueOf = (...parts) => valuesOf(solved(problemOf(...parts)), "y")[0];
function misreadingsOf(problem) {
  const model = compile(problem);
  return [...likelyMisreadings(problem, model), ...model.warnings].filter(isMisreading);
}

test.each([
  ["d*sind(α)", d * sin(α)],
  ["dcosd(α)", d * cos(α)],
  ["d*tand(90 - α/2)", d * tan(PI / 2 - α / 2)],
  ["d*sind(x) + cosd(360/7)*a", d * sin(x * RAD) + a * cos((2 * PI) / 7)],
  ["a*cotd(2*x + α)", a / tan(2 * x * RAD + α)],
  ["atand(b/a) + atan2d(b, a)", 2 * atan(b / a)],
  ["acosd(b/a) + asecd(2)", Math.acos(b / a) + PI / 3],
  ["=d*SIN(RADIANS(α))", d * sin(α)],
  ["=d*COS(RADIANS(38+30/60))", d * cos(α)],
  ["=DEGREES(ATAN(b/a))", atan(b / a)],
  ["rad2deg(b/d)", b / d],
  ["=PI()*POWER(a;2)", PI * a * a],
  ["=SQRT(SUMSQ(a,b))", hypot(a, b)],
  ["np.hypot(a, b)*np.sin(np.deg2rad(x)) + math.pi*a", hypot(a, b) * sin(x * RAD) + PI * a],
  ["sqrt(a.^2 + b.^2).*x./2;", (hypot(a, b) * x) / 2],
  ["log2(x) + log1p(x) + exp2(x) + nthroot(x, 3)", log2(x) + Math.log1p(x) + 2 ** x + Math.cbrt(x)],
  ["sinα(a + b) + a ln2 + a sin2(α + γ)", sin(α) * (a + b) + Math.LN2 * a + a * sin(2 * (α + γ))],
])("%s is read as its program means it", (formula, value) => {
  expect(valueOf(formula) / value).toBeCloseTo(1, 12);
  expect(misreadingsOf(problemOf(formula))).toEqual([]);
});

test.each(["sinc(x)", "a*sech(x)", "acosh(x)", "dsinh(x)", "log3(x)", "max(x)", "sign(x)"])(
  "%s is never split",
  (formula) => {
    const letters = Object.fromEntries([..."acdghimnsx"].map((name) => [name, "2"]));
    expect(faultsOf(() => valueOf(formula, "", letters))[0].code).toBe("unknownFunction");
  },
);

test("an unknown inside tand is an angle", () => {
  const solution = solved({
    method: "parametric",
    observations: ["h_1", "h_2"].map((name) => ({ name, value: "5 m" })),
    unknowns: [{ name: "A" }],
    equations: ["h_1 = 10 m*tand(A)", "h_2 = 10 m*tand(A)"],
    iterations: "converge",
  });
  expect(tan(valuesOf(solution, "x")[0])).toBeCloseTo(0.5, 9);
});

test.each([
  ["angleConvertedTwice", "d*sin(α*pi/180)", "m", d * sin(α)],
  ["angleConvertedTwice", "d*sin(pi/180*α)", "", d * sin(α)],
  ["angleConvertedTwice", "d*cos((γ*PI())/200)", "", d * cos(γ)],
  ["angleConvertedTwice", "d*cos(α/57.3)", "", d * cos(α)],
  ["angleConvertedTwice", "d*sin(2*α*3.14/180)", "", d * sin(2 * α)],
  ["angleConvertedTwice", "d*sin((90° - α)*0.0174533)", "", d * cos(α)],
  ["angleConvertedTwice", "d*sind(γ*0.9)", "", d * sin(γ)],
  ["angleConvertedTwice", "d*α/ρ", "", d * α],
  ["angleConvertedTwice", "2πdα/360", "", d * α],
  ["angleConvertedTwice", "atan(b/a)*200/pi", "gon", atan(b / a)],
  ["angleConvertedTwice", "-180/pi*atan2(b, a)", "", -atan2(b, a)],
  ["angleConvertedTwice", "e/d*206265", "″", e / d],
  ["angleConvertedTwice", "(α - γ)*3600", "″", α - γ],
  ["bareCircle", "pi*a^2*α/360", "", (a * a * α) / 2],
  ["bareCircle", "a*γ/400", "", (a * γ) / (2 * PI)],
  ["lengthConvertedTwice", "(a - b)*1000", "mm", a - b],
  ["lengthConvertedTwice", "1e2*d*sin(α)", "cm", d * sin(α)],
  ["lengthConvertedTwice", "a*b/10000", "ha", a * b],
  ["lengthConvertedTwice", "a*b/2/10^6", "km²", (a * b) / 2],
  ["lengthConvertedTwice", "d/0.3048", "ft", d],
  ["lengthConvertedTwice", "d + e/1000", "", d + e],
  ["lengthConvertedTwice", "d - 0.3048*L", "", d - L],
  ["fractionExponent", "(a^2+b^2)^1/2", "", hypot(a, b)],
  ["fractionExponent", "(a*b*d)**1/3", "", Math.cbrt(a * b * d)],
  ["fractionExponent", "a*x^-1/2", "", a / Math.sqrt(x)],
  ["fractionExponent", "a/(1 + x^2)^3/2", "", a / (1 + x * x) ** 1.5],
  ["chainage", "d + (3+420.50)", "", d + 3420.5],
  ["lostSquare", "d*cos2(α)", "", d * cos(α) ** 2],
  ["excelAtan2", "=ATAN2(a;(b+d)/2)", "", atan2((b + d) / 2, a)],
  ["excelAtan2", "ATAN2(a, b)", "", atan2(b, a)],
  ["excelLog", "=LOG(x)", "", log10(x)],
])("%s: %s is warned about, and the first reply mends it", (code, formula, unit, meant) => {
  const warnings = misreadingsOf(problemOf(formula, unit));
  expect(warnings.map((warning) => warning.code)).toEqual([code]);
  const [{ text }] = repliesTo(warnings[0], formula);
  expect(valueOf(text, unit) / meant, text).toBeCloseTo(1, 12);
  expect(misreadingsOf(problemOf(text, unit))).toEqual([]);
});

test.each([
  ["d*sin(x*pi/180)", "m"],
  ["x*pi/180", "°"],
  ["pi*a^2*α/360°", "m²"],
  ["1000*α", "mm"],
  ["60*α", "m"],
  ["100*e*cos(α)^2", "m"],
  ["e*1000", "m"],
  ["(a - b)/d*1e6", "ppm"],
  ["(a - b)/d*100", "%"],
  ["a^2/2 + b^3/2/d", "m²"],
  ["d^2/(2*6370000)", "m"],
  ["5*tan(α)", "m"],
  ["(α + γ)/2", "gon"],
  ["x^2+100", ""],
  ["1+100*x", ""],
])("%s in %s is not doubted", (formula, unit) => expect(misreadingsOf(problemOf(formula, unit))).toEqual([]));

test.each([
  ["a*b/2", "m"],
  ["0.5*a*b*sin(α)", "m"],
  ["pi*a^2", "m"],
  ["4/3*pi*a^3", "m²"],
  ["2*(a + b)", "ha"],
  ["a/(2b)", "m"],
  ["(a + b)/2", "°"],
])("%s contradicts the unit %s", (formula, unit) =>
  expect(misreadingsOf(problemOf(formula, unit)).map(({ code }) => code)).toEqual(["unitDoubted"]),
);

test.each([
  ["3+420.50 m", "3420.50 m"],
  ["0+050,25 m ± 2 cm", "50,25 m ± 2 cm"],
  ["34 + 20.50 ft", "3420.50 ft"],
  ["11.5 ± 1.2e-6", "(11.5 ± 1.2)e-6"],
])("the value %s is offered as %s", (value, mended) => {
  const [warning] = misreadingsOf(problemOf("a", "", { a: value }));
  expect(repliesTo(warning, value)[0].text).toBe(mended);
  expect(misreadingsOf(problemOf("a", "", { a: mended }))).toEqual([]);
});

test.each([
  ["1.16 ± 0.02 × 10^-5", 1.16e-5, 2e-7],
  ["6,674 +- 0,001·10⁻¹¹", 6.674e-11, 1e-14],
  ["5.972 ± 0.001 x 10^24 kg", 5.972e24, 1e21],
  ["12 ± 2 * 10^(-6) 1/K", 12e-6, 2e-6],
  ["6.371 ± 0.002 × 10³ km", 6.371e6, 2e3],
  ["1.16+/-0.02e-5", 1.16e-5, 2e-7],
  ["1.16003 ± 2 × 10^-5", 1.16003, 2e-5],
  ["32.510 ± 5·10⁻³ m", 32.51, 5e-3],
  ["100 ± 1e-6", 100, 1e-6],
  ["2.5 m ± 0.1 × 10^-5 m", 2.5, 1e-6],
])("%s is %s ± %s", (text, value, sigma) => {
  const read = readMeasured(text);
  expect([read.value.value / value, read.sigma.value / sigma]).toEqual([expect.closeTo(1, 12), expect.closeTo(1, 12)]);
});

const fitOf = (side) => ({
  method: "parametric",
  observations: [1, 2, 3].map((i) => ({ name: `d_${i}`, value: `${120.002 * i} m` })),
  unknowns: [
    { name: "m", approx: "1" },
    { name: "c", approx: "0 m" },
  ],
  equations: [1, 2, 3].map((i) => `d_${i} = ${side(120 * i)}`),
});

test.each([
  [(length) => `m*${length}.0 m + c`, "d_1 = m*120.0 + c"],
  [(length) => `c + ${length}m*m`, "d_1 = c + 120*m"],
  [(length) => `m*${length} + c + 5 cm`, "d_1 = m*120 + c + 0.05"],
])("a unit that is also a name is warned about (%#)", (side, mended) => {
  const problem = fitOf(side);
  const warnings = misreadingsOf(problem);
  expect(warnings.map(({ code }) => code)).toEqual(Array(3).fill("nameOrUnit"));
  const equations = problem.equations.map((text, i) => repliesTo(warnings[i], text)[0].text);
  expect(equations[0]).toBe(mended);
  expect(misreadingsOf({ ...problem, equations })).toEqual([]);
  expect(valuesOf(solved({ ...problem, equations }), "x")[0]).toBeCloseTo(120.002 / 120, 10);
});

test("data values in a fit are not taken for conversions", () => {
  const problem = {
    method: "parametric",
    observations: [30, 60, 90].map((t) => ({ name: `α_${t}`, value: `${t}″` })),
    unknowns: [
      { name: "a", approx: "0″" },
      { name: "b", approx: "1″" },
    ],
    equations: [30, 60, 90].map((t) => `α_${t} = a + b*${t}`),
  };
  const predicting = { ...fitOf((x) => `m*${x} + c`), results: [{ name: "p", formula: "m*1000 + c", unit: "mm" }] };
  expect([problem, predicting].flatMap(misreadingsOf)).toEqual([]);
});

test("the slope of y = 3.00 m + b is not doubted", () =>
  expect(misreadingsOf(fitOf((x) => `${x}.00 m + c`))).toEqual([]));

const withApproximate = (unknown, equation, d = "100 m") => ({
  method: "parametric",
  constants: [{ name: "d", value: d }],
  observations: ["s_1", "s_2"].map((name) => ({ name, value: d.endsWith("m") ? "50.01 m" : "50.01°" })),
  unknowns: [{ name: "u", ...unknown }],
  equations: [`s_1 = ${equation}`, `s_2 = ${equation}`],
});

test.each([
  ["a length is half of d", withApproximate({ approx: "0.5 d" }, "u"), 50, []],
  ["a stated length is half of d", withApproximate({ approx: "0.5 d", unit: "m" }, "u"), 50, []],
  ["a stated angle is in degrees", withApproximate({ approx: "30 d", unit: "°" }, "d sin(u)"), Math.PI / 6, []],
  ["any other angle is doubted", withApproximate({ approx: "30 d" }, "d sin(u)"), Math.PI / 6, ["30*d", "30°"]],
  ["an angle beside the angle d", withApproximate({ approx: "0.5 d" }, "u", "100°"), Math.PI / 360, ["0.5*d", "0.5°"]],
])("an approximate value that ends in the declared name d: %s", (_, problem, start, offered) => {
  expect(valuesOf(solved(problem), "x0")[0]).toBeCloseTo(start, 12);
  const replies = misreadingsOf(problem).flatMap((warning) => repliesTo(warning, problem.unknowns[0].approx));
  expect(replies.map(({ text }) => text)).toEqual(offered);
});
