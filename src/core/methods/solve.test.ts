import { describe, expect, test } from "vitest";
import { differences } from "../../testing/expected";
import { between, caseNamed, CASES, expectClose, fc, fixture, rowsOf, solved, valuesOf } from "../../testing/helpers";
import { at, mapEntries } from "../algebra/matrix";
import { range } from "../lists";
import { leaveOut } from "../restate/leave-out";
import { contextOf } from "../worksheet/worksheet";
import { suspectsOf } from "./tests";

describe.each(CASES)("%s", (name) => {
  const solution = solved(caseNamed(name));
  const { worksheet } = solution;

  test("matches the independent 50-digit solution", () => {
    expect(differences(fixture(`cases/${name}.expected.json`), (id) => valuesOf(solution, id))).toEqual([]);
  });

  // On national-grid coordinates the handouts' N⁻¹t loses digits, which is why there is a stable route at all.
  test.skipIf(name === "helmert-national-grid")("each handout formula gives what the stable route does", () => {
    for (const quantity of worksheet.quantities.filter(({ exact }) => exact))
      expectClose(
        quantity.rule.compute(contextOf(quantity, worksheet.get)).data,
        worksheet.get(quantity.id).data,
        1e-7,
        1e-9,
      );
  });

  test("a rule reads only the inputs it declares, and they are declared before it", () => {
    for (const [index, quantity] of worksheet.quantities.entries()) {
      const read = new Set();
      quantity.rule.compute(
        contextOf(quantity, (id) => {
          read.add(id);
          return worksheet.get(id);
        }),
      );
      expect(quantity.rule.inputs).toEqual(expect.arrayContaining([...read]));
      expect(worksheet.quantities.slice(0, index).map(({ id }) => id)).toEqual(
        expect.arrayContaining(quantity.rule.inputs),
      );
    }
  });

  test("overriding a quantity changes nothing that does not depend on it", () => {
    for (const { id } of worksheet.quantities.filter(({ rows }) => rows.length > 0)) {
      const supposed = worksheet.suppose(
        new Map([[id, { entries: new Map([[0, 1.25 * (at(worksheet.get(id), 0) || 0) + 0.001]]) }]]),
      );
      expect(supposed.get(id).data[0]).not.toBe(worksheet.get(id).data[0]);
      for (const other of worksheet.quantities)
        if (other.id !== id && !worksheet.ancestors(other.id).has(id))
          expect(supposed.get(other.id)).toBe(worksheet.get(other.id));
    }
  });
});

test("doubling N halves Δ, and leaves t alone", () => {
  const { worksheet } = solved(caseNamed("parallelogram"));
  const supposed = worksheet.suppose(
    new Map([["N", { rule: (context, own) => mapEntries(own(context), (value) => 2 * value) }]]),
  );
  expectClose(
    supposed.get("Delta").data,
    worksheet.get("Delta").data.map((value) => value / 2),
  );
  const changed = worksheet.quantities
    .map(({ id }) => id)
    .filter((id) => String(supposed.get(id).data) !== String(worksheet.get(id).data));
  expect(changed).toEqual(expect.arrayContaining(["N", "NInv", "Delta", "x", "v", "lHat", "y", "QDelta", "stdY"]));
  expect(changed).not.toEqual(expect.arrayContaining(["t"]));
});

const triangles = fc.record({
  a: between(20, 200),
  ratio: between(0.6, 1.5),
  alpha: between(0.6, 1.6),
  error: between(-0.05, 0.05),
  sigma: between(0.005, 0.05),
  rho: between(-0.6, 0.6),
});

/** One triangle, by each of the three models. */
function models({ a, ratio, alpha, error, sigma, rho }, write = (value, unit) => `${value} ${unit}`) {
  const b = a * ratio;
  const c = Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(alpha)) + error + 0.051;
  const shared = {
    observations: [
      ["a", a, sigma, "m"],
      ["b", b, 2 * sigma, "m"],
      ["c", c, sigma, "m"],
      ["alpha", alpha, 3e-4, "rad"],
    ].map(([name, value, own, unit]) => ({
      name,
      value: write(value, unit),
      sigma: write(own, unit),
    })),
    correlations: [{ between: ["a", "c"], rho }],
    iterations: "converge",
  };
  const area = (formula) => [{ name: "S", formula }];
  return [
    {
      ...shared,
      method: "parametric",
      results: area("x*y*sin(A)"),
      unknowns: [
        { name: "x", approx: "a" },
        { name: "y", approx: "b" },
        { name: "A", approx: "alpha" },
      ],
      equations: ["alpha = A", "a = x", "b = y", "c = sqrt(x^2 + y^2 - 2*x*y*cos(A))"],
    },
    {
      ...shared,
      method: "condition",
      results: area("a*b*sin(alpha)"),
      equations: ["c^2 = a^2 + b^2 - 2*a*b*cos(alpha)"],
    },
    {
      ...shared,
      method: "general",
      results: area("a*h"),
      unknowns: [{ name: "h", approx: "b*sin(alpha)" }],
      definitions: [{ name: "p", formula: "a - b*cos(alpha)" }],
      equations: ["h = b*sin(alpha)", "c^2 = h^2 + p^2"],
    },
  ];
}

