import { ARC_MINUTE, DEGREE } from "../core/measure/angle";
import { angleAt, distanceBetween, polar, type Position } from "../core/measure/plane";
import type { Solution } from "../core/methods/solve";
import { METHODS } from "../core/problem/methods";
import type { Anchor } from "../sheet/block";
import { angle, line, measured, point } from "../sheet/drawing/figure";
import { PARALLELOGRAM as TEXT } from "../text/examples/parallelogram";
import { phrase } from "../text/message";
import { BY_METHOD } from "../text/steps/methods";
import { ORIGIN, sexagesimal } from "./drawn";
import type { Example } from "./example";
import { parcelReasoning } from "./reasoning/parallelogram";
import { distance, INTERIOR, measuredAngle } from "./rows";

/** The far ends of the sides a and b. */
function sideEnds(a: number, b: number, alpha: number): [Position, Position] {
  return [{ y: a, x: 0 }, polar(ORIGIN, Math.PI / 2 - alpha, b)];
}

function measuredEnds({ model }: Solution): [Position, Position] {
  const [a, b, , alpha] = model.observations.map(({ value }) => value);
  return sideEnds(a, b, alpha);
}

const EQUATION_NUMBERS: Anchor[] = [
  "l",
  "cov",
  "P",
  "unknowns",
  "equations",
  "x0",
  "BInSymbols",
  "F2",
  "B",
  "f",
  "N",
  "t",
  "NInv",
  "Delta",
  "x",
  "v",
  "lHat",
  "y",
];

const example: Example = {
  id: "parallelogram",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric", "condition"],
  isFromCourse: true,
  rows: () => [
    distance("a", "8.00", "5"),
    distance("b", "6.00", "5"),
    distance("c", "7.10", "5"),
    measuredAngle("alpha", "60", "30", "′", INTERIOR),
  ],
  problem: (data, { method }) => ({
    ...data,
    method,
    referenceVariance: "c",
    ...(!METHODS[method].hasUnknowns
      ? {
          equations: ["c^2 = a^2 + b^2 - 2*a*b*cos(alpha)"],
          results: [{ name: "S", formula: "a*b*sin(alpha)", unit: "m^2" }],
        }
      : {
          unknowns: [
            { name: "x", approx: "a", unit: "m" },
            { name: "y", approx: "b", unit: "m" },
            { name: "A", approx: "alpha", unit: "rad" },
          ],
          equations: ["a = x", "b = y", "c = sqrt(x^2 + y^2 - 2*x*y*cos(A))", "alpha = A"],
          results: [{ name: "S", formula: "x*y*sin(A)", unit: "m^2" }],
        }),
  }),
  layoutFor: ({ method }) =>
    !METHODS[method].hasUnknowns
      ? {
          otherForms: [
            ["c = sqrt(a^2 + b^2 - 2*a*b*cos(alpha))"],
            ["cos(alpha) = (a^2 + b^2 - c^2)/(2*a*b)"],
            ["alpha = acos((a^2 + b^2 - c^2)/(2*a*b))"],
          ],
        }
      : {
          asksZeros: true,
          tags: Object.fromEntries(EQUATION_NUMBERS.map((anchor, index) => [anchor, String(index + 1)])),
        },
  reasoning: parcelReasoning,
  statement: (givens, { method }) => [
    phrase(TEXT.statement, {
      ...givens,
      method: phrase(METHODS[method].hasUnknowns ? BY_METHOD.parametric : BY_METHOD.condition),
    }),
  ],
  figure: (solution) => {
    const [right, top] = measuredEnds(solution);
    const far = { y: right.y + top.y, x: top.x };
    const corner = { isUnlabelled: true, isDraggable: true };
    return {
      description: phrase(TEXT.figure),
      marks: [
        { kind: "area", corners: [ORIGIN, right, far, top] },
        line("known", right, far),
        line("known", top, far),
        measured("a", ORIGIN, right),
        measured("b", ORIGIN, top),
        measured("c", top, right),
        angle("alpha", ORIGIN, top, right),
        point("a", right, corner),
        point("b", top, corner),
      ],
    };
  },
  variant: (random) => {
    const [a, b, alpha] = [random.uniform(7, 14), random.uniform(5, 9), random.uniform(48, 78) * DEGREE];
    const [centimetres, minutes] = [random.pick([2, 3, 4, 5]), random.pick([10, 15, 20, 30])];
    const side = (length: number): string => (length + (centimetres / 100) * random.normal()).toFixed(2);
    return {
      a: side(a),
      b: side(b),
      c: side(distanceBetween(...sideEnds(a, b, alpha))),
      alpha: sexagesimal(alpha + minutes * ARC_MINUTE * random.normal(), 60),
      "a.sigma": String(centimetres),
      "b.sigma": String(centimetres),
      "c.sigma": String(centimetres),
      "alpha.sigma": String(minutes),
    };
  },
  drag: (name, to, solution) => {
    const before = measuredEnds(solution);
    const [right, top] =
      name === "a" ? [{ y: Math.max(0.5, to.y), x: 0 }, before[1]] : [before[0], { y: to.y, x: Math.max(0.5, to.x) }];
    const misclosure = solution.model.observations[2].value - distanceBetween(...before);
    const sides = { a: right.y, b: distanceBetween(ORIGIN, top), c: distanceBetween(right, top) + misclosure };
    return {
      ...Object.fromEntries(Object.entries(sides).map(([key, length]) => [key, length.toFixed(2)])),
      alpha: sexagesimal(angleAt(ORIGIN, top, right), 60),
    };
  },
};

export default example;
