import { expect, test } from "vitest";
import { between, caseNamed, expectClose, faultsOf, fc, rowsOf, solved, valuesOf } from "../../testing/helpers";
import { range } from "../lists";
import { leaveOut } from "../restate/leave-out";
import { contextOf } from "../worksheet/worksheet";

const area = caseNamed("constraint-area");
const SAME_FIT = ["r", "v", "stdV", "stdLHat", "redundancy", "w", "sigma0Hat"];

test("a constraint gives what putting it into the equations gives", () => {
  fc.assert(
    fc.property(between(1195, 1205), between(-0.6, 0.6), fc.constantFrom("parametric", "general"), (S, rho, method) => {
      const shared = { ...area, method, correlations: [{ between: ["a", "c"], rho }] };
      const tied = solved({ ...shared, constraints: [`x*y = ${S}`], results: [{ name: "q", formula: "y + c" }] });
      const reduced = solved({
        ...shared,
        constraints: [],
        unknowns: area.unknowns.slice(0, 1),
        definitions: [{ name: "y", formula: `${S}/x` }],
        results: [{ name: "q", formula: "y + c" }],
      });
      for (const id of [...SAME_FIT, "y", "stdY"]) expectClose(valuesOf(tied, id), valuesOf(reduced, id), 1e-6);
    }),
    { numRuns: 20 },
  );
});

const loop = {
  method: "parametric",
  observations: [1.002, 2.001, -2.997].map((value, i) => ({ name: `h_${i}`, value: `${value} m`, sigma: "2 mm" })),
  unknowns: ["A", "B", "C"].map((name, i) => ({ name, approx: `${[100, 101, 103][i]} m` })),
  equations: ["h_0 = B - A", "h_1 = C - B", "h_2 = A - C"],
};

test("with a singular N, the sum of the corrections held at zero gives the pseudo-inverse", () => {
  const free = solved({ ...loop, correctionConstraints: [{ coefficients: { A: 1, B: 1, C: 1 } }] });
  // N = 3 I − 1 1ᵀ, whose pseudo-inverse is N / 9.
  expectClose(
    valuesOf(free, "QDelta"),
    [2, -1, -1, -1, 2, -1, -1, -1, 2].map((value) => value / 9),
  );
  expectClose(valuesOf(free, "v"), [-0.002, -0.002, -0.002]);
  expect([valuesOf(free, "r"), valuesOf(free, "kC")]).toEqual([[1], [0]]);
  for (const quantity of free.worksheet.quantities.filter(({ exact }) => exact))
    expectClose(
      quantity.rule.compute(contextOf(quantity, free.worksheet.get)).data,
      valuesOf(free, quantity.id),
      1e-9,
      1e-12,
    );
});

test("an unknown that a constraint holds has no variance at all", () => {
  const held = solved({ ...loop, constraints: ["A = 100.5"] });
  expectClose(valuesOf(held, "x"), [100.5, 101.5, 103.499], 1e-12);
  expect(rowsOf(held, "covDelta")[0]).toEqual([0, 0, 0]);
});

test("an unknown may stand in a constraint alone", () => {
  const solution = solved({
    ...area,
    unknowns: [...area.unknowns, { name: "o", approx: "1 m" }],
    constraints: [...area.constraints, "o = 2*x + 2*y"],
    results: [{ name: "p", formula: "2*x + 2*y" }],
  });
  expectClose(
    [valuesOf(solution, "x")[2], valuesOf(solution, "stdDelta")[2]],
    [...valuesOf(solution, "y"), ...valuesOf(solution, "stdY")],
    1e-12,
  );
});

test("a free quadrilateral on the national grid fits as it does at the origin", () => {
  const corners = [
    [0, 0],
    [80, 5],
    [85, 70],
    [-4, 66],
  ];
  const pairs = range(4).flatMap((i) => range(i).map((j) => [i, j]));
  const at = (east, north) => {
    const coefficients = (of) => ({
      coefficients: Object.fromEntries(
        corners.flatMap(([y, x], i) => of(y + east, x + north).map((value, axis) => [`${"yx"[axis]}${i}`, value])),
      ),
    });
    return solved({
      method: "parametric",
      iterations: "converge",
      observations: pairs.map(([i, j], k) => ({
        name: `d${k}`,
        value: Math.hypot(corners[i][0] - corners[j][0], corners[i][1] - corners[j][1]) + 0.003 * k,
        sigma: 0.003,
      })),
      unknowns: corners.flatMap(([y, x], i) => [
        { name: `y${i}`, approx: y + east },
        { name: `x${i}`, approx: x + north },
      ]),
      equations: pairs.map(([i, j], k) => `d${k} = sqrt((y${i} - y${j})^2 + (x${i} - x${j})^2)`),
      correctionConstraints: [() => [1, 0], () => [0, 1], (y, x) => [x, -y]].map(coefficients),
    });
  };
  const [near, far] = [at(0, 0), at(5462000, 5101000)];
  for (const id of [...SAME_FIT, "stdDelta"]) expectClose(valuesOf(far, id), valuesOf(near, id), 1e-5);
  expectClose(
    valuesOf(far, "x").map((value, j) => value - [5462000, 5101000][j % 2]),
    valuesOf(near, "x"),
    0,
    1e-7,
  );
});

test("leaving out an observation keeps the constraint", () => {
  const solution = solved(leaveOut(area, "c"));
  const [x, y] = valuesOf(solution, "x");
  expectClose([x * y, ...valuesOf(solution, "r")], [1200, 2]);
});

test.each([
  [{ ...area, constraints: ["x*y = 1200", "2*x*y = 2500"] }, "dependentConstraints", 1],
  [{ ...area, constraints: ["a*y = 1200"] }, "observationInConstraint", 0],
  [{ ...area, constraints: ["1 = 2"] }, "noUnknownIn", 0],
  [{ ...area, constraints: ["x - x = 2"] }, "flatConstraint", 0],
  [{ ...area, constraints: ["x = 30", "y = 40", "x = y"] }, "tooManyConstraints", undefined],
  [{ ...area, n0: 2 }, "freeUnknownCount", undefined],
  [{ ...loop, constraints: ["B - A = 1"] }, "singular", undefined],
])("a faulty constraint is refused at its place (%#)", (problem, code, index) => {
  expect(faultsOf(() => solved(problem)).map((found) => [found.code, found.place.index])).toEqual([[code, index]]);
});