const RESULTS = ["v", "lHat", "covV", "covLHat", "y", "stdY", "w", "redundancy", "varianceRatio"];

function expectSameResults([first, ...others]) {
  for (const other of others) for (const id of RESULTS) expectClose(valuesOf(other, id), valuesOf(first, id), 1e-6);
}

test("the three models agree once converged, and Q = Q_vv + Q_l̂l̂", () => {
  fc.assert(
    fc.property(triangles, (figure) => {
      const solutions = models(figure).map(solved);
      expectSameResults(solutions);
      // Q_l̂l̂ by propagation through the parametric model, not as the difference that the core takes.
      const [B, QDelta, QV] = ["B", "QDelta", "QV"].map((id) => rowsOf(solutions[0], id));
      const propagated = (i, j) =>
        range(9).reduce(
          (total, k) => total + B[i][k % 3] * QDelta[k % 3][Math.floor(k / 3)] * B[j][Math.floor(k / 3)],
          0,
        );
      for (const solution of solutions) {
        expectClose(
          valuesOf(solution, "QLHat"),
          range(16).map((k) => propagated(Math.floor(k / 4), k % 4)),
          1e-6,
        );
        expectClose(
          valuesOf(solution, "Q"),
          QV.flat().map((value, k) => value + valuesOf(solution, "QLHat")[k]),
          1e-6,
        );
        expect(valuesOf(solution, "redundancy").reduce((a, b) => a + b)).toBeCloseTo(1, 8);
      }
    }),
    { numRuns: 40 },
  );
});

test("the choice of σ₀² and of units changes no result", () => {
  const inOtherUnits = (value, unit) => (unit === "m" ? `${value * 1000} mm` : `${(value * 200) / Math.PI} gon`);
  fc.assert(
    fc.property(triangles, between(-8, 4), fc.nat(2), (figure, power, method) => {
      const problem = models(figure)[method];
      expectSameResults(
        [
          problem,
          { ...problem, referenceVariance: 10 ** power },
          { ...problem, referenceVariance: "alpha" },
          models(figure, inOtherUnits)[method],
        ].map(solved),
      );
    }),
    { numRuns: 40 },
  );
});

test("a misclosure between angles is reduced to half a turn", () => {
  const observations = ["359°59'50\"", "0°00'10\""].map((value, i) => ({ name: `r${i}`, value }));
  expectClose(
    valuesOf(solved({ method: "condition", observations, equations: ["r0 = r1"] }), "v"),
    [10, -10].map((seconds) => (seconds * Math.PI) / 648000),
  );
});

test("with r = 0 the precisions are given and the tests are not", () => {
  const problem = {
    method: "parametric",
    observations: [{ name: "d", value: "5 m", sigma: "1 cm" }],
    unknowns: [{ name: "D", approx: 0 }],
    equations: ["d = 2*D"],
  };
  const solution = solved(problem);
  expect(["x", "stdDelta", "v"].map((id) => valuesOf(solution, id)[0])).toEqual([2.5, 0.005, 0]);
  expect(["sigma0HatSq", "w", "tau", "varianceRatio"].filter(solution.worksheet.has)).toEqual([]);
  expect(solved({ ...problem, observations: [{ name: "d", value: "5 m" }] }).worksheet.has("stdDelta")).toBe(false);
});

test("an observation that nothing checks has no test, and data that fit exactly leave exact zeros", () => {
  const observations = [
    ["a", 300.1],
    ["b", 0.2],
    ["c", 300.3],
    ["d", 1],
  ].map(([name, value]) => ({ name, value, sigma: 0.01 }));
  const solution = solved({ method: "condition", observations, equations: ["a + b = c"] });
  expect(valuesOf(solution, "v")).toEqual([0, 0, 0, 0]);
  expect(valuesOf(solution, "w")).toEqual([0, 0, 0, NaN]);
});

