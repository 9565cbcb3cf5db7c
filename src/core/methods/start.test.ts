import { expect, test } from "vitest";
import { between, caseNamed, expectClose, faultsOf, fc, solved, valuesOf } from "../../testing/helpers";
import { range } from "../lists";
import { METHOD_IDS } from "../problem/methods";

const leftOut = (problem) => ({ ...problem, unknowns: problem.unknowns.map(({ name }) => ({ name })) });
const kindsOf = ({ path }) => path[0].origins.map((origin) => origin?.kind);
const parametric = (values, names, equations, rest = {}) => ({
  method: "parametric",
  iterations: "converge",
  observations: Object.entries(values).map(([name, value]) => ({ name, value })),
  unknowns: names.map((name) => ({ name })),
  equations,
  ...rest,
});

test.each([
  "parallelogram",
  "circle-general",
  "levelling-blunder",
  "helmert-national-grid",
  "bearing-across-north",
  "constraint-area",
  "repeated-distance-parametric",
])("%s comes out the same without its approximate values", (name) => {
  const problem = { ...caseNamed(name), iterations: "converge" };
  const [given, found] = [problem, leftOut(problem)].map(solved);
  valuesOf(given, "x").forEach((value, j) =>
    expectClose([valuesOf(found, "x")[j]], [value], 0, 1e-4 * valuesOf(given, "stdDelta")[j]),
  );
});

test("heights are carried along the lines, and are lengths", () => {
  const solution = solved(
    parametric({ p: "1.5 m", q: "2 m", s: "3.506 m" }, ["C", "B"], ["p = B - A", "q = C - B", "s = C - A"], {
      constants: [{ name: "A", value: "300 m" }],
    }),
  );
  expect([...solution.path[0].x]).toEqual([303.5, 301.5]);
  expect(solution.path[0].origins).toEqual([
    { kind: "equation", tex: "F_{2}" },
    { kind: "equation", tex: "F_{1}" },
  ]);
  expect(solution.model.unknowns.map(({ dimension }) => dimension)).toEqual(Array(2).fill({ length: 1, angle: 0 }));
});

test("a linear problem in which no equation has one unknown alone starts from zero", () => {
  const solution = solved(
    parametric({ p: 3, q: 5, s: 7 }, ["a", "b"], ["p = a + b", "q = a + 2*b", "s = a + 3*b"], { iterations: 1 }),
  );
  expect(kindsOf(solution)).toEqual(["zero", "zero"]);
  expectClose(valuesOf(solution, "x"), [1, 2]);
});

test("linear equations between large angles lose no turn", () => {
  const solution = solved(
    parametric({ p: "340°", q: "60°", s: "340°00'02\"" }, ["A", "B"], ["p = A + B", "q = A - B", "s = A + B"], {
      iterations: 1,
    }),
  );
  expectClose(
    valuesOf(solution, "x").map((value) => (value * 180) / Math.PI),
    [200 + 0.5 / 3600, 140 + 0.5 / 3600],
  );
});

test("a given formula may use a value that is left out", () => {
  const problem = parametric({ p: 3, q: 5, s: 8.1 }, ["a", "b"], ["p = a", "q = b", "s = a + b"]);
  expect([...solved({ ...problem, unknowns: [{ name: "a" }, { name: "b", approx: "2*a" }] }).path[0].x]).toEqual([
    3, 6,
  ]);
});

const STATIONS = [
  [461000, 101000],
  [461420, 101130],
  [461150, 101510],
  [460760, 101320],
];
const constants = STATIONS.flatMap(([y, x], i) => [
  { name: `y_${i}`, value: `${y} m` },
  { name: `x_${i}`, value: `${x} m` },
]);
const bearing = (y, x, [toY, toX]) => Math.atan2(toY - y, toX - x);
const METHOD_IDS = {
  distances: [
    3,
    ([y, x], to) => `${Math.hypot(to[0] - y, to[1] - x)} m`,
    (i) => `sqrt((y - y_${i})^2 + (x - x_${i})^2)`,
    [],
  ],
  intersection: [3, ([y, x], to) => `${bearing(y, x, to) + Math.PI} rad`, (i) => `bearing(y_${i}, x_${i}, y, x)`, []],
  resection: [
    4,
    ([y, x], to) => `${bearing(y, x, to) + 7 - 2.5} rad`,
    (i) => `bearing(y, x, y_${i}, x_${i}) - o`,
    ["o"],
  ],
};
const located = ([count, measure, formula, more], at) =>
  parametric(
    Object.fromEntries(range(count).map((i) => [`l_${i}`, measure(at, STATIONS[i])])),
    ["y", "x", ...more],
    range(count).map((i) => `l_${i} = ${formula(i)}`),
    { constants },
  );

test.each(Object.keys(METHOD_IDS))("a point on the national grid is found by %s", (method) => {
  fc.assert(
    fc.property(between(460900, 461300), between(101100, 101400), (y, x) =>
      expectClose(valuesOf(solved(located(METHOD_IDS[method], [y, x])), "x").slice(0, 2), [y, x], 0, 1e-6),
    ),
    { numRuns: 8 },
  );
});

test("an exponential is fitted", () => {
  const times = [10, 40, 90, 150, 240];
  const problem = parametric(
    Object.fromEntries(times.map((t) => [`s_${t}`, 55 * Math.exp(-0.012 * t)])),
    ["a", "k"],
    times.map((t) => `s_${t} = a*exp(-k*${t})`),
  );
  expectClose(valuesOf(solved(problem), "x"), [55, 0.012], 1e-9);
});

test("of two mirror images neither is taken, but of two signs the positive", () => {
  const [refusal] = faultsOf(() => solved(located(METHOD_IDS.distances.with(0, 2), [461200, 101300])));
  expect([refusal.code, refusal.place.field]).toEqual(["twoStarts", "approx"]);
  const side = solved(parametric({ p: "25 m^2", q: "25.2 m^2" }, ["a"], ["p = a^2", "q = a^2"]));
  expect(kindsOf(side)).toEqual(["positive"]);
  expectClose(valuesOf(side, "x"), [Math.sqrt(25.1)]);
});

test("unknowns that nothing determines are named as such", () => {
  expect(
    faultsOf(() => solved(parametric({ p: 5, q: 5.1 }, ["a", "b"], ["p = sqrt(a^2 + b^2)", "q = sqrt(a^2 + b^2)"])))[0]
      .code,
  ).toBe("singular");
});
