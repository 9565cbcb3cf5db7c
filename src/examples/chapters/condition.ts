import type { Printed } from "../../core/measure/print";
import { FORMAT } from "../../core/problem/problem";
import type { Block } from "../../sheet/block";
import type { Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_CONDITION as TEXT } from "../../text/chapters/condition";
import type { Chapter, Scene } from "./chapter";
import { type ChartMark, createChart, oval } from "./chart";
import { findingConditions, nonlinearCondition, twoConditions } from "./condition-examples";
import { CENTIMETRE, computed, derivation, inUnit, live, maths, matrixTex, recipeStep, roundAngle, tex } from "./parts";

const [WIDE, HIGH] = [7, 6];
/** The ellipse on its way to the line, as shares of its final size. */
const GROWING = [0.25, 0.5, 0.75];

function marks(scene: Scene): ChartMark[] {
  const chart = createChart([-WIDE, WIDE], [-HIGH, HIGH], scene.notation);
  const { gap, firstSigma, secondSigma } = scene.sliders;
  const solution: Point = [scene.value("v", 0) / CENTIMETRE, scene.value("v", 1) / CENTIMETRE];
  const sigmasAway = Math.sqrt(scene.value("vPv") / scene.value("sigma0Sq"));
  const ellipse = (share: number): Point[] =>
    oval([0, 0], share * sigmasAway * firstSigma, share * sigmasAway * secondSigma);
  const ends = [gap - HIGH, WIDE].map((first): Point => [first, gap - first]);
  return [
    ...chart.across(["v_a", 2, " cm"]),
    ...chart.up(["v_b", 2, " cm"]),
    ...[...GROWING, 1].map((share) => chart.path("measured", "wash", ...ellipse(share))),
    chart.path("measured", "line", ...ellipse(1)),
    chart.path("found", "line", ...ends),
    chart.name("found", "v_a + v_b = f", ends[0], [34, -13]),
    chart.path("plain", "dashed", [solution[0], 0], solution, [0, solution[1]]),
    chart.path("plain", "line", [0, 0], solution),
    chart.dot("measured", [0, 0]),
    chart.knob("found", solution, ([first, second]) => ({ gap: first + second })),
    chart.name("plain", tex`#l`, [0, 0], [-11, 11]),
    chart.name("found", tex`\hat{#l}`, solution, [14, -15]),
  ];
}

function residual(scene: Scene, row: number): Printed {
  return inUnit(scene, scene.value("v", row), "cm");
}

const SIGMA = { range: [1, 4], step: 0.1, unit: " cm" } as const;

function example(scene: Scene): Block[] {
  const [a, b] = scene.values("l").map((part) => inUnit(scene, part, "m", 3));
  const [firstSigma, secondSigma] = scene.model.observations.map(({ precision }) => inUnit(scene, precision, "cm"));
  return [
    say(TEXT.story, { a, b, firstSigma, secondSigma }),
    say(TEXT.count),
    say(TEXT.write),
    derivation(tex`F \equiv \hat{a} + \hat{b} - 100\,\mathrm{m} = 0`),
    say(TEXT.separate),
    derivation(tex`v_a + v_b = 100\,\mathrm{m} - a - b = ${inUnit(scene, scene.value("f"), "m", 3)}`),
    say(TEXT.matrixForm),
    // In metres throughout, where the sheet would print f and v in millimetres and k without a unit.
    maths(tex`#A = ${matrixTex(scene, "A")}`, tex`#f = ${matrixTex(scene, "f", "m")}`),
    say(TEXT.cofactors),
    live(scene, "Q"),
    say(TEXT.fromWeights),
    say(TEXT.correlate),
    maths(
      tex`#Q_e = #A#Q#A^T = ${matrixTex(scene, "Qe")}`,
      tex`#P_e = #Q_e^{-1} = ${matrixTex(scene, "Pe")}`,
      tex`#k = #P_e#f = ${matrixTex(scene, "k", "m")}`,
    ),
    say(TEXT.residuals),
    maths(tex`#v = #Q#A^T#k = ${matrixTex(scene, "v", "m")}`),
    computed(scene, "lHat"),
    say(TEXT.check),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  ledeQuotes: (scene) => ({ halfTurn: roundAngle(scene, 180) }),
  sliders: {
    firstSigma: { ...SIGMA, label: TEXT.firstSigma, initial: 2 },
    secondSigma: { ...SIGMA, label: TEXT.secondSigma, initial: 1 },
    gap: { label: TEXT.gap, range: [1, 6], step: 0.1, initial: 5, unit: " cm" },
  },
  problem: ({ firstSigma, secondSigma, gap }) => ({
    format: FORMAT,
    method: "condition",
    constants: [{ name: "L", value: "100 m" }],
    observations: [
      { name: "a", value: "40.000 m", sigma: `${firstSigma} cm` },
      { name: "b", value: `${(60 - gap * CENTIMETRE).toFixed(3)} m`, sigma: `${secondSigma} cm` },
    ],
    referenceVariance: "1 cm^2",
    equations: ["a + b = L"],
  }),
  marks,
  caption: TEXT.caption,
  readings: (scene) => ["v_a", "v_b"].map((symbol, row) => ({ symbol, value: residual(scene, row) })),
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    recipeStep("condition", scene.notation),
    findingConditions(scene),
    twoConditions(scene.notation),
    nonlinearCondition(scene.notation),
    {
      title: CHAPTER.derivation,
      blocks: [
        say(TEXT.leastSquares),
        say(TEXT.ellipses),
        say(TEXT.lagrange),
        derivation(
          tex`#v^T#P#v - 2\,#k^T(#A#v - #f) \;\to\; \min`,
          tex`2\,#P#v - 2\,#A^T#k = #0 \quad\Rightarrow\quad #v = #Q#A^T#k`,
        ),
        say(TEXT.solve),
        maths(tex`\underbrace{#A#Q#A^T}_{#Q_e}\,#k = #f`, tex`#k = #Q_e^{-1}#f = #P_e#f`),
        say(TEXT.choice),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askEqual,
      options: [TEXT.shorter, TEXT.longer, TEXT.alike],
      right: TEXT.alike,
      from: {},
      to: { firstSigma: 1 },
      explanation: TEXT.whyEqual,
      quotes: (after) => ({ each: residual(after, 0) }),
    },
    {
      question: TEXT.askTriple,
      options: [TEXT.oneQuarter, TEXT.threeQuarters, TEXT.nineTenths],
      right: TEXT.nineTenths,
      from: { firstSigma: 1 },
      to: { secondSigma: 3 },
      explanation: TEXT.whyTriple,
      quotes: (after) => ({ first: residual(after, 0), second: residual(after, 1) }),
    },
    {
      question: TEXT.askBoth,
      options: [TEXT.twice, TEXT.unchanged],
      right: TEXT.unchanged,
      from: {},
      to: { firstSigma: 4, secondSigma: 2 },
      explanation: TEXT.whyBoth,
    },
  ],
};

export default chapter;
