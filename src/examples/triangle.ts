import { ARC_SECOND, DEGREE } from "../core/measure/angle";
import { angleAt, distanceBetween, polar, type Position } from "../core/measure/plane";
import type { Solution } from "../core/methods/solve";
import { angle, measured, point } from "../sheet/drawing/figure";
import { solvedValue } from "../sheet/drawing/solved";
import { TRIANGLE as TEXT } from "../text/examples/triangle";
import { phrase } from "../text/message";
import { ORIGIN, sexagesimal } from "./drawn";
import type { Example, Inputs } from "./example";
import { TRIANGLE_REASONING } from "./reasoning/triangle";
import { distance, INTERIOR, measuredAngle } from "./rows";

function corners(solution: Solution): [Position, Position] {
  const [b, c, alpha] = ["b", "c", "alpha"].map((name) => solvedValue(solution, name));
  return [{ y: c, x: 0 }, polar(ORIGIN, Math.PI / 2 - alpha, b)];
}

/** What would be read off the triangle ABC, with A at the origin, given each observation's error. */
function readings(B: Position, C: Position, error: (index: number) => number): Inputs {
  const sides = [distanceBetween(B, C), distanceBetween(ORIGIN, C), B.y].map((side, i) => (side + error(i)).toFixed(3));
  const angles = [angleAt(ORIGIN, C, B), angleAt(B, ORIGIN, C), angleAt(C, B, ORIGIN)].map((turn, i) =>
    sexagesimal(turn + error(i + 3)),
  );
  return Object.fromEntries(
    ["a", "b", "c", "alpha", "beta", "gamma"].map((name, i) => [name, [...sides, ...angles][i]]),
  );
}

const example: Example = {
  id: "triangle",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["condition"],
  rows: () => [
    distance("a", "78.516", "1.0"),
    distance("b", "66.832", "1.0"),
    distance("c", "92.407", "1.0"),
    measuredAngle("alpha", "56°22′29″", "20", "″", INTERIOR),
    measuredAngle("beta", "45°07′36″", "20", "″", INTERIOR),
    measuredAngle("gamma", "78°30′21″", "20", "″", INTERIOR),
  ],
  problem: (data) => ({
    ...data,
    method: "condition",
    n0: 3,
    equations: ["alpha + beta + gamma = 180°", "a*sin(beta) = b*sin(alpha)", "a*sin(gamma) = c*sin(alpha)"],
    results: [{ name: "S", formula: "a*b*sin(gamma)/2", unit: "m^2" }],
  }),
  layout: {
    otherForms: [
      ["a/sin(alpha) = b/sin(beta)", "a/sin(alpha) = c/sin(gamma)"],
      ["a/sin(alpha) = b/sin(beta)", "b/sin(beta) = c/sin(gamma)"],
      ["sin(alpha)/a = sin(beta)/b", "sin(alpha)/a = sin(gamma)/c"],
      ["a/b = sin(alpha)/sin(beta)", "a/c = sin(alpha)/sin(gamma)"],
      ["b = a*sin(beta)/sin(alpha)", "c = a*sin(gamma)/sin(alpha)"],
      ["a*sin(beta) = b*sin(alpha)", "b*sin(gamma) = c*sin(beta)"],
    ].map((sineRules) => ["alpha + beta + gamma = 180°", ...sineRules]),
  },
  reasoning: () => TRIANGLE_REASONING,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  figure: (solution) => {
    const [B, C] = corners(solution);
    return {
      description: phrase(TEXT.figure),
      marks: [
        { kind: "area", corners: [ORIGIN, B, C] },
        measured("a", B, C, { labelSide: "right" }),
        measured("b", ORIGIN, C, { labelSide: "left" }),
        measured("c", ORIGIN, B),
        angle("alpha", ORIGIN, C, B),
        angle("beta", B, ORIGIN, C),
        angle("gamma", C, B, ORIGIN),
        point("A", ORIGIN),
        point("B", B, { isDraggable: true }),
        point("C", C, { isDraggable: true }),
      ],
    };
  },
  variant: (random) => {
    const base = random.uniform(70, 140);
    const apex = polar(ORIGIN, (90 - random.uniform(45, 70)) * DEGREE, base * random.uniform(0.7, 1));
    return readings({ y: base, x: 0 }, apex, (index) => (index < 3 ? 0.01 : 20 * ARC_SECOND) * random.normal());
  },
  drag: (name, to, solution) => {
    const [B, C] = corners(solution);
    const error = (index: number): number => -(solution.worksheet.get("v").data[index] ?? 0);
    return name === "B"
      ? readings({ y: Math.max(1, to.y), x: 0 }, C, error)
      : readings(B, { y: to.y, x: Math.max(1, to.x) }, error);
  },
};

export default example;
