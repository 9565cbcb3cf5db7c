// Two small exercises, and their solutions in plain arithmetic. Nothing here uses the core.

/** Three height differences round a loop, with σ of 2, 2 and 4 mm. Its parts are worth 1, 2 and 3 points. */
export const LOOP = {
  format: "izravnava/1",
  title: "Levelling loop",
  method: "condition",
  observations: [
    { name: "h_1", value: "1.2340 m", sigma: "2 mm" },
    { name: "h_2", value: "2.5120 m", sigma: "2 mm" },
    { name: "h_3", value: "-3.7520 m", sigma: "4 mm" },
  ],
  n0: 2,
  equations: ["h_1 + h_2 + h_3 = 0"],
  exercise: {
    statement: "The height differences round a loop are {{h_1}}, {{h_2}} and {{h_3}}.",
    parts: [
      { text: "Find the redundancy.", points: 1, asks: ["r"] },
      { text: "Find the cofactors and the misclosure.", points: 2, asks: ["Q", "f"] },
      { text: "Find the residuals and the adjusted values.", points: 3, asks: ["v", "lHat"] },
    ],
    draws: {
      values: [
        { name: "h_1", from: "1 m", to: "2 m" },
        { name: "h_2", from: "2 m", to: "4 m" },
      ],
    },
  },
};

/** The area of a rectangle and its standard deviation, worth 1 and 3 points. */
export const RECTANGLE = {
  format: "izravnava/1",
  title: "Rectangle",
  method: "propagation",
  observations: [
    { name: "a", value: "31.25 m", sigma: "2 cm" },
    { name: "b", value: "18.40 m", sigma: "3 cm" },
  ],
  results: [{ name: "S", formula: "a b" }],
  exercise: {
    statement: "The sides of a rectangle are {{a}} and {{b}}.",
    parts: [
      { text: "Find the area.", points: 1, asks: ["y"] },
      { text: "Find the Jacobian and the standard deviation.", points: 3, asks: ["J", "stdY"] },
    ],
    draws: {
      values: [
        { name: "a", from: "25 m", to: "60 m" },
        { name: "b", from: "10 m", to: "24 m" },
      ],
    },
  },
};

function typed(values) {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, String(Number(value.toPrecision(9)))]));
}

/** The loop's answers for the height differences `h`. A student may have other cofactors `q`, or another misclosure `f`. */
export function loopAnswers(h, { q = [1, 1, 4], f = -(h[0] + h[1] + h[2]) } = {}) {
  const v = q.map((cofactor) => (f * cofactor) / (q[0] + q[1] + q[2]));
  const byRow = (keyOf, values) => Object.fromEntries(values.map((value, i) => [keyOf(i), value]));
  return typed({
    "r:0,0": 1,
    ...byRow((i) => `Q:${i},${i}`, q),
    "f:0,0": f,
    ...byRow((i) => `v:${i},0`, v),
    ...byRow(
      (i) => `lHat:${i},0`,
      h.map((value, i) => value + v[i]),
    ),
  });
}

/** The rectangle's answers. A student may have another Jacobian `J`. */
export function rectangleAnswers([a, b], J = [b, a]) {
  return typed({ "y:0,0": a * b, "J:0,0": J[0], "J:0,1": J[1], "stdY:0,0": Math.hypot(J[0] * 0.02, J[1] * 0.03) });
}
