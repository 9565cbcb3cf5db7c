import { add, diag, inv, multiply, subtract, transpose } from "mathjs";
import { describe, expect, test } from "vitest";
import { caseNamed, faultsOf, solved } from "../../testing/helpers";
import { thinned } from "../../testing/sweep";
import { withOwnConditions } from "../restate/conditions";
import { review } from "./review";

const RAD = Math.PI / 180;

/** Marks matrices (or single texts by key) as a student would write them, to seven digits. */
function marked(problem, work) {
  const answers = Object.entries(work).flatMap(([key, value]) => {
    const [id, row = 0, column = 0] = key.split(/[:,]/);
    if (typeof value === "string") return [[{ id, row: Number(row), column: Number(column) }, { text: value }]];
    const rows = [value].flat().map((row) => [row].flat());
    return rows.flatMap((cells, i) =>
      cells.map((cell, j) => [{ id, row: i, column: j }, { text: cell.toPrecision(Math.abs(cell) > 1000 ? 10 : 7) }]),
    );
  });
  return review(solved(typeof problem === "string" ? caseNamed(problem) : problem), answers, {
    prescribesVariance: true,
  });
}

const verdictOf = (problem, work) => [...marked(problem, work).values()].at(-1);

/** The named mistake is found in the quantity where it was made and nowhere else, and what is off after it follows from there. */
function expectDiagnosis(verdicts, id, code) {
  const all = [...verdicts];
  const wrong = all.filter(([, { kind }]) => kind !== "right" && kind !== "follows");
  expect(wrong.length).toBeGreaterThan(0);
  for (const [key, verdict] of wrong) expect([key.split(":")[0], verdict.causes[0]?.code]).toEqual([id, code]);
  for (const [key, verdict] of all) if (verdict.kind === "follows") expect([key, verdict.origin.id]).toEqual([key, id]);
  return all.filter(([, { kind }]) => kind === "follows").length;
}

/** The parallelogram worked by hand, with mathjs for the matrices; `slips` changes a quantity as it is computed. */
function parallelogram(slips = {}) {
  const step = (id, value, ...extra) => slips[id]?.(value, ...extra) ?? value;
  const l = step("l", [8, 6, 7.1, 60 * RAD]);
  const cov = step("cov", diag([0.05 ** 2, 0.05 ** 2, 0.05 ** 2, (0.5 * RAD) ** 2]));
  const P = step("P", multiply(inv(cov), cov[2][2]));
  const x0 = step("x0", [l[0], l[1], l[3]]);
  const [x, y, A] = x0;
  const side = (angle) => Math.sqrt(x * x + y * y - 2 * x * y * Math.cos(angle));
  const B = step("B", [
    [-1, 0, 0],
    [0, -1, 0],
    [x - y * Math.cos(A), y - x * Math.cos(A), x * y * Math.sin(A)].map((top) => -top / side(A)),
    [0, 0, -1],
  ]);
  const f = step("f", [x - l[0], y - l[1], side(A) - l[2], A - l[3]], side);
  const N = step("N", multiply(transpose(B), P, B), B);
  const t = step("t", multiply(transpose(B), P, f), B, f);
  const Delta = multiply(inv(N), t);
  const v = subtract(f, multiply(B, Delta));
  const unknowns = add(x0, Delta);
  const sigma0HatSq = step("sigma0HatSq", multiply(v, P, v));
  const covDelta = step("covDelta", multiply(inv(N), cov[2][2]), inv(N), sigma0HatSq);
  return {
    l,
    cov,
    P,
    x0,
    B,
    f,
    N,
    t,
    NInv: inv(N),
    Delta,
    x: unknowns,
    v,
    lHat: step("lHat", add(l, v), l, v),
    y: unknowns[0] * unknowns[1] * Math.sin(unknowns[2]),
    sigma0HatSq,
    sigma0Hat: Math.sqrt(sigma0HatSq),
    covDelta,
    stdDelta: step("stdDelta", diag(covDelta).map(Math.sqrt)),
  };
}

const negated = (value) => multiply(value, -1);