test("required precision: equal shares, a zero derivative, and a target already exceeded", () => {
  const design = (observations, formula) =>
    valuesOf(
      solved({
        method: "design",
        observations,
        results: [{ name: "y", formula }],
        target: { result: "y", sigma: 0.1 },
      }),
      "stdRequired",
    );
  const [a, b] = [
    { name: "a", value: 3 },
    { name: "b", value: 0 },
  ];
  expectClose(design([a, b], "2*a + b"), [0.1 / 2 / Math.SQRT2, 0.1 / Math.SQRT2]);
  expect(design([a, b], "a*cos(b)")).toEqual([0.1, NaN]);
  expect(design([{ ...a, sigma: 0.2 }, b], "a + b")).toEqual([0.2, NaN]);
});

test("an ellipse's θ is in the right quadrant, a circle has none, and shared errors cancel in a relative ellipse", () => {
  fc.assert(
    fc.property(between(-1.57, 1.57), (theta) => {
      const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
      const solution = solved({
        method: "propagation",
        observations: [
          { name: "p", value: 0, sigma: 3 },
          { name: "q", value: 0, sigma: 1 },
          { name: "s", value: 0, sigma: 2 },
          { name: "t", value: 0, sigma: 2 },
        ],
        definitions: [
          { name: "east", formula: `p*${cos} - q*${sin}` },
          { name: "north", formula: `p*${sin} + q*${cos}` },
        ],
        results: ["east", "north", "east + s", "north + t"].map((formula, i) => ({ name: `c${i}`, formula })),
        points: [
          { name: "A", y: "c0", x: "c1" },
          { name: "B", y: "c2", x: "c3" },
        ],
      });
      expectClose(
        ["ellipseA", "ellipseB", "ellipseTheta", "relativeA", "relativeB"].map((id) => valuesOf(solution, id)[0]),
        [3, 1, theta, 2, 2],
      );
      expect(valuesOf(solution, "relativeTheta")).toEqual([NaN]);
    }),
  );
});

test("the confidence factor is √χ² a priori and √(2F) a posteriori", () => {
  const factor = (scaleBy) => valuesOf(solved({ ...caseNamed("circle-general"), scaleBy }), "confidenceFactor")[0];
  expect(factor("apriori")).toBeCloseTo(Math.sqrt(5.9915), 4);
  expect(factor("aposteriori")).toBeCloseTo(Math.sqrt(2 * 9.5521), 4);
});

test("leaving out the worst repairs the levelling network, by either model", () => {
  const problem = caseNamed("levelling-blunder");
  expect(suspectsOf(solved(problem).worksheet)).toEqual({ flagged: [1, 4, 6], worst: [4] });
  const repaired = solved(leaveOut(problem, "dh_5"));
  expect(suspectsOf(repaired.worksheet).flagged).toEqual([]);
  // vᵀPv falls by exactly σ₀² w² of the observation that goes.
  expect(valuesOf(solved(problem), "vPv")[0] - valuesOf(repaired, "vPv")[0]).toBeCloseTo(
    9e-6 * 5.088208732716 ** 2,
    12,
  );
  expectClose(valuesOf(solved(leaveOut({ ...problem, method: "general" }, "dh_5")), "x"), valuesOf(repaired, "x"));
  const asUnknown = solved(leaveOut(caseNamed("repeated-distance-condition"), "d_1"));
  expectClose(valuesOf(asUnknown, "x"), [(32.48 + 32.52 + 32.53) / 3]);
});

test("an observation that is left out may still serve an approximate value, σ₀² or a result", () => {
  const problem = {
    ...caseNamed("levelling-blunder"),
    referenceVariance: "dh_1",
    results: [{ name: "rise", formula: "dh_1" }],
  };
  const solution = solved(leaveOut(problem, "dh_1"));
  expect(valuesOf(solution, "y")[0]).toBeCloseTo(valuesOf(solution, "x")[0] - 300, 10);
  expect(valuesOf(solution, "sigma0Sq")[0]).toBeCloseTo(0.0019 ** 2, 15);
});

test("with r = 1 the statistics tie", () => {
  const problem = caseNamed("parallelogram");
  problem.observations[2].value = "6.5 m";
  expect(suspectsOf(solved(problem).worksheet).worst).toEqual([0, 1, 2, 3]);
});
