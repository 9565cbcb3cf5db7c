import type { Printed } from "../../core/measure/print";
import { solve } from "../../core/methods/solve";
import { FORMAT } from "../../core/problem/problem";
import type { Block } from "../../sheet/block";
import type { Point } from "../../sheet/drawing/drawing";
import { factsOf } from "../../sheet/facts";
import { say } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_GENERAL as TEXT } from "../../text/chapters/general";
import type { Chapter, Scene } from "./chapter";
import { type ChartMark, createChart, oval } from "./chart";
import { derivation, inUnit, maths, matrixTex, pointTex, recipeStep, tex } from "./parts";

const [WIDE, HIGH] = [14, 12];
const MIDDLE = 2;

/** y and x, scattered far more than any survey would be, so that the residuals can be seen. */
function pointsWith(middle: number): Point[] {
  return [
    [2.4, 4],
    [5, 2.8],
    [6.6, middle],
    [10.4, 6],
    [11, 10],
  ];
}

function marks(scene: Scene): ChartMark[] {
  const chart = createChart([0, WIDE], [0, HIGH], scene.notation);
  const { east, north, middle } = scene.sliders;
  const [intercept, slope] = scene.values("x");
  const ends = [Math.max(0, -intercept / slope), Math.min(WIDE, (HIGH - intercept) / slope)];
  const onItsWay = (point: Point, index: number): ChartMark[] => {
    const [across, up] = [scene.value("v", 2 * index), scene.value("v", 2 * index + 1)];
    const sigmasAway = Math.hypot(across / east, up / north);
    const adjusted: Point = [point[0] + across, point[1] + up];
    const ellipse = oval(point, sigmasAway * east, sigmasAway * north);
    return [
      chart.path("measured", "wash", ...ellipse),
      chart.path("measured", "thin", ...ellipse),
      chart.path("plain", "line", point, adjusted),
      chart.dot("found", adjusted),
      index === MIDDLE ? chart.knob("measured", point, ([, x]) => ({ middle: x })) : chart.dot("measured", point),
    ];
  };
  return [
    ...chart.across(["y", 2, " m"]),
    ...chart.up(["x", 2, " m"]),
    chart.path("found", "line", ...ends.map((y): Point => [y, intercept + slope * y])),
    ...pointsWith(middle).flatMap(onItsWay),
  ];
}

const SIGMA = { range: [0.1, 2], step: 0.1, unit: " m" } as const;
const WAYS = [TEXT.alongX, TEXT.alongY, TEXT.square];

/** The first iteration. The scene itself holds the last one, which the figure shows. */
function example(scene: Scene): Block[] {
  const first = factsOf(solve(scene.model, { iterationIndex: 0 }), scene.notation);
  const { east, north, middle } = scene.sliders;
  const number = (value: number): Printed => scene.number(value, 4);
  const [a0, b0] = first.values("x0").map(number);
  const [y1, x1] = first.values("l").map(number);
  return [
    say(TEXT.story, { east: inUnit(scene, east, "m"), north: inUnit(scene, north, "m") }),
    maths(...pointsWith(middle).map(([y, x], index) => pointTex(scene, `T_${index + 1}`, y, x))),
    say(TEXT.count),
    derivation(tex`F_i \equiv \hat{x}_i - a - b\,\hat{y}_i = 0`),
    say(TEXT.linearise, { intercept: inUnit(scene, first.value("x0"), "m"), slope: b0 }),
    maths(
      tex`\frac{\partial F_1}{\partial y_1} = -b_0 = ${number(first.value("A", 0, 0))}`,
      tex`\frac{\partial F_1}{\partial x_1} = 1`,
      tex`\frac{\partial F_1}{\partial a} = -1`,
      tex`\frac{\partial F_1}{\partial b} = -y_1 = ${number(first.value("B", 0, 1))}`,
    ),
    say(TEXT.misclosure),
    derivation(tex`f_1 = -(${x1} - ${a0} - ${b0} \cdot ${y1}) = ${number(first.value("f"))}`),
    maths(tex`#B = ${matrixTex(first, "B")}`, tex`#f = ${matrixTex(first, "f")}`),
    say(TEXT.cofactors),
    maths(tex`q_e = b_0^2\,q_y + q_x = ${number(first.value("Qe"))}`, tex`p_e = 1/q_e = ${number(first.value("Pe"))}`),
    say(TEXT.solve),
    maths(
      tex`#N = #B^T#P_e#B = ${matrixTex(first, "N")}`,
      tex`#t = #B^T#P_e#f = ${matrixTex(first, "t")}`,
      tex`#\Delta = #N^{-1}#t = ${matrixTex(first, "Delta")}`,
    ),
    say(TEXT.result, {
      intercept: inUnit(scene, first.value("x"), "m", 2),
      slope: scene.fixed(first.value("x", 1), 2),
      lastIntercept: inUnit(scene, scene.value("x"), "m", 2),
      lastSlope: scene.fixed(scene.value("x", 1), 2),
    }),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
    east: { ...SIGMA, label: TEXT.east, initial: 1.5 },
    north: { ...SIGMA, label: TEXT.north, initial: 0.8 },
    middle: { label: TEXT.middle, range: [5, 9], step: 0.1, initial: 7.8, unit: " m" },
  },
  problem: ({ east, north, middle }) => ({
    format: FORMAT,
    method: "general",
    observations: pointsWith(middle).flatMap(([y, x], index) => [
      { name: `y_${index + 1}`, value: `${y} m`, sigma: `${east} m` },
      { name: `x_${index + 1}`, value: `${x} m`, sigma: `${north} m` },
    ]),
    unknowns: [
      { name: "a", approx: "1.5 m", unit: "m" },
      { name: "b", approx: 0.7 },
    ],
    equations: pointsWith(middle).map((_, index) => `x_${index + 1} = a + b*y_${index + 1}`),
    referenceVariance: "1 m^2",
    iterations: "converge",
  }),
  marks,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "a", value: inUnit(scene, scene.value("x"), "m", 2) },
    { symbol: "b", value: scene.fixed(scene.value("x", 1), 2) },
  ],
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    recipeStep("general", scene.notation),
    {
      title: CHAPTER.derivation,
      blocks: [
        say(TEXT.equivalent),
        maths(tex`#Q_e = #A#Q#A^T`, tex`#P_e = #Q_e^{-1}`),
        say(TEXT.parametric),
        maths(tex`#N = #B^T#P_e#B`, tex`#t = #B^T#P_e#f`, tex`#\Delta = #N^{-1}#t`),
        say(TEXT.condition),
        maths(tex`#k = #P_e(#f - #B#\Delta)`, tex`#v = #Q#A^T#k`),
        say(TEXT.special),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askEqual,
      options: WAYS,
      right: TEXT.square,
      from: {},
      to: { east: 1, north: 1 },
      explanation: TEXT.whyEqual,
    },
    {
      question: TEXT.askRegression,
      options: WAYS,
      right: TEXT.alongX,
      from: { east: 1, north: 1 },
      to: { east: 0.1, north: 2 },
      explanation: TEXT.whyRegression,
      quotes: (after) => ({ slope: after.fixed(after.value("x", 1), 2) }),
    },
    {
      question: TEXT.askSwap,
      options: [TEXT.sameLine, TEXT.otherLine],
      right: TEXT.otherLine,
      from: { east: 0.1, north: 2 },
      to: { east: 2, north: 0.1 },
      explanation: TEXT.whySwap,
      quotes: (after, before) => ({
        before: before.fixed(before.value("x", 1), 2),
        after: after.fixed(after.value("x", 1), 2),
      }),
    },
  ],
};

export default chapter;