describe("the parallelogram", () => {
  test("worked independently is all right", () =>
    expect(new Set([...marked("parallelogram", parallelogram()).values()].map(({ kind }) => kind))).toEqual(
      new Set(["right"]),
    ));

  const MISTAKES = [
    ["notRadians", "l", (l) => l.with(3, 60)],
    ["notRadians", "cov", () => diag([0.0025, 0.0025, 0.0025, 900])],
    ["notRadians", "cov", () => diag([0.0025, 0.0025, 0.0025, 0.25])],
    ["notMetres", "cov", (cov) => diag([25, 25, 25, cov[3][3]])],
    ["sigmaNotSquared", "cov", (cov) => diag(diag(cov).map(Math.sqrt))],
    ["qForP", "P", (P) => inv(P)],
    ["signOfB", "B", negated],
    ["signOfF", "f", negated],
    ["calculatorMode", "f", (f, side) => f.with(2, side(60) - 7.1)],
    ["calculatorMode", "f", (f, side) => f.with(2, side(60 * RAD * RAD) - 7.1)],
    ["weightsLeftOut", "N", (_, B) => multiply(transpose(B), B)],
    ["residualSubtracted", "lHat", (_, l, v) => subtract(l, v), 0],
    ["dividedByN", "sigma0HatSq", (squares) => squares / 4],
    ["wrongVariance", "covDelta", (_, Q, estimated) => multiply(Q, estimated)],
    ["varianceForDeviation", "stdDelta", (deviations) => deviations.map((value) => value ** 2), 0],
  ];

  test.each(thinned(MISTAKES))(
    "%s in %s is named there, and the rest follows",
    (code, id, slip, leastFollowing = 1) => {
      expect(expectDiagnosis(marked("parallelogram", parallelogram({ [id]: slip })), id, code)).toBeGreaterThanOrEqual(
        leastFollowing,
      );
    },
  );

  test.each(thinned(MISTAKES.slice(1, 11)))("%s in %s is still found from the unknowns alone", (code, id, slip) => {
    const [first, ...rest] = [...marked("parallelogram", { x: parallelogram({ [id]: slip }).x }).values()];
    expect(first.causes.map((cause) => cause.code)).toContain(code);
    expect(rest.map(({ kind }) => kind)).not.toContain("unreadable");
  });

  test("where several mistakes fit, each is named", () => {
    const { causes } = verdictOf("parallelogram", { y: parallelogram({ f: negated }).y });
    expect(causes.map(({ code }) => code)).toEqual(
      expect.arrayContaining(["signOfF", "signOfB", "correctionSubtracted"]),
    );
  });

  test("one entry's sign is not the matrix's, and entries that are right rule causes out", () => {
    const { B, v, y } = parallelogram({ B: (rows) => rows.with(2, rows[2].with(2, -rows[2][2])) });
    expect(marked("parallelogram", { B }).get("B:2,2").causes).toMatchObject([{ code: "trigonometricSign" }]);
    expect(marked("parallelogram", { v, y }).get("v:3,0").causes).toMatchObject([
      { code: "trigonometricSign", madeIn: "B" },
    ]);
  });

  test("a slip of the pen is wrong with no cause, and is followed through", () => {
    const verdicts = marked("parallelogram", parallelogram({ t: (t) => t.with(0, -0.0913) }));
    expect(verdicts.get("t:0,0")).toMatchObject({ kind: "wrong", causes: [] });
    expect(verdicts.get("y:0,0")).toEqual({
      kind: "follows",
      origin: { id: "t", row: 0, column: 0 },
      reason: { code: "mistake" },
    });
  });

  test.each([400, 7])("weights %d times as large are another σ₀², and fine", (factor) => {
    const { covDelta: _, stdDelta: __, ...work } = parallelogram({ P: (P) => multiply(P, factor) });
    const verdicts = marked("parallelogram", work);
    expect(new Set([...verdicts.values()].map(({ kind, reason }) => reason?.code ?? kind))).toEqual(
      new Set(["right", "referenceVariance"]),
    );
    expect(verdicts.get("x:0,0").kind).toBe("right");
  });

  test("σ₀² = 1 is recognised from N alone", () =>
    expect(verdictOf("parallelogram", { N: multiply(parallelogram().N, 400) }).reason.code).toBe("referenceVariance"));

  test("other approximate values are fine, but absurd ones are not", () => {
    const verdicts = marked("parallelogram", parallelogram({ x0: () => [7.9, 6, 1.05] }));
    expect(new Set([...verdicts.values()].map(({ kind, reason }) => reason?.code ?? kind))).toEqual(
      new Set(["right", "approximateValues"]),
    );
    expect(verdictOf("parallelogram", { "x0:0": "80" }).kind).toBe("wrong");
  });

  test.each([
    ["n", "4", "right"],
    ["n", "4.1", "wrong"],
    ["l:3", "60°", "right"],
    ["l:3", "1.0472", "right"],
    ["l:3", "1.047", "imprecise"],
    ["l:0", "800 cm", "right"],
    ["B:0,0", "-1.001", "right"],
    ["B:0,0", "-1.002", "wrong"],
    ["B:0,1", "0", "right"],
    ["cov:3,3", "7.615e-5", "right"],
    ["cov:3,3", "7.6e-5", "imprecise"],
    ["cov:3,3", "0", "wrong"],
    ["xAngles", "59 33 54", "right"],
    ["xAngles", "59°34'", "imprecise"],
    // f = 0.111 m in place of 0.1111 m moves the angle by more than a second.
    ["xAngles", "59 33 56", "right"],
    ["xAngles", "59 33 59", "wrong"],
    ["y", "41,15", "right"],
    ["y", "41.1", "imprecise"],
    ["y", "41.10", "wrong"],
    ["y", "forty", "unreadable"],
    ["N:0,0", "1 2 3", "unreadable"],
    ["corrDelta:0,2", "-0.39", "right"],
  ])("%s = %s is %s", (key, text, kind) => expect(verdictOf("parallelogram", { [key]: text }).kind).toBe(kind));

  test("imprecise says how many digits are needed", () =>
    expect(verdictOf("parallelogram", { "N:2,2": "66" })).toMatchObject({ kind: "imprecise", digits: 4 }));
});

