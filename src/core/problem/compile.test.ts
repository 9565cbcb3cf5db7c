import { expect, test } from "vitest";
import { caseNamed, faultsOf, solved, valuesOf } from "../../testing/helpers";
import { range } from "../lists";

const parallelogram = caseNamed("parallelogram");
const repeated = caseNamed("repeated-distance-condition");
const levelling = caseNamed("levelling-blunder");
const withEquation = (text) => ({ ...parallelogram, equations: parallelogram.equations.with(2, text) });
const withObservation = (change) => ({
  ...parallelogram,
  observations: parallelogram.observations.with(3, { ...parallelogram.observations[3], ...change }),
});
const correlated = (...pairs) => ({
  ...parallelogram,
  correlations: pairs.map(([a, b, rho]) => ({ between: [a, b], rho })),
});
const many = (count, row) => range(count).map((i) => ({ name: `q${i}`, ...row }));

test.each([
  [
    "undeclaredNear",
    withEquation("c = x*cos(alfa)"),
    { place: { section: "equations", index: 2, position: 10 }, details: { nearest: "alpha" } },
  ],
  ["undeclaredNear", withEquation("c = x*cos(alfa)"), { details: { nearest: "alpha" } }],
  ["undeclared", withEquation("c = something"), {}],
  ["needsNoUnit", { method: "weights", observations: [{ name: "a", weight: "1 cm" }] }, {}],
  ["declaredTwice", withObservation({ name: "x" }), { place: { section: "unknowns", index: 0 } }],
  ["badName", withObservation({ name: "<b>" }), {}],
  ["mixedDimensions", withEquation("c = x + A"), { place: { position: 8 } }],
  ["mixedDimensions", withEquation("c = x^2 + y^2"), { details: { first: "m", second: "m²" } }],
  ["cannotIsolate", withEquation("c + c^2/y = x"), {}],
  ["severalObservations", withEquation("c = a + y"), { details: { names: "c, a" } }],
  ["equationTwice", withEquation("a = y"), {}],
  [
    "noEquationFor",
    { ...parallelogram, equations: parallelogram.equations.slice(0, 3) },
    { details: { names: "alpha" } },
  ],
  ["unknownCount", { ...parallelogram, n0: 2 }, {}],
  [
    "unusedUnknown",
    { ...parallelogram, unknowns: [...parallelogram.unknowns, { name: "z", approx: 1 }] },
    { details: { name: "z" } },
  ],
  ["usedTooEarly", { ...parallelogram, unknowns: parallelogram.unknowns.with(0, { name: "x", approx: "y" }) }, {}],
  ["usesItself", { ...parallelogram, definitions: [{ name: "p", formula: "p + 1" }] }, {}],
  [
    "undefinedValue",
    withEquation("c = x + sqrt(y^2 - x^2)"),
    { place: { index: 2, position: 13 }, details: { names: "y, x" } },
  ],
  ["undefinedDerivative", withEquation("c = sqrt((x - 8)^2)"), {}],
  [
    "tooFewEquations",
    { ...repeated, n0: 1, equations: repeated.equations.slice(1) },
    { details: { count: 1, needed: 3 } },
  ],
  ["tooManyEquations", { ...repeated, n0: 2 }, { details: { count: 1 } }],
  [
    "dependentConditions",
    { ...repeated, equations: ["d_2 = d_1", "d_4 = d_3", "2*d_1 = 2*d_2"] },
    { details: { names: "1, 3" } },
  ],
  ["noObservationIn", { ...repeated, equations: ["1 = 1"] }, {}],
  [
    "singular",
    {
      ...levelling,
      constants: [],
      unknowns: ["H_A", "H_B", "H_P", "H_Q", "H_R"].map((name) => ({ name, approx: 300 })),
    },
    { details: { names: "H_A, H_B, H_P, H_Q, H_R" } },
  ],
  [
    "singular",
    {
      ...repeated,
      method: "parametric",
      results: [],
      unknowns: many(3, { approx: 1 }),
      equations: ["d_1 = q0", "d_2 = q0", "d_3 = q1 + q2", "d_4 = q1 + q2"],
    },
    { details: { names: "q1, q2" } },
  ],
  [
    "diverges",
    {
      method: "parametric",
      observations: [{ name: "a", value: -1 }],
      unknowns: [{ name: "x", approx: 0.3 }],
      equations: ["a = x^2"],
      iterations: "converge",
    },
    {},
  ],
  ["zeroSigma", withObservation({ sigma: "0'" }), { place: { name: "alpha", field: "sigma" } }],
  ["lengthForAngle", withObservation({ sigma: "1 cm" }), {}],
  ["angleNeedsUnit", withObservation({ value: 60 }), {}],
  ["precisionNeeded", withObservation({ sigma: undefined }), {}],
  ["mixedPrecisions", withObservation({ sigma: undefined, weight: 1 }), {}],
  ["twoPrecisions", withObservation({ weight: 1 }), {}],
  ["correlationRange", correlated(["a", "b", 1]), {}],
  ["correlationTwice", correlated(["a", "b", 0.1], ["b", "a", 0.1]), {}],
  [
    "notPositiveDefinite",
    correlated(["a", "b", 0.9], ["b", "c", 0.9], ["a", "c", -0.9]),
    { details: { names: "a, b, c" } },
  ],
  ["noApriori", { ...repeated, scaleBy: "apriori" }, {}],
  ["notForMethod", { ...parallelogram, method: "condition" }, { place: { section: "unknowns" } }],
  ["limitObservations", { method: "weights", observations: many(2001, {}) }, {}],
  ["limitUnknowns", { ...parallelogram, unknowns: many(1001, { approx: 0 }) }, {}],
  ["limitIterations", { ...parallelogram, iterations: 101 }, {}],
])("%s", (code, problem, expected) => expect(faultsOf(() => solved(problem))[0]).toMatchObject({ code, ...expected }));

