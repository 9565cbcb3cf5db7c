// The parts of the condition chapter that do not follow the sliders: counting, two conditions, and a nonlinear one.
import type { Notation } from "../../core/measure/print";
import { FORMAT, type Problem } from "../../core/problem/problem";
import type { Step } from "../../sheet/block";
import { draw } from "../../sheet/drawing/draw";
import { type Figure, measured, point } from "../../sheet/drawing/figure";
import type { Facts } from "../../sheet/facts";
import { say } from "../../sheet/outlines/blocks";
import { ON_CONDITION as TEXT } from "../../text/chapters/condition";
import { type Message, phrase } from "../../text/message";
import { derivation, factsOfProblem, inUnit, maths, matrixTex, roundAngle, tex } from "./parts";

const FEWEST_OBSERVATIONS: [sought: Message, n0: number][] = [
  [TEXT.oneQuantity, 1],
  [TEXT.shape, 2],
  [TEXT.shapeAndSize, 3],
  [TEXT.rightTriangle, 2],
  [TEXT.eachHeight, 1],
  [TEXT.eachPoint, 2],
];

const LEVELLING: Problem = {
  format: FORMAT,
  method: "condition",
  observations: ["1.204", "0.812", "2.021", "-2.026"].map((value, row) => ({
    name: `h_${row + 1}`,
    value: `${value} m`,
  })),
  equations: ["h_1 + h_2 - h_3 = 0", "h_3 + h_4 = 0"],
};

const [A, B, C] = [
  { y: 0, x: 0 },
  { y: 50, x: 45 },
  { y: 100, x: 0 },
];
/** The line back from C to A is drawn below the line from A to C. */
const BELOW = -9;

const LEVELLING_SKETCH: Figure = {
  description: phrase(TEXT.sketch),
  isSketch: true,
  marks: [
    measured("h_1", A, B, { hasArrow: true }),
    measured("h_2", B, C, { hasArrow: true }),
    measured("h_3", A, C, { hasArrow: true, labelSide: "left" }),
    measured("h_4", { ...C, x: BELOW }, { ...A, x: BELOW }, { hasArrow: true, labelSide: "left" }),
    point("A", A, { isFixed: true }),
    point("B", B),
    point("C", C),
  ],
};

const RIGHT_TRIANGLE: Problem = {
  format: FORMAT,
  method: "condition",
  observations: [
    { name: "a", value: "30.00 m" },
    { name: "b", value: "40.00 m" },
    { name: "c", value: "50.05 m" },
  ],
  equations: ["a^2 + b^2 - c^2 = 0"],
};

export function findingConditions(facts: Facts): Step {
  return {
    title: TEXT.finding,
    blocks: [
      say(TEXT.fewest),
      {
        kind: "grid",
        head: [phrase(TEXT.sought), phrase(TEXT.needed)],
        rows: FEWEST_OBSERVATIONS.map(([sought, n0]) => [phrase(sought), facts.number(n0)]),
      },
      say(TEXT.method),
      say(TEXT.kinds, { halfTurn: roundAngle(facts, 180), fullTurn: roundAngle(facts, 360) }),
    ],
  };
}

export function twoConditions(notation: Notation): Step {
  const facts = factsOfProblem(LEVELLING, notation);
  const heights = (id: "l" | "lHat", symbol: string): string[] =>
    facts.values(id).map((value, row) => `${symbol}_${row + 1} = ${inUnit(facts, value, "m", 3).tex}`);
  return {
    title: TEXT.twoConditions,
    blocks: [
      say(TEXT.levelling),
      maths(...heights("l", "h")),
      { kind: "chart", drawing: () => draw(LEVELLING_SKETCH, [320, 200], notation), caption: phrase(TEXT.sketch) },
      say(TEXT.loops),
      derivation(tex`F_1 \equiv \hat{h}_1 + \hat{h}_2 - \hat{h}_3 = 0`, tex`F_2 \equiv \hat{h}_3 + \hat{h}_4 = 0`),
      say(TEXT.dependent),
      say(TEXT.loopMatrices),
      maths(tex`#A = ${matrixTex(facts, "A")}`, tex`#f = ${matrixTex(facts, "f", "mm")}`),
      say(TEXT.loopSolution),
      maths(tex`#Q_e = #A#A^T = ${matrixTex(facts, "Qe")}`),
      say(TEXT.loopInverse),
      maths(
        tex`#P_e = #Q_e^{-1} = ${matrixTex(facts, "Pe")}`,
        tex`#k = #P_e#f = ${matrixTex(facts, "k", "mm")}`,
        tex`#v = #A^T#k = ${matrixTex(facts, "v", "mm")}`,
      ),
      say(TEXT.loopCheck),
      maths(...heights("lHat", tex`\hat{h}`)),
    ],
  };
}

export function nonlinearCondition(notation: Notation): Step {
  const facts = factsOfProblem(RIGHT_TRIANGLE, notation);
  const [a, b, c] = facts.values("l").map((side) => inUnit(facts, side, "m", 2));
  return {
    title: TEXT.nonlinear,
    blocks: [
      say(TEXT.triangle, { a, b, c }),
      derivation(tex`F \equiv \hat{a}^2 + \hat{b}^2 - \hat{c}^2 = 0`),
      say(TEXT.linearise),
      derivation(
        tex`#A = \begin{bmatrix} 2a & 2b & -2c \end{bmatrix} = ${matrixTex(facts, "A", "m")}`,
        tex`f = -(a^2 + b^2 - c^2) = ${inUnit(facts, facts.value("f"), "m^2", 4)}`,
      ),
      say(TEXT.sameSteps),
    ],
  };
}