/** The handout's traverse by hand. */
function traverse({ half = 180, swap = false } = {}) {
  const [d, beta] = [
    [75, 50, 100],
    [100, 230, 75],
  ];
  const nu = [Math.atan2(100, -50)];
  beta.forEach((angle, i) => nu.push((nu[i] + (angle - (i === 0 ? half : 180)) * RAD + 2 * Math.PI) % (2 * Math.PI)));
  const [east, north] = swap ? [Math.cos, Math.sin] : [Math.sin, Math.cos];
  const along = (of, from, to) =>
    d.slice(from, to).reduce((total, length, k) => total + length * of(nu[from + k + 1]), 0);
  const J = [1, 2, 3].flatMap((last) => [
    [0, 1, 2].flatMap((k) => (k < last ? [Math.sin(nu[k + 1]), along(Math.cos, k, last)] : [0, 0])),
    [0, 1, 2].flatMap((k) => (k < last ? [Math.cos(nu[k + 1]), -along(Math.sin, k, last)] : [0, 0])),
  ]);
  const bearings = Object.fromEntries(nu.map((angle, i) => [`definitions:${i}`, `${(angle / RAD).toFixed(5)}°`]));
  return {
    work: {
      ...bearings,
      y: [1, 2, 3].flatMap((last) => [461400 + along(east, 0, last), 100550 + along(north, 0, last)]),
    },
    J,
  };
}

describe("the traverse", () => {
  test("180° dropped from the first bearing", () => {
    const verdicts = marked("open-traverse", traverse({ half: 0 }).work);
    expect(expectDiagnosis(verdicts, "definitions", "halfTurnDropped")).toBe(8);
    expect(verdicts.get("definitions:1,0").kind).toBe("wrong");
  });
  test("y and x swapped", () =>
    expectDiagnosis(marked("open-traverse", traverse({ swap: true }).work), "y", "axesSwapped"));
  test("J transposed", () => {
    const J = transpose(traverse().J);
    const cov = diag([0, 1, 2].flatMap(() => [0.0025, (RAD / 30) ** 2]));
    expect(
      expectDiagnosis(marked("open-traverse", { J, covY: multiply(J, cov, transpose(J)) }), "J", "transposed"),
    ).toBeGreaterThan(20);
  });
  test.each([
    ["y:0", "461444.68", "right"],
    ["y:0", "461444.683", "wrong"],
    ["y:0", "461444.7", "imprecise"],
    ["definitions:3", "-18°26'06\"", "right"],
    ["definitions:3", "379.5167 gon", "right"],
  ])("%s = %s is %s", (key, text, kind) => expect(verdictOf("open-traverse", { [key]: text }).kind).toBe(kind));
});