test("a bare number fits any dimension, and an angle in a product is a number", () => {
  for (const formula of ["a + b*alpha", "a + b^2/6370000", "a + 1", "alpha + a/b", "a + 100*alpha"])
    expect(faultsOf(() => solved({ ...parallelogram, results: [{ name: "S", formula }] }))).toEqual([]);
});

test("a bare σ takes its value's unit", () => {
  const observations = [
    { name: "a", value: "800 cm", sigma: 5 },
    { name: "b", value: "60°30'", sigma: "0,5" },
  ];
  expect(valuesOf(solved({ method: "weights", observations }), "std")).toEqual([0.05, Math.PI / 360]);
});

test("an unused observation is only a warning in a condition adjustment", () => {
  expect(solved({ ...repeated, equations: repeated.equations.slice(0, 2) }).model.warnings).toMatchObject([
    { code: "unusedObservation", details: { name: "d_4" } },
  ]);
});

const angles = (unit) => ["50", "60", "70.01"].map((value, i) => ({ name: "abc"[i], value: value + unit }));
const warningsOf = (problem) => solved(problem).model.warnings.map(({ code, details }) => `${code} ${details.text}`);

test.each([
  ["°", "a + b + c = 180", ["bareAngle 180"]],
  ["", "a + b + c = 180°", ["bareAngle a", "bareAngle b", "bareAngle c"]],
  ["", "sin(a) = b - c", ["bareAngle a"]],
  ["°", "a + b + c = 3.14159", []],
  ["°", "a + b + c = 200*pi/200", []],
  ["", "a + b + c = 180", []],
])("degrees written as a bare number are warned of: %s in %s", (unit, equation, expected) =>
  expect(warningsOf({ method: "condition", observations: angles(unit), equations: [equation] })).toEqual(expected),
);

test("a unit that the formula contradicts is reported, and not put on the result", () => {
  const { model } = solved({ ...parallelogram, results: [{ name: "S", formula: "a*b", unit: "°" }] });
  expect(model.warnings).toMatchObject([{ code: "unitMisfit", place: { field: "unit" }, details: { found: "m²" } }]);
  expect(model.results[0].dimension).toEqual({ length: 2, angle: 0 });
});