test.each([
  [
    "correlationLeftOut",
    "weights-correlated",
    "cov",
    {
      cov: [
        [1, 0],
        [0, 4],
      ],
      Q: [
        [1 / 3, 0],
        [0, 4 / 3],
      ],
      P: [
        [3, 0],
        [0, 0.75],
      ],
    },
  ],
  [
    "weightsByLength",
    "weights-levelling",
    "P",
    {
      P: [
        [100, 0],
        [0, 200],
      ],
      Q: [
        [0.01, 0],
        [0, 0.005],
      ],
    },
  ],
  [
    "weightsByLength",
    "weights-levelling",
    "P",
    {
      P: [
        [1, 0],
        [0, 2],
      ],
    },
  ],
  [
    "sigmaNotSquared",
    "weights-same-kind",
    "cov",
    {
      cov: [
        [30, 0],
        [0, 45],
      ],
      P: [
        [1.5, 0],
        [0, 1],
      ],
    },
  ],
  ["sigmaNotSquared", "weights-ratio", "cov", { "cov:1,1": "2σ²" }],
  [
    "weightsLeftOut",
    "levelling-blunder",
    "t",
    { t: [0.002 + 0.003 - 0.001, -0.002 + 0.003 + 0.014, -0.014 - 0.003 + 0.001] },
  ],
  [
    "dividedByN",
    "repeated-distance-condition",
    "sigma0HatSq",
    { sigma0HatSq: 0.0014 / 4, stdY: Math.sqrt(0.0014 / 16) },
  ],
  ["thetaQuadrant", "open-traverse", "ellipseTheta", { ellipseTheta: "-36°33'54\"", ellipseBearing: "126°33'54\"" }],
  ["eigenvalueForAxis", "open-traverse", "ellipseA", { ellipseA: "0.0025" }],
  ["alphaNotHalved", "levelling-blunder", "wCritical", { wCritical: "1.645" }],
  ["alphaNotHalved", "levelling-blunder", "globalUpper", { globalUpper: 12.5916 / 6 }],
  ["nForRootN", "trig-height-design", "stdRequired", { stdRequired: Math.sqrt(21e-6) / (2 * Math.cos(84.5 * RAD)) }],
  ["alphaNotHalved", "levelling-blunder", "wCritical", { wCritical: "1.64" }],
  ["notRadians", "parallelogram", "l", { "l:3": "66.67" }],
  ["nForRootN", "repeated-distance-condition", "stdY", { stdY: Math.sqrt(0.0014 / 3) / 4 }],
  ["rootMissing", "open-traverse", "confidenceFactor", { confidenceFactor: "5.991" }],
  ["notAdjusted", "parallelogram", "y", { y: 8 * 6 * Math.sin(60 * RAD) }],
  ["notAdjusted", "parallelogram-condition-converged", "y", { y: 8 * 6 * Math.sin(60 * RAD) }],
])("%s in %s", (code, name, id, work) => expectDiagnosis(marked(name, work), id, code));

test("a value of the first iteration is told apart on the sheet of the last", () =>
  expect(verdictOf("parallelogram-converged", { "B:2,0": "-0.6934" }).causes).toMatchObject([
    { code: "firstIteration" },
  ]));

test("a mistake that leaves an entry as it is does not explain it", () =>
  expect(
    verdictOf(
      {
        ...caseNamed("parallelogram"),
        observations: caseNamed("parallelogram").observations.with(2, { name: "c", value: "7.22 m", sigma: "5 cm" }),
      },
      { "f:0": "0.001" },
    ),
  ).toMatchObject({ kind: "wrong", causes: [] }));

test("the weight 1 for the first line is a choice, though weights by length would give it too", () =>
  expect(verdictOf("weights-levelling", { "P:0,0": "1" }).reason.code).toBe("referenceVariance"));

test("0 does not pass for a residual of 0.9 mm", () => {
  const problem = {
    method: "condition",
    observations: [
      { name: "a", value: "10 m" },
      { name: "b", value: "10.0018 m" },
    ],
    equations: ["a = b"],
  };
  expect(["0", "0.001", "0.0009"].map((text) => verdictOf(problem, { v: text }).kind)).toEqual([
    "wrong",
    "imprecise",
    "right",
  ]);
});

test("a student's own conditions are taken if they are equivalent", () => {
  const problem = caseNamed("repeated-distance-condition");
  const restated = withOwnConditions(problem, ["d_1 = d_2", "d_2 = d_3", "d_3 = d_4"]);
  expect(
    verdictOf(restated, {
      A: [
        [1, -1, 0, 0],
        [0, 1, -1, 0],
        [0, 0, 1, -1],
      ],
      f: [-0.03, 0.04, 0.01],
    }).kind,
  ).toBe("right");
  const codeFor = (...equations) => faultsOf(() => withOwnConditions(problem, equations))[0].code;
  expect([
    codeFor("d_1 = d_2", "d_2 = d_3"),
    codeFor("d_1 = d_2", "d_2 = d_3", "d_3 = 2*d_4"),
    codeFor("d_1 = d_2", "d_2 = d_3", "d_1 = d_3"),
  ]).toEqual(["tooFewEquations", "notEquivalent", "dependentConditions"]);
});

test.each([
  ["362.445", "right"],
  ["362.5", "imprecise"],
  ["362.45", "imprecise"],
  ["362.955", "wrong"],
])("%s for an area that the Answer gives as 362.445 ± 0.028 m² is %s", (text, kind) => {
  const observations = Object.entries({ a: "15 m", b: "24.163 m" }).map(([name, value]) => ({
    name,
    value,
    sigma: "1 mm",
  }));
  const problem = { method: "propagation", observations, results: [{ name: "S", formula: "a*b" }] };
  expect(verdictOf(problem, { y: text }).kind).toBe(kind);
});
